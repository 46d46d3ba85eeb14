"""The keys that each part of a pack's file may have."""

from typing import Any

from pydantic import BaseModel, Field

from rcm_expert.basics.fields import STRICT, Number
from rcm_expert.inference.pack import FactType


class _Entry(BaseModel):
    model_config = STRICT


class FileEntry(_Entry):
    """The parts are checked one by one, so that a fault in one hides none in another."""

    name: str = ""
    title: str = ""
    description: str = ""
    source: str = ""
    include: list[str] | None = None
    goals: list[str] | None = None
    facts: dict[str, Any] | None = None
    rules: list[Any] | None = None
    never: list[Any] | None = None
    examples: list[Any] | None = None
    labels: dict[str, str] | None = None


class FactEntry(_Entry):
    ask: str = ""
    help: str = ""
    example: str = ""
    label: str = ""
    type: FactType | None = None
    choices: tuple[str, ...] = ()
    above: Number | None = None
    at_least: Number | None = None
    below: Number | None = None
    at_most: Number | None = None


class OptionEntry(_Entry):
    when: dict[str, Any] = Field(default_factory=dict)
    by: str


class RuleEntry(_Entry):
    id: str
    when: dict[str, Any] = Field(default_factory=dict)
    then: dict[str, Any] = Field(default_factory=dict)
    choose: str = ""
    least: dict[str, OptionEntry] = Field(default_factory=dict)
    because: str
    source: str = ""


class NeverEntry(_Entry):
    id: str
    when: dict[str, Any] = Field(min_length=1)
    because: str
    source: str = ""


class ExampleEntry(_Entry):
    name: str
    given: dict[str, Any]
    expect: dict[str, Any]
