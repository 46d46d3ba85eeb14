"""The actions in money: what each saves in a year, when it has paid back, and the time it wins."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from rcm_expert.analysis.money.downtime import Availability, Downtime
from rcm_expert.analysis.results import Analysis, Candidate, Decision
from rcm_expert.analysis.scores.scoring import benefit_to_cost
from rcm_expert.basics.faults import listed
from rcm_expert.basics.values import format_number
from rcm_expert.reliability.economics import benefit
from rcm_expert.study.model import Action


@dataclass(frozen=True, slots=True)
class Return:
    """What is saved every year for a cost that is paid once. `None` is unknown."""

    cost: float | None
    yearly_benefit: float | None

    @property
    def payback_years(self) -> float | None:
        """`None` also if it saves nothing, and so never pays back."""
        if self.cost is None or self.yearly_benefit is None or self.yearly_benefit <= 0:
            return None
        years = self.cost / self.yearly_benefit
        return years if math.isfinite(years) else None

    def to_json(self) -> dict[str, Any]:
        saved, years = self.yearly_benefit, self.payback_years
        return {"cost": self.cost, "yearly_benefit": saved, "payback_years": years}


@dataclass(frozen=True, slots=True)
class ActionMoney:
    """One action, as if it alone were done."""

    candidate: Candidate
    funded: bool
    returns: Return
    from_modes: bool  # or else from the action's own figures
    working: list[str]  # or why the benefit is unknown
    shared_modes: list[str]  # those that other actions cover too
    availability: list[Availability]

    @property
    def id(self) -> str:
        return self.candidate.action.id

    def to_json(self) -> dict[str, Any]:
        return {
            "id": self.id,
            "funded": self.funded,
            **self.returns.to_json(),
            "working": self.working,
            "shared_modes": self.shared_modes,
            "availability": [each.to_json() for each in self.availability],
        }


@dataclass(frozen=True, slots=True)
class Totals:
    """`returns` is for the `covered` actions alone: their benefit against their own cost."""

    returns: Return
    covered: list[str]
    not_covered: list[str]

    def to_json(self) -> dict[str, Any]:
        return {**self.returns.to_json(), "covered": self.covered, "not_covered": self.not_covered}


@dataclass(frozen=True, slots=True)
class Money:
    actions: list[ActionMoney]
    portfolio: Totals | None
    availability: list[Availability]  # after the funded actions; with no portfolio, after all
    downtime: Downtime
    changed_modes: frozenset[str]  # those that `availability` takes as carried out

    def downtime_working(self) -> list[str]:
        lines = []
        for id, outage in self.downtime.modes.items():
            lines.append(f"{id} today: {outage.working_before}")
            if id in self.changed_modes:
                lines.append(f"{id} after: {outage.working_after}")
        return lines

    def to_json(self) -> dict[str, Any]:
        return {
            "actions": [action.to_json() for action in self.actions],
            "portfolio": self.portfolio.to_json() if self.portfolio else None,
            "availability": [each.to_json() for each in self.availability],
            "downtime_working": self.downtime_working(),
        }


def money_of(analysis: Analysis) -> Money | None:
    """`None` if the study has the data for no benefit and no availability."""
    candidates, portfolio, downtime = analysis.candidates, analysis.portfolio, Downtime(analysis)
    if not downtime.modes and not any(map(_has_figures, candidates)):
        return None
    selected = set(portfolio.selected if portfolio else ())
    claims = defaultdict(set)
    for candidate in candidates:
        for mode in candidate.action.modes:
            claims[mode].add(candidate.action.id)
    actions = [_in_money(c, c.action.id in selected, claims, downtime) for c in candidates]
    done = [action for action in actions if action.funded or not portfolio]
    changed = [mode for action in done for mode in action.candidate.action.modes]
    totals = _totals(done) if portfolio else None
    return Money(actions, totals, downtime.of_all_assets(changed), downtime, frozenset(changed))


def _has_figures(candidate: Candidate) -> bool:
    if _has_own_figures(candidate.action):
        return True
    return _changes_a_task(candidate.decisions) and _saving(candidate.decisions) is not None


def _changes_a_task(decisions: Sequence[Decision]) -> bool:
    """Other actions, such as stocking a spare, save in ways that the modes' costs do not show."""
    return any(decision.change not in (None, "keep") for decision in decisions)


