"""A fleet's condition in words, the same in the terminal, the report and the browser."""

import math

from rcm_expert.analysis.field.condition import Condition, Outlook, Stage
from rcm_expert.basics.faults import counted, listed
from rcm_expert.reliability.condition import Effect
from rcm_expert.report.wording import NOTHING, money, number, percent

DECISIONS = {
    "replace_now": "Replace now",
    "needs_reading": "Take a reading",
    "run_on": "Run on",
    None: "Needs costs",
}
UNIT_HEADERS = ["Unit", "Advice", ">Age", ">Life left", ">Spread", ">90% range", ">Risk"]


def span(found: Condition, length: float, figures: int = 3) -> str:
    return f"{number(length, figures)} {found.fleet.age_unit}".rstrip()


def per_unit(found: Condition) -> str:
    return f"per {found.fleet.age_unit.removesuffix('s') or 'unit of age'}"


def chance(share: float) -> str:
    if share > 0.99:
        return "over 99%"
    return percent(share, 2) if share >= 0.001 else "under 0.1%"


def basis(found: Condition) -> str:
    model = found.model
    return (
        f"Fitted on {counted(model.failures, 'failure')} and "
        f"{counted(model.suspensions, 'life', 'lives')} with no failure."
    )


def headline(found: Condition) -> str:
    if not found.outlooks:
        return "No unit is running."
    due, unread = found.units_that("replace_now"), found.units_that("needs_reading")
    asked = f" Take a reading of {listed(unread, 5)}." if unread else ""
    if not found.policy:
        return f"Remaining life of {counted(len(found.outlooks), 'running unit')}.{asked}"
    if due:
        return f"Replace {listed(due, 5)} now.{asked}"
    return f"{asked} No {'other ' * bool(unread)}unit is due for replacement.".strip()


def unit_key(found: Condition) -> str:
    times = f"Times are in {found.fleet.age_unit}. " if found.fleet.age_unit else ""
    return (
        f"{times}Life left is the mean, and spread its standard deviation. Risk is the chance of "
        f"failure before the next reading; readings are usually "
        f"{span(found, found.model.reading_interval)} apart."
    )


def unit_row(outlook: Outlook) -> list[str]:
    """The cells under `UNIT_HEADERS`."""
    start = [outlook.unit, DECISIONS[outlook.decision], number(outlook.life.age)]
    if not (one := outlook.forecast):
        return [*start, *[NOTHING] * 4]
    interval = f"{number(one.lower, 2)} to {number(one.upper, 2)}"
    return [*start, number(one.mean, 3), number(one.sd, 2), interval, chance(one.failure_chance)]


def advice(found: Condition, outlook: Outlook) -> str:
    """Why the unit is to be replaced, or may run on."""
    one, policy = outlook.forecast, found.policy
    if not one:
        return "It cannot be judged until it has the readings that matter."
    if not policy:
        return "Give the two costs to learn whether to replace it."
    limit = "the replacement line" if policy.threshold else "the cheapest age for replacement"
    if one.replace_age is None:
        if policy.threshold:
            return "It stays below the replacement line unless its readings get worse."
        return "By cost alone, no planned replacement pays."
    if one.replace_age <= one.age:
        return f"It has reached {limit}."
    if one.replace_now:
        return f"It reaches {limit} at age {span(found, one.replace_age)}, before its next reading."
    return f"It is short of {limit}. Read it again by age {span(found, one.next_reading_age)}."


def effect_size(effect: Effect) -> str:
    """For a kept reading: the change in it that doubles the failure rate."""
    if not effect.kept or not effect.coefficient:
        return effect.reason
    way = "rise" if effect.coefficient > 0 else "fall"
    doubling = number(math.log(2) / abs(effect.coefficient), 2)
    return f"A {way} of {doubling} doubles the failure rate."


def p_value(effect: Effect) -> str:
    is_tiny = effect.p_value is not None and effect.p_value < 0.001
    return "under 0.001" if is_tiny else number(effect.p_value, 2)


