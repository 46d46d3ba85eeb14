"""What a task costs, and what an action saves."""

import math
from typing import Annotated

from rcm_expert.reliability.calculator import Calculation, Input, Result, Step, calculator

_LABOUR_RATE = Input("Cost of an hour's work", "money")


@calculator(
    example="investment=6000 failure_cost=3000 failures_avoided=5 labour_rate=100 "
    "repair_hours_saved=10 maintenance_hours_saved=20",
    source="Awad and As'ad, Reliability Centered Maintenance Actions Prioritization Using Fuzzy "
    "Inference Systems.",
    results={
        "benefit": Result("Saving in a year, less the investment", "money"),
        "bcr": Result("Benefit-to-cost ratio"),
    },
)
def benefit(
    investment: Annotated[float, Input("Cost of the action, a year", "money")],
    failure_cost: Annotated[float, Input("Cost of one failure", "money")] = 0,
    failures_avoided: Annotated[float, Input("Failures avoided in a year")] = 0,
    labour_rate: Annotated[float, _LABOUR_RATE] = 0,
    repair_hours_saved: Annotated[
        float, Input("Repair hours saved in a year", at_least=-math.inf)
    ] = 0,
    maintenance_hours_saved: Annotated[
        float, Input("Maintenance hours saved in a year", at_least=-math.inf)
    ] = 0,
) -> Calculation:
    """What an action saves in a year, and that saving against its cost.

    Hours that the action adds are negative hours saved.
    """
    hours = repair_hours_saved + maintenance_hours_saved
    gross = failure_cost * failures_avoided + labour_rate * hours
    formula = (
        "{failure_cost} × {failures_avoided}"
        " + {labour_rate} × ({repair_hours_saved} + {maintenance_hours_saved})"
    )
    results = {"benefit": gross - investment}
    steps = [
        Step("gross", formula, gross, "money"),
        Step("benefit", "{gross} − {investment}", results["benefit"]),
    ]
    if investment:
        results["bcr"] = gross / investment
        steps.append(Step("bcr", "{gross} / {investment}", results["bcr"]))
    warnings = [
        *_unpriced("failures_avoided", failures_avoided, "failure_cost", failure_cost),
        *_unpriced("the hours saved", hours, "labour_rate", labour_rate),
    ]
    reason = None if investment else "With no investment there is no ratio to it."
    assumptions = ["Every amount is for one year, and nothing is discounted."]
    return Calculation(results, steps, assumptions, warnings, reason)


@calculator(
    example="spares=4137 labour_rate=600 labour_hours=2 facilities=827",
    source="The sum of direct costs and lost income.",
    results={
        "direct": Result("Cost of the work itself", "money"),
        "total": Result("With the income lost", "money"),
    },
)
def task_cost(
    spares: Annotated[float, Input("Spare parts", "money")] = 0,
    materials: Annotated[float, Input("Materials", "money")] = 0,
    labour_rate: Annotated[float, _LABOUR_RATE] = 0,
    labour_hours: Annotated[float, Input("Work, added over all people", "time", unit="hours")] = 0,
    tools: Annotated[float, Input("Tools and equipment", "money")] = 0,
    facilities: Annotated[float, Input("Facilities", "money")] = 0,
    data: Annotated[float, Input("Technical data and records", "money")] = 0,
    downtime: Annotated[float, Input("Time out of production", "time")] = 0,
    income_rate: Annotated[float, Input("Income lost per unit of downtime", "cost_rate")] = 0,
) -> Calculation:
    """The cost of doing a task once."""
    direct = spares + materials + labour_rate * labour_hours + tools + facilities + data
    total = direct + downtime * income_rate
    formula = (
        "{spares} + {materials} + {labour_rate} × {labour_hours} + {tools} + {facilities} + {data}"
    )
    steps = [
        Step("direct", formula, direct),
        Step("total", "{direct} + {downtime} × {income_rate}", total),
    ]
    warnings = [
        *_unpriced("labour_hours", labour_hours, "labour_rate", labour_rate),
        *_unpriced("downtime", downtime, "income_rate", income_rate),
    ]
    assumptions = ["A cost that is not given is zero."]
    return Calculation({"direct": direct, "total": total}, steps, assumptions, warnings)


def _unpriced(amount_name: str, amount: float, price_name: str, price: float) -> list[str]:
    if price or not amount:
        return []
    return [f"With no {price_name}, nothing is counted for {amount_name}."]
