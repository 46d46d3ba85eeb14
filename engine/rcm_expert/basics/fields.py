"""The kinds of value that records hold, and each record's fields as data.

A record is a dataclass with these types. Table columns, YAML keys and forms all come from
`fields_of`, so a field is written down once.
"""

import dataclasses
import re
import types
from collections.abc import Iterator
from datetime import date
from functools import cache, cached_property
from typing import Annotated, Any, Literal, Union, get_args, get_origin, get_type_hints

from pydantic import (
    AfterValidator,
    BeforeValidator,
    ConfigDict,
    Field,
    PlainSerializer,
    PlainValidator,
    TypeAdapter,
    ValidationError,
)
from pydantic_core import ErrorDetails

from rcm_expert.basics import limits
from rcm_expert.basics.durations import Duration, parse_duration
from rcm_expert.basics.faults import as_text, did_you_mean, quoted
from rcm_expert.basics.values import exact_number, parse_number, parse_yes_no

STRICT = ConfigDict(extra="forbid", defer_build=True)
"""Give this to `pydantic.with_config` or `model_config`, so that a misspelt key is a fault."""


def _split_ids(value: object) -> object:
    if isinstance(value, str):
        return tuple(part.strip() for part in re.split(r"[;,|\n]", value) if part.strip())
    return value


def _not_zero(duration: Duration) -> Duration:
    if duration.amount == 0:
        raise ValueError(f"'{duration}' must be longer than zero.")
    _divisor(duration.amount)
    return duration


def _check_size(number: float, value: object) -> None:
    if abs(number) > limits.FIGURE:
        raise ValueError(f"{quoted(value)} is too large to work with. Check its size and unit.")


def _divisor(number: float) -> float:
    if number < 1 / limits.FIGURE:
        raise ValueError(f"{quoted(number)} is too small to work with. Check its size and unit.")
    return number


def _plain_number(value: object) -> float:
    _check_size(number := parse_number(value), value)
    return number


def _plain_duration(value: object) -> Duration:
    duration = parse_duration(value)
    _check_size(duration.amount, value)
    return duration


_AS_NUMBER = BeforeValidator(_plain_number)
Number = Annotated[float, _AS_NUMBER]
Amount = Annotated[float, Field(ge=0), _AS_NUMBER]
Positive = Annotated[float, Field(gt=0), _AS_NUMBER, AfterValidator(_divisor)]
Probability = Annotated[float, Field(ge=0, le=1), _AS_NUMBER]
Whole = Annotated[int, Field(ge=0), _AS_NUMBER]
Count = Annotated[int, Field(ge=1), _AS_NUMBER]
Rating = Annotated[int, Field(ge=1, le=10), _AS_NUMBER]
YesNo = Annotated[bool, BeforeValidator(parse_yes_no)]
Ids = Annotated[tuple[str, ...], BeforeValidator(_split_ids)]
Time = Annotated[Duration, PlainValidator(_plain_duration), PlainSerializer(str, return_type=str)]
Period = Annotated[Time, AfterValidator(_not_zero)]

Kind = Literal["text", "number", "whole", "yes_no", "duration", "date", "ids", "choice"]
_KINDS: dict[object, Kind] = {
    str: "text",
    float: "number",
    int: "whole",
    bool: "yes_no",
    Duration: "duration",
    date: "date",
    tuple[str, ...]: "ids",
}


@dataclasses.dataclass(frozen=True)
class RecordField:
    """A field that fits in one cell or one form control."""

    name: str
    kind: Kind
    choices: tuple[str, ...]
    required: bool
    annotation: Any

    @cached_property
    def _adapter(self) -> TypeAdapter[Any]:
        return TypeAdapter(self.annotation)

    def parse(self, value: object) -> Any:
        """The value, typed and range-checked, or a `ValueError` with a sentence for the user."""
        try:
            return self._adapter.validate_python(value)
        except ValidationError as error:
            raise ValueError(explain(error.errors()[0])) from None


@cache
def fields_of(record: type) -> dict[str, RecordField]:
    """The single-valued fields of a dataclass, in order. Mappings and sub-records are left out."""
    hints = get_type_hints(record, include_extras=True)
    found = {}
    for field in dataclasses.fields(record):
        plain = next(alternatives(hints[field.name]))
        choices = get_args(plain) if get_origin(plain) is Literal else ()
        kind: Kind | None = "choice" if choices else _KINDS.get(plain)
        if kind:
            required = field.default is field.default_factory is dataclasses.MISSING
            found[field.name] = RecordField(field.name, kind, choices, required, hints[field.name])
    return found


def alternatives(annotation: Any) -> Iterator[Any]:
    """The bare types that an annotation allows, without `None`."""
    if get_origin(annotation) is Annotated:
        yield from alternatives(get_args(annotation)[0])
    elif get_origin(annotation) in (Union, types.UnionType):
        for member in get_args(annotation):
            yield from alternatives(member)
    elif annotation is not type(None):
        yield annotation


_EXPECTED = {
    "greater_than": "must be above {gt:g}",
    "greater_than_equal": "must be at least {ge:g}",
    "less_than": "must be below {lt:g}",
    "less_than_equal": "must be at most {le:g}",
    "int": "must be a whole number",
    "float": "must be a number",
    "finite_number": "must be a finite number",
    "bool": "must be yes or no",
    "string": "must be text; put it in quotes if it holds a colon",
    "date": "must be a date, written like 2026-03-31",
    "list": "must be a list, written like [a, b]",
    "tuple": "must be a list, written like [a, b]",
    "dict": "must be written as `name: value` pairs",
    "model": "must be written as `name: value` pairs",
    "dataclass": "must be written as `name: value` pairs",
    "too_short": "must have at least {min_length} entries",
    "too_long": "must have at most {max_length} entries",
}


def explain(error: ErrorDetails) -> str:
    """One of pydantic's errors in plain words."""
    kind, context, value = error["type"], error.get("ctx", {}), error["input"]
    if kind == "value_error":
        return str(context["error"])
    if value is None:
        return "It has no value. Give it one, or take it out."
    if isinstance(value, float):
        value = exact_number(value)
    shown = "This" if isinstance(value, dict | list) else quoted(value)
    if kind == "literal_error":
        choices = re.findall(r"'([^']*)'", context["expected"])
        return f"{shown} is not a choice here. {did_you_mean(as_text(value), choices)}"
    expected = _EXPECTED.get(kind) or _EXPECTED.get(kind.split("_")[0])
    return f"{shown} {expected.format(**context)}." if expected else f"{shown}: {error['msg']}."
