"""Output under a Windows code page, into a pipe that closes, and after Ctrl-C."""

import io
import json
import os
import shlex
import signal
import subprocess
import sys

import pytest
from capped import RCM

from rcm_expert.basics.terminal import hardy
from rcm_expert.cli.app import COMMANDS, run
from rcm_expert.reliability.catalogue import CALCULATORS

PAGES = ["cp1252", "cp437", "ascii"]


def screen(page):
    return hardy(io.TextIOWrapper(io.BytesIO(), page, write_through=True))


@pytest.mark.parametrize(
    ("page", "text", "shown"),
    [
        ("ascii", "2 × 3 ≤ 7 − 1 → Φ⁻¹(β)²…", "2 x 3 <= 7 - 1 -> Phi^(-1)(beta)^2..."),
        ("ascii", "Kjøl, Zużycie, 5 €, 泵", "Kjol, Zuzycie, 5 EUR, ?"),
        ("cp1252", "é × 2 ≤ Φ⁻¹", "é × 2 <= Phi^(-1)"),
        ("cp437", "é × 2 ≤ 3", "é x 2 ≤ 3"),
    ],
)
def test_what_a_code_page_lacks_is_spelt_out(page, text, shown):
    stream = screen(page)
    stream.write(text)
    assert stream.buffer.getvalue().decode(page) == shown


@pytest.mark.parametrize("page", PAGES)
def test_all_help_and_all_working_can_be_spelt(page, monkeypatch):
    monkeypatch.setattr(sys, "stdout", stream := screen(page))
    stream.write = lambda text, write=stream.write: write(text.replace("?", "."))
    for name in COMMANDS:
        assert run([name, "--help"]) == 0
    for name, calculator in CALCULATORS.items():
        assert run(["calc", name, "--help"]) == 0
        assert run(["calc", name, *shlex.split(calculator.example)]) == 0
    lines = stream.buffer.getvalue().splitlines()
    assert len(lines) > 500
    assert not [line for line in lines if b"?" in line]


def test_json_loses_nothing_to_a_code_page(write):
    table = write("a.csv", "id,failure mode\n1,泵 ≤ 2 × é\n")
    environment = os.environ | {"PYTHONIOENCODING": "ascii"}
    out = subprocess.check_output([*RCM, "analyze", table, "--json"], env=environment)
    assert json.loads(out)["modes"][0]["failure_mode"] == "泵 ≤ 2 × é"


@pytest.mark.parametrize(
    ("words", "status"),
    [("--help", 0), ("calc", 0), ("rules check packs/gap.yaml", 1), ("fit none.csv --json", 2)],
)
def test_a_closed_pipe_leaves_the_status_as_it_is(data, words, status):
    reader, writer = os.pipe()
    os.close(reader)
    ended = subprocess.call([*RCM, *words.split()], stdout=writer, stderr=writer, cwd=data)
    os.close(writer)
    assert ended == status


def test_ctrl_c_ends_quietly():
    with subprocess.Popen(
        [*RCM, "weights", "/dev/stdin"],
        stdin=subprocess.PIPE,
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as child:
        child.stdin.write(b"a,b\n" * 100_000)  # more than a pipe holds, so the command is reading
        child.send_signal(signal.SIGINT)
        _, said = child.communicate(timeout=60)
    assert (child.returncode, said.strip()) == (130, b"")
