"""The proof, against real runs of every set of answers."""

import itertools
import random
from dataclasses import replace

import pytest

from rcm_expert.basics.faults import CheckError, InputError
from rcm_expert.inference.chaining import Run
from rcm_expert.inference.network import Network
from rcm_expert.inference.pack import Condition, Fact, Least, Never, Option, Pack, Rule
from rcm_expert.inference.proof import diagram
from rcm_expert.inference.proof.faults import Proof, prove

YES_NO, XYZ = (True, False), ("x", "y", "z")
NUMBERS = (0.2, 0.5, 1.0, 2.0, 3.0)
ANSWERS = {"a": YES_NO, "b": XYZ, "m": NUMBERS, "n": NUMBERS, "c": YES_NO}
VALUES = ANSWERS | {"d": YES_NO, "k": (0.5, 2.0), "goal": XYZ}
FACTS = {
    "a": Fact("a", "?"),
    "b": Fact("b", "?", type="choice", choices=XYZ),
    "m": Fact("m", "?", type="number"),
    "n": Fact("n", "?", type="number"),
    "c": Fact("c", "?"),
    "d": Fact("d"),
    "k": Fact("k", type="number"),
    "goal": Fact("goal", type="choice", choices=XYZ),
}


def conditions(chance, before, fewest=1):
    def condition(name):
        if FACTS[name].type == "number":
            return Condition(**{chance.choice(["above", "at_least", "below", "at_most"]): 1.0})
        return Condition(tuple(chance.sample(VALUES[name], chance.randrange(1, len(VALUES[name])))))

    names = list(FACTS)[: list(FACTS).index(before)]
    return {name: condition(name) for name in chance.sample(names, chance.randint(fewest, 2))}


def random_pack(chance):
    rules = [
        Rule(f"{name}{n}", conditions(chance, name), {name: chance.choice(VALUES[name])}, "So.")
        for name in ("c", "d", "k", "goal")
        for n in range(chance.randint(1, 2))
    ]
    if chance.random() < 0.6:
        options = (Option(v, conditions(chance, "goal", 0), chance.choice("mmn")) for v in XYZ)
        least = Least("goal", tuple(options))
        rules[-1] = Rule("least", conditions(chance, "goal", 0), {}, "So.", least=least)
    never = Never("no", conditions(chance, "goal") | {"goal": Condition(("x",))}, "So.")
    goals = chance.choice([("goal",), ("d", "goal")])
    return Pack("random", "Random", goals, FACTS, tuple(rules), never=(never,))


def kind_of(network, answers):
    try:
        return {"no_conclusion": "gap"}.get(Run(network, answers).outcome().status)
    except CheckError as error:
        return error.faults[0].kind


def every_set_of_answers():
    for values in itertools.product(*((None, *each) for each in ANSWERS.values())):
        yield {name: v for name, v in zip(ANSWERS, values, strict=True) if v is not None}


@pytest.mark.parametrize("seed", range(20))
def test_the_proof_finds_what_trying_everything_finds(seed):
    pack = random_pack(random.Random(seed))
    network, faults = Network(pack), prove(pack)
    fewest = {}
    for answers in sorted(every_set_of_answers(), key=len):
        fewest.setdefault(kind_of(network, answers), len(answers))
    for kind in ("gap", "conflict", "never"):
        shown = [fault.details["answers"] for fault in faults if fault.kind == kind]
        assert min(map(len, shown), default=None) == fewest.get(kind)
        assert all(kind_of(network, answers) == kind for answers in shown)
    if "conflict" not in fewest:
        unreachable = {f.details["rules"][0] for f in faults if f.problem.startswith("Rule '")}
        assert unreachable == {rule.id for rule in pack.rules} - fired_by_any_answers(pack)


def fired_by_any_answers(pack):
    network, fired = Network(replace(pack, never=())), set()
    for answers in every_set_of_answers():
        run = Run(network, answers)
        run.outcome()
        for stage in network.stages:
            fired |= {branch.rule.id for branch in stage.find(run.states, run.values).fired}
    return fired


def test_a_gap_at_one_number(sample):
    fault = prove(sample("gap"))[0]
    assert (fault.kind, fault.details["answers"]["failures_per_year"]) == ("gap", 3)
    assert "How many failures" in str(fault)


def test_each_cycle_is_named(pack_from):
    pack = pack_from("""
name: round
goals: [a]
facts: {a: , b: , c: {ask: C}}
rules:
  - {id: one, when: {a: yes}, then: {b: yes}, because: So.}
  - {id: two, when: {b: yes}, then: {a: yes}, because: So.}
  - {id: own, when: {c: yes}, then: {c: yes}, because: So.}
""")
    found = sorted((fault.kind, fault.details["rules"]) for fault in prove(pack))
    assert found == [("cycle", ["one", "two"]), ("cycle", ["own"])]


def test_a_wrong_example(pack_from):
    pack = pack_from("""
name: small
goals: [b]
facts: {a: {ask: A}, b: }
rules: [{id: one, when: {a: [yes, no]}, then: {b: yes}, because: So.}]
examples: [{name: Wrong, given: {a: no}, expect: {b: no}}]
""")
    [fault] = prove(pack)
    assert (fault.kind, fault.details["answers"]) == ("example", {"a": False})
    assert "'b' should be no, but is yes" in fault.problem


def test_an_ordering_that_takes_three_numbers_in_one_band(pack_from):
    pack = pack_from("""
name: orders
goals: [p, q]
facts:
  a: &cost {ask: Cost, type: number, above: 0, below: 0.01}
  b: *cost
  c: *cost
  p: {choices: [a, b]}
  q: {choices: [b, c]}
rules:
  - {id: p, choose: p, least: {a: {by: a}, b: {by: b}}, because: So.}
  - {id: q, choose: q, least: {b: {by: b}, c: {by: c}}, because: So.}
never: [{id: falling, when: {p: b, q: c}, because: So.}]
""")
    [fault] = prove(pack)
    answers = fault.details["answers"]
    assert 0.01 > answers["a"] > answers["b"] > answers["c"] > 0


def test_the_shortest_answers_for_a_test_of_the_facts(sample):
    proof = Proof(sample("lamp"))
    assert proof.shortest_answers(lambda f: f.get("policy") == "failure_finding") == {
        "evident": False
    }
    assert proof.shortest_answers(lambda f: "policy" in f and "evident" not in f) is None


def test_a_pack_too_large_is_refused_and_never_passed(sample, monkeypatch):
    monkeypatch.setattr(diagram, "_MOST_STEPS", 20)
    with pytest.raises(InputError, match="too large to prove"):
        prove(sample("lamp"))
