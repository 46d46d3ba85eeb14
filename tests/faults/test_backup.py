from concurrent.futures import ThreadPoolExecutor
from itertools import count
from threading import Event, Semaphore

import pytest


def test_a_backup_is_the_same_study_in_one_file(rcm, store, held, files):
    assert rcm("backup s.rcm --out copy.rcm --json").json["revision"] == 1
    assert held(store.with_name("copy.rcm")) == held(store)
    assert {path.name for path in files()} == {"s.rcm", "copy.rcm"}
    assert store.with_name("copy.rcm").read_bytes()[18] == 2  # it has a write-ahead log too


@pytest.mark.parametrize("out", ["s.rcm", "new/../s.rcm", "old.rcm", "copy.txt", "gone.rcm"])
def test_a_backup_replaces_nothing(rcm, store, write, files, out):
    write("old.rcm", "An earlier backup")
    write("gone.rcm-wal", "The last changes of an earlier store")
    before = files()
    assert rcm("backup s.rcm --out", out).status == 2
    assert files() == before


def test_a_backup_is_whole_while_experts_vote(rcm, serve, store, held, write):
    facilitator, manager, *experts = serve("facilitator", "manager", "expert", "expert")
    action, stop, voted = held(store)[0].actions[0].id, Event(), Semaphore(0)
    acknowledged = []

    def keep_voting(expert):
        expert.ask("/expert/join", name=f"Voter {experts.index(expert)}")
        for number in count():
            terms = dict.fromkeys(("term-satisfaction", "term-effort"), ("low", "high")[number % 2])
            acknowledged.append(expert.ask(f"/expert/actions/one?id={action}", **terms)[0])
            voted.release()
            if stop.is_set():
                return

    copies = []
    with ThreadPoolExecutor() as pool:
        voting = pool.map(keep_voting, experts)
        try:
            for number in range(6):
                assert voted.acquire(timeout=60)
                least = len(acknowledged)
                if number % 2:
                    write(f"{number}.rcm", facilitator.fetch("/safekeeping/backup")[1])
                else:
                    assert rcm(f"backup s.rcm --out {number}.rcm").status == 0
                copies.append((least, held(store.with_name(f"{number}.rcm"))))
        finally:
            stop.set()
        list(voting)
    assert set(acknowledged) == {200}
    whole_log = held(store)[1]
    for least, (study, log, _) in copies:
        assert log == whole_log[: len(log)]
        cast = [edit for entry in log for edit in entry.edits if edit.section == "votes"]
        assert len(cast) >= least
        assert {v.id: v.ratings for v in study.votes} == {e.id: e.after["ratings"] for e in cast}

    assert "/safekeeping/backup" in facilitator.ask("/downloads/")[1]
    assert "/safekeeping/backup" not in manager.ask("/downloads/")[1]
    assert [one.fetch("/safekeeping/backup")[0] for one in (manager, experts[0])] == [403, 403]
