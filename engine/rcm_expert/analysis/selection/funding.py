"""Choosing the actions to fund: scores and constraints in, a portfolio out."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from rcm_expert.analysis.scores.criteria import load_criteria
from rcm_expert.analysis.scores.scoring import (
    Score,
    all_named,
    estimate,
    missing_estimates,
    named,
    score_actions,
)
from rcm_expert.analysis.scores.weighting import settle_weights
from rcm_expert.analysis.selection.constraints import (
    Limits,
    check_constraints,
    check_mandatory_work_fits,
    check_ties_to_derived,
    mandatory_work,
    use_of,
)
from rcm_expert.analysis.selection.locks import NO_LOCKS, Locks, lock_faults
from rcm_expert.analysis.selection.sensitivity_results import Sensitivity
from rcm_expert.basics.faults import Fault, counted, listed, refuse
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.basics.values import format_gap
from rcm_expert.portfolio.problem import Option, Problem
from rcm_expert.portfolio.solver import SECONDS, solve
from rcm_expert.study.model import Action, Scenario

__all__ = ["Limits", "Locks", "Portfolio", "fund", "fund_scenario"]


@dataclass(slots=True, kw_only=True)
class Portfolio:
    """What to fund, and all that the choice rests on. Ids are in file order."""

    actions: list[Action]  # those considered: all but the ones that need an estimate
    candidates: list[Action]  # with those that need one
    problem: Problem
    selected: tuple[str, ...]
    objective: float
    cost: float
    hours: float
    optimal: bool
    gap: float
    weights: dict[str, float] | None
    labels: dict[str, str]  # of the criteria in `weights`
    limits: Limits
    locks: Locks
    scores: dict[str, float]
    shares: dict[str, dict[str, float]]  # each score by criterion; empty where it was given
    used: dict[str, float] = field(default_factory=dict)  # of each of `limits.other`
    mandatory: tuple[str, ...] = ()  # with what they require, whether estimated or not
    needs_estimate: dict[str, tuple[str, ...]] = field(default_factory=dict)  # id to fields
    warnings: list[str] = field(default_factory=list)
    sensitivity: Sensitivity | None = None  # once it has been asked for

    def to_json(self) -> dict[str, Any]:
        return {
            "selected": list(self.selected),
            "objective": self.objective,
            "cost": self.cost,
            "hours": self.hours,
            "optimal": self.optimal,
            "gap": self.gap,
            "weights": self.weights,
            "limits": self.limits.by_column(),
            "used": {"cost": self.cost, "hours": self.hours, **self.used},
            "mandatory": list(self.mandatory),
            "locked_in": list(self.locks.lock_in),
            "locked_out": list(self.locks.lock_out),
            "scores": self.scores,
            "shares": self.shares,
            "needs_estimate": [
                {"id": each, "missing": list(missing)}
                for each, missing in self.needs_estimate.items()
            ],
            "sensitivity": self.sensitivity and self.sensitivity.to_json(),
            "warnings": self.warnings,
        }


def fund(
    actions: Sequence[Action],
    weights: Mapping[str, float] | None,
    limits: Limits,
    knowledge: Knowledge,
    seconds: float = SECONDS,
    locks: Locks = NO_LOCKS,
) -> Portfolio:
    """The best portfolio within the limits. Actions that lack an estimate are set aside by name.

    Raises `CheckError` if the mandatory work, or what is locked in, does not fit.
    """
    check_constraints(actions, limits)
    refuse(lock_faults(actions, locks))
    warnings: list[str] = []
    settled = settle_weights(weights, knowledge, warnings) if weights else {}
    mandatory = mandatory_work(actions)
    needs_estimate = _lacking(actions, mandatory, settled, limits, knowledge)
    considered = [action for action in actions if action.id not in needs_estimate]
    scores = score_actions(considered, settled, knowledge)
    problem = _problem(actions, scores, mandatory, limits)
    check_mandatory_work_fits(problem, actions)
    problem = _locked(problem, actions, locks, needs_estimate)
    selection = solve(problem, seconds)
    assert selection is not None  # the mandatory work fits and its ties agree
    selected = tuple(each for each in selection.ids if each not in needs_estimate)
    criteria = load_criteria(knowledge).criteria
    portfolio = Portfolio(
        actions=considered,
        candidates=list(actions),
        problem=problem,
        selected=selected,
        objective=selection.objective,
        cost=problem.use_of(selected, "cost"),
        hours=problem.use_of(selected, "hours"),
        optimal=selection.optimal,
        gap=selection.gap,
        weights=settled or None,
        labels={name: criteria[name].label or name for name in settled},
        limits=limits,
        locks=locks,
        scores={each: score.total for each, score in scores.items()},
        shares={each: score.shares for each, score in scores.items()},
        used={column: problem.use_of(selected, column) for column in limits.other},
        mandatory=tuple(action.id for action in actions if action.id in mandatory),
        needs_estimate=needs_estimate,
    )
    portfolio.warnings = [*_estimate_warnings(portfolio), *warnings, *_caveats(portfolio)]
    return portfolio


def fund_scenario(
    actions: Sequence[Action],
    weights: Mapping[str, float] | None,
    limits: Limits,
    locks: Locks,
    scenario: Scenario,
    knowledge: Knowledge,
) -> Portfolio:
    """As `fund`, with whatever the scenario changes."""
    check_ties_to_derived(actions)
    return fund(
        actions,
        scenario.weights or weights,
        limits.changed(scenario.budget, scenario.hours),
        knowledge,
        locks=locks.changed(scenario.lock_in, scenario.lock_out),
    )


def _locked(
    problem: Problem, actions: Sequence[Action], locks: Locks, lacking: Mapping[str, Sequence[str]]
) -> Problem:
    refuse(
        Fault(
            "locks",
            f"{all_named(actions, [each])} cannot be locked in, for want of an estimate.",
            f"Give its {listed(lacking[each])}.",
        )
        for each in sorted(problem.with_requirements(locks.lock_in) & problem.locked_out)
    )
    locked = replace(
        problem,
        locked_in=problem.locked_in.union(locks.lock_in),
        locked_out=problem.locked_out.union(locks.lock_out),
    )
    check_mandatory_work_fits(locked, actions, "work that is mandatory or locked in")
    return locked


def _lacking(
    actions: Sequence[Action],
    mandatory: set[str],
    weights: Mapping[str, float],
    limits: Limits,
    knowledge: Knowledge,
) -> dict[str, tuple[str, ...]]:
    criteria = [name for name, weight in weights.items() if weight]
    lacking = {}
    for action in actions:
        bound = replace(action, mandatory=True) if action.id in mandatory else action
        missing = missing_estimates(bound, criteria, knowledge)
        missing += tuple(column for column in limits.other if estimate(action, column) is None)
        if missing:
            lacking[action.id] = tuple(dict.fromkeys(missing))
    return lacking


def _problem(
    actions: Sequence[Action], scores: Mapping[str, Score], mandatory: set[str], limits: Limits
) -> Problem:
    """An action with no score lacks an estimate, and is locked out along with what requires it.

    If it is mandatory it stays locked in, so that as much as is known of it is kept back.
    """
    options = {
        action.id: Option(
            value=scores[action.id].total if action.id in scores else 0.0,
            uses={column: use_of(action, column) for column in ("cost", "hours", *limits.other)},
            requires=action.requires,
            excludes=action.excludes,
        )
        for action in actions
    }
    locked_out = frozenset(options.keys() - scores.keys() - mandatory)
    return Problem(options, limits.by_column(), frozenset(mandatory), locked_out)


def _estimate_warnings(portfolio: Portfolio) -> Iterator[str]:
    lacking, mandatory = portfolio.needs_estimate, set(portfolio.mandatory)
    names = {action.id: named(action) for action in portfolio.candidates if action.id in lacking}
    if unpriced := [names[each] for each in portfolio.mandatory if each in lacking]:
        yield (
            f"Mandatory work lacks an estimate: {listed(unpriced)}. It must still be done, and "
            "only what is known of it is kept back. Estimate it before you commit to the rest."
        )
    if optional := [names[each] for each in lacking if each not in mandatory]:
        count = counted(len(optional), "action")
        yield f"{count} could not compete for want of an estimate: {listed(optional)}."
    for action in portfolio.actions:
        if waits_for := [names[other] for other in action.requires if other in lacking]:
            yield f"{named(action)} has to wait for an estimate of {listed(waits_for)}."


def _caveats(portfolio: Portfolio) -> Iterator[str]:
    given = [action.id for action in portfolio.actions if action.score is not None]
    if given and any(portfolio.shares.values()):
        yield (
            f"A score is given outright for {listed(given)}, and worked out on a scale of 0 to 1 "
            "for the rest. Check that the two compare."
        )
    elif given and portfolio.weights:
        yield "The weights were not used, because the actions' own scores replace the criteria."
    if not portfolio.optimal:
        yield (
            "The search ended before it proved this portfolio the best. "
            f"It is within {format_gap(portfolio.gap)} of the best possible."
        )
