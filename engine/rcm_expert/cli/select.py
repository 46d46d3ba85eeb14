"""`rcm select`: the actions that give the most within the budget and the hours."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rcm_expert.basics.faults import Fault, InputError, counted, listed, quoted
from rcm_expert.basics.steps import announce
from rcm_expert.basics.values import format_gap, format_number
from rcm_expert.cli.arguments import amount, amounts, chosen_weights
from rcm_expert.cli.output import AsJson, print_json, print_table, say, warn
from rcm_expert.cli.reading import reading_from
from rcm_expert.cli.sensitivity import (
    LockIn,
    LockOut,
    Weights,
    WithSensitivity,
    ids_in,
    questioning,
    show_sensitivity,
)

if TYPE_CHECKING:
    from rcm_expert.analysis.selection.funding import Portfolio
    from rcm_expert.basics.knowledge import Knowledge
    from rcm_expert.study.model import Action, Scenario

_ROWS_SHOWN = 40
_HOW_TO_RANK = (
    "Give --ratings FILE, or --weights such as severity=0.6,bcr=0.4, or add a `score` column."
)


def select(
    actions: Annotated[
        Path, typer.Argument(metavar="ACTIONS", help="A table with a row for each action.")
    ],
    budget: Annotated[str, typer.Option(metavar="AMOUNT", help="The money to spend.")],
    hours: Annotated[
        str | None, typer.Option(metavar="AMOUNT", help="The hours to spend; no limit if left out.")
    ] = None,
    ratings: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Experts' ratings of the criteria.")
    ] = None,
    weights: Weights = None,
    limit: Annotated[
        list[str] | None,
        typer.Option(metavar="COLUMN=N", help="A limit on another column. May be repeated."),
    ] = None,
    sheet: Annotated[
        str | None, typer.Option(metavar="NAME", help="The sheet that holds the actions.")
    ] = None,
    lock_in: LockIn = None,
    lock_out: LockOut = None,
    sensitivity: WithSensitivity = False,
    scenario: Annotated[
        list[str] | None,
        typer.Option(
            metavar="NAME:KEY=N,...",
            help="Other weights, budget or hours to compare. May be repeated.",
        ),
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Choose the actions that give the most within a budget and a number of hours."""
    from rcm_expert.analysis.scores.weighting import settle_weights, weigh_panel
    from rcm_expert.analysis.selection.funding import Limits, Locks, fund
    from rcm_expert.analysis.sensitivity.examining import examine
    from rcm_expert.basics.knowledge import Knowledge
    from rcm_expert.exchange.readers.actions import read_actions
    from rcm_expert.exchange.readers.ratings import read_ratings

    other = amounts(limit or [], "--limit")
    limits = Limits(amount(budget, "--budget"), amount(hours, "--hours"), other)
    in_force = chosen_weights(weights, ratings)
    knowledge = Knowledge.for_site(actions)
    warnings: list[str] = []
    announce("Reading the actions")
    candidates = read_actions(actions, knowledge, warnings, reading_from(sheet))
    scenarios = [_scenario(text) for text in scenario or ()]
    for each in (each for each in scenarios if each.weights):
        settle_weights(each.weights, knowledge, [])  # a misspelt criterion is refused at once
    experts = read_ratings(ratings, knowledge, warnings) if ratings else []
    if ratings:
        panel = weigh_panel(experts, knowledge, candidates)
        in_force = panel.weights
        warnings += panel.warnings
    locks = Locks(ids_in(lock_in), ids_in(lock_out))
    announce(f"Choosing among {counted(len(candidates), 'action')}")
    portfolio = fund(candidates, in_force, limits, knowledge, locks=locks)
    _refuse_if_nothing_competes(portfolio, candidates, actions)
    if sensitivity or scenarios:
        portfolio.sensitivity = examine(portfolio, knowledge, scenarios, experts, questioning())
    warnings += [*knowledge.warnings, *portfolio.warnings]
    if as_json:
        print_json(portfolio.to_json(), warnings)
        return
    show_portfolio(portfolio, knowledge)
    _show_missing_estimates(portfolio, candidates)
    show_sensitivity(portfolio)
    warn(warnings)


