"""One life of one unit, with the readings taken during it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, get_args

import numpy as np

from rcm_expert.basics.faults import Fault, quoted
from rcm_expert.reliability.weibull.distribution import Floats

Ending = Literal["failure", "suspension", "running"]

_LARGEST = 1e100  # its square can still be summed


@dataclass(frozen=True, slots=True)
class History:
    """A reading holds from its age until the next. None or NaN is a reading that was not taken.

    `end_age` is the age at failure or suspension, or the present age of a running unit.
    """

    unit: str
    ages: Sequence[float]
    readings: Mapping[str, Sequence[float | None]]
    end_age: float
    ending: Ending

    def held(self, names: Sequence[str]) -> tuple[Floats, Floats]:
        """The ages from which all these readings are known, and a row of them for each age."""
        ages = np.asarray(self.ages, dtype=float)
        values = np.full((len(ages), len(names)), np.nan)
        for column, name in enumerate(names):
            if name in self.readings:
                values[:, column] = np.asarray(self.readings[name], dtype=float)
        taken = ~np.isnan(values)
        latest = np.maximum.accumulate(taken * np.arange(len(ages))[:, None], axis=0)
        values = np.take_along_axis(values, latest, axis=0)
        if not names:
            return (ages if len(ages) else np.zeros(1)), np.zeros((max(len(ages), 1), 0))
        known = taken.any(axis=1) & ~np.isnan(values).any(axis=1)
        return ages[known], values[known]

    def until(self, age: float) -> "History":
        """What was known of the unit when it was running at this age."""
        count = int(np.searchsorted(self.ages, age, side="right"))
        readings = {name: values[:count] for name, values in self.readings.items()}
        return History(self.unit, self.ages[:count], readings, age, "running")

    def faults(self) -> list[Fault]:
        return [Fault(f"Unit {quoted(self.unit)}", *wrong) for wrong in self._wrongs()]

    def _wrongs(self) -> Iterator[tuple[str, str]]:
        ages = np.asarray(self.ages, dtype=float)
        if self.ending not in get_args(Ending):
            yield f"{quoted(self.ending)} is not an ending.", "Use failure, suspension or running."
        if not all(math.isfinite(age) and age >= 0 for age in (*ages, self.end_age)):
            yield "An age is negative or is not a number.", "Give ages of 0 or more."
        elif (np.diff(ages) <= 0).any():
            yield "The ages of its readings do not rise.", "Give each age once, in order."
        elif len(ages) and ages[-1] > self.end_age:
            yield "A reading comes after its end.", "Give each life a history of its own."
        for name, values in self.readings.items():
            if len(values) != len(ages):
                yield f"{quoted(name)} does not have a value for each age.", "Give one, or None."
            elif (np.abs(np.asarray(values, dtype=float)) > _LARGEST).any():
                yield f"{quoted(name)} has a value too large to use.", "Correct it or leave it out."
