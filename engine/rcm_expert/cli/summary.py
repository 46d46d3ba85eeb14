"""An analysis in a few lines, for the terminal."""

from collections import Counter

from rcm_expert.analysis.as_json import summary_of
from rcm_expert.analysis.results import Analysis
from rcm_expert.analysis.vocabulary import vocabulary
from rcm_expert.basics.faults import counted, listed
from rcm_expert.basics.values import format_number
from rcm_expert.cli.output import print_table, say, warn
from rcm_expert.cli.select import show_list, show_portfolio

_OPEN_SHOWN = 5
_ACTIONS_SHOWN = 10


def show_analysis(analysis: Analysis) -> None:
    count = summary_of(analysis)
    say(analysis.study.settings.title, style="bold")
    say(
        f"{counted(count['modes'], 'failure mode')}: {count['decided']:,} decided with the "
        f"{analysis.pack.name} pack, {count['open']:,} open"
        + (f", {count['screened_out']:,} screened out." if count["screened_out"] else ".")
    )
    if not (count["modes"] or analysis.candidates):
        say(
            "\nThe study is empty. List its failure modes (in a workbook, under FMECA) and save it."
        )
        warn(analysis.warnings)
        return
    _show_policies(analysis)
    _show_open_modes(analysis)
    say()
    if analysis.portfolio:
        show_portfolio(analysis.portfolio, analysis.knowledge, analysis.study.settings.currency)
    else:
        _show_why_no_portfolio(analysis)
    _show_missing_estimates(analysis)
    warn(analysis.warnings)


def _show_why_no_portfolio(analysis: Analysis) -> None:
    settings, why = analysis.study.settings, analysis.why_no_portfolio
    is_a_fault = any(str(fault) in why for fault in analysis.faults)
    say("There is no portfolio. The error below says why." if is_a_fault else why)
    if analysis.candidates and settings.budget is None and settings.hours is None:
        say("Give the money to spend with --budget, as in --budget 5000.")
    mandatory = [each.action for each in analysis.candidates if each.action.mandatory]
    rows = [
        (each.id, each.action, *(_amount(n) for n in (each.cost, each.hours)))
        for each in mandatory[:_ACTIONS_SHOWN]
    ]
    show_list("Mandatory work", ["Id", "Action", ">Cost", ">Hours"], rows, len(mandatory))


def _amount(number: float | None) -> str:
    return "" if number is None else format_number(number, 6)


def _show_missing_estimates(analysis: Analysis) -> None:
    waiting = [candidate for candidate in analysis.candidates if candidate.missing]
    if not waiting:
        return
    needs = dict.fromkeys(name for candidate in waiting for name in candidate.missing)
    waiting.sort(key=lambda candidate: not candidate.action.mandatory)
    rows = [
        (each.action.id, each.action.action, listed(each.missing), _row(each.action.where))
        for each in waiting[:_ACTIONS_SHOWN]
    ]
    show_list("Still to be estimated", ["Id", "Action", "Missing", "Where"], rows, len(waiting))
    if needs.keys() & {"cost", "hours"}:
        say("In a failure mode's row, cost and hours go under Action cost and Action hours.")
    if "score" in needs:
        say(
            "Actions are scored once the criteria have weights. Fill in the workbook's Ratings, "
            "or give --ratings FILE, or give weights, as in --weights severity=0.7,bcr=0.3."
        )


def _row(where: str) -> str:
    """The row of a table. Other sources have no place that would help."""
    place = where.rpartition(", ")[2]
    return place if place.startswith("row ") else ""


def _show_policies(analysis: Analysis) -> None:
    words = vocabulary(analysis.knowledge)
    policies = Counter(d.policy for d in analysis.decisions if d.policy)
    if policies:
        say()
        rows = [(words.policy(name, analysis.pack), f"{n:,}") for name, n in policies.most_common()]
        print_table(["Policy", ">Modes"], rows)


def _show_open_modes(analysis: Analysis) -> None:
    waiting = [decision for decision in analysis.decisions if decision.outcome.next]
    waiting.sort(key=lambda d: (d.mode.severity or 0, d.mode.rpn or 0), reverse=True)
    if waiting:
        say()
        say("Answer these first (the most severe of the open modes):")
    for decision in waiting[:_OPEN_SHOWN]:
        mode, question = decision.mode, analysis.pack.facts[str(decision.outcome.next)]
        name, row = ", ".join(filter(None, (decision.item, mode.failure_mode))), _row(mode.where)
        say(f"  {mode.id}  {name}" + (f" ({row})" if row else ""))
        say(f"      {question.name}: {question.ask}", style="dim")
    if waiting:
        say("Answer in the column of that name, or in a store with `rcm interview`.")
