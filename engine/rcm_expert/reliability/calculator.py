"""A calculator is one pure, typed function. Its command, help and reference page come from it.

    @calculator(
        example="mtbf=950 mttr=30",
        source="The textbook definition.",
        results={"availability": Result("Share of time fit for use", "probability")},
    )
    def availability(
        mtbf: Annotated[float, Input("Mean time between failures", "time", above=0)],
        mttr: Annotated[float, Input("Mean time to repair", "time")] = 0,
    ) -> Calculation:
        '''The first line is its summary. Further paragraphs go in its help.'''
        share = mtbf / (mtbf + mttr)
        step = Step("availability", "{mtbf} / ({mtbf} + {mttr})", share)
        return Calculation({"availability": share}, [step], assumptions=["A steady state."])

A `Sequence[...]` parameter is a list, and one with a default is optional; `| None` goes inside
`Annotated`. A declared result that the function leaves out is `None`. For an input found by name,
write `Annotated[Matrix, Input("...", "knowledge", resolve=load_matrix)]`: the function takes the
matrix itself, and `load_matrix(name, knowledge)` is called when inputs are read from text.
"""

import inspect
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import update_wrapper
from typing import Any, Generic, ParamSpec, get_args, get_origin, get_type_hints

from rcm_expert.basics.faults import Fault, InputError, refuse
from rcm_expert.reliability.calculation import Calculation, Step
from rcm_expert.reliability.quantities import Input, Result

__all__ = ["Calculation", "Calculator", "Input", "Parameter", "Result", "Step", "calculator"]

P = ParamSpec("P")


@dataclass(frozen=True, slots=True)
class Parameter:
    """An input as the function declares it."""

    name: str
    input: Input
    is_list: bool
    has_default: bool
    default: Any

    @property
    def required(self) -> bool:
        """Whether a user has to give it."""
        return not self.has_default and self.input.default_name is None

    def faults(self, value: Any) -> Iterator[Fault]:
        if value is None and self.has_default and self.default is None:
            return
        if self.is_list and (isinstance(value, str) or not isinstance(value, Sequence)):
            yield Fault(self.name, "This takes a list of values.")
        elif self.is_list and not value and not self.has_default:
            yield Fault(self.name, "The list is empty.", "Give at least one value.")
        else:
            for each in value if self.is_list else (value,):
                if problem := self.input.problem_with(each):
                    yield Fault(self.name, problem)


class Calculator(Generic[P]):
    """Called like its function. It checks every input's range and signs the `Calculation`."""

    def __init__(
        self,
        function: Callable[P, Calculation],
        example: str,
        source: str,
        results: Mapping[str, Result],
    ):
        update_wrapper(self, function)
        self.name = function.__name__.replace("_", "-")
        self.summary, _, self.description = (inspect.getdoc(function) or "").partition("\n\n")
        self.example = example
        self.source = source
        self.results = results
        self.parameters = {parameter.name: parameter for parameter in _parameters(function)}
        self._function = function
        self._defaults = {p.name: p.default for p in self.parameters.values() if p.has_default}
        self._quantities: dict[str, Input | Result] = {
            **{name: parameter.input for name, parameter in self.parameters.items()},
            **results,
        }

    def __call__(self, *args: P.args, **kwargs: P.kwargs) -> Calculation:
        given = {**self._defaults, **dict(zip(self.parameters, args, strict=False)), **kwargs}
        inputs = {name: given[name] for name in self.parameters if name in given}
        refuse(f for name, value in inputs.items() for f in self.parameters[name].faults(value))
        try:
            calculation = self._function(*args, **kwargs)
        except ArithmeticError:
            raise self._too_extreme() from None
        results = {**dict.fromkeys(self.results), **calculation.results}
        if any(isinstance(value, float) and not math.isfinite(value) for value in results.values()):
            raise self._too_extreme()
        calculation.results = results
        calculation.name = self.name
        calculation.source = calculation.source or self.source
        calculation.inputs = inputs
        calculation.quantities = self._quantities
        return calculation

    def _too_extreme(self) -> InputError:
        problem = "These inputs give a number too large or too small to work with."
        return InputError(Fault(self.name, problem, "Check their sizes and units."))


def calculator(
    *, example: str, source: str, results: Mapping[str, Result]
) -> Callable[[Callable[P, Calculation]], Calculator[P]]:
    """Make a function a calculator. `example` is its inputs as they are typed after its name."""
    return lambda function: Calculator(function, example, source, results)


def _parameters(function: Callable[..., Calculation]) -> Iterator[Parameter]:
    hints = get_type_hints(function, include_extras=True)
    for name, declared in inspect.signature(function).parameters.items():
        kind, described = get_args(hints[name])
        is_list = any(get_origin(k) in (Sequence, list, tuple) for k in (kind, *get_args(kind)))
        has_default = declared.default is not declared.empty
        default = declared.default if has_default else None
        yield Parameter(name, described, is_list, has_default, default)
