"""Mamdani inference over a panel of any size: min for AND and implication, max to aggregate."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from rcm_expert.fuzzy.sets import Curve, centroid, membership
from rcm_expert.fuzzy.system import FuzzySystem


@dataclass(frozen=True)
class Inference:
    """What one criterion's ratings conclude."""

    strengths: dict[str, float]  # for each term that a rule fired for, the strongest such rule
    centroid: float


def infer(system: FuzzySystem, ratings: Sequence[float]) -> Inference:
    """Run the rule base on one rating from each expert. There must be at least one."""
    strengths: dict[str, float] = {}
    for total, strength in enumerate(_strongest_rule_by_total(system, ratings).tolist()):
        if strength > 0:
            term = system.conclusion(total, len(ratings))
            strengths[term] = max(strengths.get(term, 0.0), strength)
    return Inference(strengths, centroid(aggregate(system, strengths)))


def aggregate(system: FuzzySystem, strengths: dict[str, float]) -> Curve:
    """μ(x) = the largest, over the terms, of min(strength, the term's output set at x)."""
    clipped = [np.fmin(strength, system.output_sets[term]) for term, strength in strengths.items()]
    curve: Curve = np.max(clipped, axis=0)
    return curve


def _strongest_rule_by_total(system: FuzzySystem, ratings: Sequence[float]) -> Curve:
    """For each total of the positions voted for, the strength of the strongest rule with it.

    A rule's conclusion depends on that total alone, so taking in one expert at a time gives in
    O(N²) what all 3^N rules would: best′[t + vote] = max(min(best[t], membership)).
    """
    votes = list(system.points.values())
    memberships = [membership(ratings, each.set) for each in system.inputs.values()]
    best = np.ones(1)
    for degrees in zip(*memberships, strict=True):
        extended = np.zeros(len(best) + max(votes))
        for vote, degree in zip(votes, degrees, strict=True):
            reached = extended[vote : vote + len(best)]
            np.maximum(reached, np.minimum(best, degree), out=reached)
        best = extended
    return best
