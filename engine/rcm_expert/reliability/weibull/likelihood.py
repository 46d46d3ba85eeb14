"""Maximum likelihood and likelihood-ratio bounds, by profiling.

The cumulative hazard is written H(t) = exp(level) · (t/T)^shape, where T is the oldest age that
an item is known to have reached. Nothing then depends on the unit, and no power overflows. For
one shape the best level has a closed form (with interval data, it is the root of a falling
function), so every search is in one dimension.
"""

import math
from statistics import NormalDist

import numpy as np
from scipy.optimize import brentq

from rcm_expert.reliability.weibull.distribution import Floats, Weibull, exp_or_infinity
from rcm_expert.reliability.weibull.sample import NoFitError, Sample
from rcm_expert.reliability.weibull.search import lowest

_LOG_SHAPES = (math.log(0.01), math.log(10_000))  # the range searched
_FLAT = 1e-6  # a likelihood that falls less than this has no peak
_NO_FALL = 1e-18
_LAST_STEP = 1e-6
_SAFE_POWER = 300.0
_NO_PEAK = "These lives do not settle a shape: no one shape fits them best."


class _AtShape:
    """The log-likelihood for one shape: constant + failures·level - exp(level)·exposure.

    It is highest, at `peak`, when the level is `level`.
    """

    def __init__(self, constant: float, failures: float, exposure: float) -> None:
        self.failures = failures
        self.level = math.log(failures / exposure)
        self.peak = constant + failures * (self.level - 1)

    def level_where(self, floor: float, direction: int) -> float:
        """The level, above or below the best, at which the log-likelihood has fallen to `floor`.

        At a distance d it has fallen by failures·(exp(d) - 1 - d); Newton's method solves that.
        """
        fall = (self.peak - floor) / self.failures
        if fall < _NO_FALL:
            return self.level
        distance = step = direction * math.sqrt(2 * fall)
        while abs(step) > _LAST_STEP:
            slope = math.expm1(distance)
            step = (slope - distance - fall) / slope
            distance -= step
        return self.level + distance


class _AtShapeWithIntervals:
    """As `_AtShape`, plus ln(1 - exp(-z)) for each failure in an interval.

    z = exp(level)·width is the hazard gathered in that interval.
    """

    def __init__(
        self, constant: float, exact: float, exposure: float, counts: Floats, log_widths: Floats
    ) -> None:
        self._constant, self._exact, self._exposure = constant, exact, exposure
        self._counts, self._log_widths = counts, log_widths
        highest = math.log((exact + counts.sum()) / exposure) + 1
        least = min(highest - _SAFE_POWER, -float(log_widths.max()))
        self.level = float(brentq(self._slope, least, highest, maxiter=500))
        self.peak = self._at(self.level)

    def level_where(self, floor: float, direction: int) -> float:
        if self.peak <= floor:
            return self.level
        step = float(direction)
        while self._at(self.level + step) > floor:
            step *= 2
        return float(brentq(lambda level: self._at(level) - floor, self.level, self.level + step))

    def _at(self, level: float) -> float:
        log_z = level + self._log_widths
        too_small = np.minimum(log_z + _SAFE_POWER, 0)  # there, ln(1 - exp(-z)) is ln(z)
        failing = float(self._counts @ (np.log(-np.expm1(-_safe_exp(log_z))) + too_small))
        return self._constant + self._exact * level - self._gathered(level) + failing

    def _slope(self, level: float) -> float:
        z = _safe_exp(level + self._log_widths)
        failing = float(self._counts @ (z * np.exp(-z) / -np.expm1(-z)))
        return self._exact - self._gathered(level) + failing

    def _gathered(self, level: float) -> float:
        return math.exp(min(level, _SAFE_POWER)) * self._exposure


