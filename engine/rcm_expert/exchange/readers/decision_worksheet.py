"""The classic RCM decision worksheet, with its codes spelt out as a worksheet's headers.

Its S and O are questions, where an FMEA's are ratings, so it is known by its whole header.
"""

from dataclasses import replace
from itertools import zip_longest

from pydantic import BaseModel

from rcm_expert.basics.fields import STRICT
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.tables.grid import Grid
from rcm_expert.exchange.tables.vocabulary import Vocabulary, folded, load_headers

_SEARCHED_ROWS = 60
_ROWS_ABOVE = 3  # H1, S1, O1 and N1 may stand one above the other
_FORM_ROWS = 6  # above the header, where the system is named


class Codes(BaseModel):
    """knowledge_base/decision-worksheet.yaml."""

    model_config = STRICT

    marks: list[str]
    system: list[str] = []
    references: dict[str, str]
    columns: dict[str, list[str]]

    def heads(self, row: list[str]) -> bool:
        return set(self.marks) <= {cell.strip().upper() for cell in row}

    def column_of(self, header: str) -> str | None:
        """The column, if the header holds nothing but its codes."""
        rest = dict.fromkeys(self.columns, folded(header))
        for name, codes in self.columns.items():
            for code in codes:
                rest[name] = rest[name].replace(folded(code), "", 1)
        return next((name for name in rest if folded(header) and not rest[name]), None)


def spelt_out(grid: Grid, knowledge: Knowledge) -> Grid:
    """A decision worksheet under one row of column names; any other grid as it is."""
    codes = knowledge.load("knowledge_base/decision-worksheet.yaml", Codes)
    if not any(map(codes.heads, grid.rows[:_SEARCHED_ROWS])):
        return grid
    vocabulary = Vocabulary(load_headers(knowledge, "modes"), codes.references)
    rows = list(grid.rows)
    starts = [index for index, row in enumerate(rows) if codes.heads(row)]
    blocks = [_header_rows(grid, start, codes) for start in starts]
    ends = [*(block.start for block in blocks[1:]), len(rows)]
    system = ""
    for start, block, end in zip(starts, blocks, ends, strict=True):
        stacks = zip_longest(grid.rows[start], *grid.rows[block.start : block.stop], fillvalue="")
        header = [_title(own, stack, codes) for own, *stack in stacks]
        places = _name_references(header, codes, vocabulary)
        rows[block.start : block.stop] = [[] for _ in block]
        rows[start] = header
        rows[block.stop : end] = _with_references(rows[block.stop : end], places)
        system = _system_in(
            grid.rows[max(block.start - _FORM_ROWS, 0) : block.start], codes, system
        )
        if system and not any(folded(title) in codes.system for title in header):
            width = max(len(header), *map(len, rows[block.stop : end]), 0)
            header += [""] * (width - len(header)) + ["system"]
            for row in rows[block.stop : end]:
                if any(row[places[-1] : places[-1] + 1]):
                    row += [""] * (width - len(row)) + [system]
    return replace(grid, rows=rows)


def _system_in(form: list[list[str]], codes: Codes, last: str) -> str:
    """What the form above the header gives as `System: Cooling`, in one cell or in two."""
    for row in reversed(form):
        cells = [cell.strip() for cell in row if cell.strip()]
        for cell, after in zip_longest(cells, cells[1:], fillvalue=""):
            label, _, name = cell.partition(":")
            if folded(label) in codes.system and (name := name.strip() or after):
                return "" if name.endswith(":") else name
    return last


def _header_rows(grid: Grid, start: int, codes: Codes) -> range:
    """The marked row, and those next to it that hold codes too."""

    def has_codes(index: int) -> bool:
        cells = [cell for cell in grid.rows[index] if len(cell.strip()) > 1]
        return any(map(codes.column_of, cells)) and not codes.heads(grid.rows[index])

    first, last = start, start
    while first > max(start - _ROWS_ABOVE, 0) and has_codes(first - 1):
        first -= 1
    while last + 1 < len(grid.rows) and has_codes(last + 1):
        last += 1
    return range(first, last + 1)


def _title(own: str, stack: list[str], codes: Codes) -> str:
    title = " ".join((own.strip() or next(filter(str.strip, reversed(stack)), "")).split())
    return codes.column_of(title) or title


def _name_references(header: list[str], codes: Codes, vocabulary: Vocabulary) -> list[int]:
    """F, FF and FM stand in for the descriptions that the sheet lacks. Gives their positions."""
    marks = [title.upper() for title in header]
    described = vocabulary.names_in(
        title for title in header if title.upper() not in codes.references.values()
    )
    places = []
    for name, code in codes.references.items():
        places.append(marks.index(code))
        header[places[-1]] = f"reference ({code})" if name in described else f"{name} ({code})"
    return places


def _with_references(rows: list[list[str]], places: list[int]) -> list[list[str]]:
    """Each mode's number as its whole reference, such as 1A2. A blank F or FF is as above."""
    *higher, own = places
    above = [""] * len(higher)
    written = []
    for row in map(list, rows):
        if len(row) > max(places):
            for depth, place in enumerate(higher):
                if (cell := row[place].strip()) and cell != above[depth]:
                    above[depth:] = [cell] + [""] * (len(higher) - depth - 1)
            if row[own].strip().isdigit():
                row[own] = "".join([*above, row[own].strip()])
        written.append(row)
    return written
