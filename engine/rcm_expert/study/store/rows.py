"""Records as plain data, and that data as rows of the store. All of it follows from the model."""

import json
import sqlite3
from collections.abc import Iterator
from dataclasses import MISSING, fields
from functools import cache
from typing import Any, NamedTuple, get_args, get_type_hints

from pydantic import ValidationError

from rcm_expert.basics.documents import adapter_for
from rcm_expert.basics.faults import Fault, InputError, quoted
from rcm_expert.basics.fields import explain
from rcm_expert.study.model import Settings, Study
from rcm_expert.study.references import REFERENCES, SECTIONS

Data = dict[str, Any]

SETTINGS = "settings"  # a section of one row, whose id is empty
FILES = "files"  # the copies of packs and knowledge: a row for each, with its `text`


class Row(NamedTuple):
    position: int
    version: int
    data: Data


@cache
def record_type(section: str) -> Any:
    return Settings if section == SETTINGS else get_args(get_type_hints(Study)[section])[0]


def defaults_of(section: str) -> Data:
    """What the fields that a row leaves out stand for."""
    known = fields(record_type(section)) if section in (SETTINGS, *SECTIONS) else ()
    return {field.name: field.default for field in known if field.default is not MISSING}


def name_of(section: str, id: str) -> str:
    """A row as messages name it."""
    noun = "file" if section == FILES else SECTIONS.get(section, section)
    return f"{noun} {quoted(id)}" if id else noun


def as_data(section: str, record: object) -> Data:
    """The fields that differ from their defaults, as JSON holds them."""
    adapter = adapter_for(record_type(section))
    data: Data = adapter.dump_python(record, mode="json", exclude_defaults=True, warnings=False)
    return data


def as_record(section: str, data: Data) -> Any:
    try:
        return adapter_for(record_type(section)).validate_python(data)
    except ValidationError as error:
        where = name_of(section, str(data.get("id", "")))
        problems = (f"{'.'.join(map(str, e['loc'][:1]))}: {explain(e)}" for e in error.errors())
        raise InputError(*(Fault(where, problem) for problem in problems)) from None


def checked_data(section: str, record: object) -> Data:
    """`as_data`, refused unless it can be read back."""
    data = as_data(section, as_record(section, as_data(section, record)))
    if section != SETTINGS and not data["id"].strip():
        raise InputError(Fault("", f"This {SECTIONS[section]} has no id.", "Give it one."))
    return data


def as_text(data: Data | None) -> str | None:
    return None if data is None else json.dumps(data, ensure_ascii=False, separators=(",", ":"))


def read_row(db: sqlite3.Connection, section: str, id: str) -> Row | None:
    query = "SELECT position, version, data FROM records WHERE section = ? AND id = ?"
    found = db.execute(query, (section, id)).fetchone()
    return Row(found[0], found[1], json.loads(found[2])) if found else None


def read_files(db: sqlite3.Connection) -> dict[str, str]:
    rows = db.execute("SELECT id, data FROM records WHERE section = ? ORDER BY id", (FILES,))
    return {name: json.loads(data)["text"] for name, data in rows}


def write_row(db: sqlite3.Connection, section: str, id: str, row: Row) -> None:
    """Insert or update the row, and the links that hold its references to foreign keys."""
    db.execute(
        "INSERT INTO records VALUES (?, ?, ?, ?, ?) ON CONFLICT (section, id) "
        "DO UPDATE SET version = excluded.version, data = excluded.data",
        (section, id, row.position, row.version, as_text(row.data)),
    )
    db.execute("DELETE FROM links WHERE section = ? AND id = ?", (section, id))
    links = _links(section, id, row.data)
    db.executemany("INSERT OR IGNORE INTO links VALUES (?, ?, ?, ?, ?)", links)


def _links(section: str, id: str, data: Data) -> Iterator[tuple[str, ...]]:
    for source, field, target_section in REFERENCES:
        if source == section and (value := data.get(field)):
            for target in [value] if isinstance(value, str) else value:
                yield section, id, field, target_section, target
