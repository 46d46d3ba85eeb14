"""Time a panel's weights, beside scikit-fuzzy's control system for the panels that it can build.

The control system needs a rule for each of the 3^N ways that N experts can vote. Both sides weigh
every criterion, and each time is the best of its runs.
Run it with `python bench_weights.py`.
"""

import itertools
import operator
import random
import time
import timeit
from functools import partial, reduce

import numpy as np
from measuring import print_figures
from skfuzzy import control

from rcm_expert.analysis.scores.criteria import load_criteria, load_fuzzy_system
from rcm_expert.analysis.scores.weighting import weigh_panel
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.fuzzy.sets import OUTPUT_AXIS, membership
from rcm_expert.study.model import Expert

PEER_SIZE, LARGE_SIZE = 4, 100
TARGET = 0.05  # seconds, for the large panel

knowledge = Knowledge()
system, criteria = load_fuzzy_system(knowledge), list(load_criteria(knowledge).criteria)
axis = np.linspace(system.ratings.lowest, system.ratings.highest, 901)


def made_up(size):
    rng = random.Random(size)
    return [
        Expert(id=f"Expert {n}", ratings={c: f"{rng.choice(axis):.2f}" for c in criteria})
        for n in range(1, size + 1)
    ]


def ours(panel):
    return list(weigh_panel(panel, knowledge).raw.values())


def control_system(panel):
    terms, size = list(system.terms), len(panel)
    weight = control.Consequent(OUTPUT_AXIS, "weight")
    for term, curve in system.output_sets.items():
        weight[term] = curve
    experts = [control.Antecedent(axis, expert.id) for expert in panel]
    for expert, (name, each) in itertools.product(experts, system.inputs.items()):
        expert[name] = membership(axis, each.set)
    rules = []
    for votes in itertools.product(system.inputs, repeat=size):
        total = sum(terms.index(system.inputs[vote].votes_for) for vote in votes)
        condition = reduce(operator.and_, map(operator.getitem, experts, votes))
        rules.append(control.Rule(condition, weight[terms[(2 * total + size) // (2 * size)]]))
    return control.ControlSystemSimulation(control.ControlSystem(rules), cache=False)


def peer(simulation, panel):
    centroids = []
    for criterion in criteria:
        simulation.inputs({expert.id: float(expert.ratings[criterion]) for expert in panel})
        simulation.compute()
        centroids.append(simulation.output["weight"])
    return centroids


def best_time(weigh, runs):
    first = weigh()[0]
    seconds = min(timeit.repeat(weigh, number=1, repeat=runs))
    return seconds, f"{seconds * 1000:.1f} ms, gives {first:.4f}"


def main():
    small, large = made_up(PEER_SIZE), made_up(LARGE_SIZE)
    start = time.perf_counter()
    simulation = control_system(small)
    building = time.perf_counter() - start
    _, theirs = best_time(partial(peer, simulation, small), 2)
    beside = f"scikit-fuzzy: {theirs}, after {building:.1f} s to build"
    rows = [
        (f"Weights, {PEER_SIZE} experts", best_time(partial(ours, small), 10)[1], beside, "", None)
    ]
    seconds, figure = best_time(partial(ours, large), 10)
    target = f"under {TARGET * 1000:.0f} ms"
    print_figures([*rows, (f"Weights, {LARGE_SIZE} experts", figure, "", target, seconds < TARGET)])


if __name__ == "__main__":
    main()
