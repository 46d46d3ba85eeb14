"""What holds for every bundled pack, and between them."""

from dataclasses import replace

import pytest

from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.inference.engine import decide
from rcm_expert.inference.loading import load_pack, pack_names

KNOWLEDGE = Knowledge()
NAMES = pack_names(KNOWLEDGE)


@pytest.fixture(params=NAMES)
def pack(request):
    return load_pack(request.param, KNOWLEDGE)


def test_the_examples_hold_and_fire_every_rule(pack):
    fired = set()
    for example in pack.examples:
        outcome = decide(pack, example.given)
        assert example.expect.items() <= outcome.facts.items(), example.name
        assert (outcome.status, outcome.warnings) == ("decided", ()), example.name
        traced = {name for step in outcome.trace for name in step.then}
        if beside_goals := example.expect.keys() - traced:
            outcome = decide(replace(pack, goals=(*pack.goals, *beside_goals)), example.given)
        fired |= {step.rule for step in outcome.trace}
    assert fired == {rule.id for rule in pack.rules}


def test_every_question_and_rule_explains_itself(pack):
    for fact in pack.questions.values():
        assert fact.ask.endswith("?") and fact.label and fact.help and fact.example, fact.name
    for rule in pack.rules:
        assert rule.because and rule.source, rule.id
    assert pack.never and pack.source and pack.description


def test_a_question_that_two_packs_share_is_the_same_question():
    seen = {}
    for name in NAMES:
        for fact in load_pack(name, KNOWLEDGE).questions.values():
            assert seen.setdefault(fact.name, fact) == fact, name
