"""The rules one by one: those of a whole panel, and those that fire for its ratings.

N experts have 3^N rules, so a large panel's are summed up and never written out.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

from rcm_expert.fuzzy.system import FuzzySystem

MOST_LISTED = 243  # rules of a rule base: all those of five experts
MOST_FIRED_LISTED = 16  # all that can fire for four experts


@dataclass(frozen=True, slots=True)
class Rule:
    sets: tuple[str, ...]  # the input set of each expert
    term: str  # what it concludes


@dataclass(frozen=True, slots=True)
class Band:
    """All the rules that conclude one term: those whose points add to `least` up to `most`."""

    least: int
    most: int
    example: Rule


@dataclass(frozen=True, slots=True)
class Firing:
    """`strengths` has every rule that fired, or if they are many the strongest for each term."""

    count: int
    strengths: dict[Rule, float]  # strongest first


def every_rule(system: FuzzySystem, experts: int) -> list[Rule] | None:
    """The rule base written out, or `None` if it is too long for that."""
    if len(system.inputs) ** experts > MOST_LISTED:
        return None
    return [_rule(system, sets) for sets in product(system.inputs, repeat=experts)]


def bands(system: FuzzySystem, experts: int) -> list[Band]:
    """The whole rule base, in one line for each term that a panel of this size can conclude."""
    choices = [list(system.inputs)] * experts
    reachable = _reachable(system, choices)
    return [
        Band(totals[0], totals[-1], _rule_with(system, choices, reachable, totals[0]))
        for totals in _totals_by_term(system, reachable).values()
    ]


def firing(system: FuzzySystem, ratings: Sequence[float], strengths: dict[str, float]) -> Firing:
    """The rules behind the `strengths` that `infer` gave for these ratings."""
    degrees = system.degrees(ratings)
    count = math.prod(map(len, degrees))
    if count <= MOST_FIRED_LISTED:
        rules = [_rule(system, sets) for sets in product(*degrees)]
    else:
        rules = [_strongest(system, degrees, *concluded) for concluded in strengths.items()]
    fired = {
        rule: min(given[name] for given, name in zip(degrees, rule.sets, strict=True))
        for rule in rules
    }
    return Firing(count, dict(sorted(fired.items(), key=lambda pair: -pair[1])))


def _rule(system: FuzzySystem, sets: tuple[str, ...]) -> Rule:
    return Rule(sets, system.conclusion(sum(system.points[name] for name in sets), len(sets)))


def _strongest(
    system: FuzzySystem, degrees: list[dict[str, float]], term: str, strength: float
) -> Rule:
    choices = [[name for name, degree in given.items() if degree >= strength] for given in degrees]
    reachable = _reachable(system, choices)
    return _rule_with(system, choices, reachable, _totals_by_term(system, reachable)[term][0])


def _reachable(system: FuzzySystem, choices: list[list[str]]) -> list[set[int]]:
    """The totals that no expert, the first one, the first two and so on can reach."""
    reachable = [{0}]
    for names in choices:
        points = [system.points[name] for name in names]
        reachable.append({total + each for total in reachable[-1] for each in points})
    return reachable


def _totals_by_term(system: FuzzySystem, reachable: list[set[int]]) -> dict[str, list[int]]:
    totals: dict[str, list[int]] = {}
    for total in sorted(reachable[-1]):
        totals.setdefault(system.conclusion(total, len(reachable) - 1), []).append(total)
    return totals


def _rule_with(
    system: FuzzySystem, choices: list[list[str]], reachable: list[set[int]], total: int
) -> Rule:
    """A rule whose points add to `total`, found from the last expert back."""
    sets = []
    for names, before in zip(reversed(choices), reversed(reachable[:-1]), strict=True):
        sets.append(next(name for name in names if total - system.points[name] in before))
        total -= system.points[sets[-1]]
    return _rule(system, tuple(reversed(sets)))
