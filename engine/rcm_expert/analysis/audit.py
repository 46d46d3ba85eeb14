"""A study held against JA1011's seven questions."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date

from rcm_expert.analysis.results import Analysis, Decision
from rcm_expert.analysis.vocabulary import vocabulary
from rcm_expert.basics.faults import Fault, quoted
from rcm_expert.study.hierarchy import Hierarchy
from rcm_expert.study.model import Record, Study

KINDS = {  # each kind of fault in words, the most pressing first
    "refused": "No decision, because of a fault in the rules or the override",
    "redesign_without_action": "A compulsory redesign with no action",
    "multiple_failure_not_assessed": "A hidden failure whose multiple failure was not assessed",
    "contradiction": "Answers or data that disagree",
    "open_question": "An open question",
    "no_interval": "A task with no interval",
    "no_context": "No operating context",
    "no_modes": "Nothing analysed below it",
    "no_function": "A failure mode with no function or functional failure",
    "no_standard": "A function with no performance standard",
    "no_effect": "A failure mode with no effect",
    "overdue": "A decision that is overdue for review",
    "unapproved": "A decision that is not approved",
}


def audit(analysis: Analysis, today: date | None = None) -> list[Fault]:
    """Every fault, in the order of `KINDS`. Its details name the `section` and `id` to mend."""
    auditor = _ModeAuditor(analysis, today or date.today())
    faults = [*_structure_faults(analysis.study)]
    for decision in analysis.decisions:
        faults += auditor.faults(decision)
    order = list(KINDS)
    return sorted(faults, key=lambda fault: order.index(fault.kind))


def _structure_faults(study: Study) -> Iterator[Fault]:
    whole = Fault("The study", "", details={"section": "settings", "id": None})
    if not study.settings.context.strip():
        mend = "Say how and where the asset is used, as `context`."
        yield replace(whole, problem="It has no operating context.", mend=mend, kind="no_context")
    if not study.modes:
        yield replace(whole, problem="It has no failure modes.", mend="Add them.", kind="no_modes")
    with_failures = {failure.function for failure in study.functional_failures}
    with_failures |= {mode.function for mode in study.modes}
    for function in study.functions:
        fault = _About(f"Function {quoted(function.description)}", "functions", function)
        if not (function.standard.strip() or any(map(str.isdigit, function.description))):
            mend = "Say how much, how fast or how well, as `standard`."
            yield fault("no_standard", "It has no performance standard.", mend)
        if function.id not in with_failures:
            yield fault("no_modes", "It has no functional failures.", "List the ways it can fail.")
    with_modes = {mode.functional_failure for mode in study.modes}
    for failure in study.functional_failures:
        if failure.id not in with_modes:
            name = f"Functional failure {quoted(failure.description)}"
            fault = _About(name, "functional_failures", failure)
            yield fault("no_modes", "It has no failure modes.", "List what can cause it.")


class _About:
    """Makes the faults of one record."""

    def __init__(self, name: str, section: str, record: Record) -> None:
        self.name, self.details = name, {"section": section, "id": record.id}

    def __call__(self, kind: str, problem: str, mend: str = "") -> Fault:
        return Fault(self.name, problem, mend, kind, self.details)


class _ModeAuditor:
    def __init__(self, analysis: Analysis, today: date) -> None:
        self.pack, self.today = analysis.pack, today
        self.words = vocabulary(analysis.knowledge)
        self.hierarchy = Hierarchy(analysis.study)
        self.with_action = {id for action in analysis.study.actions for id in action.modes}

    def faults(self, decision: Decision) -> Iterator[Fault]:
        mode = decision.mode
        fault = _About(f"Mode {mode.id}, {quoted(mode.failure_mode)}", "modes", mode)
        found = [*self._review(decision)]
        if decision.status != "screened_out":
            found += [*self._description(decision), *self._decision(decision)]
        return (fault(*each) for each in found)

    def _description(self, decision: Decision) -> Iterator[tuple[str, str, str]]:
        mode = decision.mode
        if not (self.hierarchy.function_of(mode) and self.hierarchy.failure_of(mode)):
            yield "no_function", "It lacks a function or a functional failure.", "Give it both."
        if not (mode.effect.strip() or mode.system_effect.strip()):
            yield "no_effect", "It has no effect.", "Say what happens when it fails."

    def _decision(self, decision: Decision) -> Iterator[tuple[str, str, str]]:
        mode, facts = decision.mode, decision.outcome.facts
        yield from (("refused", fault.problem, fault.mend) for fault in decision.faults)
        yield from (("contradiction", warning, "") for warning in decision.warnings)
        if question := decision.outcome.next:
            state = "is parked" if question in mode.parked else "is open"
            yield "open_question", f"'{question}' {state}:", self.pack.facts[question].ask
        assessed = "multiple_failure_hse" in facts or "multiple_failure_hse" in mode.answers
        if facts.get("evident") is False and not assessed:
            problem = "It is hidden, and nobody has said what its multiple failure would do."
            yield "multiple_failure_not_assessed", problem, "Answer `multiple_failure_hse`."
        if self.words.is_scheduled(decision.policy) and decision.interval_hours is None:
            why = f" {decision.computed_interval.because}" if decision.computed_interval else ""
            yield "no_interval", f"Its task has no interval.{why}", "Give it an `interval`."
        planned = mode.id in self.with_action or mode.action_cost is not None
        if decision.hse and decision.policy == "redesign" and not planned:
            problem = "Its redesign is compulsory, and no action carries it out."
            yield "redesign_without_action", problem, "Add one with this mode in its `modes`."

    def _review(self, decision: Decision) -> Iterator[tuple[str, str, str]]:
        mode = decision.mode
        if decision.status in ("decided", "screened_out") and not decision.approved:
            withdrawn = "Its approval is withdrawn, because what it rested on has changed."
            problem = withdrawn if mode.approval else "Its decision is not approved."
            yield "unapproved", problem, "Have it reviewed and approved."
        if mode.review_date and mode.review_date < self.today:
            yield "overdue", f"Its review was due on {mode.review_date}.", "Review it."
