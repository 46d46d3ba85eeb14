"""Which sheet holds the table that is wanted, or what the file holds in its place."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import PurePosixPath

from rcm_expert.basics.faults import Fault, InputError, listed, quoted
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.tables.grid import Grid
from rcm_expert.exchange.tables.overrides import column_names, overridden
from rcm_expert.exchange.tables.sections import (
    SEARCHED_ROWS,
    Footers,
    Header,
    Section,
    find_header,
    find_sections,
)
from rcm_expert.exchange.tables.vocabulary import FOLDER, Vocabulary, load_headers


def find_tables(
    name: str,
    grids: Iterable[Grid],
    vocabulary: Vocabulary,
    knowledge: Knowledge,
    warnings: list[str],
    overrides: Mapping[str, str] | None = None,
) -> list[Section]:
    """The sections of every sheet that holds this kind of table, in the file's order.

    `overrides` gives a column's name, or `ignore`, by header or by column letter.
    """
    sheets, told = list(grids), column_names(overrides or {}, vocabulary)
    taught = Vocabulary(vocabulary.headers, vocabulary.names, told) if told else vocabulary
    found = [(grid, header) for grid in sheets if (header := find_header(grid, taught))]
    if not found and not set(told.values()).isdisjoint(vocabulary.headers.needs):
        found = [(grid, _fullest_row(grid)) for grid in sheets if grid.rows][:1]
    if not found:
        raise InputError(_no_table(name, sheets, vocabulary, knowledge))
    footers = knowledge.load("knowledge_base/footers.yaml", Footers)
    candidates = []
    for grid, header in found:
        notes: list[str] = []
        candidates.append(_Sheet(find_sections(grid, header, taught, footers, notes), notes))
    return overridden(_wanted(candidates, taught, knowledge, warnings), told)


@dataclass
class _Sheet:
    """A sheet that may hold the table. Its `warnings` are given only if it is read."""

    sections: list[Section]
    warnings: list[str]

    @property
    def grid(self) -> Grid:
        return self.sections[0].grid

    @property
    def header(self) -> Header:
        return self.sections[0].header

    def entries(self, names: set[str], vocabulary: Vocabulary) -> list[tuple[str, ...]]:
        """What each row says in the named columns, unless that is nothing."""
        entries = []
        for section in self.sections:
            meanings = [
                (at, vocabulary.meaning(cell) or vocabulary.misspelt(cell))
                for at, cell in enumerate(section.header.cells)
            ]
            first = {meaning.name: at for at, meaning in reversed(meanings) if meaning}
            places = [first[name] for name in sorted(names) if name in first]
            for row in map(self.grid.rows.__getitem__, section.rows):
                entries.append(tuple(row[at].strip() if at < len(row) else "" for at in places))
        return list(filter(any, entries))


def _wanted(
    sheets: list[_Sheet], vocabulary: Vocabulary, knowledge: Knowledge, warnings: list[str]
) -> list[Section]:
    """Every sheet but the empty templates, and those that `_why_not` speaks against."""
    read = sheets[:1]
    if len(sheets) > 1:
        needs = set(vocabulary.headers.needs)
        sizes = [(len(sheet.entries(needs, vocabulary)), sheet) for sheet in sheets]
        sizes.sort(key=lambda pair: (not pair[0], -pair[1].header.score, -pair[0]))
        read = [sizes[0][1]]
        for size, sheet in sizes[1:]:
            why = _why_not(sheet, read, vocabulary, knowledge) if size else "It is not filled in"
            if why:
                warnings.append(
                    f"{sheet.grid.name}: {why}, so this sheet was not read. "
                    "Choose a sheet with --sheet."
                )
            else:
                read.append(sheet)
    read = [sheet for sheet in sheets if any(sheet is other for other in read)]
    warnings += (warning for sheet in read for warning in sheet.warnings)
    return [section for sheet in read for section in sheet.sections]


def _why_not(
    sheet: _Sheet, read: list[_Sheet], vocabulary: Vocabulary, knowledge: Knowledge
) -> str:
    """Keys and pivots have few of the table's columns; copies and extracts have no new row."""
    if 2 * sheet.header.score <= read[0].header.score:
        return f"It has few of the columns of {vocabulary.headers.title}"
    kind = _likeliest_kind([sheet.grid], knowledge, sheet.header.score)
    if kind not in ("", vocabulary.headers.title):
        return f"It looks like a table of {kind}"
    names = vocabulary.names_in(sheet.header.cells)
    for other in read:
        shared = names & vocabulary.names_in(other.header.cells)
        if "id" in shared and sheet.header.score < other.header.score:
            shared &= {"id", *vocabulary.headers.needs}
        if set(sheet.entries(shared, vocabulary)) <= set(other.entries(shared, vocabulary)):
            return f"It repeats rows of {other.grid.name}"
    return ""


def _fullest_row(grid: Grid) -> Header:
    """The header of a table whose columns are known only by their letters."""
    counts = [sum(map(bool, row)) for row in grid.rows[:SEARCHED_ROWS]]
    index = counts.index(max(counts))
    return Header(index, [cell.strip() for cell in grid.rows[index]], 1)


def _no_table(name: str, grids: list[Grid], wanted: Vocabulary, knowledge: Knowledge) -> Fault:
    problem = f"No table of {wanted.headers.title} was found."
    if kind := _likeliest_kind(grids, knowledge):
        problem += f" It looks like a table of {kind}."
    elif first := next((row for grid in grids for row in grid.rows if any(row)), None):
        problem += f" Its first row holds {listed(map(quoted, filter(None, first)), most=6)}."
    needs = quoted(wanted.headers.needs[0])
    return Fault(name, problem, f"Check that it is the right file, with a column headed {needs}.")


def _likeliest_kind(grids: list[Grid], knowledge: Knowledge, to_beat: int = 1) -> str:
    scores = [(to_beat, "")]
    for file in knowledge.names(FOLDER):
        headers = load_headers(knowledge, PurePosixPath(file).stem)
        vocabulary = Vocabulary(headers, headers.columns)
        found = filter(None, (find_header(grid, vocabulary) for grid in grids))
        scores += ((header.score, headers.title) for header in found)
    return max(scores, key=lambda pair: pair[0])[1]
