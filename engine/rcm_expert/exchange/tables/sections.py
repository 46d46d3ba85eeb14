"""Where the tables stand in a grid: each header row, and the rows of data below it."""

from collections import Counter
from dataclasses import dataclass, field
from itertools import compress, dropwhile, islice, takewhile, zip_longest

from pydantic import BaseModel

from rcm_expert.basics.faults import quoted
from rcm_expert.basics.fields import STRICT
from rcm_expert.exchange.tables.grid import Grid
from rcm_expert.exchange.tables.stacks import TALLEST, continues, has_numbers, is_band, stacked
from rcm_expert.exchange.tables.vocabulary import Vocabulary, folded, words_of

SEARCHED_ROWS = 60
_SAMPLE_ROWS = 200
_SEARCHED_GAPS = 2000
_KEY_CELLS = 3
_RULES = ("---", "===", "___")
_NEARLY = 0.7  # a row that names this share of the best row's columns, and comes first, wins


class Footers(BaseModel):
    """knowledge_base/footers.yaml: how the rows that are not data begin."""

    model_config = STRICT

    totals: list[str]
    signatures: list[str]
    labels: list[str] = []
    summaries: list[str] = []
    legends: list[str] = []
    headings: list[str] = []


@dataclass(frozen=True)
class Header:
    """`row` is the last of its rows. `groups` holds the words that stand above each cell."""

    row: int
    cells: list[str]
    score: int
    height: int = 1
    groups: list[str] = field(default_factory=list)

    @property
    def top(self) -> int:
        return self.row - self.height + 1

    def group(self, position: int) -> str:
        return self.groups[position] if self.groups else ""


@dataclass(frozen=True)
class Section:
    """A header, and the positions in the grid of the rows that it heads."""

    grid: Grid
    header: Header
    rows: list[int]
    chosen: dict[int, str] = field(default_factory=dict)  # the user's names, by position


def find_header(grid: Grid, vocabulary: Vocabulary) -> Header | None:
    """The rows near the top that name the most columns. Titles and legends above name few."""
    filled = (index for index, row in enumerate(grid.rows) if any(row))
    headers: list[Header] = []
    for index in islice(filled, SEARCHED_ROWS):
        is_taken = bool(headers) and index <= headers[-1].row
        if not is_taken and vocabulary.names_in(grid.rows[index]):
            header = _header_at(grid, index, vocabulary)
            headers += [header] * bool(header.score)
    if not headers:
        return None
    best = max(headers, key=lambda header: header.score)
    return next(
        header
        for header in headers
        if header.score >= _NEARLY * best.score
        and (_heads_numbers(grid, header) or not _heads_numbers(grid, best))
    )


def _heads_numbers(grid: Grid, header: Header) -> bool:
    """A key explains the headers in words, where the table has numbers."""
    below = dropwhile(lambda row: not any(row), grid.rows[header.row + 1 : header.row + 20])
    return any(map(has_numbers, takewhile(any, below)))


def _header_at(grid: Grid, index: int, vocabulary: Vocabulary, *, rises: bool = True) -> Header:
    """The header that this row is part of: bands above it, and subheads and units below."""
    rows, top, end = grid.rows, index, index + 1
    if not has_numbers(rows[index]) or vocabulary.score(rows[index]) > 2:
        last = min(len(rows), index + TALLEST)
        while end < last and continues(rows[top:end], rows[end], vocabulary):
            end += 1
        first = max(0, end - TALLEST) if rises else top
        while top > first and is_band(rows[top - 1], rows[top:end], vocabulary):
            top -= 1
    cells, groups = stacked(rows[top:end], vocabulary)
    return Header(end - 1, cells, vocabulary.score(cells), end - top, groups)


def find_sections(
    grid: Grid, header: Header, vocabulary: Vocabulary, footers: Footers, warnings: list[str]
) -> list[Section]:
    """The table under `header`, and any that follow it under headers of their own."""
    _note_the_top(grid, header, vocabulary, warnings)
    rows = _data_rows(grid, header, footers, warnings)
    if rows[1:] and _explains_the_header(grid.rows[rows[0]]):
        where = grid.where(rows.pop(0))
        warnings.append(f"{where}: This row explains the columns, and is not data: left out.")
    later = _later_headers(grid, header, rows, vocabulary)
    asides = _asides(grid, rows, vocabulary, footers)
    sections = [Section(grid, header, rows)]
    if later or asides:
        sections = _divided(sections[0], later, asides, warnings)
    if vocabulary.names_in(sections[-1].header.cells[:1]).isdisjoint(vocabulary.headers.needs):
        _drop_footnotes(grid, sections[-1].rows, warnings)
    return sections


def _explains_the_header(row: list[str]) -> bool:
    """Templates ask a question under each header, such as "What could go wrong?"."""
    cells = [cell.strip() for cell in row if cell.strip()]
    questions = sum("?" in cell and len(cell.split()) > 2 for cell in cells)
    return questions > 1 and 2 * questions >= len(cells) and not has_numbers(row)


