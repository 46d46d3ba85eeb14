"""One line on a terminal that shows a slow command's step, and how long it has been at work.

Any output or prompt wipes the line, and it stays away until the next step is announced. So a
command that waits for a person, or that serves, needs no care of its own.
"""

import os
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from itertools import cycle
from typing import Any, TextIO, cast

from rcm_expert.basics.steps import listening

PATIENCE = 1.0  # seconds before anything is shown
_BEAT = 0.15
_WHEEL = "|/-\\"  # with \r and spaces, all that any terminal or code page needs


@contextmanager
def showing_progress() -> Iterator[None]:
    """It does nothing unless standard error is a terminal."""
    if not (sys.stderr and sys.stderr.isatty()) or os.environ.get("TERM") == "dumb":
        yield
        return
    line, over = _Line(sys.stderr), threading.Event()
    out, err = (cast(TextIO, _Watched(stream, line.wipe)) for stream in (sys.stdout, sys.stderr))
    line.begin("Working")
    threading.Thread(target=line.turn, args=[over], daemon=True).start()
    try:
        with listening(line.begin), redirect_stdout(out), redirect_stderr(err):
            yield
    finally:
        over.set()
        line.wipe()


class _Line:
    def __init__(self, terminal: TextIO) -> None:
        self._terminal, self._lock = terminal, threading.Lock()
        self._step, self._since, self._width = "", 0.0, 0

    def begin(self, step: str) -> None:
        with self._lock:
            if not self._step:
                self._since = time.monotonic()
            self._step = step

    def wipe(self) -> None:
        with self._lock:
            self._step = ""
            if self._width:
                self._draw("")

    def turn(self, over: threading.Event) -> None:
        wheel = cycle(_WHEEL)
        while not over.wait(_BEAT):
            with self._lock:
                seconds = time.monotonic() - self._since
                if self._step and seconds >= PATIENCE and self._is_in_front():
                    self._draw(f"{next(wheel)} {seconds:.0f} s  {self._step}")

    def _draw(self, text: str) -> None:
        """A line that wrapped could not be wiped, so it is cut. A closed terminal stops no work."""
        with suppress(OSError):
            room = (os.get_terminal_size(self._terminal.fileno()).columns or 80) - 1
            self._terminal.write(f"\r{text.ljust(self._width)[:room]}\r")
            self._terminal.flush()
            self._width = len(text)

    def _is_in_front(self) -> bool:
        """A job in the background must not write over what is being typed."""
        if sys.platform != "win32":
            with suppress(OSError):
                return os.tcgetpgrp(self._terminal.fileno()) == os.getpgrp()
        return True


class _Watched:
    """A stream that gives notice before it is used. `input` flushes before it prompts."""

    def __init__(self, stream: TextIO, notice: Callable[[], None]) -> None:
        self._stream, self._notice = stream, notice

    def write(self, text: str) -> int:
        self._notice()
        return self._stream.write(text)

    def flush(self) -> None:
        self._notice()
        self._stream.flush()

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)
