"""What the terminal interview shows around its questions: the subject, and the conclusion."""

from rcm_expert.analysis.workshop.agenda import Agenda
from rcm_expert.analysis.workshop.questions import Question
from rcm_expert.cli.prompts import tell
from rcm_expert.study.model import FailureMode, Function, FunctionalFailure


def show_subject(agenda: Agenda, question: Question, mode: FailureMode | None) -> None:
    """The lines of the hierarchy above a question, down to the record that it is about."""
    levels, record = agenda.hierarchy, question.record
    asset = function = failure = None
    if isinstance(record, FailureMode):
        asset, function = levels.asset_of(record), levels.function_of(record)
        failure = levels.failure_of(record)
    elif isinstance(record, FunctionalFailure):
        function, failure = levels.functions.get(record.function or ""), record
    elif isinstance(record, Function):
        function = record
    asset = asset or levels.assets.get((function and function.asset) or "")
    standard = f" ({function.standard})" if function and function.standard else ""
    lines = {
        "Equipment": asset.name if asset else "",
        "Function": function.description + standard if function else "",
        "Failure": failure.description if failure else "",
    }
    if mode and record is mode:
        lines |= {"Failure mode": f"{mode.failure_mode} [{mode.id}]", "Effect": mode.effect}
    tell()
    for label, text in lines.items():
        if text:
            tell(text, "cyan", f"{label + ':':<14}")


def show_conclusion(agenda: Agenda, mode: FailureMode) -> None:
    decision, pack, words = agenda.decider.decide(mode), agenda.opened.pack, agenda.words
    tell()
    tell(f"{mode.failure_mode} [{mode.id}]", "bold cyan")
    if decision.status == "refused":
        tell("No decision can be made from these answers. They are saved.", "bold")
    elif decision.status == "screened_out":
        tell("It stays in the study, and needs no further analysis.", "bold")
    elif decision.policy is None:
        tell("This failure mode stays open for now.", "bold")
    if decision.consequence:
        tell(f"Consequence: {words.consequence(decision.consequence, pack)}", "bold")
    if decision.policy:
        tell(f"Conclusion: {words.policy(decision.policy, pack)}", "bold")
    if decision.status == "decided":
        tell("Before the override, the rules found:" if decision.overridden else "Because:")
        for step in decision.outcome.trace:
            tell(step.because, lead="  - ")
    for note in decision.notes:
        tell(note)
    for part in agenda.task_questions(mode):
        if part.answer:
            tell(part.answer, lead=f"{part.fact.label}: ")
    for point in agenda.open_points(mode):
        tell(point.fact.ask if point.pack else point.fact.label, lead="Open point: ")
