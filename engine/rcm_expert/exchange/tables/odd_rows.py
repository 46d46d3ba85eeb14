"""Rows that cannot be taken as they stand: shifted, broken by formulas, or not data at all."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from rcm_expert.basics.faults import Fault
from rcm_expert.exchange.tables.columns import Column
from rcm_expert.exchange.tables.sections import Section

_FORMULA_ERROR = re.compile(r"#(?:[A-ZÀ-Ü¡¿/0_]{3,12}[!?]|N/[AD]|NV|I/T)|Err:\d{3}")


def without_error_rows(section: Section, warnings: list[str]) -> Section:
    """Leave out the rows that hold nothing but formula errors and the zeros of empty formulas."""
    kept = []
    for index in section.rows:
        row = section.grid.rows[index]
        first = next(filter(None, row), "")
        cells = set(map(str.strip, row)) - {"", "0"} if first[:1] in "#0E " else None
        if cells and all(map(_FORMULA_ERROR.fullmatch, cells)):
            where = section.grid.where(index)
            warnings.append(f"{where}: This row holds only formula errors, and was left out.")
        else:
            kept.append(index)
    return replace(section, rows=kept)


def shifted_rows(section: Section, columns: Mapping[int, Column]) -> list[int]:
    """The section's rows, by number, that a stray separator has pushed to the right.

    When the last cell was empty nothing stands past the header, so the row's cells must tell.
    """
    rows = [section.grid.rows[index] for index in section.rows]
    width = len(section.header.cells)
    longer = [number for number, row in enumerate(rows) if len(row) > width]
    is_rare = bool(section.grid.separator) and 2 * len(longer) <= len(rows)
    return [
        number
        for number in longer
        if "".join(rows[number][width:]).strip()
        or (is_rare and _looks_split(rows[number], columns))
    ]


def _looks_split(row: list[str], columns: Mapping[int, Column]) -> bool:
    ends_a_phrase = sum(cell.startswith(" ") for cell in row) == 1
    return ends_a_phrase or not all(column.fits({row[at]}) for at, column in columns.items())


def rows_left_out(
    section: Section, sections: Sequence[Section], warnings: Sequence[str]
) -> Iterator[Fault]:
    """Each filled row from this header to the next that is not read, with the warning's reason."""
    grid, start = section.grid, section.header.row
    beside = [other for other in sections if other.grid is grid]
    end = min((s.header.row for s in beside if s.header.row > start), default=len(grid.rows))
    reasons = {}
    for warning in warnings:
        row, _, reason = warning.removeprefix(f"{grid.name}, row ").partition(": ")
        reasons[row] = reason
    for index in sorted(set(range(start + 1, end)).difference(*(s.rows for s in beside))):
        if "".join(grid.rows[index]).strip():
            yield Fault(grid.where(index), reasons.get(str(index + 1), "It is part of a header."))
