"""Stock models: when to order a spare part, how many, and what that costs a year."""

import math
from datetime import date, timedelta
from statistics import NormalDist
from typing import Annotated

from rcm_expert.reliability.calculator import Calculation, Input, Result, Step, calculator

_NFV = "Asmundvaag, Schjølberg and Okoh, Reliability Centered Maintenance (NFV), on spare parts."
_SELLE = "Selle, Hauge and Brekke, Availability increase, on spare parts."
_SLACK = 1e-6  # floating point, or a lead time typed as 0.166667, must not cost a whole part
_NO_COSTS = "The order quantity needs both order_cost and holding_cost."
_POISSON = "The service reached is for demands that come one at a time, at random (Poisson)."

Demand = Annotated[float, Input("Parts used a year", "rate", above=0, unit="years")]
LeadDemand = Annotated[float, Input("Parts used while one order or repair is on its way")]
Service = Annotated[
    float, Input("Chance of not running out during a lead time", "probability", above=0, below=1)
]
_ORDER = Input("Cost of placing one order", "money")
_HOLDING = Input("Cost of holding one part for a year", "cost_rate", above=0, unit="years")
_PRICE = Input("Price of one part", "money")
_RECOVERABLE = Input("Share of failed parts that can be repaired", "probability")

_WHOLE_QUANTITY = Result("The quantity in whole parts", "count")
_REACHED = Result("Service that the whole parts reach under Poisson demand", "probability")
_YEARLY_COST = Result("Cost a year", "money")
_REORDER_RESULTS = {
    "reorder_level": Result("Order when the stock, with what is on order, falls to this"),
    "quantity": Result("How many to order"),
    "whole_reorder_level": Result("The reorder level in whole parts", "count"),
    "whole_quantity": _WHOLE_QUANTITY,
    "service_reached": _REACHED,
    "poisson_level": Result("The least level that gives the service under Poisson demand", "count"),
}


@calculator(
    example="demand=12 lead_time=2months demand_sd=3 service=0.96 order_cost=40 holding_cost=60",
    source=_NFV,
    results=_REORDER_RESULTS,
)
def reorder_fast(
    demand: Demand,
    lead_time: Annotated[float, Input("Time from order to delivery", "time", unit="years")],
    demand_sd: Annotated[
        float, Input("Standard deviation of a year's demand", "rate_sd", unit="years")
    ],
    service: Service,
    order_cost: Annotated[float | None, _ORDER] = None,
    holding_cost: Annotated[float | None, _HOLDING] = None,
) -> Calculation:
    """The reorder level and order quantity of a part that is used often."""
    k = NormalDist().inv_cdf(service)
    level = demand * lead_time + k * demand_sd * math.sqrt(lead_time)
    steps = [
        Step("k", "Φ⁻¹({service})", k),
        Step("lead_demand", "{demand} × {lead_time}", demand * lead_time),
        Step("reorder_level", "{lead_demand} + {k} × {demand_sd} × √({lead_time})", level),
    ]
    if order_cost is not None and holding_cost is not None:
        steps += _economic_order(demand, order_cost, holding_cost)
    assumption = "Demand during a lead time is normally distributed, and the lead time is fixed."
    return _reorder(steps, level, demand * lead_time, service, assumption)


@calculator(
    example="demand=2 lead_demand=0.5 lead_demand_sd=0.7 service=0.95 order_cost=400 "
    "holding_cost=150",
    source=_NFV,
    results=_REORDER_RESULTS,
)
def reorder_slow(
    demand: Demand,
    lead_demand: LeadDemand,
    lead_demand_sd: Annotated[float, Input("Standard deviation of the demand in a lead time")],
    service: Service,
    order_cost: Annotated[float | None, _ORDER] = None,
    holding_cost: Annotated[float | None, _HOLDING] = None,
) -> Calculation:
    """The reorder level and order quantity of a part that is seldom used."""
    k = NormalDist().inv_cdf(service)
    level = lead_demand + k * lead_demand_sd
    steps = [
        Step("k", "Φ⁻¹({service})", k),
        Step("reorder_level", "{lead_demand} + {k} × {lead_demand_sd}", level),
    ]
    if order_cost is not None and holding_cost is not None:
        theta = lead_demand_sd / math.sqrt(2)
        quantity = theta + math.sqrt(2 * demand * order_cost / holding_cost + theta**2)
        formula = "{theta} + √(2 × {demand} × {order_cost} / {holding_cost} + {theta}²)"
        steps += [
            Step("theta", "{lead_demand_sd} / √2", theta),
            Step("quantity", formula, quantity),
            Step("whole_quantity", "{quantity} rounded up", max(1, _round_up(quantity))),
        ]
    assumption = "The safety stock treats the demand in a lead time as normally distributed."
    return _reorder(steps, level, lead_demand, service, assumption)


