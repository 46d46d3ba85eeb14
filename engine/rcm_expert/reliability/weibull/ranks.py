"""The share failed by each age, read from the lives alone, and the line through those points."""

from typing import Literal, NamedTuple

import numpy as np

from rcm_expert.reliability.weibull.distribution import (
    Floats,
    Weibull,
    exp_or_infinity,
    weibull_height,
)
from rcm_expert.reliability.weibull.sample import NoFitError, Sample

_MOST_RANKED = 1_000_000  # failures: each takes a place in memory
_MOST_ROUNDS = 500
_SETTLED = 1e-9
_TINY = 1e-15


class Points(NamedTuple):
    ages: Floats
    shares: Floats


def median_ranks(sample: Sample) -> Points:
    """Johnson's adjusted rank of each failure, as Bernard's position (rank - 0.3)/(n + 0.4)."""
    order = np.lexsort((~sample.failed, sample.age))  # at one age, failures come first
    count, failed = sample.count[order], sample.failed[order]
    total = count.sum()
    left = (total - np.cumsum(count) + count)[failed]
    tied = count[failed].astype(int)
    place_in_tie = np.arange(tied.sum()) - np.repeat(np.cumsum(tied) - tied, tied)
    reverse_ranks = np.repeat(left, tied) - place_in_tie
    ranks = (total + 1) * -np.expm1(np.cumsum(np.log1p(-1 / (reverse_ranks + 1))))
    return Points(np.repeat(sample.age[order][failed], tied), (ranks - 0.3) / (total + 0.4))


def rank_regression(sample: Sample, method: Literal["rrx", "rry"]) -> Weibull:
    """Least squares on the probability plot, of the errors in age (x) or in share failed (y)."""
    if not sample.can_be_ranked:
        raise NoFitError("Rank regression cannot allow for late entry or interval data.")
    if sample.failures > _MOST_RANKED:
        raise NoFitError(f"Rank regression takes at most {_MOST_RANKED:,} failures.")
    ages, shares = median_ranks(sample)
    x, y = np.log(ages), weibull_height(shares)
    (xx, xy), (_, yy) = np.cov(x, y)
    shape = float(yy / xy if method == "rrx" else xy / xx)
    return Weibull(shape, exp_or_infinity(float(x.mean() - y.mean() / shape)))


def plotting_positions(sample: Sample, fitted: Weibull) -> Points:
    """Median ranks where the lives can be ranked, and else the product-limit estimate.

    Lives say nothing of the ages before the earliest entry, so `fitted` speaks for those.
    """
    if sample.can_be_ranked and sample.failures <= _MOST_RANKED:
        return median_ranks(sample)
    ages, surviving = _product_limit(sample)
    reaching_entry = np.exp(-fitted.cumulative_hazard(sample.entry.min(keepdims=True)))
    return Points(ages, np.clip(1 - reaching_entry * surviving, _TINY, 1 - _TINY))


def _product_limit(sample: Sample) -> tuple[Floats, Floats]:
    """The share surviving each age of failure, with one added to the number at risk (Herd).

    A failure in an interval is shared among the ages in it until the shares settle (Turnbull).
    """
    failed, count = sample.failed, sample.count
    ages = np.unique(sample.age[failed])

    def up_to_each_age(places: np.ndarray, amounts: Floats) -> Floats:
        return np.cumsum(np.bincount(places, amounts, len(ages) + 1), dtype=float)[:-1]

    def after(values: Floats) -> np.ndarray:
        return np.searchsorted(ages, values, side="right")

    end = after(sample.age[failed])
    start = np.minimum(after(sample.survived[failed]), end - 1)
    watched = up_to_each_age(after(sample.entry), count)
    watched -= up_to_each_age(after(sample.age[~failed]), count[~failed])
    surviving = np.linspace(1, 0.5, len(ages) + 1)
    for _ in range(_MOST_ROUNDS):
        weights = count[failed] / np.maximum(surviving[start] - surviving[end], _TINY)
        claims = up_to_each_age(start, weights) - up_to_each_age(end, weights)
        deaths = claims * -np.diff(surviving)
        at_risk = np.maximum(watched - np.cumsum(deaths), 0) + deaths
        before, surviving = surviving, np.cumprod(np.append(1, 1 - deaths / (at_risk + 1)))
        if np.abs(surviving - before).max() < _SETTLED:
            break
    return ages, surviving[1:]
