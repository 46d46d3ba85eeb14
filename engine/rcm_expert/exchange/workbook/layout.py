"""Which sheet and column each part of a study has. All of it follows from the model."""

import dataclasses
import hashlib
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple, get_args, get_origin, get_type_hints

from rcm_expert.basics.fields import alternatives, fields_of
from rcm_expert.exchange.workbook.cells import Cell, Kind, text_of
from rcm_expert.inference.pack import Fact
from rcm_expert.study.store.rows import record_type

FORMAT = 1
CARRIED = "rcm-expert data"  # the hidden sheet that marks a workbook as ours
WORKED_OUT = " (worked out)"
_TITLES = {"modes": "FMECA", "experts": "Ratings"}


@dataclasses.dataclass(slots=True)
class Heading:
    text: str
    note: str = ""
    choices: tuple[str, ...] = ()
    is_number: bool = False


@dataclasses.dataclass(slots=True)
class Sheet:
    title: str
    headings: list[Heading]
    rows: list[list[Cell]]


class Place(NamedTuple):
    """A field of a record, or one key of a field that holds several values."""

    field: str
    key: str | None = None

    def value_in(self, data: Mapping[str, Any]) -> Any:
        value = data.get(self.field)
        return value if self.key is None or value is None else value.get(self.key)


def label(name: str) -> str:
    return name.replace("_", " ").capitalize()


def folded(header: str) -> str:
    return "_".join(header.casefold().split())


def title_of(section: str) -> str:
    return _TITLES.get(section, label(section))


def fingerprint(rows: Iterable[Sequence[object]]) -> str:
    """Of a sheet's words, in whatever order its rows stand."""
    lines = (
        "".join(filter(str.isalnum, "".join(text_of(c) for c in row if isinstance(c, str))))
        for row in rows
    )
    return hashlib.sha256("\n".join(sorted(filter(None, lines))).encode()).hexdigest()


class Columns:
    """The headers of one section, to write them and to know them again."""

    def __init__(self, section: str, questions: Mapping[str, Fact]) -> None:
        record = record_type(section)
        self.fields = {name: one for name, one in fields_of(record).items() if name != "where"}
        self.groups = {
            name: next(alternatives(hint))
            for name, hint in get_type_hints(record).items()
            if name not in fields_of(record)
        }
        self.questions = questions if "answers" in self.groups else {}
        self._plain = {folded(name): Place("answers", name) for name in self.questions}
        self._plain |= {name: Place(name) for name in self.fields}

    def header_of(self, place: Place) -> str:
        if place.key is None:
            return label(place.field)
        short = label(place.key) if place.field == "answers" else place.key
        if short and self.place_of(short) == place:
            return short
        return f"{label(place.field)}: {place.key}"

    def place_of(self, header: str) -> Place | None:
        """`None` for a worked-out column. One that is not known is kept in `extra`."""
        group, colon, key = header.partition(":")
        if colon and folded(group) in self.groups:
            return Place(folded(group), key.removeprefix(" "))
        if folded(header).endswith(folded(WORKED_OUT)):
            return None
        return self._plain.get(folded(header), Place("extra", header))

    def kind_of(self, place: Place) -> Kind:
        if place.key is None:
            return self.fields[place.field]
        if place.field == "answers":
            return self.questions.get(place.key)
        group = self.groups.get(place.field)
        if isinstance(group, type) and dataclasses.is_dataclass(group):
            return fields_of(group).get(place.key)
        holds_numbers = get_origin(group) is dict and get_args(group)[1] is float
        return _NUMBER if holds_numbers else None


_NUMBER = Fact(name="number", type="number")
