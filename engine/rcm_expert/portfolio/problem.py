"""The binary program, as data: options that use limited resources and are tied to each other."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

from rcm_expert.portfolio.ties import reached

ROUNDING = 1e-14  # so that 0.1 and 0.2 fit in 0.3


@dataclass(frozen=True, slots=True)
class Option:
    """Something to do or not. `uses` has an amount, zero or more, for each limited resource."""

    value: float
    uses: Mapping[str, float]
    requires: tuple[str, ...] = ()
    excludes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Problem:
    """Maximise Σ value·x, with Σ use·x ≤ limit for each resource. `options` are by id.

    A what-if is `dataclasses.replace` with other locks or limits.
    """

    options: Mapping[str, Option]
    limits: Mapping[str, float]
    locked_in: frozenset[str] = frozenset()
    locked_out: frozenset[str] = frozenset()

    @cached_property
    def compulsory(self) -> set[str]:
        """What is locked in, with all that it requires."""
        return self.with_requirements(self.locked_in)

    @cached_property
    def values(self) -> dict[str, float]:
        return {each: option.value for each, option in self.options.items()}

    def uses_of(self, resource: str) -> dict[str, float]:
        return {each: option.uses[resource] for each, option in self.options.items()}

    def without_idle(self, ids: set[str]) -> set[str]:
        """What is compulsory or adds something, with all that it requires."""
        return self.with_requirements({e for e in ids if self.values[e] > 0} | self.locked_in)

    def with_requirements(self, ids: Iterable[str]) -> set[str]:
        return reached(ids, lambda each: self.options[each].requires)

    def value_of(self, ids: Iterable[str]) -> float:
        return math.fsum(self.options[each].value for each in ids)

    def use_of(self, ids: Iterable[str], resource: str) -> float:
        return math.fsum(self.options[each].uses[resource] for each in ids)

    def shortfalls(self, ids: set[str]) -> dict[str, float]:
        """How far these options together go past each limit that they break."""
        excess = {name: self.use_of(ids, name) - limit for name, limit in self.limits.items()}
        return {name: over for name, over in excess.items() if over > self.limits[name] * ROUNDING}

    def allows(self, ids: set[str]) -> bool:
        """Whether this selection keeps every limit, lock and tie."""
        options = [self.options[each] for each in ids]
        return (
            self.locked_in <= ids
            and ids.isdisjoint(self.locked_out)
            and all(ids.issuperset(o.requires) and ids.isdisjoint(o.excludes) for o in options)
            and not self.shortfalls(ids)
        )
