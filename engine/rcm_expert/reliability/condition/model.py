"""The fitted model: hazard = Weibull baseline × exp(composite reading)."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from rcm_expert.reliability.condition.chain import Chain
from rcm_expert.reliability.condition.history import History
from rcm_expert.reliability.weibull.distribution import Floats, Weibull

Verdict = Literal["kept", "not_significant", "too_few_failures", "constant", "collinear", "sparse"]

_LARGEST_COMPOSITE = 200.0  # keeps exp() finite; failure is immediate long before

_NORMAL_95 = 1.645


@dataclass(frozen=True, slots=True)
class Settings:
    least_failures: int  # fewer is refused; such as 10
    failures_per_reading: int  # needed for each reading that is kept; such as 5
    significance: float  # a reading stays if its p-value is at most this; such as 0.05
    collinearity: float  # drop a reading if earlier ones explain this share of it; such as 0.99
    bands: int  # the most bands of the composite reading; such as 12


@dataclass(frozen=True, slots=True)
class Effect:
    """What one reading does to the hazard. A dropped one has the figures that it was dropped on."""

    name: str
    verdict: Verdict
    reason: str  # the verdict as a sentence
    coefficient: float | None = None  # ln(hazard ratio) for one unit of the reading
    standard_error: float | None = None
    p_value: float | None = None
    reference: float | None = None  # the fleet's mean reading, where the composite is 0
    lowest: float | None = None
    highest: float | None = None
    separates: bool = False  # the data sets no bound on the coefficient, so a penalty does

    @property
    def kept(self) -> bool:
        return self.verdict == "kept"


@dataclass(frozen=True, eq=False)
class ConditionModel:
    """h(t) = shape/scale · (t/scale)^(shape − 1) · exp(Σ coefficient · (reading − reference))"""

    shape: float
    scale: float
    shape_error: float | None  # None if the shape had to be set to 1
    effects: tuple[Effect, ...]
    chain: Chain
    reading_interval: float  # the median time between readings
    log_likelihood: float
    failures: int
    suspensions: int  # running units too
    oldest_age: float
    warnings: tuple[str, ...]

    @property
    def kept(self) -> tuple[Effect, ...]:
        return tuple(effect for effect in self.effects if effect.kept)

    @property
    def shape_bounds(self) -> tuple[float, float] | None:
        """Two-sided 90%: the shape ± 1.645 standard errors, and not below 0."""
        if self.shape_error is None:
            return None
        reach = _NORMAL_95 * self.shape_error
        return max(self.shape - reach, 0.0), self.shape + reach

    @property
    def baseline(self) -> Weibull:
        return Weibull(self.shape, self.scale)

    def composites(self, history: History) -> tuple[Floats, Floats]:
        """The ages at which the unit's composite reading is known, and its value at each."""
        ages, values = history.held([effect.name for effect in self.kept])
        references = np.array([effect.reference for effect in self.kept], dtype=float)
        coefficients = np.array([effect.coefficient for effect in self.kept], dtype=float)
        composites = (values - references) @ coefficients
        return ages, np.clip(composites, -_LARGEST_COMPOSITE, _LARGEST_COMPOSITE)

    def hazard(self, ages: Floats | float, composites: Floats | float) -> Floats:
        """The hazard that is held against the threshold.

        A falling baseline is infinite at age 0, so it is taken no earlier than one step.
        """
        ages = np.maximum(ages, self.chain.step if self.shape < 1 else 0.0)
        with np.errstate(over="ignore"):
            baseline = self.shape / self.scale * (ages / self.scale) ** (self.shape - 1)
            return np.asarray(baseline * np.exp(composites))

    def age_at_hazard(self, hazard: Floats | float, composites: Floats, ages: Floats) -> Floats:
        """The first age from `ages` on with this hazard, if readings stay; infinite if none."""
        if self.shape <= 1:
            return np.where(self.hazard(ages, composites) >= hazard, ages, np.inf)
        with np.errstate(over="ignore"):
            power = (np.log(hazard * self.scale / self.shape) - composites) / (self.shape - 1)
            return np.asarray(np.maximum(ages, self.scale * np.exp(power)))