@calculator(
    example="demand=6 recoverable=0.8 years=2 lead_demand=1.5 shortage_cost=9000 holding_cost=500 "
    "run_out=2",
    source=_NFV,
    results={
        "criticality_ratio": Result("The chance of cover that pays best", "probability"),
        "quantity": Result("How many to buy"),
        "whole_quantity": _WHOLE_QUANTITY,
        "service_reached": _REACHED,
    },
)
def reorder_rotable(
    demand: Demand,
    recoverable: Annotated[float, _RECOVERABLE],
    years: Annotated[float, Input("The time that the purchase is to cover", "time", unit="years")],
    lead_demand: LeadDemand,
    shortage_cost: Annotated[float, Input("Cost of being one part short", "money", above=0)],
    holding_cost: Annotated[float, _HOLDING],
    run_out: Annotated[
        float, Input("How long a surplus part would be held", "time", above=0, unit="years")
    ],
) -> Calculation:
    """How many to buy of a part that is repaired and put back in the store."""
    surplus_cost = holding_cost * run_out
    ratio = shortage_cost / (shortage_cost + surplus_cost)
    if not 0 < ratio < 1:
        raise OverflowError
    k = NormalDist().inv_cdf(ratio)
    scrapped = demand * (1 - recoverable) * years
    quantity = max(0.0, scrapped + lead_demand + k * math.sqrt(lead_demand))
    whole = _round_up(quantity)
    reached = _poisson_cover(math.floor(whole - scrapped + _SLACK), lead_demand)
    ratio_formula = "{shortage_cost} / ({shortage_cost} + {holding_cost} × {run_out})"
    steps = [
        Step("criticality_ratio", ratio_formula, ratio),
        Step("k", "Φ⁻¹({criticality_ratio})", k),
        Step("scrapped", "{demand} × (1 − {recoverable}) × {years}", scrapped),
        Step("quantity", "max(0, {scrapped} + {lead_demand} + {k} × √({lead_demand}))", quantity),
        Step("whole_quantity", "{quantity} rounded up", whole),
        Step(
            "service_reached", "P(Poisson({lead_demand}) ≤ {whole_quantity} − {scrapped})", reached
        ),
    ]
    assumptions = [_POISSON, "It holds at the end of the time covered, after the scrapping."]
    return Calculation(_results(steps, "k", "scrapped"), steps, assumptions)


@calculator(
    example="demand=3 unit_cost=4225 order_cost=1603.28 holding_cost=500 safety_stock=3",
    source=_SELLE,
    results={
        "quantity": Result("The order quantity that costs least"),
        "yearly_cost": _YEARLY_COST,
        "whole_quantity": _WHOLE_QUANTITY,
    },
)
def order_quantity(
    demand: Demand,
    unit_cost: Annotated[float, _PRICE],
    order_cost: Annotated[float, _ORDER],
    holding_cost: Annotated[float, _HOLDING],
    safety_stock: Annotated[float, Input("Parts kept in reserve")] = 0,
) -> Calculation:
    """The economic order quantity, and the yearly cost of buying, ordering and holding."""
    steps = _economic_order(demand, order_cost, holding_cost)
    quantity = steps[0].value
    ordering = demand / quantity * order_cost if order_cost else 0.0
    cost = demand * unit_cost + ordering + (safety_stock + quantity / 2) * holding_cost
    orders = " + {demand} / {quantity} × {order_cost}" if order_cost else ""
    holding = " + ({safety_stock} + {quantity} / 2) × {holding_cost}"
    steps.append(Step("yearly_cost", "{demand} × {unit_cost}" + orders + holding, cost))
    return Calculation(_results(steps), steps, ["Demand is steady, and there is no bulk discount."])


@calculator(
    example="demand=3 unit_cost=4225 order_cost=1603.28 order_size=4 holding_cost=500 held=5",
    source="The sum of buying, repairing, ordering and holding.",
    results={"yearly_cost": _YEARLY_COST},
)
def stock_cost(
    demand: Demand,
    unit_cost: Annotated[float, _PRICE],
    order_cost: Annotated[float, _ORDER],
    order_size: Annotated[float, Input("Parts in one order", above=0)] = 1,
    holding_cost: Annotated[float, Input(_HOLDING.meaning, "cost_rate", unit="years")] = 0,
    held: Annotated[float, Input("Parts held, on average")] = 0,
    recoverable: Annotated[float, _RECOVERABLE] = 0,
    repair_cost: Annotated[float, Input("Cost of one repair", "money")] = 0,
) -> Calculation:
    """The yearly cost of a part, for the order size and the stock that you have chosen."""
    bought = demand * (1 - recoverable)
    cost = bought * (unit_cost + order_cost / order_size)
    cost += demand * recoverable * repair_cost + held * holding_cost
    formula = "{bought} × ({unit_cost} + {order_cost} / {order_size})"
    formula += " + {demand} × {recoverable} × {repair_cost}" if recoverable else ""
    formula += " + {held} × {holding_cost}" if held else ""
    steps = [
        Step("bought", "{demand} × (1 − {recoverable})" if recoverable else "{demand}", bought),
        Step("yearly_cost", formula, cost),
    ]
    return Calculation({"yearly_cost": cost}, steps, ["The cost of running out is not counted."])


