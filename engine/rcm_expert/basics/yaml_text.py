"""YAML text to plain data, with the line of every value.

Every scalar stays text (or `None` when it is empty), and the field that takes it says what it
means. So `1e-5`, `1.10`, `010` and `NO` arrive as they were typed.
"""

import re
from collections.abc import Iterator
from typing import Any

import yaml

from rcm_expert.basics import limits
from rcm_expert.basics.faults import Fault, InputError, quoted, refuse

Location = tuple[str | int, ...]

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_NULLS = {"", "~", "null", "Null", "NULL"}
_NO_BREAK_SPACING = re.compile(r"^[ \u00a0]*(?:-[ \u00a0]+)?(?:\w+:[ \u00a0]+)?", re.MULTILINE)
_TOO_DEEP = (f"It is nested deeper than the limit of {limits.YAML_DEPTH}.", "Flatten it.")
_BYTES_A_VALUE = 64  # what a value counts for beyond its text, when aliases are expanded


def parse_yaml(text: str, name: str) -> tuple[Any, dict[Location, int]]:
    """The data, and the line on which each of its keys and list entries stands."""
    if not text.isascii():  # text pasted from a page or a letter
        text = _NO_BREAK_SPACING.sub(lambda spaces: spaces[0].replace("\u00a0", " "), text)
    try:
        builder = _Builder(yaml.parse(text, Loader=_LOADER), name)
        data = builder.document()
    except yaml.YAMLError as error:
        raise InputError(_syntax_fault(error, text, name)) from None
    refuse(builder.faults)
    return data, builder.lines


def _syntax_fault(error: yaml.YAMLError, text: str, name: str) -> Fault:
    mark = getattr(error, "problem_mark", None)
    if mark is None:
        return Fault(name, "It holds a control character.", "Take that character out.")
    if "nesting depth" in str(getattr(error, "problem", "")):  # the parser looks ahead
        return Fault(f"{name}, line {mark.line + 1}", *_TOO_DEEP)
    line = "".join(text.splitlines()[mark.line : mark.line + 1])
    if "\t" in line or "\u00a0" in line:
        mend = "Indent with plain spaces: this line has a tab or a no-break space."
    else:
        mend = "Check the indentation, close brackets and quotes, and quote text that has a colon."
    problem = f"This is not valid YAML ({getattr(error, 'problem', '')})."
    return Fault(f"{name}, line {mark.line + 1}", problem, mend)


class _Builder:
    def __init__(self, events: Iterator[Any], name: str) -> None:
        self.events = events
        self.name = name
        self.lines: dict[Location, int] = {}
        self.faults: list[Fault] = []
        self.anchors: dict[str, tuple[Any, int, int]] = {}  # value, size, depth
        self.size = 0
        self.deepest = 0

    def document(self) -> Any:
        data = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                value = self.value(event, ())
                if data is not None and value is not None:
                    raise self.error(event, "A second document starts here.", "Take out the ---.")
                data = value if data is None else data
        return data

    def value(self, event: Any, location: Location) -> Any:
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event, location)
        size_before, deepest_before = self.size, self.deepest
        self.deepest = 0
        self.grow(event, _BYTES_A_VALUE + len(getattr(event, "value", "")), len(location))
        value: Any
        if isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in _NULLS else event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            value = self.sequence(location)
        else:
            value = self.mapping(location)
        if event.anchor:
            depth = self.deepest - len(location)
            self.anchors[event.anchor] = (value, self.size - size_before, depth)
        self.deepest = max(self.deepest, deepest_before)
        return value

    def alias(self, event: Any, location: Location) -> Any:
        if event.anchor not in self.anchors:
            problem = f"*{event.anchor} names nothing above it."
            raise self.error(event, problem, "Quote text that starts with a star.")
        value, size, depth = self.anchors[event.anchor]
        self.grow(event, size, len(location) + depth)
        return value

    def grow(self, event: Any, size: int, depth: int) -> None:
        self.size += size
        self.deepest = max(self.deepest, depth)
        if depth > limits.YAML_DEPTH:
            raise self.error(event, *_TOO_DEEP)
        if self.size > limits.UNPACKED_BYTES:
            problem = "It expands past the limit of 1 GB."
            raise self.error(event, problem, "Use fewer aliases, or split the file.")

    def sequence(self, location: Location) -> list[Any]:
        items: list[Any] = []
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            if len(items) == limits.ROWS:
                problem = f"This list has more entries than the limit of {limits.ROWS:,}."
                raise self.error(event, problem, "Split it into smaller files.")
            self.lines[*location, len(items)] = event.start_mark.line + 1
            items.append(self.value(event, (*location, len(items))))
        return items

    def mapping(self, location: Location) -> dict[str, Any]:
        pairs: dict[str, Any] = {}
        event: Any
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            if not hasattr(event, "value"):
                raise self.error(event, "A key must be plain text.", "Put it in quotes.")
            key = event.value
            if key in pairs:
                problem = f"{quoted(key)} is already given on line {self.lines[*location, key]}."
                self.faults += self.error(event, problem, "Keep one of the two.").faults
            self.lines[*location, key] = event.start_mark.line + 1
            pairs[key] = self.value(next(self.events), (*location, key))
        return _merged(pairs)

    def error(self, event: Any, problem: str, mend: str) -> InputError:
        return InputError(Fault(f"{self.name}, line {event.start_mark.line + 1}", problem, mend))


def _merged(pairs: dict[str, Any]) -> dict[str, Any]:
    """Apply YAML's `<<` key, where it names mappings."""
    bases: Any = pairs["<<"] if isinstance(pairs.get("<<"), list) else [pairs.get("<<")]
    if all(isinstance(base, dict) for base in bases):
        pairs.pop("<<")
        return {key: value for part in (*reversed(bases), pairs) for key, value in part.items()}
    return pairs
