"""Time 30 experts who all vote at the same moment, on `rcm serve` in a study of 10,000 modes.

Each phone votes on ten actions and asks for the live part of the page in between. The server is
then killed, and the store must hold every vote. Run it with `python bench_voting.py`.
"""

import re
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from urllib.parse import urlencode, urljoin
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

from measuring import print_figures

from rcm_expert.analysis.scores.criteria import load_fuzzy_system
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.inference.loading import load_pack
from rcm_expert.study.model import Action, FailureMode, Study
from rcm_expert.study.store.store import Store

EXPERTS, ACTIONS, MODES = 30, 10, 10_000

knowledge = Knowledge()
terms = list(load_fuzzy_system(knowledge).terms)
together = threading.Barrier(EXPERTS, timeout=120)


def made_up(path):
    study = Study(
        modes=[FailureMode(id=f"M{n}", failure_mode=f"Mode {n}") for n in range(MODES)],
        actions=[Action(id=f"A{n}", action=f"Action {n}") for n in range(ACTIONS)],
    )
    pack = load_pack(study.settings.rules, knowledge)
    Store.create(path, study, knowledge, pack, "Benchmark").close()


def term_of(expert, action):
    return terms[(expert + action) % len(terms)]


def phone(link, expert):
    """The seconds from each press of the button to the page that says it is saved."""
    browser = build_opener(ProxyHandler({}), HTTPCookieProcessor())
    csrf = re.search(r'name="csrf" content="([^"]+)"', browser.open(link).read().decode())[1]

    def send(address, fields):
        together.wait()
        start = time.perf_counter()
        browser.open(urljoin(link, address), urlencode({"csrf": csrf, **fields}).encode()).read()
        return time.perf_counter() - start

    send("/expert/join", {"name": f"Expert {expert}"})
    waits = []
    for action in range(ACTIONS):
        vote = dict.fromkeys(("term-satisfaction", "term-effort"), term_of(expert, action))
        waits.append(send(f"/expert/actions/one?id=A{action}", vote))
        browser.open(urljoin(link, f"/expert/actions/one/live?id=A{action}")).read()
    return waits


def voting(path):
    command = [Path(sys.executable).with_name("rcm"), "serve", path, "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            line = next(each for each in server.stdout if re.search(r"(?i)^\W*expert.*http", each))
            vote = partial(phone, re.search(r"http\S+", line)[0])
            with ThreadPoolExecutor(EXPERTS) as pool:
                return [wait for waits in pool.map(vote, range(EXPERTS)) for wait in waits]
        finally:
            server.kill()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        made_up(path := Path(folder) / "voting.rcm")
        waits = voting(path)
        with Store.open(path) as store:
            kept = {(v.expert, v.action, v.ratings["effort"]) for v in store.load().study.votes}
    cast = {(f"Expert {e}", f"A{a}", term_of(e, a)) for e in range(EXPERTS) for a in range(ACTIONS)}
    median, slow = statistics.median(waits), statistics.quantiles(waits, n=20)[-1]
    figure = f"{len(cast - kept)} of {len(cast)} lost; saved in {median:.2f} s, 95th {slow:.2f} s"
    print_figures([(f"{EXPERTS} experts voting at once", figure, "", "none lost", kept == cast)])
