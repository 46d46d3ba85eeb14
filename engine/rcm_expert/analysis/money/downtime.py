"""The hours that failures and planned work keep each asset out of service, and its availability."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from rcm_expert.analysis.decisions.changes import has_task_today
from rcm_expert.analysis.evidence.costs import yearly_cost
from rcm_expert.analysis.evidence.figures import Figures
from rcm_expert.analysis.evidence.findings import YearlyCost
from rcm_expert.analysis.evidence.standards import standards
from rcm_expert.analysis.planning.tasks import goes_on
from rcm_expert.analysis.results import Analysis, Decision
from rcm_expert.basics.durations import YEAR, Duration
from rcm_expert.basics.faults import InputError
from rcm_expert.basics.values import format_number
from rcm_expert.reliability.calculation import Calculation
from rcm_expert.reliability.life import availability
from rcm_expert.study.hierarchy import Hierarchy
from rcm_expert.study.model import Asset

_NEXT_TO_NONE = 1e-9  # failures a year; the time between fewer is of no use as a number


@dataclass(frozen=True, slots=True)
class Outage:
    """A year's failures, and the hours out of service for them and for planned work."""

    failures: float = 0
    unplanned: float = 0
    planned: float = 0

    def __add__(self, other: "Outage") -> "Outage":
        unplanned, planned = self.unplanned + other.unplanned, self.planned + other.planned
        return Outage(self.failures + other.failures, unplanned, planned)

    def __neg__(self) -> "Outage":
        return Outage(-self.failures, -self.unplanned, -self.planned)

    @property
    def hours(self) -> float:
        return self.unplanned + self.planned

    def availability(self) -> Calculation:
        cycles = self.failures if self.failures > _NEXT_TO_NONE else 1
        mttr, mttm = (max(hours, 0) / cycles for hours in (self.unplanned, self.planned))
        return availability(mtbf=YEAR / cycles, mttr=mttr, mttm=mttm).with_unit("hours")


@dataclass(frozen=True, slots=True)
class ModeOutage:
    asset: str
    before: Outage
    after: Outage
    working_before: str
    working_after: str


@dataclass(frozen=True, slots=True)
class Availability:
    """An asset today and after some changes, counting only the modes that have the data."""

    asset: Asset
    covered: int
    modes: int  # all of the asset's own
    before: Outage
    after: Outage

    def to_json(self) -> dict[str, Any]:
        return {
            "asset": self.asset.id,
            "modes": self.modes,
            "modes_covered": self.covered,
            "before": self.before.availability().to_json() | {"downtime_hours": self.before.hours},
            "after": self.after.availability().to_json() | {"downtime_hours": self.after.hours},
        }


class Downtime:
    """The outage of each failure mode whose data gives it both before and after."""

    def __init__(self, analysis: Analysis) -> None:
        self.modes: dict[str, ModeOutage] = {}
        self._today: dict[str, Availability] = {}
        hierarchy, counts = Hierarchy(analysis.study), Counter[str]()
        thresholds = standards(analysis.knowledge).thresholds
        for decision in analysis.decisions:
            mode = decision.mode
            if not (asset := hierarchy.asset_of(mode)):
                continue
            counts[asset.id] += 1
            if (each := mode.downtime or mode.repair_time) is not None:
                figures = Figures(mode, analysis.study.settings, thresholds, None, decision.hse)
                with suppress(InputError):  # a figure that cannot be used leaves the mode uncovered
                    if outage := _mode_outage(asset.id, decision, figures, figures.hours(each)):
                        self.modes[mode.id] = outage
        for id, outages in self._by_asset(self.modes).items():
            total = sum((outage.before for outage in outages), Outage())
            asset = hierarchy.assets[id]
            self._today[id] = Availability(asset, len(outages), counts[id], total, total)

    def of_assets_changed(self, modes: Iterable[str]) -> list[Availability]:
        """The assets of these modes, once their decisions are carried out. Each counts once."""
        changed = []
        for id, outages in self._by_asset(dict.fromkeys(modes)).items():
            today = self._today[id]
            after = sum((outage.after + -outage.before for outage in outages), today.before)
            changed.append(replace(today, after=after))
        return changed

    def of_all_assets(self, modes: Iterable[str]) -> list[Availability]:
        """The same, along with the assets that stay as they are."""
        changed = {each.asset.id: each for each in self.of_assets_changed(modes)}
        return list((self._today | changed).values())

    def _by_asset(self, modes: Iterable[str]) -> dict[str, list[ModeOutage]]:
        by_asset = defaultdict(list)
        for outage in filter(None, map(self.modes.get, modes)):
            by_asset[outage.asset].append(outage)
        return by_asset


@dataclass(frozen=True, slots=True)
class _Programme:
    """What is done about one failure mode."""

    policy: str | None
    interval_hours: float | None
    cost: YearlyCost | None
    duration: Duration | None
    needs_stop: bool | None


def _mode_outage(
    asset: str, decision: Decision, figures: Figures, each: float
) -> ModeOutage | None:
    mode, same_task = decision.mode, goes_on(decision)
    today = _Programme(
        mode.existing_policy if has_task_today(mode) else "run_to_failure",
        decision.existing_hours,
        decision.cost_before,
        mode.existing_duration or (mode.duration if same_task else None),
        mode.needs_stop if same_task else None,
    )
    planned = _Programme(
        decision.policy,
        decision.interval_hours,
        decision.cost_after,
        mode.duration or (mode.existing_duration if same_task else None),
        mode.needs_stop,
    )
    before = _outage(figures, today, each)
    after = before if decision.change in (None, "keep") else _outage(figures, planned, each)
    return ModeOutage(asset, before[0], after[0], before[1], after[1]) if before and after else None


def _outage(figures: Figures, programme: _Programme, each: float) -> tuple[Outage, str] | None:
    """With its working. `each` is the hours that one failure takes."""
    if (failures := _failures(figures, programme)) is None:
        return None
    work, gap, mode = [], "", figures.mode
    if programme.policy == "on_condition":
        if (rate := figures.failures_a_year) is None:
            return None
        repair = figures.hours(mode.repair_time) if mode.repair_time else each
        work.append((max(rate - failures, 0), "planned repairs", repair))
    if programme.policy != "run_to_failure" and programme.needs_stop is not False:
        if programme.needs_stop and programme.duration and programme.interval_hours:
            stops = YEAR / programme.interval_hours
            work.append((stops, "stops for the task", figures.hours(programme.duration)))
        else:
            gap = ", plus any stops for the task, which the study does not give"
    outage = Outage(failures, failures * each, sum(count * hours for count, _, hours in work))
    terms = " + ".join(
        f"{format_number(count)} {what} × {format_number(hours)} h"
        for count, what, hours in ((failures, "failures", each), *work)
    )
    return outage, f"{terms} = {format_number(outage.hours)} h a year{gap}"


def _failures(figures: Figures, programme: _Programme) -> float | None:
    """The cost model counts the failures that still happen. That count needs no real prices."""
    if cost := programme.cost:
        return cost.failures
    priced = replace(figures.mode, failure_cost=1, preventive_cost=1, multiple_cost=1)
    cost = yearly_cost(replace(figures, mode=priced), programme.policy, programme.interval_hours, 1)
    return cost.failures if cost else None
