"""The work on one concluded fact: which of its rules fire, and what the others still need.

A stage sees only the facts that its rules read, with numbers reduced to their bands. So it meets
few distinct situations, however varied the answers are, and remembers what it found in each.
"""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from operator import itemgetter
from typing import NamedTuple

from rcm_expert.basics.faults import CheckError, Fault, listed
from rcm_expert.inference.matching import Matcher
from rcm_expert.inference.memory import Memory
from rcm_expert.inference.pack import Least, Option, Rule, Value, in_words


@dataclass(frozen=True, slots=True)
class Span:
    """Many bands of a number in a row. Listed one by one, thousands of them would fill memory."""

    starts: Sequence[float] = field(compare=False)
    first: int
    end: int

    def __contains__(self, state: object) -> bool:
        starts = self.starts
        return isinstance(state, float) and starts[self.first] <= state <= starts[self.end - 1]

    def isdisjoint(self, states: frozenset[Value]) -> bool:
        return states.isdisjoint(map(self.starts.__getitem__, range(self.first, self.end)))


Accepted = frozenset[Value] | Span
State = Value | frozenset[Value]
"""A known value, or the set of those that an unknown fact can still take."""
Tests = tuple[tuple[str, Accepted], ...]
"""Conditions, each as a fact's name and the values that meet it."""

_SITUATIONS_KEPT = 16_384


class Branch(NamedTuple):
    """One way in which a rule concludes. A rule that chooses has one for each option."""

    rule: Rule
    tests: Tests
    then: Mapping[str, Value]


@dataclass(frozen=True, slots=True)
class Finding:
    """What a stage found: a `value` and the facts that it `rests_on`, or what is still `possible`.

    `needs` has each unknown fact that could settle it, with the known facts that make it matter.
    """

    value: Value | None = None
    fired: tuple[Branch, ...] = ()
    rests_on: tuple[str, ...] = ()
    possible: frozenset[Value] = frozenset()
    needs: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    remark: str = ""


def can_hold(tests: Tests, states: Mapping[str, State]) -> bool:
    for name, accepted in tests:
        state = states[name]
        if accepted.isdisjoint(state) if isinstance(state, frozenset) else state not in accepted:
            return False
    return True


def _needs(open_rules: Sequence[Tests], states: Mapping[str, State]) -> dict[str, tuple[str, ...]]:
    needs: dict[str, set[str]] = {}
    for tests in open_rules:
        unknown = [name for name, _ in tests if isinstance(states[name], frozenset)]
        for name in unknown:
            needs.setdefault(name, set()).update(n for n, _ in tests if n not in unknown)
    return {name: tuple(known) for name, known in needs.items()}


class RuleStage:
    """All the rules that conclude one fact."""

    def __init__(self, name: str, branches: Sequence[Branch]) -> None:
        self.name = name
        self.reads = tuple(dict.fromkeys(read for b in branches for read, _ in b.tests))
        self.branches = branches
        self._situation = itemgetter(*self.reads, self.reads[0])  # one name would give no tuple
        self._matcher = Matcher([branch.tests for branch in branches])
        self._findings = Memory(self._work_out, _SITUATIONS_KEPT)
        self._conclusions = Memory(self._conclude, _SITUATIONS_KEPT)

    def find(self, states: Mapping[str, State], values: Mapping[str, Value]) -> Finding:
        return self._findings[self._situation(states)]

    def _work_out(self, situation: tuple[State, ...]) -> Finding:
        states = dict(zip(self.reads, situation, strict=False))
        standing = [branch for branch in self.branches if can_hold(branch.tests, states)]
        ready = [b for b in standing if not any(type(states[n]) is frozenset for n, _ in b.tests)]
        if not ready:
            return Finding(
                possible=frozenset(branch.then[self.name] for branch in standing),
                needs=_needs([branch.tests for branch in standing], states),
            )
        return self._conclusions[frozenset(test for branch in ready for test in branch.tests)]

    def _conclude(self, met: frozenset[Hashable]) -> Finding:
        fired = tuple(self.branches[place] for place in self._matcher.fire(met))
        if len({branch.then[self.name] for branch in fired}) > 1:
            raise CheckError(self._conflict(fired))
        rests_on = tuple(name for branch in fired for name, _ in branch.tests)
        return Finding(fired[0].then[self.name], fired, rests_on)

    def _conflict(self, fired: Sequence[Branch]) -> Fault:
        claims = listed(f"'{b.rule.id}' gives {in_words(b.then[self.name])}" for b in fired)
        problem = f"Rules conflict over '{self.name}': {claims}."
        mend = "Narrow their conditions so that they cannot hold together."
        rules = [branch.rule.id for branch in fired]
        return Fault(fired[0].rule.where, problem, mend, "conflict", {"rules": rules})


class LeastStage:
    """The weighing of one rule's options. Its result is a fact that only that rule reads."""

    def __init__(self, name: str, least: Least, tests: Sequence[Tests]) -> None:
        self.name = name
        self.options = list(zip(least.options, tests, strict=True))
        self._tested = tuple(dict.fromkeys(read for each in tests for read, _ in each))
        self.reads = (*self._tested, *(option.by for option in least.options))

    def find(self, states: Mapping[str, State], values: Mapping[str, Value]) -> Finding:
        standing = [(option, tests) for option, tests in self.options if can_hold(tests, states)]
        options = [option for option, _ in standing]
        known = tuple(name for name in self._tested if name in values)
        unknown = [name for _, tests in standing for name, _ in tests if name not in values]
        if not unknown and len(options) > 1:
            unknown = [option.by for option in options if option.by not in values]
        if unknown or not options:
            possible = frozenset(option.value for option in options)
            return Finding(possible=possible, needs=dict.fromkeys(unknown, known))
        if len(options) == 1:
            remark = f"Only {in_words(options[0].value)} is acceptable."
            return Finding(options[0].value, rests_on=known, remark=remark)
        return _weigh(options, known, values)


def _weigh(options: list[Option], known: tuple[str, ...], values: Mapping[str, Value]) -> Finding:
    least = min(float(values[option.by]) for option in options)
    best = [option.value for option in options if values[option.by] == least]
    remark = ""
    if len(best) > 1:
        tied = " and ".join(map(in_words, best))
        remark = f"There is a tie between {tied} at {in_words(least)}: the first listed is taken."
    return Finding(best[0], rests_on=(*known, *(option.by for option in options)), remark=remark)
