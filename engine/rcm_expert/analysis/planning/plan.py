"""The maintenance plan: tasks in work packages, set against today's programme."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

from rcm_expert.analysis.planning.schedule import is_metered
from rcm_expert.analysis.planning.tasks import Task, TaskWriter, goes_on
from rcm_expert.analysis.results import Analysis, Decision
from rcm_expert.basics.durations import Duration
from rcm_expert.study.model import Asset


@dataclass(frozen=True, slots=True)
class Total:
    """The sum of what is known, and how many tasks it leaves out. `None` if it leaves out all."""

    known: float | None
    unknown: int

    @classmethod
    def of(cls, amounts: list[float | None]) -> "Total":
        known = [amount for amount in amounts if amount is not None]
        return cls(sum(known) if known or not amounts else None, len(amounts) - len(known))

    def less(self, other: "Total") -> float | None:
        """The difference, which means nothing while either side is incomplete."""
        if self.unknown or other.unknown or self.known is None or other.known is None:
            return None
        return self.known - other.known

    def to_json(self) -> dict[str, Any]:
        return {"known": self.known, "unknown": self.unknown}


@dataclass(frozen=True, slots=True)
class Workload:
    """What a set of tasks takes in a year."""

    tasks: int
    hours: Total
    cost: Total

    @classmethod
    def of(cls, tasks: list[Task]) -> "Workload":
        hours = Total.of([task.yearly_hours for task in tasks])
        return cls(len(tasks), hours, Total.of([task.yearly_cost for task in tasks]))

    def to_json(self) -> dict[str, Any]:
        return {"tasks": self.tasks, "hours": self.hours.to_json(), "cost": self.cost.to_json()}


@dataclass(frozen=True, slots=True)
class Package:
    """The tasks that one trade does on one asset in one visit."""

    asset: Asset | None
    tag: str
    trade: str
    interval: Duration
    needs_stop: bool | None
    tasks: list[Task]

    @property
    def metered(self) -> bool:
        return is_metered(self.interval)

    @property
    def yearly(self) -> Workload:
        return Workload.of(self.tasks)

    def to_json(self) -> dict[str, Any]:
        return {
            "asset": self.asset.id if self.asset else None,
            "item": self.asset.name if self.asset else None,
            "tag": self.tag or None,
            "trade": self.trade or None,
            "interval": str(self.interval),
            "interval_hours": self.tasks[0].interval_hours,
            "metered": self.metered,
            "needs_stop": self.needs_stop,
            "yearly": self.yearly.to_json(),
            "tasks": [task.to_json() for task in self.tasks],
        }


@dataclass(frozen=True, slots=True)
class Plan:
    packages: list[Package]
    no_interval: list[Task]  # they cannot be scheduled yet, and count as unknown
    ended: list[Task]  # today's tasks that the decisions delete or replace
    planned: Workload
    today: Workload

    @property
    def hours_change(self) -> float | None:
        return self.planned.hours.less(self.today.hours)

    @property
    def cost_change(self) -> float | None:
        return self.planned.cost.less(self.today.cost)

    def to_json(self) -> dict[str, Any]:
        return {
            "packages": [package.to_json() for package in self.packages],
            "no_interval": [task.to_json() for task in self.no_interval],
            "ended": [task.to_json() for task in self.ended],
            "planned": self.planned.to_json(),
            "today": self.today.to_json(),
            "change": {"hours": self.hours_change, "cost": self.cost_change},
        }


def plan_of(analysis: Analysis) -> Plan:
    """The programme once every decision is carried out, whether or not it is funded yet."""
    writer = TaskWriter(analysis)
    planned, today, ended = [], [], []
    for decision in analysis.decisions:
        old, new = writer.today(decision), writer.proposed(decision)
        if new:
            planned.append(new)
        if old:
            today.append(old)
            if reason := _why_carried_over(decision, new):
                planned.append(replace(old, carried_over=True, notes=(reason, *old.notes)))
            elif not goes_on(decision):
                ended.append(old)
    planned = _each_once(planned)
    still_done = set(map(_job, planned))
    return Plan(
        packages=_packaged(planned),
        no_interval=[task for task in planned if task.interval is None],
        ended=[task for task in _each_once(ended) if _job(task) not in still_done],
        planned=Workload.of(planned),
        today=Workload.of(_each_once(today)),
    )


def _why_carried_over(decision: Decision, new: Task | None) -> str:
    """Today's task ends only when a decision ends it and what replaces it can be done."""
    if decision.status == "screened_out":
        return "Today's task goes on: its failure mode was screened out, not analysed."
    if decision.status != "decided" or decision.policy is None:
        return "Today's task goes on until its failure mode is decided."
    if decision.policy == "redesign":
        return "Today's task goes on until the redesign is in place."
    if new and new.interval is None and decision.change == "replace":
        return "Today's task goes on until the new one has an interval."
    if new is None and decision.change not in ("delete", "replace"):
        return "Today's task goes on: the decision does not change it."
    return ""


