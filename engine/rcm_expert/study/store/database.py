"""Connecting to a store's file, and SQLite's errors in plain words.

Only SQLite opens the file: on POSIX, closing any other handle to it would drop the locks of every
connection in the process.
"""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from rcm_expert.basics.faults import Fault, InputError
from rcm_expert.basics.files import missing_file, note_input
from rcm_expert.study.store import schema

WAIT_SECONDS = 10.0  # for another writer to finish

_FOREIGN = (
    "This is not a study store.",
    "If it was one, go back to a backup copy. To make one, use `rcm new` or `rcm import`.",
)
_EMPTY = ("This file is empty, so it is not a study store.", _FOREIGN[1])
_DAMAGED = ("The store is damaged, and was left as it is.", "Go back to a backup copy.")
_TROUBLES = {
    "CORRUPT": _DAMAGED,
    "BUSY": ("Another program has the store locked. Nothing was changed.", "Try again shortly."),
    "FULL": ("The disk is full. Nothing was changed.", "Make room and try again."),
    "IOERR": (
        "The disk is full or has failed. What was saved before is kept.",
        "Make room, check the disk, and try again.",
    ),
    "READONLY": (
        "The store or its folder is read-only. Nothing was changed.",
        "Copy it to a folder where you may write.",
    ),
    "CANTOPEN": ("The store cannot be opened.", "Check who may use the file and its folder."),
}


def is_store(path: Path) -> bool:
    return path.suffix.casefold() == ".rcm"


def journal_of(path: Path) -> Path:
    """The file that holds the latest changes while a store is open, or after a kill."""
    real = path.resolve()
    return real.with_name(f"{real.name}-wal")


def how_to_store(path: Path) -> str:
    """The advice for a workbook, a table or a YAML study that is given in place of a store."""
    store = path.with_suffix(".rcm")
    command = f'`rcm import "{path}" --into "{store}"`'
    if os.path.lexists(store):
        return f"Give {store} in its place. To bring this file into that store, use {command}."
    return f"Import it into a store with {command}, and give that."


def _foreign(path: Path) -> InputError:
    mend = how_to_store(path) if path.is_file() and not is_store(path) else _FOREIGN[1]
    return InputError(Fault(str(path), _FOREIGN[0], mend))


def damaged(path: Path) -> InputError:
    return InputError(Fault(str(path), *_DAMAGED))


@contextmanager
def explained(path: Path) -> Iterator[None]:
    """Turn what SQLite raises into an `InputError`."""
    try:
        yield
    except sqlite3.ProgrammingError:
        raise
    except sqlite3.DatabaseError as error:
        if _code(error) == "NOTADB":
            raise _foreign(path) from None
        other = (f"The store cannot be used ({error}).", _DAMAGED[1])
        raise InputError(Fault(str(path), *_TROUBLES.get(_code(error), other))) from None
    except UnicodeDecodeError:
        raise damaged(path) from None
    except UnicodeError:
        problem = "Some of the text is not valid Unicode. Nothing was changed."
        raise InputError(Fault(str(path), problem, "Type it again.")) from None


def connect(path: Path, options: str) -> sqlite3.Connection:
    uri = f"{path.resolve().as_uri()}?{options}"
    db = sqlite3.connect(uri, uri=True, timeout=WAIT_SECONDS, isolation_level=None)
    db.execute("PRAGMA foreign_keys = ON")
    return db


def open_database(path: Path) -> sqlite3.Connection:
    """A connection to an existing store, which is brought up to this release's format."""
    _check_file(path)
    note_input(path)
    with explained(path):
        if not all(os.access(place, os.W_OK) for place in (path, path.resolve().parent)):
            return _open_to_read(path)
        try:
            return _open(path, "mode=rw")
        except sqlite3.OperationalError as error:
            if _code(error) not in ("IOERR", "FULL", "CANTOPEN"):
                raise
        return _open(path, "mode=rw", alone=True)  # so that it can be rescued from a full disk


def check_pages(db: sqlite3.Connection, path: Path) -> None:
    if db.execute("PRAGMA quick_check(1)").fetchall() != [("ok",)]:
        raise damaged(path)


def _code(error: sqlite3.Error) -> str:
    return getattr(error, "sqlite_errorname", "SQLITE_CORRUPT").split("_")[1]


def _check_file(path: Path) -> None:
    """SQLite would take an empty file for a new database, and delete the journal beside it."""
    try:
        size = path.stat().st_size
    except (FileNotFoundError, NotADirectoryError):
        raise missing_file(path) from None
    except OSError:
        raise InputError(Fault(str(path), *_TROUBLES["CANTOPEN"])) from None
    if not (path.is_file() and size):
        raise InputError(Fault(str(path), *_EMPTY)) if path.is_file() else _foreign(path)


def _open_to_read(path: Path) -> sqlite3.Connection:
    """Nothing is made beside it. Only a store with a journal and an index can be in use."""
    journal = journal_of(path)
    if not journal.exists():
        return _open(path, "mode=ro&immutable=1")
    if journal.with_suffix(journal.suffix.replace("-wal", "-shm")).exists():
        return _open(path, "mode=ro")
    return _open(path, f"mode=ro&vfs={'win32' if os.name == 'nt' else 'unix'}-none", alone=True)


def _open(path: Path, options: str, alone: bool = False) -> sqlite3.Connection:
    """One that is `alone` needs no index file for the journal, and makes other programs wait."""
    db = connect(path, options)
    try:
        if alone:
            db.execute("PRAGMA locking_mode = EXCLUSIVE")
        _check_format(db, path)
        db.execute("PRAGMA synchronous = FULL")
        if schema.format_version(db) < len(schema.MIGRATIONS):
            if options != "mode=rw":
                db = _in_memory(db)
            schema.migrate(db)
            db.execute(f"PRAGMA query_only = {options != 'mode=rw'}")
    except BaseException:
        db.close()
        raise
    return db


def _in_memory(db: sqlite3.Connection) -> sqlite3.Connection:
    """A copy in its place, so that a read-only store of an older format can be read."""
    with closing(db):
        db.backup(copy := sqlite3.connect(":memory:", isolation_level=None))
    return copy


def _check_format(db: sqlite3.Connection, path: Path) -> None:
    if db.execute("PRAGMA application_id").fetchone()[0] != schema.APPLICATION_ID:
        raise _foreign(path)
    version, newest = schema.format_version(db), len(schema.MIGRATIONS)
    if version > newest:
        problem = f"It has format {version}, and this release reads up to format {newest}."
        raise InputError(Fault(str(path), problem, "Open it with a newer release."))
    if _is_cut_short(path, db.execute("PRAGMA page_size").fetchone()[0]):
        raise damaged(path)


def _is_cut_short(path: Path, page_size: int) -> bool:
    """SQLite fills half a last page with zeros. After a full disk, the journal has it whole."""
    journal = journal_of(path)
    return bool(path.stat().st_size % page_size) and not (
        journal.exists() and journal.stat().st_size
    )
