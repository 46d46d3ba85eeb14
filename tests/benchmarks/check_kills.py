"""Kill `rcm serve` and `rcm import` while they write, and look at what is left. POSIX only.

After each kill the store must open, pass SQLite's integrity check and take a change. It must hold
every answer and vote that the server acknowledged, and all of an import or none. The delays are
seeded, but the scheduler has its say too. Run it with `python check_kills.py [--times N]`.
"""

import argparse
import os
import random
import re
import shutil
import signal
import sqlite3
import subprocess
import sys
import tempfile
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager, suppress
from http.client import HTTPException
from pathlib import Path
from urllib.error import HTTPError
from urllib.parse import urlencode, urljoin
from urllib.request import HTTPCookieProcessor, HTTPRedirectHandler, ProxyHandler, build_opener

from rcm_expert.basics.faults import RcmError
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.inference.loading import load_pack
from rcm_expert.study.model import Action, Expert, FailureMode, Study
from rcm_expert.study.store.store import Store

RCM = [sys.executable, "-c", "from rcm_expert.cli.app import main; main()"]
MODES, ACTIONS, EXPERTS, IMPORTED = 200, 60, 3, 1500
WRITE_LOCKS = (120, 2)  # in SQLite's index file: the writer's byte, then the checkpointer's


def made_up(folder):
    """A store, and a worksheet that changes all of its modes and adds more."""
    knowledge = Knowledge()
    study = Study(
        modes=[FailureMode(id=f"M{n}", failure_mode=f"Mode {n}") for n in range(MODES)],
        actions=[Action(id=f"A{n}", action=f"Action {n}") for n in range(ACTIONS)],
    )
    pack = load_pack(study.settings.rules, knowledge)
    Store.create(folder / "start.rcm", study, knowledge, pack, "Check").close()
    rows = (f"M{n},Mode {n} anew,{'The pump stops. ' * 40}{n}\n" for n in range(IMPORTED))
    (folder / "modes.csv").write_text("id,failure_mode,effect\n" + "".join(rows))


def is_writing(path):
    """Whether a new store is half made, or a transaction or a checkpoint is under way."""
    if not path.exists():
        return any(path.parent.glob(".*.part"))
    try:
        with Path(f"{path}-shm").open("rb", buffering=0) as index:
            index.seek(WRITE_LOCKS[0])
            os.lockf(index.fileno(), os.F_TEST, WRITE_LOCKS[1])
    except OSError as error:
        return isinstance(error, BlockingIOError | PermissionError)
    return False


def has_journal(path):
    with suppress(FileNotFoundError):
        return Path(f"{path}-wal").stat().st_size > 0
    return False


def wait_until(condition):
    end = time.monotonic() + 120
    while not condition():
        if time.monotonic() > end:
            raise TimeoutError("The program has stalled.")
        time.sleep(0.0002)


@contextmanager
def running(*words):
    with subprocess.Popen([*RCM, *words], stdout=subprocess.PIPE, text=True) as process:
        try:
            yield process
        finally:
            process.kill()


def kill(process, path):
    """Whether it was writing. It is frozen first, so that the look and the kill see one moment."""
    process.send_signal(signal.SIGSTOP)
    if process.returncode is None:
        _, status = os.waitpid(process.pid, os.WUNTRACED)
        if not os.WIFSTOPPED(status):
            process.returncode = os.waitstatus_to_exitcode(status)
    was_writing = is_writing(path)
    process.kill()
    process.wait()
    return was_writing


def left_in(path):
    """The study and the number of changes, from a store that has proved sound."""
    with Store.open(path) as store:
        study, revision = store.load(history=True).study, store.revision()
        with store.change("Check", "After the kill") as change:
            change.save("experts", Expert(id="Latecomer"))
    with closing(sqlite3.connect(path)) as db:
        assert db.execute("PRAGMA integrity_check").fetchall() == [("ok",)], "It is damaged."
        assert not db.execute("PRAGMA foreign_key_check").fetchall(), "A reference is broken."
    return study, revision


class _StayAfterPost(HTTPRedirectHandler):
    def http_error_303(self, request, response, *_):
        return response


def visitor(link):
    """A way to send forms in that role. It returns once the server has acknowledged one."""
    browser = build_opener(ProxyHandler({}), HTTPCookieProcessor(), _StayAfterPost())
    with browser.open(link, timeout=60) as page:
        home = page.url if page.status == 200 else urljoin(link, page.headers["Location"])
    with browser.open(home, timeout=60) as page:
        if page.status == 303:
            page = browser.open(urljoin(link, page.headers["Location"]), timeout=60)
        csrf = re.search(r'name="csrf" content="([^"]+)"', page.read().decode())[1]

    def send(address, fields):
        data = urlencode({"csrf": csrf, **fields}).encode()
        with browser.open(urljoin(link, address), data, timeout=60) as response:
            assert response.status == 303, f"{address} answered {response.status}."

    return send


def answers(link):
    send = visitor(link)
    for n in range(MODES):
        send(f"/interview/answer?id=M{n}&ask=evident", {"answer": "no", "seen": 1})
        yield "answer", f"M{n}", False


