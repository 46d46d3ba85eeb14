"""How well a Weibull distribution fits, allowing for suspensions, late entry and intervals."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy.special import chdtrc

from rcm_expert.reliability.weibull.distribution import Floats, Weibull, weibull_height
from rcm_expert.reliability.weibull.ranks import Points
from rcm_expert.reliability.weibull.sample import Sample

_FEWEST_BANDS = 3  # two parameters can match two bands exactly
_TINY = 1e-300


@dataclass(frozen=True, slots=True)
class Band:
    """The failures seen between two ages, and those that the fit expects of the items there."""

    start: float
    end: float
    observed: float
    expected: float
    rate: float  # the failure rate that the observed failures show


def r_squared(points: Points) -> float | None:
    """How straight the probability plot is: 1 for a line. Two ages would prove nothing."""
    if len(np.unique(points.ages)) < _FEWEST_BANDS or np.ptp(points.shares) == 0:
        return None
    return float(np.corrcoef(np.log(points.ages), weibull_height(points.shares))[0, 1] ** 2)


def age_bands(sample: Sample, fitted: Weibull, number: int) -> list[Band]:
    """Up to `number` bands of age with about as many failures in each; none if too few to test."""
    order = np.argsort(sample.age[sample.failed])
    ages, so_far = sample.age[sample.failed][order], np.cumsum(sample.count[sample.failed][order])
    cuts = ages[np.searchsorted(so_far, so_far[-1] * np.arange(1, number) / number)]
    edges = np.unique([sample.entry.min(), *cuts[cuts < ages[-1]], sample.age.max()])
    if len(edges) <= _FEWEST_BANDS:
        return []
    return [_band(sample, fitted, float(start), float(end)) for start, end in pairwise(edges)]


def p_value(bands: list[Band]) -> float | None:
    """The chance of so large a Σ(observed - expected)²/expected if the lives were Weibull.

    Its degrees of freedom lie between bands - 2 and bands - 1. The larger is taken, which errs
    on the side of the fit.
    """
    if not bands:
        return None
    statistic = sum((b.observed - b.expected) ** 2 / max(b.expected, _TINY) for b in bands)
    return float(chdtrc(len(bands) - 1, statistic))


def _band(sample: Sample, fitted: Weibull, start: float, end: float) -> Band:
    """An item is expected to fail as often as the hazard that it gathers while it is watched."""

    def gathered(ages: Floats) -> Floats:
        return fitted.cumulative_hazard(np.clip(ages, start, end))

    between = sample.in_interval
    exact = sample.failed & ~between & (start < sample.age) & (sample.age <= end)
    observed = sample.count[exact].sum()
    expected = sample.count @ (gathered(sample.survived) - gathered(sample.entry))

    # A failure in an interval counts by the chance that it fell in this band.
    working, found, count = sample.survived[between], sample.age[between], sample.count[between]
    before = fitted.cumulative_hazard(working)
    whole = fitted.cumulative_hazard(found) - before
    low, high = (np.clip(gathered(ages) - before, 0, whole) for ages in (working, found))
    weights = count / np.maximum(-np.expm1(-whole), _TINY)
    inside = np.exp(-low) * -np.expm1(low - high)
    observed += weights @ inside
    expected += weights @ (inside - np.exp(-whole) * (high - low))

    mean_hazard = np.ptp(gathered(np.array([start, end]))) / (end - start)
    rate = observed * mean_hazard / max(expected, _TINY)
    return Band(start, end, float(observed), float(expected), float(rate))
