"""The best selection: a good one first, then a proof over the few options still in doubt."""

from dataclasses import dataclass

from rcm_expert.portfolio.close_calls import narrow
from rcm_expert.portfolio.equals import first_among_equals, leeway
from rcm_expert.portfolio.problem import Problem
from rcm_expert.portfolio.relaxation import Relaxation
from rcm_expert.portfolio.search import UNLIMITED, Search

SECONDS = 30.0
"""How long a search may take before it settles for the best found."""

_MANY = 2000  # with more open options than this, a selection that is near enough needs no proof
_NEAR_ENOUGH = 1e-4


@dataclass(frozen=True, slots=True)
class Selection:
    ids: tuple[str, ...]  # in the problem's order
    objective: float
    optimal: bool  # whether it is proved that nothing is better
    gap: float  # (bound − objective) / bound, where no selection can beat the bound


def solve(problem: Problem, seconds: float = SECONDS) -> Selection | None:
    """The best selection, or `None` if the locks allow none.

    Among equals it is the one that uses least of the first limit, then the earliest in order.
    """
    if not problem.allows(problem.compulsory):
        return None
    free = _open_options(problem)
    if not any(problem.values[each] > 0 for each in free):
        return _selection(problem, problem.compulsory, True, 0.0)
    search = Search(problem, seconds)
    relaxation = Relaxation(problem, free, search.rows)
    best, core = narrow(problem, relaxation, search.rows)
    unproved = _selection(problem, best, False, relaxation.bound)
    if core and len(free) > _MANY and 0 < unproved.gap <= _NEAR_ENOUGH:
        return unproved
    best, proved = _best_selection(search, best, core)
    return _selection(problem, best, proved, relaxation.bound)


def _open_options(problem: Problem) -> list[str]:
    """The options that are of some use, and neither locked nor too large on their own."""
    wanted = problem.without_idle(set(problem.options)) - problem.compulsory - problem.locked_out
    return [each for each in problem.options if each in wanted and not problem.shortfalls({each})]


def _best_selection(search: Search, best: set[str], core: list[str]) -> tuple[set[str], bool]:
    """Look for a rival until none is better. That also shows whether the best has equals."""
    problem = search.problem
    while True:
        rival, proved = search.rival(best, core, problem.values, UNLIMITED)
        if rival is None:
            return best, proved
        lead, margin = problem.value_of(rival) - problem.value_of(best), leeway(problem, best)
        if lead < -margin:
            return best, proved
        if not proved:
            return rival, False
        if lead <= margin:
            return first_among_equals(search, best, core), True
        best = rival


def _selection(problem: Problem, chosen: set[str], proved: bool, bound: float) -> Selection:
    objective = problem.value_of(chosen)
    gap = 0.0 if proved or bound <= objective else (bound - objective) / max(bound, -objective)
    return Selection(tuple(e for e in problem.options if e in chosen), objective, proved, gap)
