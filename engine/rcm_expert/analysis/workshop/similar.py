"""Failure modes that could take another's answers. Copying only ever fills gaps."""

from dataclasses import dataclass, replace

from rapidfuzz import fuzz, process, utils

from rcm_expert.analysis.decisions.deciding import Decider
from rcm_expert.analysis.results import Decision
from rcm_expert.basics.faults import listed
from rcm_expert.inference.pack import Value
from rcm_expert.inference.why_not import label_of
from rcm_expert.study.model import FailureMode

_ALIKE = 70  # how near two names must be, out of 100


@dataclass(frozen=True, slots=True)
class Copy:
    """What a mode would come to with the copied answers, or the `obstacle` to copying them."""

    decision: Decision
    obstacle: str = ""


def similar_modes(decider: Decider, source: FailureMode, search: str = "") -> list[FailureMode]:
    """The open modes with a like name, nearest first, or those that hold the searched words."""
    others = [mode for mode in decider.opened.study.modes if mode.id != source.id]
    if search.strip():
        item_of = decider.hierarchy.item_of
        found = [mode for mode in others if mentions(mode, item_of(mode), search)]
    else:
        near = process.extract(
            source.failure_mode,
            [mode.failure_mode for mode in others],
            scorer=fuzz.token_set_ratio,
            processor=utils.default_process,
            score_cutoff=_ALIKE,
            limit=None,
        )
        found = [others[index] for _, _, index in near]
    return [mode for mode in found if decider.decide(mode).status == "needs_answer"]


def mentions(mode: FailureMode, item: str, search: str) -> bool:
    text = f"{mode.id} {item} {mode.failure_mode} {mode.cause}".casefold()
    return all(word in text for word in search.casefold().split())


def answers_to_copy(decider: Decider, source: FailureMode) -> dict[str, Value]:
    """People's answers in the task tree. What the source's data says holds for it alone."""
    questions = decider.opened.pack.questions
    return {name: value for name, value in decider.answers_for(source).items() if name in questions}


def copy_answers(decider: Decider, source: FailureMode, target: FailureMode) -> Copy:
    """Each copied answer gets a note that says where it came from."""
    before, answers = decider.decide(target), answers_to_copy(decider, source)
    known = {**before.answers, **before.calculated}
    new = {name: value for name, value in answers.items() if name not in known}
    if obstacle := _obstacle(decider, before, answers):
        return Copy(before, obstacle)
    if not new:
        return Copy(before, "It has these answers already.")
    notes = {
        name: f"{target.answer_notes.get(name, '')}\nCopied from {source.id}.".strip()
        for name in new
    }
    copied = replace(target, answers=target.answers | new, answer_notes=target.answer_notes | notes)
    return Copy(decider.decide(copied))


def _obstacle(decider: Decider, target: Decision, answers: dict[str, Value]) -> str:
    if target.status != "needs_answer":
        return "It is not waiting for answers."
    known = {**target.outcome.facts, **target.answers, **target.calculated}
    pack = decider.opened.pack
    if differing := [label_of(pack, n) for n, v in answers.items() if known.get(n, v) != v]:
        return f"Its own answers or data differ: {listed(differing)}."
    if doubted := [label_of(pack, name) for name in answers if name in target.mode.parked]:
        return f"It has an open point to settle first: {listed(doubted)}."
    return ""
