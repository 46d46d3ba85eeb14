"""A quick proof of the best selection, for the many solves that sensitivity needs.

With prices λ ≥ 0 on the rows of A·x ≤ b, an option's profit is r = value − λ·A, and nothing beats
the bound λ·b + Σ max(r, 0). Going against the sign of r costs at least |r| of that bound. So the
cheapest ways to go against it are listed, and the best of them that fits is proved best if it
falls short of the bound by less than any way that was not listed.

`close_calls.py` rests on the same bound, but also settles which of several equals is chosen.
Sensitivity needs only one of them, and is several times quicker for not asking.
"""

import math
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from rcm_expert.portfolio.problem import Problem
from rcm_expert.portfolio.program import narrowed, rows_of

Vector = NDArray[np.float64]
Subsets = NDArray[np.uint64]

_MOST_LISTED = 500_000
_GROWTH = 1.4  # of the allowance, from one list to the next
_MOST_CHANGES = 64  # a bit for each
_MOST_TIES = 100
_MOST_CHECKED = 50
_ROUNDING = 1e-9
_BITS = np.arange(256)[:, None] >> np.arange(8) & 1


def proved_best(problem: Problem) -> set[str] | None:
    """The best selection, or `None` if this cannot prove one. The locks must allow a selection."""
    settled = problem.compulsory | problem.locked_out
    ids = [each for each in problem.options if each not in settled]
    if not ids:
        return problem.compulsory
    if sum(len(o.requires) + len(o.excludes) for o in problem.options.values()) > _MOST_TIES:
        return None
    values = np.array([problem.options[each].value for each in ids], dtype=float)
    values /= np.abs(values).max() or 1.0
    rows, room = _rows(problem, ids)
    prices = _prices(values, rows, room)
    profits = values - prices @ rows
    start = profits > 0
    bound = prices @ room + profits[start].sum()
    order = np.argsort(np.abs(profits), kind="stable")
    doubtful = order[:_MOST_CHANGES]
    signs = np.where(start[doubtful], -1.0, 1.0)
    for subsets, unlisted in _longer_lists(np.abs(profits[order])):
        for row, most in zip(rows, room - rows @ start, strict=True):
            subsets = subsets[_sums(subsets, signs * row[doubtful]) <= most + _ROUNDING]
        totals = values @ start + _sums(subsets, signs * values[doubtful])
        near = np.flatnonzero(totals > bound - unlisted + _ROUNDING)
        for subset in subsets[near[np.argsort(-totals[near], kind="stable")[:_MOST_CHECKED]]]:
            taken = start.copy()
            taken[doubtful] ^= np.array([int(subset) >> n & 1 for n in range(len(doubtful))], bool)
            useful = {ids[place] for place in np.flatnonzero(taken & (values > 0))}
            if problem.allows(chosen := problem.with_requirements(useful | problem.locked_in)):
                return chosen
    return None


def _rows(problem: Problem, ids: list[str]) -> tuple[Vector, Vector]:
    """The limits and the ties as A and b over the open options, each row scaled to 1."""
    stated = narrowed(rows_of(problem), ids, problem.compulsory)
    rows = np.array([[row.amounts.get(each, 0) for each in ids] for row in stated], dtype=float)
    rows = rows.reshape(len(stated), len(ids))
    scale = np.abs(rows).max(axis=1)
    return rows / scale[:, None], np.array([row.most for row in stated]) / scale


def _prices(values: Vector, rows: Vector, room: Vector) -> Vector:
    """The linear relaxation's duals. Any prices give a true bound; these give the lowest."""
    import highspy

    count = len(values)
    columns = np.arange(count, dtype=np.int32)
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("presolve", "off")
    highs.addVars(count, np.zeros(count), np.ones(count))
    highs.changeColsCost(count, columns, -values)
    for row, most in zip(rows, room, strict=True):
        highs.addRow(-math.inf, most, count, columns, row)
    highs.run()
    solution = highs.getSolution()
    return np.maximum(0, -np.array(solution.row_dual)) if solution.dual_valid else 0 * room


def _longer_lists(costs: Vector) -> Iterator[tuple[Subsets, float]]:
    """Under a growing allowance, every subset of the rising `costs` that adds up to less."""
    most = costs[_MOST_CHANGES] if len(costs) > _MOST_CHANGES else math.inf
    allowance = max(costs[:12].sum() / 4, _ROUNDING)
    while allowance <= most:
        sums, subsets = np.zeros(1), np.zeros(1, dtype="<u8")
        for place in np.flatnonzero(costs < allowance)[::-1]:  # dearest first keeps the list short
            cheap = sums < allowance - costs[place]
            sums = np.concatenate([sums, sums[cheap] + costs[place]])
            subsets = np.concatenate([subsets, subsets[cheap] | np.uint64(1 << int(place))])
            if len(sums) > _MOST_LISTED:
                return
        if len(sums) == 2 ** len(costs):
            yield subsets, math.inf
            return
        yield subsets, allowance
        allowance *= _GROWTH


def _sums(subsets: Subsets, amounts: Vector) -> Vector:
    """What each subset's amounts add up to, looked up eight bits at a time."""
    octets, sums = subsets.view(np.uint8).reshape(-1, 8), np.zeros(len(subsets))
    for place in range((int(subsets.max(initial=0)).bit_length() + 7) // 8):
        eight = amounts[8 * place : 8 * place + 8]
        sums += (_BITS[:, : len(eight)] @ eight)[octets[:, place]]
    return sums
