"""A CMMS export of work orders. Every row is used, or set aside with a reason."""

from collections.abc import Mapping
from pathlib import Path

from rcm_expert.basics.dates import DateOrder
from rcm_expert.basics.faults import counted, listed
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.orders import repeats
from rcm_expert.exchange.orders.codes import Codes
from rcm_expert.exchange.orders.rows import LAYOUT, Rows
from rcm_expert.exchange.tables.reading import Reading
from rcm_expert.exchange.tables.table import Table, read_table
from rcm_expert.study.model import WorkOrder
from rcm_expert.study.order_rules import order_rules
from rcm_expert.study.orders_read import OrdersRead, SetAside

__all__ = ["OrdersRead", "SetAside", "read_orders", "read_work_orders"]

_MOST_REASONS = 20  # that get a warning of their own


def read_orders(
    path: Path,
    knowledge: Knowledge,
    warnings: list[str],
    reading: Reading | None = None,
    *,
    asset: str | None = None,
    kinds: Mapping[str, str] | None = None,
    dates: DateOrder | None = None,
    keep_repeats: bool = False,
) -> OrdersRead:
    """The orders in file order. An order's id is its number, or else made from what it says.

    `asset` is for the rows that name none, and `kinds` takes a type code to a kind of work.
    With `keep_repeats`, rows that are alike and have no number are separate jobs.
    """
    rules, codes = order_rules(knowledge), Codes(knowledge, kinds or {})
    table = read_table(path, LAYOUT, knowledge, warnings, reading)
    rows = Rows(table, rules, codes, asset, dates)
    read = _each_row(rows, keep_repeats)
    numbered = [order for order in read.orders if order.id]
    unnumbered = [order for order in read.orders if not order.id]
    repeats.give_ids(unnumbered, rules.short_text)
    orders = unnumbered + _whole_orders(numbered, read.set_aside, table, warnings)
    place = {where: row for row, where in enumerate(table.where)}
    read.orders = sorted(orders, key=lambda order: place[order.where])
    read.set_aside.sort(key=lambda row: place[row.where])
    warnings += rows.remarks()
    if not rows.has_assets and not rows.asset:
        warnings.append(
            f"{table.name}: No column names the asset, so all orders count as one asset's. "
            "Give --asset NAME, or --map HEADER=asset."
        )
    return read


def read_work_orders(
    path: Path,
    knowledge: Knowledge,
    warnings: list[str],
    reading: Reading | None = None,
    kinds: Mapping[str, str] | None = None,
) -> list[WorkOrder]:
    """Only the orders, as a section of a study. The rows set aside become warnings."""
    read = read_orders(path, knowledge, warnings, reading, kinds=kinds)
    groups = list(read.by_reason().items())
    for reason, rows in groups[:_MOST_REASONS]:
        more = f", with {counted(len(rows) - 1, 'more row')}" if rows[1:] else ""
        warnings.append(f"{rows[0].where}: Set aside{more}. {reason}")
    if groups:
        warnings.append(
            f"{path}: {len(read.set_aside):,} of {counted(read.rows, 'row')} set aside. "
            "`rcm history` lists them all, and takes the options that mend them."
        )
    return read.orders


def _each_row(rows: Rows, keep_repeats: bool) -> OrdersRead:
    table = rows.table
    read = OrdersRead(rows=len(table.where))
    seen: dict[tuple[object, ...], str] = {}
    contents = zip(*table.values.values(), *table.extra.values(), strict=True)
    for row, (where, cells) in enumerate(zip(table.where, contents, strict=True)):
        try:
            order = rows.order(row)
        except ValueError as error:
            read.set_aside.append(SetAside(where, str(error)))
            continue
        if (first := seen.setdefault(cells, where)) == where or (keep_repeats and not order.id):
            read.orders.append(order)
        else:
            mend = "" if order.id else " If such rows are separate jobs, give --keep-repeats."
            reason = f"It is a duplicate of an earlier row, cell for cell.{mend}"
            read.set_aside.append(SetAside(where, reason, first))
    return read


def _whole_orders(
    numbered: list[WorkOrder], set_aside: list[SetAside], table: Table, warnings: list[str]
) -> list[WorkOrder]:
    file, groups = table.name, repeats.by_number(numbered)
    once = repeats.whole_order_figures(groups)
    if "operation" in table.values:  # hours are booked to an operation, however alike they are
        once = [name for name in once if name != "labour_hours"]
    reason = "It has the number of an earlier row, and is joined to that order."
    for first, *others in groups:
        set_aside += (SetAside(row.where, reason, first.where) for row in others)
    if several := [rows[0].id for rows in groups if rows[1:]]:
        warnings.append(
            f"{file}: Rows that share an order number were read as the operations of one "
            f"order: {listed(several, most=5)}."
        )
    warnings += (
        f"{file}: Each row of an order has the same {name.replace('_', ' ')}, so that is taken "
        "for the whole order's, and counted once."
        for name in once
    )
    return [repeats.joined(rows, once) if rows[1:] else rows[0] for rows in groups]
