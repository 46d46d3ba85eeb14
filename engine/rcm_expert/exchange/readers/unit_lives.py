"""Rows of readings put in order, and cut into lives at each failure, renewal or suspension."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from itertools import groupby, pairwise

from rcm_expert.analysis.field.fleet import (
    ENDINGS,
    FAILURE,
    INSTALLED,
    SUSPENSION,
    Inspection,
    UnitLife,
)
from rcm_expert.basics.durations import HOURS_IN
from rcm_expert.basics.faults import Fault, counted, listed, quoted, refuse
from rcm_expert.basics.values import format_number

_IN_ORDER = 0.9  # the share of steps from row to row that go one way in a file that is in order
_NEEDS_ORDER = "Add a column headed 'date', or one headed 'life' that numbers each unit's lives."


@dataclass(slots=True)
class Row:
    """`age` is the age or the meter's count, and 0 where there are only dates."""

    where: str = field(compare=False)
    unit: str
    life: str
    date: datetime | None
    installed: datetime | None
    event: str
    readings: dict[str, float]
    age: float = 0.0

    @property
    def ends(self) -> bool:
        return self.event in ENDINGS


Units = dict[str, list[Row]]  # by the name in lower case; each unit's rows are oldest first


def by_unit(rows: list[Row], warnings: list[str]) -> Units:
    """Order comes from dates, or else from numbered lives, or else from the file itself."""
    units: Units = defaultdict(list)
    for row in rows:
        units[row.unit.casefold()].append(row)
    steps = [
        after.age > before.age
        for own in units.values()
        for before, after in pairwise(own)
        if after.age != before.age and not (before.ends or after.ends)
    ]
    rising = sum(steps) / len(steps) if steps else 1.0
    faults: list[Fault] = []
    for name, own in units.items():
        if all(row.date for row in own):
            units[name] = _by_date(own)
        elif all(row.life for row in own):
            units[name] = _by_life(own)
        elif rising <= 1 - _IN_ORDER:
            own.reverse()
        elif rising < _IN_ORDER and any(row.ends for row in own):
            own.sort(key=lambda row: (row.age, row.ends))
            if any(row.ends and row != own[-1] for row in own):
                problem = f"The rows are not in order, and {quoted(name)} has several lives."
                faults.append(Fault(own[0].where, problem, _NEEDS_ORDER))
            warnings.append(
                "The rows are not in order and have no dates, so each unit was taken to have one "
                f"life. If that is wrong: {_NEEDS_ORDER}"
            )
    refuse(faults)
    return {name: _without_repeats(own, warnings) for name, own in units.items()}


def _by_date(rows: list[Row]) -> list[Row]:
    """On the day of a renewal, the old life's rows come first, and then the new one's."""
    ordered: list[Row] = []
    for _, group in groupby(sorted(rows, key=lambda row: str(row.date)), lambda row: row.date):
        day = list(group)
        reached = ordered[-1].age if ordered and not ordered[-1].ends else 0
        is_new = any(row.ends for row in day)
        ordered += sorted(
            day,
            key=lambda row: (
                is_new and not row.ends and (row.event == INSTALLED or row.age < reached),
                row.ends,
                row.age,
                row.event != INSTALLED,
            ),
        )
    return ordered


def _by_life(rows: list[Row]) -> list[Row]:
    ended = {row.life for row in rows if row.ends}
    return sorted(
        rows, key=lambda row: (row.life not in ended, row.life.zfill(20), row.ends, row.age)
    )


def _without_repeats(rows: list[Row], warnings: list[str]) -> list[Row]:
    repeats = [after for before, after in pairwise(rows) if after == before]
    warnings += (f"{row.where}: It repeats another row, and was left out." for row in repeats)
    return [row for row, _ in groupby(rows)]


def joined(old: Units, new: Units) -> Units:
    """Each unit's new rows after its old ones. Rows that both files hold count once."""
    units = dict(old)
    for name, rows in new.items():
        before = old.get(name, [])
        if all(row.date for row in (*before, *rows)):
            units[name] = _by_date([*before, *(row for row in rows if row not in before)])
        else:
            sizes = range(min(len(before), len(rows)), 0, -1)
            shared = next(
                (n for n in sizes if before[-n] == rows[0] and before[-n:] == rows[:n]), 0
            )
            units[name] = before + rows[shared:]
    return units


