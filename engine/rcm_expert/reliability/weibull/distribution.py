"""The two-parameter Weibull distribution: R(t) = exp(-(t/scale)^shape)."""

import math
import sys
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

_LOG_LARGEST = math.log(sys.float_info.max)


def exp_or_infinity(power: float) -> float:
    return math.exp(power) if power < _LOG_LARGEST else math.inf


def weibull_height(share: Floats) -> Floats:
    """ln(-ln(1 - F)): against ln(age), it makes a Weibull distribution a straight line."""
    return np.log(-np.log1p(-share))


@dataclass(frozen=True, slots=True)
class Weibull:
    shape: float
    scale: float

    @property
    def mean(self) -> float:
        """scale · Γ(1 + 1/shape)"""
        return self.scale * exp_or_infinity(math.lgamma(1 + 1 / self.shape))

    @property
    def sd(self) -> float:
        """mean · √(Γ(1 + 2/shape)/Γ(1 + 1/shape)² - 1)"""
        log_ratio = math.lgamma(1 + 2 / self.shape) - 2 * math.lgamma(1 + 1 / self.shape)
        return self.mean * math.sqrt(max(exp_or_infinity(log_ratio) - 1, 0))

    def quantile(self, share: float) -> float:
        """The age by which this share has failed."""
        return self.scale * exp_or_infinity(math.log(-math.log1p(-share)) / self.shape)

    def cumulative_hazard(self, ages: Floats) -> Floats:
        with np.errstate(over="ignore"):
            return (ages / self.scale) ** self.shape

    def hazard(self, ages: Floats) -> Floats:
        return self.shape * self.cumulative_hazard(ages) / ages