def _has_own_figures(action: Action) -> bool:
    """A bare `bcr` is not enough: it does not say what is saved, or over how long."""
    if action.failure_cost is None and action.labour_rate is None:
        return False
    return benefit_to_cost(replace(action, bcr=None, cost=1)) is not None


def _saving(decisions: Sequence[Decision]) -> float | None:
    savings = {decision.mode.id: decision.yearly_saving for decision in decisions}
    if not savings or None in savings.values():
        return None
    return math.fsum(filter(None, savings.values()))


def _in_money(
    candidate: Candidate, funded: bool, claims: Mapping[str, set[str]], downtime: Downtime
) -> ActionMoney:
    action = candidate.action
    own = _has_own_figures(action)
    saved, working = _own_benefit(action) if own else _modes_benefit(candidate.decisions)
    returns = Return(action.cost, saved)
    if (years := returns.payback_years) is not None:
        cost, yearly = format_number(action.cost or 0), format_number(saved or 0)
        working.append(f"payback = {cost} / {yearly} = {format_number(years, 3)} years")
    shared = [mode for mode in action.modes if len(claims[mode]) > 1]
    assets = downtime.of_assets_changed(action.modes)
    return ActionMoney(candidate, funded, returns, not own, working, shared, assets)


def _own_benefit(action: Action) -> tuple[float | None, list[str]]:
    calculation = benefit(
        investment=0,  # the cost is paid once, so it belongs in the payback
        failure_cost=action.failure_cost or 0,
        failures_avoided=action.failures_avoided or 0,
        labour_rate=action.labour_rate or 0,
        repair_hours_saved=action.repair_hours_saved or 0,
        maintenance_hours_saved=action.maintenance_hours_saved or 0,
    )
    return calculation["benefit"], calculation.working[:1]


def _modes_benefit(decisions: Sequence[Decision]) -> tuple[float | None, list[str]]:
    if not _changes_a_task(decisions):
        return None, ["It changes no failure mode's task, and gives no savings of its own."]
    if (saved := _saving(decisions)) is None:
        lacking = listed(each.mode.id for each in decisions if each.yearly_saving is None)
        return None, [f"The study's data does not give the cost before and after for {lacking}."]
    working = [
        f"{decision.mode.id} {when}: {cost.working}"
        for decision in decisions
        for when, cost in (("today", decision.cost_before), ("after", decision.cost_after))
        if cost
    ]
    return saved, [*working, f"benefit = today − after = {format_number(saved)} a year"]


def _totals(funded: list[ActionMoney]) -> Totals:
    """Each failure mode counts once.

    An action's own figures cannot be split by mode, so it stays out if one is counted already.
    """
    known = [action for action in funded if action.returns.yearly_benefit is not None]
    covered = [action for action in known if action.from_modes]
    decisions = [decision for action in covered for decision in action.candidate.decisions]
    counted, savings = {decision.mode.id for decision in decisions}, [_saving(decisions) or 0]
    for action in known:
        if not action.from_modes and counted.isdisjoint(action.candidate.action.modes):
            counted.update(action.candidate.action.modes)
            savings.append(action.returns.yearly_benefit or 0)
            covered.append(action)
    cost, ids = math.fsum(each.returns.cost or 0 for each in covered), {each.id for each in covered}
    return Totals(
        Return(cost, math.fsum(savings)) if covered else Return(None, None),
        [action.id for action in funded if action.id in ids],
        [action.id for action in funded if action.id not in ids],
    )
