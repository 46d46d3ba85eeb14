"""Where the tables stand in a grid: each header row, and the rows of data below it."""

from collections import Counter
from dataclasses import dataclass
from itertools import compress, islice, zip_longest

from pydantic import BaseModel

from rcm_expert.basics.faults import quoted
from rcm_expert.basics.fields import STRICT
from rcm_expert.exchange.tables.grid import Grid
from rcm_expert.exchange.tables.vocabulary import Vocabulary

_SEARCHED_ROWS = 60
_SAMPLE_ROWS = 200
_NEARLY = 0.7  # a row that names this share of the best row's columns, and comes first, wins


class Footers(BaseModel):
    """knowledge_base/footers.yaml: how the rows that are not data begin."""

    model_config = STRICT

    totals: list[str]
    signatures: list[str]


@dataclass(frozen=True)
class Header:
    row: int
    cells: list[str]
    score: int


@dataclass(frozen=True)
class Section:
    """A header, and the positions in the grid of the rows that it heads."""

    grid: Grid
    header: Header
    rows: list[int]


def find_header(grid: Grid, vocabulary: Vocabulary) -> Header | None:
    """The row near the top that names the most columns. Titles above it name few."""
    filled = (index for index, row in enumerate(grid.rows) if any(row))
    headers = [_header_at(grid, index, vocabulary) for index in islice(filled, _SEARCHED_ROWS)]
    best = max((header.score for header in headers), default=0)
    if not best:
        return None
    first = next(header for header in headers if header.score >= _NEARLY * best)
    below = (header for header in headers if header.row == first.row + 1)
    return max(first, next(below, first), key=lambda header: header.score)


def _header_at(grid: Grid, index: int, vocabulary: Vocabulary) -> Header:
    """The row as a header, with its gaps filled from the row above if both hold headers."""
    cells = [cell.strip() for cell in grid.rows[index]]
    above = grid.rows[index - 1] if index else []
    if "" in cells and min(len(vocabulary.names_in(row)) for row in (cells, above)) > 1:
        cells = [low or high.strip() for low, high in zip_longest(cells, above, fillvalue="")]
    return Header(index, cells, vocabulary.score(cells))


def find_sections(
    grid: Grid, header: Header, vocabulary: Vocabulary, footers: Footers, warnings: list[str]
) -> list[Section]:
    """The table under `header`, and any that follow it under headers of their own."""
    rows = _data_rows(grid, header, footers, warnings)
    if vocabulary.names_in(header.cells[:1]).isdisjoint(vocabulary.headers.needs):
        _drop_footnotes(grid, rows, warnings)
    later = _later_headers(grid, header, rows, vocabulary)
    if not later:
        return [Section(grid, header, rows)]
    sections = [Section(grid, header, [])]
    for index in rows:
        if index not in later:
            sections[-1].rows.append(index)
        elif later[index].cells != sections[-1].header.cells:
            warnings.append(f"{grid.where(index)}: A new header starts here, for the rows below.")
            sections.append(Section(grid, later[index], []))
    return sections


def _data_rows(grid: Grid, header: Header, footers: Footers, warnings: list[str]) -> list[int]:
    totals = set(footers.totals)
    starts = (*footers.totals, *footers.signatures)
    rows = []
    for index, row in enumerate(grid.rows[header.row + 1 :], header.row + 1):
        first = (row and row[0].strip()) or next(filter(None, map(str.strip, row)), "")
        if not first:
            continue
        if first.lower().startswith(starts) and _is_footer(first, row, totals, footers):
            warnings.append(f"{grid.where(index)}: The {quoted(first)} row is not data: left out.")
        else:
            rows.append(index)
    return rows


def _drop_footnotes(grid: Grid, rows: list[int], warnings: list[str]) -> None:
    """Last rows that hold only a first cell: a ruled line, or some words set off by a gap."""
    while len(rows) > 1:
        first, *others = grid.rows[rows[-1]]
        is_remark = len(first.split()) > 1 and not any(grid.rows[rows[-1] - 1])
        if any(others) or (any(map(str.isalnum, first)) and not is_remark):
            return
        where = grid.where(rows.pop())
        warnings.append(f"{where}: {quoted(first)} was taken for a note, and left out.")


def _is_footer(first: str, row: list[str], totals: set[str], footers: Footers) -> bool:
    if first.lower().startswith(tuple(footers.signatures)):
        return True
    worded = sum(cell.strip()[:1].isalpha() and not any(map(str.isdigit, cell)) for cell in row)
    return first.lower().rstrip(": ") in totals and worded == 1


def _later_headers(
    grid: Grid, header: Header, rows: list[int], vocabulary: Vocabulary
) -> dict[int, Header]:
    """Only the least varied columns are searched for header words, which keeps this quick."""
    sample = [grid.rows[index] for index in rows[:_SAMPLE_ROWS]]
    variety = {
        position: len(set(cells))
        for position, (title, *cells) in enumerate(zip_longest(header.cells, *sample, fillvalue=""))
        if vocabulary.meaning(title)
    }
    suspects: set[int] = set()
    for position in sorted(variety, key=variety.__getitem__)[:2]:
        body = map(grid.rows.__getitem__, rows)
        column = [row[position] if position < len(row) else "" for row in body]
        counts = Counter(column).items()
        rare = {
            word for word, count in counts if count <= _SAMPLE_ROWS and vocabulary.meaning(word)
        }
        words = rare | {header.cells[position]}
        suspects.update(compress(rows, map(words.__contains__, column)))
    found = {}
    for index in suspects:
        cells = [cell.strip() for cell in grid.rows[index]]
        score = header.score if cells == header.cells else vocabulary.score(cells)
        if cells == header.cells or (score > 2 and 2 * score > sum(map(bool, cells))):
            found[index] = Header(index, cells, score)
    return found
