"""A rule pack as data: its facts, its rules and what must never come of them."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from rcm_expert.basics.faults import as_text, did_you_mean, quoted
from rcm_expert.basics.values import exact_number, parse_number, parse_yes_no

Value = bool | float | str
FactType = Literal["yes_no", "number", "choice"]
LIMITS = ("above", "at_least", "below", "at_most")


def in_words(value: Value) -> str:
    """A value as a user would type it."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    return value if isinstance(value, str) else exact_number(value)


def pairs_in_words(values: Mapping[str, Value]) -> str:
    return ", ".join(f"{name}={in_words(value)}" for name, value in values.items())


@dataclass(frozen=True)
class Condition:
    """Any of `values`, or, if there are none, a number within the limits."""

    values: tuple[Value, ...] = ()
    above: float | None = None
    at_least: float | None = None
    below: float | None = None
    at_most: float | None = None

    @property
    def limits(self) -> dict[str, float]:
        return {name: limit for name in LIMITS if (limit := getattr(self, name)) is not None}

    def holds(self, value: Value) -> bool:
        if self.values:
            return value in self.values
        number = float(value)
        return (
            (self.above is None or number > self.above)
            and (self.at_least is None or number >= self.at_least)
            and (self.below is None or number < self.below)
            and (self.at_most is None or number <= self.at_most)
        )

    def __str__(self) -> str:
        if self.values:
            return " or ".join(map(in_words, self.values))
        limits = self.limits.items()
        return " and ".join(f"{name.replace('_', ' ')} {in_words(at)}" for name, at in limits)


@dataclass(frozen=True)
class Fact:
    """Something that can be known. With `ask` it is a question; else only rules conclude it."""

    name: str
    ask: str = ""
    help: str = ""
    example: str = ""
    label: str = ""
    type: FactType = "yes_no"
    choices: tuple[str, ...] = ()
    bounds: Condition = Condition()

    def parse(self, value: object) -> Value:
        """The value, typed, or a `ValueError` with a sentence. Check `is_unknown` first."""
        if self.type == "yes_no":
            return parse_yes_no(value)
        if self.type == "choice":
            return self._choice(in_words(value) if isinstance(value, Value) else as_text(value))
        number = parse_number(value)
        if not self.bounds.holds(number):
            raise ValueError(f"{quoted(in_words(number))} must be {self.bounds}.")
        return number

    def _choice(self, text: str) -> str:
        if text in self.choices:
            return text
        alike = [choice for choice in self.choices if _folded(choice) == _folded(text)]
        if len(alike) == 1:
            return alike[0]
        raise ValueError(f"{quoted(text)} is not a choice here. {did_you_mean(text, self.choices)}")


def _folded(text: str) -> list[str]:
    return text.casefold().replace("_", " ").replace("-", " ").split()


@dataclass(frozen=True)
class Option:
    """A value that is acceptable `when` its conditions hold, weighed `by` a number fact."""

    value: Value
    when: Mapping[str, Condition]
    by: str


@dataclass(frozen=True)
class Least:
    """Gives `fact` the acceptable option with the least number. The first listed wins a tie."""

    fact: str
    options: tuple[Option, ...]


@dataclass(frozen=True)
class Rule:
    """If all of `when` holds, it concludes `then`, or else chooses by `least`."""

    id: str
    when: Mapping[str, Condition]
    then: Mapping[str, Value]
    because: str
    source: str = ""
    least: Least | None = None
    where: str = ""

    @property
    def reads(self) -> list[str]:
        options = self.least.options if self.least else ()
        return [*self.when, *(name for option in options for name in (*option.when, option.by))]

    @property
    def concludes(self) -> list[str]:
        return [self.least.fact] if self.least else list(self.then)


@dataclass(frozen=True)
class Never:
    """Conditions that must not all hold, whatever the answers."""

    id: str
    when: Mapping[str, Condition]
    because: str
    source: str = ""
    where: str = ""


@dataclass(frozen=True)
class Example:
    """Answers, and facts that they must lead to."""

    name: str
    given: Mapping[str, Value]
    expect: Mapping[str, Value]
    where: str = ""


@dataclass(frozen=True, eq=False)
class Pack:
    """`facts` are in asking order, and `labels` give words for values.

    `files` has the text of each file that was read, the pack's own first, under names that are
    fit to be passed to `Knowledge` as `copies`.
    """

    name: str
    title: str
    goals: tuple[str, ...]
    facts: Mapping[str, Fact]
    rules: tuple[Rule, ...]
    description: str = ""
    source: str = ""
    never: tuple[Never, ...] = ()
    examples: tuple[Example, ...] = ()
    labels: Mapping[str, str] = field(default_factory=dict)
    files: Mapping[str, str] = field(default_factory=dict)

    @cached_property
    def questions(self) -> Mapping[str, Fact]:
        """The facts that can be answered, by name, in asking order."""
        return {name: fact for name, fact in self.facts.items() if fact.ask}

    def needs_no_parsing(self, answers: Mapping[str, Value]) -> bool:
        """A quick check for the usual case: each is a yes or a no, to a question that takes one."""
        return self._yes_no.issuperset(answers) and {bool}.issuperset(map(type, answers.values()))

    @cached_property
    def _yes_no(self) -> frozenset[str]:
        return frozenset(name for name, fact in self.questions.items() if fact.type == "yes_no")
