"""A figure typed into a form, where nothing shows whether `4.000` is four or four thousand."""

import re
from collections.abc import Iterable

from rcm_expert.basics.faults import Fault, refuse
from rcm_expert.basics.values import exact_number, parse_typed_amount, reads_either_way

_FIRST_NUMBER = re.compile(r"\d[\d.,]*(?:e[-+]?\d+)?", re.IGNORECASE)
_NEVER_THOUSANDS = {"shape", "bcr", "score", "severity"}


def check_figure(name: str, text: str) -> None:
    """Raises `ValueError` if this field's number, with or without a unit, reads two ways."""
    number = _FIRST_NUMBER.search(text)
    if number and reads_either_way(number[0]) and name not in _NEVER_THOUSANDS and "%" not in text:
        parse_typed_amount(number[0])


def check_figures(typed: Iterable[tuple[str, str]]) -> None:
    """Refuse them all at once. A fault's `where` is its field."""
    faults = []
    for name, text in typed:
        try:
            check_figure(name, text)
        except ValueError as error:
            faults.append(Fault(name, str(error)))
    refuse(faults)


def unambiguous(number: float) -> str:
    """As a field shows it, so that it is not refused when it comes back."""
    text = exact_number(number)
    return f"{text}0" if reads_either_way(text) else text
