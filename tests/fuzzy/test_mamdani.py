import itertools
import math
import random
from functools import reduce
from operator import and_

import numpy as np
import pytest
import skfuzzy
from hypothesis import given
from hypothesis import strategies as st

from rcm_expert.analysis.scores.criteria import load_fuzzy_system
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.fuzzy.mamdani import infer

SYSTEM = load_fuzzy_system(Knowledge())
TERMS = list(SYSTEM.terms)
LEVELS = ["low", "medium", "high"]


def conclusion(levels):
    return TERMS[math.floor(3 * sum(levels) / len(levels) + 0.5)]


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_it_agrees_with_scikit_fuzzys_control_system_on_all_81_rules():
    from skfuzzy import control

    experts = [control.Antecedent(np.arange(0, 10.5, 0.5), f"expert {n}") for n in range(4)]
    for expert, name in itertools.product(experts, LEVELS):
        expert[name] = skfuzzy.trapmf(expert.universe, SYSTEM.inputs[name].set)
    weight = control.Consequent(np.linspace(0, 1, 201), "weight")
    for name, term in SYSTEM.terms.items():
        weight[name] = skfuzzy.trapmf(weight.universe, term.set)
    rules = [
        control.Rule(
            reduce(and_, (e[LEVELS[level]] for e, level in zip(experts, levels, strict=True))),
            weight[conclusion(levels)],
        )
        for levels in itertools.product(range(3), repeat=4)
    ]
    assert len(rules) == 81
    rng = random.Random(1)
    panels = [[10, 9, 8, 8], [9, 7, 3, 8], [8, 6, 7, 9], [4, 4, 4, 7], [1, 1, 1, 1]]
    panels += [[rng.uniform(1, 10) for _ in experts] for _ in range(40)]
    reference = control.ControlSystemSimulation(control.ControlSystem(rules), cache=False)
    for expert, ratings in zip(experts, np.array(panels).T, strict=True):
        reference.input[expert.label] = ratings
    reference.compute()
    ours = [infer(SYSTEM, panel).centroid for panel in panels]
    assert ours == pytest.approx(list(reference.output["weight"]), abs=1e-4)


@given(st.lists(st.floats(1, 10), min_size=1, max_size=6))
def test_the_recurrence_fires_what_every_rule_would(ratings):
    degrees = [skfuzzy.trapmf(np.array(ratings), SYSTEM.inputs[name].set) for name in LEVELS]
    expected = {}
    for levels in itertools.product(range(3), repeat=len(ratings)):
        if strength := min(degrees[level][n] for n, level in enumerate(levels)):
            expected[conclusion(levels)] = max(strength, expected.get(conclusion(levels), 0))
    assert infer(SYSTEM, ratings).strengths == expected


def test_the_largest_panel():
    assert infer(SYSTEM, [1, 10] * 100).strengths == {"medium": 1}


def test_the_terms_centroids():
    expected = [0.078, 0.2, 0.35, 0.5, 0.65, 0.8, 0.922]
    assert list(SYSTEM.centroids.values()) == pytest.approx(expected, abs=5e-4)
