"""Trying the close calls in every combination that the bound leaves open.

Start from the options that make a profit at the relaxation's prices. Changing one loses its profit
or takes its loss, and a selection can only win if those losses fit between the bound and the best
known. Few combinations do, so listing them finds the best and clears most options of doubt.
"""

import math
from collections.abc import Sequence
from itertools import compress

import numpy as np
from numpy.typing import NDArray

from rcm_expert.portfolio.problem import Problem
from rcm_expert.portfolio.program import Row
from rcm_expert.portfolio.relaxation import Relaxation

_MOST_OPTIONS = 192
_MOST_COMBINATIONS = 200_000
_ROUNDING = 1e-12  # of a row's size; a combination that is no further over it may be allowed
_MOST_CHECKS = 20  # for each option, how many leading combinations are checked exactly


def narrow(
    problem: Problem, relaxation: Relaxation, rows: Sequence[Row]
) -> tuple[set[str], list[str]]:
    """A good selection, and the options on which one as good or better can differ from it."""
    best = relaxation.greedy()
    doubtful = relaxation.in_doubt(best)
    calls = _Combinations(problem, relaxation, rows, doubtful[:_MOST_OPTIONS], best)
    calls.try_all()
    best, left = calls.best, relaxation.in_doubt(calls.best)
    if len(left) > _MOST_OPTIONS or calls.least_untried <= relaxation.room(best):
        return best, left
    disputed = calls.disputed()
    return best, [each for each in left if each in disputed]


class _Combinations:
    """Each is a line of `_sums` (loss, shortfall from the bound, each row's excess) and of bits."""

    def __init__(
        self,
        problem: Problem,
        relaxation: Relaxation,
        rows: Sequence[Row],
        options: list[str],
        best: set[str],
    ) -> None:
        self.best, self.least_untried = best, math.inf
        self._problem, self._relaxation, self._options = problem, relaxation, options
        self._room = relaxation.room(best)
        self._start = start = problem.compulsory | relaxation.profitable()
        held = start.difference(options)
        sized = [(row.over(set(options), held), row) for row in rows]
        sized = [(left, row) for left, row in sized if left.can_bind()]
        rows = [left for left, _ in sized]
        self._steps = np.array([self._step(each, rows) for each in options])
        excess = [left.total(start) - left.most - _ROUNDING * row.size() for left, row in sized]
        self._sums = np.array([[0.0, relaxation.bound - problem.value_of(start), *excess]])
        self._bits = np.zeros((1, len(options) // 8 + 1), dtype=np.uint8)
        self._leaders = [(self._sums[:0, 1], self._bits[:0])]
        self._note_leaders(first=0)

    def try_all(self) -> None:
        for place, step in enumerate(self._steps):
            self._keep_affordable(step[0])
            bits = self._bits.copy()
            bits[:, place // 8] |= 128 >> place % 8
            self._sums = np.concatenate([self._sums, self._sums + step])
            self._bits = np.concatenate([self._bits, bits])
            self._note_leaders(first=len(bits))

    def disputed(self) -> set[str]:
        """The options on which the combinations that may be best differ from `best`."""
        bits = np.concatenate([bits[short <= self._room] for short, bits in self._leaders])
        own = np.packbits([(e in self.best) != (e in self._start) for e in self._options] + [False])
        return self._changed(np.bitwise_or.reduce(bits ^ own, axis=0))

    def _step(self, option: str, rows: Sequence[Row]) -> list[float]:
        """What changing this option adds to a line of sums."""
        sign = -1 if option in self._start else 1
        uses = [sign * row.amounts.get(option, 0.0) for row in rows]
        return [abs(self._relaxation.profits[option]), -sign * self._problem.values[option], *uses]

    def _keep_affordable(self, next_loss: float) -> None:
        """Losses come smallest first, so what cannot afford this one can afford no later one."""
        losses = self._sums[:, 0]
        kept = losses + next_loss <= self._room
        if np.count_nonzero(kept) > _MOST_COMBINATIONS:
            cut = float(np.partition(losses, _MOST_COMBINATIONS)[_MOST_COMBINATIONS])
            self.least_untried = min(self.least_untried, cut + next_loss)
            kept = losses < cut
        kept &= losses + next_loss < self.least_untried
        self._sums, self._bits = self._sums[kept], self._bits[kept]

    def _note_leaders(self, first: int) -> None:
        """Of the combinations from `first` on, remember those that fit and could be best."""
        sums, bits = self._sums[first:], self._bits[first:]
        leading = (sums[:, 1] <= self._room) & (sums[:, 2:] <= 0).all(axis=1)
        shortfalls, bits = sums[leading, 1], bits[leading]
        self._leaders.append((shortfalls, bits))
        for line in np.argsort(shortfalls, kind="stable")[:_MOST_CHECKS]:
            found = self._problem.without_idle(self._start ^ self._changed(bits[line]))
            if self._problem.allows(found):
                self.best = max(self.best, found, key=self._problem.value_of)
                self._room = self._relaxation.room(self.best)
                return

    def _changed(self, bits: NDArray[np.uint8]) -> set[str]:
        return set(compress(self._options, np.unpackbits(bits)))
