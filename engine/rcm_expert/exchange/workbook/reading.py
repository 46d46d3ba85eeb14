"""Reading back a workbook that the product wrote, with whatever people changed in it."""

import io
import json
import zipfile
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from python_calamine import CalamineError, CalamineWorkbook

from rcm_expert.basics import limits
from rcm_expert.basics.documents import adapter_for
from rcm_expert.basics.faults import Fault, InputError, did_you_mean, listed, quoted, refuse
from rcm_expert.basics.files import read_bytes
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.questions import known_questions
from rcm_expert.exchange.tables.grid import column_letters
from rcm_expert.exchange.tables.reading import Reading
from rcm_expert.exchange.tables.workbook import check_workbook
from rcm_expert.exchange.workbook.cells import text_of, value_of
from rcm_expert.exchange.workbook.layout import (
    CARRIED,
    FORMAT,
    Columns,
    Place,
    fingerprint,
    folded,
    title_of,
)
from rcm_expert.exchange.workbook.linking import complete
from rcm_expert.inference.loading import load_pack
from rcm_expert.inference.pack import Fact
from rcm_expert.study.model import Settings, Study
from rcm_expert.study.opened import OpenStudy
from rcm_expert.study.references import SECTIONS, reference_faults
from rcm_expert.study.store.copies import StoredKnowledge
from rcm_expert.study.store.log import Entry
from rcm_expert.study.store.rows import SETTINGS, Data, as_record

Rows = list[list[Any]]


@dataclass(slots=True)
class Carried:
    """What the hidden sheet holds."""

    format: int
    sheets: dict[str, str | None]  # by title, with the fingerprint of each worked-out one
    files: dict[str, str] = field(default_factory=dict)
    history: list[Entry] = field(default_factory=list)
    extra: list[str] = field(default_factory=list)  # the study's own further columns, as written


def read_own_workbook(
    path: Path, rules: str | None = None, reading: Reading | None = None
) -> OpenStudy | None:
    """The study in a workbook from `rcm export` or `rcm template`; `None` for any other file."""
    if not _is_ours(path):
        return None
    sheets, carried = _load(path)
    reader = _Reader(path, sheets, carried.extra, reading or Reading())
    reader.check_sheets(carried)
    study = Study(settings=reader.settings())
    knowledge = StoredKnowledge(copies=carried.files) if carried.files else Knowledge.for_site(path)
    pack = load_pack(rules or study.settings.rules, knowledge, None if rules else path)
    questions = known_questions(pack, knowledge)
    for section in SECTIONS:
        getattr(study, section).extend(reader.records(section, questions))
    refuse(reader.faults)
    complete(study, reader.warnings)
    refuse(reference_faults(study))
    return OpenStudy(study, pack, knowledge, reader.warnings, carried.history)


def _is_ours(path: Path) -> bool:
    try:
        if not path.is_file():  # a pipe can be read only once
            return False
        if path.suffix.casefold() == ".xls" and not zipfile.is_zipfile(path):
            content = read_bytes(path)
            return any(CARRIED.encode(way) in content for way in ("ascii", "utf-16-le"))
        with zipfile.ZipFile(path) as archive:
            if sum(part.file_size for part in archive.infolist()) > limits.UNPACKED_BYTES:
                return False
            index = "content.xml" if "content.xml" in archive.namelist() else "xl/workbook.xml"
            size = archive.getinfo(index).file_size
            return f'name="{CARRIED}"'.encode() in archive.open(index).read(size)
    except Exception:  # whatever is wrong with it, the table reader says so
        return False


def _load(path: Path) -> tuple[dict[str, Rows], Carried]:
    check_workbook(content := read_bytes(path), str(path))
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets: dict[str, Rows] = {
            title: book.get_sheet_by_name(title).to_python(skip_empty_area=False)
            for title in book.sheet_names
        }
        data = json.loads("".join(str(row[0])[1:-1] for row in sheets.pop(CARRIED)))
        if data["format"] != FORMAT:
            problem = f"It has format {quoted(data['format'])}, and this release reads {FORMAT}."
            raise InputError(Fault(str(path), problem, "Open it with a newer release."))
        return sheets, adapter_for(Carried).validate_python(data)
    except (CalamineError, ValueError, LookupError, TypeError):
        raise InputError(Fault(str(path), "It is damaged.", "Export it again.")) from None


