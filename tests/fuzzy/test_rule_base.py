from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcm_expert.analysis.scores.criteria import load_fuzzy_system
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.fuzzy.mamdani import infer
from rcm_expert.fuzzy.rule_base import bands, every_rule, firing

SYSTEM = load_fuzzy_system(Knowledge())


@given(st.lists(st.sampled_from([1, 2, 2.5, 3, 5, 6, 7, 7.5, 10]), min_size=1, max_size=30))
def test_the_rules_shown_give_the_strengths_that_were_inferred(ratings):
    inferred = infer(SYSTEM, ratings).strengths
    shown = {}
    for rule, strength in firing(SYSTEM, ratings, inferred).strengths.items():
        shown.setdefault(rule.term, strength)
    assert shown == inferred


def test_every_rule_that_fires_is_counted():
    ratings = [2, 6, 7, 3, 6, 9]
    degrees = SYSTEM.degrees(ratings)
    fired = [
        sets
        for sets in product(SYSTEM.inputs, repeat=6)
        if all(name in given for name, given in zip(sets, degrees, strict=True))
    ]
    assert firing(SYSTEM, ratings, infer(SYSTEM, ratings).strengths).count == len(fired) == 32


@pytest.mark.parametrize("experts", [1, 2, 3, 4, 5])
def test_the_bands_conclude_what_the_rules_do(experts):
    summed_up = bands(SYSTEM, experts)
    for rule in every_rule(SYSTEM, experts):
        total = sum(SYSTEM.points[name] for name in rule.sets)
        assert [b.example.term for b in summed_up if b.least <= total <= b.most] == [rule.term]
