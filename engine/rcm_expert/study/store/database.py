"""Connecting to a store's file, and SQLite's errors in plain words.

Only SQLite opens the file: on POSIX, closing any other handle to it would drop the locks of every
connection in the process.
"""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from rcm_expert.basics.faults import Fault, InputError
from rcm_expert.basics.files import missing_file
from rcm_expert.study.store import schema

WAIT_SECONDS = 10.0  # for another writer to finish

_FOREIGN = ("This is not a study store.", "Make one with `rcm new` or `rcm import`.")
_DAMAGED = ("The store is damaged, and was left as it is.", "Go back to a backup copy.")
_TROUBLES = {
    "NOTADB": _FOREIGN,
    "CORRUPT": _DAMAGED,
    "BUSY": ("Another program has the store locked. Nothing was changed.", "Try again shortly."),
    "FULL": ("The disk is full. Nothing was changed.", "Make room and try again."),
    "IOERR": ("The disk failed to read or write the store.", "Check that it works and has room."),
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
        code = getattr(error, "sqlite_errorname", "SQLITE_CORRUPT").split("_")[1]
        other = (f"The store cannot be used ({error}).", _DAMAGED[1])
        raise InputError(Fault(str(path), *_TROUBLES.get(code, other))) from None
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
    if not os.path.lexists(path):
        raise missing_file(path)
    if not path.is_file():
        raise InputError(Fault(str(path), *_FOREIGN))
    with explained(path):
        db = connect(path, "mode=ro&immutable=1" if _is_sealed(path) else "mode=rw")
        try:
            _check_format(db, path)
            db.execute("PRAGMA synchronous = FULL")
            if schema.format_version(db) < len(schema.MIGRATIONS):
                schema.migrate(db)
        except BaseException:
            db.close()
            raise
    return db


def _is_sealed(path: Path) -> bool:
    """Whether it can only be read, and nobody has it open. No journal can be made for it then."""
    writable = all(os.access(place, os.W_OK) for place in (path, path.resolve().parent))
    return not writable and not journal_of(path).exists()


def _check_format(db: sqlite3.Connection, path: Path) -> None:
    if db.execute("PRAGMA application_id").fetchone()[0] != schema.APPLICATION_ID:
        raise InputError(Fault(str(path), *_FOREIGN))
    version, newest = schema.format_version(db), len(schema.MIGRATIONS)
    if version > newest:
        problem = f"It has format {version}, and this release reads up to format {newest}."
        raise InputError(Fault(str(path), problem, "Open it with a newer release."))
