"""The day of each order, from whichever of its dates says best when the failure or work was."""

import re
from collections.abc import Iterator
from datetime import date, datetime, time, timedelta
from functools import cache

from rcm_expert.basics.dates import DateOrder, date_order, parse_moment
from rcm_expert.basics.durations import Duration
from rcm_expert.basics.values import is_unknown
from rcm_expert.exchange.tables.table import Table

DATES = ("failed", "day", "reported", "started", "finished", "restored", "planned")
TIMES = ("time", "failed_time", "restored_time")
# Planned work is raised weeks before it is done.
_FOR_PLANNED_WORK = ("day", "started", "finished", "restored", "failed", "planned", "reported")
_NO_DATE = re.compile(r"[0\W]*|null|none|nat|nan|9999-12-31.*|31\W12\W9999.*", re.IGNORECASE)
_SHORT = re.compile(r"\d\d([-/])\d\d\1\d\d(?!\d)")


def _has_year_first(cells: set[str]) -> bool:
    """`24-01-30` has, if the last figures range like days, and as years would be still to come."""
    if not cells:
        return False
    first, middle, last = ([int(cell[at : at + 2]) for cell in cells] for at in (0, 3, 6))
    is_possible = max(first) <= date.today().year % 100 < max(last) <= 31 and max(middle) <= 12
    return is_possible and max(last) - min(last) > max(first) - min(first)


class AmbiguousDateError(ValueError):
    """The day or the month may come first."""


class Days:
    """A table's dates. A column shows whether its days come first, or else the others do."""

    def __init__(self, table: Table, earliest_year: int, order: DateOrder | None) -> None:
        self._cells = {name: table.values[name] for name in DATES + TIMES if name in table.values}
        self._earliest_year = earliest_year
        dated = [name for name in DATES if name in self._cells and not order]
        short = {name: set(filter(_SHORT.match, set(self._cells[name]))) for name in dated}
        is_year_first = _has_year_first(set().union(*short.values()))
        self.year_first = [name for name in dated if short[name] and is_year_first]
        for name in self.year_first:
            self._cells[name] = [f"20{c}" if c in short[name] else c for c in self._cells[name]]
        distinct = {name: set(self._cells[name]) for name in DATES if name in self._cells}
        overall = date_order(set().union(*distinct.values()))
        self._orders = {name: order or date_order(c) or overall for name, c in distinct.items()}
        self._moment = cache(self._parse)
        self._latest = date.today() + timedelta(days=1)  # the plant's clock may be ahead

    def columns(self, is_failure: bool) -> Iterator[str]:
        """The table's dates, the best first."""
        return filter(self._cells.__contains__, DATES if is_failure else _FOR_PLANNED_WORK)

    def day(self, row: int, is_failure: bool) -> tuple[date, str]:
        """The day and the column that it came from, or `ValueError` with the reason."""
        problem = ""
        for name in self.columns(is_failure):
            try:
                moment = self._moment(self._cells[name][row], self._orders[name])
            except AmbiguousDateError:
                raise
            except ValueError as error:
                problem = problem or str(error)
                continue
            if moment and moment.date() > self._latest:
                raise ValueError(f"Its date, {moment.date()}, is still to come.")
            if moment:
                return moment.date(), name
        raise ValueError(problem or "It has no date.")

    def tells_of_failure(self, row: int) -> bool:
        return self._timed("failed", row, "") is not None

    def outage(self, row: int) -> Duration | None:
        """From the failure to the return to service, if both have a time of day."""
        start, end = (
            self._timed(name, row, self._text(f"{name}_time", row))
            for name in ("failed", "restored")
        )
        if not start or not end or end < start or start.time() == end.time() == time():
            return None
        return Duration(round((end - start) / timedelta(hours=1), 3))

    def _text(self, name: str, row: int) -> str:
        return self._cells[name][row] if name in self._cells else ""

    def _timed(self, name: str, row: int, clock: str) -> datetime | None:
        try:
            moment = self._moment(self._text(name, row), self._orders.get(name))
            if not moment or not clock:
                return moment
            if clock.startswith("24:00"):
                return moment + timedelta(days=1)
            clock = re.sub(r"^(\d\d)(\d\d)(\d\d)$", r"\1:\2:\3", clock)
            return parse_moment(f"{moment.date()} {clock}")
        except ValueError:
            return None

    def _parse(self, cell: str, order: DateOrder | None) -> datetime | None:
        if is_unknown(cell) or _NO_DATE.fullmatch(cell):
            return None
        try:
            moment = parse_moment(cell, order)
        except ValueError as error:
            parse_moment(cell, "day first")
            mend = "Or give --dates day-first or --dates month-first."
            raise AmbiguousDateError(f"{error} {mend}") from None
        return moment if moment.year >= self._earliest_year else None
