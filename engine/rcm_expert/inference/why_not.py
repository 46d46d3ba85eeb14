"""The roads not taken: why a fact did not get a value, and where an open question can lead."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Literal

from rcm_expert.basics.faults import CheckError
from rcm_expert.inference.engine import decide
from rcm_expert.inference.outcome import Outcome
from rcm_expert.inference.pack import Condition, Least, Option, Pack, Rule, Value, in_words

Kind = Literal["verdict", "never", "rule", "condition", "unknown", "weighed", "answer"]


@dataclass(frozen=True, slots=True)
class Reason:
    """A sentence about the fact, rule or `never` clause called `name`, and what lies behind it."""

    kind: Kind
    name: str
    text: str
    reasons: tuple["Reason", ...] = ()

    def to_json(self) -> dict[str, Any]:
        reasons = [reason.to_json() for reason in self.reasons]
        return {"kind": self.kind, "name": self.name, "text": self.text, "reasons": reasons}


def label_of(pack: Pack, name: str) -> str:
    return pack.facts[name].label or name


def value_words(pack: Pack, value: Value) -> str:
    return pack.labels.get(in_words(value), in_words(value))


def statement(pack: Pack, name: str, value: Value) -> str:
    """A fact and its value, in the pack's words."""
    return f"{label_of(pack, name)}: {value_words(pack, value)}"


def why_asked(pack: Pack, outcome: Outcome) -> list[str]:
    """What each answer to the open question would lead to. Empty if no question is open."""
    if outcome.next is None:
        return []
    fact = pack.facts[outcome.next]
    if fact.type == "number":
        return [_use_of(fact.name, rule) for rule in _readers(pack, fact.name, outcome.facts)]
    return [
        f"If {value_words(pack, value)}: {_sequel(pack, outcome, {fact.name: value})}"
        for value in fact.choices or (True, False)
    ]


def _readers(pack: Pack, name: str, facts: Mapping[str, Value]) -> Iterator[Rule]:
    return (rule for rule in pack.rules if name in rule.reads and not _failed(rule.when, facts))


def _use_of(name: str, rule: Rule) -> str:
    if name in rule.when:
        return f"If {rule.when[name]}, it can lead to this: {rule.because}"
    return f"It is used to weigh the options: {rule.because}"


def _sequel(pack: Pack, before: Outcome, answer: Mapping[str, Value]) -> str:
    try:
        after = decide(pack, {**before.facts, **answer})
    except CheckError as error:
        return " ".join(fault.problem for fault in error.faults)
    news = after.facts.keys() - before.facts.keys()
    sentences = [step.because for step in after.trace if news.intersection(step.then)]
    sentences += [f"{statement(pack, g, after.facts[g])}." for g in pack.goals if g in news]
    if after.next:
        sentences.append(f"The next question is: {pack.facts[after.next].ask}")
    elif after.status == "no_conclusion":
        sentences.append("The pack has no rule for that case.")
    return " ".join(sentences)


def why_not(
    pack: Pack, answers: Mapping[str, Value], outcome: Outcome, name: str, value: Value
) -> Reason:
    """Why these answers, which gave this outcome, do not give `value` to the fact `name`.

    Under the verdict come the `never` clauses that forbid it, then each rule that could give it,
    the nearest miss first, with its unmet conditions and the answers behind them. Rules that are
    ruled out are left out while another is not.
    """
    case = _Case(pack, answers, outcome.facts)
    words = value_words(pack, value)
    if outcome.facts.get(name) == value:
        return Reason("verdict", name, f"{words} is what the rules conclude.")
    bans = tuple(case.bans(name, value))
    routes = sorted(case.routes(name, value), key=_distance)
    routes = [route for route in routes if not _distance(route)] or routes
    if bans:
        text = f"{words} is forbidden here."
    elif name in answers and name in pack.questions:
        return Reason("verdict", name, "Another answer was given directly.", (case.answer(name),))
    elif not routes:
        text = f"No rule of pack '{pack.name}' gives {words}."
    elif name not in outcome.facts and not _distance(routes[0]):
        text = f"{words} is not ruled out yet. It waits for more answers."
    else:
        text = f"{words} does not follow from the answers."
    return Reason("verdict", name, text, (*bans, *routes))


