"""A fleet's condition: the model of its past lives, and the outlook of each running unit."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cached_property
from itertools import pairwise
from statistics import median
from typing import Annotated, Literal

from pydantic import BaseModel, Field

from rcm_expert.analysis.field.fleet import FAILURE, Fleet, UnitLife
from rcm_expert.basics.durations import format_hours
from rcm_expert.basics.faults import InputError, quoted
from rcm_expert.basics.fields import STRICT, Count, Positive, Probability
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.reliability.condition import (
    ConditionModel,
    Ending,
    Forecast,
    History,
    Policy,
    Settings,
    cheapest_policy,
    fit_condition,
    forecast,
    past_forecasts,
)

Decision = Literal["replace_now", "needs_reading", "run_on"]

_LIMITS = (
    "The cheapest policy weighs money alone. Do not use it for a failure with safety or "
    "environmental consequences.",
    "The method has been checked on simulated data only.",
)

_PAST_FORECASTS = 24  # of one unit
_LIVES_REPLAYED = 40
_STAGES = (0.25, 0.5, 0.75, 1.0)  # shares of a life
_NONE_RUNNING = (
    "No unit is running: every life ends in a failure, renewal or suspension. "
    "A running unit's last row has a blank event."
)


class Judging(BaseModel):
    """knowledge_base/condition.yaml."""

    model_config = STRICT

    least_failures: Annotated[int, Field(ge=2)]
    failures_per_reading: Annotated[int, Field(ge=1)]
    significance: Probability
    collinearity: Probability
    bands: Annotated[int, Field(ge=2, le=100)]
    stale_after: Positive
    units_drawn: Count


@dataclass(frozen=True)
class Outlook:
    """One running unit. It has no `forecast` if it lacks a reading that the model needs."""

    life: UnitLife
    history: History
    forecast: Forecast | None
    warnings: tuple[str, ...]

    @property
    def unit(self) -> str:
        return self.life.unit

    @property
    def decision(self) -> Decision | None:
        """None without costs. A unit that cannot be judged is never told to run on."""
        if not self.forecast:
            return "needs_reading"
        if self.forecast.replace_now is None:
            return None
        return "replace_now" if self.forecast.replace_now else "run_on"


@dataclass(frozen=True, slots=True)
class Stage:
    """The forecasts for failed units, at their last reading before this share of their life."""

    share: float
    lives: int
    spread: float  # the median standard deviation
    error: float  # the median distance of the mean from the true remaining life


@dataclass(frozen=True)
class Condition:
    """`outlooks` has the most urgent first. `warnings` leaves out those of single units."""

    fleet: Fleet
    judging: Judging
    model: ConditionModel
    policy: Policy | None
    outlooks: tuple[Outlook, ...]
    warnings: tuple[str, ...]
    limits: tuple[str, ...] = _LIMITS

    def units_that(self, decision: Decision) -> list[str]:
        return [one.unit for one in self.outlooks if one.decision == decision]

    def unit_warnings(self) -> list[str]:
        return [f"Unit {quoted(one.unit)}: {x}" for one in self.outlooks for x in one.warnings]

    def track(self, outlook: Outlook, most: int = _PAST_FORECASTS) -> list[Forecast]:
        """What today's model gives at the unit's earlier readings, and now."""
        if not outlook.forecast:
            return []
        earlier = past_forecasts(self.model, None, outlook.history, most) if most > 1 else []
        return [*(one for one in earlier if one.age < outlook.life.age), outlook.forecast]

    @cached_property
    def stages(self) -> list[Stage]:
        """How the spread changes as failure nears, on lives that the model was fitted on."""
        failed = [history_of(x, self.fleet) for x in self.fleet.past if x.ending == FAILURE]
        replayed = failed[:: -(-len(failed) // _LIVES_REPLAYED)]
        return [
            Stage(
                share,
                len(pairs),
                median(one.sd for one, _ in pairs),
                median(abs(one.mean - left) for one, left in pairs),
            )
            for share in _STAGES
            if (pairs := list(self._replayed(replayed, share)))
        ]

    def _replayed(self, failed: list[History], share: float) -> Iterator[tuple[Forecast, float]]:
        for history in failed:
            ages = self.model.composites(history)[0]
            if len(ages := ages[ages < share * history.end_age]):
                then = forecast(self.model, None, history.until(float(ages[-1])))
                yield then, history.end_age - then.age


def assess_condition(
    fleet: Fleet,
    knowledge: Knowledge,
    costs: tuple[float, float] | None = None,
    now: datetime | None = None,
) -> Condition:
    """`costs` are those of a planned replacement and of a failure."""
    judging = knowledge.load("knowledge_base/condition.yaml", Judging)
    settings = Settings(**judging.model_dump(exclude={"stale_after", "units_drawn"}))
    try:
        model = fit_condition([history_of(x, fleet) for x in fleet.past if x.age], settings)
    except InputError as error:
        faults = (replace(fault, where=fault.where or fleet.name) for fault in error.faults)
        raise InputError(*faults) from None
    policy = cheapest_policy(model, *costs) if costs else None
    gap, now = _usual_gap(fleet), now or datetime.now()
    outlooks = [
        _outlook(life, fleet, model, policy, list(_staleness(life, gap, now, judging)))
        for life in fleet.running
    ]
    warnings = (*model.warnings, *([] if outlooks else [_NONE_RUNNING]))
    return Condition(fleet, judging, model, policy, tuple(sorted(outlooks, key=_urgency)), warnings)


def history_of(life: UnitLife, fleet: Fleet) -> History:
    """Of two values at one age the later counts."""
    taken: dict[float, dict[str, float]] = {}
    for inspection in life.inspections:
        if inspection.readings:
            taken.setdefault(inspection.age, {}).update(inspection.readings)
    readings = {name: [row.get(name) for row in taken.values()] for name in fleet.readings}
    ending: Ending = "failure" if life.ending == FAILURE else "suspension"
    return History(life.unit, list(taken), readings, life.age, ending if life.ending else "running")


def _outlook(
    life: UnitLife, fleet: Fleet, model: ConditionModel, policy: Policy | None, stale: list[str]
) -> Outlook:
    history = history_of(life, fleet)
    try:
        found = forecast(model, policy, history)
    except InputError as error:
        return Outlook(life, history, None, tuple(f"{x.problem} {x.mend}" for x in error.faults))
    return Outlook(life, history, found, (*stale, *found.warnings))


def _urgency(outlook: Outlook) -> tuple[bool, float]:
    return outlook.decision != "replace_now", outlook.forecast.mean if outlook.forecast else -1


def _usual_gap(fleet: Fleet) -> float:
    """In hours, between dated rows; 0 if there are none."""
    gaps = [
        (after.date - before.date).total_seconds() / 3600
        for life in (*fleet.past, *fleet.running)
        for before, after in pairwise(life.inspections)
        if before.date and after.date and after.date > before.date
    ]
    return median(gaps) if gaps else 0.0


def _staleness(life: UnitLife, gap: float, now: datetime, judging: Judging) -> Iterator[str]:
    last = life.inspections[-1].date
    if last and gap and (now - last).total_seconds() / 3600 > judging.stale_after * gap:
        yield (
            f"Its last row is from {last.date()}, and readings are usually {format_hours(gap)} "
            "apart. Its remaining life counts from that day. Take a new reading."
        )
