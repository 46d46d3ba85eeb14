"""The store's tables, and the steps that bring an older store up to date.

Every record is a row of JSON, so a new field or section needs no step here. A released step is
never edited: add another.
"""

import sqlite3

APPLICATION_ID = int.from_bytes(b"RCMx")

_FORMAT_1 = (
    """CREATE TABLE changes (
        id INTEGER PRIMARY KEY, at TEXT NOT NULL, who TEXT NOT NULL, why TEXT NOT NULL,
        undoes INTEGER REFERENCES changes)""",
    """CREATE TABLE edits (
        change INTEGER NOT NULL REFERENCES changes, section TEXT NOT NULL, id TEXT NOT NULL,
        position INTEGER NOT NULL, before TEXT, after TEXT)""",
    "CREATE INDEX edits_by_change ON edits (change)",
    "CREATE INDEX edits_by_record ON edits (id, section)",
    """CREATE TABLE records (
        section TEXT NOT NULL, id TEXT NOT NULL, position INTEGER NOT NULL,
        version INTEGER NOT NULL REFERENCES changes, data TEXT NOT NULL,
        PRIMARY KEY (section, id))""",
    "CREATE INDEX records_in_order ON records (section, position)",
    """CREATE TABLE links (
        section TEXT NOT NULL, id TEXT NOT NULL, field TEXT NOT NULL,
        target_section TEXT NOT NULL, target TEXT NOT NULL,
        PRIMARY KEY (section, id, field, target_section, target),
        FOREIGN KEY (section, id) REFERENCES records ON DELETE CASCADE,
        FOREIGN KEY (target_section, target) REFERENCES records DEFERRABLE INITIALLY DEFERRED
    ) WITHOUT ROWID""",
    "CREATE INDEX links_by_target ON links (target_section, target)",
    *(
        f"CREATE TRIGGER {table}_never_{verb} BEFORE {verb} ON {table} "
        "BEGIN SELECT RAISE(ABORT, 'the log is append-only'); END"
        for table in ("changes", "edits")
        for verb in ("update", "delete")
    ),
    f"PRAGMA application_id = {APPLICATION_ID}",
)
MIGRATIONS: list[tuple[str, ...]] = [_FORMAT_1]
"""A store's format version is the number of these steps that it has taken."""


def format_version(db: sqlite3.Connection) -> int:
    return int(db.execute("PRAGMA user_version").fetchone()[0])


def migrate(db: sqlite3.Connection) -> None:
    """Take all of the missing steps, or none."""
    db.execute("BEGIN IMMEDIATE")
    with db:
        for version in range(format_version(db), len(MIGRATIONS)):
            for statement in MIGRATIONS[version]:
                db.execute(statement)
            db.execute(f"PRAGMA user_version = {version + 1}")