class Likelihood:
    """The likelihood of a sample. `best` is its peak; the bounds are two-sided at `confidence`."""

    def __init__(self, sample: Sample, confidence: float) -> None:
        watched = sample.survived > sample.entry
        ages, weights = sample.survived[watched], sample.count[watched]
        if not ages.size:
            raise NoFitError("No item is known to have worked up to any age.")
        self._oldest = float(ages.max())
        late = watched & (sample.entry > 0)  # the hazard before their entry is taken off again
        self._log_ages = np.log(np.concatenate([ages, sample.entry[late]]) / self._oldest)
        self._weights = np.concatenate([weights, -sample.count[late]])
        between = sample.in_interval
        exact = sample.count * (sample.failed & ~between)
        log_ends = np.log(sample.age / self._oldest)
        self._exact, self._exact_log_ages = float(exact.sum()), float(exact.dot(log_ends))
        self._interval_counts, self._interval_ends = sample.count[between], log_ends[between]
        with np.errstate(divide="ignore"):  # an interval may start at age zero
            self._interval_spans = np.log(sample.survived[between] / sample.age[between])

        self._log_shape = lowest(lambda s: -self._at(s).peak, *_LOG_SHAPES, tolerance=1e-7)[0]
        top = self._at(self._log_shape)
        ends = [self._at(end).peak for end in _LOG_SHAPES]
        if max(ends) > top.peak - _FLAT:
            raise NoFitError(_NO_PEAK)
        shape = math.exp(self._log_shape)
        self.best = Weibull(shape, self._oldest * exp_or_infinity(-top.level / shape))
        if not 0 < self.best.scale < math.inf:
            raise NoFitError(_NO_PEAK)
        self._peak = top.peak
        self._floor = top.peak - NormalDist().inv_cdf((1 + confidence) / 2) ** 2 / 2
        self._log_shapes = tuple(map(self._log_shape_bound, _LOG_SHAPES, ends))

    @property
    def shape_bounds(self) -> tuple[float, float]:
        """A side that the lives do not bound is 0 or infinity."""
        lower, upper = self._log_shapes
        return (
            0.0 if lower == _LOG_SHAPES[0] else math.exp(lower),
            math.inf if upper == _LOG_SHAPES[1] else math.exp(upper),
        )

    def lower_age(self, share: float) -> float:
        """The lower bound of the age by which this share has failed."""
        return self._age_bound(share, -1)

    def upper_age(self, share: float) -> float:
        return self._age_bound(share, 1)

    def _age_bound(self, share: float, side: int) -> float:
        """The furthest that this age goes along the edge of the region of likely parameters."""
        height = math.log(-math.log1p(-share))

        def inward(log_shape: float) -> float:
            level = self._at(log_shape).level_where(self._floor, -side)
            return -side * (height - level) / math.exp(log_shape)

        lower, upper = self._log_shapes
        furthest = lowest(inward, lower, upper, tolerance=(upper - lower) * 5e-4)[1]
        return self._oldest * exp_or_infinity(-side * furthest)

    def _log_shape_bound(self, end: float, peak_at_end: float) -> float:
        if peak_at_end >= self._floor:
            return end
        reach = math.sqrt(self._peak - self._floor)

        def beyond(log_shape: float) -> float:  # nearly a straight line, so the root comes quickly
            return math.sqrt(max(self._peak - self._at(log_shape).peak, 0)) - reach

        return float(brentq(beyond, self._log_shape, end, xtol=1e-7))

    def _at(self, log_shape: float) -> _AtShape | _AtShapeWithIntervals:
        shape = math.exp(log_shape)
        exposure = float(self._weights.dot(np.exp(self._log_ages * shape)))
        if exposure <= 0:  # entries so near their ages that rounding leaves nothing between them
            raise NoFitError(_NO_PEAK)
        constant = self._exact * log_shape + shape * self._exact_log_ages
        if not self._interval_counts.size:
            return _AtShape(constant, self._exact, exposure)
        widths = shape * self._interval_ends + np.log(-np.expm1(shape * self._interval_spans))
        return _AtShapeWithIntervals(constant, self._exact, exposure, self._interval_counts, widths)


def _safe_exp(powers: Floats) -> Floats:
    return np.exp(np.clip(powers, -_SAFE_POWER, _SAFE_POWER))
