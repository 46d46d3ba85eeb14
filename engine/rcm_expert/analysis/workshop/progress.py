"""How far each failure mode has come, and which one to take up next."""

from rcm_expert.analysis.results import Decision
from rcm_expert.analysis.workshop.agenda import Agenda
from rcm_expert.study.model import FailureMode

STAGES = {
    "open": "Questions to answer",
    "parked": "Has open points",
    "refused": "Cannot be decided",
    "task": "Task to describe",
    "ready": "Ready to approve",
    "approved": "Approved",
}


def stage_of(agenda: Agenda, decision: Decision) -> str:
    """One of `STAGES`."""
    mode, above = decision.mode, agenda.hierarchy
    if decision.approved:
        return "approved"
    if decision.status == "refused":
        return "refused"
    levels = (mode, above.failure_of(mode), above.function_of(mode))
    if any(level and level.parked for level in levels) and agenda.open_points(mode):
        return "parked"
    if decision.status == "needs_answer":
        return "open"
    return "task" if any(each.waiting for each in agenda.task_questions(mode)) else "ready"


def next_waiting(agenda: Agenda, after: int) -> FailureMode | None:
    """The next mode with a question waiting, from this place in the study and round again."""
    modes = agenda.opened.study.modes
    return next(filter(agenda.next_question, modes[after + 1 :] + modes[: max(after, 0)]), None)
