"""The renewal function M(T): the failures expected by T when each failed item is replaced."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

_SEARCHED_LIVES = 6  # M(T) − T/mean is at its lowest within the first few lives, and then settles


def best_weibull_block(shape: float, cost_ratio: float) -> tuple[float, float]:
    """The T that minimises (cost_ratio + M(T)) / T, in scales, and M there.

    A scan finds the deepest of the troughs, and a bounded search finds its floor.
    """
    from scipy.optimize import minimize_scalar

    def failures(interval: float) -> float:
        return float(weibull_renewals(shape, interval, 300)[-1])

    def log_cost(logarithm: float) -> float:
        return math.log(cost_ratio + failures(math.exp(logarithm))) - logarithm

    if not cost_ratio:
        raise FloatingPointError("The ratio of the costs is too small to hold.")
    mean, cells = math.gamma(1 + 1 / shape), 1800
    cell = _SEARCHED_LIVES * mean / cells
    best = _cheapest(cost_ratio, weibull_renewals(shape, _SEARCHED_LIVES * mean, cells))
    low = (best - 1) * cell or cost_ratio * cell  # shorter, and the blocks alone cost too much
    bounds = math.log(low), math.log((best + 1) * cell)
    found = minimize_scalar(log_cost, bounds=bounds, method="bounded", options={"xatol": 1e-8})
    return math.exp(found.x), failures(math.exp(found.x))


def best_periodic_block(chances: Sequence[float], cost_ratio: float) -> tuple[int, float]:
    """The same in whole periods, from the chance that a new item fails in each."""
    first = np.asarray(chances, dtype=float)
    failures = np.zeros(_SEARCHED_LIVES * len(first) + 1)
    failures[0] = 1  # the items put in at the start
    for period in range(1, len(failures)):
        earlier = failures[max(0, period - len(first)) : period][::-1]
        failures[period] = first[: len(earlier)] @ earlier
    renewals = np.cumsum(failures[1:])
    best = _cheapest(cost_ratio, renewals)
    return best, float(renewals[best - 1])


def _cheapest(cost_ratio: float, renewals: NDArray[np.float64]) -> int:
    return int(np.argmin((cost_ratio + renewals) / np.arange(1, len(renewals) + 1))) + 1


def weibull_renewals(shape: float, end: float, cells: int) -> NDArray[np.float64]:
    """M at the end of each cell, from F(t) = ∫R(t − u)dM(u) by the midpoint rule. In scales."""
    ends = np.arange(1, cells + 1) * (end / cells)
    failed = -np.expm1(-(ends**shape))
    surviving = np.exp(-((ends - end / cells / 2) ** shape))
    added = np.zeros(cells)
    for cell in range(cells):
        added[cell] = (failed[cell] - surviving[cell:0:-1] @ added[:cell]) / surviving[0]
    return np.cumsum(added)