def _note_the_top(grid: Grid, header: Header, vocabulary: Vocabulary, warnings: list[str]) -> None:
    warnings += (
        f"{grid.where(index)}: This looks like a header too, but the table was read from "
        f"row {header.top + 1} down."
        for index, row in enumerate(grid.rows[: header.top])
        if any(row) and vocabulary.score(row) > 1
    )
    if header.height > 1:
        warnings.append(
            f"{grid.name}: Rows {header.top + 1} to {header.row + 1} were read as one header."
        )


def _divided(
    whole: Section, later: dict[int, Header], asides: set[int], warnings: list[str]
) -> list[Section]:
    """Cut at each new header. What follows an aside is left out, up to the next header."""
    grid, header = whole.grid, whole.header
    sections = [Section(grid, header, [])]
    left_out: list[list[int]] = []
    target = sections[0].rows
    for index in whole.rows:
        if index in later:
            if later[index].cells != sections[-1].header.cells:
                where = grid.where(index)
                warnings.append(f"{where}: A new header starts here, for the rows below.")
                sections.append(Section(grid, later[index], []))
            target = sections[-1].rows
        else:
            if index in asides:
                left_out.append(target := [])
            target.append(index)
    warnings += (
        f"{grid.where(rows[0])}: From here to row {rows[-1] + 1} stands a legend or another kind "
        "of table: left out. If it is data, remove its heading."
        for rows in left_out
    )
    return [section for section in sections if section.rows] or sections[:1]


def _after_gaps(grid: Grid, rows: list[int]) -> list[int]:
    """Rows of words that follow a blank row, as a heading does."""
    after = (index for index in rows if not any(grid.rows[index - 1]))
    return [index for index in islice(after, _SEARCHED_GAPS) if not has_numbers(grid.rows[index])]


def _asides(grid: Grid, rows: list[int], vocabulary: Vocabulary, footers: Footers) -> set[int]:
    """The rows at which a legend, or a table of something else, starts."""
    legends, headings = set(map(folded, footers.legends)), set(map(folded, footers.headings))
    found = set()
    for index in _after_gaps(grid, rows):
        cells = [cell for cell in grid.rows[index] if cell.strip()]
        if len(cells) == 1:
            is_aside = folded(cells[0]) in legends or (
                _heads_a_key(cells[0], vocabulary, footers) and _is_narrow(grid, rows, index)
            )
        else:
            is_aside = all(folded(cell) in headings or vocabulary.meaning(cell) for cell in cells)
        if is_aside and index != rows[0] and vocabulary.score(cells) < 2:
            found.add(index)
    return found


def _heads_a_key(heading: str, vocabulary: Vocabulary, footers: Footers) -> bool:
    meaning = vocabulary.meaning(heading)
    is_rating = bool(meaning and meaning.name in vocabulary.headers.ratings)
    return is_rating or not set(footers.summaries).isdisjoint(words_of(heading))


def _is_narrow(grid: Grid, rows: list[int], start: int) -> bool:
    """Whether the rows from here on hold fewer cells than data does. "Detection" may head data."""
    most = min(_KEY_CELLS, sum(map(bool, grid.rows[rows[0]])) - 1)
    return all(sum(map(bool, row)) <= most for row in grid.rows[start : start + _SAMPLE_ROWS])


def _data_rows(grid: Grid, header: Header, footers: Footers, warnings: list[str]) -> list[int]:
    totals = set(footers.totals)
    starts = (
        *_RULES,
        *footers.totals,
        *footers.signatures,
        *(f"{label}:" for label in footers.labels),
    )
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
    if first.startswith(_RULES):
        return not any(map(str.isalnum, "".join(row)))
    if first.lower().partition(":")[0] in footers.labels:
        return sum(map(bool, row)) <= 2
    worded = sum(cell.strip()[:1].isalpha() and not any(map(str.isdigit, cell)) for cell in row)
    return first.lower().rstrip(": ") in totals and worded == first[0].isalpha()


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
    gaps = set(_after_gaps(grid, rows))
    own = [_trimmed(row) for row in grid.rows[header.top : header.row + 1]]
    found: dict[int, Header] = {}
    for index in sorted(suspects | gaps):
        if _trimmed(grid.rows[index]) in own:
            found |= _repeat_of(header, own, grid, index)
        elif index not in found and vocabulary.names_in(grid.rows[index]):
            new = _header_at(grid, index, vocabulary, rises=False)
            if new.score > (1 if index in gaps else 2) and 2 * new.score > sum(
                map(bool, new.cells)
            ):
                found |= dict.fromkeys(range(index, new.row + 1), new)
    return found


def _repeat_of(header: Header, own: list[list[str]], grid: Grid, index: int) -> dict[int, Header]:
    """The first header again, as at the top of a printed page, for each row that it takes."""
    near = range(max(index - header.height + 1, 0), min(index + header.height, len(grid.rows)))
    return {row: header for row in near if _trimmed(grid.rows[row]) in own}


def _trimmed(row: list[str]) -> list[str]:
    return "\0".join(map(str.strip, row)).rstrip("\0").split("\0")
