"""A decision as a task that a planner can schedule, and today's task in the same form."""

import math
from dataclasses import dataclass
from functools import cache
from typing import Any

from rcm_expert.analysis.planning.schedule import is_metered, schedule
from rcm_expert.analysis.results import Analysis, Decision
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


@dataclass(slots=True, kw_only=True)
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
        self._set_interval(task, mode.existing_interval)
        task.labour_hours = self._hours(mode.existing_duration)
        self._set_cost(task, "existing_cost", mode.existing_cost)
        return task

    def proposed(self, decision: Decision) -> Task | None:
        """The task that the decision calls for. One that goes on inherits what it leaves unsaid."""
        mode, policy = decision.mode, decision.policy
        if decision.status != "decided" or not policy or not self._words.is_scheduled(policy):
            return None
        inherits = goes_on(decision)
        text = mode.task or (mode.existing_task if inherits else "")
        text = text or f"{self._words.policy(policy, self._pack)}: {mode.failure_mode}"
        task = self._task(decision, text, policy)
        task.spares = mode.spares
        self._schedule(task, decision)
        duration = mode.duration or (mode.existing_duration if inherits else None)
        task.labour_hours = self._hours(duration)
        column, cost = _stated_cost(mode, policy)
        if cost is None and inherits and duration == mode.existing_duration:
            column, cost = "existing_cost", mode.existing_cost
        self._set_cost(task, column, cost)
        return task

    def _task(self, decision: Decision, text: str, policy: str | None) -> Task:
        mode = decision.mode
        asset = self._hierarchy.asset_of(mode)
        tags = [above.tag for above in self._hierarchy.path_of(asset) if above.tag]
        described = decision.policy in (policy, None) or goes_on(decision)  # by the mode's columns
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

    def _schedule(self, task: Task, decision: Decision) -> None:
        if decision.interval_hours:
            needed = self._in_own_unit(decision.interval_hours, decision)
            step = self._round_down(needed)
            task.needed_hours, task.off_schedule = decision.interval_hours, step is None
            task.notes = () if step else (_TOO_SHORT,)
            self._set_interval(task, step or _readable(needed))
        elif goes_on(decision) and decision.mode.existing_interval:
            task.notes = (_TODAYS_INTERVAL,)
            self._set_interval(task, decision.mode.existing_interval)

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

    def _set_interval(self, task: Task, interval: Duration | None) -> None:
        task.interval, task.interval_hours = interval, self._hours(interval)
        if (
            interval
            and interval.unit == RUNNING_HOURS
            and RUNNING_HOURS not in self._settings.usage
        ):
            task.notes += (_ALWAYS_RUNNING,)

    def _set_cost(self, task: Task, column: str, stated: float | None) -> None:
        """With no cost stated: the labour, and one of each of the parts that it uses up."""
        if stated is not None:
            task.cost, task.cost_basis = stated, column
            return
        hours, rate = task.labour_hours, self._settings.labour_rate
        used = task.spares if task.policy in _RENEWALS else ()
        prices = [price for id in used if (price := self._prices.get(id)) is not None]
        if hours is not None and rate is not None and len(prices) == len(used):
            parts = f" + parts {format_number(sum(prices))}" if used else ", no parts"
            task.cost = hours * rate + sum(prices)
            task.cost_basis = f"{format_number(hours)} h × {format_number(rate)}{parts}"

    def _hours(self, duration: Duration | None) -> float | None:
        """A length in a usage unit that has no rate is unknown."""
        try:
            return duration.hours(self._settings.usage) if duration else None
        except ValueError:
            return None


def goes_on(decision: Decision) -> bool:
    """Whether the task that is decided on is today's, at most at another interval."""
    return decision.change in ("keep", "change_interval")


def _stated_cost(mode: FailureMode, policy: str) -> tuple[str, float | None]:
    """A stated cost is the whole of it, labour and parts included."""
    if policy in _RENEWALS:
        return "preventive_cost", mode.preventive_cost
    if policy in _CHECKS:
        return "inspection_cost", mode.inspection_cost
    return "", None


def _readable(interval: Duration) -> Duration:
    """Cut down to three figures, for where no step of the schedule fits."""
    exponent = math.floor(math.log10(interval.amount)) - 2
    figures = math.floor(interval.amount / 10**exponent + 1e-9)
    return Duration(float(f"{figures}e{exponent}"), interval.unit)
