"""Damaged copies of the real samples, each run through a command as far as its JSON."""

import contextlib
import csv
import io
import json
import random
import re
import shlex
import shutil
import zipfile
from pathlib import Path

import xlsxwriter

from rcm_expert.basics.knowledge import BUNDLED
from rcm_expert.cli.app import run
from rcm_expert.reliability.catalogue import CALCULATORS

DATA = Path(__file__).parents[1] / "data"
STATION = BUNDLED / "cases/pump-station"
COSTS = "--preventive-cost 100 --failure-cost 900"
TARGETS = {  # a sample, and the command that reads it as {}
    "pack": (DATA / "packs/lamp.yaml", "rules check {}"),
    "pack-decide": (BUNDLED / "rules/significance.yaml", "decide {}"),
    "pack-draw": (DATA / "packs/lamp.yaml", "rules draw {} --out drawn.svg"),
    "study": (STATION / "study.yaml", "analyze {}"),
    "study-audit": (BUNDLED / "cases/silo-trailer/study.yaml", "audit {}"),
    "worksheet": (DATA / "decisions.csv", "analyze {}"),
    "evidence": (DATA / "evidence.csv", "analyze {}"),
    "decision-worksheet": (DATA / "messy/decision-worksheet.csv", "analyze {}"),
    "workbook": (DATA / "evidence.csv", "analyze {}"),
    "actions": (DATA / "brake-actions.csv", "select {} --budget 20000 --hours 100"),
    "ties": (DATA / "actions-with-ties.csv", "select {} --budget 500 --hours 50"),
    "ratings": (DATA / "brake-ratings.csv", "weights {}"),
    "lives": (DATA / "four-lives.csv", f"fit {{}} {COSTS}"),
    "study-lives": (STATION / "lives.csv", "analyze study.yaml"),
    "spares": (STATION / "spares.csv", "analyze study.yaml"),
    "votes": (STATION / "votes.csv", "analyze study.yaml"),
    "orders": (STATION / "work-orders.csv", "history {} --study study.yaml"),
    "readings": (STATION / "readings.csv", f"condition {{}} {COSTS}"),
}
KINDS = (*TARGETS, "calc")
_NUMBERS = (
    "0|-0|-1|1|2|0.5|1e308|1e-308|5e-324|1e999|1e50|1e-50|1e49|1e-49|1e-3|1e4|1e15|1e-15|1e9"
    "|0.9999999999999999|99999999999999999999|nan|inf|1,234|1.234,5|100%|٣|²|1e308 years|0 h"
    "|1e-320 s|1e50 y|3 km|0001-01-01|9999-12-31|2026-02-30|0001-01-01T00:00+14:00|25:61"
)
_SIGNS = (
    "|?|-|yes|no|~|[]|{}|[a, [b]]|{a: {b: c}}|[~]|{above: x}|*a|&a b|<<|!!binary x"
    "|\"|'|,|;|#REF!|=1+1|[red]|{0}|%s|\\|../x|\x00|\x1b[2J|\u202e|İß|水泵|Total|id"
)
NUMBERS = _NUMBERS.split("|")
WORDS = (*_SIGNS.split("|"), '"\\0"', '"\\ud800"', "\n", "\t", "x" * 5000, "9" * 5000)
_VALUE = re.compile(r"[^,:;\n\[\]{}<>\"= ][^,:;\n\[\]{}<>\"=]*")
_NUMBER = re.compile(r"(?<![\w.-])\d[\d.e-]*")


def mutated(text, chance):
    """The text after a few changes. Most keep its shape, so that they reach the analysis."""
    for _ in range(chance.choice((1, 1, 2, 4))):
        change = chance.choice((_number, _number, _number, _value, _value, _column, _line, _cut))
        text = change(text, chance) if text else text
    return text


def _swap(pattern, text, chance, others):
    found = list(pattern.finditer(text))
    if not found:
        return text
    old = chance.choice(found)
    new = chance.choice(others) if chance.random() < 0.8 else chance.choice(found)[0]
    return text[: old.start()] + new + text[old.end() :]


def _number(text, chance):
    return _swap(_NUMBER, text, chance, NUMBERS)


def _value(text, chance):
    return _swap(_VALUE, text, chance, WORDS)


def _column(text, chance):
    header, *rows = (line.split(",") for line in text.split("\n"))
    at, value = chance.randrange(len(header)), chance.choice([*NUMBERS, ""])
    rows = [[value if n == at and len(row) > 1 else c for n, c in enumerate(row)] for row in rows]
    return "\n".join(map(",".join, [header, *rows]))


def _line(text, chance):
    lines = text.split("\n")
    at = chance.randrange(len(lines))
    lines[at : at + chance.randrange(3)] = chance.choices(lines, k=chance.randrange(2))
    return "\n".join(lines)


def _cut(text, chance):
    at = chance.randrange(len(text))
    return text[:at] + chance.choice(("", text[at + 1 :], chance.choice(WORDS) + text[at:]))


def _workbook(text, chance):
    whole, damaged = io.BytesIO(), io.BytesIO()
    with xlsxwriter.Workbook(whole, {"strings_to_numbers": True}) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(csv.reader(io.StringIO(text))):
            sheet.write_row(number, 0, row)
    with zipfile.ZipFile(whole) as source, zipfile.ZipFile(damaged, "w") as copy:
        chosen = chance.choice(("sheet1.xml", "sheet1.xml", "Strings.xml", "styles.xml"))
        for part in source.namelist():
            xml = source.read(part).decode()
            copy.writestr(part, mutated(xml, chance) if part.endswith(chosen) else xml)
    return damaged.getvalue()


def _calculation(chance):
    name = chance.choice(sorted(CALCULATORS))
    inputs = dict(enumerate(shlex.split(CALCULATORS[name].example)))
    for at in chance.choices(list(inputs), k=chance.choice((1, 1, 2, 3))):
        value = chance.choice(NUMBERS if chance.random() < 0.9 else WORDS)
        inputs[at] = f"{inputs[at].partition('=')[0]}={value}"
    return ["calc", name, *inputs.values()]


def prepare(kind, seed, folder):
    """Write one case into `folder`, and give the command to run there."""
    chance = random.Random(f"{kind} {seed}")
    if kind == "calc":
        return _calculation(chance)
    sample, command = TARGETS[kind]
    if sample.parent.parent.name == "cases":
        shutil.copytree(sample.parent, folder, dirs_exist_ok=True)
    text = sample.read_text(encoding="utf-8")
    content = _workbook(text, chance) if kind == "workbook" else mutated(text, chance).encode()
    (folder / sample.name).write_bytes(content)
    return command.format(sample.name).split()


def status_of(kind, seed, folder):
    """The command's exit status. A crash, or output that is not strict JSON, is raised."""
    command, out = prepare(kind, seed, folder), io.StringIO()
    as_json = seed % 4 != 0
    with (
        contextlib.chdir(folder),
        contextlib.redirect_stdout(out),
        contextlib.redirect_stderr(io.StringIO()),
    ):
        status = run(command + ["--json"] * as_json)
    if as_json:
        assert "warnings" in json.loads(out.getvalue(), parse_constant=_not_a_number)
    return status


def _not_a_number(word):
    raise AssertionError(f"The JSON holds {word}.")
