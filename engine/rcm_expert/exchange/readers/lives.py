"""A table of lives: for a study, or on its own for one fit."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path

from rcm_expert.basics.durations import HOURS_IN, Duration, parse_duration, parse_unit
from rcm_expert.basics.faults import Fault, InputError, did_you_mean, listed, quoted, refuse
from rcm_expert.basics.fields import fields_of
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.basics.values import parse_yes_no
from rcm_expert.exchange.readers.identifiers import made_id, made_unique, repeated_ids
from rcm_expert.exchange.tables.columns import Column, columns_of
from rcm_expert.exchange.tables.reading import Reading
from rcm_expert.exchange.tables.records import given_cells, records
from rcm_expert.exchange.tables.table import Layout, Table, read_table
from rcm_expert.exchange.tables.vocabulary import Headers, folded, load_headers
from rcm_expert.study.model import Life

_AGES = ("age", "entry", "age_from")
_BARE = ""  # the unit of a number that names none


def read_lives(
    path: Path, knowledge: Knowledge, warnings: list[str], reading: Reading | None = None
) -> list[Life]:
    """A study's lives, in file order. Each names its failure mode, and each age has a unit."""
    table = _read(path, knowledge, warnings, reading)
    faults = list(_bare_ages(table, "Write it like '500 h', or head the column like 'age (h)'."))
    if "mode" in table.values:
        rows = zip(table.where, table.values["mode"], strict=True)
        mend = "Give the id of its failure mode."
        faults += (Fault(where, "It has no mode.", mend) for where, mode in rows if not mode)
    else:
        mend = "Add one, with the id of each life's failure mode."
        faults.append(Fault(table.name, "It has no column headed 'mode'.", mend))
    refuse([*faults, *repeated_ids(table.text("id"), table.where)])
    return _lives(table, warnings)


def read_lives_to_fit(
    path: Path,
    knowledge: Knowledge,
    warnings: list[str],
    reading: Reading | None = None,
    unit: str | None = None,
    mode: str | None = None,
) -> tuple[list[Life], str]:
    """The lives of one `mode` or of all, and the unit to fit them in: empty if none is named.

    `unit` is that of bare numbers and of the results.
    """
    table = _read(path, knowledge, warnings, reading)
    if table.extra:
        names = listed(map(quoted, table.extra))
        warnings.append(f"{table.name}: The fit does not use these columns: {names}.")
    named = Counter(age.unit for name in _AGES for age in table.values.get(name, ()) if age)
    del named[_BARE]
    if unit:
        _give_unit(table, [unit] * len(table.where))
        if others := sorted(set(named) - {unit}):
            warnings.append(f"{table.name}: Ages in {listed(others)} were converted to {unit}.")
    elif named:
        refuse(_bare_ages(table, "Others have one. Add it, or give --unit."))
        unit = named.most_common(1)[0][0]
    units = {*named, unit or _BARE}
    if len(units) > 1 and not units <= set(HOURS_IN):
        problem = f"These units cannot be converted to each other: {listed(sorted(units))}."
        raise InputError(Fault(table.name, problem, "Give every age in one of them."))
    return _of_mode(_lives(table, warnings), mode, table.name, warnings), unit or _BARE


def _read(path: Path, knowledge: Knowledge, warnings: list[str], reading: Reading | None) -> Table:
    age = partial(parse_duration, default_unit=_BARE)
    columns = columns_of(Life) | {name: Column(name, "duration", age) for name in _AGES}
    columns["event"] = replace(columns["event"], parse=_parse_event)
    headers = load_headers(knowledge, "lives")
    events = {folded(w): name for name, words in headers.values["event"].items() for w in words}
    events |= {folded(name): name for name in headers.values["event"]}
    columns["censored"] = Column("censored", "choice", partial(_parse_censored, events))
    columns["unit"] = Column("unit")
    table = read_table(path, Layout("lives", columns), knowledge, warnings, reading)
    _settle_units(table, warnings)
    if table.values.keys().isdisjoint(("event", "censored")):
        refuse(_find_events(table, headers, events, warnings))
    refuse([*_settle_events(table, warnings), *_gaps(table)])
    return table


def _parse_event(text: str) -> str:
    if text in fields_of(Life)["event"].choices:
        return text
    try:
        return "failure" if parse_yes_no(text) else "suspension"
    except ValueError:
        mend = "Write failure (F), potential failure or suspension (S)."
        raise ValueError(f"{quoted(text)} is not an event. {mend}") from None


def _parse_censored(events: Mapping[str, str], text: str) -> str:
    """A lone F is left to `parse_yes_no` to refuse: it may be a failure, or false."""
    if folded(text) in events and len(text) > 1:
        return events[folded(text)]
    return "suspension" if parse_yes_no(text) else "failure"


