"""A YAML file that is checked against a type, with every fault put on its line."""

import dataclasses
from dataclasses import dataclass
from functools import cache
from typing import Any, TypeVar, get_args, get_origin, get_type_hints

from pydantic import BaseModel, TypeAdapter, ValidationError
from pydantic_core import ErrorDetails

from rcm_expert.basics.faults import Fault, InputError, did_you_mean, quoted
from rcm_expert.basics.fields import alternatives, explain
from rcm_expert.basics.yaml_text import Location, parse_yaml

T = TypeVar("T")


@dataclass(frozen=True)
class Document:
    """`data` holds only dicts, lists, text and `None`. `name` is the file as messages show it."""

    name: str
    data: Any
    lines: dict[Location, int]

    @classmethod
    def parse(cls, text: str, name: str) -> "Document":
        data, lines = parse_yaml(text, name)
        if data is None:
            raise InputError(Fault(name, "The file is empty.", "Check that it was saved."))
        return cls(name, data, lines)

    def where(self, location: Location) -> str:
        """The file and the line of a value, or of the nearest thing that holds it."""
        while location and location not in self.lines:
            location = location[:-1]
        return f"{self.name}, line {self.lines.get(location, 1)}"

    def fault(self, location: Location, problem: str, mend: str = "") -> Fault:
        return Fault(self.where(location), problem, mend)

    def validate(self, model: type[T], at: Location = ()) -> T:
        """The data at `at` as a `model`, or an `InputError` with all of its faults."""
        data = self.data
        for key in at:
            data = data[key]
        try:
            valid: T = adapter_for(model).validate_python(data)  # type: ignore[arg-type]
        except ValidationError as error:
            faults = (self._fault_from(found, model, at) for found in error.errors())
            raise InputError(*dict.fromkeys(faults)) from None
        return valid

    def _fault_from(self, error: ErrorDetails, model: Any, at: Location) -> Fault:
        location = (*at, *error["loc"])
        key = next((part for part in reversed(location) if isinstance(part, str)), "")
        if error["type"] in ("extra_forbidden", "unexpected_keyword_argument"):
            mend = did_you_mean(key, _keys_at(model, error["loc"][:-1]))
            return self.fault(location, f"{quoted(key)} is not a key here.", mend)
        if error["type"] == "missing":
            return self.fault(location, f"'{key}' is missing.", "Add it.")
        return self.fault(location, f"{key}: {explain(error)}" if key else explain(error))


@cache
def adapter_for(model: Any) -> TypeAdapter[Any]:
    return TypeAdapter(model)


def _keys_at(annotation: Any, location: Location) -> list[str]:
    """The keys that the type allows at a place inside it."""
    keys: list[str] = []
    for kind in alternatives(annotation):
        members = _members(kind)
        if not location:
            keys += members
        elif members:
            keys += _keys_at(members.get(str(location[0])), location[1:])
        elif inner := get_args(kind):
            keys += _keys_at(inner[-1 if get_origin(kind) is dict else 0], location[1:])
    return keys


def _members(kind: Any) -> dict[str, Any]:
    if get_origin(kind) is None and isinstance(kind, type):
        if issubclass(kind, BaseModel):
            return {info.alias or key: info.annotation for key, info in kind.model_fields.items()}
        if dataclasses.is_dataclass(kind):
            return get_type_hints(kind)
    return {}
