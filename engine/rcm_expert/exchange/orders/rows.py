"""Each row of a CMMS export as an order, or the reason why it is none."""

import re
from collections import Counter
from typing import Any

from rcm_expert.basics.dates import DateOrder
from rcm_expert.basics.durations import Duration, parse_duration, parse_unit
from rcm_expert.basics.faults import counted, quoted
from rcm_expert.basics.values import is_unknown, parse_number, parse_yes_no
from rcm_expert.exchange.orders.codes import BLANK, BROKE_DOWN, Codes, unknown_type
from rcm_expert.exchange.orders.days import DATES, TIMES, Days
from rcm_expert.exchange.tables.columns import Column, columns_of
from rcm_expert.exchange.tables.records import given_cells
from rcm_expert.exchange.tables.table import Layout, Table
from rcm_expert.study.model import WorkOrder
from rcm_expert.study.order_rules import OrderKind, OrderRules

_COST_PARTS = ("labour_cost", "material_cost", "service_cost", "tool_cost", "other_cost")
_TEXTS = ("kind", "operation", "location", "status", "long_text", "problem_code", "downtime_unit")
_NO_FAILURE = {"0", "no", "false", "none", "no failure", "no fault", "normal", "ok", "nan"}
_NO_UNIT = "no unit"
_ROUNDED_NUMBER = re.compile(r"\d[.,]\d+E\+\d+", re.IGNORECASE)
_SHIFTED = "Its cells have shifted into the wrong columns. Mend the row."


def _cost(text: str) -> float:
    """SAP writes a credit's sign last."""
    return parse_number(f"-{text[:-1]}" if text.endswith("-") else text)


def _labour_hours(text: str) -> float:
    time = parse_duration(text, "hours")
    if time.unit not in ("hours", "minutes", "seconds"):
        raise ValueError(f"{quoted(text)} does not say how many hours were worked.")
    return time.hours()


LAYOUT = Layout(
    "work_orders",
    columns_of(WorkOrder)
    | {name: Column(name) for name in (*DATES, *TIMES, *_TEXTS)}
    | {name: Column(name, "number", _cost) for name in ("cost", *_COST_PARTS)}
    | {
        "downtime": Column("downtime", "duration", lambda text: parse_duration(text, _NO_UNIT)),
        "labour_hours": Column("labour_hours", "duration", _labour_hours),
        "breakdown": Column("breakdown", "yes_no", parse_yes_no),
    },
    lenient=True,
)


