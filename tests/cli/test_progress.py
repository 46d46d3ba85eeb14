"""The progress line, on a real terminal. Each script waits until the test has seen enough."""

import os
import subprocess
import sys

import pytest

pty = pytest.importorskip("pty")
termios = pytest.importorskip("termios")

START = """
import os, sys, time
from rcm_expert.basics.steps import announce, counting
from rcm_expert.cli import progress
progress.PATIENCE = 0
def work(): os.read(0, 1)
with progress.showing_progress():
"""


class Terminal:
    def __init__(self, script, columns=80, term="xterm"):
        self.ours, theirs = pty.openpty()
        termios.tcsetwinsize(theirs, (24, columns))
        self.seen = ""
        self.process = subprocess.Popen(
            [sys.executable, "-c", f"{START}    {script}"],
            stdin=subprocess.PIPE,
            stdout=theirs,
            stderr=theirs,
            env=os.environ | {"TERM": term},
        )
        os.close(theirs)

    def wait_for(self, text):
        while text not in self.seen:
            self.seen += os.read(self.ours, 999).decode()

    def finish(self):
        """The lines that are left on the screen."""
        self.process.communicate(b"\n")
        with pytest.raises(OSError):
            while more := os.read(self.ours, 999):
                self.seen += more.decode()
            raise OSError  # how Linux tells of the end
        os.close(self.ours)
        return list(map(overwritten, self.seen.split("\n")))


def overwritten(line):
    shown = ""
    for part in line.split("\r"):
        shown = part + shown[len(part) :]
    return shown.rstrip()


def test_a_step_and_its_count_are_shown_and_wiped_before_the_answer():
    terminal = Terminal("counting('Deciding')(1500, 2000); work(); print('Done')")
    terminal.wait_for(" s  Deciding: 1,500 of 2,000")
    assert terminal.finish() == ["Done", ""]


def test_nothing_is_left_behind_by_an_interruption():
    terminal = Terminal("work(); sys.exit(130)")
    terminal.wait_for("Working")
    assert terminal.finish() == [""]


def test_a_prompt_is_left_alone():
    terminal = Terminal("input('Evident? '); time.sleep(0.5)")
    terminal.wait_for("Evident? ")
    assert terminal.finish() == ["Evident?"]
    assert terminal.seen.endswith("Evident? ")


def test_the_next_step_brings_the_line_back_and_it_never_wraps():
    terminal = Terminal("print('Read'); announce('Writing a long report'); work()", columns=20)
    terminal.wait_for("Writing")
    assert terminal.finish() == ["Read", ""]
    assert max(map(len, terminal.seen.split("\r"))) < 20


def test_a_pipe_and_a_dumb_terminal_get_nothing():
    script = "announce('Deciding'); time.sleep(0.4); print('rich' in sys.modules)"
    ran = subprocess.run([sys.executable, "-c", f"{START}    {script}"], capture_output=True)
    assert (ran.stdout.strip(), ran.stderr) == (b"False", b"")
    terminal = Terminal(script, term="dumb")
    terminal.finish()
    assert terminal.seen == "False\r\n"
