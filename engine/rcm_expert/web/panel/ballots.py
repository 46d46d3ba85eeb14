"""The questions on a form, each with the words that answer it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from flask import request

from rcm_expert.analysis.scores.criteria import load_criteria, load_fuzzy_system
from rcm_expert.analysis.workshop.voting import ABSTAIN
from rcm_expert.basics.faults import Fault
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.web.panel.spreads import label_of

ABSTAINING = {ABSTAIN: "I cannot say"}
NOT_AGREED = {"": "Not agreed yet"}


@dataclass(frozen=True, slots=True)
class Question:
    field: str
    label: str
    description: str
    options: dict[str, str]
    answer: str
    error: str


def sent(criteria: Iterable[str]) -> dict[str, str]:
    """The form's answers, by criterion."""
    return {name: request.form.get(_field(name), "") for name in criteria}


def questions(
    criteria: Iterable[str],
    knowledge: Knowledge,
    saved: Mapping[str, str],
    no_term: Mapping[str, str],
    faults: Iterable[Fault] = (),
) -> list[Question]:
    """What was just sent stands in for what is saved. A saved number stays on offer."""
    known = load_criteria(knowledge).criteria
    terms = {term: term.capitalize() for term in load_fuzzy_system(knowledge).terms}
    errors = {fault.where: fault.problem for fault in faults}
    found = []
    for name in criteria:
        options, before = {**terms, **no_term}, saved.get(name, "")
        if before:
            options.setdefault(before, f"{before}, as given before")
        answer = request.form.get(_field(name), before)
        label, error = label_of(name, knowledge), errors.get(name, "")
        found.append(Question(_field(name), label, known[name].description, options, answer, error))
    return found


def _field(criterion: str) -> str:
    return f"term-{criterion}"
