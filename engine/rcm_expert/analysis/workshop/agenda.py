"""What there is to ask about a failure mode: its effect, screening, the tree, then the task."""

from collections.abc import Iterator

from rcm_expert.analysis.decisions.deciding import Decider
from rcm_expert.analysis.decisions.screening import screening_packs
from rcm_expert.analysis.workshop.asking_order import next_name, outcome_of, path
from rcm_expert.analysis.workshop.questions import Question, field_question
from rcm_expert.inference.pack import Pack, Value
from rcm_expert.inference.why_not import why_asked
from rcm_expert.study.model import Answerable, FailureMode
from rcm_expert.study.opened import OpenStudy

_PAST_AN_OPEN_POINT = "An earlier question is still open. This one may matter once it is answered."


class Agenda:
    """Reads the study and changes nothing. Screening is asked if `screen`, or once it is begun."""

    def __init__(
        self, opened: OpenStudy, screen: bool = False, decider: Decider | None = None
    ) -> None:
        self.opened = opened
        self.screen = screen
        self.decider = decider or Decider(opened)
        self.hierarchy = self.decider.hierarchy
        self.words = self.decider.words
        self._screening = screening_packs(opened)

    def next_question(self, mode: FailureMode) -> Question | None:
        """`None` when the mode is finished, or waits on open points or on a fault in the rules."""
        decision = self.decider.decide(mode)
        if decision.approved:
            return None
        if decision.status != "screened_out":
            effect = field_question("effect", mode)
            if effect.waiting and decision.status == "needs_answer":
                return effect
            answers = {**decision.answers, **decision.calculated}
            for pack, record in self._packs(mode):
                settled = pack is self.opened.pack and decision.status == "decided"
                if not settled and (name := next_name(pack, answers, record.parked)):
                    return Question(pack.facts[name], record, pack)
        return next((each for each in self.task_questions(mode) if each.waiting), None)

    def task_questions(self, mode: FailureMode) -> list[Question]:
        """What the policy needs before it is work that someone can do."""
        decision = self.decider.decide(mode)
        if decision.status != "decided" or decision.policy in (None, "run_to_failure"):
            return []
        task = "redesign" if decision.policy == "redesign" else "task"
        computed = decision.interval_hours is not None and not mode.interval
        interval = ["interval"] if self.words.is_scheduled(decision.policy) and not computed else []
        return [field_question(topic, mode) for topic in (task, *interval, "trade")]

    def why(self, question: Question, mode: FailureMode | None) -> list[str]:
        """Why the question is asked, also when it already has an answer."""
        if not (question.pack and mode and isinstance(question.record, Answerable)):
            return [question.purpose]
        answers = self.known(mode)
        answers.pop(question.name, None)
        outcome = outcome_of(question.pack, answers)
        if outcome and outcome.next == question.name:
            return why_asked(question.pack, outcome)
        if outcome and outcome.next in question.record.parked:
            return [_PAST_AN_OPEN_POINT]
        return ["The conclusion is not waiting for this answer at present."]

    def before(self, mode: FailureMode, question: Question | None) -> Question | None:
        """Where "back" leads from this question, or from the conclusion."""
        trail = [field_question("mode", mode), field_question("effect", mode)]
        known = self.known(mode)
        for pack, record in self._packs(mode):
            names = path(pack, known, record.parked)
            trail += [Question(pack.facts[name], record, pack) for name in names]
        earlier = None
        for each in (*trail, *self.task_questions(mode)):
            if question and each.name == question.name:
                break
            earlier = earlier if each.waiting else each
        return earlier

    def given(self, mode: FailureMode) -> list[Question]:
        """Every question that has been answered or parked, whether or not it still counts."""
        return [question for question in self._all(mode) if not question.waiting]

    def open_points(self, mode: FailureMode) -> list[Question]:
        return [question for question in self._all(mode) if question.parked]

    def question(self, mode: FailureMode, name: str) -> Question | None:
        """The question of this name, whether or not it is waiting. The task's are left out."""
        for pack, record in self._packs(mode):
            if name in pack.questions:
                return Question(pack.facts[name], record, pack)
        topic = {"failure_mode": "mode", "effect": "effect"}.get(name)
        return field_question(topic, mode) if topic else None

    def met(self, mode: FailureMode) -> list[Question]:
        """The packs' questions that are parked, or answered by anyone or by the data."""
        known = self.known(mode)
        return [
            Question(fact, record, pack)
            for pack, record in self._packs(mode)
            for name, fact in pack.questions.items()
            if name in known or name in record.parked
        ]

    def known(self, mode: FailureMode) -> dict[str, Value]:
        """What need not be asked: people's answers, and the data's."""
        decision = self.decider.decide(mode)
        return {**decision.answers, **decision.calculated}

    def _all(self, mode: FailureMode) -> Iterator[Question]:
        if function := self.hierarchy.function_of(mode):
            yield field_question("function", function)
            yield field_question("standard", function)
        if failure := self.hierarchy.failure_of(mode):
            yield field_question("failure", failure)
        yield field_question("mode", mode)
        yield field_question("effect", mode)
        for pack, record in self._packs(mode):
            for name, fact in pack.questions.items():
                if name in record.answers or name in record.parked:
                    yield Question(fact, record, pack)
        yield from self.task_questions(mode)

    def _packs(self, mode: FailureMode) -> Iterator[tuple[Pack, Answerable]]:
        """Each pack in asking order, with the record that keeps its answers."""
        screening = [(pack, self._holder(pack, mode)) for pack in self._screening]
        if self.screen or any(_begun(pack, record) for pack, record in screening):
            yield from screening
        yield self.opened.pack, mode

    def _holder(self, pack: Pack, mode: FailureMode) -> Answerable:
        """The record on which the pack was begun, or else the one that it is meant for."""
        function, failure = self.hierarchy.function_of(mode), self.hierarchy.failure_of(mode)
        for record in (mode, failure, function):
            if record and _begun(pack, record):
                return record
        return (function if pack.name == "significance" else failure) or mode


def _begun(pack: Pack, record: Answerable) -> bool:
    return not pack.questions.keys().isdisjoint((*record.answers, *record.parked))
