"""What a reply makes of a record. Nothing here saves it."""

from dataclasses import replace
from typing import Any

from rcm_expert.analysis.workshop.agenda import Agenda
from rcm_expert.analysis.workshop.questions import Question
from rcm_expert.basics.faults import Fault, InputError, quoted
from rcm_expert.study.model import (
    Answerable,
    Asset,
    FailureMode,
    Function,
    FunctionalFailure,
    Settings,
)

SECTION_OF: dict[type, str] = {
    Settings: "settings",
    Asset: "assets",
    Function: "functions",
    FunctionalFailure: "functional_failures",
    FailureMode: "modes",
}


def value_of(question: Question, text: str, settings: Settings) -> Any:
    """The answer, typed, or an `InputError`."""
    try:
        if question.pack:
            return question.fact.parse(text)
        value = question.field.parse(text.strip())
        if question.name == "interval":
            value.hours(settings.usage)  # km, say, need a usage rate
    except ValueError as error:
        is_yes_no = question.pack and question.fact.type == "yes_no"
        problem = f"{quoted(text)} is not yes, no or don't know." if is_yes_no else str(error)
        raise InputError(Fault("", problem)) from None
    return value


def check_can_park(question: Question) -> None:
    if not question.can_park:
        problem = "The interview cannot go on without this."
        raise InputError(Fault("", problem, "A few words will do; you can change them later."))


def after_reply(
    agenda: Agenda, question: Question, value: object, parked: bool
) -> tuple[Any, list[str]]:
    """The question's record with this reply, and sentences on what else that changes."""
    old, decide = question.record, agenda.decider.decide
    new = _with_reply(old, question, value, parked)
    in_tree = question.pack is agenda.opened.pack
    if (
        in_tree
        and isinstance(old, FailureMode)
        and decide(old).policy not in (None, decide(new).policy)
    ):
        return _without_task(new), _dropped(old)
    return new, []


def _with_reply(record: Any, question: Question, value: object, parked: bool) -> Any:
    name = question.name
    if question.pack:
        answers = {key: each for key, each in record.answers.items() if key != name}
        record = replace(record, answers=answers if value is None else answers | {name: value})
    else:
        nothing = "" if question.field.kind == "text" else None
        record = replace(record, **{name: nothing if value is None else value})
    if isinstance(record, Answerable):
        others = tuple(each for each in record.parked if each != name)
        record = replace(record, parked=(*others, name) if parked else others)
    return record


def _without_task(mode: FailureMode) -> FailureMode:
    """A task that was written for one policy must not pass for another's."""
    parked = tuple(name for name in mode.parked if name not in ("task", "interval", "trade"))
    return replace(mode, task="", interval=None, trade="", parked=parked)


def _dropped(mode: FailureMode) -> list[str]:
    work = ", ".join(str(each) for each in (mode.task, mode.interval, mode.trade) if each)
    if not work:
        return []
    return [f"The task {quoted(work, 200)} rested on the old conclusion, so it is dropped."]
