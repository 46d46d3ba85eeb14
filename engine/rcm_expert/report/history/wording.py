"""The assets' histories in words, for the terminal and the page alike."""

from collections import Counter
from collections.abc import Iterable, Sequence

from rcm_expert.analysis.field.assets import AssetHistory
from rcm_expert.basics.faults import counted, listed
from rcm_expert.report.wording import NOTHING, estimate, label, number, percent
from rcm_expert.study.model import WorkOrder
from rcm_expert.study.orders_read import OrdersRead, SetAside

_TRENDS = {
    "worsening": "Worsening",
    "improving": "Improving",
    "none": "None shown",
    "too_few": "Too few",
}


def summary(read: OrdersRead) -> str:
    used, set_aside = len(read.orders), len(read.set_aside)
    return f"{counted(read.rows, 'order')}: {used:,} used, {set_aside:,} set aside."


def headers(histories: Sequence[AssetHistory]) -> list[str]:
    bounds = f">{percent(histories[0].rate.inputs['confidence'])} bounds"
    return ["Asset", ">Orders", ">Failures", ">A year", bounds, ">Down (h)", ">Cost", "Trend"]


def cells(history: AssetHistory) -> list[str]:
    """In the order of `headers`."""
    rate, lower, upper = (number(history.rate[name], 3) for name in ("rate", "lower", "upper"))
    return [
        history.asset,
        number(history.orders),
        number(history.failures),
        rate,
        f"{lower} to {upper}",
        number(history.downtime_hours, 3),
        NOTHING if history.cost is None else estimate(history.cost),
        _TRENDS[history.trend],
    ]


def headline(histories: Sequence[AssetHistory]) -> str:
    """`histories` has the most failures first."""
    total = sum(history.failures for history in histories)
    if not total:
        return "No order tells of a failure."
    most = histories[0].failures
    first, *others = (history.asset for history in histories if history.failures == most)
    if len(histories) == 1:
        return f"{first} has had {counted(total, 'failure')}."
    if others:
        return f"The most failures, {most:,} each: {listed([first, *others], most=3)}."
    return f"{first} has the most failures: {most:,} of {total:,}."


def worsening(histories: Sequence[AssetHistory]) -> str:
    assets = [history.asset for history in histories if history.trend == "worsening"]
    return f"Failures are coming faster on: {listed(assets)}." if assets else ""


def types_read(orders: Iterable[WorkOrder]) -> list[str]:
    """What each type code was taken for, the commonest first."""
    counts = Counter((order.order_type, order.kind) for order in orders)
    return [
        f"{code or 'no type'} = {label(kind).lower()} ({count:,})"
        for (code, kind), count in counts.most_common()
    ]


def row_name(where: str) -> str:
    """A row without its file."""
    file, _, row = where.rpartition(", ")
    return f"{file[file.rindex(', sheet ') + 2 :]} {row}" if ", sheet " in file else row


def rows_named(rows: Iterable[SetAside], most: int) -> str:
    names = (
        row_name(row.where) + (f" (as {row_name(row.same_as)})" if row.same_as else "")
        for row in rows
    )
    return listed(names, most)