def _job(task: Task) -> tuple[object, ...]:
    """The same words on the same asset at the same interval are one job, whatever the mode."""
    place = task.asset.id if task.asset else task.modes
    return place, " ".join(task.text.casefold().split()), _timing(task)


def _timing(task: Task) -> tuple[object, ...]:
    """The same for 12 months as for a year, but not for a meter that happens to match."""
    meter = task.interval.unit if task.interval and is_metered(task.interval) else None
    return meter, task.interval_hours


def _each_once(tasks: Iterable[Task]) -> list[Task]:
    jobs = defaultdict(list)
    for task in tasks:
        jobs[_job(task)].append(task)
    return [
        _merged(same) if len(same) > 1 else same[0]
        for job in jobs.values()
        for same in _by_trade(job)
    ]


def _by_trade(tasks: list[Task]) -> list[list[Task]]:
    """Two trades that are given the same words do two jobs. A blank trade is not a second one."""
    trades = dict.fromkeys(task.trade.casefold() for task in tasks)
    if len(trades.keys() - {""}) < 2:
        return [tasks]
    return [[task for task in tasks if task.trade.casefold() == trade] for trade in trades]


def _merged(same: list[Task]) -> Task:
    """One job that guards against several modes. Where they differ, the most demanding counts."""
    dearest = max(same, key=lambda task: -1 if task.cost is None else task.cost)
    return replace(
        dearest,
        modes=tuple(dict.fromkeys(id for task in same for id in task.modes)),
        trade=max(task.trade for task in same),
        needs_stop=max((t.needs_stop for t in same if t.needs_stop is not None), default=None),
        hse=any(task.hse for task in same),
        needed_hours=min((t.needed_hours for t in same if t.needed_hours), default=None),
        labour_hours=max(
            (t.labour_hours for t in same if t.labour_hours is not None), default=None
        ),
        spares=tuple(dict.fromkeys(id for task in same for id in task.spares)),
        carried_over=all(task.carried_over for task in same),
        notes=tuple(dict.fromkeys(note for task in same for note in task.notes)),
    )


def _packaged(tasks: list[Task]) -> list[Package]:
    """Asset by asset in the study's order, and the most frequent first."""
    by_asset: dict[str | None, dict[object, Package]] = defaultdict(dict)
    for task in tasks:
        if task.interval:
            visits = by_asset[task.asset.id if task.asset else None]
            visit = (task.trade.casefold(), task.needs_stop, _timing(task))
            if visit not in visits:
                stop = task.needs_stop
                visits[visit] = Package(task.asset, task.tag, task.trade, task.interval, stop, [])
            visits[visit].tasks.append(task)
    return [
        package
        for visits in by_asset.values()
        for package in sorted(visits.values(), key=lambda each: each.tasks[0].interval_hours or 0)
    ]