def _distance(route: Reason) -> int:
    return sum(reason.kind == "condition" for reason in route.reasons)


def _failed(when: Mapping[str, Condition], facts: Mapping[str, Value]) -> list[str]:
    """The facts that are known and do not meet their conditions."""
    return [name for name in when if name in facts and not when[name].holds(facts[name])]


def _holds(when: Mapping[str, Condition], facts: Mapping[str, Value]) -> bool:
    return when.keys() <= facts.keys() and not _failed(when, facts)


@dataclass(frozen=True)
class _Case:
    pack: Pack
    answers: Mapping[str, Value]
    facts: Mapping[str, Value]

    def bans(self, name: str, value: Value) -> Iterator[Reason]:
        for never in self.pack.never:
            if name in never.when and _holds(never.when, {**self.facts, name: value}):
                text = f"{never.because} (Never clause {never.id})"
                yield Reason("never", never.id, text, self._answers_behind([*never.when], name))

    def routes(self, name: str, value: Value) -> Iterator[Reason]:
        for rule in self.pack.rules:
            if name in rule.then and rule.then[name] == value:
                yield self._route(rule, [*self._unmet(rule.when)])
            elif (least := rule.least) and least.fact == name:
                for option in (option for option in least.options if option.value == value):
                    unmet = [*self._unmet(rule.when), *self._unmet(option.when)]
                    yield self._route(rule, unmet or [self._weighed(least, option)])

    def answer(self, name: str) -> Reason:
        words = value_words(self.pack, self.facts[name])
        return Reason("answer", name, f"{self.pack.facts[name].ask} Answered: {words}.")

    def _route(self, rule: Rule, obstacles: list[Reason]) -> Reason:
        """What is unknown matters only while nothing that is known stands in the way."""
        shown = [reason for reason in obstacles if reason.kind != "unknown"] or obstacles
        return Reason("rule", rule.id, f"Rule {rule.id} could give it, but:", tuple(shown))

    def _unmet(self, when: Mapping[str, Condition]) -> Iterator[Reason]:
        for name, condition in when.items():
            wanted = " or ".join(value_words(self.pack, value) for value in condition.values)
            need = f'"{label_of(self.pack, name)}" would have to be {wanted or condition}'
            if name not in self.facts:
                yield Reason("unknown", name, f"{need}, and is not known.")
            elif not condition.holds(self.facts[name]):
                text = f"{need}, and is {value_words(self.pack, self.facts[name])}."
                yield Reason("condition", name, text, self._grounds(name))

    def _weighed(self, least: Least, option: Option) -> Reason:
        chosen = next((o for o in least.options if o.value == self.facts.get(least.fact)), None)
        if chosen is None or not {chosen.by, option.by} <= self.facts.keys():
            return Reason("unknown", option.by, "It is acceptable, and has yet to be weighed.")
        own, best = self.facts[option.by], self.facts[chosen.by]
        winner = value_words(self.pack, chosen.value)
        if own == best:
            text = f"It ties with {winner} at {in_words(own)}, and the first listed is taken."
        else:
            text = f"{winner} comes out lower: {in_words(best)} against {in_words(own)}."
        return Reason("weighed", option.by, text, self._answers_behind([chosen.by, option.by]))

    def _is_answer(self, name: str) -> bool:
        return name in self.answers and name in self.pack.questions

    def _fired(self, name: str) -> list[Rule]:
        return [r for r in self.pack.rules if name in r.concludes and _holds(r.when, self.facts)]

    def _grounds(self, name: str) -> tuple[Reason, ...]:
        """Why a known fact has its value."""
        if self._is_answer(name):
            return (self.answer(name),)
        return tuple(
            Reason("rule", rule.id, rule.because, self._answers_behind(rule.reads))
            for rule in self._fired(name)
        )

    def _answers_behind(self, names: list[str], leaving_out: str = "") -> tuple[Reason, ...]:
        """The answers among these facts, or else the nearest answers that they rest on."""
        known = [name for name in names if name in self.facts and name != leaving_out]
        while known and not any(map(self._is_answer, known)):
            reads = (read for name in known for rule in self._fired(name) for read in rule.reads)
            known = [read for read in dict.fromkeys(reads) if read in self.facts]
        return tuple(self.answer(name) for name in dict.fromkeys(known) if self._is_answer(name))
