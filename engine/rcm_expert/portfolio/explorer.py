"""Solving many variants of one problem, without solving what is already known."""

import math
import time
from collections.abc import Mapping
from dataclasses import replace

from rcm_expert.portfolio.problem import Problem
from rcm_expert.portfolio.quick_proof import proved_best
from rcm_expert.portfolio.solver import solve

_SECONDS_A_SOLVE = 3.0
_SAME_VALUE = 1e-11


class OutOfTimeError(Exception):
    """The time for all the variants together is spent."""


class Explorer:
    """`chosen` is the best selection for `problem`. It is kept wherever nothing beats it."""

    def __init__(self, problem: Problem, chosen: set[str], seconds: float = math.inf) -> None:
        self.problem, self.chosen = problem, chosen
        self.gap = 0.0  # the widest of any answer that was not proved
        self._deadline = time.monotonic() + seconds
        self._solved = [(problem, chosen)]

    def best(self, variant: Problem) -> set[str]:
        """The best selection for a variant whose locks allow one."""
        for wider, found in self._solved:
            if _contains(wider, variant) and variant.allows(found):
                return found
        found = self._solve(variant)
        if variant.allows(self.chosen) and not beats(variant, found, self.chosen):
            found = self.chosen
        self._solved.append((variant, found))
        return found

    def forced(self, option: str) -> set[str] | None:
        """The best selection with this option, if there is one."""
        return self._if_any(replace(self.problem, locked_in=self.problem.locked_in | {option}))

    def without(self, option: str) -> set[str] | None:
        """The best selection without this option, if there is one."""
        return self._if_any(replace(self.problem, locked_out=self.problem.locked_out | {option}))

    def within(self, limits: Mapping[str, float]) -> set[str]:
        """The best selection within other limits, which the locks must fit."""
        return self.best(replace(self.problem, limits=limits))

    def valued(self, values: Mapping[str, float]) -> Problem:
        """The problem with other values for some of its options."""
        options = self.problem.options
        revalued = {each: replace(options[each], value=value) for each, value in values.items()}
        return replace(self.problem, options={**options, **revalued})

    def check_time(self) -> None:
        if time.monotonic() >= self._deadline:
            raise OutOfTimeError

    def _if_any(self, variant: Problem) -> set[str] | None:
        return self.best(variant) if variant.allows(variant.compulsory) else None

    def _solve(self, variant: Problem) -> set[str]:
        self.check_time()
        if (found := proved_best(variant)) is not None:
            return found
        selection = solve(variant, _SECONDS_A_SOLVE)
        assert selection is not None
        self.gap = max(self.gap, selection.gap)
        return set(selection.ids)


def beats(problem: Problem, one: set[str], other: set[str]) -> bool:
    """Whether one selection is worth more than the other, by more than rounding."""
    gained, lost = problem.value_of(one - other), problem.value_of(other - one)
    return gained - lost > _SAME_VALUE * max(abs(gained), abs(lost))


def _contains(wider: Problem, variant: Problem) -> bool:
    """Whether `wider` has the same options, and allows all that `variant` does."""
    return (
        wider.locked_in <= variant.locked_in
        and wider.locked_out <= variant.locked_out
        and all(variant.limits.get(name, math.inf) <= most for name, most in wider.limits.items())
        and wider.options == variant.options
    )
