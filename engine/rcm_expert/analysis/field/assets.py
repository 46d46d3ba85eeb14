"""What work orders say about each asset: failures, their rate and trend, downtime and cost."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass
from datetime import date
from itertools import pairwise
from typing import Any

from rcm_expert.basics.durations import HOURS_IN, YEAR
from rcm_expert.basics.faults import counted
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.basics.values import format_number
from rcm_expert.reliability.calculation import Calculation
from rcm_expert.reliability.life import failure_rate
from rcm_expert.reliability.trend import Trend, trend_test
from rcm_expert.study.model import WorkOrder
from rcm_expert.study.order_rules import Absence, HistoryRules, order_rules

UNNAMED = "(no asset named)"


@dataclass(frozen=True, slots=True)
class Exposure:
    """The days on which an asset is taken to have been in service, both ends included."""

    start: date
    end: date
    start_is: str
    end_is: str

    @property
    def days(self) -> int:
        return (self.end - self.start).days + 1

    @property
    def years(self) -> float:
        return self.days * HOURS_IN["days"] / YEAR

    def __str__(self) -> str:
        return (
            f"exposure = {self.start} ({self.start_is}) to {self.end} ({self.end_is}) = "
            f"{counted(self.days, 'day')} = {format_number(self.years)} years"
        )


@dataclass(frozen=True, slots=True)
class AssetHistory:
    """A failure is a corrective order. `rate` is in years. A sum of nothing is `None`, not 0."""

    asset: str
    kinds: Mapping[str, int]  # how many orders of each kind
    failure_days: Sequence[date]
    exposure: Exposure
    rate: Calculation
    trend: str  # worsening, improving, none or too_few
    trend_test: Trend | None
    downtime_hours: float | None
    labour_hours: float | None
    cost: float | None
    uncosted: int  # orders whose cost is blank or zero
    credits: int  # orders whose cost is negative

    @property
    def orders(self) -> int:
        return sum(self.kinds.values())

    @property
    def failures(self) -> int:
        return len(self.failure_days)

    @property
    def working(self) -> list[str]:
        lines = [str(self.exposure), *self.rate.working]
        if test := self.trend_test:
            score, laplace, clustering, p, shape = (
                format_number(value, 3)
                for value in (test.score, test.laplace, test.clustering, test.p_value, test.shape)
            )
            lines.append(
                f"trend = Laplace's U / clustering = {laplace} / {clustering} = {score}; "
                f"p = {p}; Crow-AMSAA shape = {shape}"
            )
        return lines

    def to_json(self) -> dict[str, Any]:
        mtbf = self.rate.results.get("mtbf")
        return {
            "asset": self.asset,
            "orders": self.orders,
            "kinds": dict(self.kinds),
            "failures": self.failures,
            "from": str(self.exposure.start),
            "until": str(self.exposure.end),
            "exposure_years": self.exposure.years,
            **{name: self.rate[name] for name in ("rate", "lower", "upper")},
            "rate_unit": "per year",
            "confidence": self.rate.inputs["confidence"],
            "mtbf_hours": mtbf and mtbf * YEAR,
            "downtime_hours": self.downtime_hours,
            "labour_hours": self.labour_hours,
            "cost": self.cost,
            "uncosted": self.uncosted,
            "credits": self.credits,
            "trend": self.trend,
            "trend_test": self.trend_test and asdict(self.trend_test),
            "working": self.working,
        }


def asset_histories(
    orders: Iterable[WorkOrder],
    knowledge: Knowledge,
    *,
    since: date | None = None,
    until: date | None = None,
    usage: Mapping[str, float] | None = None,
    warnings: list[str] | None = None,
) -> list[AssetHistory]:
    """Each asset, those with the most failures first. Orders outside the dates do not count.

    Without `since` and `until`, the records run from the first order of all to the last.
    """
    rules, warnings = order_rules(knowledge).history, [] if warnings is None else warnings
    given = list(orders)
    within = [order for order in given if (since or date.min) <= order.day <= (until or date.max)]
    if outside := len(given) - len(within):
        warnings.append(f"Outside the dates given, and not counted: {counted(outside, 'order')}.")
    if not within:
        return []
    days = [order.day for order in within]
    records = Exposure(
        since or min(days),
        until or max(days),
        "as given" if since else "the first order of any asset",
        "as given" if until else "the last order of any asset",
    )
    by_asset: dict[str, list[WorkOrder]] = {}
    for order in within:
        by_asset.setdefault(order.asset.casefold(), []).append(order)
    histories = []
    for own in by_asset.values():
        days = sorted({order.day for order in own})
        silence = _telling_silence(days, rules.absence)
        exposure = _exposure(days, records, silence)
        histories.append(history := _history(own, exposure, rules, usage))
        if exposure != records:
            warnings.append(
                f"{history.asset} has orders in only part of the records, so it is taken to be in "
                f"service from {exposure.start} to {exposure.end}."
            )
        warnings += (
            f"{history.asset} has no orders between {start} and {end}. If it stood idle, its "
            "rate is too low and its trend is not to be trusted."
            for start, end in pairwise(days)
            if (end - start).days >= silence
        )
    warnings += _remarks(histories, records)
    return sorted(histories, key=lambda one: (-one.failures, -(one.cost or 0), one.asset))


def _telling_silence(days: Sequence[date], absence: Absence) -> float:
    """How many days without an order show that an asset was not in service."""
    if len(days) < max(absence.orders, 2):
        return math.inf
    return max(absence.days, absence.times * (days[-1] - days[0]).days / (len(days) - 1))


def _exposure(days: Sequence[date], records: Exposure, silence: float) -> Exposure:
    start, start_is, end, end_is = records.start, records.start_is, records.end, records.end_is
    if (days[0] - start).days >= silence:
        start, start_is = days[0], "its own first order"
    if (end - days[-1]).days >= silence:
        end, end_is = days[-1], "its own last order"
    return Exposure(start, end, start_is, end_is)


def _history(
    orders: Sequence[WorkOrder],
    exposure: Exposure,
    rules: HistoryRules,
    usage: Mapping[str, float] | None,
) -> AssetHistory:
    failure_days = sorted(order.day for order in orders if order.kind == "corrective")
    test = None
    if len(failure_days) >= rules.trend_failures:
        middays = [(day - exposure.start).days + 0.5 for day in failure_days]
        test = trend_test(middays, exposure.days)
    rate = failure_rate(
        failures=len(failure_days), exposure=exposure.years, confidence=rules.confidence
    )
    return AssetHistory(
        asset=Counter(order.asset for order in orders).most_common(1)[0][0] or UNNAMED,
        kinds=Counter(order.kind for order in orders),
        failure_days=failure_days,
        exposure=exposure,
        rate=rate.with_unit("years"),
        trend=test.direction(rules.confidence) if test else "too_few",
        trend_test=test,
        downtime_hours=_total(_hours_down(order, usage) for order in orders),
        labour_hours=_total(order.labour_hours for order in orders),
        cost=_total(order.cost for order in orders),
        uncosted=sum(not order.cost for order in orders),
        credits=sum((order.cost or 0) < 0 for order in orders),
    )


def _hours_down(order: WorkOrder, usage: Mapping[str, float] | None) -> float | None:
    with suppress(ValueError):  # a stop in km or cycles, with no rate to make it a time
        return order.downtime.hours(usage) if order.downtime else None
    return None


def _total(values: Iterable[float | None]) -> float | None:
    given = [value for value in values if value is not None]
    return round(math.fsum(given), 6) if given else None


def _remarks(histories: Sequence[AssetHistory], records: Exposure) -> list[str]:
    remarks = []
    uncosted, credits = sum(h.uncosted for h in histories), sum(h.credits for h in histories)
    if uncosted and any(history.cost for history in histories):
        remarks.append(
            f"The cost is zero or blank on {counted(uncosted, 'order')}, so the true cost may be "
            "higher than the sums."
        )
    if credits:
        remarks.append(
            f"The cost is negative on {counted(credits, 'order')}, and is taken off as a credit."
        )
    if records.days * HOURS_IN["days"] < HOURS_IN["months"]:
        remarks.append(
            f"The records cover only {counted(records.days, 'day')}, so a yearly rate says "
            "little. If they cover more, give --since and --until."
        )
    return remarks