def policy_rule(found: Condition) -> str:
    if not (policy := found.policy):
        return "Give the costs of a planned replacement and of a failure to learn when to replace."
    if policy.threshold:
        return (
            f"It is cheapest to replace a unit when its failure rate reaches "
            f"{number(policy.threshold, 3)} {per_unit(found)}. "
            f"Of all lives, {chance(policy.failure_share)} then still end in failure."
        )
    if policy.fixed_age:
        return f"{policy.reason} It is cheapest to replace at {span(found, policy.fixed_age)}."
    return f"{policy.reason} By cost alone, it is cheapest to run to failure."


def policy_costs(found: Condition) -> list[tuple[str, str]]:
    """Each policy that can pay, with its cost for one unit."""
    if not (policy := found.policy):
        return []
    rates = [("Replace on condition", policy.cost_rate)] if policy.threshold else []
    if policy.fixed_age:
        rates.append((f"Replace at {span(found, policy.fixed_age)}", policy.fixed_age_rate))
    rates.append(("Run to failure", policy.run_to_failure_rate))
    return [(name, number(rate, 3)) for name, rate in rates]


def stage_name(stage: Stage) -> str:
    return "Last reading" if stage.share == 1 else f"{percent(stage.share)} of life"


def age_effect(found: Condition) -> str:
    """The shape is not that of the lives: readings that rise with age carry much of the wear."""
    if not (bounds := found.model.shape_bounds):
        return "The histories do not settle the shape, so age is taken to add nothing."
    low, high = bounds
    finding = "raises" if low > 1 else "lowers" if high < 1 else "is not shown to change"
    return (
        f"The shape lies between {number(low, 2)} and {number(high, 2)} (90% bounds). "
        f"At equal readings, age {finding} the failure rate."
    )


def working(found: Condition) -> list[str]:
    model, policy = found.model, found.policy
    terms = [
        f"{number(one.coefficient)} × ({one.name} − {number(one.reference)})" for one in model.kept
    ]
    lines = [
        f"Composite reading = {' + '.join(terms) or '0, since no reading is kept'}.",
        "Failure rate = shape/scale × (age/scale)^(shape − 1) × exp(composite), with shape "
        f"{number(model.shape)} and scale {span(found, model.scale, 4)}, by maximum likelihood.",
        age_effect(found),
        f"A reading is kept if its p-value is at most {number(found.judging.significance)}, by the "
        "likelihood ratio.",
        f"The composite moves among {counted(len(model.chain.levels), 'band')}, in steps of "
        f"{span(found, model.chain.step)}, as it did in the past lives.",
    ]
    if policy:
        preventive, failure = money(policy.preventive_cost), money(policy.failure_cost)
        lines.append(
            f"Cost {per_unit(found)} = ({preventive} + ({failure} − {preventive}) × share failing "
            f"{number(policy.failure_share)}) / mean service {number(policy.mean_service)} = "
            f"{number(policy.cost_rate)}."
        )
    return lines


def unit_working(found: Condition, outlook: Outlook) -> list[str]:
    if not (one := outlook.forecast):
        return []
    model, lines = found.model, []
    for effect in model.kept:
        last = next(x for x in reversed(outlook.life.inspections) if effect.name in x.readings)
        value = last.readings[effect.name]
        share = (effect.coefficient or 0) * (value - (effect.reference or 0))
        lines.append(
            f"{effect.name} was {number(value)} at age {span(found, last.age, 4)} ({last.where}). "
            f"{number(effect.coefficient)} × ({number(value)} − {number(effect.reference)}) = "
            f"{number(share)}. The model was fitted on {number(effect.lowest)} to "
            f"{number(effect.highest)}."
        )
    lines.append(
        f"Failure rate = {number(float(model.hazard(one.age, 0.0)))} for its age × "
        f"exp({number(one.composite)}) = {number(one.hazard)} {per_unit(found)}."
    )
    if found.policy and found.policy.threshold:
        lines.append(f"The replacement line is at {number(found.policy.threshold)}.")
    return lines
