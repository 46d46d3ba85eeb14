"""What a pack makes of a set of answers."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from rcm_expert.inference.pack import Value

Status = Literal["decided", "needs_answer", "no_conclusion"]


@dataclass(frozen=True, slots=True)
class Step:
    """A rule that fired: the values that it rested on, and those that it gave."""

    rule: str
    because: str
    source: str
    when: Mapping[str, Value]
    then: Mapping[str, Value]

    def to_json(self) -> dict[str, Any]:
        return {
            "rule": self.rule,
            "because": self.because,
            "source": self.source or None,
            "when": dict(self.when),
            "then": dict(self.then),
        }


@dataclass(frozen=True, slots=True)
class Outcome:
    """`facts` holds all that is known, answered or concluded; `trace` is in firing order.

    Equal answers share one outcome, so copy `facts` before changing it.
    """

    status: Status
    facts: Mapping[str, Value]
    next: str | None = None
    trace: tuple[Step, ...] = ()
    warnings: tuple[str, ...] = ()

    def to_json(self) -> dict[str, Any]:
        return {
            "status": self.status,
            "facts": dict(self.facts),
            "next": self.next,
            "trace": [step.to_json() for step in self.trace],
            "warnings": list(self.warnings),
        }
