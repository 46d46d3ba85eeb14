import shutil
import sqlite3
from contextlib import closing, contextmanager
from pathlib import Path

import pytest

from rcm_expert.basics.faults import InputError
from rcm_expert.study.model import Expert
from rcm_expert.study.store import database, schema
from rcm_expert.study.store.store import Store

IMPORT = "import more.csv --into s.rcm"
NO_ROOM, LITTLE_ROOM = 1000, 40_000  # SQLite's index file takes 32 kB
SPOILED = {
    "empty": (lambda good: b"", "This file is empty"),
    "half": (lambda good: good[: len(good) // 8192 * 4096], "damaged"),
    "a byte short": (lambda good: good[:-1], "damaged"),
    "written over": (lambda good: b"id,mode\n" * 999, "not a study store"),
    "zeros inside": (lambda good: good[:4096].ljust(len(good), b"\0"), "damaged"),
}


@pytest.fixture(autouse=True)
def more(write):
    write("more.csv", "id,failure_mode\n" + "".join(f"N{n},Leak {n}\n" for n in range(300)))


@contextmanager
def locked(path):
    with closing(sqlite3.connect(path, isolation_level=None)) as db:
        db.execute("BEGIN IMMEDIATE")
        yield


def add_expert(opened, name):
    with opened.change("Facilitator", "A test") as change:
        change.save("experts", Expert(id=name))


def as_after_a_kill(store, folder, endings=("", "-wal")):
    """A copy whose last change is in its journal alone."""
    folder.mkdir()
    with Store.open(store) as opened:
        add_expert(opened, "Last")
        for ending in endings:
            shutil.copy(f"{store}{ending}", folder)
    return folder / store.name


@pytest.mark.parametrize("room", [NO_ROOM, LITTLE_ROOM])
def test_an_import_on_a_full_disk_changes_nothing(child, store, held, room):
    before = held(store)
    status, errors = child(IMPORT, room=room)
    assert status == 2 and "s.rcm: The disk is full" in errors
    assert held(store) == before


def test_a_store_on_a_full_disk_can_be_read(child, store):
    assert child("log s.rcm", room=NO_ROOM) == (0, "")


@pytest.mark.parametrize("command", ["new new/n.rcm", "backup s.rcm --out n.rcm"])
def test_a_new_store_on_a_full_disk_leaves_nothing(child, store, files, command):
    before = files()
    status, errors = child(command, room=LITTLE_ROOM)
    assert status == 2 and "n.rcm: The disk is full" in errors
    assert files() == before


def test_a_change_that_only_the_journal_has_room_for_is_kept(child, store, held):
    assert child(IMPORT, room=store.stat().st_size + 100)[0] == 0
    assert database.journal_of(store).exists()
    assert held(store)[0].modes[-1].id == "N299"


@pytest.mark.parametrize("place", ["s.rcm", "."])
def test_a_read_only_store_is_not_changed(child, store, files, read_only, place):
    before = files()
    with read_only(store.parent / place):
        status, errors = child(IMPORT)
    assert status == 2 and "read-only. Nothing was changed." in errors
    assert files() == before


@pytest.mark.parametrize("endings", [[""], ["", "-wal"], ["", "-wal", "-shm"]])
def test_a_store_in_a_read_only_folder_is_read_whole(child, store, held, read_only, endings):
    kept = as_after_a_kill(store, store.parent / "kept", endings)
    with read_only(kept.parent):
        assert child("backup kept/s.rcm --out copy.rcm") == (0, "")
    assert (held(store.with_name("copy.rcm")) == held(store)) == ("-wal" in endings)


@pytest.mark.parametrize("command", ["analyze {} --json", "export {} --to yaml --out s.yaml"])
def test_commands_read_in_a_read_only_folder(child, store, read_only, command):
    kept = as_after_a_kill(store, store.parent / "kept", [""])
    with read_only(kept), read_only(kept.parent):
        assert child(command.format("kept/s.rcm")) == (0, "")


def test_a_store_that_may_not_be_read_says_so(child, store):
    store.chmod(0)
    status, errors = child("analyze s.rcm")
    assert status == 2 and "not readable" in errors


def test_a_read_only_store_of_an_older_format_is_read(store, held, files, monkeypatch):
    before, content = files(), held(store)
    monkeypatch.setattr(schema, "MIGRATIONS", [*schema.MIGRATIONS, ("CREATE TABLE t (a)",)])
    monkeypatch.setattr(database.os, "access", lambda *_: False)
    assert held(store) == content
    with pytest.raises(InputError, match="read-only"), Store.open(store) as opened:
        add_expert(opened, "New")
    assert files() == before


def test_a_locked_store_is_read_but_not_changed(child, store, held):
    before = held(store)
    with locked(store):
        status, errors = child(IMPORT, wait=0.05)
        assert child("backup s.rcm --out copy.rcm", wait=0.05) == (0, "")
    assert status == 2 and "locked. Nothing was changed." in errors
    assert held(store) == held(store.with_name("copy.rcm")) == before


@pytest.mark.parametrize("command", [IMPORT, "analyze s.rcm", "backup s.rcm --out c.rcm"])
@pytest.mark.parametrize("harm", SPOILED)
def test_a_spoiled_store_is_refused_and_left_alone(rcm, store, files, harm, command):
    spoil, message = SPOILED[harm]
    store.write_bytes(spoil(store.read_bytes()))
    before, ran = files(), rcm(command)
    assert ran.status == 2 and message in ran.err and "backup copy" in ran.err
    assert files() == before


def test_an_emptied_store_keeps_its_journal(rcm, store, files):
    as_after_a_kill(store, store.parent / "kept").write_bytes(b"")
    before = files()
    assert rcm("analyze kept/s.rcm").status == 2
    assert files() == before


@pytest.mark.parametrize("into", ["s.rcm", "new.rcm"])
def test_programs_that_write_at_once_lose_nothing(start, store, write, held, into):
    for name in "XYZ":
        rows = "".join(f"{name}{n},Leak {name}{n}\n" for n in range(200))
        write(f"{name}.csv", "id,failure_mode\n" + rows)
    programs = {name: start(f"import {name}.csv --into {into}", wait=60) for name in "XYZ"}
    errors = {name: program.communicate()[1] for name, program in programs.items()}
    ids = [mode.id for mode in held(store.with_name(into))[0].modes]
    for name, program in programs.items():
        saved = sum(id.startswith(name) for id in ids)
        if program.returncode:
            assert (into, saved) == ("new.rcm", 0)
            assert "just made this file" in errors[name] or "already exists" in errors[name]
        else:
            assert saved == 200


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="There is no /dev/full.")
@pytest.mark.parametrize("command", ["log s.rcm", "analyze s.rcm --json"])
def test_output_with_no_room_is_a_failure(child, store, command):
    with Path("/dev/full").open("w") as full:
        status, errors = child(command, stdout=full)
    assert status == 2 and "No space left" in errors


def tries_to_answer(facilitator, store, held):
    mode = held(store)[0].modes[0]
    address = f"/interview/answer?id={mode.id}&ask=evident"
    return lambda: facilitator.ask(address, answer="no", note="Typed " * 9000, seen=1)


@pytest.mark.parametrize("room", [NO_ROOM, LITTLE_ROOM])
def test_the_browser_is_told_of_a_full_disk(serve, store, held, room):
    before, (facilitator,) = held(store), serve("facilitator", room=room)
    status, page = tries_to_answer(facilitator, store, held)()
    assert status == 422 and "The disk is full" in page and "Typed Typed" in page
    assert "The disk is full" in facilitator.ask("/safekeeping/backup")[1]
    assert facilitator.ask("/study/")[0] == 200
    assert held(store) == before


def test_the_browser_is_told_of_a_read_only_folder(serve, store, held, read_only):
    before = held(store)
    with read_only(store.parent):
        facilitator, expert = serve("facilitator", "expert")
        assert "read-only" in tries_to_answer(facilitator, store, held)()[1]
        assert "read-only" in expert.ask("/expert/join", name="Expert 9")[1]
    assert held(store) == before


def test_the_browser_is_told_of_a_lock_and_of_damage(serve, store, held):
    (facilitator,) = serve("facilitator", wait=0.05)
    answer = tries_to_answer(facilitator, store, held)
    with locked(store):
        status, page = answer()
    assert status == 422 and "locked" in page and "Typed Typed" in page
    assert answer()[0] == 200
    assert held(store)[0].modes[0].answer_notes["evident"].startswith("Typed")
    good = store.read_bytes()
    for spoil, message in SPOILED.values():
        store.write_bytes(spoil(good))
        status, page = facilitator.ask("/study/")
        assert status == 422 and message in page
        assert store.read_bytes() == spoil(good)


def test_the_browser_is_told_when_an_upload_has_no_room(serve):
    (facilitator,) = serve("facilitator", room=LITTLE_ROOM)
    status, page = facilitator.upload("/upload/", "m.csv", "failure_mode\n" + "Leaks\n" * 20_000)
    assert status == 507 and b"Make room on the disk" in page
