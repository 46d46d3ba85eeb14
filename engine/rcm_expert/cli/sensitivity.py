"""The options for what-ifs that `select` and `analyze` share, and sensitivity in a terminal."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Annotated

import typer

from rcm_expert.basics.faults import listed
from rcm_expert.basics.steps import announce, counting
from rcm_expert.basics.values import format_number
from rcm_expert.cli.output import print_table, say

if TYPE_CHECKING:
    from rcm_expert.analysis.selection.funding import Portfolio
    from rcm_expert.analysis.selection.sensitivity_results import (
        Alternative,
        BudgetCurve,
        Sensitivity,
    )

LockIn = Annotated[
    list[str] | None,
    typer.Option(metavar="ID,...", help="Fund these actions whatever their score."),
]
LockOut = Annotated[list[str] | None, typer.Option(metavar="ID,...", help="Leave these out.")]
WithSensitivity = Annotated[
    bool, typer.Option("--sensitivity", help="Show what would change the selection.")
]
Weights = Annotated[
    str | None, typer.Option(metavar="NAME=N,...", help="Weights, in place of ratings.")
]

_ROWS_SHOWN = 40


def ids_in(options: Sequence[str] | None) -> tuple[str, ...]:
    """The ids in an option that may be repeated, and may list several."""
    ids = (each.strip() for text in options or () for each in text.replace(";", ",").split(","))
    return tuple(dict.fromkeys(filter(None, ids)))


def questioning() -> Callable[[int, int], None]:
    """Announce the step, and give what counts its answers."""
    announce(step := "Questioning the portfolio")
    return counting(step)


def show_sensitivity(portfolio: "Portfolio") -> None:
    """Show the portfolio's sensitivity, if it has been worked out."""
    if (found := portfolio.sensitivity) is None:
        return
    _show_actions(found)
    if found.budget:
        _show_budget(found.budget, portfolio)
    _show_weights(found)
    if found.standing:
        say("\nHow settled each action is", style="bold")
        for standing in ("firm", "marginal", "out"):
            ids = [each for each, mark in found.standing.items() if mark == standing]
            say(f"{standing.capitalize()}: {listed(ids, most=_ROWS_SHOWN) or 'none'}")
    for note in found.notes:
        say(f"Note: {note}")


def _show_actions(found: "Sensitivity") -> None:
    forced = [
        (each.id, "", "", each.why)
        if each.objective_if_forced is None
        else (
            each.id,
            format_number(each.objective_if_forced),
            format_number(each.loss or 0, 3),
            _swap(each.brings, each.displaces),
        )
        for each in sorted(found.left_out, key=lambda each: (each.loss is None, each.loss))
    ]
    headers = ["Id", ">Total score", ">Loss", "What else changes"]
    _show("If an action left out were funded", headers, forced)
    dropped = [
        (each.id, "", each.why)
        if each.loss is None
        else (each.id, format_number(each.loss, 3), _swap(each.replaced_by, each.also_dropped))
        for each in sorted(found.chosen, key=lambda each: (each.loss is None, each.loss))
    ]
    _show("If a funded action were dropped", ["Id", ">Loss", "What else changes"], dropped)


def _show_budget(curve: "BudgetCurve", portfolio: "Portfolio") -> None:
    say("\nWhat more money would buy", style="bold")
    say(curve.why)
    rows = [
        (
            format_number(point.budget, 10),
            format_number(point.budget - (portfolio.limits.budget or 0), 8),
            format_number(point.portfolio.objective),
            _change(point.portfolio),
        )
        for point in curve.next_budgets
    ]
    if rows:
        print_table([">Budget", ">Extra", ">Total score", "Change"], rows)


def _show_weights(found: "Sensitivity") -> None:
    scenarios = [
        (each.name, format_number(best.objective), format_number(best.cost, 6), _change(best))
        if (best := each.portfolio)
        else (each.name, "", "", each.why_not)
        for each in found.scenarios
    ]
    _show("Scenarios", ["Scenario", ">Total score", ">Cost", "Change"], scenarios)
    ranges = [
        (
            each.label,
            *(f"{weight:.1%}" for weight in (each.weight, each.low, each.high)),
            *(_change(rival) if rival else "" for rival in (each.below, each.above)),
        )
        for each in found.weight_ranges
    ]
    headers = ["Criterion", ">Weight", ">From", ">To", "Below that", "Above that"]
    _show("Weights for which the selection stands", headers, ranges)
    experts = [(each.expert, _change(each.portfolio)) for each in found.experts if each.changes]
    _show("Experts whose absence would change the selection", ["Without", "Change"], experts)
    if found.experts and found.standing and not experts:
        say("\nLeaving out any one expert does not change the selection.")


def _change(other: "Alternative") -> str:
    return _swap(other.added, other.dropped)


def _swap(added: Sequence[str], dropped: Sequence[str]) -> str:
    parts = [f"{verb} {listed(ids)}" for verb, ids in (("adds", added), ("drops", dropped)) if ids]
    return "; ".join(parts) or "none"


def _show(title: str, headers: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    if rows:
        say(f"\n{title}", style="bold")
        print_table(headers, rows[:_ROWS_SHOWN])
    if len(rows) > _ROWS_SHOWN:
        say(f"and {len(rows) - _ROWS_SHOWN:,} more: --json lists them all.")
