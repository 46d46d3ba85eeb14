import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import replace
from datetime import date

import pytest

from rcm_expert.basics.faults import InputError
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.inference.loading import load_pack
from rcm_expert.study.model import Action, Approval, Asset, Expert, FailureMode, Settings, Study
from rcm_expert.study.store import database, schema
from rcm_expert.study.store.store import ConflictError, Store

APPROVAL = Approval(by="Manager", on=date(2026, 3, 1), basis="abc")
MODE = FailureMode(id="M1", asset="pump", failure_mode="Seizes", approval=APPROVAL)
STUDY = Study(
    assets=[Asset(id="pump", name="Pump", parent="plant"), Asset(id="plant", name="Plant")],
    modes=[MODE, FailureMode(id="M2", failure_mode="Leaks"), FailureMode(id="0", failure_mode="x")],
    actions=[Action(id="A", modes=("M1",))],
)
KNOWLEDGE = Knowledge()


@pytest.fixture
def path(tmp_path):
    path = tmp_path / "pump #1 100%.rcm"
    Store.create(path, STUDY, KNOWLEDGE, load_pack("ja1011", KNOWLEDGE), "Facilitator").close()
    return path


@pytest.fixture
def store(path):
    with Store.open(path) as store:
        yield store


def save(store, section, record, version=None):
    with store.change("Facilitator", "A test") as change:
        change.save(section, record, version)
    return change.id


def sql(path, statement):
    with closing(sqlite3.connect(path, isolation_level=None)) as db:
        return db.execute(statement).fetchall()


def test_a_change_is_saved_and_logged(store, path):
    assert store.load().study == STUDY
    assert save(store, "modes", replace(STUDY.modes[1], answers={"evident": False})) == 2
    assert store.get("modes", "M2")[1] == store.revision() == 2
    assert store.changed_since(1) == [("modes", "M2")]
    (entry,) = store.log("modes", "M2")
    assert (entry.who, entry.why) == ("Facilitator", "A test")
    assert entry.edits[0].differences() == {"answers.evident": (None, False)}
    assert sql(path, "PRAGMA journal_mode") == [("wal",)]
    for statement in ("DELETE FROM edits", "UPDATE changes SET who = ''"):
        with pytest.raises(sqlite3.IntegrityError, match="append-only"):
            sql(path, statement)


def test_saving_the_same_again_is_no_change(store):
    save(store, "modes", MODE)
    assert store.revision() == 1


@pytest.mark.parametrize("version", [0, 1])
def test_a_stale_version_is_a_conflict(store, version):
    save(store, "modes", replace(MODE, cause="Dirt"), 1)
    with pytest.raises(ConflictError, match="'Facilitator' changed the failure mode 'M1'"):
        save(store, "modes", replace(MODE, cause="Heat"), version)
    assert store.get("modes", "M1")[0].cause == "Dirt"


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (lambda c: c.delete("modes", "M1"), "action 'A' refers to the failure mode 'M1'"),
        (lambda c: c.delete("modes", "M9"), "no failure mode 'M9'"),
        (lambda c: c.save("modes", replace(MODE, asset="fan")), "the asset 'fan'"),
        (lambda c: c.save("modes", replace(MODE, severity=11)), "at most 10"),
        (lambda c: c.save("modes", replace(MODE, cause="\ud800")), "Unicode|text"),
        (lambda c: c.save("assets", Asset(id="plant", name="", parent="pump")), "inside itself"),
        (lambda c: c.settings(Settings(rules="other")), "rules adopt"),
    ],
)
def test_a_bad_edit_takes_the_whole_change_with_it(store, edit, message):
    with pytest.raises(InputError, match=message), store.change("F", "") as change:
        change.save("experts", Expert(id="Expert 1"))
        edit(change)
    assert (store.load().study, store.revision()) == (STUDY, 1)


@pytest.mark.parametrize(
    ("fields", "holds"),
    [
        ({"answer_notes": {"evident": "Alarm"}, "review_date": date(2027, 1, 1)}, True),
        ({"task": "Look", "approval": replace(APPROVAL, basis="new")}, True),
        ({"answers": {"evident": True}}, False),
        ({"asset": None}, False),
    ],
)
def test_an_edit_withdraws_the_approval(store, fields, holds):
    save(store, "modes", replace(MODE, **fields))
    assert bool(store.get("modes", "M1")[0].approval) == holds
    assert store.log()[-1].edits[0].withdraws_approval != holds


