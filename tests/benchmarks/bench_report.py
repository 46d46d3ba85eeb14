"""Time the report for 10,000 failure modes as a whole process, then open it in Chromium.

Run it with `python bench_report.py`. Without Chromium, the pages are only written.
"""

import random
import shutil
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from made_up_sheets import DATA, Row, repeated, write_csv
from measuring import RCM, print_figures, process_cost

MODES = 10_000
TO_WRITE, TO_OPEN = 15, 3  # seconds
WORDS = ["very low", "low", "medium", "high", "very high"]
FUNDING = ["--ratings", DATA / "brake-ratings.csv", "--budget", "100000000", "--hours", "500000"]


def estimated(count: int) -> Iterator[Row]:
    """Modes that have no task today, each with made-up estimates for its action."""
    draw = random.Random(9)
    for row in repeated(count):
        yield row | {
            "existing_policy": "run to failure",
            "action_cost": str(draw.randint(500, 40_000)),
            "action_hours": str(draw.randint(5, 200)),
            "bcr": f"{draw.uniform(0.5, 10):.2f}",
            "satisfaction": draw.choice(WORDS),
            "effort": draw.choice(WORDS),
        }


STUDIES = {
    "answers": (lambda: repeated(MODES), []),
    "evidence": (lambda: repeated(MODES, "evidence.csv"), []),
    "portfolio": (lambda: estimated(MODES), FUNDING),
}


def opened(report: Path, chromium: str) -> tuple[float, int]:
    """The seconds until the page is laid out, and its number of elements."""
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=chromium).new_page()
        start = time.perf_counter()
        page.goto(report.as_uri(), timeout=0)
        elements = page.evaluate("document.body.offsetHeight && document.all.length")
        return time.perf_counter() - start, elements


def main() -> None:
    rows = []
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        process_cost([RCM, "demo"], folder)  # so that the modules are compiled
        for kind, (modes, options) in STUDIES.items():
            command = [RCM, "analyze", write_csv(folder / f"{kind}.csv", modes()), *options]
            alone = process_cost(command, folder)
            cost = process_cost([*command, "--out", kind], folder)
            work, peer = f"Report, {MODES:,} modes with {kind}", f"No report: {alone}"
            rows.append((work, cost, peer, f"under {TO_WRITE} s", cost.clock < TO_WRITE))
            if chromium := shutil.which("chromium"):
                report = folder / kind / "report.html"
                seconds, elements = opened(report, chromium)
                size = f"{report.stat().st_size / 1e6:.1f} MB, {elements:,} elements"
                figure = f"{seconds:.2f} s", size, f"under {TO_OPEN} s", seconds < TO_OPEN
                rows.append(("  opened in Chromium", *figure))
    print_figures(rows)


if __name__ == "__main__":
    main()
