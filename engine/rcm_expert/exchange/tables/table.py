"""The one table reader: file, grids, sections, mapped columns, typed values.

It works by column and parses each distinct cell once, so that long tables are quick.
"""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from itertools import compress, zip_longest
from pathlib import Path
from typing import Any

from rcm_expert.basics import limits
from rcm_expert.basics.durations import is_unit
from rcm_expert.basics.faults import Fault, InputError, counted, quoted, refuse
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.basics.values import DecimalMark, exact_number, format_number, parse_number
from rcm_expert.exchange.cases import shown_name
from rcm_expert.exchange.tables.columns import CellParser, Column
from rcm_expert.exchange.tables.decimals import is_number, marks_shown, settle
from rcm_expert.exchange.tables.grid import Grid, column_letters
from rcm_expert.exchange.tables.mapping import map_columns, unknown_columns
from rcm_expert.exchange.tables.odd_rows import rows_left_out, shifted_rows, without_error_rows
from rcm_expert.exchange.tables.reading import ColumnRead, Reading, TableRead
from rcm_expert.exchange.tables.search import find_tables
from rcm_expert.exchange.tables.sections import Section
from rcm_expert.exchange.tables.shifts import misplaced_rows
from rcm_expert.exchange.tables.sources import read_grids
from rcm_expert.exchange.tables.vocabulary import Vocabulary, load_headers

_MOST_NAMED = 100  # doubtful cells that are named in one column; the rest are counted
_TYPED = ("whole", "number", "yes_no")
_UNIT_HEADER = re.compile(r"unit|unidad|uom|einheit|enhet|\bun\b", re.IGNORECASE)


@dataclass(frozen=True)
class Layout:
    """A kind of table. `kind` names its file in knowledge_base/headers/.

    A doubtful cell is a fault, or if `lenient` is left empty with a warning. With
    `numbers_in_extra`, numbers in unknown columns are rewritten with a plain decimal point.
    `prepare` rewrites a sheet before the table is looked for.
    """

    kind: str
    columns: Mapping[str, Column]
    lenient: bool = False
    numbers_in_extra: bool = False
    most_rows: int = limits.ROWS
    prepare: Callable[[Grid], Grid] = lambda grid: grid


@dataclass
class Table:
    """Columns of equal length. An empty cell is `""` in text and `None` in a typed column."""

    name: str
    where: list[str] = field(default_factory=list)
    values: dict[str, list[Any]] = field(default_factory=dict)
    extra: dict[str, list[str]] = field(default_factory=dict)  # unknown columns, by header
    positions: dict[str, int] = field(default_factory=dict)
    understood: list[TableRead] = field(default_factory=list)
    unanswered: list[tuple[str, str]] = field(default_factory=list)  # as in `Reading`

    def text(self, name: str) -> list[str]:
        """A column of text, blank if the table lacks it."""
        return self.values.get(name) or [""] * len(self.where)

    def part_with(self, row: int) -> TableRead:
        """What was understood of the section that holds this row."""
        for part in self.understood:
            if row < part.rows:
                break
            row -= part.rows
        return part


def read_table(
    path: Path,
    layout: Layout,
    knowledge: Knowledge,
    warnings: list[str],
    reading: Reading | None = None,
) -> Table:
    """The table of this kind in a file, or an `InputError` with all that is wrong in it."""
    vocabulary = Vocabulary(load_headers(knowledge, layout.kind), layout.columns)
    reading = reading or Reading()
    grids = (
        layout.prepare(replace(grid, name=grid.name.replace(str(path), shown_name(path), 1)))
        for grid in read_grids(path, warnings, reading.sheet)
    )
    sections = find_tables(str(path), grids, vocabulary, knowledge, warnings, reading.mapping)
    sections = [without_error_rows(section, warnings) for section in sections]
    _check_length(sum(len(section.rows) for section in sections), sections[0], layout)
    left_out = list(rows_left_out(sections, warnings))
    table, *others = (_SectionReader(s, layout, vocabulary).read(warnings) for s in sections)
    for other in others:
        _append(table, other, layout)
    for part, rows in zip(table.understood, left_out, strict=True):
        part.left_out += rows
    reading.tables += table.understood
    reading.unanswered.update(table.unanswered)
    doubts = [doubt for part in table.understood for doubt in part.doubtful]
    if not layout.lenient:
        refuse(doubts)
    warnings += (f"{doubt.where}: {doubt.problem} Left empty." for doubt in doubts)
    return table


