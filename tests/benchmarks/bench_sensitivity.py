"""Time the whole sensitivity on made-up actions. Run it with `python bench_sensitivity.py`.

Beside it is the time that plain solves take for just the questions about single actions.
"""

import random
import time
from dataclasses import replace

from rcm_expert.analysis.selection.funding import Limits, fund
from rcm_expert.analysis.selection.sensitivity import examine
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.portfolio.solver import solve
from rcm_expert.study.model import Action, Expert

TARGET = 15  # seconds, for 110 actions
WORDS = ["very low", "low", "medium", "high", "very high"]
WEIGHTS = {"severity": 0.4, "bcr": 0.3, "satisfaction": 0.2, "effort": 0.1}

knowledge = Knowledge()
for count, seed in ((15, 1), (110, 1), (110, 2), (110, 3)):
    draw = random.Random(seed)
    actions = [
        Action(
            id=str(number),
            cost=draw.randint(500, 40_000),
            hours=draw.randint(5, 200),
            severity=draw.randint(1, 10),
            bcr=draw.uniform(0.5, 10),
            satisfaction=draw.choice(WORDS),
            effort=draw.choice(WORDS),
        )
        for number in range(count)
    ]
    experts = [
        Expert(id=str(n), ratings={c: draw.choice(WORDS) for c in WEIGHTS}) for n in range(8)
    ]
    portfolio = fund(actions, WEIGHTS, Limits(7_000 * count, 36 * count), knowledge)
    start = time.perf_counter()
    examine(portfolio, knowledge, experts=experts)
    middle = time.perf_counter()
    for action in actions:
        lock = "locked_out" if action.id in portfolio.selected else "locked_in"
        solve(replace(portfolio.problem, **{lock: frozenset([action.id])}))
    ours, plain = middle - start, time.perf_counter() - middle
    print(f"{count} actions: {ours:.2f} s (target {TARGET} s); plain solves {plain:.2f} s")
