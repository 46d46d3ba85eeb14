"""What the interview's pages show of one failure mode."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import zip_longest

from flask import request, url_for
from markupsafe import Markup

from rcm_expert.analysis.workshop.agenda import Agenda
from rcm_expert.analysis.workshop.asking_order import outcome_of
from rcm_expert.analysis.workshop.questions import Question
from rcm_expert.analysis.workshop.review import policy_names
from rcm_expert.analysis.workshop.sitting import TASK_FIELDS
from rcm_expert.basics.faults import RcmError
from rcm_expert.basics.fields import fields_of
from rcm_expert.inference.drawing import draw_current
from rcm_expert.inference.pack import Pack, Value, in_words
from rcm_expert.inference.why_not import value_words
from rcm_expert.report.wording import label
from rcm_expert.study.model import FailureMode
from rcm_expert.web.live import Snapshot

_CHOICE_KEYS = "1234567890cefgijkl"  # none of these letters does anything else in the interview


@dataclass(frozen=True, slots=True)
class Choice:
    value: str
    words: str
    key: str


def screening() -> bool:
    """Whether the address asks for screening to come first."""
    return request.args.get("screen") == "1"


def agenda_for(now: Snapshot, screen: bool) -> Agenda:
    return now.once((Agenda, screen), lambda: Agenda(now.opened, screen, now.decider))


def address(page: str, id: str | None = None, /, **more: str | None) -> str:
    """A page of the interview. The choice of screening is carried along."""
    values = {"id": id, "screen": "1" if screening() else None, **more}
    return url_for(f"interview.{page}", **values)  # type: ignore[arg-type]


class ModeView:
    def __init__(self, now: Snapshot, mode: FailureMode) -> None:
        self.now, self.mode = now, mode
        self.agenda = agenda_for(now, screening())
        self.decision = now.decider.decide(mode)
        self.known: Mapping[str, Value] = self.agenda.known(mode)

    def address(self, page: str = "mode", /, **more: str | None) -> str:
        return address(page, self.mode.id, **more)

    @cached_property
    def place(self) -> int:
        """Where the mode stands in the study, from 0."""
        return next(n for n, each in enumerate(self.now.study.modes) if each is self.mode)

    @cached_property
    def met(self) -> list[Question]:
        return self.agenda.met(self.mode)

    def waiting(self) -> Question | None:
        """The task's questions are asked together, on the page of the conclusion."""
        question = self.agenda.next_question(self.mode)
        return question if question and (question.pack or question.name == "effect") else None

    def before(self, question: Question | None) -> Question | None:
        first_of_task = next(iter(self.agenda.task_questions(self.mode)), None)
        return self.agenda.before(self.mode, question or first_of_task)

    def answer_to(self, question: Question) -> str:
        """In words, whoever or whatever gave it."""
        if question.pack and question.name in self.known:
            return label(value_words(question.pack, self.known[question.name]))
        return "Don't know" if question.parked else question.answer

    def choices(self, question: Question) -> list[Choice]:
        """Nothing if the answer is typed."""
        pack, fact = question.pack, question.fact
        if not pack or fact.type == "number":
            return []
        if fact.type == "yes_no":
            return [Choice("yes", "Yes", "y"), Choice("no", "No", "n")]
        keys = _CHOICE_KEYS[: len(fact.choices)]
        return [
            Choice(choice, label(value_words(pack, choice)), key)
            for choice, key in zip_longest(fact.choices, keys, fillvalue="")
        ]

    def tree(self, pack: Pack, without: str = "") -> Markup | None:
        """The path so far. A pack that cannot be drawn can still be answered."""
        outcome = outcome_of(pack, {n: value for n, value in self.known.items() if n != without})
        try:
            return Markup(draw_current(pack, outcome)) if outcome else None
        except RcmError:
            return None

    def policies(self) -> dict[str, str]:
        """Those that the mode does not have, in words."""
        others = (name for name in policy_names(self.now.decider) if name != self.decision.policy)
        return {name: self.agenda.words.policy(name, self.now.pack) for name in others}

    def task_texts(self) -> dict[str, str]:
        return {name: _as_typed(getattr(self.mode, name)) for name in TASK_FIELDS}

    def new_figures(self, typed: Mapping[str, str]) -> list[tuple[str, str]]:
        """Those in the task's form that differ from what is saved."""
        return [
            (name, typed[name])
            for name, saved in self.task_texts().items()
            if fields_of(FailureMode)[name].kind != "text" and typed.get(name, saved) != saved
        ]

    def needs_estimate(self) -> bool:
        """Whether it changes today's programme, and no action of the study covers that."""
        if self.decision.change in (None, "keep"):
            return False
        return not any(self.mode.id in action.modes for action in self.now.study.actions)


def _as_typed(value: object) -> str:
    if value is None:
        return ""
    return in_words(value) if isinstance(value, Value) else str(value)
