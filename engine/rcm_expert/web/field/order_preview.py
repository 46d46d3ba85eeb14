"""What was understood of an uploaded CMMS export, and what loading it would add."""

from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from rcm_expert.analysis.field.places import Places
from rcm_expert.basics.dates import DateOrder
from rcm_expert.basics.faults import Fault, InputError, RcmError, quoted
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.orders.codes import BLANK, BROKE_DOWN, kinds_in, unknown_type
from rcm_expert.exchange.orders.days import DATES
from rcm_expert.exchange.orders.loading import Loaded, laid_over
from rcm_expert.exchange.orders.rows import LAYOUT
from rcm_expert.exchange.readers.work_orders import read_orders
from rcm_expert.exchange.tables.grid import Grid
from rcm_expert.exchange.tables.reading import TableRead
from rcm_expert.exchange.tables.sources import read_grids
from rcm_expert.exchange.tables.table import read_table
from rcm_expert.study.orders_read import OrdersRead, SetAside
from rcm_expert.web.files.upload_preview import TableShown, shown_table, unread_tables
from rcm_expert.web.files.uploads import Choices
from rcm_expert.web.live import Snapshot

KINDS = {
    "corrective": "Corrective: it failed",
    "condition_based": "Condition-based: it was found failing",
    "preventive": "Preventive: planned work",
    "other": "Other work",
}
DATE_ORDERS: dict[DateOrder, str] = {
    "day first": "Day first: 03/04 is 3 April",
    "month first": "Month first: 03/04 is 4 March",
}
MEANINGS = {  # the columns whose names do not speak for themselves
    "id": "Id: the order's number",
    "day": "Date",
    **{name: f"{name.capitalize()} on (a date)" for name in DATES if name != "day"},
    "kind": "Kind of work",
    "mode": "Mode: its id in the study",
}
_MOST_CODES = 100
_MOST_TABLES = 10


@dataclass(frozen=True)
class OrderChoices(Choices):
    """`types` takes a type code to its kind of work."""

    asset: str = ""
    types: tuple[tuple[str, str], ...] = ()
    dates: DateOrder | None = None
    keep_repeats: bool = False


@dataclass(frozen=True)
class TypeCode:
    """`kind` is empty if the code is not known."""

    code: str
    kind: str
    rows: int


@dataclass
class OrdersPreview:
    """It has either `faults`, or the orders `read` and what is `loaded` with them, unsaved."""

    faults: tuple[Fault, ...] = ()
    read: OrdersRead = field(default_factory=OrdersRead)
    loaded: Loaded = field(default_factory=lambda: Loaded([]))
    warnings: list[str] = field(default_factory=list)
    set_aside: dict[str, list[SetAside]] = field(default_factory=dict)
    codes: list[TypeCode] = field(default_factory=list)
    strangers: list[str] = field(default_factory=list)  # assets that the study does not have
    sheets: list[str] = field(default_factory=list)
    tables: list[TableShown] = field(default_factory=list)

    @property
    def lacks_asset(self) -> bool:
        """Loaded now and again under a name, such orders would count twice."""
        return any(not order.asset for order in self.read.orders)

    @property
    def can_load(self) -> bool:
        return bool(self.loaded.new or self.loaded.updated) and not self.lacks_asset


def preview_orders(path: Path, choices: OrderChoices, now: Snapshot) -> OrdersPreview:
    preview, reading, held = OrdersPreview(), choices.reading(), now.study.work_orders
    try:
        preview.read = read = read_orders(
            path,
            now.knowledge,
            preview.warnings,
            reading,
            asset=choices.asset,
            kinds=kinds_in(held) | dict(choices.types),
            dates=choices.dates,
            keep_repeats=choices.keep_repeats,
        )
        preview.loaded = laid_over(held, read.orders)
    except RcmError as error:
        preview.faults = error.faults
    else:
        preview.warnings += preview.loaded.warnings
        _sort_out_types(preview, path, choices, now.knowledge)
        places, names = Places(now.study), dict.fromkeys(order.asset for order in read.orders)
        if now.study.assets:
            preview.strangers = [name for name in names if name and not places.assets_called(name)]
    with suppress(InputError):  # the reader has said why it is no table
        _show_columns(preview, path, choices, reading.tables, now.knowledge)
    return preview


def _sort_out_types(
    preview: OrdersPreview, path: Path, choices: OrderChoices, knowledge: Knowledge
) -> None:
    """List the file's codes, the unknown ones first, and point their rows to that list."""
    reasons, unknown = preview.read.by_reason(), {}
    if reasons:
        table = read_table(path, LAYOUT, knowledge, [], choices.reading())
        cells = {"", *table.text("order_type"), *table.text("kind")}
        unknown = {unknown_type(code): code for code in {" ".join(c.split()) for c in cells}}
    for reason, rows in reasons.items():
        if (code := unknown.get(reason)) is None:
            preview.set_aside[reason] = rows
            continue
        preview.codes.append(TypeCode(code or BLANK, "", len(rows)))
        problem = f"The type {quoted(code)} is not known." if code else "It has no type."
        preview.set_aside[f"{problem} Choose its kind under Types of work."] = rows
    orders = preview.read.orders
    coded = [replace(order, order_type=order.order_type or BLANK) for order in orders]
    kinds, counts = kinds_in(coded), Counter(order.order_type for order in coded)
    asked = {one.code for one in preview.codes}
    preview.codes += (
        TypeCode(code, kinds[code], rows)
        for code, rows in counts.most_common()
        if code in kinds and code not in asked and not code.endswith(BROKE_DOWN)
    )
    del preview.codes[_MOST_CODES:]


def _show_columns(
    preview: OrdersPreview,
    path: Path,
    choices: OrderChoices,
    tables: list[TableRead],
    knowledge: Knowledge,
) -> None:
    grids = {grid.name: grid for grid in read_grids(path, [])}
    sheets = {name.removeprefix(f"{path}, sheet '")[:-1]: grid for name, grid in grids.items()}
    preview.sheets = list(sheets) if len(grids) > 1 else []
    chosen = sheets.get(choices.sheet) or next(iter(grids.values()), Grid("", []))
    for table in (tables or unread_tables(chosen, choices, knowledge))[:_MOST_TABLES]:
        table.choices = list(LAYOUT.columns)
        preview.tables.append(shown_table(table, grids.get(table.where, chosen), choices))
