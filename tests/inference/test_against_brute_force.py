"""Random packs, against an interpreter that tries every rule and every way to go on."""

import itertools
import random
from dataclasses import replace

import pytest

from rcm_expert.basics.faults import CheckError
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.inference.engine import decide
from rcm_expert.inference.loading import load_pack
from rcm_expert.inference.pack import Condition, Fact, Pack, Rule

YES_NO = (True, False)
ANSWERS = {"a": YES_NO, "b": ("x", "y", "z"), "n": (0.0, 1.0, 1.5, 2.0, 3.0), "c": YES_NO}
VALUES = ANSWERS | {"d": YES_NO, "goal": ("x", "y", "z")}
FACTS = {
    "a": Fact("a", "?"),
    "b": Fact("b", "?", type="choice", choices=VALUES["b"]),
    "n": Fact("n", "?", type="number"),
    "c": Fact("c", "?"),
    "d": Fact("d"),
    "goal": Fact("goal", type="choice", choices=VALUES["goal"]),
}


def random_condition(chance, name):
    if name == "n":
        limit = chance.choice(["above", "at_least", "below", "at_most"])
        return Condition(**{limit: chance.choice([1.0, 2.0])})
    return Condition(tuple(chance.sample(VALUES[name], chance.randrange(1, len(VALUES[name])))))


def random_pack(chance):
    rules = []
    for name in ("c", "d", "goal"):
        earlier = list(FACTS)[: list(FACTS).index(name)]
        for _ in range(chance.randint(1, 3)):
            reads = chance.sample(earlier, chance.randint(1, 3))
            when = {read: random_condition(chance, read) for read in reads}
            rules.append(Rule(f"r{len(rules)}", when, {name: chance.choice(VALUES[name])}, "So."))
    return Pack("random", "Random", ("goal",), FACTS, tuple(rules))


def every_set_of_answers():
    for values in itertools.product(*((None, *each) for each in ANSWERS.values())):
        yield {name: v for name, v in zip(ANSWERS, values, strict=True) if v is not None}


def chain(rules, answers):
    """All that follows from the answers, or `None` on a conflict."""
    known, concluded = dict(answers), {}
    for rule in [*rules] * len(FACTS):
        if all(name in known and c.holds(known[name]) for name, c in rule.when.items()):
            for name, value in rule.then.items():
                if concluded.setdefault(name, value) != value:
                    return None
                known.setdefault(name, value)
    return known


@pytest.mark.parametrize("seed", range(25))
def test_a_random_pack(seed):
    chance = random.Random(seed)
    pack = random_pack(chance)
    shuffled = replace(pack, rules=tuple(chance.sample(pack.rules, len(pack.rules))))
    cases = [(answers, chain(pack.rules, answers)) for answers in every_set_of_answers()]
    for answers, known in cases:
        if known is None:
            with pytest.raises(CheckError):
                decide(pack, answers)
            continue
        outcome, other = decide(pack, answers), decide(shuffled, answers)
        assert (outcome.facts, outcome.next) == (known, other.next) == (other.facts, outcome.next)
        assert (outcome.status == "decided") == ("goal" in known)
        assert outcome.next not in known
        assert_trace_replays(outcome, answers)
        if outcome.status == "no_conclusion":
            later = [facts for more, facts in cases if facts and known.items() <= facts.items()]
            assert not any("goal" in facts for facts in later)


def assert_trace_replays(outcome, answers):
    known = dict(answers)
    for step in outcome.trace:
        assert step.when.items() <= known.items()
        known |= step.then
    assert known.get("goal") == outcome.facts.get("goal")


def test_each_question_of_the_default_pack_can_change_a_goal():
    pack, chance = load_pack("ja1011", Knowledge()), random.Random(1)

    def goals(answers):
        return [decide(pack, answers).facts.get(goal) for goal in pack.goals]

    def matters(question, known):
        rest = [name for name in pack.questions if name not in known and name != question]
        for _ in range(3000):
            share, yes = chance.random(), chance.random()
            more = known | {n: chance.random() < yes for n in rest if chance.random() < share}
            if any(goals(more | {question: answer}) != goals(more) for answer in YES_NO):
                return True
        return False

    for _ in range(300):
        answers = {name: chance.random() < 0.6 for name in pack.questions if chance.random() < 0.5}
        if question := decide(pack, answers).next:
            assert matters(question, answers), answers
