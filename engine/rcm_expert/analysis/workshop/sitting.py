"""Changes to one failure mode from a view of the study that is shared, and may be out of date."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import Any

from rcm_expert.analysis.workshop import review
from rcm_expert.analysis.workshop.agenda import Agenda
from rcm_expert.analysis.workshop.questions import Question
from rcm_expert.analysis.workshop.replies import SECTION_OF, after_reply, check_can_park, value_of
from rcm_expert.analysis.workshop.similar import copy_answers
from rcm_expert.basics.durations import Duration
from rcm_expert.basics.faults import Fault, counted, refuse
from rcm_expert.basics.fields import fields_of
from rcm_expert.basics.values import is_unknown
from rcm_expert.study.model import FailureMode, Record
from rcm_expert.study.store.store import ConflictError, Store

TASK_FIELDS = ("task", "interval", "trade", "duration", "needs_stop", "action_cost", "action_hours")

_STALE = Fault(
    "",
    "Nothing was saved, because the study changed after that page was shown.",
    "This is how it stands now: check it before you go on.",
    "conflict",
)


@dataclass(frozen=True, slots=True)
class Saved:
    """`change` is the one to undo, and `remarks` tell what else it altered."""

    change: int
    what: str
    remarks: Sequence[str] = ()


@dataclass(frozen=True, slots=True)
class Sitting:
    """`seen` is the revision that the user looked at. A record changed since is never written."""

    store: Store
    who: str
    agenda: Agenda
    mode: FailureMode
    seen: int

    def answer(self, question: Question, text: str, note: str) -> Saved | None:
        """Words like "unknown" park the question. Each method gives `None` if nothing changed."""
        if is_unknown(text):
            check_can_park(question)
            reply = after_reply(self.agenda, question, None, parked=True)
            return self._reply(question, "don't know", note, *reply)
        value = value_of(question, text, self.agenda.opened.study.settings)
        reply = after_reply(self.agenda, question, value, parked=False)
        return self._reply(question, "answer", note, *reply)

    def clear(self, question: Question, note: str) -> Saved | None:
        check_can_park(question)
        reply = after_reply(self.agenda, question, None, parked=False)
        return self._reply(question, "answer cleared", note, *reply)

    def note(self, question: Question, note: str) -> Saved | None:
        return self._reply(question, "note", note, question.record, [])

    def save_task(self, typed: Mapping[str, str]) -> Saved | None:
        """Save those of `TASK_FIELDS` that were sent. A fault's `where` is its field."""
        values, faults = {}, []
        for name in filter(typed.__contains__, TASK_FIELDS):
            try:
                values[name] = self._task_value(name, typed[name].strip())
            except ValueError as error:
                faults.append(Fault(name, str(error)))
        refuse(faults)
        parked = tuple(name for name in self.mode.parked if not values.get(name))
        return self._save("task", [replace(self.mode, parked=parked, **values)])

    def copy_to(self, targets: Sequence[FailureMode]) -> Saved | None:
        """Give this mode's answers to all of the targets, or to none."""
        copies = [copy_answers(self.agenda.decider, self.mode, target) for target in targets]
        refuse(Fault(copy.decision.mode.id, copy.obstacle) for copy in copies if copy.obstacle)
        what = f"answers of {self.mode.id} copied to {counted(len(copies), 'failure mode')}"
        return self._save(what, [copy.decision.mode for copy in copies])

    def override(self, policy: str, reason: str) -> Saved:
        self._check_unchanged([self.mode])
        review.set_override(self.store, self.mode.id, policy, reason, self.who, self.agenda.decider)
        return self._reviewed("override")

    def clear_override(self) -> Saved:
        self._check_unchanged([self.mode])
        review.clear_override(self.store, self.mode.id, "", self.who, self.agenda.decider)
        return self._reviewed("override cleared")

    def approve(self, basis: str, today: date) -> Saved | None:
        """`basis` is the fingerprint of the decision that was shown."""
        decider = self.agenda.decider
        self._check_unchanged([self.mode])
        if basis != decider.basis(decider.decide(self.mode)):
            raise ConflictError(_STALE)
        done = review.approve_modes(self.store, [self.mode.id], self.who, today, decider=decider)
        return self._reviewed("approval") if done.approved else None

    def _reviewed(self, what: str) -> Saved:
        return Saved(self.store.get("modes", self.mode.id)[1], what)

    def _task_value(self, name: str, text: str) -> Any:
        field = fields_of(FailureMode)[name]
        if not text:
            return "" if field.kind == "text" else None
        value = field.parse(text)
        if isinstance(value, Duration):
            value.hours(self.agenda.opened.study.settings.usage)  # km, say, need a usage rate
        return value

    def _reply(
        self, question: Question, kind: str, note: str, record: Any, remarks: list[str]
    ) -> Saved | None:
        notes = {**record.answer_notes, question.name: note.replace("\r\n", "\n").strip()}
        record = replace(record, answer_notes={name: text for name, text in notes.items() if text})
        saved = self._save(f"{kind}, {question.fact.label or question.fact.ask}", [record])
        return saved and replace(saved, remarks=remarks)

    def _save(self, what: str, records: Sequence[Record]) -> Saved | None:
        with self.store.change(self.who, f"Interview: {what}") as change:
            self._check_unchanged([self.mode, *(r for r in records if isinstance(r, FailureMode))])
            for record in records:
                change.save(SECTION_OF[type(record)], record)
            changed = bool(change.edits)
        return Saved(change.id, what) if changed else None

    def _check_unchanged(self, modes: Sequence[FailureMode]) -> None:
        """A mode inherits answers, so its function and functional failure count too."""
        above = self.agenda.hierarchy
        for mode in modes:
            for record in filter(None, (mode, above.failure_of(mode), above.function_of(mode))):
                if self.store.get(SECTION_OF[type(record)], record.id)[1] > self.seen:
                    raise ConflictError(_STALE)
