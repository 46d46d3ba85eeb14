"""Ratings come as a set, and often twice: as things are, and as they would be after an action."""

import re
from collections.abc import Mapping

from rcm_expert.basics.dates import is_month

_LABEL = r"[^\W\d][^\d()]*"
_LABELLED = (
    re.compile(rf"(?P<number>\d\d?) ?[-–:=] ?(?P<label>{_LABEL})"),
    re.compile(rf"(?P<number>\d\d?)\s*\((?P<label>{_LABEL})\)"),
    re.compile(rf"(?P<label>{_LABEL})\((?P<number>\d\d?)\)"),
)


def without_label(cell: str) -> str:
    """The 7 of `7 - High`, `7 (High)` and `High (7)`. `7-Mar` is a date, and stays as it is."""
    for form in _LABELLED:
        if (match := form.fullmatch(cell.strip())) and not is_month(match["label"]):
            return match["number"]
    return cell


def second_set(ratings: Mapping[int, str], product: str) -> set[int]:
    """Of the ratings, by position, those from where at least two of them come round again.

    Ratings that follow one `product` and lead up to another are a second set too.
    """
    places, names = list(ratings), list(ratings.values())
    if names[:1] == names[-1:] == [product]:
        return set(places[1:])
    for cut, name in enumerate(names):
        if name in names[:cut] and len(set(names[:cut]) & set(names[cut:])) > 1:
            return set(places[cut:])
    return set()
