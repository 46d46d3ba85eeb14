"""Rows that tell of the same order: the operations of one number, and rows with no number."""

import re
from collections.abc import Sequence
from dataclasses import replace

from rcm_expert.basics.durations import HOURS_IN, Duration
from rcm_expert.exchange.orders.codes import BROKE_DOWN
from rcm_expert.exchange.readers.identifiers import made_id
from rcm_expert.study.model import WorkOrder

_SUMMED = ("cost", "labour_hours")
_FIRST_GIVEN = ("failure_code", "cause", "mode")
_AS_A_FIGURE = re.compile(r"(\d+|\d{1,3}(?:[ ,]\d{3})+|\d{1,3}(?:\.\d{3}){2,})(?:[.,]00?)?")


def plain_number(number: str) -> str:
    """SAP pads its numbers with zeros, and a spreadsheet drops them or writes `4,001.0`."""
    figure = _AS_A_FIGURE.fullmatch(number)
    return (re.sub(r"\D", "", figure[1]).lstrip("0") or "0") if figure else number


def by_number(orders: Sequence[WorkOrder]) -> list[list[WorkOrder]]:
    """The rows of each order. A number that covers several assets is an order on each."""
    numbers: dict[str, dict[str, list[WorkOrder]]] = {}
    for order in orders:
        assets = numbers.setdefault(plain_number(order.id), {})
        assets.setdefault(order.asset.casefold(), []).append(order)
    for number, assets in numbers.items():
        for asset in sorted(assets)[1:]:
            assets[asset][0].id = f"{number}/{assets[asset][0].asset}"
    return [rows for assets in numbers.values() for rows in assets.values()]


def whole_order_figures(groups: Sequence[Sequence[WorkOrder]]) -> list[str]:
    """The figures that every order repeats on each of its rows, and so are not an operation's."""
    found = []
    for name in _SUMMED:
        figures = [[getattr(row, name) for row in rows] for rows in groups if len(rows) > 1]
        given = [values for values in figures if any(values)]
        if given and all(len(set(values)) == 1 for values in given):
            found.append(name)
    return found


def joined(rows: Sequence[WorkOrder], counted_once: Sequence[str]) -> WorkOrder:
    """One order from its operations: the first day, the longest stop, and all cost and work."""
    order = replace(
        rows[0],
        day=min(row.day for row in rows),
        description="; ".join(dict.fromkeys(row.description for row in rows if row.description)),
        spares=tuple(dict.fromkeys(spare for row in rows for spare in row.spares)),
        downtime=max((row.downtime for row in rows if row.downtime), key=_length, default=None),
    )
    if failure := next((row for row in rows if row.kind == "corrective"), None):
        order.kind, order.order_type = failure.kind, failure.order_type
    for name in _FIRST_GIVEN:
        setattr(order, name, next(filter(None, (getattr(row, name) for row in rows)), ""))
    for name in _SUMMED:
        values = [value for row in rows if (value := getattr(row, name)) is not None]
        if values:
            setattr(order, name, max(values, key=abs) if name in counted_once else sum(values))
    return order


def _length(downtime: Duration) -> float:
    return downtime.amount * HOURS_IN.get(downtime.unit, 1)


def give_ids(orders: Sequence[WorkOrder], short_text: int) -> None:
    """Name orders that have no number after what a later export would not change.

    So cost and hours are left out, and so is text past the length at which exports cut it.
    """
    alike: dict[str, list[WorkOrder]] = {}
    for order in orders:
        text = order.description[:short_text].strip() or order.failure_code
        words = (order.asset, str(order.day), order.order_type.removesuffix(BROKE_DOWN), text)
        alike.setdefault(made_id("WO", map(str.casefold, words), digits=12), []).append(order)
    for id, group in alike.items():
        group.sort(key=lambda order: (order.description, order.failure_code, order.cost or 0))
        for count, order in enumerate(group, 1):
            order.id = id if count == 1 else f"{id}-{count}"
