"""Time `rcm --help` and `rcm decide` as whole processes, beside a Python that does nothing.

Each figure is the median of 9 runs. Run it with `python bench_startup.py`.
"""

import sys
import tempfile
from functools import partial
from pathlib import Path

from measuring import RCM, median_of, print_figures, process_cost

RUNS = 9
ANSWERS = ["evident=yes", "safety=no", "environment=no", "operations=yes", "on_condition=yes"]
TARGETS = {
    "rcm --help": (["--help"], 0.3),
    "rcm decide": (["decide", "ja1011", *ANSWERS], 0.6),
}


def main() -> None:
    rows = []
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        idle = median_of(RUNS, partial(process_cost, [sys.executable, "-c", "pass"], folder))
        for work, (arguments, most) in TARGETS.items():
            cost = median_of(RUNS, partial(process_cost, [RCM, *arguments], folder))
            rows.append((work, cost, f"Python alone: {idle}", f"under {most} s", cost.clock < most))
    print_figures(rows)


if __name__ == "__main__":
    main()
