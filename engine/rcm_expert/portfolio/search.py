"""Searching around a known selection with HiGHS, and checking what comes back."""

import time
from collections.abc import Sequence

from rcm_expert.portfolio.problem import Problem
from rcm_expert.portfolio.program import Amounts, Program, Row, narrowed, rows_of

UNLIMITED = 2**31 - 1
"""The most nodes that HiGHS can count."""


class Search:
    """Effort is limited in nodes, which machine load cannot change. The clock is a last resort."""

    def __init__(self, problem: Problem, seconds: float) -> None:
        self.problem = problem
        self.rows = list(rows_of(problem))
        self._deadline = time.monotonic() + seconds

    def rival(
        self, best: set[str], free: Sequence[str], gains: Amounts, nodes: int, *demands: Row
    ) -> tuple[set[str] | None, bool]:
        """The other selection that gains most, and whether that is proved.

        It differs from `best` only in the free options, and meets the demands. It is `None` if
        there is no such selection.
        """
        problem, held = self.problem, best.difference(free)
        useful = [each for each in free if problem.values[each] > 0]
        if not useful:
            return None, True
        rows = narrowed([*self.rows, *demands], free, held)
        program = Program(free, gains, [*rows, _other_than(best, useful)])
        for _ in range(nodes):
            if (seconds := self._deadline - time.monotonic()) <= 0:
                break
            taken, ended = program.run(nodes, seconds)
            if taken is None:
                return None, ended
            found = problem.without_idle(held | taken)
            # HiGHS's tolerance can let a selection go a hair past a row.
            if not problem.allows(found):
                program.add(Row({each: 1 for each in free if each in taken}, len(taken) - 1))
            elif any(row.total(found) > row.most for row in demands):
                program.add(_other_than(taken, useful))
            else:
                return found, ended
        return None, False


def _other_than(chosen: set[str], among: Sequence[str]) -> Row:
    """A row that asks for at least one of these options to change."""
    amounts = {each: 1 if each in chosen else -1 for each in among}
    return Row(amounts, len(chosen.intersection(among)) - 1)
