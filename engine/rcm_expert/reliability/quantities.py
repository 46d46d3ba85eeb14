"""What a calculator's inputs and results mean: their dimension, their range, how they are shown."""

import math
from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass
from datetime import date
from numbers import Real
from typing import Literal

from rcm_expert.basics.faults import did_you_mean, quoted
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.basics.values import format_number

Dimension = Literal[
    "time",
    "rate",  # events or items per unit of time
    "rate_sd",  # the standard deviation of the events in one unit of time
    "cost_rate",  # money per unit of time
    "probability",
    "money",
    "count",  # a whole number
    "number",
    "date",
    "choice",
    "knowledge",  # named by the user, and found among the knowledge files
]
TIME_POWER: dict[Dimension, float] = {"time": 1, "rate": -1, "cost_rate": -1, "rate_sd": -0.5}


@dataclass(frozen=True, slots=True)
class Result:
    """One result of a calculator. `unit` is set only if it is always in that unit."""

    meaning: str
    dimension: Dimension = "number"
    unit: str | None = None
    words: str = ""  # as for an input


@dataclass(frozen=True, slots=True)
class Input:
    """One input of a calculator. A number is zero or more, and a probability at most 1.

    `unit` fixes the unit in which the function takes a time or a rate. `resolve` turns a name
    into what the function takes, and `default_name` is the name used when none is given.
    """

    meaning: str
    dimension: Dimension = "number"
    _: KW_ONLY
    above: float | None = None
    at_least: float = 0
    below: float | None = None
    at_most: float | None = None
    choices: tuple[str, ...] = ()
    unit: str | None = None
    resolve: Callable[[str, Knowledge], object] | None = None
    default_name: str | None = None
    words: str = ""  # what a working in words calls it, if its name would not be understood

    def problem_with(self, value: object) -> str | None:
        """Why the value cannot be used, if it cannot."""
        if self.dimension == "knowledge":
            return None
        if self.dimension == "date":
            return None if isinstance(value, date) else f"{quoted(value)} is not a date."
        if self.dimension == "choice":
            if not self.choices or value in self.choices:
                return None
            return f"{quoted(value)} is not a choice. {did_you_mean(str(value), self.choices)}"
        if isinstance(value, bool) or not isinstance(value, float | int | Real):
            return f"{quoted(value)} is not a number."
        if not math.isfinite(value):
            return f"{quoted(value)} is not a finite number."
        if self._holds(float(value)):
            return None
        return f"{float(value):.12g} is out of range. Give {self.allowed()}."

    def allowed(self) -> str:
        """The values that can be given, in words."""
        if self.dimension in ("choice", "knowledge"):
            return " or ".join(self.choices) or "a name"
        if self.dimension == "date":
            return "a date, as 2030-06-01"
        limits = [
            f"{self.at_least:g} or more" if self.above is None else f"above {self.above:g}",
            *([f"below {self.below:g}"] if self.below is not None else []),
            *([f"at most {format_number(self._most)}"] if self._most < math.inf else []),
        ]
        if self.at_least == -math.inf:
            limits = limits[1:] or ["of either sign"]
        noun = _NOUNS.get(self.dimension, "a number") + (f" ({self.unit})" if self.unit else "")
        return f"{noun}, {' and '.join(limits)}"

    @property
    def _most(self) -> float:
        if self.at_most is not None:
            return self.at_most
        return 1 if self.dimension == "probability" and self.below is None else math.inf

    def _holds(self, number: float) -> bool:
        return (
            (number >= self.at_least if self.above is None else number > self.above)
            and (self.below is None or number < self.below)
            and number <= self._most
            and (self.dimension != "count" or number.is_integer())
        )


_NOUNS = {
    "time": "a time",
    "rate": "a rate",
    "cost_rate": "money per time",
    "probability": "a probability",
    "money": "money",
    "count": "a whole number",
}


def show(value: object, dimension: Dimension = "number", unit: str | None = None) -> str:
    """A value as people read it, with its unit if it has one."""
    if isinstance(value, list | tuple):
        return ", ".join(show(each, dimension, unit) for each in value)
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, int | float):
        return "none" if value is None else str(getattr(value, "name", value))
    text = _figures(value)
    if unit is None or dimension not in TIME_POWER:
        return text
    one = unit.removesuffix("s")
    if dimension == "time":
        return f"{text} {one if text == '1' else unit}"
    return f"{text} per {'√' if dimension == 'rate_sd' else ''}{one}"


def _figures(number: float) -> str:
    """Five figures, and more for a probability so near 1 that it would be shown as certain."""
    if not math.isfinite(number):
        return "too large to show"
    nines = int(-math.log10(1 - number)) if 0.999 < number < 1 else 0
    return format_number(number, max(5, nines + 3))
