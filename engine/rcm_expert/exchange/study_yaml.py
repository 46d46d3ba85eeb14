"""Reading a study from YAML: its settings, then a list or a table's path for each section."""

import dataclasses
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from pydantic import Json

from rcm_expert.basics import limits
from rcm_expert.basics.documents import Document
from rcm_expert.basics.faults import Fault, InputError, did_you_mean, quoted, refuse
from rcm_expert.basics.fields import fields_of
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.basics.values import is_unknown
from rcm_expert.basics.yaml_text import Location
from rcm_expert.exchange.study_tables import TABLES, read_section
from rcm_expert.exchange.tables.reading import Reading
from rcm_expert.inference.pack import Fact
from rcm_expert.study.model import Answer, Answerable, Record, Settings, Study
from rcm_expert.study.references import SECTIONS
from rcm_expert.study.store.log import Entry
from rcm_expert.study.store.rows import record_type

FORMAT = 1
OTHER_ANSWERS = "other_answers"  # as JSON, since no question at hand gives them a type
_TYPED_ANSWERS: Any = Json[dict[str, Answer]]
_SETTINGS = [field.name for field in dataclasses.fields(Settings)]


def read_settings(document: Document) -> Settings:
    """The settings alone. They name the pack that the answers are read against."""
    _check_top_level(document)
    given = {key: value for key, value in _filled(document.data).items() if key in _SETTINGS}
    return Document(document.name, given, document.lines).validate(Settings)


def read_study(
    document: Document,
    folder: Path,
    knowledge: Knowledge,
    warnings: list[str],
    questions: Mapping[str, Fact],
    reading: Reading,
) -> Study:
    """The whole study. The tables that it names are looked for in `folder`."""
    study = Study(settings=read_settings(document))
    refuse(_past_limits(document))
    warnings += unused_options(document.name, reading)
    reader = _RecordReader(document, questions, reading)
    for section in SECTIONS:
        content = document.data.get(section) or []
        try:
            if isinstance(content, list):
                getattr(study, section).extend(reader.records(section, record_type(section)))
            elif isinstance(content, str) and section in TABLES:
                path, its_own = table_path(folder, content), reading.of_another_file()
                table = read_section(section, path, knowledge, warnings, questions, its_own)
                for name in SECTIONS:
                    getattr(study, name).extend(getattr(table, name))
            else:
                mend = "Start each entry with a dash."
                raise InputError(document.fault((section,), f"{section} must be a list.", mend))
        except InputError as error:
            reader.faults += error.faults
    refuse(reader.faults)
    return study


def unused_options(name: str, reading: Reading) -> list[str]:
    """A warning for --sheet and for --map, which mean nothing for a whole study."""
    return [
        f"{name}: {option} was not used. It is for a table that is given by itself, "
        "not for a study or the tables that it names."
        for option, given in (("--sheet", reading.sheet), ("--map", reading.mapping))
        if given
    ]


def _past_limits(document: Document) -> Iterator[Fault]:
    for section, most in limits.RECORDS.items():
        entries = document.data.get(section)
        if isinstance(entries, list) and len(entries) > most:
            problem = f"It has {len(entries):,} {section}, more than the limit of {most:,}."
            yield document.fault((section,), problem, "Split the study, or take some out.")


def table_path(folder: Path, name: str) -> Path:
    """A table that a study names, with either kind of slash."""
    return folder / name.replace("\\", "/")


def read_copies(document: Document) -> dict[str, str]:
    """The packs and knowledge that an exported study carries, by name."""
    return document.validate(dict[str, str], ("files",)) if document.data.get("files") else {}


def read_history(document: Document) -> list[Entry]:
    """The log that an exported study carries."""
    entries = document.validate(list[Entry], ("history",)) if document.data.get("history") else []
    refuse(
        document.fault(("history", index), "The history is out of order.", "Export it again.")
        for index, entry in enumerate(entries)
        if entry.id != index + 1 or not 0 <= (entry.undoes or 0) < entry.id
    )
    return entries


