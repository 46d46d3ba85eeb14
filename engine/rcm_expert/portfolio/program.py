"""A problem as rows of a linear program, and one run of PuLP on HiGHS over some of its options."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from rcm_expert.portfolio.problem import ROUNDING, Problem

Amounts = Mapping[str, float]

# Where costs span many orders of magnitude, HiGHS's presolve can cut off the best selection and
# still report a proof. So can a feasibility tolerance tighter than the default, and so can
# its `objective_bound`.
_EXACT = {"msg": False, "gapRel": 0, "gapAbs": 0, "presolve": "off"}

# Prices from the middle of their range leave fewer options in doubt than those from a corner.
_CENTRAL = {"solver": "ipm", "run_crossover": "off", "ipm_iteration_limit": 200}


@dataclass(frozen=True, slots=True)
class Row:
    """Σ amount·x ≤ most."""

    amounts: Amounts
    most: float

    def total(self, chosen: set[str]) -> float:
        return math.fsum(amount for each, amount in self.amounts.items() if each in chosen)

    def over(self, free: set[str], held: set[str]) -> "Row":
        """What is left of the row for the free options, once the held ones are taken."""
        amounts = {each: amount for each, amount in self.amounts.items() if each in free}
        return Row(amounts, self.most - self.total(held))

    def size(self) -> float:
        return math.fsum(map(abs, self.amounts.values()))

    def can_bind(self) -> bool:
        most_possible = math.fsum(max(0.0, amount) for amount in self.amounts.values())
        return any(self.amounts.values()) and most_possible > self.most


def rows_of(problem: Problem) -> Iterator[Row]:
    """A row for each limit and each tie."""
    for resource, limit in problem.limits.items():
        yield Row(problem.uses_of(resource), limit * (1 + ROUNDING))
    for each, option in problem.options.items():
        yield from (Row({each: 1, other: -1}, 0) for other in option.requires if other != each)
        for other in option.excludes:
            yield Row({each: 1, other: 1}, 1) if other != each else Row({each: 1}, 0)


def narrowed(rows: Iterable[Row], free: Iterable[str], held: set[str]) -> list[Row]:
    """The rows that still matter when only these options are free and the held ones are taken."""
    among = set(free)
    return [left for row in rows if (left := row.over(among, held)).can_bind()]


class Program:
    """Maximise Σ gain·x over the free options. Some gain must differ from zero."""

    def __init__(self, free: Sequence[str], gains: Amounts, rows: Iterable[Row]) -> None:
        import pulp

        self._model: Any = pulp.LpProblem("portfolio", pulp.LpMinimize)
        self._variables = {
            each: self._model.add_variable(f"x{number:06}", 0, 1, "Integer")  # ids make bad names
            for number, each in enumerate(free)
        }
        own_gains = {each: gains.get(each, 0.0) for each in free}
        self._gain_scale = _scale(own_gains.values())
        self._model += self._sum(own_gains, -self._gain_scale)
        self._row_scales: list[float] = []
        for row in rows:
            self.add(row)

    def add(self, row: Row) -> None:
        scale = _scale(row.amounts.values())
        self._model += self._sum(row.amounts, scale) <= row.most * scale
        self._row_scales.append(scale)

    def relax(self) -> tuple[dict[str, float], list[float]]:
        """With fractions allowed: how much of each option is taken, and the price of each row."""
        import pulp

        self._model.solve(pulp.HiGHS(mip=False, **_CENTRAL, **_EXACT))
        duals = self._model.solverModel.getSolution().row_dual
        pairs = zip(duals, self._row_scales, strict=False)
        prices = [max(0.0, -dual) * scale / self._gain_scale for dual, scale in pairs]
        return {each: x.varValue or 0.0 for each, x in self._variables.items()}, prices

    def run(self, nodes: int, seconds: float) -> tuple[set[str] | None, bool]:
        """The best choice found, and whether the search ended."""
        import highspy
        import pulp

        stops = {"timeLimit": seconds, "mip_max_nodes": nodes}
        with suppress(KeyError):  # PuLP 3 has no status for a search that ran out of nodes
            self._model.solve(pulp.HiGHS(**stops, **_EXACT))
        # PuLP's own status calls a timed-out search optimal.
        highs, status = self._model.solverModel, highspy.HighsModelStatus
        ended = highs.getModelStatus() in (status.kOptimal, status.kInfeasible)
        solution = highs.getSolution()
        if not solution.value_valid:
            return None, ended
        taken = zip(self._variables, solution.col_value, strict=False)
        return {each for each, x in taken if x > 0.5}, ended

    def _sum(self, amounts: Amounts, scale: float) -> Any:
        import pulp

        # PuLP 4 has `from_list` for what PuLP 3's constructor does. `lpSum` is far slower.
        build = getattr(pulp.LpAffineExpression, "from_list", pulp.LpAffineExpression)
        return build([(self._variables[each], amount * scale) for each, amount in amounts.items()])


def _scale(amounts: Iterable[float]) -> float:
    """A power of two that brings amounts of any size to where HiGHS's tolerances suit them."""
    _, exponent = math.frexp(max(map(abs, amounts)))
    return 2.0 ** min(14 - exponent, 1000)
