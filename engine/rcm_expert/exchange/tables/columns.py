"""What a table's columns hold, and their cells as typed values."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from rcm_expert.basics.dates import date_order, parse_moment
from rcm_expert.basics.durations import parse_unit, periods_in_a_year
from rcm_expert.basics.faults import quoted
from rcm_expert.basics.fields import fields_of
from rcm_expert.basics.values import DecimalMark, is_unknown, parse_yes_no
from rcm_expert.exchange.tables.decimals import is_number, settle
from rcm_expert.exchange.tables.rating_sets import without_label
from rcm_expert.exchange.tables.vocabulary import NOTE, folded

_DATE = re.compile(
    r"\d{4}-\d\d-\d\d.*|\d\d?([./-])\d\d?\1\d{2,4}"
    r"|\d\d?[-. ]+(jan|feb|mar|apr|ma[iy]|jun|jul|aug|sep|o[ck]t|nov|de[csz])\.?",
    re.IGNORECASE,
)
_FRACTION = re.compile(r"0?[.,]\d+|[\d.,]+ ?(?:%|[eE]-\d+)")
_MULTIPLE = re.compile(
    r"\b[kM] ?(?:[€$£]|[A-Z]{3}\b|kr\b)|[€$£][kM]|000|thousand|million|10\D?6"
    r"|^(?:1|failures)? ?(?:/|per) ?h"
)


@dataclass(frozen=True)
class Column:
    """`kind` is as in `RecordField`. `parse` raises `ValueError`; a column of text has none.

    A `shy` column gives way, and is kept as text, when its cells look like something else.
    A `labelled` number may have its meaning beside it. A `yearly` one is a rate for a year.
    """

    name: str
    kind: str = "text"
    parse: Callable[[str], Any] | None = None
    shy: bool = False
    labelled: bool = False
    yearly: bool = False

    def fits(self, cells: set[str]) -> bool:
        """Whether these could be its cells, which tells a rating from a text of the same name."""
        if self.kind not in ("whole", "number", "yes_no"):
            return True
        given = {cell.strip() for cell in cells if not is_unknown(cell)}
        if not given:
            return True
        if self.labelled:  # a probability is no rating
            given = {cell for cell in map(without_label, given) if not _FRACTION.fullmatch(cell)}
        if self.kind != "yes_no":
            return any(map(is_number, given))
        if all(map(str.isdigit, given)):  # classes 0 to 5 are not a no, a yes and four slips
            return given <= {"0", "1"}
        return any(map(_is_yes_or_no, given))


def columns_of(record: type) -> dict[str, Column]:
    """A column for each field of a dataclass that fits in a cell."""
    return {
        name: Column(name, field.kind, None if field.kind == "text" else field.parse)
        for name, field in fields_of(record).items()
        if name != "where"
    }


class CellParser:
    """Reads one column's cells in the light of its header and of the table's decimal mark.

    A column of dates needs its `cells` too, which show whether the day or the month comes first.
    """

    def __init__(
        self,
        column: Column,
        header: str,
        marks: set[DecimalMark],
        separator: str,
        choices: dict[str, list[str]],
        cells: Iterable[str] = (),
    ) -> None:
        self.order = date_order(cells) if column.kind == "date" else None
        self.column, self.marks, self.separator = column, marks, separator
        self.choices = {folded(w): name for name, words in choices.items() for w in (name, *words)}
        self.note = " ".join(NOTE.findall(header)).strip()
        self.unit = "%" if "%" in header and column.kind == "number" else ""
        if column.kind == "duration":
            self.unit = _time_unit(self.note) or _unit_at_end(header)
        self.factor = (column.yearly and periods_in_a_year(self.note)) or 1

    def unheeded_unit(self) -> bool:
        """Whether the header gives plain numbers a unit that would change their size."""
        is_other_time = len(self.note) > 1 and _time_unit(self.note) not in ("", "hours")
        if self.column.yearly and self.note:
            return not periods_in_a_year(self.note)
        return self.column.kind == "number" and bool(is_other_time or _MULTIPLE.search(self.note))

    def __call__(self, cell: str) -> Any:
        """The value, or `None` where the cell says that nobody knows."""
        if is_unknown(cell) or not self.column.parse:
            return None
        text = without_label(cell) if self.column.labelled else cell
        if self.choices:
            text = self.choices.get(folded(cell), cell)
        elif self.column.kind == "date":
            text = str(parse_moment(cell, self.order).date())
        elif self.column.kind != "ids":
            text = settle(text, self.marks, self.separator)
            if self.unit and text[-1].isdigit():
                text = f"{text} {self.unit}"
        try:
            value = self.column.parse(text)
        except ValueError:
            if _DATE.fullmatch(cell) and self.column.kind != "date":
                problem = f"{quoted(cell)} is a date; a spreadsheet may have made it of a number."
                raise ValueError(problem) from None
            raise
        return value if self.factor == 1 else self.column.parse(f"{value * self.factor:.12g}")


def _is_yes_or_no(text: str) -> bool:
    try:
        parse_yes_no(text)
    except ValueError:
        return False
    return True


def _unit_at_end(header: str) -> str:
    """As in `Downtime hours`. In `Lead time`, the last word is not the Norwegian for an hour."""
    word = re.split(r"[\s_]", header)[-1]
    return "" if word.casefold() in ("time", "timer", "start") else _time_unit(word)


def _time_unit(text: str) -> str:
    with suppress(ValueError):
        return parse_unit(text)
    return ""
