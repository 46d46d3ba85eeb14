"""How much of the time a group of hidden protective devices is failed.

Time is counted in mean lives of one device, so nothing here depends on a unit.
"""

import math
from dataclasses import dataclass
from functools import cache
from typing import Any

from rcm_expert.reliability.roots import where_reaches

_ALL_FAILED = 50.0  # mean lives after which no device is left, to the last digit


@dataclass(frozen=True, slots=True)
class Vote:
    """`needed` out of `devices` must work. `common_cause` of the failures take them all."""

    devices: int
    needed: int
    common_cause: float

    @property
    def failures_to_lose(self) -> int:
        return self.devices - self.needed + 1

    def unavailability(self, interval: float) -> float:
        """The chance that the vote is lost, averaged over a test interval."""
        if self.devices == 1:
            if interval < 1e-4:  # the closed form would cancel to noise
                return interval / 2 * (1 - interval / 3 * (1 - interval / 4))
            return 1 + math.expm1(-interval) / interval
        if interval > _ALL_FAILED:
            return 1 - (1 - self.unavailability(_ALL_FAILED)) * _ALL_FAILED / interval
        import numpy as np
        from scipy.special import betainc

        points, weights = _quadrature()
        together = -np.expm1(-self.common_cause * interval * points)
        each = -np.expm1(-(1 - self.common_cause) * interval * points)
        separately = betainc(self.failures_to_lose, self.needed, each)
        return float(weights @ (together + (1 - together) * separately))

    def linear_interval(self, unavailability: float) -> float:
        """The usual approximation, which leaves out the common cause."""
        r = self.failures_to_lose
        return math.pow((r + 1) * unavailability / math.comb(self.devices, r), 1 / r)

    def exact_interval(self, unavailability: float) -> float:
        """The interval that gives this unavailability."""
        low, high = unavailability / self.devices, _ALL_FAILED / (1 - unavailability)
        return where_reaches(self.unavailability, unavailability, low, high)


@cache
def _quadrature() -> tuple[Any, Any]:
    """Gauss-Legendre points and weights on 0 to 1, in panels that halve towards 0."""
    import numpy as np

    points, weights = np.polynomial.legendre.leggauss(24)
    edges = np.array([0, *(0.5**power for power in range(12, -1, -1))])
    halves = np.diff(edges)[:, None] / 2
    return (edges[:-1, None] + halves * (points + 1)).ravel(), (halves * weights).ravel()