def lives_of(units: Units, clock: str, unit: str, warnings: list[str]) -> list[UnitLife]:
    """`clock` is what the rows go by: `age`, `meter` or `date`."""
    lives, faults, unborn = [], list(_never_set_back(units) if clock == "age" else ()), []
    for rows in units.values():
        before: Row | None = None
        for own, ending in _cut(rows, warnings):
            first = own[0]
            start = first if first.event == INSTALLED else before
            if clock == "date":
                born = first.installed or (start or first).date
                ages = [_between(born, row.date) / HOURS_IN[unit] for row in own]
            else:
                ages = [row.age - (start.age if start and clock == "meter" else 0) for row in own]
            if clock != "age" and not (start or (clock == "date" and first.installed)):
                unborn.append(quoted(first.unit))
            faults += _disorder(own, ages, ending, warnings)
            inspections = (
                Inspection(row.where, age, row.date, row.readings)
                for row, age in zip(own, ages, strict=True)
            )
            by_age = tuple(sorted(inspections, key=lambda one: one.age))
            lives.append(UnitLife(rows[0].unit, by_age, ending))
            before = own[-1]
    refuse(faults)
    if unborn:
        start_at = "its first row" if clock == "date" else "a meter count of 0"
        warnings.append(
            f"Nothing says when {counted(len(unborn), 'unit')} began ({listed(unborn, 3)}), so "
            f"each was taken as new at {start_at}. If not, add a row with the event 'installed'."
        )
    return lives


def _between(start: datetime | None, end: datetime | None) -> float:
    return (end - start) / timedelta(hours=1) if start and end else 0.0


def _cut(rows: list[Row], warnings: list[str]) -> Iterator[tuple[list[Row], str]]:
    """Each life's rows, with how it ended."""
    own: list[Row] = []
    for row in rows:
        if own and _starts_anew(own[-1], row):
            warnings.append(
                f"{row.where}: {quoted(row.unit)} starts a new life, and nothing says how the one "
                "before ended. It was taken as a suspension. If it failed, add a row that says so."
            )
            yield own, SUSPENSION
            own = []
        own.append(row)
        if row.ends:
            yield own, row.event
            own = []
    if own:
        yield own, ""


def _starts_anew(before: Row, row: Row) -> bool:
    marks = ((before.life, row.life), (before.installed, row.installed))
    return row.event == INSTALLED or any(old and new and old != new for old, new in marks)


def _disorder(
    rows: list[Row], ages: list[float], ending: str, warnings: list[str]
) -> Iterator[Fault]:
    unit, last = quoted(rows[0].unit), rows[-1]
    if min(ages) < 0:
        where = rows[ages.index(min(ages))].where
        yield Fault(where, f"It comes before {unit} was new.", "Correct its date or meter.")
    elif ending == FAILURE and not ages[-1]:
        mend = "Give the age it reached, or a row for when it was installed."
        yield Fault(last.where, "A failure at age zero cannot be fitted.", mend)
    elif falls := [(a, b) for a, b in pairwise(rows) if b.age < a.age]:
        before, row = falls[0]
        problem = (
            f"The age of {unit} falls from {format_number(before.age)} to "
            f"{format_number(row.age)}, with no failure or renewal between."
        )
        mend = "If it was renewed, add a row that says so."
        if (before.date and row.date) or (last.ends and ages[-1] < max(ages)):
            yield Fault(row.where, problem, f"{mend} Or else correct the age.")
        else:
            warnings.append(f"{row.where}: {problem} Its rows were sorted as one life. {mend}")


def _never_set_back(units: Units) -> Iterator[Fault]:
    """Ages that carry on past most renewals are a meter's, or several lives sorted together."""
    renewals = [pair for rows in units.values() for pair in pairwise(rows) if pair[0].ends]
    onward = [after for end, after in renewals if after.age >= end.age]
    if 2 * len(onward) > len(renewals):
        problem = f"The age of {quoted(onward[0].unit)} carries on after its life has ended."
        mend = (
            "Only a life's last row has an event, and a renewed unit starts again from zero. "
            "If the column is a meter that is never set back, head it 'meter'."
        )
        yield Fault(onward[0].where, problem, mend)
