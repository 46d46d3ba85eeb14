"""A calculator's answer, with the working that lets an asset's owner check and approve it."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from typing import Any, NamedTuple

from rcm_expert.basics.durations import HOURS_IN
from rcm_expert.reliability.quantities import TIME_POWER, Dimension, Input, Result, show

_NAME = re.compile(r"\{(\w+)\}")
_LIST_ITEMS_SHOWN = 12


class Step(NamedTuple):
    """One line of working: `name = formula = value`.

    In `formula`, `{braces}` hold the name of an input, a result or another step. A step that is
    named after an input or a result takes its dimension from there.
    """

    name: str
    formula: str
    value: Any
    dimension: Dimension = "number"


@dataclass(slots=True)
class Calculation:
    """A function gives the first five fields, and `@calculator` fills in the others.

    `reason` says why a result is `None`. No text is built until it is asked for.
    """

    results: dict[str, Any]
    steps: Sequence[Step] = ()
    assumptions: Sequence[str] = ()
    warnings: Sequence[str] = ()
    reason: str | None = None
    name: str = ""
    source: str = ""
    inputs: dict[str, Any] = field(default_factory=dict)
    unit: str | None = None
    quantities: Mapping[str, Input | Result] = field(default_factory=dict, repr=False)

    def __getitem__(self, result: str) -> Any:
        return self.results[result]

    def with_unit(self, unit: str | None) -> "Calculation":
        """The same numbers, known to be in this unit of time, so that they are shown with it."""
        return replace(self, unit=unit)

    def converted(self, unit: str) -> "Calculation":
        """In another calendar unit. Numbers with no unit are taken to be in hours."""
        factor = HOURS_IN[self.unit or "hours"] / HOURS_IN[unit]

        def scaled(name: str, value: Any) -> Any:
            dimension, fixed_unit = self._kind(name)
            if value is None or fixed_unit or dimension not in TIME_POWER:
                return value
            if isinstance(value, list | tuple):
                return [scaled(name, each) for each in value]
            return value * factor ** TIME_POWER[dimension]

        return replace(
            self,
            unit=unit,
            inputs={name: scaled(name, value) for name, value in self.inputs.items()},
            results={name: scaled(name, value) for name, value in self.results.items()},
            steps=[step._replace(value=scaled(step.name, step.value)) for step in self.steps],
        )

    def shown(self, name: str) -> str:
        """A result, step or input as people read it."""
        steps = {step.name: step.value for step in self.steps}
        return self._show(name, {**self.inputs, **steps, **self.results}[name])

    @property
    def working(self) -> list[str]:
        """Each step as one line: in symbols, with the numbers put in, and its value."""
        return self._working(str)

    @property
    def working_in_words(self) -> list[str]:
        """The same, for a reader who has not seen the names of the inputs."""
        return [line[:1].upper() + line[1:] for line in self._working(self._words)]

    def to_json(self) -> dict[str, Any]:
        """The results by name, and beside them how they were reached."""
        return {
            "calculator": self.name,
            **{name: _plain(value) for name, value in self.results.items()},
            "unit": self.unit,
            "reason": self.reason,
            "inputs": {name: _plain(value) for name, value in self.inputs.items()},
            "working": self.working,
            "assumptions": list(self.assumptions),
            "source": self.source,
            "warnings": list(self.warnings),
        }

    def _working(self, named: Callable[[str], str]) -> list[str]:
        values = {**self.results, **{step.name: step.value for step in self.steps}, **self.inputs}
        lines = []
        for step in self.steps:
            symbols = _NAME.sub(lambda found: named(found[1]), step.formula)
            numbers = _NAME.sub(lambda found: self._term(found[1], values[found[1]]), step.formula)
            parts = (named(step.name), symbols, numbers, self._show(step.name, step.value))
            lines.append(" = ".join(dict.fromkeys(parts)))
            values[step.name] = step.value
        return lines

    def _words(self, name: str) -> str:
        quantity = self.quantities.get(name)
        return (quantity and quantity.words) or name.replace("_", " ").replace("mtbf", "MTBF")

    def _kind(self, name: str) -> tuple[Dimension, str | None]:
        if quantity := self.quantities.get(name):
            return quantity.dimension, quantity.unit
        return next(step.dimension for step in self.steps if step.name == name), None

    def _show(self, name: str, value: object) -> str:
        dimension, fixed_unit = self._kind(name)
        return show(value, dimension, fixed_unit or self.unit)

    def _term(self, name: str, value: object) -> str:
        if isinstance(value, list | tuple) and len(value) > 1:
            rest = ", …" if len(value) > _LIST_ITEMS_SHOWN else ""
            return f"[{self._show(name, value[:_LIST_ITEMS_SHOWN])}{rest}]"
        return self._show(name, value)


def _plain(value: object) -> object:
    if isinstance(value, list | tuple):
        return [_plain(each) for each in value]
    if isinstance(value, date):
        return value.isoformat()
    return value if value is None or isinstance(value, int | float | str | dict) else show(value)
