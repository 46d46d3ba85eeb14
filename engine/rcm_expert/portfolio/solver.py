"""Solving the binary program with PuLP on HiGHS, and checking what comes back."""

import math
import time
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from rcm_expert.portfolio.problem import Problem

SECONDS = 30.0
"""How long a search may take before it settles for the best found."""

# Where costs span many orders of magnitude, HiGHS's presolve can cut off the best selection and
# still report a proof. So can a feasibility tolerance tighter than the default.
_EXACT = {"gapRel": 0, "gapAbs": 0, "presolve": "off"}


@dataclass(frozen=True, slots=True)
class Selection:
    ids: tuple[str, ...]  # in the problem's order
    objective: float
    optimal: bool  # whether it is proved that nothing is better
    gap: float  # (bound − objective) / bound, where no selection can beat the bound


def solve(problem: Problem, seconds: float = SECONDS) -> Selection | None:
    """The best selection, or `None` if the locks allow none."""
    if not problem.allows(problem.compulsory):
        return None
    if not _open_options(problem):
        return _selection(problem, problem.compulsory, True, 0.0)
    deadline = time.monotonic() + seconds
    program = _Program(problem)
    best, bound = problem.compulsory, math.inf
    while True:
        found, proved, new_bound = program.run(max(0.0, deadline - time.monotonic()))
        found, bound = _without_idle(problem, found), min(bound, new_bound)
        if proved and problem.allows(found):
            return _selection(problem, found, True, bound)
        best = max(best, _trimmed(problem, found), key=problem.value_of)
        if not proved or time.monotonic() > deadline:
            return _selection(problem, best, False, bound)
        program.forbid(found)  # HiGHS's tolerance let it go a hair past a limit


def _open_options(problem: Problem) -> list[str]:
    """The options that are neither locked nor too large on their own."""
    settled = problem.compulsory | problem.locked_out
    return [
        each for each in problem.options if each not in settled and not problem.shortfalls({each})
    ]


def _without_idle(problem: Problem, chosen: set[str]) -> set[str]:
    """Leave out what adds nothing, unless something else needs it."""
    useful = {each for each in chosen if problem.options[each].value > 0}
    return problem.with_requirements(useful | problem.locked_in)


def _trimmed(problem: Problem, chosen: set[str]) -> set[str]:
    """Drop the least valuable options until what is left is allowed."""
    kept = sorted(chosen, key=lambda each: (-problem.options[each].value, each))
    while not problem.allows(trimmed := _without_idle(problem, set(kept))):
        kept.pop()
    return trimmed


def _selection(problem: Problem, chosen: set[str], proved: bool, bound: float) -> Selection:
    objective = problem.value_of(chosen)
    gap = 0.0 if proved or bound <= objective else (bound - objective) / max(bound, -objective)
    return Selection(tuple(e for e in problem.options if e in chosen), objective, proved, gap)


def _scale(amounts: Iterable[float]) -> float:
    """A power of two that brings amounts of any size to where HiGHS's tolerances suit them."""
    _, exponent = math.frexp(max(map(abs, amounts)))
    return 2.0 ** min(14 - exponent, 1000)


class _Program:
    """The problem in PuLP, with a variable for each open option."""

    def __init__(self, problem: Problem) -> None:
        import pulp

        self.problem = problem
        self.model: Any = pulp.LpProblem("portfolio", pulp.LpMinimize)
        self.variables = {
            each: self.model.add_variable(f"x{number:06}", 0, 1, "Integer")  # ids make bad names
            for number, each in enumerate(_open_options(problem))
        }
        values = {each: problem.options[each].value for each in self.variables}
        self.value_scale = _scale(values.values())
        self.model += self._sum(values, -self.value_scale)
        self._add_limits()
        self._add_ties()

    def run(self, seconds: float) -> tuple[set[str], bool, float]:
        """The best selection found, whether it is proved best, and a bound on the objective."""
        import highspy
        import pulp

        self.model.solve(pulp.HiGHS(msg=False, timeLimit=seconds, **_EXACT))
        highs = self.model.solverModel  # PuLP's own status calls a timed-out search optimal
        proved = highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
        chosen = {each for each, x in self.variables.items() if (x.varValue or 0) > 0.5}
        bound = sum(max(0.0, self.problem.options[each].value) for each in self.variables)
        if highs.getInfo().mip_dual_bound < 0:
            bound = min(bound, -highs.getInfo().mip_dual_bound / self.value_scale)
        return chosen, proved, bound + self.problem.value_of(self.problem.compulsory)

    def forbid(self, chosen: set[str]) -> None:
        """Rule out taking all of these together."""
        together = {each: 1.0 for each in self.variables if each in chosen}
        self.model += self._sum(together) <= len(together) - 1

    def _add_limits(self) -> None:
        problem = self.problem
        for resource, limit in problem.limits.items():
            uses = {each: problem.options[each].uses[resource] for each in self.variables}
            left = max(0.0, limit - problem.use_of(problem.compulsory, resource))
            if sum(uses.values()) > left:
                scale = _scale(uses.values())
                self.model += self._sum(uses, scale) <= left * scale

    def _add_ties(self) -> None:
        for each, option in self.problem.options.items():
            for other in option.requires:
                if each in self.variables:
                    self.model += self.variables[each] - self._taken(other) <= 0
            for other in option.excludes:
                if each in self.variables or other in self.variables:
                    self.model += self._taken(each) + self._taken(other) <= 1

    def _taken(self, option: str) -> Any:
        """An open option's variable; for a settled one, 1 or 0."""
        return self.variables.get(option, int(option in self.problem.compulsory))

    def _sum(self, amounts: dict[str, float], scale: float = 1.0) -> Any:
        import pulp

        return pulp.lpSum(self.variables[e] * (amount * scale) for e, amount in amounts.items())
