"""A failure mode's data, made ready for the calculators: times in hours, lives fitted."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from operator import attrgetter
from typing import TYPE_CHECKING

from rcm_expert.analysis.evidence.standards import Thresholds
from rcm_expert.basics.durations import HOURS_IN, YEAR, Duration
from rcm_expert.basics.faults import Fault, InputError
from rcm_expert.reliability.calculation import Calculation
from rcm_expert.study.model import FailureMode, Settings

if TYPE_CHECKING:
    from rcm_expert.analysis.lives.life_data import Fit

FIGURES = (
    *("pf_interval", "response_time", "detection_probability", "acceptable_probability"),
    *("shape", "scale", "failure_rate", "failure_cost", "preventive_cost", "inspection_cost"),
    *("device_mtbf", "demand_mtbf", "multiple_mtbf", "unavailability", "devices", "devices_needed"),
    *("induced_probability", "common_cause", "multiple_cost", "duration"),
)
"""The fields of a failure mode that an assessment can read."""
figures_of = attrgetter(*FIGURES)


def carries_data(mode: FailureMode) -> bool:
    """Whether the mode has any of the figures from which a finding or a cost starts."""
    return bool(
        mode.pf_interval
        or mode.shape
        or mode.device_mtbf
        or (mode.failure_rate and mode.failure_cost)
    )


def shown_like(calculation: Calculation, given: Duration | None) -> Calculation:
    """A calculation in hours, turned into the unit that the team used."""
    return calculation.converted(given.unit if given and given.unit in HOURS_IN else "hours")


@dataclass(frozen=True, slots=True)
class Figures:
    """`hse` is `None` until the answers show whether people or the environment are at stake."""

    mode: FailureMode
    settings: Settings
    thresholds: Thresholds
    fit: "Fit | None"
    hse: bool | None

    def hours(self, duration: Duration) -> float:
        return hours_of(duration, self.settings.usage)

    def check_units(self) -> None:
        """Refuse a figure in km or cycles if the study has no usage rate for it."""
        mode = self.mode
        protection = (mode.device_mtbf, mode.demand_mtbf, mode.multiple_mtbf)
        for duration in filter(
            None, (mode.pf_interval, mode.response_time, mode.scale, *protection)
        ):
            self.hours(duration)

    def too_often(self, hours: float) -> bool:
        return hours < self.thresholds.shortest_interval.hours()

    @property
    def life(self) -> tuple[float, float] | None:
        """The Weibull shape and scale: as the team gives them, or else as fitted."""
        if self.mode.shape and self.mode.scale:
            return self.mode.shape, self.hours(self.mode.scale)
        return (self.fit.shape, self.fit.scale) if self.fit else None

    @property
    def life_fit(self) -> "Fit | None":
        """The fit, if `life` comes from it."""
        return None if self.mode.shape and self.mode.scale else self.fit

    @property
    def failures_a_year(self) -> float | None:
        """With no task. A life comes first, so that all policies are costed on one footing."""
        if life := self.life:
            shape, scale = life
            return YEAR / scale * math.exp(-math.lgamma(1 + 1 / shape))
        return self.mode.failure_rate or None

    @property
    def loss(self) -> float | None:
        """What a failure costs if nothing catches it."""
        mode = self.mode
        return mode.failure_cost if mode.multiple_cost is None else mode.multiple_cost

    @property
    def check_cost(self) -> float | None:
        """Of one inspection or test: as given, or else its labour."""
        if self.mode.inspection_cost is not None:
            return self.mode.inspection_cost
        return self.labour_cost(self.mode.duration)

    def labour_cost(self, duration: Duration | None) -> float | None:
        rate = self.settings.labour_rate
        return None if duration is None or rate is None else rate * self.hours(duration)


def hours_of(duration: Duration, usage: Mapping[str, float]) -> float:
    try:
        return duration.hours(usage)
    except ValueError as error:
        raise InputError(Fault("", str(error))) from None