class _Reader:
    """Reads each sheet, and gathers the faults of them all."""

    def __init__(
        self, path: Path, sheets: dict[str, Rows], extra: list[str], reading: Reading
    ) -> None:
        self.path = path
        self.sheets = sheets
        self.extra = set(extra)
        self.reading = reading
        self.faults: list[Fault] = []
        self.warnings: list[str] = []

    def where(self, title: str) -> str:
        return f"{self.path}, sheet {quoted(title)}"

    def check_sheets(self, carried: Carried) -> None:
        inputs = list(map(title_of, (SETTINGS, *SECTIONS)))
        mend = "Give it its name back. To leave it out, clear the rows under its headers."
        refuse(
            Fault(self.where(title), "This sheet is missing.", mend)
            for title in inputs
            if title in carried.sheets and title not in self.sheets
        )
        for title, rows in self.sheets.items():
            if title not in carried.sheets and title not in inputs:
                self.warnings.append(f"{self.where(title)}: This sheet was added, and is not read.")
            elif (written := carried.sheets.get(title)) and written != fingerprint(rows[1:]):
                self.warnings.append(
                    f"{self.where(title)}: This sheet is worked out, so the changes in it are "
                    "not read. Make them in the sheets with blue headers, such as FMECA."
                )

    def settings(self) -> Settings:
        title, columns = title_of(SETTINGS), Columns(SETTINGS, {})
        data: Data = {}
        for number, row in enumerate(self.sheets.get(title, [])[1:], 2):
            where = f"{self.where(title)}, row {number}"
            name, cell = (*row, "", "")[:2]
            place = columns.place_of(self.header(name, where))
            if not place or not text_of(cell):
                continue
            if place.field == "extra":
                mend = did_you_mean(text_of(name), columns.fields)
                self.faults.append(Fault(where, f"{quoted(name)} is not a setting.", mend))
            elif place.value_in(data) is not None:
                self.faults.append(Fault(where, f"{quoted(name)} is set twice.", "Keep one."))
            else:
                self.put(data, place, cell, columns, where)
        settings: Settings | None = self.record(SETTINGS, data, self.where(title))
        return settings or Settings()

    def records(self, section: str, questions: Mapping[str, Fact]) -> Iterator[Any]:
        title, columns = title_of(section), Columns(section, questions)
        rows = enumerate(self.sheets.get(title, []), 1)
        headers = next((row for _, row in rows if "id" in (folded(text_of(c)) for c in row)), None)
        if headers is None:
            if any(map(any, self.sheets.get(title, []))):
                self.faults.append(Fault(self.where(title), "It has no column Id.", "Put it back."))
            return
        places = self.places(headers, columns, self.where(title))
        blanks = {n: "" for n, one in columns.fields.items() if one.required and one.kind == "text"}
        for number, row in rows:
            data: Data = {}
            where, faults = f"{self.where(title)}, row {number}", len(self.faults)
            for place, cell in zip(places, row, strict=False):
                if place and cell != "":
                    self.put(data, place, cell, columns, where)
            is_sound = data and len(self.faults) == faults
            if is_sound and (record := self.record(section, blanks | data, where)):
                record.where = where
                yield record

    def places(self, headers: list[Any], columns: Columns, where: str) -> list[Place | None]:
        names = [
            self.header(cell, where) or f"Column {column_letters(index)}"
            for index, cell in enumerate(headers)
        ]
        places = list(map(columns.place_of, names))
        unknown = []
        for index, (name, place) in enumerate(zip(names, places, strict=True)):
            if place and place in places[:index]:
                problem = f"Two columns are headed {quoted(name)}."
                self.faults.append(Fault(where, problem, "Rename or remove one."))
            elif place and place.field == "extra" and place.key not in self.extra:
                unknown.append(quoted(name))
        if unknown:
            self.warnings.append(f"{where}: These added columns are kept: {listed(unknown)}.")
        return places

    def header(self, cell: object, where: str) -> str:
        try:
            return str(value_of(cell) or "")
        except ValueError as error:
            self.faults.append(Fault(where, str(error)))
            return ""

    def put(self, data: Data, place: Place, cell: object, columns: Columns, where: str) -> None:
        try:
            value = value_of(cell, columns.kind_of(place))
        except ValueError as error:
            self.faults.append(Fault(where, f"{columns.header_of(place)}: {error}"))
            return
        if value is not None and place.key is None:
            data[place.field] = value
        elif value is not None:
            data.setdefault(place.field, {})[place.key] = value
        elif place.field == "answers" and place.key and text_of(cell):
            self.reading.unanswered.add((where, place.key))

    def record(self, section: str, data: Data, where: str) -> Any:
        try:
            return as_record(section, data)
        except InputError as error:
            self.faults += [Fault(where, fault.problem, fault.mend) for fault in error.faults]
            return None
