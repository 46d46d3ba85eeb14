"""Time a panel's weights, beside scikit-fuzzy's control system for the panels that it can build.

The control system needs a rule for each of the 3^N ways that N experts can vote. Both sides weigh
every criterion, and times are CPU time. Run it with `python bench_weights.py`.
"""

import itertools
import operator
import random
import time
import timeit
from functools import partial, reduce

import numpy as np
from skfuzzy import control

from rcm_expert.analysis.selection.criteria import load_criteria, load_fuzzy_system
from rcm_expert.analysis.selection.weighting import weigh_panel
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.fuzzy.sets import OUTPUT_AXIS, membership
from rcm_expert.study.model import Expert

TARGET = "100 experts in 50 ms"
SIZES, PEER_SIZES = (3, 4, 100), (3, 4)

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


def timed(name, weigh, repeat):
    centroids = ", ".join(f"{each:.4f}" for each in weigh())
    seconds = min(timeit.repeat(weigh, timer=time.process_time, number=1, repeat=repeat))
    print(f"  {name:13} {seconds * 1000:8.1f} ms   centroids {centroids}")


if __name__ == "__main__":
    print(f"The best time of each; the target is {TARGET}")
    for size in SIZES:
        print(f"{size} experts")
        panel = made_up(size)
        timed("rcm-expert", partial(ours, panel), 10)
        if size in PEER_SIZES:
            start = time.process_time()
            simulation = control_system(panel)
            building = time.process_time() - start
            timed("scikit-fuzzy", partial(peer, simulation, panel), 2)
            print(f"  {'':13} {building * 1000:8.1f} ms   more, once, to build its rules")
