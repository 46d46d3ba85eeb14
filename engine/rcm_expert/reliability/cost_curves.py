"""What a replacement policy costs per unit of time, at each time that could be chosen."""

from typing import NamedTuple

import numpy as np
from scipy.special import gammainc

from rcm_expert.reliability.calculation import Calculation
from rcm_expert.reliability.renewal import weibull_renewals
from rcm_expert.reliability.weibull.distribution import Floats, Weibull

_STEPS = 300


class CostCurve(NamedTuple):
    times: Floats
    rates: Floats
    run_to_failure: float
    cheapest: tuple[float, float] | None  # its time and rate, if planned replacement pays


def cost_curve(replacement: Calculation, life: Weibull) -> CostCurve:
    """Around the answer of an age or a block replacement.

    By age it is (Cp·R(t) + Cf·(1 - R(t)))/∫R, and in blocks (Cp + Cf·M(t))/t.
    """
    in_blocks = "interval" in replacement.results
    best = replacement["interval" if in_blocks else "age"]
    preventive, failure = (replacement.inputs[key] for key in ("preventive_cost", "failure_cost"))
    last = max(min(life.quantile(0.99), 6 * (best or np.inf)), 1.3 * (best or 0))
    times = np.linspace(last / _STEPS, last, _STEPS)
    if in_blocks:
        failures = weibull_renewals(life.shape, last / life.scale, _STEPS)
        rates = (preventive + failure * failures) / times
    else:
        gathered = life.cumulative_hazard(times)
        service = life.mean * gammainc(1 / life.shape, gathered)
        service = np.where(gathered < 1e-12, times, service)  # none has failed by then
        rates = (failure + (preventive - failure) * np.exp(-gathered)) / service
    cheapest = (best, replacement["cost_rate"]) if best else None
    return CostCurve(times, rates, replacement["run_to_failure_rate"], cheapest)
