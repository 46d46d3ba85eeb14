"""When to replace an item that wears out."""

import math
from collections.abc import Sequence
from typing import Annotated

from rcm_expert.basics.faults import Fault, InputError
from rcm_expert.reliability.calculator import Calculation, Input, Result, Step, calculator
from rcm_expert.reliability.roots import where_reaches

_SHAPE = Input("Weibull shape", above=0)
_SCALE = Input("Weibull scale", "time", above=0)
_PREVENTIVE = Input("Cost of a planned replacement", "money", above=0)
_FAILURE = Input("Cost of a failure, with the replacement", "money", above=0)
_RATES = {
    "cost_rate": Result("Cost per unit of time of the best policy", "cost_rate"),
    "run_to_failure_rate": Result("Cost per unit of time of running to failure", "cost_rate"),
}
_ASSUMPTIONS = (
    "A replacement makes the item as good as new, and takes no time to speak of.",
    "Only money is at stake. If people or the environment can be harmed, use safe-life.",
)
_NO_WEAR = "The shape is 1 or less: the item does not wear out, so a new one is no safer."
_NO_CHEAPER = "A planned replacement costs as much as a failure, or more, so it cannot pay."
_NO_SAVING = "Planned replacement saves nothing against running to failure."
_NONE_LEFT = 50.0  # the cumulative hazard that no item survives, to the last digit
_AGE_PRECISION = 1e-6  # a smaller share saved is no saving
_BLOCK_PRECISION = 1e-4  # the same, where the renewal function is found on a grid
_ROUNDED_CHANCES = 0.011  # how far chances written with two decimals may miss a total of 1


@calculator(
    example='shape=2.5 "scale=1000 h" preventive_cost=100 failure_cost=500',
    source="The classic age replacement model of renewal theory.",
    results={
        "age": Result("Age at which to replace", "time"),
        **_RATES,
        "preventive_share": Result("Share of replacements that are planned", "probability"),
    },
)
def age_replacement(
    shape: Annotated[float, _SHAPE],
    scale: Annotated[float, _SCALE],
    preventive_cost: Annotated[float, _PREVENTIVE],
    failure_cost: Annotated[float, _FAILURE],
) -> Calculation:
    """The cheapest age at which to replace an item, if it has not failed before."""
    mean = scale * math.gamma(1 + 1 / shape)
    unplanned = failure_cost / mean
    steps = _run_to_failure_steps("{scale} × Γ(1 + 1 / {shape})", mean, unplanned)
    results = {"cost_rate": unplanned, "run_to_failure_rate": unplanned, "preventive_share": 0.0}
    if reason := _why_never(shape, preventive_cost, failure_cost):
        return Calculation(results, steps, _ASSUMPTIONS, reason=reason)
    hazard = _cheapest_hazard(shape, preventive_cost / (failure_cost - preventive_cost))
    surviving, service = math.exp(-hazard), scale * _service(shape, hazard)
    rate = (preventive_cost * surviving - failure_cost * math.expm1(-hazard)) / service
    if rate >= unplanned * (1 - _AGE_PRECISION):
        return Calculation(results, steps, _ASSUMPTIONS, reason=_NO_SAVING)
    age = scale * hazard ** (1 / shape)
    steps += [
        Step("age", "the age at which the cost rate is least", age),
        Step("share_surviving", "exp(−({age} / {scale})^{shape})", surviving),
        Step("mean_service", "∫ exp(−(t / {scale})^{shape}) dt from 0 to {age}", service, "time"),
        Step(
            "cost_rate",
            "({preventive_cost} × {share_surviving} + {failure_cost} × (1 − {share_surviving}))"
            " / {mean_service}",
            rate,
        ),
        _saving(rate, unplanned),
    ]
    results |= {"age": age, "cost_rate": rate, "preventive_share": surviving}
    return Calculation(results, steps, _ASSUMPTIONS)


