"""An FMEA or RCM worksheet as a study: a row for each failure mode."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from itertools import compress
from pathlib import Path

from rcm_expert.basics.faults import Fault, InputError, counted, listed, quoted
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.basics.values import format_number, parse_number
from rcm_expert.exchange.readers.decision_worksheet import spelt_out
from rcm_expert.exchange.readers.hierarchy import (
    OUTLINE,
    add_outline,
    fill_down,
    split_item_and_function,
)
from rcm_expert.exchange.readers.identifiers import made_unique, repeated_ids, short_ids
from rcm_expert.exchange.tables.columns import Column, columns_of
from rcm_expert.exchange.tables.reading import Reading
from rcm_expert.exchange.tables.records import given_cells, records
from rcm_expert.exchange.tables.table import Layout, Table, read_table
from rcm_expert.inference.pack import Fact
from rcm_expert.study.model import FailureMode, Study

UNNAMED = "(not named)"
IDENTITY = ("asset", "function", "functional_failure", "failure_mode", "cause")
"""What a failure mode's id is made from, when its row gives none."""

_RATINGS = ("severity", "occurrence", "detection")
_RATES = ("failure_rate", "item_failure_rate")
_MOST_NAMED = 100  # rows that get a warning of their own for one cause


def read_worksheet(
    path: Path,
    knowledge: Knowledge,
    warnings: list[str],
    questions: Mapping[str, Fact],
    reading: Reading | None = None,
) -> Study:
    """A column named after one of `questions` holds answers; a blank there is no answer."""
    fields = columns_of(FailureMode)
    own = fields | {name: Column(name) for name in OUTLINE}
    own["rpn"] = Column("rpn", "number", parse_number)
    own |= {name: replace(own[name], labelled=True) for name in _RATINGS}
    own |= {name: replace(own[name], yearly=True) for name in _RATES}
    asked = {name: _answer_column(fact) for name, fact in questions.items() if name not in own}
    prepare = partial(spelt_out, knowledge=knowledge)
    layout = Layout("modes", asked | own, lenient=True, prepare=prepare)
    table = read_table(path, layout, knowledge, warnings, reading)

    has_mode = _rows_with_modes(table, warnings)
    split_item_and_function(table, warnings)
    fill_down(table)
    study = Study()
    table.values |= add_outline(table, study)
    if not all(has_mode):
        table = _only(table, has_mode)
    _name_the_unnamed(table, warnings)
    columns = {name: cells for name, cells in table.values.items() if name in fields}
    columns |= {"id": _ids(table, warnings), "where": table.where}
    answers = {name: cells for name, cells in table.values.items() if name in asked}
    columns["answers"] = given_cells(answers, len(table.where))
    columns["extra"] = given_cells(table.extra, len(table.where))
    study.modes = records(FailureMode, columns)
    _check_rpn(study.modes, table, warnings)
    if table.extra:
        headers = listed(map(quoted, table.extra))
        warnings.append(f"{table.name}: These columns are kept but not used: {headers}.")
    return study


def _answer_column(fact: Fact) -> Column:
    return Column(fact.name, fact.type, fact.parse, shy=True)


def _rows_with_modes(table: Table, warnings: list[str]) -> list[bool]:
    """A row that says nothing about a failure mode is a heading for the rows below it."""
    has_mode = list(map(bool, table.text("failure_mode")))
    details = [cells for name, cells in table.values.items() if name not in (*OUTLINE, "id", "rpn")]
    headings = []
    for row in [row for row, named in enumerate(has_mode) if not named]:
        has_mode[row] = any(cells[row] not in (None, "") for cells in details)
        if not has_mode[row]:
            heading = Fault(table.where[row], "This row holds no failure mode, so it adds none.")
            table.part_with(row).left_out.append(heading)
            headings.append(str(heading))
    if not any(has_mode):
        raise InputError(Fault(table.name, "No row holds a failure mode.", "Fill some in."))
    _warn(headings, table, warnings)
    return has_mode


def _only(table: Table, kept: list[bool]) -> Table:
    return replace(
        table,
        where=list(compress(table.where, kept)),
        values={name: list(compress(cells, kept)) for name, cells in table.values.items()},
        extra={name: list(compress(cells, kept)) for name, cells in table.extra.items()},
    )


def _name_the_unnamed(table: Table, warnings: list[str]) -> None:
    names = table.text("failure_mode")
    problem = "The failure mode is blank, and the row above belongs to something else. Name it."
    unnamed = [where for name, where in zip(names, table.where, strict=True) if not name]
    _warn([f"{where}: {problem}" for where in unnamed], table, warnings)
    table.values["failure_mode"] = [name or UNNAMED for name in names]


def _ids(table: Table, warnings: list[str]) -> list[str]:
    ids = table.text("id")
    if all(ids) and len(set(ids)) == len(ids):
        return ids
    repeats = repeated_ids(ids, table.where)
    _warn([f"{fault} For now a number is added to it." for fault in repeats], table, warnings)
    keys = zip(*([cell or "" for cell in table.text(name)] for name in IDENTITY), strict=True)
    ids = [given or made for given, made in zip(ids, short_ids("FM", list(keys)), strict=True)]
    if len(set(ids)) < len(ids):
        _point_out_duplicates(table, warnings)
    return made_unique(ids)


def _point_out_duplicates(table: Table, warnings: list[str]) -> None:
    first: dict[tuple[object, ...], str] = {}
    rows = zip(*table.values.values(), *table.extra.values(), strict=True)
    duplicates = [
        f"{where}: This row is a duplicate of {first[row].removeprefix(f'{table.name}, ')}. "
        "Both are kept."
        for where, row in zip(table.where, rows, strict=True)
        if first.setdefault(row, where) != where
    ]
    _warn(duplicates, table, warnings)


def _check_rpn(modes: list[FailureMode], table: Table, warnings: list[str]) -> None:
    wrong = [
        f"{mode.where}: The sheet's RPN is {format_number(given)}, but {mode.severity} × "
        f"{mode.occurrence} × {mode.detection} is {mode.rpn}, which is used."
        for mode, given in zip(modes, table.values.get("rpn", ()), strict=False)
        if given is not None and mode.rpn not in (None, given)
    ]
    _warn(wrong, table, warnings)


def _warn(messages: list[str], table: Table, warnings: list[str]) -> None:
    warnings += messages[:_MOST_NAMED]
    if rest := messages[_MOST_NAMED:]:
        warnings.append(f"{rest[0]} ({table.name} has {counted(len(rest), 'more such row')}.)")
