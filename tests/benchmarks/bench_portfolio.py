"""Time the choice among made-up actions, beside PuLP's default use of HiGHS on the same program.

Each figure is the worst of three problems. Run it with `python bench_portfolio.py`.
"""

import random
import time

import pulp
from measuring import print_figures

from rcm_expert.portfolio.problem import Option, Problem
from rcm_expert.portfolio.program import rows_of
from rcm_expert.portfolio.solver import solve

TARGETS = {110: (0.3, 0), 1000: (3, 0), 10000: (5, 0.0001)}  # seconds and gap, by size
SEEDS = range(3)
PEER_SECONDS = 10


def made_up(size, seed):
    """A third of the work fits. One action in 20 requires another, and one in 50 excludes one."""
    rng = random.Random(seed)

    def tie(number, chance):
        return (str(rng.randrange(number)),) if number and rng.random() < chance else ()

    def option(number):
        uses = {"cost": rng.randint(500, 40000), "hours": rng.randint(4, 400)}
        return Option(rng.uniform(0.1, 0.9), uses, tie(number, 0.05), tie(number, 0.02))

    options = {str(number): option(number) for number in range(size)}
    return Problem(options, {"cost": 6750 * size, "hours": 67 * size})


def ours(problem):
    selection = solve(problem)
    return 0 if selection.optimal else selection.gap


def peer(problem):
    model = pulp.LpProblem("peer", pulp.LpMaximize)
    taken = {each: model.add_variable(f"x{each}", 0, 1, "Integer") for each in problem.options}
    model += pulp.lpSum(taken[each] * value for each, value in problem.values.items())
    for row in rows_of(problem):
        model += pulp.lpSum(taken[e] * amount for e, amount in row.amounts.items()) <= row.most
    model.solve(pulp.HiGHS(msg=False, timeLimit=PEER_SECONDS))
    return model.solverModel.getInfo().mip_gap


def worst_of(choose, problems):
    """The longest time and the widest gap."""
    seconds, gaps = [], []
    for problem in problems:
        start = time.perf_counter()
        gaps.append(choose(problem))
        seconds.append(time.perf_counter() - start)
    return max(seconds), max(gaps)


def in_words(seconds, gap):
    return f"{seconds:.2f} s, " + (f"gap {gap:.4%}" if gap else "proved")


def main():
    ours(made_up(20, 0))  # loads the libraries
    rows = []
    for size, (most_seconds, most_gap) in TARGETS.items():
        problems = [made_up(size, seed) for seed in SEEDS]
        seconds, gap = worst_of(ours, problems)
        beside = f"PuLP's default: {in_words(*worst_of(peer, problems))}"
        target, met = in_words(most_seconds, most_gap), seconds < most_seconds and gap <= most_gap
        rows.append((f"Portfolio, {size:,} actions", in_words(seconds, gap), beside, target, met))
    print_figures(rows)


if __name__ == "__main__":
    main()