def votes(link, name):
    send = visitor(link)
    send("/expert/join", {"name": name})
    for n in range(ACTIONS):
        send(f"/expert/actions/one?id=A{n}", {"term-satisfaction": "low", "term-effort": "high"})
        yield name, f"A{n}", "high"


def until_cut_off(stream, acknowledged):
    try:
        for change in stream:
            acknowledged.append(change)
    except HTTPError:
        raise
    except (OSError, HTTPException):
        pass


def kill_server(path, chance):
    acknowledged, enough = [], chance.randint(5, 60)
    with ThreadPoolExecutor(EXPERTS + 1) as pool, running("serve", path, "--port", "0") as server:
        printed = "".join(next(server.stdout) for _ in range(5))
        links = dict(re.findall(r"(\w+) +(http://127\.0\.0\.1:\S+)", printed))
        streams = [votes(links["expert"], f"Expert {n}") for n in range(EXPERTS)]
        streams.append(answers(links["facilitator"]))
        work = [pool.submit(until_cut_off, stream, acknowledged) for stream in streams]
        wait_until(
            lambda: (
                (len(acknowledged) >= enough and is_writing(path)) or all(w.done() for w in work)
            )
        )
        time.sleep(chance.uniform(0, 0.001))
        was_writing = kill(server, path)
    for each in work:
        each.result()
    study, _ = left_in(path)
    kept = {("answer", mode.id, mode.answers.get("evident")) for mode in study.modes}
    kept |= {(vote.expert, vote.action, vote.ratings["effort"]) for vote in study.votes}
    assert len(acknowledged) >= enough, "The server stopped answering."
    assert kept >= set(acknowledged), f"Lost: {set(acknowledged) - kept}"
    return Counter({"while writing": was_writing, "acknowledged and kept": len(acknowledged)})


class Import:
    """Run once to its end first, to learn how long it writes for and what it should leave."""

    def __init__(self, sheet, path):
        self.sheet, self.seconds = sheet, {}
        self.before = None
        if path.exists():
            self.before = left_in(Path(shutil.copy(path, path.with_name("before.rcm"))))
        signs = (is_writing, has_journal) if self.before else (is_writing,)
        seen = {}

        def watch():
            seen.update({s: time.monotonic() for s in signs if s not in seen and s(path)})
            if is_writing(path):
                self.seconds = {sign: time.monotonic() - start for sign, start in seen.items()}
            return process.poll() is not None

        with running("import", sheet, "--into", path) as process:
            wait_until(watch)
        self.whole = left_in(path)
        assert len(self.whole[0].modes) == IMPORTED

    def kill(self, path, chance):
        """At any time in the transaction, or in its last part, when it reaches the disk."""
        sign, seconds = chance.choice(list(self.seconds.items()))
        with running("import", self.sheet, "--into", path) as process:
            wait_until(lambda: sign(path) or process.poll() is not None)
            time.sleep(chance.uniform(0, seconds))
            was_writing = kill(process, path)
        self.seconds[sign] *= 1.05 if was_writing else 0.7  # the machine's pace varies
        assert process.returncode in (0, -signal.SIGKILL), "The import failed by itself."
        left = left_in(path) if path.exists() else None
        assert left in (self.before, self.whole), "Part of the import is there."
        assert process.returncode or left == self.whole, "A finished import is lost."
        is_whole = left == self.whole
        return Counter({"while writing": was_writing, "whole": is_whole, "absent": not is_whole})


def check(folder, times, seed):
    """The counts for each kind of kill, and all that went wrong."""
    made_up(folder)

    @contextmanager
    def fresh(with_store):
        with tempfile.TemporaryDirectory(dir=folder) as own:
            path = Path(own) / "study.rcm"
            yield Path(shutil.copy(folder / "start.rcm", path)) if with_store else path

    with fresh(True) as old, fresh(False) as new:
        updating, making = Import(folder / "modes.csv", old), Import(folder / "modes.csv", new)
    serving = ("server", kill_server, True)
    turns = [serving, ("import", updating.kill, True), ("new store", making.kill, False), serving]
    counts, failures = {name: Counter() for name, *_ in turns}, []
    for number in range(times):
        name, attempt, with_store = turns[number % len(turns)]
        counts[name]["kills"] += 1
        try:
            with fresh(with_store) as path:
                counts[name].update(attempt(path, random.Random(f"{seed} {number}")))
        except (AssertionError, RcmError, sqlite3.Error, OSError) as error:
            failures.append(f"Kill {number + 1}, {name}: {error!r}")
    return counts, failures


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--times", type=int, default=200)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        counts, failures = check(Path(scratch), options.times, options.seed)
    for name, counted in counts.items():
        print(f"{name}: " + ", ".join(f"{count:d} {what}" for what, count in counted.items()))
    writing = sum(counted["while writing"] for counted in counts.values())
    print(f"{options.times} kills, {writing} while writing, {len(failures)} failed")
    sys.exit("\n".join(failures) or 0)