@calculator(
    example="rate=11.3 start=2016-06-01",
    source=_SELLE,
    results={
        "failure_date": Result("When the mean life is reached", "date"),
        "replace_date": Result("When the part is to be at hand", "date"),
        "order_date": Result("When to order it", "date"),
    },
)
def spares_timetable(
    rate: Annotated[float, Input("Failures per million hours", above=0)],
    start: Annotated[date, Input("When the part went into service", "date")],
    share: Annotated[
        float, Input("Share of the mean life by which to have the part", "probability", above=0)
    ] = 0.9,
    lead_days: Annotated[float, Input("Days from order to delivery")] = 14,
) -> Calculation:
    """When to order a part, from its failure rate and the day that it went into service."""
    mean_days = 1e6 / rate / 24
    failure = start + timedelta(math.floor(mean_days + _SLACK))
    needed = start + timedelta(math.floor(share * mean_days + _SLACK))
    order = needed - timedelta(_round_up(lead_days))
    steps = [
        Step("mean_days", "1,000,000 / {rate} / 24", mean_days),
        Step("failure_date", "{start} + {mean_days} days", failure),
        Step("replace_date", "{start} + {share} × {mean_days} days", needed),
        Step("order_date", "{replace_date} − {lead_days} days", order),
    ]
    assumptions = [
        "This plans stock only: a constant failure rate does not justify a scheduled replacement.",
        f"At a constant rate, {-math.expm1(-share):.0%} of parts fail before the replace date.",
    ]
    too_late = ["The order date lies before the start: hold a spare from the first day."]
    warnings = too_late if order < start else []
    return Calculation(_results(steps, "mean_days"), steps, assumptions, warnings)


def _economic_order(demand: float, order_cost: float, holding_cost: float) -> list[Step]:
    """Of the whole numbers n and n + 1 around Q, the larger costs less when Q² > n(n + 1)."""
    quantity = math.sqrt(2 * demand * order_cost / holding_cost)
    below = math.floor(quantity)
    whole = max(1, below + (quantity**2 > below * (below + 1)))
    return [
        Step("quantity", "√(2 × {demand} × {order_cost} / {holding_cost})", quantity),
        Step("whole_quantity", "the cheaper whole number beside {quantity}", whole),
    ]


def _reorder(
    steps: list[Step], level: float, lead_demand: float, service: float, assumption: str
) -> Calculation:
    """A reorder calculation, finished with its level in whole parts and the service of that."""
    from scipy.special import pdtrik

    whole = _round_up(level)
    reached = _poisson_cover(whole, lead_demand)
    least = _round_up(float(pdtrik(service, lead_demand))) if lead_demand else 0
    steps += [
        Step("whole_reorder_level", "{reorder_level} rounded up", whole),
        Step("service_reached", "P(Poisson({lead_demand}) ≤ {whole_reorder_level})", reached),
        Step("poisson_level", "the least n with P(Poisson({lead_demand}) ≤ n) ≥ {service}", least),
    ]
    results = _results(steps, "k", "theta", "lead_demand")
    short = (
        f"If demand is random, a reorder level of {whole} gives a service of only {reached:.1%}. "
        f"It takes {least} to reach the service asked for."
    )
    warnings = [short] if least > whole else []
    reason = None if "quantity" in results else _NO_COSTS
    return Calculation(results, steps, [assumption, _POISSON], warnings, reason)


def _results(steps: list[Step], *interim: str) -> dict[str, object]:
    return {step.name: step.value for step in steps if step.name not in interim}


def _poisson_cover(stock: int, mean: float) -> float:
    """The chance that a Poisson demand is no more than the stock."""
    from scipy.special import pdtr

    return float(pdtr(float(stock), mean)) if stock >= 0 else 0.0


def _round_up(amount: float) -> int:
    if not math.isfinite(amount):
        raise OverflowError
    return max(0, math.ceil(amount - _SLACK))
