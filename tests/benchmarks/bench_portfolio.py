"""Time the choice among made-up actions, beside PuLP's default use of HiGHS on the same program.

Times are CPU seconds. Run it with `python bench_portfolio.py`, or give the sizes to try.
"""

import random
import sys
import time

import pulp

from rcm_expert.portfolio.problem import Option, Problem
from rcm_expert.portfolio.program import rows_of
from rcm_expert.portfolio.solver import solve

TARGETS = {110: "0.3 s", 1000: "3 s, proved", 10000: "5 s, within 0.01%"}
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
    return selection.objective, "proved" if selection.optimal else f"gap {selection.gap:.5%}"


def peer(problem):
    model = pulp.LpProblem("peer", pulp.LpMaximize)
    taken = {each: model.add_variable(f"x{each}", 0, 1, "Integer") for each in problem.options}
    model += pulp.lpSum(taken[each] * value for each, value in problem.values.items())
    for row in rows_of(problem):
        model += pulp.lpSum(taken[e] * amount for e, amount in row.amounts.items()) <= row.most
    model.solve(pulp.HiGHS(msg=False, timeLimit=PEER_SECONDS))
    chosen = [each for each, x in taken.items() if x.varValue > 0.5]
    return problem.value_of(chosen), f"gap {model.solverModel.getInfo().mip_gap:.5%}"


def timed(name, choose, problem):
    start = time.process_time()
    objective, claim = choose(problem)
    print(f"  {name:13} {time.process_time() - start:7.3f} s   score {objective:.5f}, {claim}")


if __name__ == "__main__":
    ours(made_up(20, 0))  # loads the libraries
    for size in map(int, sys.argv[1:] or TARGETS):
        print(f"{size} actions; the target is {TARGETS.get(size, 'not set')}")
        for seed in SEEDS:
            problem = made_up(size, seed)
            timed("rcm-expert", ours, problem)
            timed("PuLP default", peer, problem)
