"""A number that the rules split into very many bands."""

import pytest

from rcm_expert.basics.faults import InputError
from rcm_expert.inference.drawing import draw
from rcm_expert.inference.engine import decide
from rcm_expert.inference.proof.faults import prove


def pack_text(tests):
    rules = [
        f"- {{id: r{n}, when: {{x: {test}}}, then: {{known: yes}}, because: Made up.}}"
        for n, test in enumerate(tests)
    ]
    facts = 'facts: {x: {ask: "How much?", type: number}, known: {}}'
    return "\n".join(["name: own", "title: Own", "goals: [known]", facts, "rules:", *rules])


@pytest.mark.parametrize("lower", ["above", "at_least"])
@pytest.mark.parametrize("upper", ["below", "at_most"])
def test_wide_ranges_fire_exactly_within_their_limits(pack_from, lower, upper):
    pack = pack_from(pack_text(f"{{{lower}: {n}, {upper}: {n + 60}}}" for n in range(50)))
    assert decide(pack, {}).next == "x"
    for x in (-1.0, 0.0, 0.5, 49.0, 60.0, 60.5, 109.0, 110.0):
        holding = [rule.id for rule in pack.rules if rule.when["x"].holds(x)]
        assert [step.rule for step in decide(pack, {"x": x}).trace] == holding
    assert {fault.kind for fault in prove(pack)} == {"gap"}


def test_thousands_are_too_many_to_prove_or_draw(pack_from):
    pack = pack_from(pack_text(f"{{above: {n}}}" for n in range(1100)))
    for work in (prove, draw):
        with pytest.raises(InputError, match=r"too large to prove|too many branches"):
            work(pack)
