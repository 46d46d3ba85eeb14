"""Keyword rules: `seal leak*` needs both words, and `-gland` rules a text out."""

import re
import unicodedata
from collections.abc import Iterable

_WORD = re.compile(r"[^\W_]+")
_TERM = re.compile(r"[^\W_]+\*?")


def folded(text: str) -> str:
    """Without case, accents or spare blanks."""
    letters = unicodedata.normalize("NFKD", " ".join(text.casefold().split()))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def words_in(*texts: str) -> frozenset[str]:
    return frozenset(_WORD.findall(folded(" ".join(texts))))


class Keywords:
    """A text fits if it has every word of some rule, and of no rule that starts with a minus."""

    def __init__(self, rules: Iterable[str]) -> None:
        terms = {rule: found for rule in rules if (found := _TERM.findall(folded(rule)))}
        self._wanted = {rule: found for rule, found in terms.items() if not rule.startswith("-")}
        self._barred = [found for rule, found in terms.items() if rule.startswith("-")]

    def stems(self) -> set[str]:
        """A text can fit only if one of its words starts with one of these."""
        return {terms[0].removesuffix("*") for terms in self._wanted.values()}

    def found_in(self, words: frozenset[str]) -> str | None:
        """The first rule that the words meet."""
        if any(_has_all(words, terms) for terms in self._barred):
            return None
        return next((rule for rule, terms in self._wanted.items() if _has_all(words, terms)), None)


def _has_all(words: frozenset[str], terms: list[str]) -> bool:
    return all(
        any(word.startswith(term[:-1]) for word in words) if term[-1] == "*" else term in words
        for term in terms
    )
