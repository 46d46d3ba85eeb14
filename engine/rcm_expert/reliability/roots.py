"""Solving for a positive quantity whose size is not known even roughly."""

import math
from collections.abc import Callable


def where_reaches(
    rising: Callable[[float], float], target: float, low: float, high: float
) -> float:
    """Where a rising function reaches `target`, given that it does so between `low` and `high`.

    The search is on a logarithmic scale, so tiny and huge answers are equally precise.
    """
    from scipy.optimize import brentq

    def excess(logarithm: float) -> float:
        return rising(math.exp(logarithm)) / target - 1

    try:
        return math.exp(brentq(excess, math.log(low), math.log(high), xtol=1e-13, maxiter=500))
    except ValueError:
        raise FloatingPointError("Rounding has swamped the function.") from None