def _check_top_level(document: Document) -> None:
    data = document.data
    if not isinstance(data, dict):
        problem = "This is not a study."
        raise InputError(document.fault((), problem, "Start it with `format: 1`, then `modes:`."))
    if "goals" in data and "facts" in data:
        problem = "This is a rule pack, not a study."
        raise InputError(document.fault((), problem, "Give it with --rules."))
    if data.get("format", str(FORMAT)) != str(FORMAT):
        problem = f"It has format {quoted(data['format'])}, and this release reads format {FORMAT}."
        raise InputError(document.fault(("format",), problem, "Open it with a newer release."))
    known = ["format", *_SETTINGS, *SECTIONS, "history", "files"]
    refuse(
        document.fault((key,), f"{quoted(key)} is not a key here.", did_you_mean(key, known))
        for key in data
        if key not in known
    )


def _required(kind: Any) -> list[str]:
    return [name for name, field in fields_of(kind).items() if field.required]


def _filled(entry: Mapping[str, Any]) -> dict[str, Any]:
    """Without the keys that were left blank."""
    return {key: value for key, value in entry.items() if value not in (None, "")}


class _RecordReader:
    """Reads the entries of each list, and gathers the faults of them all."""

    def __init__(self, document: Document, questions: Mapping[str, Fact], reading: Reading) -> None:
        self.document = document
        self.reading = reading
        self.questions = questions
        self.faults: list[Fault] = []

    def records(self, section: str, kind: type[Record]) -> list[Record]:
        keys = [field.name for field in dataclasses.fields(kind) if field.name != "where"]
        keys += [OTHER_ANSWERS] if issubclass(kind, Answerable) else []
        records = []
        for index, entry in enumerate(self.document.data.get(section) or []):
            try:
                records.append(self.record((section, index), entry, kind, keys))
            except InputError as error:
                self.faults += error.faults
        return records

    def record(self, at: Location, entry: Any, kind: type[Record], keys: list[str]) -> Record:
        if not isinstance(entry, dict):
            mend = "Write it as `name: value` pairs, starting with its id."
            raise InputError(self.document.fault(at, "This entry is not a record.", mend))
        questions = self.questions if issubclass(kind, Answerable) else {}
        for key in entry:
            if key not in keys and key not in questions:
                mend = did_you_mean(key, [*keys, *questions])
                problem = f"{quoted(key)} is not a key here."
                self.faults.append(self.document.fault((*at, key), problem, mend))
        fields = {key: value for key, value in _filled(entry).items() if key in keys}
        fields |= {key: "" for key in _required(kind) if entry.get(key) == ""}
        typed = self.other_answers(at, fields.pop(OTHER_ANSWERS, None))
        answers = self.answers(at, {k: v for k, v in entry.items() if k not in keys}, questions)
        data = {at[0]: {at[1]: fields}}
        record = Document(self.document.name, data, self.document.lines).validate(kind, at)
        record.where = self.document.where(at)
        if isinstance(record, Answerable):  # `answers:` can also hold those of packs not at hand
            others = {k: v for k, v in record.answers.items() if k not in questions}
            record.answers = typed | others | self.answers(at, record.answers, questions) | answers
        return record

    def other_answers(self, at: Location, text: object) -> dict[str, Answer]:
        if text is None:
            return {}
        document = Document(self.document.name, {at[0]: {at[1]: text}}, self.document.lines)
        answers: dict[str, Answer] = document.validate(_TYPED_ANSWERS, at)
        return answers

    def answers(
        self, at: Location, given: Mapping[str, Any], questions: Mapping[str, Fact]
    ) -> dict[str, Answer]:
        answers = {}
        for name, value in given.items():
            if name in questions:
                try:
                    if isinstance(value, list | dict):
                        raise ValueError("An answer is one value, not a list or pairs.")
                    if not is_unknown(value):
                        answers[name] = questions[name].parse(value)
                    elif value:
                        self.reading.unanswered.add((self.document.where(at), name))
                except ValueError as error:
                    self.faults.append(self.document.fault((*at, name), f"{name}: {error}"))
        return answers
