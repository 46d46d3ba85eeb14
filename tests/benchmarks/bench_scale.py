"""Time `rcm analyze --json` on 100,000 failure modes, beside a bare pass from CSV to JSON.

All are whole processes. The figures with a target are each the median of 3 runs. `--all` adds the
other ways in: rows with evidence, a workbook, and a store. Run it with `python bench_scale.py`.
"""

import json
import sys
import tempfile
from collections.abc import Iterable
from pathlib import Path

from made_up_sheets import Row, drawn, repeated, write_csv, write_xlsx
from measuring import RCM, Cost, median_of, print_figures, process_cost

MODES, FEWER, RUNS = 100_000, 10_000, 3
BARE = (
    "import csv, json, sys; "
    "print(json.dumps(list(csv.DictReader(open(sys.argv[1], encoding='utf-8', newline='')))))"
)
DRAWS = {"yes, no or blank": ("yes", "no", ""), "yes or no": ("yes", "no")}


def analyzed(study: Path, count: int = MODES, runs: int = RUNS) -> Cost:
    cost = median_of(runs, lambda: process_cost([RCM, "analyze", study, "--json"], study.parent))
    with (study.parent / "out.json").open() as out:
        start = out.read(1000)  # a child's peak memory counts ours, so we stay small
    summary, _ = json.JSONDecoder().raw_decode(start.partition('"summary": ')[2])
    assert summary["modes"] == count, summary
    return cost


def sheet(folder: Path, rows: Iterable[Row]) -> Path:
    return write_csv(folder / "modes.csv", rows)


def with_targets(folder: Path) -> tuple[Cost, list[tuple]]:
    fewer = analyzed(sheet(folder, repeated(FEWER)), FEWER)
    first = analyzed(path := sheet(folder, repeated(MODES)))
    bare = median_of(RUNS, lambda: process_cost([sys.executable, "-c", BARE, path], folder))
    peak, growth = first.megabytes, first.megabytes / fewer.megabytes
    rows = [
        against(f"{MODES:,} repeated", first, "bare pass", bare, 5),
        (
            "  its memory",
            f"{peak:.0f} MB",
            f"bare pass: {bare.megabytes:.0f} MB",
            "under 1 GB",
            peak < 1000,
        ),
        against("  its growth in time", first, f"{FEWER:,} modes", fewer, 11),
        (
            "  its growth in memory",
            f"{peak:.0f} MB",
            f"{FEWER:,} modes: {fewer.megabytes:.0f} MB, {growth:.1f} times",
            "at most 11 times",
            growth <= 11,
        ),
    ]
    for name, answers in DRAWS.items():
        cost = analyzed(sheet(folder, drawn(MODES, answers)))
        rows.append(against(f"{MODES:,} random: {name}", cost, "repeated", first, 3))
        rows.append(("  its memory", f"{cost.megabytes:.0f} MB", "", "", None))
    return first, rows


def other_ways(folder: Path, first: Cost) -> list[tuple]:
    store, path = folder / "modes.rcm", sheet(folder, repeated(MODES))
    costs = {
        "imported into a store": process_cost([RCM, "import", path, "--into", store], folder),
        "from that store": analyzed(store, runs=1),
        "from XLSX": analyzed(write_xlsx(folder / "modes.xlsx", repeated(MODES)), runs=1),
        "with evidence": analyzed(sheet(folder, repeated(MODES, "evidence.csv")), runs=1),
    }
    return [
        against(f"{MODES:,} {way}, {cost.megabytes:.0f} MB", cost, "repeated", first)
        for way, cost in costs.items()
    ]


def against(work: str, cost: Cost, name: str, peer: Cost, most: int | None = None) -> tuple:
    row = work, cost, f"{name}: {peer}, {cost.times(peer)}"
    return (
        (*row, f"at most {most} times", cost.clock <= most * peer.clock)
        if most
        else (*row, "", None)
    )


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        first, rows = with_targets(Path(name))
        if "--all" in sys.argv:
            rows += other_ways(Path(name), first)
    print_figures(rows)


if __name__ == "__main__":
    main()
