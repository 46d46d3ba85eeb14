"""Brent's search for a minimum, on plain floats.

SciPy's own spends several times longer on each step than the likelihood does.
"""

import math
from collections.abc import Callable

_GOLDEN = (3 - math.sqrt(5)) / 2
_MOST_STEPS = 200


def lowest(
    function: Callable[[float], float], start: float, end: float, tolerance: float
) -> tuple[float, float]:
    """Where a function with one valley between `start` and `end` is lowest, and its value there."""
    best = second = third = start + _GOLDEN * (end - start)
    at_best = at_second = at_third = function(best)
    step = earlier_step = 0.0
    for _ in range(_MOST_STEPS):
        if best - start <= 2 * tolerance >= end - best:
            break
        longer_side = (end if end - best > best - start else start) - best

        # Go to the foot of the parabola through the three best points, if that closes in.
        near, far = (best - second) * (at_best - at_third), (best - third) * (at_best - at_second)
        foot = ((best - second) * near - (best - third) * far) / (2 * (far - near) or math.nan)
        if abs(foot) < abs(earlier_step) / 2 and start < best + foot < end:
            earlier_step, step = step, foot
            if abs(step) < tolerance:
                step = math.copysign(tolerance, longer_side)
        else:
            earlier_step, step = longer_side, _GOLDEN * longer_side

        tried = best + step
        value = function(tried)
        if value < at_best:
            start, end = (best, end) if step > 0 else (start, best)
            third, second, best = second, best, tried
            at_third, at_second, at_best = at_second, at_best, value
            continue
        start, end = (start, tried) if step > 0 else (tried, end)
        if value <= at_second or second == best:
            third, second, at_third, at_second = second, tried, at_second, value
        elif value <= at_third or third in (best, second):
            third, at_third = tried, value
    return best, at_best