def show_portfolio(portfolio: "Portfolio", knowledge: "Knowledge", currency: str = "") -> None:
    """What to fund and what is left out, mandatory work first and then by score."""
    from rcm_expert.analysis.scores.criteria import load_criteria
    from rcm_expert.report.wording import strength

    merits = {n: strength(each, n) for n, each in load_criteria(knowledge).criteria.items()}
    selected, mandatory = set(portfolio.selected), set(portfolio.mandatory)
    ranked = sorted(
        portfolio.actions, key=lambda each: (each.id not in mandatory, -portfolio.scores[each.id])
    )
    say(f"Fund {len(selected):,} of {counted(len(ranked), 'action')}", style="bold")
    limits = portfolio.limits
    say(f"Cost: {_out_of(portfolio.cost, limits.budget)} {currency}".rstrip())
    say(f"Hours: {_out_of(portfolio.hours, limits.hours)}")
    for column, used in portfolio.used.items():
        say(f"{column}: {_out_of(used, limits.other[column])}")
    gap = format_gap(portfolio.gap)
    proof = "proved the best" if portfolio.optimal else f"within {gap} of the best"
    say(f"Total score: {format_number(portfolio.objective)}, {proof} that these limits allow")
    if portfolio.weights and any(portfolio.shares.values()):
        shown = (f"{portfolio.labels[name]} {w:.0%}" for name, w in portfolio.weights.items())
        say(f"Weights: {', '.join(shown)}")
    _show_actions("Funded", [each for each in ranked if each.id in selected], portfolio, merits)
    _show_actions(
        "Left out", [each for each in ranked if each.id not in selected], portfolio, merits
    )


def _scenario(text: str) -> "Scenario":
    from rcm_expert.study.model import Scenario

    name, _, changes = text.rpartition(":")
    if not (name.strip() and changes.strip()):
        mend = "Write it like Lean:budget=80000 or Safety:severity=0.7,bcr=0.3."
        raise InputError(Fault("--scenario", f"{quoted(text)} needs a name and a change.", mend))
    weights = amounts(changes.split(","), "--scenario")
    budget, hours = weights.pop("budget", None), weights.pop("hours", None)
    return Scenario(id=name.strip(), weights=weights, budget=budget, hours=hours)


def _refuse_if_nothing_competes(
    portfolio: "Portfolio", candidates: Sequence["Action"], path: Path
) -> None:
    """An empty portfolio would read as advice to do nothing, when it is the input that is short."""
    missing = {name: 0 for fields in portfolio.needs_estimate.values() for name in fields}
    if "score" in missing and all(action.score is None for action in candidates):
        raise InputError(Fault(str(path), "There is nothing to rank the actions by.", _HOW_TO_RANK))
    if missing and not portfolio.actions:
        problem = f"No action has all of its estimates. Missing: {listed(missing)}."
        raise InputError(Fault(str(path), problem, "Fill in those columns."))


def _out_of(used: float, limit: float | None) -> str:
    shown = format_number(used, 6)
    return shown if limit is None else f"{shown} of {format_number(limit, 6)}"


def _show_actions(
    title: str, actions: Sequence["Action"], portfolio: "Portfolio", merits: dict[str, str]
) -> None:
    rows = [
        (
            action.id,
            action.action,
            format_number(action.cost or 0, 6),
            format_number(action.hours or 0, 6),
            format_number(portfolio.scores[action.id], 3),
            _note(action, portfolio, merits),
        )
        for action in actions[:_ROWS_SHOWN]
    ]
    show_list(title, ["Id", "Action", ">Cost", ">Hours", ">Score", "Note"], rows, len(actions))


def _note(action: "Action", portfolio: "Portfolio", merits: dict[str, str]) -> str:
    from rcm_expert.analysis.sensitivity.reasons import why_left_out

    if action.id not in portfolio.selected:
        return why_left_out(portfolio, action.id)
    if action.id in portfolio.mandatory:
        return "mandatory" if action.mandatory else "mandatory work requires it"
    if action.id in portfolio.locks.lock_in:
        return "locked in"
    ties = {"requires": action.requires, "excludes": action.excludes}
    notes = [f"{tie} {listed(ids, most=3)}" for tie, ids in ties.items() if ids]
    if shares := portfolio.shares[action.id]:
        best = max(shares, key=shares.__getitem__)
        notes.append(f"scores most on {merits.get(best, best)}")
    return "; ".join(notes)


def _show_missing_estimates(portfolio: "Portfolio", candidates: Sequence["Action"]) -> None:
    lacking, mandatory = portfolio.needs_estimate, set(portfolio.mandatory)
    waiting = sorted(
        (a for a in candidates if a.id in lacking), key=lambda a: a.id not in mandatory
    )
    rows = [
        (each.id, each.action, listed(lacking[each.id]), "mandatory" * (each.id in mandatory))
        for each in waiting[:_ROWS_SHOWN]
    ]
    show_list("Needing an estimate", ["Id", "Action", "Missing", "Note"], rows, len(waiting))


def show_list(
    title: str, headers: Sequence[str], rows: Sequence[Sequence[str]], total: int
) -> None:
    if rows:
        say(f"\n{title}", style="bold")
        print_table(headers, rows)
    if total > len(rows):
        say(f"and {total - len(rows):,} more: --json lists them all.")