def test_undo_goes_back_step_by_step(store):
    first = save(store, "modes", replace(MODE, cause="Dirt"))
    with store.change("F", "Tidy") as second:
        second.delete("modes", "M1")
        second.delete("actions", "A")
    with pytest.raises(ConflictError, match="Undo the later change first"):
        store.undo(first, "F")
    store.undo(second.id, "F")
    store.undo(first, "F")
    assert store.load().study == STUDY
    assert [entry.undoes for entry in store.log()] == [None, None, None, 3, 2]


def test_thirty_writers_lose_nothing(path, store):
    def vote(number):
        with Store.open(path) as own:
            save(own, "experts", Expert(id=f"Expert {number}"), 0)

    with ThreadPoolExecutor(30) as pool:
        list(pool.map(vote, range(30)))
    assert (len(store.load().study.experts), store.revision()) == (30, 31)


def test_a_sudden_end_keeps_only_what_was_acknowledged(path):
    script = """
import os, pathlib, sys
from rcm_expert.study.store.store import Store
store = Store.open(pathlib.Path(sys.argv[1]))
with store.change("F", "") as change:
    change.delete("modes", "M2")
with store.change("F", "") as change:
    change.delete("modes", "0")
    os._exit(0)
"""
    subprocess.run([sys.executable, "-c", script, path], check=True)
    with Store.open(path) as store:
        assert [mode.id for mode in store.load().study.modes] == ["M1", "0"]


def test_a_migration_is_whole_or_nothing(path, monkeypatch):
    released = schema.MIGRATIONS
    monkeypatch.setattr(schema, "MIGRATIONS", [*released, ("CREATE TABLE t (a)",), ("Broken",)])
    with pytest.raises(InputError):
        Store.open(path)
    assert sql(path, "PRAGMA user_version") == [(len(released),)]
    schema.MIGRATIONS.pop()
    Store.open(path).close()
    assert sql(path, "PRAGMA user_version") == [(len(released) + 1,)]


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda p: sql(p, "PRAGMA user_version = 99"), "format 99.*newer release"),
        (lambda p: sql(p, "PRAGMA application_id = 7"), "not a study store"),
        (lambda p: sql(p, "UPDATE records SET data = '{'"), "damaged"),
        (lambda p: sql(p, "UPDATE records SET section = 'x' WHERE id = '0'"), "newer release"),
        (lambda p: p.write_bytes(b""), "not a study store"),
        (lambda p: p.write_text("id,mode\n" * 99), "not a study store"),
        (lambda p: p.write_bytes(p.read_bytes()[:20000]), "damaged"),
    ],
)
def test_a_file_that_cannot_be_read_is_left_untouched(path, spoil, message):
    spoil(path)
    content = path.read_bytes()
    with pytest.raises(InputError, match=message), Store.open(path) as store:
        store.load()
    assert path.read_bytes() == content
    assert list(path.parent.iterdir()) == [path]


def test_a_locked_store_can_be_read(path, store, monkeypatch):
    monkeypatch.setattr(database, "WAIT_SECONDS", 0.01)
    with store.change("F", ""), Store.open(path) as other:
        assert other.load().study == STUDY
        with pytest.raises(InputError, match="locked"):
            save(other, "modes", MODE)


def test_a_full_disk_loses_nothing(store):
    store._db.execute("PRAGMA max_page_count = 1")
    with pytest.raises(InputError, match="disk is full"):
        save(store, "modes", replace(MODE, cause="x" * 100_000))
    assert store.load().study == STUDY


def test_a_read_only_folder_can_be_read(path, monkeypatch):
    monkeypatch.setattr(database.os, "access", lambda place, _: place != path.parent)
    with Store.open(path) as store:
        assert store.load().study == STUDY
        assert list(path.parent.iterdir()) == [path]
        with pytest.raises(InputError, match="read-only"):
            save(store, "modes", replace(MODE, cause="Dirt"))
