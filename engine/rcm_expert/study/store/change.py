"""One change to a store: edits that are saved and logged together, or not at all."""

import sqlite3
from dataclasses import replace
from pathlib import PurePosixPath
from typing import Any

from rcm_expert.basics.faults import Fault, InputError, quoted, refuse
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.inference.pack import Pack
from rcm_expert.study.model import Record, Settings
from rcm_expert.study.references import REFERENCES
from rcm_expert.study.store import rows
from rcm_expert.study.store.log import Edit, Entry, append_edits, append_entry, read_entries
from rcm_expert.study.store.rows import FILES, SETTINGS, Data, Row, name_of

_KEEP_APPROVAL = {  # a decision rests on none of these
    *("approval", "answer_notes", "parked", "review_date", "extra", "failure_codes", "keywords"),
    *("action_cost", "action_hours", "bcr", "satisfaction", "effort"),
}
_LOOP = """
    WITH RECURSIVE above (id) AS (
        SELECT target FROM links WHERE section = :section AND id = :id AND field = :field
        UNION SELECT target FROM above CROSS JOIN links
            ON section = :section AND links.id = above.id AND field = :field)
    SELECT 1 FROM above WHERE id = :id"""
_DANGLING = """
    SELECT section, id, target_section, target FROM links WHERE NOT EXISTS
        (SELECT 1 FROM records r WHERE r.section = target_section AND r.id = target)"""


class ConflictError(InputError):
    """Somebody else changed the same record first."""


def no_such_record(section: str, id: str) -> InputError:
    return InputError(Fault("", f"There is no {name_of(section, id)}.", "Check the id."))


def files_in_force(knowledge: Knowledge, pack: Pack) -> dict[str, str]:
    """The text of all that a study is decided with."""
    return knowledge.snapshot() | dict(pack.files)


def stored_name(pack: Pack) -> str:
    """The name under which a pack is found among those copies."""
    return PurePosixPath(next(iter(pack.files))).stem


class Change:
    """Made by `Store.change`. A record's version is the `id` of the last change that wrote it."""

    def __init__(self, db: sqlite3.Connection, entry: Entry) -> None:
        self._db = db
        self._edits: dict[tuple[str, str], Edit] = {}
        self._versions_found: dict[tuple[str, str], int] = {}
        self.id = entry.id
        append_entry(db, entry)

    @property
    def edits(self) -> list[Edit]:
        """What has changed so far: one edit a record."""
        return [edit for edit in self._edits.values() if edit.before != edit.after]

    def get(self, section: str, id: str) -> Any:
        """The record as this change has left it so far, or `None` if it is not there."""
        row = rows.read_row(self._db, section, id)
        return None if row is None else rows.as_record(section, row.data)

    def save(self, section: str, record: Record, version: int | None = None) -> None:
        """Insert or update. `version` is the one that was read, or 0 if the record must be new."""
        row = self._current(section, record.id, version)
        data = rows.checked_data(section, record)
        if row and loses_approval(row.data, data):
            del data["approval"]
        self._write(section, record.id, row, data)

    def delete(self, section: str, id: str, version: int | None = None) -> None:
        """The change is refused at its end if anything still refers to the record."""
        row = self._current(section, id, version)
        if row is None:
            raise no_such_record(section, id)
        self._write(section, id, row, None)

    def settings(self, settings: Settings, version: int | None = None) -> None:
        row = self._current(SETTINGS, "", version)
        if row and settings.rules != rows.as_record(SETTINGS, row.data).rules:
            problem = "The pack is not changed with the other settings."
            raise InputError(Fault("rules", problem, "Use `rcm rules adopt`."))
        self._write(SETTINGS, "", row, rows.checked_data(SETTINGS, settings))

    def adopt(self, knowledge: Knowledge, pack: Pack) -> None:
        """Decide with this pack and these files from now on."""
        files = files_in_force(knowledge, pack)
        for name in rows.read_files(self._db) | files:
            data = {"text": files[name]} if name in files else None
            self._write(FILES, name, self._current(FILES, name), data)
        row = self._current(SETTINGS, "")
        settings = rows.as_record(SETTINGS, row.data if row else {})
        settings.rules = stored_name(pack)
        self._write(SETTINGS, "", row, rows.as_data(SETTINGS, settings))

    def revert(self, edit: Edit) -> None:
        """Put a record back as it was, provided that it still is as the edit left it."""
        row = self._current(edit.section, edit.id)
        if (row.data if row else None) != edit.after:
            raise self._conflict(edit.section, edit.id, "Undo the later change first.")
        if edit.before is not None and edit.section != FILES:
            rows.as_record(edit.section, edit.before)
        self._write(edit.section, edit.id, row, edit.before, edit.position)

    def commit(self) -> None:
        """Called by the store. A change that changed nothing leaves no trace."""
        if not (edits := self.edits):
            self._db.rollback()
            self.id -= 1
            return
        refuse(self._loops(edits))
        append_edits(self._db, self.id, edits)
        try:
            self._db.execute("COMMIT")
        except sqlite3.IntegrityError:
            refuse(_dangling(*link) for link in self._db.execute(_DANGLING).fetchall())
            raise

    def _current(self, section: str, id: str, version: int | None = None) -> Row | None:
        row = rows.read_row(self._db, section, id)
        found = self._versions_found.setdefault((section, id), row.version if row else 0)
        if version is not None and version not in (found, row.version if row else 0):
            mend = "Look at it again, then redo your edit." if version else "Choose another id."
            raise self._conflict(section, id, mend)
        return row

    def _conflict(self, section: str, id: str, mend: str) -> ConflictError:
        problem = f"The {name_of(section, id)} is already there."
        for last in read_entries(self._db, section=section, id=id)[-1:]:
            problem = (
                f"{quoted(last.who)} {last.edits[0].kind} the {name_of(section, id)} in the "
                f"meantime (change {last.id}). Nothing was saved."
            )
        return ConflictError(Fault("", problem, mend, kind="conflict"))

    def _write(
        self, section: str, id: str, row: Row | None, data: Data | None, place: int | None = None
    ) -> None:
        before = row.data if row else None
        if data == before:
            return
        if place is None:
            place = row.position if row else self._last_position(section) + 1
        if data is None:
            self._db.execute("DELETE FROM records WHERE section = ? AND id = ?", (section, id))
        else:
            rows.write_row(self._db, section, id, Row(place, self.id, data))
        edit = Edit(section=section, id=id, position=place, before=before, after=data)
        earlier = self._edits.get((section, id))
        self._edits[section, id] = replace(earlier, after=data) if earlier else edit

    def _last_position(self, section: str) -> int:
        query = "SELECT max(position) FROM records WHERE section = ?"
        return self._db.execute(query, (section,)).fetchone()[0] or 0

    def _loops(self, edits: list[Edit]) -> list[Fault]:
        return [
            Fault("", f"The {name_of(section, e.id)} lies inside itself.", f"Correct its {field}.")
            for section, field, target in REFERENCES
            if section == target
            for e in edits
            if e.section == section
            and self._db.execute(_LOOP, {"section": section, "id": e.id, "field": field}).fetchall()
        ]


def loses_approval(before: Data, after: Data) -> bool:
    if "approval" not in after or after["approval"] != before.get("approval"):
        return False
    return any(before.get(key) != after.get(key) for key in {*before, *after} - _KEEP_APPROVAL)


def _dangling(section: str, id: str, target_section: str, target: str) -> Fault:
    needed = name_of(target_section, target)
    problem = f"The {name_of(section, id)} refers to the {needed}, which would not be there."
    return Fault("", problem, "Change or delete what refers to it first.")
