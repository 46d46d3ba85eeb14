"""Reading the values that several commands take."""

from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

import typer

from rcm_expert.basics.faults import Fault, InputError, quoted, refuse
from rcm_expert.basics.values import parse_typed_amount

PreventiveCost = Annotated[
    str | None, typer.Option(metavar="N", help="The cost of one planned replacement.")
]
FailureCost = Annotated[
    str | None, typer.Option(metavar="N", help="The whole cost of one failure.")
]
AgeUnit = Annotated[
    str | None, typer.Option(metavar="U", help="The unit of bare ages and of the results.")
]


def pairs(words: Iterable[str]) -> list[tuple[str, str]]:
    """Each `name=value` word as a pair."""
    split = [word.partition("=") for word in words]
    refuse(
        Fault(quoted(name + sign + value), "This is not a pair.", "Write it as name=value.")
        for name, sign, value in split
        if not (name.strip() and sign)
    )
    return [(name.strip(), value.strip()) for name, _, value in split]


def amount(text: str | None, option: str) -> float | None:
    """An option's number, which is zero or more."""
    if text is None:
        return None
    try:
        number = parse_typed_amount(text)
    except ValueError as error:
        raise InputError(Fault(option, str(error))) from None
    if number < 0:
        raise InputError(Fault(option, f"{quoted(text)} is negative.", "Give zero or more."))
    return number


def amounts(words: Iterable[str], option: str) -> dict[str, float]:
    """Each `name=number` word of an option, by its name."""
    found: dict[str, float] = {}
    for name, text in pairs(words):
        if name in found:
            raise InputError(Fault(option, f"{quoted(name)} is given twice.", "Keep one."))
        found[name] = amount(text, f"{option} {name}") or 0.0
    return found


def chosen_weights(weights: str | None, ratings: Path | None) -> dict[str, float] | None:
    if weights is None:
        return None
    if ratings:
        raise InputError(Fault("", "--ratings and --weights both set the weights.", "Give one."))
    return amounts(weights.split(","), "--weights")


def age_unit(text: str | None) -> str | None:
    from rcm_expert.basics.durations import parse_unit

    try:
        return None if text is None else parse_unit(text)
    except ValueError as error:
        raise InputError(Fault("--unit", f"{error} It is a unit of age, such as days.")) from None


def replacement_costs(preventive: str | None, failure: str | None) -> tuple[float, float] | None:
    """The cost of a planned replacement and of a failure, if either is given."""
    texts = {"--preventive-cost": preventive, "--failure-cost": failure}
    costs = {option: amount(text, option) for option, text in texts.items()}
    planned, unplanned = costs.values()
    if planned and unplanned:
        return planned, unplanned
    if any(text is not None for text in texts.values()):
        problem, mend = "It needs a cost above 0.", "Give the two costs, or neither."
        refuse(Fault(option, problem, mend) for option, cost in costs.items() if not cost)
    return None
