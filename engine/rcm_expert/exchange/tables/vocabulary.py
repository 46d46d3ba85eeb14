"""The words that head each kind of table's columns, from knowledge_base/headers/."""

import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

from pydantic import BaseModel

from rcm_expert.basics.fields import STRICT
from rcm_expert.basics.knowledge import Knowledge

FOLDER = "knowledge_base/headers"
NOTE = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
"""What a header holds in brackets: a unit, a scale or a plural."""

EXACT, TRIMMED, LAST_RESORT, MISSPELT = range(4)
_LONGEST_HEADER = 100
_SHORTEST_MISSPELT = 7


class Headers(BaseModel):
    """One file of knowledge_base/headers/."""

    model_config = STRICT

    title: str
    needs: list[str]  # a header row has at least one of these columns
    never: list[str] = []  # headers that show a table to be of another kind
    filler: list[str] = []  # words in a header that do not change its meaning
    columns: dict[str, list[str]]
    last_resort: dict[str, list[str]] = {}
    values: dict[str, dict[str, list[str]]] = {}  # by column, the words for each of its choices


class Meaning(NamedTuple):
    """The column that a header names. The lower its `doubt`, the surer."""

    name: str
    doubt: int


def words_of(text: str) -> list[str]:
    """Lower-case words without accents or punctuation."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text)
    letters = unicodedata.normalize("NFKD", spaced.casefold())
    return re.findall(r"[^\W_]+|#", re.sub("[\u0300-\u036f]", "", letters))


def folded(text: str) -> str:
    """One spelling for `Failure Mode`, `failure_mode` and `FailureMode`."""
    return "".join(words_of(text))


def load_headers(knowledge: Knowledge, kind: str) -> Headers:
    return knowledge.load(f"{FOLDER}/{kind}.yaml", Headers)


class Vocabulary:
    """Says what a header means in one kind of table. A column's own name always names it."""

    def __init__(self, headers: Headers, names: Iterable[str]) -> None:
        self.headers = headers
        known = list(names)
        self._filler = set(map(folded, headers.filler))
        self._never = set(map(folded, headers.never))
        self._meanings = {
            folded(word): Meaning(name, doubt)
            for doubt, synonyms in ((LAST_RESORT, headers.last_resort), (EXACT, headers.columns))
            for name in known
            for word in synonyms.get(name, ())
        } | {folded(name): Meaning(name, EXACT) for name in known}

    def meaning(self, header: str) -> Meaning | None:
        if not header or len(header) > _LONGEST_HEADER:
            return None
        if exact := self._meanings.get(folded(header)):
            return exact
        words = words_of(NOTE.sub(" ", header))
        for kept in (words, [word for word in words if word not in self._filler]):
            if near := self._meanings.get("".join(kept)):
                return Meaning(near.name, max(near.doubt, TRIMMED))
        return None

    def misspelt(self, header: str) -> Meaning | None:
        """The one column whose header is a single slip of the keys away."""
        from rapidfuzz.distance import OSA

        word = folded(NOTE.sub(" ", header[:_LONGEST_HEADER]))
        if len(word) < _SHORTEST_MISSPELT or not word.isalpha():
            return None
        near = {
            meaning.name
            for known, meaning in self._meanings.items()
            if meaning.doubt == EXACT and OSA.distance(word, known, score_cutoff=1) <= 1
        }
        return Meaning(near.pop(), MISSPELT) if len(near) == 1 else None

    def names_in(self, row: Iterable[str]) -> set[str]:
        return {meaning.name for meaning in map(self.meaning, row) if meaning}

    def score(self, row: list[str]) -> int:
        """How many columns the row names; 0 if it cannot head this kind of table."""
        meanings = list(filter(None, map(self.meaning, row)))
        if all(meaning.doubt == LAST_RESORT for meaning in meanings):
            return 0
        names = {meaning.name for meaning in meanings}
        if names.isdisjoint(self.headers.needs) and len(names) > 1:
            names |= {meaning.name for meaning in map(self.misspelt, row) if meaning}
        if names.isdisjoint(self.headers.needs) or self._never.intersection(map(folded, row)):
            return 0
        return len(names)
