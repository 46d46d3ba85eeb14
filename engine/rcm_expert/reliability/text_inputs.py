"""From inputs as people type them to a `Calculation`, for the command and for any form.

Bare times and rates share one unit, whichever it is. Once one of them carries a unit, the bare
ones could mean anything, so they are refused unless a unit is chosen for the whole calculation.
"""

import re
from collections.abc import Iterable, Iterator
from datetime import date
from typing import Any, NamedTuple

from rcm_expert.basics.durations import HOURS_IN, parse_duration, parse_unit
from rcm_expert.basics.faults import Fault, did_you_mean, listed, quoted, refuse
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.basics.values import parse_number
from rcm_expert.reliability.calculator import Calculation, Calculator, Input, Parameter
from rcm_expert.reliability.quantities import TIME_POWER

_PER = re.compile(r"/|\bper\b", re.IGNORECASE)


class _Reading(NamedTuple):
    parameter: Parameter
    value: Any
    unit: str | None = None

    @property
    def shares_the_unit(self) -> bool:
        """Whether it is in the calculation's unit. Zero is the same in every unit."""
        described = self.parameter.input
        timed = described.dimension in TIME_POWER and not described.unit
        return timed and bool(self.value or self.unit)


def calculate(
    calculator: Calculator[...],
    texts: Iterable[tuple[str, str]],
    unit: str | None = None,
    knowledge: Knowledge | None = None,
) -> Calculation:
    """Run a calculator on (name, text) pairs. A list is a repeated name.

    `unit` is the unit of bare numbers and of the results. Without it, results come in the unit
    of the calculator's first time.
    """
    faults: list[Fault] = []
    readings = list(_readings(calculator, texts, knowledge or Knowledge(), faults))
    chosen, unit = unit is not None, _shared_unit(readings, unit, faults)
    values: dict[str, Any] = {}
    for reading in readings:
        name = reading.parameter.name
        try:
            settled = _in_chosen_unit(reading, unit) if chosen else reading
            value = _converted(settled, reading.parameter.input.unit or unit)
        except ValueError as error:
            faults.append(Fault(name, str(error)))
        else:
            values[name] = [*values.get(name, ()), value] if reading.parameter.is_list else value
    refuse(faults)
    return calculator(**values).with_unit(unit)


def _readings(
    calculator: Calculator[...],
    texts: Iterable[tuple[str, str]],
    knowledge: Knowledge,
    faults: list[Fault],
) -> Iterator[_Reading]:
    given: dict[str, list[str]] = {name: [] for name in calculator.parameters}
    for name, text in texts:
        if (key := name.casefold().replace("-", "_")) in given:
            given[key].append(text.strip())
        else:
            problem = f"{calculator.name} has no such input."
            faults.append(Fault(quoted(name), problem, did_you_mean(key, given)))
    for name, parameter in calculator.parameters.items():
        described = parameter.input
        if parameter.required and not given[name]:
            mend = f"{described.meaning}: give {described.allowed()}."
            faults.append(Fault(name, "This input is missing.", mend))
        if len(given[name]) > 1 and not parameter.is_list:
            faults.append(Fault(name, "This is given more than once.", "Give one value."))
        for text in given[name] or filter(None, [described.default_name]):
            try:
                yield _Reading(parameter, *_read(described, text, knowledge))
            except ValueError as error:
                faults.append(Fault(name, str(error)))


def _read(described: Input, text: str, knowledge: Knowledge) -> tuple[Any, str | None]:
    """The value in its range, and the unit of time that it was written with."""
    value: Any
    unit = None
    if described.resolve:
        value = described.resolve(text, knowledge)
    elif described.dimension == "choice":
        value = next((c for c in described.choices if c.casefold() == text.casefold()), text)
    elif described.dimension == "date":
        value = _date(text)
    elif described.dimension == "time":
        duration = parse_duration(text, default_unit="")
        value, unit = duration.amount, duration.unit or None
    elif described.dimension in TIME_POWER:
        value, unit = _rate(text, TIME_POWER[described.dimension])
    else:
        value = parse_number(text)
    if problem := described.problem_with(value):
        percent = described.dimension == "probability" and 1 < value < 100
        raise ValueError(problem + (f" For a percentage, write {value:g}%." if percent else ""))
    return int(value) if described.dimension == "count" else value, unit


def _date(text: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise ValueError(f"{quoted(text)} is not a date. Write it like 2030-06-01.") from None


def _rate(text: str, power: float) -> tuple[float, str | None]:
    """From `12`, `12/year` or `3 per 1000 h`."""
    amount, *per = _PER.split(text, maxsplit=1)
    if not per:
        try:
            return parse_number(amount), None
        except ValueError as error:
            raise ValueError(f"{error} With a unit, write it like '12 per year'.") from None
    span = parse_duration(per[0] if re.search(r"\d", per[0]) else f"1 {per[0]}")
    if not span.amount:
        raise ValueError(f"{quoted(text)} is a rate over no time.")
    return parse_number(amount) / span.amount**-power, span.unit


def _shared_unit(readings: list[_Reading], chosen: str | None, faults: list[Fault]) -> str | None:
    if chosen is not None:
        try:
            return parse_unit(chosen)
        except ValueError as error:
            faults.append(Fault("--unit", str(error)))
            return None
    sharing = [reading for reading in readings if reading.shares_the_unit]
    unit = next((reading.unit for reading in sharing if reading.unit), None)
    bare = dict.fromkeys(reading.parameter.name for reading in sharing if not reading.unit)
    if unit and bare:
        mend = "Give each time and rate a unit, or say with --unit what bare numbers are in."
        faults.append(Fault(listed(bare), "This has no unit, though another input has.", mend))
    return unit


def _in_chosen_unit(reading: _Reading, unit: str | None) -> _Reading:
    """A chosen unit also covers a bare time with a usual unit, unless its name says that unit."""
    name, described = reading.parameter.name, reading.parameter.input
    usual = described.unit
    if reading.unit or not reading.value or not usual or unit in (None, usual) or usual in name:
        return reading
    if described.dimension != "time":
        mend = f"Write it like '{reading.value:g} per {usual.removesuffix('s')}'."
        raise ValueError(f"This rate is usually in {usual}, but --unit says {unit}. {mend}")
    return reading._replace(unit=unit)


def _converted(reading: _Reading, unit: str | None) -> Any:
    if reading.unit is None or unit is None or reading.unit == unit:
        return reading.value
    if reading.unit not in HOURS_IN or unit not in HOURS_IN:
        raise ValueError(
            f"This is in {reading.unit}, which cannot be turned into {unit} without a usage rate. "
            "Use one of the two throughout."
        )
    ratio = HOURS_IN[reading.unit] / HOURS_IN[unit]
    return reading.value * ratio ** TIME_POWER[reading.parameter.input.dimension]
