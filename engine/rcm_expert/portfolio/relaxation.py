"""What the program with fractions allowed tells: a bound, a first selection, and what is in doubt.

Give each row a price of zero or more, and call an option's value less the price of what it uses its
profit. No selection beats Σ price·most + Σ positive profits, and one that leaves a profit or takes
a loss falls short of that by as much. This holds at any prices, so it does not rest on HiGHS's
tolerances.
"""

import math
from collections.abc import Sequence

from rcm_expert.portfolio.problem import Problem
from rcm_expert.portfolio.program import Program, Row, narrowed

_SAFETY = 1e-10  # of the bound; far more than its sums can lose to rounding


class Relaxation:
    def __init__(self, problem: Problem, free: Sequence[str], rows: Sequence[Row]) -> None:
        self._problem = problem
        self.profits = {each: problem.values[each] for each in free}
        rows = narrowed(rows, free, problem.compulsory)
        self._shares, prices = Program(free, self.profits, rows).relax()
        parts = [problem.value_of(problem.compulsory)]
        for row, price in zip(rows, prices, strict=False):
            parts.append(price * row.most)
            for each, amount in row.amounts.items():
                self.profits[each] -= price * amount
        parts += [profit for profit in self.profits.values() if profit > 0]
        self.bound = math.fsum(parts)
        self._safety = _SAFETY * math.fsum(map(abs, parts))

    def profitable(self) -> set[str]:
        return {each for each, profit in self.profits.items() if profit > 0}

    def room(self, best: set[str]) -> float:
        """How far a selection can fall short of the bound and still be as good as `best`."""
        return self.bound - self._problem.value_of(best) + self._safety

    def in_doubt(self, best: set[str]) -> list[str]:
        """The options on which a selection as good as `best` can differ from it, closest first."""
        room = self.room(best)
        doubtful = [each for each, profit in self.profits.items() if abs(profit) <= room]
        return sorted(doubtful, key=lambda each: abs(self.profits[each]))

    def greedy(self) -> set[str]:
        """An allowed selection: each option that still fits, the most promising first."""
        problem = self._problem
        chosen = set(problem.compulsory)
        left = {name: most - problem.use_of(chosen, name) for name, most in problem.limits.items()}
        barred = {other for each in chosen for other in problem.options[each].excludes}
        for each in sorted(self.profits, key=lambda e: (-self._shares[e], -self.profits[e])):
            new = problem.with_requirements([each]) - chosen
            excluded = {other for one in new for other in problem.options[one].excludes}
            after = {name: left[name] - problem.use_of(new, name) for name in left}
            if (
                problem.value_of(new) > 0
                and all(amount >= 0 for amount in after.values())
                and all(one in self.profits and one not in barred for one in new)
                and not any(other in chosen or other in new for other in excluded)
            ):
                chosen |= new
                barred |= excluded
                left = after
        return problem.without_idle(chosen if problem.allows(chosen) else set())
