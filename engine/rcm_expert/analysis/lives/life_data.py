"""A Weibull fit of lives, with its bounds, its failure pattern and what to beware of."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Any, Literal, get_args

import numpy as np
from pydantic import BaseModel, Field, field_validator

from rcm_expert.analysis.lives.life_sample import sample_of
from rcm_expert.basics.faults import Fault, InputError, counted, refuse
from rcm_expert.basics.fields import STRICT, Amount, Count, Positive, Probability
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.basics.values import format_number
from rcm_expert.reliability.weibull import goodness, ranks
from rcm_expert.reliability.weibull.distribution import Weibull
from rcm_expert.reliability.weibull.likelihood import Likelihood
from rcm_expert.reliability.weibull.sample import NoFitError, Sample
from rcm_expert.study.model import Life

Method = Literal["mle", "rrx", "rry"]
Trend = Literal["bathtub", "falling", "level", "rising"]

B10 = 0.1
_MORE_LIVES = "Give exact ages if they were rounded, or add more lives."
_AT_SCALE = 1 - 1 / math.e  # the share that has failed by the scale, whatever the shape


class Pattern(BaseModel):
    model_config = STRICT

    name: str
    trend: Trend
    shape_from: Amount = 0
    meaning: str


class Judging(BaseModel):
    """knowledge_base/life-data.yaml, which explains each key."""

    model_config = STRICT

    confidence: Annotated[Probability, Field(ge=0.5, lt=1)]
    few_failures: Count
    far_past: Positive
    failures_per_band: Count
    most_bands: Count
    poor_fit: Probability
    bathtub_ratio: Positive
    patterns: dict[str, Pattern]

    @field_validator("patterns")
    @classmethod
    def _cover_every_fit(cls, patterns: dict[str, Pattern]) -> dict[str, Pattern]:
        covered = {pattern.trend for pattern in patterns.values() if not pattern.shape_from}
        if missing := sorted(set(get_args(Trend)) - covered):
            raise ValueError(f"The trend '{missing[0]}' needs a pattern with no shape_from.")
        return patterns


@dataclass(frozen=True)
class Fit:
    """Ages are in `unit`, which is empty if the lives named none.

    Bounds come from the likelihood whatever the method. An unbounded side is 0 or infinity.
    """

    weibull: Weibull
    method: Method
    unit: str
    sample: Sample
    likelihood: Likelihood
    judging: Judging

    @property
    def shape(self) -> float:
        return self.weibull.shape

    @property
    def scale(self) -> float:
        return self.weibull.scale

    @property
    def failures(self) -> int:
        return self.sample.failures

    @property
    def suspensions(self) -> int:
        return self.sample.suspensions

    @property
    def shape_bounds(self) -> tuple[float, float]:
        return self.likelihood.shape_bounds

    @cached_property
    def scale_bounds(self) -> tuple[float, float]:
        return self.age_bounds(_AT_SCALE)

    @property
    def wears_out(self) -> bool:
        return self.shape_bounds[0] > 1

    def age_bounds(self, share: float) -> tuple[float, float]:
        """The bounds of the age by which this share has failed."""
        return self.likelihood.lower_age(share), self.likelihood.upper_age(share)

    def safe_life_lower(self, acceptable: float) -> float:
        """The lower bound of the age by which the `acceptable` share has failed."""
        if not 0 < acceptable < 1:
            problem = f"The acceptable share, {acceptable:g}, must be above 0 and below 1."
            raise InputError(Fault("", problem))
        return self.likelihood.lower_age(acceptable)

    @cached_property
    def points(self) -> ranks.Points:
        return ranks.plotting_positions(self.sample, self.weibull)

    @cached_property
    def bands(self) -> list[goodness.Band]:
        """They test the Weibull form itself, so they use its best fit whatever the method."""
        number = min(self.failures // self.judging.failures_per_band, self.judging.most_bands)
        return goodness.age_bands(self.sample, self.likelihood.best, number)

    @property
    def r_squared(self) -> float | None:
        return goodness.r_squared(self.points)

    @property
    def p_value(self) -> float | None:
        return goodness.p_value(self.bands)

    @property
    def fits_poorly(self) -> bool:
        return self.p_value is not None and self.p_value < self.judging.poor_fit

    @property
    def pattern(self) -> tuple[str, Pattern]:
        """The nearest of the six failure patterns that the lives support, after its letter."""
        trend, patterns = self._trend(), self.judging.patterns.items()
        reached = [(k, p) for k, p in patterns if p.trend == trend and p.shape_from <= self.shape]
        return max(reached, key=lambda pair: pair[1].shape_from)

    @cached_property
    def warnings(self) -> list[str]:
        return list(self._warnings())

    def age_text(self, age: float) -> str:
        return f"{format_number(age)} {self.unit}".strip() if math.isfinite(age) else "no limit"

    def to_json(self) -> dict[str, Any]:
        letter, pattern = self.pattern
        return {
            "method": self.method,
            "unit": self.unit or None,
            "shape": self.shape,
            "scale": _finite(self.scale),
            "mean": _finite(self.weibull.mean),
            "sd": _finite(self.weibull.sd),
            "median": _finite(self.weibull.quantile(0.5)),
            "b10": _finite(self.weibull.quantile(B10)),
            "failures": self.failures,
            "suspensions": self.suspensions,
            "wears_out": self.wears_out,
            "confidence": self.judging.confidence,
            "shape_bounds": list(map(_finite, self.shape_bounds)),
            "scale_bounds": list(map(_finite, self.scale_bounds)),
            "b10_bounds": list(map(_finite, self.age_bounds(B10))),
            "r_squared": self.r_squared,
            "p_value": self.p_value,
            "pattern": {"letter": letter, "name": pattern.name, "meaning": pattern.meaning},
            "warnings": self.warnings,
        }

    def _trend(self) -> Trend:
        if self.fits_poorly:
            first, *middle, last = (band.rate for band in self.bands)
            if min(first, last) > self.judging.bathtub_ratio * min(middle):
                return "bathtub"
        if self.wears_out:
            return "rising"
        return "falling" if self.shape_bounds[1] < 1 else "level"

    def _warnings(self) -> Iterator[str]:
        if self.failures < self.judging.few_failures:
            yield (
                f"There are only {counted(self.failures, 'failure')}. With so few the fit is "
                "rough, and the shape tends to come out too high: go by the bounds."
            )
        oldest = float(self.sample.age.max())
        if max(self.weibull.quantile(0.5), self.weibull.mean) > self.judging.far_past * oldest:
            yield (
                f"The fitted lives reach far past the oldest age seen, {self.age_text(oldest)}. "
                "The scale, mean and median are an extrapolation: do not plan on them."
            )
        if self.fits_poorly:
            yield (
                "One Weibull distribution fits these lives poorly. They may mix failure modes or "
                "kinds of item: part them, and fit each on its own."
            )
        lower, upper = self.shape_bounds
        if not lower <= self.shape <= upper:
            yield (
                "Rank regression gives a shape outside the likelihood's bounds. "
                "Maximum likelihood makes fuller use of these lives."
            )


def fit_lives(
    lives: Sequence[Life],
    usage: Mapping[str, float] | None,
    knowledge: Knowledge,
    *,
    unit: str = "hours",
    method: Method = "mle",
) -> Fit:
    """The fit in `unit`, or an `InputError` that says why there is none.

    A potential failure counts as a failure. `usage` gives each usage unit's amount in a year.
    """
    judging = knowledge.load("knowledge_base/life-data.yaml", Judging)
    sample = sample_of(lives, usage, unit)
    where = lives[0].where.rpartition(", ")[0] if lives else ""
    refuse(_too_little(sample, unit, where))
    try:
        likelihood = Likelihood(sample, judging.confidence)
    except NoFitError as error:
        raise InputError(Fault(where, str(error), _MORE_LIVES)) from None
    try:
        weibull = likelihood.best if method == "mle" else ranks.rank_regression(sample, method)
    except NoFitError as error:
        raise InputError(Fault(where, str(error), "Use --method mle.")) from None
    return Fit(weibull, method, unit, sample, likelihood, judging)


def _too_little(sample: Sample, unit: str, where: str) -> Iterator[Fault]:
    """A shape shows in how failures spread over age, so it takes failures at two ages or more."""
    failures = sample.failures
    if failures < 2:
        seen = "is only one failure" if failures else "are no failures"
        problem = f"There {seen}, and a Weibull fit needs at least two at different ages."
        exposure = f"{sample.exposure:.10g}"
        mend = (
            f"If the failure rate is constant, `rcm calc failure-rate failures={failures} "
            f"exposure={exposure}` gives its bounds{f' (the exposure is in {unit})' * bool(unit)}."
        )
        yield Fault(where, problem, mend if sample.exposure else _MORE_LIVES)
    elif not (np.ptp(sample.age[sample.failed]) or np.ptp(sample.survived[sample.failed])):
        problem = f"All {failures:,} failures are at the same age, so they show no shape."
        yield Fault(where, problem, _MORE_LIVES)


def _finite(number: float) -> float | None:
    return number if math.isfinite(number) else None