def _find_events(
    table: Table, headers: Headers, events: Mapping[str, str], warnings: list[str]
) -> Iterator[Fault]:
    """Under any header, a column of failures and suspensions in words says how each life ended."""
    for header, cells in table.extra.items():
        found = {cell: events.get(folded(cell)) for cell in set(cells)}
        if set(found.values()) == {"failure", "suspension"}:
            table.values["event"] = [found[cell] for cell in table.extra.pop(header)]
            warnings.append(f"{table.name}: {quoted(header)} was read as event.")
            return
    for header in table.extra:
        if any(hint in folded(header) for hint in headers.hints):
            yield Fault(
                table.name,
                f"{quoted(header)} seems to tell of suspensions, but does not say how.",
                "Head it 'event' if 1 is a failure, or 'censored' if 1 is a suspension. If it "
                "holds ages, give each a row, with S in a column headed 'event'.",
            )


def _settle_events(table: Table, warnings: list[str]) -> Iterator[Fault]:
    """Leave the table with one column of events, from `event`, from `censored` or from neither."""
    censored = table.values.pop("censored", None)
    if "event" not in table.values:
        table.values["event"] = censored or ["failure"] * len(table.where)
        if not censored:
            warnings.append(
                f"{table.name}: It has no column headed 'event', so every life was taken as a "
                "failure. Leaving out the items that still work makes life look too short."
            )
    elif censored:
        for where, event, other in zip(table.where, table.values["event"], censored, strict=True):
            if event and other and (event == "suspension") != (other == "suspension"):
                yield Fault(where, "Its event and 'censored' disagree.", "Correct one of them.")


def _settle_units(table: Table, warnings: list[str]) -> None:
    """Give bare numbers the unit in their row's `unit` cell, or else that of all the ages."""
    if cells := table.values.pop("unit", None):
        try:
            _give_unit(table, [cell and parse_unit(cell) for cell in cells])
        except ValueError:  # these units are items, such as P-101
            table.extra["unit"] = cells
    units = {age.unit for age in table.values["age"] if age}
    if len(units) == 1 and _BARE not in units and any(_bare_ages(table)):
        unit = units.pop()
        _give_unit(table, [unit] * len(table.where))
        warnings.append(f"{table.name}: Numbers with no unit were read in {unit}, like the ages.")


def _give_unit(table: Table, units: list[str]) -> None:
    for name in table.values.keys() & _AGES:
        table.values[name] = [
            Duration(age.amount, unit) if age and age.unit == _BARE else age
            for age, unit in zip(table.values[name], units, strict=True)
        ]


def _bare_ages(table: Table, mend: str = "") -> Iterator[Fault]:
    for name in _AGES:
        for where, age in zip(table.where, table.values.get(name, ()), strict=False):
            if age and age.unit == _BARE and age.amount:
                yield Fault(where, f"{name}: {quoted(age)} has no unit.", mend)


def _gaps(table: Table) -> Iterator[Fault]:
    rows = zip(table.where, table.values["age"], table.values["event"], strict=True)
    for where, age, event in rows:
        if age is None:
            yield Fault(where, "It has no age.", "Give one, or take the row out.")
        if event is None:
            yield Fault(where, "It has no event.", "Write failure (F) or suspension (S).")
        elif age and not age.amount and event != "suspension":
            mend = "Give the age it reached, or take the row out if it never worked."
            yield Fault(where, "A failure at age zero cannot be fitted.", mend)


def _lives(table: Table, warnings: list[str]) -> list[Life]:
    length = len(table.where)
    _give_unit_to_zeros(table)
    columns = table.values | {"mode": table.text("mode"), "id": table.text("id")}
    columns |= {"where": table.where, "extra": given_cells(table.extra, length)}
    lives = records(Life, columns)
    ids = [life.id or made_id("L", [life.mode, str(life.age), life.event]) for life in lives]
    for life, unique in zip(lives, made_unique(ids), strict=True):
        life.id = unique
    warnings += (
        f"{life.where}: A suspension at age zero says nothing about life, and was left out."
        for life in lives
        if not life.age.amount
    )
    return [life for life in lives if life.age.amount]


def _give_unit_to_zeros(table: Table) -> None:
    """Zero needs no unit of its own, so it takes that of its row's age."""
    _give_unit(table, [age.unit for age in table.values["age"]])


def _of_mode(lives: list[Life], mode: str | None, name: str, warnings: list[str]) -> list[Life]:
    modes = list(dict.fromkeys(life.mode for life in lives if life.mode))
    if mode is None:
        if len(modes) > 1:
            warnings.append(
                f"{name}: The lives of several failure modes were fitted together "
                f"({listed(map(quoted, modes))}). Choose one with --mode."
            )
        return lives
    if mode not in modes:
        mend = did_you_mean(mode, modes) or "Add a column headed 'mode'."
        raise InputError(Fault(name, f"No life has the mode {quoted(mode)}.", mend))
    if unnamed := sum(not life.mode for life in lives):
        warnings.append(f"{name}: Rows that name no mode were left out: {unnamed:,}.")
    return [life for life in lives if life.mode == mode]
