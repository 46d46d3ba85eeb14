"""A decision as a task that a planner can schedule, and today's task in the same form."""

import math
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from rcm_expert.analysis.results import Analysis, Decision
from rcm_expert.analysis.schedule import is_metered, schedule
from rcm_expert.analysis.vocabulary import vocabulary
from rcm_expert.basics.durations import RUNNING_HOURS, YEAR, Duration
from rcm_expert.basics.values import format_number
from rcm_expert.study.hierarchy import Hierarchy
from rcm_expert.study.model import Asset, FailureMode

_RENEWALS = ("restoration", "discard")
_CHECKS = ("on_condition", "failure_finding")
_TOO_SHORT = "Its interval is shorter than the schedule's shortest step, and is kept as it is."
_TODAYS_INTERVAL = "No interval has been set or worked out, so today's is used."
_ALWAYS_RUNNING = "The yearly figures assume that it runs all the time: the study gives no usage."


@dataclass(frozen=True, slots=True, kw_only=True)
class Task:
    """One job that repeats. `None` is unknown. Hours and cost are for doing it once."""

    modes: tuple[str, ...]
    asset: Asset | None
    tag: str  # the asset's own, or that of the nearest one above it
    text: str
    policy: str | None
    trade: str
    needs_stop: bool | None
    hse: bool
    interval: Duration | None = None
    interval_hours: float | None = None  # `interval` in calendar hours
    needed_hours: float | None = None  # the decision's interval, before rounding
    labour_hours: float | None = None
    cost: float | None = None
    cost_basis: str = ""  # where `cost` comes from
    spares: tuple[str, ...] = ()
    carried_over: bool = False  # today's task, which goes on until something can take its place
    off_schedule: bool = False  # its interval is shorter than the schedule's shortest step
    notes: tuple[str, ...] = ()

    @property
    def yearly_hours(self) -> float | None:
        return self._yearly(self.labour_hours)

    @property
    def yearly_cost(self) -> float | None:
        return self._yearly(self.cost)

    def _yearly(self, each_time: float | None) -> float | None:
        if each_time is None or not self.interval_hours:
            return None
        return each_time * YEAR / self.interval_hours

    def to_json(self) -> dict[str, Any]:
        return {
            "modes": self.modes,
            "asset": self.asset.id if self.asset else None,
            "task": self.text,
            "policy": self.policy,
            "hse": self.hse,
            "interval": str(self.interval) if self.interval else None,
            "needed_hours": self.needed_hours,
            "labour_hours": self.labour_hours,
            "cost": self.cost,
            "cost_basis": self.cost_basis or None,
            "yearly_hours": self.yearly_hours,
            "yearly_cost": self.yearly_cost,
            "spares": self.spares,
            "carried_over": self.carried_over,
            "off_schedule": self.off_schedule,
            "notes": self.notes,
        }


