"""What goes wrong, said as where, why and how to mend it."""

import difflib
import reprlib
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True, slots=True)
class Fault:
    """One thing that is wrong. `details` are further keys for its JSON form."""

    where: str
    problem: str
    mend: str = ""
    kind: str = "input"
    details: dict[str, Any] = field(default_factory=dict, hash=False)

    def __str__(self) -> str:
        place = f"{self.where}: " if self.where else ""
        return f"{place}{self.problem} {self.mend}".rstrip()

    def to_json(self) -> dict[str, Any]:
        return {"kind": self.kind, "where": self.where, "message": str(self), **self.details}


class RcmError(Exception):
    """The base of every error that is raised on purpose. It carries all the faults found."""

    def __init__(self, *faults: Fault) -> None:
        super().__init__(*faults)
        self.faults = faults

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class InputError(RcmError):
    """The input cannot be used. The command exits with 2."""


class CheckError(RcmError):
    """The input was read and something does not hold. The command exits with 1."""


def refuse(faults: Iterable[Fault]) -> None:
    """Raise all of `faults` at once, if there are any."""
    if found := tuple(faults):
        raise InputError(*found)


def did_you_mean(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known word, or lists them: those that hold it first."""
    by_folded = {name.casefold(): name for name in known}
    if near := difflib.get_close_matches(word[:200].casefold(), by_folded, n=1, cutoff=0.7):
        return f"Did you mean '{by_folded[near[0]]}'?"
    names = sorted(by_folded.values(), key=lambda name: word.casefold() not in name.casefold())
    return f"Use one of: {listed(names, most=20)}." if names else ""


def listed(items: Iterable[object], most: int = 10) -> str:
    """Items joined by commas, with a count in place of those past `most`."""
    names = [str(item) for item in items]
    rest = f" and {len(names) - most:,} more" if len(names) > most else ""
    return ", ".join(names[:most]) + rest


def as_text(value: object) -> str:
    """A list or a mapping is cut short, since YAML's aliases can make a vast one of a few lines."""
    return reprlib.repr(value) if isinstance(value, list | dict) else str(value)


def quoted(value: object, most: int = 60) -> str:
    """A user's value as a message shows it: on one line, and cut if it is long."""
    text = " ".join(as_text(value).split(maxsplit=most))
    return f"'{text[:most]}…'" if len(text) > most else f"'{text}'"


def counted(count: int, noun: str, plural: str = "") -> str:
    """`1 row`, `2 rows`."""
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"
