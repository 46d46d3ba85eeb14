"""Long made-up worksheets, for the benchmarks of scale and of deciding."""

import csv
import random
from collections.abc import Iterable, Iterator, Sequence
from itertools import cycle, islice
from pathlib import Path

import xlsxwriter

from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.inference.loading import load_pack

DATA = Path(__file__).parents[1] / "data"
Row = dict[str, str]


def repeated(count: int, name: str = "decisions.csv") -> Iterator[Row]:
    """The rows of an example over and over, each with an id of its own."""
    with (DATA / name).open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    for number, row in enumerate(islice(cycle(rows), count), 1):
        yield row | {"id": f"M{number}"}


def drawn(count: int, answers: Sequence[str]) -> Iterator[Row]:
    """The same rows, with every question of ja1011 given one of `answers` at random."""
    questions = load_pack("ja1011", Knowledge()).questions
    draw = random.Random(9)
    for row in repeated(count):
        yield row | dict(zip(questions, draw.choices(answers, k=len(questions)), strict=True))


def write_csv(path: Path, rows: Iterable[Row]) -> Path:
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        for number, row in enumerate(rows):
            writer.writerows([row.values()] if number else [row, row.values()])
    return path


def write_xlsx(path: Path, rows: Iterable[Row]) -> Path:
    options = {"constant_memory": True, "strings_to_numbers": True}
    with xlsxwriter.Workbook(path, options) as workbook:
        sheet = workbook.add_worksheet()
        for number, row in enumerate(rows, 1):
            if number == 1:
                sheet.write_row(0, 0, row)
            sheet.write_row(number, 0, row.values())
    return path