class Rows:
    """`notes` counts the rows of which each remark holds. An order's id may still be empty."""

    def __init__(
        self,
        table: Table,
        rules: OrderRules,
        codes: Codes,
        asset: str | None,
        dates: DateOrder | None,
    ) -> None:
        self.table, self.codes, self.asset = table, codes, (asset or "").strip()
        self.days = Days(table, rules.earliest_year, dates)
        self.notes: Counter[str] = Counter()
        self._short_text = rules.short_text
        self._extra = given_cells(table.extra, len(table.where))
        doubts = [fault for part in table.understood for fault in part.doubtful]
        self._shifted = {fault.where for fault in doubts}  # a doubt of a whole row, not of a cell
        self._doubts = {fault.where.rpartition(", cell ")[0]: fault.problem for fault in doubts}
        self._types = [c for c in set(table.text("order_type")) if c and codes.kind_of(c)]
        filled = {name for name, cells in table.values.items() if any(cells)}
        self.has_assets = bool(filled & {"asset", "location"})
        self._has_types = bool(filled & {"order_type", "kind", "breakdown"})
        self._has_failures = bool(filled & {"failed", "failure_code", "problem_code"})

    def order(self, row: int) -> WorkOrder:
        """The row's order, or `ValueError` with the reason to set it aside."""
        if self.table.where[row] in self._shifted:
            raise ValueError(_SHIFTED)
        status = self._text("status", row)
        if self.codes.is_cancelled(status):
            raise ValueError(f"It was cancelled: its status is {quoted(status)}.")
        kind, code = self._kind(row)
        if kind != "corrective" and self.codes.is_not_done(status):
            raise ValueError(f"It is not done yet: its status is {quoted(status)}.")
        day, source = self.days.day(row, kind == "corrective")
        asset = self._text("asset", row) or self._text("location", row) or self.asset
        if self.has_assets and not asset:
            raise ValueError("It names no asset. Fill it in, or give --asset NAME.")
        if source != (best := next(self.days.columns(kind == "corrective"))):
            self.notes[
                f"no readable date under {self._header(best)}, so {self._header(source)} is used."
            ] += 1
        return WorkOrder(
            id=self._number(row),
            asset=asset,
            day=day,
            kind=kind,
            order_type=code,
            description=self._description(row),
            failure_code=self._failure_code(row),
            cause=self._text("cause", row),
            downtime=self._downtime(row),
            labour_hours=self._value("labour_hours", row),
            spares=self._value("spares", row) or (),
            cost=self._cost(row),
            mode=self._text("mode", row),
            unforeseen=bool(self._value("unforeseen", row)),
            extra=self._extra[row],
            where=self.table.where[row],
        )

    def remarks(self) -> list[str]:
        notes = [f"{counted(count, 'row')}: {note}" for note, count in self.notes.items()]
        notes += (
            f"The dates under {self._header(name)} were read with the year first, as in 24-03-31."
            for name in self.days.year_first
        )
        return [f"{self.table.name}: {note}" for note in notes]

    def _value(self, name: str, row: int) -> Any:
        return self.table.values[name][row] if name in self.table.values else None

    def _text(self, name: str, row: int) -> str:
        text = self._value(name, row)
        return "" if is_unknown(text) or text == "NULL" else " ".join(text.split())

    def _failure_code(self, row: int) -> str:
        code = self._text("problem_code", row) or self._text("failure_code", row)
        return "" if code.casefold() in _NO_FAILURE else code

    def _header(self, name: str) -> str:
        columns = (column for part in self.table.understood for column in part.columns)
        return quoted(next(column.header for column in columns if column.meaning == name))

    def _number(self, row: int) -> str:
        number = self._text("id", row)
        if _ROUNDED_NUMBER.fullmatch(number):
            self.notes["a spreadsheet has rounded the order number, so it is not used."] += 1
            return ""
        return number

    def _kind(self, row: int) -> tuple[OrderKind, str]:
        stated = self._text("kind", row)
        code = self._text("order_type", row) or stated
        kind = (stated and self.codes.kind_of(stated)) or self.codes.kind_of(code)
        if code and not kind and self._holds_type_elsewhere(row):
            raise ValueError(_SHIFTED)
        if kind != "corrective" and self._value("breakdown", row):
            return "corrective", code and code + BROKE_DOWN
        if kind:
            return kind, code
        if not code and (self.days.tells_of_failure(row) or self._failure_code(row)):
            self.notes["no type, but a failure's date or code, so counted as corrective."] += 1
            return "corrective", ""
        if self._has_types or self._has_failures:
            raise ValueError(unknown_type(code))
        self.notes[
            "no column gives the type, so each is counted as a failure. If that is wrong, give "
            f"--map HEADER=order_type or --type {BLANK}=KIND."
        ] += 1
        return "corrective", ""

    def _holds_type_elsewhere(self, row: int) -> bool:
        """Whether one of the file's own types stands as a number, a date, an asset or a text."""
        cells = [self._value(name, row) for name in ("asset", "description", *DATES)]
        problems = self._doubts.get(self.table.where[row], "")
        return any(code in cells or quoted(code) in problems for code in self._types)

    def _description(self, row: int) -> str:
        short, long = self._text("description", row), self._text("long_text", row)
        if long:
            return long if long.startswith(short) else f"{short} {long}"
        if len(self._value("description", row) or "") == self._short_text:
            self.notes[
                f"the text is {self._short_text} characters long, and may have been cut there. "
                "Export the long text too, if there is one."
            ] += 1
        return short

    def _downtime(self, row: int) -> Duration | None:
        given: Duration | None = self._value("downtime", row)
        if given is None:
            return self.days.outage(row)
        if given.unit != _NO_UNIT:
            return given
        if not (unit := self._text("downtime_unit", row)):
            self.notes["the downtime has no unit, and is read as hours."] += 1
        try:
            return Duration(given.amount, parse_unit(unit or "hours"))
        except ValueError:
            self.notes[f"the downtime's unit {quoted(unit)} is not known. Left empty."] += 1
            return None

    def _cost(self, row: int) -> float | None:
        cost: float | None = self._value("cost", row)
        parts = [part for name in _COST_PARTS if (part := self._value(name, row)) is not None]
        return round(sum(parts), 6) if cost is None and parts else cost
