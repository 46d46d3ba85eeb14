"""Choosing among selections of equal value, so that the choice is never left to HiGHS."""

from collections.abc import Sequence

from rcm_expert.portfolio.problem import ROUNDING, Problem
from rcm_expert.portfolio.program import Row
from rcm_expert.portfolio.search import Search

_SAME = 1e-12  # values that differ by less than this share of them are equal
_AT_ONCE = 16  # options ranked in one run; each counts double the next
_NODES = 2000


def leeway(problem: Problem, chosen: set[str]) -> float:
    """How far another selection's value can be from this one's and still be equal."""
    return _SAME * abs(problem.value_of(chosen))


def first_among_equals(search: Search, best: set[str], core: Sequence[str]) -> set[str]:
    """Of the selections as good as `best`, the cheapest; of those, the first in order."""
    problem, doubtful = search.problem, set(core)
    free = [each for each in problem.options if each in doubtful]
    losses = {each: -value for each, value in problem.values.items()}
    as_good = Row(losses, leeway(problem, best) - problem.value_of(best))
    costs = problem.uses_of(next(iter(problem.limits))) if problem.limits else {}
    if not any(costs.get(each) for each in free):
        return _earliest(search, best, free, as_good)
    savings = {each: -cost for each, cost in costs.items()}
    rival, _ = search.rival(best, free, savings, _NODES, as_good)
    as_cheap = Row(costs, Row(costs, 0).total(best) * (1 + ROUNDING))
    if rival is None or as_cheap.total(rival) > as_cheap.most:
        return best
    as_cheap = Row(costs, as_cheap.total(rival) * (1 + ROUNDING))
    return _earliest(search, rival, free, as_good, as_cheap)


def _earliest(search: Search, best: set[str], free: list[str], *demands: Row) -> set[str]:
    """The selection that has the first useful option on which any two differ."""
    useful = [each for each in free if search.problem.values[each] > 0]
    for start in range(0, len(useful), _AT_ONCE):
        block = useful[start : start + _AT_ONCE]
        if not best.issuperset(block):
            ranks = {each: 2.0**-place for place, each in enumerate(block)}
            rival, ended = search.rival(best, free, ranks, _NODES, *demands)
            best = max(best, rival or best, key=Row(ranks, 0).total)
            if not ended:
                break
        free = [each for each in free if each not in block]
    return best
