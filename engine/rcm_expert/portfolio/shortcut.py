"""A quick proof of the best selection, for the many solves that sensitivity needs.

With prices λ ≥ 0 on the rows of A·x ≤ b, an option's profit is r = value − λ·A, and nothing beats
the bound λ·b + Σ max(r, 0). Going against the sign of r costs at least |r| of that bound. So the
cheapest ways to go against it are listed, and the best of them that fits is proved best if it
falls short of the bound by less than any way that was not listed.
"""

import math

import numpy as np
from numpy.typing import NDArray

from rcm_expert.portfolio.problem import Problem

Vector = NDArray[np.float64]

_LIST_SIZES = (1_000, 30_000)
_MOST_CHANGES = 64  # a bit for each
_MOST_TIES = 300
_MOST_CHECKED = 50
_ROUNDING = 1e-9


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
    for size in _LIST_SIZES:
        changes, unlisted = _cheapest_changes(np.abs(profits[order]), size)
        totals = values @ start + changes @ (signs * values[doubtful])
        near = totals > bound - unlisted + _ROUNDING
        changes, totals = changes[near], totals[near]
        uses = rows @ start + changes @ (signs * rows[:, doubtful]).T
        fitting = np.flatnonzero((uses <= room + _ROUNDING).all(axis=1))
        for way in fitting[np.argsort(-totals[fitting], kind="stable")[:_MOST_CHECKED]]:
            taken = start.copy()
            taken[doubtful] ^= changes[way].astype(bool)
            useful = {ids[place] for place in np.flatnonzero(taken & (values > 0))}
            if problem.allows(chosen := problem.with_requirements(useful | problem.locked_in)):
                return chosen
    return None


def _rows(problem: Problem, ids: list[str]) -> tuple[Vector, Vector]:
    """The limits and the ties as A and b over the open options, each row scaled to 1."""
    stated = [
        ({each: option.uses[name] for each, option in problem.options.items()}, limit)
        for name, limit in problem.limits.items()
        if limit < math.inf
    ]
    for each, option in problem.options.items():
        stated += [({each: 1, other: -1}, 0) for other in option.requires if other != each]
        stated += [({each: 1, other: 1}, 1) for other in option.excludes]
    rows = np.array([[row.get(each, 0) for each in ids] for row, _ in stated], dtype=float)
    rows = rows.reshape(len(stated), len(ids))
    room = [most - math.fsum(row.get(e, 0) for e in problem.compulsory) for row, most in stated]
    scale = np.abs(rows).max(axis=1)
    used = scale > 0
    return rows[used] / scale[used, None], np.array(room)[used] / scale[used]


def _prices(values: Vector, rows: Vector, room: Vector) -> Vector:
    """The linear relaxation's duals. Any prices give a true bound; these give the lowest."""
    import highspy

    count = len(values)
    columns = np.arange(count, dtype=np.int32)
    highs = highspy.Highs()  # type: ignore[no-untyped-call]
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("presolve", "off")
    highs.addVars(count, np.zeros(count), np.ones(count))
    highs.changeColsCost(count, columns, -values)
    for row, most in zip(rows, room, strict=True):
        highs.addRow(-math.inf, most, count, columns, row)
    highs.run()
    solution = highs.getSolution()
    return np.maximum(0, -np.array(solution.row_dual)) if solution.dual_valid else 0 * room


def _cheapest_changes(costs: Vector, size: int) -> tuple[NDArray[np.uint8], float]:
    """The cheapest subsets of rising `costs`, a row each, and the least that any other costs."""
    unlisted = costs[_MOST_CHANGES] if len(costs) > _MOST_CHANGES else math.inf
    sums, subsets = np.zeros(1), np.zeros(1, dtype="<u8")
    for place, cost in enumerate(costs[:_MOST_CHANGES]):
        if cost >= unlisted:
            break
        cheap = sums + cost < unlisted
        sums = np.concatenate([sums, sums[cheap] + cost])
        subsets = np.concatenate([subsets, subsets[cheap] | np.uint64(1 << place)])
        if len(sums) > size:
            unlisted = np.partition(sums, size)[size]
            sums, subsets = sums[sums < unlisted], subsets[sums < unlisted]
    octets = subsets.view(np.uint8).reshape(-1, 8)
    count = min(len(costs), _MOST_CHANGES)
    return np.unpackbits(octets, axis=1, count=count, bitorder="little"), float(unlisted)
