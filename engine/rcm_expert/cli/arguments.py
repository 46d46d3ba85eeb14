"""Reading the values that several commands take."""

from collections.abc import Iterable

from rcm_expert.basics.faults import Fault, InputError, quoted, refuse
from rcm_expert.basics.values import parse_typed_amount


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
