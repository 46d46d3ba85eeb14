"""Fuzz every parser for a bounded time. Exit 1 if anything crashes or hangs.

    python tests/benchmarks/check_fuzz.py --seconds 60 [--kind pack] [--seed 0]

A quarter of the time goes to Hypothesis, and the rest to damaged samples. It needs Linux or macOS.
"""

import argparse
import itertools
import signal
import sys
import tempfile
import time
import traceback
from collections import Counter
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "limits"))

from fuzzing import KINDS, prepare, status_of
from hypothesis import settings

HANG_SECONDS = 10


class Hang(BaseException):
    """No handler in the product is meant to catch this."""


def _give_up(*_):
    raise Hang


def fuzz_samples(kinds, first_seed, seconds):
    """Each kind gets an equal share of the time. The first case of each crash is kept."""
    spent, seeds = dict.fromkeys(kinds, 0.0), {kind: itertools.count(first_seed) for kind in kinds}
    outcomes, places = Counter(), set()
    signal.signal(signal.SIGPROF, _give_up)
    while sum(spent.values()) < seconds:
        kind = min(spent, key=spent.get)
        seed, start = next(seeds[kind]), time.monotonic()
        signal.setitimer(signal.ITIMER_PROF, HANG_SECONDS)
        try:
            with tempfile.TemporaryDirectory() as folder:
                outcomes[f"exit {status_of(kind, seed, Path(folder))}"] += 1
        except (Exception, Hang) as error:
            outcomes["crash"] += 1
            frames = traceback.extract_tb(error.__traceback__)
            ours = [f"{Path(f.filename).name}:{f.lineno}" for f in frames if "rcm_" in f.filename]
            if (place := (kind, type(error), *ours[-1:])) not in places:
                places.add(place)
                kept = Path(tempfile.mkdtemp(prefix=f"fuzz-{kind}-{seed}-"))
                command = " ".join(prepare(kind, seed, kept))
                print(f"{error!r:.90} at {' '.join(ours[-3:])}\n  {kept}: rcm {command:.200}")
        signal.setitimer(signal.ITIMER_PROF, 0)
        spent[kind] += time.monotonic() - start
    return outcomes


def fuzz_parsers(seconds):
    """The suite's own properties, with fresh examples. Gives the rounds run, and the failures."""
    settings.register_profile("fresh", max_examples=200, deadline=None, database=None)
    settings.load_profile("fresh")
    import test_parsers

    sound = {name: test for name, test in vars(test_parsers).items() if name.startswith("test_")}
    rounds, failures, end = 0, 0, time.monotonic() + seconds
    while sound and time.monotonic() < end:
        name = list(sound)[rounds % len(sound)]
        rounds += 1
        try:
            sound[name]()
        except Exception as error:
            print(f"{name}: {error!r:.200}", *getattr(error, "__notes__", ())[:1], sep="\n")
            failures += 1
            del sound[name]
    return rounds, failures


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--kind", action="append", choices=KINDS)
    options = parser.parse_args()
    for_parsers = 0 if options.kind else options.seconds / 4
    rounds, failures = fuzz_parsers(for_parsers)
    print(f"{rounds:,} rounds of 200 texts from Hypothesis: {failures} failed")
    outcomes = fuzz_samples(options.kind or KINDS, options.seed, options.seconds - for_parsers)
    print(f"{outcomes.total():,} damaged samples:", dict(sorted(outcomes.items())))
    return bool(failures or outcomes["crash"])


if __name__ == "__main__":
    sys.exit(main())