class TaskWriter:
    """Writes the tasks of one analysis."""

    def __init__(self, analysis: Analysis) -> None:
        study = analysis.study
        self._settings, self._pack = study.settings, analysis.pack
        self._hierarchy = Hierarchy(study)
        self._words = vocabulary(analysis.knowledge)
        self._round_down = cache(schedule(analysis.knowledge).round_down)
        self._prices = {spare.id: spare.unit_cost for spare in study.spares}
        self._lives = {life.mode: life.age for life in study.lives}

    def today(self, decision: Decision) -> Task | None:
        """The mode's task in today's programme, if it has one."""
        mode, policy = decision.mode, decision.mode.existing_policy
        described = mode.existing_interval or (mode.existing_task and policy is None)
        if not (described or self._words.is_scheduled(policy)):
            return None
        name = self._words.policy(policy, self._pack) if policy else "Today's task"
        task = self._task(decision, mode.existing_task or f"{name}: {mode.failure_mode}", policy)
        task = self._timed(task, mode.existing_interval)
        hours = self._hours(mode.existing_duration)
        if mode.existing_cost is not None:
            return _priced(task, hours, mode.existing_cost, "existing_cost")
        return self._estimated(task, hours, ())

    def proposed(self, decision: Decision) -> Task | None:
        """The task that the decision calls for. One that goes on inherits what it leaves unsaid."""
        mode, policy = decision.mode, decision.policy
        if decision.status != "decided" or not policy or not self._words.is_scheduled(policy):
            return None
        goes_on = _goes_on(decision)
        text = mode.task or (mode.existing_task if goes_on else "")
        text = text or f"{self._words.policy(policy, self._pack)}: {mode.failure_mode}"
        task = self._scheduled(self._task(decision, text, policy), decision)
        hours = self._hours(mode.duration or (mode.existing_duration if goes_on else None))
        column, cost = _stated_cost(mode, policy)
        if cost is None and goes_on and mode.duration in (None, mode.existing_duration):
            column, cost = "existing_cost", mode.existing_cost
        task = replace(task, spares=mode.spares)
        if cost is not None:
            return _priced(task, hours, cost, column)
        return self._estimated(task, hours, mode.spares if policy in _RENEWALS else ())

    def _task(self, decision: Decision, text: str, policy: str | None) -> Task:
        mode = decision.mode
        asset = self._hierarchy.asset_of(mode)
        tags = [above.tag for above in self._hierarchy.path_of(asset) if above.tag]
        described = policy == decision.policy or decision.policy is None  # by trade and needs_stop
        return Task(
            modes=(mode.id,),
            asset=asset,
            tag=tags[-1] if tags else "",
            text=text,
            policy=policy,
            trade=mode.trade if described else "",
            needs_stop=mode.needs_stop if described else None,
            hse=decision.hse,
        )

    def _scheduled(self, task: Task, decision: Decision) -> Task:
        if not decision.interval_hours:
            if _goes_on(decision) and decision.mode.existing_interval:
                task = replace(task, notes=(_TODAYS_INTERVAL,))
                return self._timed(task, decision.mode.existing_interval)
            return task
        needed = self._in_own_unit(decision.interval_hours, decision)
        step = self._round_down(needed)
        notes = () if step else (_TOO_SHORT,)
        task = replace(task, needed_hours=decision.interval_hours, off_schedule=not step)
        return self._timed(replace(task, notes=notes), step or _readable(needed))

    def _in_own_unit(self, hours: float, decision: Decision) -> Duration:
        """An interval stays on the meter that the team, or the evidence behind it, counts by."""
        mode, usage = decision.mode, self._settings.usage
        if mode.interval and math.isclose(mode.interval.hours(usage), hours):
            return mode.interval
        given = None
        if decision.policy == "on_condition":
            given = mode.pf_interval
        elif decision.policy in _RENEWALS:
            given = mode.scale or self._lives.get(mode.id)
        if given and is_metered(given):
            return _readable(Duration(hours / Duration(1, given.unit).hours(usage), given.unit))
        return Duration(hours)

    def _timed(self, task: Task, interval: Duration | None) -> Task:
        notes = task.notes
        if (
            interval
            and interval.unit == RUNNING_HOURS
            and interval.unit not in self._settings.usage
        ):
            notes += (_ALWAYS_RUNNING,)
        return replace(task, interval=interval, interval_hours=self._hours(interval), notes=notes)

    def _estimated(self, task: Task, hours: float | None, spares: tuple[str, ...]) -> Task:
        """With no cost stated: the labour, and one of each of the parts that it uses up."""
        rate = self._settings.labour_rate
        prices = [price for id in spares if (price := self._prices.get(id)) is not None]
        if hours is None or rate is None or len(prices) < len(spares):
            return _priced(task, hours, None, "")
        labour = f"{format_number(hours)} h × {format_number(rate)}"
        basis = (
            f"{labour} + parts {format_number(sum(prices))}" if spares else f"{labour}, no parts"
        )
        return _priced(task, hours, hours * rate + sum(prices), basis)

    def _hours(self, duration: Duration | None) -> float | None:
        """A length in a usage unit that has no rate is unknown."""
        try:
            return duration.hours(self._settings.usage) if duration else None
        except ValueError:
            return None


def _goes_on(decision: Decision) -> bool:
    return decision.change in ("keep", "change_interval")


def _stated_cost(mode: FailureMode, policy: str) -> tuple[str, float | None]:
    """A stated cost is the whole of it, labour and parts included."""
    if policy in _RENEWALS:
        return "preventive_cost", mode.preventive_cost
    if policy in _CHECKS:
        return "inspection_cost", mode.inspection_cost
    return "", None


def _priced(task: Task, hours: float | None, cost: float | None, basis: str) -> Task:
    return replace(task, labour_hours=hours, cost=cost, cost_basis=basis)


def _readable(interval: Duration) -> Duration:
    """Cut down to three figures, for where no step of the schedule fits."""
    exponent = math.floor(math.log10(interval.amount)) - 2
    figures = math.floor(interval.amount / 10**exponent + 1e-9)
    return Duration(float(f"{figures}e{exponent}"), interval.unit)
