"""The few values of each fact that a pack can tell apart."""

import math
from collections import defaultdict
from collections.abc import Iterable

from rcm_expert.inference.pack import Condition, Fact, Pack, Value


def samples(fact: Fact, conditions: Iterable[Condition]) -> tuple[Value, ...]:
    """Every value of the fact; for a number, the least of each band between the thresholds.

    Each threshold is a band of its own, so `above` and `at_least` stay apart.
    """
    if fact.type != "number":
        return fact.choices or (True, False)
    thresholds = {
        float(threshold)
        for condition in (fact.bounds, *conditions)
        for threshold in (*condition.values, *condition.limits.values())
    }
    starts = {-math.inf, *thresholds, *(math.nextafter(at, math.inf) for at in thresholds)}
    return tuple(sorted(filter(fact.bounds.holds, starts)))


def domains(pack: Pack) -> dict[str, tuple[Value, ...]]:
    """The `samples` of each fact, split at every threshold that the pack uses."""
    options = [option for rule in pack.rules if rule.least for option in rule.least.options]
    conditions = defaultdict(list)
    for when in (part.when for parts in (pack.rules, pack.never, options) for part in parts):
        for name, condition in when.items():
            conditions[name].append(condition)
    return {name: samples(fact, conditions[name]) for name, fact in pack.facts.items()}
