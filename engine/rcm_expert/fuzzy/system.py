"""A fuzzy system's sets and rule base, as its file gives them, and what can be wrong with them."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise
from typing import Annotated

from pydantic import AfterValidator, BaseModel, Field

from rcm_expert.basics.faults import did_you_mean, quoted
from rcm_expert.basics.fields import STRICT, Number, Probability
from rcm_expert.basics.values import parse_number
from rcm_expert.basics.yaml_text import Location
from rcm_expert.fuzzy.sets import OUTPUT_AXIS, Corners, Curve, centroid, membership

Flaw = tuple[Location, str, str]  # where in the file, why, and how to mend it


def _rising(corners: Corners) -> Corners:
    if list(corners) != sorted(corners):
        raise ValueError("The four corners are out of order. Write them from least to most.")
    return corners


Trapezoid = Annotated[tuple[Number, Number, Number, Number], AfterValidator(_rising)]


class RatingScale(BaseModel):
    model_config = STRICT

    lowest: Number
    highest: Number


class InputSet(BaseModel):
    model_config = STRICT

    set: Trapezoid
    votes_for: str


class Term(BaseModel):
    model_config = STRICT

    rating: Number
    set: Trapezoid


class FuzzySystem(BaseModel):
    """`terms` run from least to most. Use it only when it has no `flaws`."""

    model_config = STRICT

    source: str = ""
    ratings: RatingScale
    disagreement: Probability = 0.4  # a share of the scale
    inputs: Annotated[dict[str, InputSet], Field(min_length=1)]
    terms: Annotated[dict[str, Term], Field(min_length=2)]

    @cached_property
    def output_sets(self) -> dict[str, Curve]:
        return {name: membership(OUTPUT_AXIS, term.set) for name, term in self.terms.items()}

    @cached_property
    def centroids(self) -> dict[str, float]:
        return {name: centroid(curve) for name, curve in self.output_sets.items()}

    @cached_property
    def points(self) -> dict[str, int]:
        """For each input set, the position among the terms of the one that it votes for."""
        return {name: list(self.terms).index(each.votes_for) for name, each in self.inputs.items()}

    @cached_property
    def _terms_by_spelling(self) -> dict[str, str]:
        return {_spelling(name): name for name in self.terms}

    def conclusion(self, points: int, experts: int) -> str:
        """The term of a rule whose input sets are worth `points`: their mean, halves up."""
        return list(self.terms)[(2 * points + experts) // (2 * experts)]

    def degrees(self, ratings: Sequence[float]) -> list[dict[str, float]]:
        """For each rating, the input sets that it belongs to, and how far."""
        by_set = [membership(ratings, each.set).tolist() for each in self.inputs.values()]
        return [
            {name: degree for name, degree in zip(self.inputs, row, strict=True) if degree > 0}
            for row in zip(*by_set, strict=True)
        ]

    def far_apart(self, lowest: float, highest: float) -> bool:
        """Whether experts who gave these two ratings disagree."""
        share = (highest - lowest) / (self.ratings.highest - self.ratings.lowest)
        return share > 0 and round(share, 9) >= self.disagreement

    def term_for(self, text: str) -> str:
        """The term that `text` spells, or `ValueError`."""
        if term := self._terms_by_spelling.get(_spelling(text)):
            return term
        raise ValueError(
            f"{quoted(text)} is not one of the terms. {did_you_mean(text, self.terms)}"
        )

    def rating_for(self, text: str) -> float:
        """A rating given as a term or as a number on the scale, or `ValueError`."""
        if not any(character.isdigit() for character in text):
            return self.terms[self.term_for(text)].rating
        rating, lowest, highest = parse_number(text), self.ratings.lowest, self.ratings.highest
        if not lowest <= rating <= highest:
            raise ValueError(
                f"{quoted(text)} is off the scale. Give a rating from {lowest:g} to {highest:g}."
            )
        return rating

    def mirrored(self, term: str) -> str:
        """The term as far from the top as this one is from the bottom."""
        names = list(self.terms)
        return names[-1 - names.index(term)]

    def flaws(self) -> Iterator[Flaw]:
        """Whatever could leave a panel's ratings without a weight."""
        if self.ratings.lowest >= self.ratings.highest:
            yield ("ratings",), "The lowest rating is not below the highest.", "Correct the scale."
            return
        for name, input_set in self.inputs.items():
            if input_set.votes_for not in self.terms:
                problem = f"{quoted(input_set.votes_for)} is not one of the terms."
                yield ("inputs", name), problem, did_you_mean(input_set.votes_for, self.terms)
        yield from self._term_flaws()
        yield from self._gaps()

    def _term_flaws(self) -> Iterator[Flaw]:
        for name, term in self.terms.items():
            place, output = ("terms", name), f"The output set of {quoted(name)}"
            if term.set[0] < 0 or term.set[-1] > 1:
                yield place, f"{output} reaches outside 0 to 1.", "Move its corners inside."
            elif term.set[0] == term.set[-1] or not self.output_sets[name].any():
                yield place, f"{output} is empty.", "Move its first and last corners apart."
            if not self.ratings.lowest <= term.rating <= self.ratings.highest:
                yield place, f"The rating of {quoted(name)} is off the scale.", "Correct it."

    def _gaps(self) -> Iterator[Flaw]:
        """Sets are straight between corners, so corners and midpoints show every gap."""
        ends = (self.ratings.lowest, self.ratings.highest)
        sets = [input_set.set for input_set in self.inputs.values()]
        corners = sorted({*ends, *(x for each in sets for x in each if ends[0] < x < ends[1])})
        stretches = [*pairwise(corners), *((x, x) for x in corners)]
        named: set[float] = set()
        for start, end in stretches:
            covered = any(membership([(start + end) / 2], each)[0] for each in sets)
            if not covered and not (start == end and start in named):
                named |= {start, end}
                spot = f"of {start:g}" if start == end else f"between {start:g} and {end:g}"
                yield ("inputs",), f"No input set covers a rating {spot}.", "Make the sets overlap."


def _spelling(text: str) -> str:
    return re.sub(r"[\s_-]+", " ", text.casefold()).strip()
