"""Timing a whole process or a call, and printing each figure beside its peer and its target."""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

RCM = Path(sys.executable).with_name("rcm")
_PEAK_UNIT = 1 if sys.platform == "darwin" else 1024


@dataclass(frozen=True)
class Cost:
    clock: float
    cpu: float
    megabytes: float = 0

    def __str__(self) -> str:
        return f"{self.clock:.2f} s (CPU {self.cpu:.2f} s)"

    def __add__(self, other: "Cost") -> "Cost":
        return Cost(self.clock + other.clock, self.cpu + other.cpu)

    def scaled(self, factor: float) -> "Cost":
        return Cost(self.clock * factor, self.cpu * factor)

    def times(self, other: "Cost") -> str:
        return f"{self.clock / other.clock:.1f} times (CPU {self.cpu / other.cpu:.1f})"


def process_cost(command: Sequence[object], folder: Path) -> Cost:
    """Run in `folder`, with the output in its out.json. It needs Linux or macOS.

    Python may keep its compiled modules there, as it does for an installed package.
    """
    settings = {k: v for k, v in os.environ.items() if k != "PYTHONDONTWRITEBYTECODE"}
    settings["PYTHONPYCACHEPREFIX"] = str(folder / "compiled")
    words = list(map(str, command))
    with (folder / "out.json").open("w") as out, (folder / "said.txt").open("w") as said:
        start = time.perf_counter()
        process = subprocess.Popen(words, stdout=out, stderr=said, cwd=folder, env=settings)
        _, status, used = os.wait4(process.pid, 0)
        clock = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise RuntimeError(f"{words} failed: {(folder / 'said.txt').read_text()}")
    return Cost(clock, used.ru_utime + used.ru_stime, used.ru_maxrss * _PEAK_UNIT / 1e6)


def call_cost(work: Callable[[], object]) -> Cost:
    clock, cpu = time.perf_counter(), time.process_time()
    work()
    return Cost(time.perf_counter() - clock, time.process_time() - cpu)


def median_of(runs: int, measure: Callable[[], Cost]) -> Cost:
    return sorted((measure() for _ in range(runs)), key=lambda cost: cost.clock)[runs // 2]


def print_figures(rows: Sequence[tuple[str, object, object, str, bool | None]]) -> None:
    """A row is the work, its figure, its peer, its target, and whether that is met, if any."""
    verdicts = {True: "met", False: "MISSED", None: ""}
    lines = [("Work", "Figure", "Peer", "Target", "")]
    lines += [(*map(str, row[:-1]), verdicts[row[-1]]) for row in rows]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    for line in lines:
        print("  ".join(map(str.ljust, line, widths)).rstrip())
