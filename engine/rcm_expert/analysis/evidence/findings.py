"""What the data says about one failure mode. Output, pages and interviews all read these."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from rcm_expert.inference.pack import Value
from rcm_expert.reliability.calculation import Calculation


@dataclass(frozen=True, slots=True)
class Finding:
    """What the data says about one question. With no `value`, it does not settle it."""

    value: bool | float | None
    because: str


@dataclass(frozen=True, slots=True)
class Interval:
    """A task's computed interval. With no `hours` there is none, and `because` says why."""

    hours: float | None
    because: str
    calculation: Calculation | None = None

    def to_json(self) -> dict[str, Any]:
        calculation = self.calculation and self.calculation.to_json()
        return {"hours": self.hours, "because": self.because, "calculation": calculation}


@dataclass(frozen=True, slots=True)
class YearlyCost:
    """What a policy costs in a year, in the long run."""

    planned: float  # tasks, and the planned repairs that they lead to
    unplanned: float  # the failures that still happen
    failures: float  # how many of those there are in a year
    working: str

    @property
    def total(self) -> float:
        return self.planned + self.unplanned

    def to_json(self) -> dict[str, Any]:
        return {"total": self.total, "failures": self.failures, "working": self.working}


@dataclass(frozen=True, slots=True)
class Assessment:
    """What the data says about one kind of task."""

    findings: Mapping[str, Finding]  # by topic
    interval: Interval | None = None


def answers_from(findings: Mapping[str, Finding], given: Mapping[str, Value]) -> dict[str, Value]:
    """The data's answers to the questions that no person has answered."""
    return {
        name: finding.value
        for name, finding in findings.items()
        if finding.value is not None and name not in given
    }
