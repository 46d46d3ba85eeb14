"""One failure mode's decision in words: the chain of reasons, and why not another policy."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Any

from rcm_expert.analysis.as_json import evidence_json
from rcm_expert.analysis.decisions.deciding import Decider
from rcm_expert.analysis.decisions.screening import screening_packs
from rcm_expert.analysis.results import Decision, Origin
from rcm_expert.basics.faults import Fault, InputError
from rcm_expert.inference.outcome import Outcome, Step
from rcm_expert.inference.pack import Fact, Pack, Value
from rcm_expert.inference.why_not import Reason, statement, value_words, why_asked, why_not
from rcm_expert.study.model import FailureMode
from rcm_expert.study.opened import OpenStudy


@dataclass(frozen=True, slots=True)
class Answer:
    fact: str
    question: str
    answer: str
    note: str | None
    origin: Origin
    data_says: str | None  # whether or not a person has answered too


@dataclass(frozen=True, slots=True)
class Link:
    """A rule that fired, with the answers that it read and what it concludes."""

    rule: str
    because: str
    source: str | None
    answers: tuple[Answer, ...]
    concludes: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class OpenQuestion:
    fact: str
    question: str
    parked: bool  # whether someone has said "don't know"
    note: str | None
    leads_to: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Chain:
    """How one pack reasoned. `other_answers` were given, but no link rests on them."""

    pack: str
    title: str
    links: tuple[Link, ...]
    other_answers: tuple[Answer, ...]
    open_question: OpenQuestion | None


@dataclass(frozen=True, slots=True)
class Explanation:
    """`consequence` and `policy` are in words. A mode that is screened out has no `chain`."""

    decision: Decision
    consequence: str | None
    policy: str | None
    screening: tuple[Chain, ...]
    chain: Chain | None
    approval: str
    why_not: Reason | None

    def to_json(self) -> dict[str, Any]:
        decision, mode = self.decision, self.decision.mode
        return {
            "id": mode.id,
            "item": decision.item,
            "failure_mode": mode.failure_mode,
            "status": decision.status,
            "next": decision.outcome.next,
            "consequence": decision.consequence,
            "policy": decision.policy,
            "screening": [asdict(chain) for chain in self.screening],
            "chain": self.chain and asdict(self.chain),
            "override": mode.override and asdict(mode.override),
            "overridden": decision.overridden,
            "approved": decision.approved,
            "approval": self.approval,
            "interval_hours": decision.interval_hours,
            "evidence": evidence_json(decision),
            "notes": decision.notes,
            "why_not": self.why_not and self.why_not.to_json(),
        }


def explain_mode(opened: OpenStudy, mode: FailureMode, instead: str | None = None) -> Explanation:
    """`instead` names a policy to ask "why not?" about. An unknown one raises `InputError`."""
    decider, pack = Decider(opened), opened.pack
    decision, words = decider.decide(mode), decider.words
    record = _record(decider, decision)
    screens = [p for p in screening_packs(opened) if record.answers.keys() & p.questions.keys()]
    return Explanation(
        decision=decision,
        consequence=decision.consequence and words.consequence(decision.consequence, pack),
        policy=decision.policy and words.policy(decision.policy, pack),
        screening=tuple(map(record.chain, screens, decision.screening)),
        chain=None if decision.status == "screened_out" else record.chain(pack, decision.outcome),
        approval=_approval(decision),
        why_not=None if instead is None else _why_not(decider, decision, instead),
    )


@dataclass(frozen=True, slots=True)
class _Record:
    """What was said of a failure mode, its functional failure and its function."""

    decision: Decision
    answers: Mapping[str, Value]
    notes: Mapping[str, str]
    parked: frozenset[str]

    def chain(self, pack: Pack, outcome: Outcome) -> Chain:
        given = {
            name: self._answer(fact, value_words(pack, value))
            for name, fact in pack.questions.items()
            if name in self.answers and (value := outcome.facts.get(name)) is not None
        }
        read = {name for step in outcome.trace for name in step.when}
        return Chain(
            pack=pack.name,
            title=pack.title or pack.name,
            links=tuple(_link(pack, step, given) for step in outcome.trace),
            other_answers=tuple(answer for name, answer in given.items() if name not in read),
            open_question=self._open_question(pack, outcome),
        )

    def _answer(self, fact: Fact, words: str) -> Answer:
        name, finding = fact.name, self.decision.findings.get(fact.name)
        origin, data_says = self.decision.origin_of(name), finding.because if finding else None
        return Answer(name, fact.ask, words, self.notes.get(name), origin, data_says)

    def _open_question(self, pack: Pack, outcome: Outcome) -> OpenQuestion | None:
        if (name := outcome.next) is None:
            return None
        leads_to = tuple(why_asked(pack, outcome))
        parked, note = name in self.parked, self.notes.get(name)
        return OpenQuestion(name, pack.facts[name].ask, parked, note, leads_to)


def _record(decider: Decider, decision: Decision) -> _Record:
    mode = decision.mode
    above = (decider.hierarchy.function_of(mode), decider.hierarchy.failure_of(mode))
    levels = [level for level in (*above, mode) if level]
    return _Record(
        decision=decision,
        answers={**decision.answers, **decision.calculated},
        notes={name: note for level in levels for name, note in level.answer_notes.items()},
        parked=frozenset(name for level in levels for name in level.parked),
    )


def _link(pack: Pack, step: Step, given: Mapping[str, Answer]) -> Link:
    answers = tuple(given[name] for name in step.when if name in given)
    concludes = tuple(statement(pack, name, value) for name, value in step.then.items())
    return Link(step.rule, step.because, step.source or None, answers, concludes)


def _approval(decision: Decision) -> str:
    if (approval := decision.mode.approval) is None:
        return "Not approved."
    given = f"by {approval.by} on {approval.on}"
    if decision.approved:
        return f"Approved {given}."
    return f"The approval {given} is withdrawn: what the decision rests on has changed."


def _why_not(decider: Decider, decision: Decision, instead: str) -> Reason:
    """What stands above the rules answers first: screening, a refusal or an override."""
    pack, mode = decider.opened.pack, decision.mode
    policy = _policy(decider, instead)
    label = decider.words.policy(policy, pack)
    if decision.status == "screened_out":
        return Reason("verdict", "policy", "The failure mode is screened out, so it has no policy.")
    if "policy" not in pack.facts or policy not in pack.facts["policy"].choices:
        rules = Reason("verdict", "policy", f"No rule of pack '{pack.name}' gives {label}.")
    else:
        known = {**decision.answers, **decision.calculated}
        rules = why_not(pack, known, decision.outcome, "policy", policy)
    if decision.hse and policy == "run_to_failure":
        text = f"{label} is forbidden under any pack: this can hurt people or the environment."
        return Reason("verdict", "policy", text, rules.reasons)
    if decision.status == "refused":
        text = f"No policy can be given. {' '.join(map(str, decision.faults))}"
        return Reason("verdict", "policy", text)
    if decision.overridden and mode.override:
        chosen = decider.words.policy(mode.override.policy, pack)
        text = f"An override sets the policy to {chosen}. Reason: {mode.override.reason}"
        return Reason("verdict", "policy", text, (rules,))
    return rules


def _policy(decider: Decider, text: str) -> str:
    own = decider.opened.pack.facts.get("policy", Fact("policy")).choices
    policies = tuple(dict.fromkeys([*own, *decider.words.policies]))
    try:
        return str(Fact("policy", type="choice", choices=policies).parse(text))
    except ValueError as error:
        raise InputError(Fault("policy", str(error))) from None
