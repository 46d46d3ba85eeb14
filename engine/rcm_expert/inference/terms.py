"""Reading the fact names, values and conditions in one file of a pack."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, TypeVar

from rcm_expert.basics.documents import Document
from rcm_expert.basics.faults import Fault, InputError, did_you_mean, quoted
from rcm_expert.basics.values import parse_number
from rcm_expert.basics.yaml_text import Location
from rcm_expert.inference.domains import samples
from rcm_expert.inference.pack import LIMITS, Condition, Fact, Value

T = TypeVar("T")


@dataclass(frozen=True)
class Terms:
    """What cannot be read is left out and added to `faults`. A faulty fact is `None`."""

    document: Document
    facts: Mapping[str, Fact | None]
    faults: list[Fault]

    def fault(self, at: Location, problem: str, mend: str = "") -> None:
        self.faults.append(self.document.fault(at, problem, mend))

    def entry(self, model: type[T], at: Location) -> T | None:
        try:
            return self.document.validate(model, at)
        except InputError as error:
            self.faults.extend(error.faults)
            return None

    def fact(self, name: str, at: Location) -> Fact | None:
        if name not in self.facts:
            mend = did_you_mean(name, self.facts) or "Add it under `facts`."
            self.fault(at, f"{quoted(name)} is not a fact of this pack.", mend)
        return self.facts.get(name)

    def values(self, given: Mapping[str, Any], at: Location) -> dict[str, Value]:
        values = {}
        for name, value in given.items():
            if fact := self.fact(name, (*at, name)):
                with self.reading(fact, (*at, name)):
                    values[name] = _value(fact, value)
        return values

    def conditions(self, given: Mapping[str, Any], at: Location) -> dict[str, Condition]:
        conditions = {}
        for name, condition in given.items():
            if fact := self.fact(name, (*at, name)):
                with self.reading(fact, (*at, name)):
                    conditions[name] = _condition(fact, condition)
        return conditions

    @contextmanager
    def reading(self, fact: Fact, at: Location) -> Iterator[None]:
        """Turn a `ValueError` about this fact into a fault at this place."""
        try:
            yield
        except ValueError as error:
            self.fault(at, f"{fact.name}: {error}")


def _value(fact: Fact, given: object) -> Value:
    if not isinstance(given, str):
        raise ValueError("It needs one value here.")
    return fact.parse(given)


def _condition(fact: Fact, given: object) -> Condition:
    if not given:
        raise ValueError("It has no value. Give it one, or take it out.")
    if not isinstance(given, dict):
        values = given if isinstance(given, list) else [given]
        return Condition(tuple(_value(fact, value) for value in values))
    if fact.type != "number":
        raise ValueError("Only a number has limits. Give a value, or give the fact `type: number`.")
    for key, limit in given.items():
        if key not in LIMITS:
            raise ValueError(f"{quoted(key)} is not a limit. {did_you_mean(key, LIMITS)}")
        if limit is None:
            raise ValueError(f"'{key}' has no number. Give it one, or take it out.")
    condition = Condition((), **{key: parse_number(limit) for key, limit in given.items()})
    if not any(map(condition.holds, samples(fact, [condition]))):
        raise ValueError(f"It can never be {condition}. Correct the limits.")
    return condition
