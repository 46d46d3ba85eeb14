"""Telling a slip of the hand from a name that is meant to be new."""

import re
from collections import defaultdict

from rapidfuzz import process
from rapidfuzz.distance import OSA

_ID = re.compile(r"(?=.*\d)[\w.\-/]+")
_MARK = re.compile(r"\d+|\b\w\b")
_LETTERS_FOR_ONE_SLIP = 4
_LETTERS_FOR_TWO_SLIPS = 16


def looks_like_id(name: str) -> bool:
    return bool(_ID.fullmatch(name))


class Names:
    """Names by their owner. Two that differ in a number or a lone letter are never alike."""

    def __init__(self) -> None:
        self._known: dict[object, dict[str, str]] = defaultdict(dict)

    def add(self, owner: str | None, name: str) -> None:
        self._beside(owner, name).setdefault(_letters(name), name)

    def nearly(self, owner: str | None, name: str) -> str | None:
        """A known name that differs by a letter or two, or only in spaces and punctuation."""
        known, letters = self._beside(owner, name), _letters(name)
        slips = (len(letters) >= _LETTERS_FOR_ONE_SLIP) + (len(letters) >= _LETTERS_FOR_TWO_SLIPS)
        near = process.extractOne(letters, known.keys(), scorer=OSA.distance, score_cutoff=slips)
        return known[near[0]] if near else None

    def _beside(self, owner: str | None, name: str) -> dict[str, str]:
        return self._known[owner or None, tuple(_MARK.findall(name.casefold()))]


def _letters(name: str) -> str:
    return "".join(filter(str.isalnum, name.casefold()))
