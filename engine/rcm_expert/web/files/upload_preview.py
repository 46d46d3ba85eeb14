"""What was understood of an uploaded file, and what importing it would change."""

import re
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

from rcm_expert.basics.documents import Document
from rcm_expert.basics.faults import Fault, InputError, RcmError, quoted, refuse
from rcm_expert.basics.files import read_text
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.importing import Imported, import_files
from rcm_expert.exchange.studies import is_yaml
from rcm_expert.exchange.study_tables import TABLES
from rcm_expert.exchange.tables.grid import Grid, column_letters
from rcm_expert.exchange.tables.reading import TableRead
from rcm_expert.exchange.tables.sections import SEARCHED_ROWS
from rcm_expert.exchange.tables.sources import read_grids
from rcm_expert.exchange.tables.vocabulary import IGNORE, load_headers
from rcm_expert.exchange.workbook.reading import read_own_workbook
from rcm_expert.inference.loading import pack_names
from rcm_expert.study.model import Settings
from rcm_expert.study.references import SECTIONS
from rcm_expert.web.files.uploads import Choices
from rcm_expert.web.live import Snapshot

_SAMPLES = 3
_SAMPLED_ROWS = 200
_MOST_COLUMNS = 200
_MOST_TABLES = 10


@dataclass(frozen=True)
class ColumnShown:
    """`key` is how a mapping names it."""

    key: str
    letter: str
    header: str
    meaning: str
    samples: list[str]


@dataclass(frozen=True)
class TableShown:
    read: TableRead
    columns: list[ColumnShown]


@dataclass
class Preview:
    """It has either `imported`, which is not saved, or `faults`."""

    imported: Imported | None = None
    faults: tuple[Fault, ...] = ()
    is_table: bool = False
    sheets: list[str] = field(default_factory=list)
    tables: list[TableShown] = field(default_factory=list)

    def other_warnings(self) -> list[str]:
        """Those that do not stand beside their table as a doubtful cell or a row left out."""
        reads = [table.read for table in self.tables]
        shown = {f"{f.where}: {f.problem}" for one in reads for f in one.doubtful + one.left_out}
        warnings = self.imported.warnings if self.imported else []
        return [text for text in warnings if text.removesuffix(" Left empty.") not in shown]


def preview_of(path: Path, choices: Choices, store: Path, snapshot: Snapshot) -> Preview:
    preview, reading = Preview(), choices.reading()
    try:
        is_study = check_self_contained(path, snapshot.study.settings.rules)
    except RcmError as error:
        return Preview(faults=error.faults)
    try:
        preview.imported = import_files(
            [path], store, "", kind=choices.kind or None, reading=reading, dry_run=True
        )
    except RcmError as error:
        preview.faults = error.faults
    if not is_study:
        with suppress(InputError):  # the import has said why it is no table
            grids = {grid.name: grid for grid in read_grids(path, [])}
            sheets = {name.removeprefix(f"{path}, sheet '")[:-1]: grids[name] for name in grids}
            preview.is_table = True
            preview.sheets = list(sheets) if len(grids) > 1 else []
            chosen = sheets.get(choices.sheet) or next(iter(grids.values()), Grid("", []))
            tables = reading.tables or unread_tables(chosen, choices, snapshot.knowledge)
            preview.tables = [
                shown_table(table, grids.get(table.where, chosen), choices)
                for table in tables[:_MOST_TABLES]
            ]
    return preview


def check_self_contained(path: Path, rules: str) -> bool:
    """Refuse a study that would have the server read another file. True if it is a whole study."""
    at_hand = rules if rules in pack_names(Knowledge()) else Settings().rules
    if workbook := read_own_workbook(path, at_hand):  # so the pack that it names is not opened
        _check_pack(path, workbook.study.settings.rules)
    elif is_yaml(path):
        data = Document.parse(read_text(path, []), str(path)).data
        given = data if isinstance(data, dict) else {}
        mend = "Take that line out, and upload the table by itself."
        refuse(
            Fault(str(path), f"It takes its {name} from another file, {quoted(table)}.", mend)
            for name in SECTIONS
            if isinstance(table := given.get(name), str) and table
        )
        _check_pack(path, str(given.get("rules") or ""))
    return bool(workbook) or is_yaml(path)


def _check_pack(path: Path, rules: str) -> None:
    if re.search(r"[/\\:]", rules):
        problem = f"It takes its rules from another file, {quoted(rules)}."
        raise InputError(Fault(str(path), problem, "Take that out; the study keeps its own rules."))


def unread_tables(grid: Grid, choices: Choices, knowledge: Knowledge) -> list[TableRead]:
    """A table that could not be read, under its fullest row, so that the user can map it."""
    counts = [sum(map(bool, row)) for row in grid.rows[:SEARCHED_ROWS]]
    if not any(counts):
        return []
    kind = next((one for one in TABLES.values() if one.name == choices.kind), TABLES["modes"])
    row = counts.index(max(counts)) + 1
    meanings = list(load_headers(knowledge, kind.headers).columns)
    return [TableRead(grid.name, kind.headers, row, 0, [], meanings)]


def shown_table(table: TableRead, grid: Grid, choices: Choices) -> TableShown:
    read, told = {column.letter: column for column in table.columns}, dict(choices.mapping)
    top, *rows = grid.rows[table.header_row - 1 :][: _SAMPLED_ROWS + 1] or [[]]
    headers = [" ".join(cell.split()) for cell in top]
    headers += [""] * (max(map(len, rows), default=0) - len(headers))
    uses = Counter(header.casefold() for header in headers)
    columns = []
    for at, header in enumerate(headers[:_MOST_COLUMNS]):
        letter = column_letters(at)
        known = read.get(letter)
        is_plain = header and uses[header.casefold()] == 1 and (not known or known.header == header)
        key = header if is_plain else f"column {letter}"
        cells = dict.fromkeys(row[at] for row in rows if at < len(row) and row[at].strip())
        meaning = told.get(key) or (known.meaning if known else None) or IGNORE
        if header or cells:
            title = known.header if known else header
            columns.append(ColumnShown(key, letter, title, meaning, list(islice(cells, _SAMPLES))))
    return TableShown(table, columns)
