"""The few values of each fact that a pack can tell apart."""

import math
from collections.abc import Iterable

from rcm_expert.inference.pack import Condition, Fact, Pack, Value


def samples(fact: Fact, conditions: Iterable[Condition]) -> tuple[Value, ...]:
    """Every value of the fact; for a number, the least of each band between the thresholds.

    Each threshold is a band of its own, so `above` and `at_least` stay apart.
    """
    if fact.type != "number":
        return fact.choices or (True, False)
    edges = thresholds(fact, conditions)
    starts = {-math.inf, *edges, *(math.nextafter(at, math.inf) for at in edges)}
    return tuple(sorted(filter(fact.bounds.holds, starts)))


def thresholds(fact: Fact, conditions: Iterable[Condition]) -> set[float]:
    """The numbers at which the fact's range or one of the conditions begins or ends."""
    return {
        float(threshold)
        for condition in (fact.bounds, *conditions)
        for threshold in (*condition.values, *condition.limits.values())
    }


def conditions_on(pack: Pack) -> dict[str, list[Condition]]:
    """Every condition that the pack sets on each fact."""
    options = [option for rule in pack.rules if rule.least for option in rule.least.options]
    conditions: dict[str, list[Condition]] = {name: [] for name in pack.facts}
    for when in (part.when for parts in (pack.rules, pack.never, options) for part in parts):
        for name, condition in when.items():
            conditions[name].append(condition)
    return conditions


def domains(pack: Pack) -> dict[str, tuple[Value, ...]]:
    """The `samples` of each fact, split at every threshold that the pack uses."""
    conditions = conditions_on(pack)
    return {name: samples(fact, conditions[name]) for name, fact in pack.facts.items()}
