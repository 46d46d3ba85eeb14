"""A table of condition readings: a row for each inspection, failure or renewal of a unit."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import TypeVar

from rcm_expert.analysis.field.fleet import ENDINGS, FAILURE, INSPECTION, INSTALLED, Fleet
from rcm_expert.basics.dates import date_order, parse_moment
from rcm_expert.basics.durations import HOURS_IN, Duration, parse_duration
from rcm_expert.basics.faults import Fault, InputError, listed, quoted, refuse
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.basics.values import is_unknown, parse_number, parse_yes_no
from rcm_expert.exchange.readers.unit_lives import Row, by_unit, joined, lives_of
from rcm_expert.exchange.tables.columns import Column
from rcm_expert.exchange.tables.decimals import is_number
from rcm_expert.exchange.tables.growing import Prepare, read_growing
from rcm_expert.exchange.tables.reading import Reading
from rcm_expert.exchange.tables.table import Layout, Table, read_table
from rcm_expert.exchange.tables.vocabulary import IGNORE, Vocabulary, folded, load_headers

T = TypeVar("T")

_KIND = "readings"
_CLOCKS = ("age", "meter", "date")  # what tells the age, best first
_NOT_MEASURED = {"na", "nan", "null", "none", "#n/a"}
_TIME_OF_DAY = re.compile(r"\d\d?:\d\d(:\d\d)?( ?[ap]m)?", re.IGNORECASE)
_HOLDS_A_DATE = re.compile(r"\d[-/.]\w+[-/.]\d")


@dataclass(frozen=True)
class _File:
    """`ages` are those of `rows`, as they were written."""

    name: str
    clock: str
    readings: tuple[str, ...]
    rows: list[Row]
    ages: list[Duration | None]


def read_fleet(
    path: Path,
    knowledge: Knowledge,
    warnings: list[str],
    reading: Reading | None = None,
    unit: str | None = None,
    new: Path | None = None,
    names: tuple[str, str] = ("", ""),
) -> Fleet:
    """The lives in `path`, with the running ones brought up to date from `new`.

    `unit` is that of bare ages and of the results. `names` stand for the paths in messages.
    """
    reading = reading or Reading()
    first = read_growing(path, partial(_read, knowledge, reading), warnings, names[0])
    if not first.readings:
        mend = "Add a column of numbers for each, such as vibration. For ages alone, fit the lives."
        raise InputError(Fault(first.name, "It holds no readings.", mend))
    unit = unit or _usual_unit(first)
    if not unit:
        warnings.append(
            f"{first.name}: Its ages have no unit, so the results are in whatever they are in. "
            "Head the column like 'age (h)' to name it."
        )
    rows = by_unit(_aged(first, unit), warnings)
    past = lives = lives_of(rows, first.clock, unit, warnings)
    if new:
        reading = replace(reading, sheet=None)
        later = read_growing(new, partial(_read, knowledge, reading), warnings, names[1])
        added = by_unit(_aged(_like(first, later, warnings), unit), warnings)
        lives = lives_of(joined(rows, added), first.clock, unit, warnings)
    running = tuple(life for life in lives if not life.ending)
    return Fleet(first.name, unit, first.readings, tuple(past), running)


def _read(
    knowledge: Knowledge, reading: Reading, path: Path, prepare: Prepare, warnings: list[str]
) -> _File:
    layout = Layout(_KIND, _COLUMNS, numbers_in_extra=True, prepare=prepare)
    table = read_table(path, layout, knowledge, warnings, reading)
    faults: list[Fault] = []
    _settle_time(table, faults)
    clock = next((name for name in _CLOCKS if any(table.values.get(name, ()))), "")
    if not clock:
        mend = "Add a column headed 'age', as in 'age (h)', or one headed 'date'."
        raise InputError(*faults, Fault(table.name, "It gives no ages and no dates.", mend))
    faults += _gaps(table, clock)
    dates, installed = (_dates(table, name, faults) for name in ("date", "installed"))
    readings = {
        name: _parsed(table, name, table.extra[name], _parse_reading, faults)
        for name in _reading_names(table, knowledge, reading, warnings)
    }
    refuse(faults)
    units, lives, events = table.text("unit"), table.text("life"), table.text("event")
    rows = [
        Row(
            where=where,
            unit=" ".join(units[at].split()),
            life=lives[at],
            date=dates[at],
            installed=installed[at],
            event=events[at] or INSPECTION,
            readings={name: x for name, cells in readings.items() if (x := cells[at]) is not None},
        )
        for at, where in enumerate(table.where)
    ]
    ages = [None] * len(rows) if clock == "date" else table.values[clock]
    return _File(table.name, clock, tuple(readings), rows, list(ages))


def _parse_event(text: str) -> str:
    if text in (*ENDINGS, INSTALLED, INSPECTION):
        return text
    try:
        return FAILURE if parse_yes_no(text) else INSPECTION
    except ValueError:
        mend = "Write failure, preventive renewal, suspension or installed, or leave it blank."
        raise ValueError(f"{quoted(text)} is not an event. {mend}") from None


def _parse_reading(text: str) -> float | None:
    if text.casefold() in _NOT_MEASURED:
        return None
    try:
        return parse_number(text, ".")
    except ValueError as error:
        raise ValueError(f"{error} Write the number alone, or leave it blank.") from None


_parse_age = partial(parse_duration, default_unit="")
_COLUMNS = {name: Column(name) for name in ("unit", "date", "installed", "life", "note")} | {
    "age": Column("age", "duration", _parse_age),
    "meter": Column("meter", "duration", _parse_age),
    "time": Column("time", "duration", str),
    "event": Column("event", "choice", _parse_event),
}


def _parsed(
    table: Table, name: str, cells: list[str], parse: Callable[[str], T], faults: list[Fault]
) -> list[T | None]:
    values, problems = {}, {}
    for cell in set(cells):
        try:
            values[cell] = None if is_unknown(cell) else parse(cell)
        except ValueError as error:
            problems[cell] = f"{name}: {error}"
    rows = zip(table.where, cells, strict=True)
    faults += (Fault(where, problems[cell]) for where, cell in rows if cell in problems)
    return list(map(values.get, cells))


def _settle_time(table: Table, faults: list[Fault]) -> None:
    """A column headed `time` holds times of day, dates or ages."""
    cells = [cell or "" for cell in table.values.pop("time", ())]
    if not (given := set(cells) - {""}):
        return
    if "date" in table.values and all(map(_TIME_OF_DAY.fullmatch, given)):
        days = zip(table.values["date"], cells, strict=True)
        table.values["date"] = [day and f"{day} {time}".strip() for day, time in days]
    elif any(map(_HOLDS_A_DATE.search, given)):
        table.values.setdefault("date", cells)
    elif "age" not in table.values:
        table.values["age"] = _parsed(table, "time", cells, _parse_age, faults)


def _dates(table: Table, name: str, faults: list[Fault]) -> list[datetime | None]:
    cells = table.text(name)
    return _parsed(table, name, cells, partial(parse_moment, order=date_order(set(cells))), faults)


def _gaps(table: Table, clock: str) -> Iterator[Fault]:
    for name in ("unit", clock):
        for where, cell in zip(table.where, table.text(name), strict=True):
            if is_unknown(cell):
                yield Fault(where, f"It has no {name}.", "Give one, or take the row out.")


def _reading_names(
    table: Table, knowledge: Knowledge, reading: Reading, warnings: list[str]
) -> list[str]:
    """The headed columns that hold mostly numbers, and are not known to be something else."""
    vocabulary = Vocabulary(load_headers(knowledge, _KIND), _COLUMNS)
    ignored = {folded(key) for key, name in reading.mapping.items() if folded(name) == IGNORE}
    ignored |= {
        folded(column.header)
        for column in table.understood[0].columns
        if folded(column.letter) in ignored
    }
    names, others = [], []
    for name, cells in table.extra.items():
        given = [x for x in cells if not is_unknown(x) and x.casefold() not in _NOT_MEASURED]
        numbers = set(filter(is_number, set(given)))
        is_numeric = 2 * sum(cell in numbers for cell in given) >= len(given) > 0
        header = re.sub(r" ?\(column [A-Z]+\)$", "", name)
        if is_numeric and header and not (vocabulary.meaning(header) or folded(name) in ignored):
            names.append(name)
        else:
            others.append(quoted(name))
    if others:
        warnings.append(f"{table.name}: These columns were not used as readings: {listed(others)}.")
    return names


def _usual_unit(file: _File) -> str:
    units = Counter(age.unit for age in file.ages if age and age.unit)
    return "days" if file.clock == "date" else next(iter(dict(units.most_common(1))), "")


def _aged(file: _File, unit: str) -> list[Row]:
    """The rows, with each age in `unit`."""
    units = {age.unit for age in file.ages if age and age.unit} | {unit}
    units |= {"days"} if file.clock == "date" else set()
    if len(units) > 1 and not units <= set(HOURS_IN):
        named = listed(sorted(one or "no unit" for one in units))
        problem = f"These units of age cannot be converted to each other: {named}."
        raise InputError(Fault(file.name, problem, "Give every age in one of them."))
    if len(units - {unit}) and file.clock != "date":
        mend = "Others have one, and not the same one. Write it like '500 h'."
        refuse(
            Fault(row.where, f"Its {file.clock} has no unit.", mend)
            for row, age in zip(file.rows, file.ages, strict=True)
            if age and age.amount and not age.unit
        )
    for row, age in zip(file.rows, file.ages, strict=True):
        if age:
            row.age = age.amount if age.unit in ("", unit) else age.hours() / HOURS_IN[unit]
    return file.rows


def _like(first: _File, later: _File, warnings: list[str]) -> _File:
    """The new file, with its readings under the first file's names."""
    if later.clock != first.clock:
        problem = f"It goes by {later.clock}, and {first.name} by {first.clock}."
        raise InputError(Fault(later.name, problem, f"Give it a column headed '{first.clock}'."))
    known = {folded(name): name for name in first.readings}
    names = {name: known[folded(name)] for name in later.readings if folded(name) in known}
    if others := [quoted(name) for name in later.readings if name not in names]:
        problem = f"{first.name} has no such readings: {listed(others)}."
        if len(names) < len(known):
            mend = f"Head them as there: {listed(map(quoted, first.readings))}."
            raise InputError(Fault(later.name, problem, mend))
        warnings.append(f"{later.name}: {problem} They were not used.")
    for row in later.rows:
        row.readings = {names[name]: x for name, x in row.readings.items() if name in names}
    return later
