"""Deciding: answers in, an outcome out."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import lru_cache

from rcm_expert.basics.faults import CheckError, Fault, did_you_mean, quoted, refuse
from rcm_expert.basics.values import is_unknown
from rcm_expert.inference.chaining import Run
from rcm_expert.inference.memory import Memory
from rcm_expert.inference.network import Network
from rcm_expert.inference.outcome import Outcome
from rcm_expert.inference.pack import Pack, Value, in_words

_PACKS_KEPT = 16
_OUTCOMES_KEPT = 4096


def decide(pack: Pack, answers: Mapping[str, Value]) -> Outcome:
    """What the pack concludes, or the question that it needs next. Threads may share a pack.

    Keys that are not the pack's questions are ignored. Rules that conflict, or that break a
    `never`, raise `CheckError`; an answer that does not fit its question raises `InputError`.
    """
    return _engine(pack).outcomes[tuple(map(answers.get, pack.questions))]


def parse_answers(pack: Pack, pairs: Iterable[tuple[str, object]]) -> dict[str, Value]:
    """Typed answers from names and text. A blank or `?` is left unanswered."""
    answers: dict[str, Value] = {}
    faults = []
    for name, text in pairs:
        if name not in pack.questions:
            faults.append(_not_a_question(pack, name))
        elif not is_unknown(text):
            try:
                value = pack.questions[name].parse(text)
            except ValueError as error:
                faults.append(Fault(name, str(error)))
                continue
            if answers.setdefault(name, value) != value:
                problem = f"It is answered both {in_words(answers[name])} and {in_words(value)}."
                faults.append(Fault(name, problem, "Keep one of the two."))
    refuse(faults)
    return answers


def _not_a_question(pack: Pack, name: str) -> Fault:
    if name in pack.facts:
        return Fault(name, "Only the rules conclude this.", "Answer the questions that lead to it.")
    problem = f"Pack '{pack.name}' has no such question."
    return Fault(quoted(name), problem, did_you_mean(name, pack.questions))


class _Engine:
    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        self.network = Network(pack)
        self.outcomes = Memory(self._decide, _OUTCOMES_KEPT)

    def _decide(self, given: tuple[Value | None, ...]) -> Outcome:
        answers = self._checked(given)
        try:
            return Run(self.network, answers).outcome()
        except CheckError as error:
            shown = (replace(f, details=f.details | {"answers": answers}) for f in error.faults)
            raise CheckError(*shown) from None

    def _checked(self, given: tuple[Value | None, ...]) -> dict[str, Value]:
        pairs = zip(self.pack.questions, given, strict=True)
        answers = {name: value for name, value in pairs if value is not None}
        if self.pack.needs_no_parsing(answers):
            return answers
        checked: dict[str, Value] = {}
        for name, value in answers.items():
            fact = self.pack.questions[name]
            if (type(value) is bool and fact.type == "yes_no") or value in fact.choices:
                checked[name] = value
            else:
                checked |= parse_answers(self.pack, [(name, value)])
        return checked


_engine = lru_cache(_PACKS_KEPT)(_Engine)