@calculator(
    example='preventive_cost=100 failure_cost=500 shape=2.5 "scale=1000 h"',
    source="Selle, Hauge and Brekke, Availability increase.",
    results={"interval": Result("Time between replacements of all items", "time"), **_RATES},
)
def block_replacement(
    preventive_cost: Annotated[float, _PREVENTIVE],
    failure_cost: Annotated[float, _FAILURE],
    shape: Annotated[float | None, Input("Weibull shape", above=0, at_most=100)] = None,
    scale: Annotated[float | None, _SCALE] = None,
    probability: Annotated[
        Sequence[float], Input("Chance that a new item fails in period 1, 2, …", "probability")
    ] = (),
) -> Calculation:
    """The cheapest interval at which to replace every item, whatever its age.

    Give either `shape` and `scale`, or a `probability` for each period until all have failed.
    A period is one unit of time. Costs are for one item.
    """
    from rcm_expert.reliability.renewal import best_periodic_block, best_weibull_block

    ratio, warnings = preventive_cost / failure_cost, list[str]()
    reason = _why_never(shape, preventive_cost, failure_cost)
    interval: float
    if shape and scale and not probability:
        mean, formula = scale * math.gamma(1 + 1 / shape), "{scale} × Γ(1 + 1 / {shape})"
        scales, failures = (math.inf, 0.0) if reason else best_weibull_block(shape, ratio)
        interval = scale * scales
    elif probability and not (shape or scale):
        chances = _adding_to_one(probability, warnings)
        mean = math.fsum(period * chance for period, chance in enumerate(chances, 1))
        formula = "Σ(period × {probability})"
        interval, failures = best_periodic_block(chances, ratio)
    else:
        mend = "Give either shape and scale, or a probability for each period."
        raise InputError(Fault("shape", "The item's life must be given in one way.", mend))
    unplanned, rate = failure_cost / mean, (preventive_cost + failure_cost * failures) / interval
    steps = _run_to_failure_steps(formula, mean, unplanned)
    results = {"cost_rate": unplanned, "run_to_failure_rate": unplanned}
    if reason or rate >= unplanned * (1 - _BLOCK_PRECISION):
        return Calculation(results, steps, _ASSUMPTIONS, warnings, reason or _NO_SAVING)
    steps += [
        Step("interval", "the interval at which the cost rate is least", interval),
        Step("M", "the failures expected in {interval}", failures),
        Step("cost_rate", "({preventive_cost} + {failure_cost} × {M}) / {interval}", rate),
        _saving(rate, unplanned),
    ]
    results |= {"interval": interval, "cost_rate": rate}
    return Calculation(results, steps, _ASSUMPTIONS, warnings)


@calculator(
    example='shape=2.5 "scale=1000 h" acceptable=0.001',
    source="The quantile of the Weibull distribution.",
    results={"age": Result("Age by which that share has failed", "time")},
)
def safe_life(
    shape: Annotated[float, _SHAPE],
    scale: Annotated[float, _SCALE],
    acceptable: Annotated[
        float,
        Input(
            "Acceptable share that fails first",
            "probability",
            above=0,
            below=1,
            words="acceptable share failing",
        ),
    ],
) -> Calculation:
    """The age limit for an item whose failure can harm people or the environment."""
    age = scale * (-math.log1p(-acceptable)) ** (1 / shape)
    steps = [Step("age", "{scale} × (−ln(1 − {acceptable}))^(1 / {shape})", age)]
    assumptions = ["Shape and scale are exact. If they come from a fit, use its lower bound."]
    return Calculation({"age": age}, steps, assumptions, [_NO_WEAR] if shape <= 1 else [])


def _why_never(shape: float | None, preventive_cost: float, failure_cost: float) -> str | None:
    if shape is not None and shape <= 1:
        return _NO_WEAR
    return _NO_CHEAPER if preventive_cost >= failure_cost else None


def _run_to_failure_steps(mean_formula: str, mean: float, rate: float) -> list[Step]:
    return [
        Step("mean_life", mean_formula, mean, "time"),
        Step("run_to_failure_rate", "{failure_cost} / {mean_life}", rate),
    ]


def _saving(rate: float, unplanned: float) -> Step:
    return Step("share_saved", "1 − {cost_rate} / {run_to_failure_rate}", 1 - rate / unplanned)


def _service(shape: float, hazard: float) -> float:
    """∫R, in scales, up to the age with this cumulative hazard."""
    from scipy.special import gammainc

    return math.gamma(1 + 1 / shape) * float(gammainc(1 / shape, hazard))


def _cheapest_hazard(shape: float, target: float) -> float:
    """The cumulative hazard at which h × ∫R − F, which only rises, is Cp / (Cf − Cp)."""

    def balance(hazard: float) -> float:
        rate = shape * math.pow(hazard, 1 - 1 / shape)
        return rate * _service(shape, hazard) + math.expm1(-hazard)

    if balance(_NONE_LEFT) <= target:
        return _NONE_LEFT
    return where_reaches(balance, target, target / (shape - 1) / 2, _NONE_LEFT)


def _adding_to_one(chances: Sequence[float], warnings: list[str]) -> list[float]:
    total = math.fsum(chances)
    if abs(total - 1) > _ROUNDED_CHANCES:
        mend = "Give the share of new items that fails in each period, until all have failed."
        raise InputError(Fault("probability", f"These add up to {total:.4g}, not to 1.", mend))
    if not math.isclose(total, 1):
        warnings.append(f"The probabilities add up to {total:.10g}, and were scaled to add to 1.")
    return [chance / total for chance in chances]
