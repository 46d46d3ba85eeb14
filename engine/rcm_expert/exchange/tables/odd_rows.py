"""Rows that cannot be taken as they stand: shifted, broken by formulas, or not data at all."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import filterfalse, groupby, pairwise

from rcm_expert.basics.faults import Fault
from rcm_expert.exchange.tables.columns import Column
from rcm_expert.exchange.tables.sections import Section

_FORMULA_ERROR = re.compile(r"#(?:[A-ZÀ-Ü¡¿/0_]{3,12}[!?]|N/[AD]|NV|I/T)|Err:\d{3}")
_ABOUT_A_ROW = re.compile(r"(.*?, row \d+): (.*)", re.DOTALL)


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


def rows_left_out(sections: Sequence[Section], warnings: Sequence[str]) -> Iterator[list[Fault]]:
    """For each section, the filled rows up to the next header that are not read, with reasons."""
    reasons = {found[1]: found[2] for found in map(_ABOUT_A_ROW.match, warnings) if found}
    for _, same_grid in groupby(sections, lambda section: id(section.grid)):
        beside = list(same_grid)
        grid = beside[0].grid
        read = set().union(*(section.rows for section in beside))
        starts = sorted({len(grid.rows), *(section.header.row for section in beside)})
        ends = dict(pairwise(starts))
        for section in beside:
            below = range(section.header.row + 1, ends[section.header.row])
            unread = filterfalse(read.__contains__, below)
            places = (grid.where(index) for index in unread if "".join(grid.rows[index]).strip())
            yield [Fault(where, reasons.get(where, "It is part of a header.")) for where in places]
