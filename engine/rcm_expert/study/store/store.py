"""A study that remembers: opening a `.rcm` file, reading it and changing it."""

import json
import os
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any, Self

from rcm_expert.basics.faults import Fault, InputError, quoted, refuse
from rcm_expert.basics.files import replacing
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.inference.loading import load_pack
from rcm_expert.inference.pack import Pack
from rcm_expert.study.model import Study
from rcm_expert.study.opened import OpenStudy
from rcm_expert.study.references import SECTIONS, reference_faults
from rcm_expert.study.store import database, rows, schema
from rcm_expert.study.store.change import (
    Change,
    ConflictError,
    files_in_force,
    no_such_record,
    stored_name,
)
from rcm_expert.study.store.copies import StoredKnowledge
from rcm_expert.study.store.database import explained, is_store
from rcm_expert.study.store.log import (
    Entry,
    append_entry,
    current_user,
    latest_change,
    next_entry,
    read_entries,
)
from rcm_expert.study.store.rows import FILES, SETTINGS, Data, Row

__all__ = ["Change", "ConflictError", "Store", "current_user", "is_store"]


class Store:
    """One connection to a store. Each thread opens its own."""

    def __init__(self, path: Path, db: sqlite3.Connection) -> None:
        self.path = path
        self._db = db

    @classmethod
    def create(
        cls,
        path: Path,
        study: Study,
        knowledge: Knowledge,
        pack: Pack,
        who: str,
        why: str = "Started the study",
        history: Sequence[Entry] = (),
    ) -> Self:
        """Make the whole file or none of it, and open it. Its log carries on from `history`."""
        check_new_path(path)
        refuse(reference_faults(study))
        with _new_file(path) as db:
            schema.migrate(db)
            db.execute("BEGIN")
            for entry in history:
                append_entry(db, entry)
            append_entry(db, start := next_entry(db, who, why))
            for section, id, position, data in _first_rows(study, knowledge, pack):
                rows.write_row(db, section, id, Row(position, start.id, data))
            db.execute("COMMIT")
        return cls.open(path)

    @classmethod
    def open(cls, path: Path) -> Self:
        return cls(path, database.open_database(path))

    def close(self) -> None:
        self._db.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def load(self, history: bool = False) -> OpenStudy:
        """The whole study at one moment, with the stored copies of its packs and knowledge."""
        study = Study()
        with self.one_moment() as db:
            database.check_pages(db, self.path)
            query = "SELECT section, data FROM records ORDER BY section, position, rowid"
            for section, text in db.execute(query).fetchall():
                if section == SETTINGS:
                    study.settings = self._record(section, json.loads(text))
                elif section != FILES:
                    record = self._record(section, json.loads(text))
                    getattr(study, section).append(record)
            try:
                knowledge = StoredKnowledge(copies=rows.read_files(db))
            except (KeyError, TypeError):
                raise database.damaged(self.path) from None
            entries = read_entries(db) if history else []
        pack = load_pack(study.settings.rules, knowledge)
        return OpenStudy(study, pack, knowledge, history=entries)

    def back_up(self, path: Path) -> int:
        """Copy the store at one moment to a new one, while others write. Gives its revision."""
        check_new_path(path)
        with self.one_moment() as db:
            self.load(history=True)  # a damaged store must not pass for a good copy
            with _new_file(path) as copy:
                db.backup(copy)
            return latest_change(db)

    def get(self, section: str, id: str) -> tuple[Any, int]:
        """A record and its version. The settings are `get("settings", "")`."""
        with self.one_moment() as db:
            row = rows.read_row(db, section, id)
        if row is None:
            raise no_such_record(section, id)
        return self._record(section, row.data), row.version

    def revision(self) -> int:
        """The id of the latest change."""
        with self.one_moment() as db:
            return latest_change(db)

    def changed_since(self, revision: int) -> list[tuple[str, str]]:
        """The section and id of all that was added, changed or deleted after `revision`."""
        with self.one_moment() as db:
            query = "SELECT section, id FROM edits WHERE change > ? ORDER BY change, rowid"
            return list(dict.fromkeys(db.execute(query, (revision,))))

    def log(self, section: str | None = None, id: str | None = None) -> list[Entry]:
        """The changes, oldest first: all of them, or those to one section or id."""
        with self.one_moment() as db:
            return read_entries(db, section=section, id=id)

    @contextmanager
    def change(self, who: str, why: str, undoes: int | None = None) -> Iterator[Change]:
        """One transaction, which is on the disk when the block ends. Other writers wait for it."""
        with explained(self.path):
            self._db.execute("BEGIN IMMEDIATE")
            try:
                change = Change(self._db, next_entry(self._db, who, why, undoes))
                yield change
                change.commit()
            finally:
                self._db.rollback()

    def undo(self, change_id: int, who: str) -> int:
        """Reverse a change by a new one, and give the new one's id."""
        with self.one_moment() as db:
            found = read_entries(db, change=change_id)
        if not found:
            raise InputError(Fault(str(self.path), f"There is no change {change_id} to undo."))
        with self.change(who, f"Undid change {change_id}: {found[0].why}", change_id) as change:
            for edit in reversed(found[0].edits):
                change.revert(edit)
        return change.id

    @contextmanager
    def one_moment(self) -> Iterator[sqlite3.Connection]:
        """A view that no other writer disturbs. Inside a change it shows that change's edits."""
        outermost = not self._db.in_transaction
        with explained(self.path):
            try:
                if outermost:
                    self._db.execute("BEGIN")
                yield self._db
            except json.JSONDecodeError:
                raise database.damaged(self.path) from None
            finally:
                if outermost:
                    self._db.rollback()

    def _record(self, section: str, data: Data) -> Any:
        if section in SECTIONS or section == SETTINGS:
            try:
                return rows.as_record(section, data)
            except InputError as error:
                what = str(error.faults[0])
        else:
            what = f"The section {quoted(section)} is unknown."
        mend = "Open it with a newer release, or if it is damaged go back to a backup copy."
        raise InputError(Fault(str(self.path), f"This release cannot read it. {what}", mend))


def check_new_path(path: Path) -> None:
    """Refuse a place where a new store would not be found again, or would destroy something."""
    if not is_store(path):
        raise InputError(Fault(str(path), "A store's name ends in .rcm.", "Add that ending."))
    if os.path.lexists(path):
        raise InputError(Fault(str(path), "This file already exists.", "Choose another name."))
    if os.path.lexists(journal := database.journal_of(path)):
        problem = "This holds the last changes to an earlier store of the same name."
        raise InputError(Fault(str(journal), problem, "Move it with that store, or delete it."))


@contextmanager
def _new_file(path: Path) -> Iterator[sqlite3.Connection]:
    """An empty database that becomes the store at `path` when the block has ended well."""
    with (
        replacing(path, must_be_new=True) as scratch,
        explained(path),
        closing(database.connect(scratch, "mode=rwc")) as db,
    ):
        db.execute("PRAGMA journal_mode = MEMORY")  # a scratch file is never recovered
        yield db
        db.execute("PRAGMA journal_mode = WAL").fetchall()


def _first_rows(
    study: Study, knowledge: Knowledge, pack: Pack
) -> Iterator[tuple[str, str, int, Data]]:
    settings = replace(study.settings, rules=stored_name(pack))
    yield SETTINGS, "", 1, rows.checked_data(SETTINGS, settings)
    for position, (name, text) in enumerate(files_in_force(knowledge, pack).items(), 1):
        yield FILES, name, position, {"text": text}
    for section in SECTIONS:
        for position, record in enumerate(getattr(study, section), 1):
            yield section, record.id, position, rows.checked_data(section, record)
