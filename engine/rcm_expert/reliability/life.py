"""How long items last, how often they fail, and how much of the time they work."""

import math
from typing import Annotated

from rcm_expert.reliability.calculator import Calculation, Input, Result, Step, calculator

_QUANTILES = {"b10": 0.1, "median": 0.5, "b90": 0.9}
_HARDLY_ANY = 0.001  # a share of survivors so small that the life model is in doubt


@calculator(
    example='shape=1.8664 "scale=196.67 days" "age=100 days"',
    source="The Weibull distribution, conditional on survival.",
    results={
        "mean": Result("Mean remaining life", "time"),
        "sd": Result("Its standard deviation", "time"),
        "b10": Result("Further time by which 10% have failed", "time"),
        "median": Result("Further time by which half have failed", "time"),
        "b90": Result("Further time by which 90% have failed", "time"),
    },
)
def remaining_life(
    shape: Annotated[float, Input("Weibull shape", at_least=0.05)],
    scale: Annotated[float, Input("Weibull scale", "time", above=0)],
    age: Annotated[float, Input("Age that the item has reached", "time")],
) -> Calculation:
    """The life left in an item that has reached a given age."""
    log_hazard = shape * (math.log(age) - math.log(scale)) if age else -math.inf
    results = {name: scale * value for name, value in _life_left(shape, log_hazard).items()}
    surviving = math.exp(-math.exp(min(log_hazard, 700)))
    survival = "exp(−(({age} + t) / {scale})^{shape}) / {R}"
    quantile = "{scale} × (({age} / {scale})^{shape} − ln(1 − %g))^(1 / {shape}) − {age}"
    steps = [
        Step("R", "exp(−({age} / {scale})^{shape})", surviving),
        Step("mean", f"∫ {survival} dt from 0 to ∞", results["mean"]),
        Step("sd", f"√(∫ 2t × {survival} dt − ({{mean}})²)", results["sd"]),
        *(Step(name, quantile % share, results[name]) for name, share in _QUANTILES.items()),
    ]
    doubt = (
        f"Fewer than {_HARDLY_ANY:.1%} of items reach this age with this shape and scale. "
        "Check the units, and whether they describe this item."
    )
    assumptions = ["Nothing is known of the item's condition except that it still works."]
    return Calculation(results, steps, assumptions, [doubt] if surviving < _HARDLY_ANY else [])


def _life_left(shape: float, log_hazard: float) -> dict[str, float]:
    """In scales. The further hazard that an item survives is exponential, whatever its age.

    So the moments are sums over that hazard, in logarithms, and nothing is divided by R.
    """
    import numpy as np

    grid, step = np.linspace(-40, 6, 921, retstep=True)
    further = np.append(grid, np.log(-np.log1p(-np.array(list(_QUANTILES.values())))))
    with np.errstate(all="raise", under="ignore"):
        age_at_failure = np.exp(np.logaddexp(log_hazard, further) / shape)
        left = age_at_failure * -np.expm1(-np.logaddexp(0, further - log_hazard) / shape)
        lives, quantiles = left[: len(grid)], left[len(grid) :]
        weights = np.exp(grid - np.exp(grid)) * step
        mean = float(weights @ lives)
        sd = mean * math.sqrt(weights @ (lives / mean - 1) ** 2) if mean else 0.0
    return {"mean": mean, "sd": sd, **dict(zip(_QUANTILES, quantiles.tolist(), strict=True))}


@calculator(
    example='failures=4 "exposure=60 years"',
    source="Chi-squared bounds on a Poisson rate.",
    results={
        "rate": Result("Failure rate", "rate"),
        "lower": Result("Its lower bound", "rate"),
        "upper": Result("Its upper bound", "rate"),
        "mtbf": Result("Mean time between failures", "time"),
    },
)
def failure_rate(
    failures: Annotated[int, Input("Failures seen", "count")],
    exposure: Annotated[float, Input("Time in service, added over all items", "time", above=0)],
    confidence: Annotated[
        float, Input("Confidence of the two-sided bounds", "probability", above=0, below=1)
    ] = 0.9,
) -> Calculation:
    """A failure rate with its bounds, from a count of failures."""
    from scipy.special import gammainccinv, gammaincinv

    tail = (1 - confidence) / 2
    results = {
        "rate": failures / exposure,
        "lower": float(gammaincinv(float(failures), tail)) / exposure if failures else 0.0,
        "upper": float(gammainccinv(failures + 1.0, tail)) / exposure,
    }
    formulae = {
        "rate": "{failures} / {exposure}",
        "lower": "χ²((1 − {confidence}) / 2; 2 × {failures}) / (2 × {exposure})",
        "upper": "χ²((1 + {confidence}) / 2; 2 × {failures} + 2) / (2 × {exposure})",
        "mtbf": "{exposure} / {failures}",
    }
    reason = None
    if failures:
        results["mtbf"] = exposure / failures
    else:
        reason = "With no failures there is no mean time between them. Plan on the upper bound."
    steps = [Step(name, formulae[name], value) for name, value in results.items()]
    assumptions = ["The rate is constant, and the records end at a date, not at a failure."]
    return Calculation(results, steps, assumptions, reason=reason)


@calculator(
    example='"mtbf=950 h" "mttr=30 h" "mttm=20 h"',
    source="The definition of steady-state availability.",
    results={"availability": Result("Share of time fit for use", "probability")},
)
def availability(
    mtbf: Annotated[float, Input("Mean running time between failures", "time", above=0)],
    mttr: Annotated[float, Input("Mean time to repair", "time")],
    mttm: Annotated[float, Input("Mean time down for maintenance, per failure", "time")] = 0,
) -> Calculation:
    """The share of time that an item is fit for use."""
    share = 1 / (1 + mttr / mtbf + mttm / mtbf)
    steps = [Step("availability", "{mtbf} / ({mtbf} + {mttr} + {mttm})", share)]
    return Calculation({"availability": share}, steps, ["This is a mean over many failures."])
