"""The words that head each kind of table's columns, from knowledge_base/headers/."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple

from pydantic import BaseModel

from rcm_expert.basics.fields import STRICT
from rcm_expert.basics.knowledge import Knowledge

FOLDER = "knowledge_base/headers"
NOTE = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
"""What a header holds in brackets: a unit, a scale or a plural."""

IGNORE = "ignore"
"""What the user calls a column that is only to be kept as text."""

EXACT, TRIMMED, LETTER, LAST_RESORT, MISSPELT = range(5)
_LONGEST_HEADER = 100
_NUMBERING = re.compile(r"^\s*\d\d?[.)]\s|\b[01] ?(?:-|–|to) ?\d+\s*$")
_SHORTEST_MISSPELT = 7


class Headers(BaseModel):
    """One file of knowledge_base/headers/."""

    model_config = STRICT

    title: str
    needs: list[str]  # a header row has at least one of these columns
    never: list[str] = []  # headers that show a table to be of another kind
    filler: list[str] = []  # words in a header that do not change its meaning
    columns: dict[str, list[str]]
    languages: dict[str, dict[str, list[str]]] = {}  # more of `columns`, by language
    letters: list[dict[str, str]] = []  # letters that name columns only when all are there
    revised: list[str] = []  # words that mark a value as it would be after an action
    ratings: list[str] = []  # columns that come as a set, and often twice
    qualifiers: list[str] = []  # more filler, for the ratings alone
    either: list[str] = []  # a header such as "A / B" is the first of these that it names
    worded: list[str] = []  # columns of text that bare numbers do not suit
    as_number: dict[str, str] = {}  # what a last resort is, if it holds nothing but numbers
    hints: list[str] = []  # parts of headers that must not be passed over
    misspelt: dict[str, list[str]] = {}
    unlike: list[str] = []  # headers that are not misspellings of the ones that they resemble
    as_text: dict[str, str] = {}  # what a column is, if it holds words and the number is elsewhere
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

    def __init__(
        self, headers: Headers, names: Iterable[str], told: Mapping[str, str] | None = None
    ) -> None:
        """`told` holds headers whose meaning the user has given."""
        self.headers = headers
        self.names = known = list(names)
        self._filler = set(map(folded, headers.filler))
        self._never = set(map(folded, headers.never))
        self._unlike = set(map(folded, headers.unlike))
        self._revised = set(map(folded, headers.revised))
        lists = [(MISSPELT, headers.misspelt), (LAST_RESORT, headers.last_resort)]
        lists += ((EXACT, words) for words in (*headers.languages.values(), headers.columns))
        self._meanings = {
            folded(word): Meaning(name, doubt)
            for doubt, synonyms in lists
            for name in known
            for word in synonyms.get(name, ())
        } | {folded(name): Meaning(name, EXACT) for name in known}
        self._qualifiers = self._filler | self._revised | set(map(folded, headers.qualifiers))
        self._phrases = {
            phrase: name
            for synonyms in (*headers.languages.values(), headers.columns)
            for name in known
            for word in (name, *synonyms.get(name, ()))
            if len(phrase := self._phrase(words_of(word))) > 1
        }
        for header, name in (told or {}).items():
            self._never.discard(folded(header))
            if name != IGNORE:
                self._meanings[folded(header)] = Meaning(name, EXACT)
        self.meaning = lru_cache(maxsize=4096)(self._meaning)

    def _meaning(self, header: str) -> Meaning | None:
        if not header or len(header) > _LONGEST_HEADER:
            return None
        if exact := self._meanings.get(folded(header)):
            return exact
        words = words_of(_NUMBERING.sub(" ", NOTE.sub(" ", header)))
        for kept in (words, [word for word in words if word not in self._filler]):
            if near := self._meanings.get("".join(kept)):
                return Meaning(near.name, max(near.doubt, TRIMMED))
        if rating := self._rating(header):
            return rating
        if name := self._phrases.get(self._phrase(words)):
            return Meaning(name, LETTER)
        return self._said_twice(header) or self._either(header)

    def _phrase(self, words: list[str]) -> tuple[str, ...]:
        """The words that count, in any order."""
        return tuple(sorted(word for word in words if word not in self._filler))

    def _rating(self, header: str) -> Meaning | None:
        """As in `Ease of detection`, `Gravité G`, `SEV1`, `D before` and `L (Likelihood)`."""
        outside = NOTE.sub(" ", header).partition("=")[0]
        words = words_of(header if len(outside.strip()) == 1 else outside)
        words = [re.sub(r"(?<=[a-z]{3})\d$|^\d+$", "", word) for word in words]
        named = [word for word in words if len(word) > 1 and word not in self._qualifiers]
        if not named and not self._qualifiers.isdisjoint(word for word in words if word[1:]):
            letters = [word for word in words if len(word) == 1]
            named = [word for word in words if word[1:] and self._rates(word)] or letters
        if not (meaning := self._rates("".join(named))):
            return None
        initials = {meaning.name[0], *(word[0] for word in (*named, *words) if word[1:])}
        if not initials.issuperset(word for word in words if len(word) == 1 and word not in named):
            return None  # in `Criticité F`, the word is a band over several letters
        return Meaning(meaning.name, max(meaning.doubt, LETTER))

    def _rates(self, word: str) -> Meaning | None:
        meaning = self._meanings.get(word)
        return meaning if meaning and meaning.name in self.headers.ratings else None

    def _either(self, header: str) -> Meaning | None:
        parts = re.split(r"[/&]", NOTE.sub(" ", header))
        meanings = filter(None, map(self.meaning, parts)) if len(parts) == 2 else ()
        names = {meaning.name for meaning in meanings if meaning.doubt < LAST_RESORT}
        name = next(filter(names.__contains__, self.headers.either), None)
        return Meaning(name, LAST_RESORT) if name else None

    def _said_twice(self, header: str) -> Meaning | None:
        """As in `Feilmode / Failure mode` and `Severity - S`."""
        parts = [part for part in re.split(r"[/|\n]| [-–] ", header) if part.strip()]
        meanings = list(map(self.meaning, parts)) if len(parts) > 1 else [None]
        known = list(filter(None, meanings))
        if len(known) < len(meanings) or len({meaning.name for meaning in known}) > 1:
            return None
        return Meaning(known[0].name, max(min(meaning.doubt for meaning in known), TRIMMED))

    def meanings(self, row: list[str]) -> list[Meaning | None]:
        """What each header means beside the others: G, F and D are ratings only together."""
        meanings = list(map(self.meaning, row))
        short = [NOTE.sub("", cell).strip(" .").upper() for cell in row]
        for letters in self.headers.letters:
            if set(short) >= letters.keys() and set(self.names) >= set(letters.values()):
                for at, letter in enumerate(short):
                    if (name := letters.get(letter)) and meanings[at] != (name, EXACT):
                        meanings[at] = Meaning(name, LETTER)
                break
        return meanings

    def is_revised(self, header: str) -> bool:
        return not self._revised.isdisjoint(words_of(header))

    def misspelt(self, header: str) -> Meaning | None:
        """The one column whose header is a single slip of the keys away."""
        from rapidfuzz.distance import OSA

        word = folded(NOTE.sub(" ", header[:_LONGEST_HEADER]))
        if len(word) < _SHORTEST_MISSPELT or not word.isalpha() or word in self._unlike:
            return None
        near = {
            meaning.name
            for known, meaning in self._meanings.items()
            if meaning.doubt == EXACT
            and abs(len(known) - len(word)) < 2
            and OSA.distance(word, known, score_cutoff=1) <= 1
        }
        return Meaning(near.pop(), MISSPELT) if len(near) == 1 else None

    def names_in(self, row: Iterable[str]) -> set[str]:
        return {meaning.name for meaning in self.meanings(list(row)) if meaning}

    def score(self, row: list[str]) -> int:
        """How many columns the row names; 0 if it cannot head this kind of table."""
        meanings = list(filter(None, self.meanings(row)))
        if all(meaning.doubt == LAST_RESORT for meaning in meanings):
            return 0
        names = {meaning.name for meaning in meanings}
        if names.isdisjoint(self.headers.needs) and len(names) > 1:
            names |= {meaning.name for meaning in map(self.misspelt, row) if meaning}
        if names.isdisjoint(self.headers.needs) or self._never.intersection(map(folded, row)):
            return 0
        return len(names)
