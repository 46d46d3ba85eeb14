"""The few answers to each question that stand for all the others."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

from rcm_expert.inference.domains import conditions_on, samples, thresholds
from rcm_expert.inference.pack import Pack, Value

_MOST_DECIMALS = 17


def telling_answers(pack: Pack) -> dict[str, tuple[Value, ...]]:
    """For a number: each threshold, and a value in each band between them.

    Numbers that rules weigh against each other share their thresholds, and get enough values in
    each band for every ordering that those rules can tell apart: one more than there are rules.
    """
    conditions = conditions_on(pack)
    edges = {n: thresholds(f, conditions[n]) for n, f in pack.facts.items() if f.type == "number"}
    choosers = [rule.least for rule in pack.rules if rule.least]
    weighed = {option.by for least in choosers for option in least.options}
    shared = {edge for name in weighed for edge in edges[name]}
    shared |= {float(v) for rule in pack.rules for n, v in rule.then.items() if n in weighed}
    orderings = _numbers(shared, min(len(weighed), len(choosers) + 1))

    def answers(name: str) -> tuple[Value, ...]:
        fact = pack.facts[name]
        if name not in edges:
            return samples(fact, [])
        numbers = orderings if name in weighed else _numbers(edges[name], 1)
        return tuple(filter(fact.bounds.holds, numbers))

    return {name: answers(name) for name in _related_together(pack) if name in pack.questions}


def _related_together(pack: Pack) -> list[str]:
    """Every fact, next to those that it rests on. That keeps the diagram small."""
    reads: dict[str, list[str]] = defaultdict(list)
    for rule in pack.rules:
        for name in rule.concludes:
            reads[name] += rule.reads
    order: dict[str, None] = {}
    waiting = [*pack.goals, *pack.facts][::-1]
    while waiting:
        if (name := waiting.pop()) not in order:
            order[name] = None
            waiting += reversed(reads[name])
    return list(order)


def _numbers(edges: set[float], in_each_band: int) -> list[float]:
    """The edges, and numbers below, between and above them."""
    ordered = sorted(edges) or [0.0]
    first, last = ordered[0], ordered[-1]
    room = (in_each_band + 1) * max(1, math.ulp(first) * 4, math.ulp(last) * 4)
    bands = pairwise([first - room, *ordered, last + room])
    return sorted({*ordered, *(n for band in bands for n in _within(*band, in_each_band))})


def _within(low: float, high: float, count: int) -> Iterator[float]:
    """Evenly spread numbers, as round as the band allows."""
    shares = [place / (count + 1) for place in range(1, count + 1)]
    spread = [low * (1 - share) + high * share for share in shares]
    for decimals in range(_MOST_DECIMALS):
        rounded = [round(number, decimals) + 0.0 for number in spread]
        if all(one < other for one, other in pairwise([low, *rounded, high])):
            return iter(rounded)
    return filter(math.isfinite, spread)
