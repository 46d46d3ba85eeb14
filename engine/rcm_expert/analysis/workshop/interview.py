"""An interview over a stored study. Each reply is saved as it is given.

Nothing here reads or prints, and where to resume follows from the study alone.
"""

from collections.abc import Callable
from dataclasses import fields, replace
from typing import Any

from rcm_expert.analysis.workshop.agenda import Agenda
from rcm_expert.analysis.workshop.outline import next_in_outline
from rcm_expert.analysis.workshop.questions import Question
from rcm_expert.analysis.workshop.replies import SECTION_OF, after_reply, check_can_park, value_of
from rcm_expert.basics.faults import Fault, quoted
from rcm_expert.basics.values import is_unknown
from rcm_expert.study.mode_names import find_mode
from rcm_expert.study.model import (
    Answerable,
    FailureMode,
    Record,
    Settings,
)
from rcm_expert.study.store.store import ConflictError, Store


class Interview:
    """`answer`, `park` and `take_back` each give sentences on what else the reply changed."""

    def __init__(self, store: Store, who: str, screen: bool = False) -> None:
        self.store = store
        self.who = who
        self.opened = store.load()
        self.agenda = Agenda(self.opened, screen)

    def mode(self, id: str) -> FailureMode:
        return find_mode(self.opened.study, id)

    def next_mode(self) -> FailureMode | None:
        """The first failure mode that has a question waiting."""
        return next(filter(self.agenda.next_question, self.opened.study.modes), None)

    def next_question(self) -> Question | None:
        mode = self.next_mode()
        return self.agenda.next_question(mode) if mode else next_in_outline(self.opened.study)

    def unsettled_modes(self) -> list[FailureMode]:
        """Those with an open point, and those that the rules refuse."""
        return [
            mode
            for mode in self.opened.study.modes
            if self.agenda.open_points(mode) or self.agenda.decider.decide(mode).faults
        ]

    def answer(self, question: Question, text: str, mode: FailureMode | None = None) -> list[str]:
        """Save the answer, or raise `InputError`. Words like "unknown" park the question."""
        if is_unknown(text):
            return self.park(question, mode)
        return self._reply(
            question, value_of(question, text, self.opened.study.settings), mode, "answer"
        )

    def park(self, question: Question, mode: FailureMode | None = None) -> list[str]:
        """Keep the question as an open point, with no answer."""
        check_can_park(question)
        return self._reply(question, None, mode, "don't know", parked=True)

    def take_back(self, question: Question, mode: FailureMode | None = None) -> list[str]:
        """Leave the question as if it had never been asked. Its note stays."""
        return self._reply(question, None, mode, "back")

    def note(self, question: Question, text: str) -> None:
        """Add to the note on a question."""

        def noted(record: Answerable) -> Answerable:
            note = f"{record.answer_notes.get(question.name, '')}\n{text}".strip()
            return replace(record, answer_notes=record.answer_notes | {question.name: note})

        self._save(question.record, noted, f"Interview: note on {question.name}")

    def _reply(
        self,
        question: Question,
        value: object,
        mode: FailureMode | None,
        kind: str,
        parked: bool = False,
    ) -> list[str]:
        decide, remarks = self.agenda.decider.decide, []
        approved = bool(mode and decide(mode).approved)

        def replied(old: Any) -> Any:
            if (theirs := replace(question, record=old).answer) != question.answer:
                problem = f"Someone else has just answered {quoted(theirs)} to this question."
                raise ConflictError(Fault("", problem, "Start again to see it.", "conflict"))
            new, changed = after_reply(self.agenda, replace(question, record=old), value, parked)
            remarks.extend(changed)
            return new

        self._save(question.record, replied, f"Interview: {kind}, {question.name}")
        if mode and approved and not decide(mode).approved:
            remarks.append("The decision had been approved. It now needs a new approval.")
        return remarks

    def _save(self, record: Record | Settings, edit: Callable[[Any], Any], why: str) -> None:
        """Edit the stored record, which may be newer than ours, and bring ours up to date."""
        section, id = SECTION_OF[type(record)], getattr(record, "id", "")
        siblings = getattr(self.opened.study, section)
        is_new = isinstance(record, Record) and not any(each is record for each in siblings)
        with self.store.change(self.who, why) as change:
            if isinstance(record, Settings):
                change.settings(edit(self.store.get(section, id)[0]))
            else:
                old, version = (record, 0) if is_new else self.store.get(section, id)
                change.save(section, edit(old), version)
        saved, _ = self.store.get(section, id)
        for field in fields(record):
            setattr(record, field.name, getattr(saved, field.name))
        if is_new:
            siblings.append(record)
            self.agenda = Agenda(self.opened, self.agenda.screen)
