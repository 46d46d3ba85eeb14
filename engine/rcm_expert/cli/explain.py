"""`rcm explain`: why a failure mode has its policy, and why not another."""

import shutil
import textwrap
from collections.abc import Iterable
from typing import TYPE_CHECKING, Annotated

import typer

from rcm_expert.basics.durations import format_hours
from rcm_expert.cli.analyze import Rules, Sheet, StudyFile
from rcm_expert.cli.output import AsJson, print_json, say, warn
from rcm_expert.cli.reading import reading_from

if TYPE_CHECKING:
    from rcm_expert.analysis.decisions.explaining import Answer, Chain, Explanation, OpenQuestion
    from rcm_expert.analysis.results import Decision
    from rcm_expert.inference.why_not import Reason

_WIDEST = 100
_NO_POLICY = {
    "needs_answer": "none yet, as a question is open",
    "screened_out": "none, as it is screened out",
    "refused": "none, as the decision is refused",
}


def explain(
    study: StudyFile,
    id: Annotated[str, typer.Argument(metavar="ID", help="The failure mode's id or name.")],
    why_not: Annotated[
        str | None,
        typer.Option(metavar="POLICY", help="Say why it is not this policy, like discard."),
    ] = None,
    rules: Rules = None,
    sheet: Sheet = None,
    as_json: AsJson = False,
) -> None:
    """Give the reasons for one failure mode's decision."""
    from rcm_expert.analysis.decisions.explaining import explain_mode
    from rcm_expert.exchange.studies import open_study
    from rcm_expert.study.mode_names import find_mode

    opened = open_study(study, rules, reading_from(sheet))
    explanation = explain_mode(opened, find_mode(opened.study, id), why_not)
    if as_json:
        print_json(explanation.to_json(), [*opened.warnings, *explanation.decision.warnings])
    else:
        _show(explanation)
        warn(opened.warnings)
    if explanation.decision.faults:
        raise typer.Exit(1)


def _show(explanation: "Explanation") -> None:
    decision = explanation.decision
    subject = ", ".join(filter(None, [decision.item, decision.mode.failure_mode]))
    _line(f"{decision.mode.id}: {subject}", style="bold")
    if explanation.consequence:
        _line(f"Consequence: {explanation.consequence}")
    _line(f"Policy: {explanation.policy or _NO_POLICY.get(decision.status, 'none')}")
    for note in (*decision.notes, explanation.approval):
        _line(note)
    if explanation.why_not:
        say("\nWhy not?", "bold")
        _show_reason(explanation.why_not, "")
        return
    for chain in explanation.screening:
        _show_chain("Screening", chain)
    if explanation.chain:
        _show_chain("Reasons", explanation.chain)
    _show_figures(decision)


def _show_figures(decision: "Decision") -> None:
    if (interval := decision.computed_interval) and interval.hours:
        say(f"\nComputed interval: {format_hours(interval.hours)}", "bold")
        _line(interval.because, "    ")
        if calculation := interval.calculation:
            for step in calculation.working_in_words:
                _line(step, "    ")
            for assumption in calculation.assumptions:
                _line(assumption, "    Assumes: ", "dim")
    if decision.cost_before and decision.cost_after:
        say("\nYearly cost", "bold")
        _line(decision.cost_before.working, "    Today: ")
        _line(decision.cost_after.working, "    Decided: ")


def _show_chain(heading: str, chain: "Chain") -> None:
    say(f"\n{heading}: {chain.title} ({chain.pack})", "bold")
    shown: set[Answer] = set()
    for number, link in enumerate(chain.links, 1):
        _line(link.because, f"{number:>2}. ")
        _show_answers(answer for answer in link.answers if answer not in shown)
        shown.update(link.answers)
        _line("; ".join(link.concludes), "    -> ")
        source = f". Source: {link.source}" if link.source else ""
        _line(f"Rule {link.rule}{source}", "    ", "dim")
    if chain.other_answers:
        say("\nAlso answered" if chain.links else "Answered so far")
        _show_answers(chain.other_answers)
    if chain.open_question:
        _show_question(chain.open_question)


def _show_answers(answers: Iterable["Answer"]) -> None:
    for answer in answers:
        how = "Calculated" if answer.origin == "calculation" else "Answered"
        _line(f"{answer.question} {how}: {answer.answer}.", "    - ")
        if answer.data_says:
            _line(answer.data_says, "      Data: ")
        if answer.note:
            _line(answer.note, "      Note: ")


def _show_question(question: "OpenQuestion") -> None:
    say()
    _line(question.question, "Open point: " if question.parked else "Open question: ", "bold")
    if question.note:
        _line(question.note, "    Note: ")
    for sequel in question.leads_to:
        _line(sequel, "    - ")


def _show_reason(reason: "Reason", lead: str) -> None:
    _line(reason.text, lead)
    for behind in reason.reasons:
        _show_reason(behind, " " * len(lead) + "- ")


def _line(text: str, lead: str = "", style: str | None = None) -> None:
    """Wrap the text, with its later lines set in under the first."""
    width = min(shutil.get_terminal_size().columns, _WIDEST)
    say(textwrap.fill(text, width, initial_indent=lead, subsequent_indent=" " * len(lead)), style)
