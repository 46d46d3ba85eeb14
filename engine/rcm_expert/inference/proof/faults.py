"""What can go wrong in a pack, each with the shortest answers that show it."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from copy import copy
from dataclasses import replace

from rcm_expert.basics.faults import CheckError, Fault, InputError, listed, quoted
from rcm_expert.inference.chaining import Run
from rcm_expert.inference.network import Network
from rcm_expert.inference.pack import Example, Pack, Value, in_words
from rcm_expert.inference.proof.diagram import NONE, Cases, TooLargeError
from rcm_expert.inference.proof.searching import cases_where
from rcm_expert.inference.proof.sweep import Sweep
from rcm_expert.inference.stages import Tests

_GAPS_SHOWN = 5
_CONFLICTS_SHOWN = 20

Answers = Mapping[str, Value]


def prove(pack: Pack) -> list[Fault]:
    """The pack's faults: none if it is sound. One too large to prove raises `InputError`."""
    return Proof(pack).faults


def answers_in_words(pack: Pack, answers: Answers) -> str:
    """A line for each answer, with its question."""
    return "".join(
        f"\n    {name}={in_words(value)}  ({' '.join(pack.facts[name].ask.split())})"
        for name, value in answers.items()
    )


class Proof:
    """Every question may be answered or not, a concluded fact's own question included."""

    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        self._sweep: Sweep | None = None
        with self._within_limits():
            self.faults = [self._with_answers(fault) for fault in self._find_faults()]

    def shortest_answers(self, test: Callable[[Answers], bool]) -> Answers | None:
        """The fewest answers that run without a fault, and give facts that pass `test`."""
        if not (sweep := self._sweep):
            return None
        with self._within_limits():
            cases = sweep.sets.all_of(cases_where(sweep, test), _faultless(sweep))
            return None if cases == NONE else _shortest(sweep, cases)

    def _find_faults(self) -> list[Fault]:
        try:
            network = Network(self.pack)
        except CheckError:
            from rcm_expert.inference.proof.cycles import cycles

            return list(cycles(self.pack))
        self._sweep = sweep = Sweep(network)
        failed = (_failed_example(network, example) for example in self.pack.examples)
        return [
            *_conflicts(sweep),
            *_broken_nevers(sweep),
            *_gaps(sweep),
            *_unreachable(sweep),
            *filter(None, failed),
        ]

    def _with_answers(self, fault: Fault) -> Fault:
        answers = fault.details.get("answers", {})
        shown = f" These answers show it:{answers_in_words(self.pack, answers)}" if answers else ""
        details = {"pack": self.pack.name, "rules": [], "answers": answers} | fault.details
        return replace(fault, mend=fault.mend + shown, details=details)

    @contextmanager
    def _within_limits(self) -> Iterator[None]:
        try:
            yield
        except (TooLargeError, RecursionError):
            problem = "It is too large to prove, so it is not known to be sound."
            mend = "Split it, or let small groups of questions each conclude a fact of their own."
            raise InputError(Fault(f"Pack {quoted(self.pack.name)}", problem, mend)) from None


def _shortest(sweep: Sweep, cases: Cases) -> Answers:
    answers = sweep.sets.shortest(cases)
    return {name: answers[name] for name in sweep.network.pack.questions if name in answers}


def _faultless(sweep: Sweep) -> Cases:
    return sweep.sets.none_of(sweep.conflict, *(sweep.holds(t) for _, t in sweep.network.never))


def _replayed(network: Network, answers: Answers) -> Fault:
    """The fault that a real run meets with these answers."""
    try:
        Run(network, answers).outcome()
    except CheckError as error:
        return replace(error.faults[0], details=error.faults[0].details | {"answers": answers})
    raise AssertionError(f"The proof and the engine disagree over {answers}.")


def _conflicts(sweep: Sweep) -> Iterator[Fault]:
    sets, cases = sweep.sets, sweep.conflict
    for _ in range(_CONFLICTS_SHOWN):
        if cases == NONE:
            return
        yield (fault := _replayed(sweep.network, _shortest(sweep, cases)))
        together = sets.all_of(*(sweep.fires[rule] for rule in fault.details["rules"]))
        cases = sets.all_of(cases, sets.none_of(together))


def _broken_nevers(sweep: Sweep) -> Iterator[Fault]:
    for never, tests in sweep.network.never:
        cases = sweep.sets.all_of(sweep.holds(tests), sweep.sets.none_of(sweep.conflict))
        if cases != NONE:
            others_aside = copy(sweep.network)
            others_aside.never = [(never, tests)]
            yield _replayed(others_aside, _shortest(sweep, cases))


def _gaps(sweep: Sweep) -> Iterator[Fault]:
    """The cases in which a goal is open and no question is left to ask."""
    sets, network, pack = sweep.sets, sweep.network, sweep.network.pack
    decided = sets.all_of(*map(sweep.known, pack.goals))
    cases = sets.all_of(sets.none_of(decided, *map(sweep.waits, pack.goals)), _faultless(sweep))
    for _ in range(_GAPS_SHOWN):
        if cases == NONE:
            return
        answers = _shortest(sweep, cases)
        facts = Run(network, answers).outcome().facts
        goals = listed(f"'{goal}'" for goal in pack.goals if goal not in facts)
        problem = f"There is a gap: no rule concludes {goals}, and no question is left to ask."
        mend = "Add a rule for this case, or widen one."
        yield Fault(f"Pack {quoted(pack.name)}", problem, mend, "gap", {"answers": answers})
        cases = sets.all_of(cases, sets.none_of(sweep.holds(_dead_end(network, facts))))


def _dead_end(network: Network, facts: Answers) -> Tests:
    """What the rules for the open goals see. Other ways to these values are the same gap."""
    read = set(network.pack.goals).difference(facts)
    for stage in reversed(network.stages):
        if stage.name in read and stage.name not in facts:
            read.update(stage.reads)
    return tuple((n, frozenset([network.state(n, v)])) for n, v in facts.items() if n in read)


def _unreachable(sweep: Sweep) -> Iterator[Fault]:
    mend = "No answers meet all of its conditions. Correct them, or take it out."
    for rule in sweep.network.pack.rules:
        options = [option.value for option in rule.least.options] if rule.least else []
        parts = [f"Option {in_words(o)} of rule" for o in options if not sweep.chooses[rule.id, o]]
        for part in ["Rule"] if sweep.fires[rule.id] == NONE else parts:
            problem = f"{part} '{rule.id}' is unreachable."
            yield Fault(rule.where, problem, mend, "unreachable", {"rules": [rule.id]})


def _failed_example(network: Network, example: Example) -> Fault | None:
    try:
        outcome = Run(network, example.given).outcome()
    except CheckError as error:
        found = error.faults[0].problem
    else:
        wrong = [
            f"'{name}' should be {in_words(value)}, but is "
            + (in_words(outcome.facts[name]) if name in outcome.facts else "not concluded")
            for name, value in example.expect.items()
            if outcome.facts.get(name) != value
        ]
        if not wrong:
            return None
        found = "; ".join(wrong) + "."
        found += f" The pack asks for '{outcome.next}' next." if outcome.next else ""
    problem = f"The example {quoted(example.name)} fails. {found}"
    mend = "Correct the rules or the example."
    return Fault(example.where, problem, mend, "example", {"answers": dict(example.given)})