def _check_length(count: int, first: Section, layout: Layout) -> None:
    if not count:
        where = first.grid.where(first.header.row)
        raise InputError(Fault(where, "There are no rows below this header.", "Fill some in."))
    if count > layout.most_rows:
        problem = f"It has {count:,} rows, more than the limit of {layout.most_rows:,}."
        raise InputError(Fault(first.grid.name, problem, "Split it into smaller files."))


def _append(table: Table, part: Table, layout: Layout) -> None:
    before, added = len(table.where), len(part.where)
    for name in table.values | part.values:
        empty = [None if layout.columns[name].parse else ""]
        if name not in table.values:
            table.values[name] = empty * before
        table.values[name] += part.values.get(name) or empty * added
    for name in table.extra | part.extra:
        if name not in table.extra:
            table.extra[name] = [""] * before
        table.extra[name] += part.extra.get(name) or [""] * added
    table.where += part.where
    table.understood += part.understood
    table.unanswered += part.unanswered
    table.positions = part.positions | table.positions


class _SectionReader:
    def __init__(self, section: Section, layout: Layout, vocabulary: Vocabulary) -> None:
        self.section, self.layout, self.vocabulary = section, layout, vocabulary
        self.grid = section.grid
        self.doubts: list[Fault] = []
        self.unanswered: list[tuple[int, str]] = []
        self.rows = rows = [self.grid.rows[index] for index in section.rows]
        self.cells: list[tuple[str, ...]] = list(zip_longest(*rows, fillvalue=""))
        self.cells += [("",) * len(rows)] * (len(section.header.cells) - len(self.cells))
        self.shifted: list[int] = []
        self.distinct = [set(column) for column in self.cells]
        self.marks: dict[int, set[DecimalMark]] = {}

    def read(self, warnings: list[str]) -> Table:
        columns = self.layout.columns
        known = map_columns(self.section, self.distinct, columns, self.vocabulary, warnings)
        unknown = unknown_columns(self.section, self.distinct, known)
        self._doubt_shifted_rows(known)
        self._take_units(known, unknown)
        numeric = [at for name, at in known.items() if columns[name].kind not in ("text", "ids")]
        for at in [*numeric, *(unknown.values() if self.layout.numbers_in_extra else ())]:
            self.marks[at] = marks_shown(map(str.strip, self.distinct[at]))
        start = f"{self.grid.name}, row "
        return Table(
            self.grid.name,
            where=[f"{start}{index + 1}" for index in self.section.rows],
            values={name: self._values(columns[name], at, warnings) for name, at in known.items()},
            extra={header: self._extra(at) for header, at in unknown.items()},
            positions=known,
            understood=[self._understood(known, unknown)],
            unanswered=[(f"{start}{index + 1}", name) for index, name in self.unanswered],
        )

    def _understood(self, known: Mapping[str, int], unknown: Mapping[str, int]) -> TableRead:
        meanings = dict.fromkeys(unknown.values()) | {at: name for name, at in known.items()}
        header = self.section.header
        titles = {at: " ".join(title.split()) for at, title in enumerate(header.cells)}
        return TableRead(
            where=self.grid.name,
            kind=self.layout.kind,
            header_row=header.row + 1,
            rows=len(self.section.rows),
            columns=[
                ColumnRead(column_letters(at), titles.get(at, ""), meanings[at])
                for at in sorted(meanings)
            ],
            choices=list(self.layout.columns),
            doubtful=self.doubts,
        )

    def _doubt_shifted_rows(self, known: Mapping[str, int]) -> None:
        columns = {at: self.layout.columns[name] for name, at in known.items()}
        self.shifted = shifted_rows(self.section, columns)
        problem = (
            "It has more cells than the header, so its numbers and answers may stand under the "
            f"wrong columns. Look for a stray '{self.grid.separator}' that needs quotes."
        )
        self.doubts += (Fault(self.grid.where(self.section.rows[n]), problem) for n in self.shifted)
        typed = [at for at, column in columns.items() if column.kind in _TYPED]
        moved = misplaced_rows(self.rows, self.cells, self.distinct, typed, self._short(columns))
        problem = (
            "Its numbers and answers seem to stand under the wrong columns. "
            "Look for a cell too many, or one that is missing."
        )
        for number in sorted(moved.difference(self.shifted)):
            self.shifted.append(number)
            self.doubts.append(Fault(self.grid.where(self.section.rows[number]), problem))

    def _short(self, columns: Mapping[int, Column]) -> list[int]:
        """The few rows that end before the header does, or lack the number that ends the others."""
        last = max((at for at, title in enumerate(self.section.header.cells) if title), default=0)
        if last in columns and columns[last].kind in ("whole", "number"):
            short = [number for number, cell in enumerate(self.cells[last]) if not cell]
        else:
            width = last + 1 if self.grid.separator else 0
            short = [number for number, row in enumerate(self.rows) if len(row) < width]
        return short if 2 * len(short) <= len(self.rows) else []

    def _take_units(self, known: Mapping[str, int], unknown: dict[str, int]) -> None:
        """A column of nothing but units, right after a duration, gives them to its bare numbers."""
        spare = {at: header for header, at in unknown.items()}
        for name, at in known.items():
            if self.layout.columns[name].kind != "duration" or at + 1 not in spare:
                continue
            units = {cell.strip() for cell in self.distinct[at + 1]} - {""}
            if _UNIT_HEADER.search(spare[at + 1]) and all(map(is_unit, units)):
                self.cells[at] = tuple(
                    f"{cell} {unit}" if unit and is_number(cell) else cell
                    for cell, unit in zip(self.cells[at], self.cells[at + 1], strict=True)
                )
                self.distinct[at] = set(self.cells[at])

    def _marks_for(self, position: int) -> set[DecimalMark]:
        return self.marks.get(position) or set().union(*self.marks.values())

    def _values(self, column: Column, position: int, warnings: list[str]) -> list[Any]:
        cells = self.cells[position]
        if not column.parse:
            return list(map(str.strip, cells))
        header = self.section.header.cells[position]
        choices = self.vocabulary.headers.values.get(column.name, {})
        marks, distinct = self._marks_for(position), self.distinct[position]
        parser = CellParser(column, header, marks, self.grid.separator, choices, distinct)
        if parser.unit == "%" and re.search(r"\.xls\b", self.grid.name, re.IGNORECASE):
            warnings.append(
                f"{self.grid.cell(self.section.header.row, position)}: An XLS file does not show "
                f"whether 0.9 under {quoted(header)} is 90% or 0.9%, and it was read as 0.9%. "
                "Save the file as XLSX."
            )
        if parser.unheeded_unit():
            where = self.grid.cell(self.section.header.row, position)
            warnings.append(
                f"{where}: The numbers under {quoted(header)} were read as they stand, "
                f"not converted from {quoted(parser.note)}."
            )
        if parser.factor != 1:
            warnings.append(
                f"{self.grid.cell(self.section.header.row, position)}: The rates under "
                f"{quoted(header)} were multiplied by {format_number(parser.factor)}, to give "
                "failures in a year of running without a stop."
            )
        parsed, problems = {}, {}
        for cell in self.distinct[position]:
            try:
                parsed[cell] = parser(cell.strip())
            except ValueError as error:
                problems[cell] = f"{column.name}: {error}"
        if problems:
            self._doubt(position, problems)
        if column.shy and (void := {c for c in distinct if c.strip() and parsed.get(c) is None}):
            rows = compress(self.section.rows, map(void.__contains__, cells))
            self.unanswered += ((index, column.name) for index in rows)
        values = list(map(parsed.get, cells))
        for number in self.shifted:
            values[number] = None
        return values

    def _extra(self, position: int) -> list[str]:
        cells = self.cells[position]
        if not self.layout.numbers_in_extra:
            return list(map(str.strip, cells))
        plain, problems = {}, {}
        for cell in filter(is_number, self.distinct[position]):
            try:
                text = settle(cell, self._marks_for(position), self.grid.separator)
                if text != cell or "," in cell:
                    plain[cell] = exact_number(parse_number(text))
            except ValueError as error:
                problems[cell] = str(error)
        if problems:
            self._doubt(position, problems)
        return [plain.get(cell) or cell.strip() for cell in cells]

    def _doubt(self, position: int, problems: Mapping[str, str]) -> None:
        rows, shifted = self.section.rows, set(self.shifted)
        cells = self.cells[position]
        found = [n for n, cell in enumerate(cells) if cell in problems and n not in shifted]
        for number in found[:_MOST_NAMED]:
            where = self.grid.cell(rows[number], position)
            self.doubts.append(Fault(where, problems[cells[number]]))
        if rest := found[_MOST_NAMED:]:
            problem = f"From here down, this column has {counted(len(rest), 'more doubtful cell')}."
            self.doubts.append(Fault(self.grid.cell(rows[rest[0]], position), problem))
