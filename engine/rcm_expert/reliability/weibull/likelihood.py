"""Maximum likelihood and likelihood-ratio bounds, by profiling.

The cumulative hazard is written H(t) = exp(level) · (t/T)^shape, where T is the oldest age that
an item is known to have reached. Nothing then depends on the unit, and no power overflows. For
one shape the best level has a closed form (with interval data, it is the root of a falling
function), so every search is in one dimension.
"""

import math
from collections.abc import Callable
from statistics import NormalDist

import numpy as np
from scipy.optimize import brentq, minimize_scalar

from rcm_expert.reliability.weibull.distribution import Floats, Weibull, exp_or_infinity
from rcm_expert.reliability.weibull.sample import NoFitError, Sample

_LOG_SHAPES = (math.log(0.01), math.log(10_000))  # the range searched
_FLAT = 1e-6  # a likelihood that falls less than this has no peak
_SAFE_POWER = 300.0
_NO_PEAK = "These lives do not settle a shape: no one shape fits them best."


class _AtShape:
    """The log-likelihood for one shape, as a function of the level.

    It is constant + exact·level - exp(level)·exposure, and for each failure in an interval,
    ln(1 - exp(-z)), where z = exp(level)·width is the hazard gathered in that interval.
    """

    def __init__(
        self,
        constant: float,
        exact: float,
        exposure: float,
        intervals: tuple[Floats, Floats] | None,
    ) -> None:
        self.constant, self.exact, self.exposure = constant, exact, exposure
        self.intervals = intervals  # their counts, and the logarithms of their widths
        self.level = self._best_level()
        self.peak = self.at(self.level)

    def at(self, level: float) -> float:
        value = self.constant + self.exact * level - math.exp(level) * self.exposure
        if self.intervals:
            counts, log_widths = self.intervals
            log_z = level + log_widths
            too_small = np.minimum(log_z + _SAFE_POWER, 0)  # there, ln(1 - exp(-z)) is ln(z)
            value += float(counts @ (np.log(-np.expm1(-_safe_exp(log_z))) + too_small))
        return value

    def level_where(self, floor: float, direction: int) -> float:
        """The level, above or below the best, at which the log-likelihood has fallen to `floor`."""
        if self.peak <= floor:
            return self.level
        step = float(direction)
        while self.at(self.level + step) > floor:
            step *= 2
        return float(brentq(lambda level: self.at(level) - floor, self.level, self.level + step))

    def _best_level(self) -> float:
        if not self.intervals:
            return math.log(self.exact / self.exposure)
        counts, log_widths = self.intervals

        def slope(level: float) -> float:
            z = _safe_exp(level + log_widths)
            gain = float(counts @ (z * np.exp(-z) / -np.expm1(-z)))
            return self.exact + gain - math.exp(level) * self.exposure

        highest = math.log((self.exact + counts.sum()) / self.exposure) + 1
        lowest = min(highest - _SAFE_POWER, -float(log_widths.max()))
        return float(brentq(slope, lowest, highest, maxiter=500))


class Likelihood:
    """The likelihood of a sample. `best` is its peak; the bounds are two-sided at `confidence`."""

    def __init__(self, sample: Sample, confidence: float) -> None:
        watched = sample.survived > sample.entry
        if not watched.any():
            raise NoFitError("No item is known to have worked up to any age.")
        self._oldest = float(sample.survived[watched].max())
        exact, between = sample.failed & ~sample.in_interval, sample.in_interval
        self._exact = float(sample.count[exact].sum())
        self._exact_log_ages = float(sample.count[exact] @ self._log(sample.age[exact]))
        late = watched & (sample.entry > 0)  # the hazard before their entry is taken off again
        self._log_ages = self._log(np.concatenate([sample.survived[watched], sample.entry[late]]))
        self._weights = np.concatenate([sample.count[watched], -sample.count[late]])
        self._interval_counts = sample.count[between]
        self._interval_ends = self._log(sample.age[between])
        self._interval_spans = self._log(sample.survived[between]) - self._interval_ends

        self._log_shape = _lowest(lambda s: -self._at(s).peak, *_LOG_SHAPES, tolerance=1e-7)[0]
        top = self._at(self._log_shape)
        ends = [self._at(end).peak for end in _LOG_SHAPES]
        if max(ends) > top.peak - _FLAT:
            raise NoFitError(_NO_PEAK)
        shape = math.exp(self._log_shape)
        self.best = Weibull(shape, self._oldest * exp_or_infinity(-top.level / shape))
        if not 0 < self.best.scale < math.inf:
            raise NoFitError(_NO_PEAK)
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
        furthest = _lowest(inward, lower, upper, tolerance=(upper - lower) * 1e-4)[1]
        return self._oldest * exp_or_infinity(-side * furthest)

    def _log_shape_bound(self, end: float, peak_at_end: float) -> float:
        if peak_at_end >= self._floor:
            return end
        near = self._log_shape + math.copysign(0.5, end - self._log_shape)
        inside = self._at(near).peak > self._floor
        bracket = (near, end) if inside else (self._log_shape, near)
        return float(brentq(lambda s: self._at(s).peak - self._floor, *bracket, xtol=1e-7))

    def _at(self, log_shape: float) -> _AtShape:
        shape = math.exp(log_shape)
        exposure = float(self._weights.dot(np.exp(shape * self._log_ages)))
        if exposure <= 0:  # entries so near their ages that rounding leaves nothing between them
            raise NoFitError(_NO_PEAK)
        intervals = None
        if self._interval_counts.size:
            spans = np.log(-np.expm1(shape * self._interval_spans))
            intervals = (self._interval_counts, shape * self._interval_ends + spans)
        constant = self._exact * log_shape + shape * self._exact_log_ages
        return _AtShape(constant, self._exact, exposure, intervals)

    def _log(self, ages: Floats) -> Floats:
        with np.errstate(divide="ignore"):
            return np.log(ages) - math.log(self._oldest)


def _lowest(
    function: Callable[[float], float], start: float, end: float, tolerance: float
) -> tuple[float, float]:
    """Where the function is lowest, and its value there."""
    options = {"xatol": tolerance}
    found = minimize_scalar(function, bounds=(start, end), method="bounded", options=options)
    return float(found.x), float(found.fun)


def _safe_exp(powers: Floats) -> Floats:
    return np.exp(np.clip(powers, -_SAFE_POWER, _SAFE_POWER))
