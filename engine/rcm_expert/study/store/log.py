"""The append-only log: who changed what, when and why."""

import getpass
import json
import sqlite3
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import UTC, datetime
from typing import Any

from pydantic import Json, with_config

from rcm_expert.basics.fields import STRICT
from rcm_expert.study.store.rows import Data, as_text


@with_config(STRICT)
@dataclass(frozen=True, slots=True, kw_only=True)
class Edit:
    """One record before and after a change. `None` means that it was not there."""

    section: str
    id: str
    position: int = 0  # its place in the section, to which an undo puts it back
    before: Json[Data] | None = None
    after: Json[Data] | None = None

    @property
    def kind(self) -> str:
        if self.before is None:
            return "added"
        return "deleted" if self.after is None else "changed"

    @property
    def withdraws_approval(self) -> bool:
        return "approval" in (self.before or {}) and "approval" not in (self.after or {})

    def differences(self) -> dict[str, tuple[Any, Any]]:
        """Each value that differs, before and after, by a name such as `answers.evident`."""
        before, after = _flat(self.before or {}), _flat(self.after or {})
        pairs = {name: (before.get(name), after.get(name)) for name in before | after}
        return {name: pair for name, pair in pairs.items() if pair[0] != pair[1]}


@with_config(STRICT)
@dataclass(frozen=True, slots=True, kw_only=True)
class Entry:
    """One change. `at` is in UTC, as ISO 8601 writes it."""

    id: int
    at: str
    who: str
    why: str
    undoes: int | None = None
    edits: list[Edit] = field(default_factory=list)


def current_user() -> str:
    """The name under which this person is logged in."""
    try:
        return getpass.getuser()
    except (ImportError, KeyError, OSError):
        return "unknown"


def latest_change(db: sqlite3.Connection) -> int:
    return int(db.execute("SELECT coalesce(max(id), 0) FROM changes").fetchone()[0])


def next_entry(db: sqlite3.Connection, who: str, why: str, undoes: int | None = None) -> Entry:
    now = datetime.now(UTC).isoformat(timespec="seconds")
    return Entry(id=latest_change(db) + 1, at=now, who=who, why=why, undoes=undoes)


def append_entry(db: sqlite3.Connection, entry: Entry) -> None:
    values = (entry.id, entry.at, entry.who, entry.why, entry.undoes)
    db.execute("INSERT INTO changes VALUES (?, ?, ?, ?, ?)", values)
    append_edits(db, entry.id, entry.edits)


def append_edits(db: sqlite3.Connection, change: int, edits: Iterable[Edit]) -> None:
    db.executemany(
        "INSERT INTO edits VALUES (?, ?, ?, ?, ?, ?)",
        ((change, e.section, e.id, e.position, as_text(e.before), as_text(e.after)) for e in edits),
    )


def read_entries(db: sqlite3.Connection, **wanted: str | int | None) -> list[Entry]:
    """The changes, oldest first, each with its edits whose columns have the `wanted` values."""
    given = {column: value for column, value in wanted.items() if value is not None}
    conditions = "".join(f" AND e.{column} = :{column}" for column in given)
    rows = db.execute(
        "SELECT c.id, at, who, why, undoes, section, e.id, position, before, after FROM changes c "
        f"{'' if given else 'LEFT'} JOIN edits e ON e.change = c.id{conditions} "
        "ORDER BY c.id, e.rowid",
        given,
    )
    entries: list[Entry] = []
    for change, at, who, why, undoes, section, id, position, *texts in rows:
        if not entries or entries[-1].id != change:
            entries.append(Entry(id=change, at=at, who=who, why=why, undoes=undoes))
        if section is not None:
            before, after = (json.loads(text or "null") for text in texts)
            edit = Edit(section=section, id=id, position=position, before=before, after=after)
            entries[-1].edits.append(edit)
    return entries


def _flat(data: Data) -> Data:
    flat: Data = {}
    for name, value in data.items():
        if isinstance(value, dict):
            flat |= {f"{name}.{key}": inner for key, inner in value.items()}
        else:
            flat[name] = value
    return flat
