"""Time the whole sensitivity on made-up actions. Run it with `python bench_sensitivity.py`.

Beside it is the time that plain solves take for just the questions about single actions.
Each figure is the worst of three studies.
"""

import random
from dataclasses import replace
from functools import partial

from measuring import call_cost, print_figures

from rcm_expert.analysis.selection.funding import Limits, fund
from rcm_expert.analysis.sensitivity.examining import examine
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.portfolio.solver import solve
from rcm_expert.study.model import Action, Expert

ACTIONS, EXPERTS = 110, 8
TARGET = 15  # seconds
WORDS = ["very low", "low", "medium", "high", "very high"]
WEIGHTS = {"severity": 0.4, "bcr": 0.3, "satisfaction": 0.2, "effort": 0.1}

knowledge = Knowledge()


def made_up(seed):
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
        for number in range(ACTIONS)
    ]
    experts = [
        Expert(id=str(n), ratings={c: draw.choice(WORDS) for c in WEIGHTS}) for n in range(EXPERTS)
    ]
    return fund(actions, WEIGHTS, Limits(7_000 * ACTIONS, 36 * ACTIONS), knowledge), experts


def plain_solves(portfolio):
    for id in portfolio.problem.options:
        lock = "locked_out" if id in portfolio.selected else "locked_in"
        solve(replace(portfolio.problem, **{lock: frozenset([id])}))


def main():
    studies = [made_up(seed) for seed in (1, 2, 3)]
    ours = max(call_cost(partial(examine, p, knowledge, experts=e)).clock for p, e in studies)
    plain = max(call_cost(partial(plain_solves, portfolio)).clock for portfolio, _ in studies)
    work, beside = f"Whole sensitivity, {ACTIONS} actions", f"One solve an action: {plain:.2f} s"
    print_figures([(work, f"{ours:.2f} s", beside, f"under {TARGET} s", ours < TARGET)])


if __name__ == "__main__":
    main()
