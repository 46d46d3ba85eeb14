"""The course of the composite reading: a Markov chain over its bands, by stage of life."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from rcm_expert.reliability.weibull.distribution import Floats

Indices = NDArray[np.intp]

_READINGS_PER_BAND = 15
_MOVES_PER_STAGE = 200
_MOST_STAGES = 6
_BORROWED_MOVES = 5.0  # how many moves from each band a stage takes from the whole-life chain
_LONGEST_MOVE = 30  # steps
_MOST_ROUNDS = 60
_ROUNDING = 1e-7


@dataclass(frozen=True, eq=False)
class Chain:
    step: float  # the time that one transition takes
    edges: Floats  # the composite readings that part the bands
    levels: Floats  # the composite reading that stands for each band
    start: Floats  # the share of new units in each band
    stage_ages: Floats  # the ages that part the stages of life
    transitions: Floats  # [stage, band now, band one step later]

    def band(self, composite: float) -> int:
        return int(np.searchsorted(self.edges, composite))

    def transition(self, age: float) -> Floats:
        """The chances of each move, for a step that starts at this age."""
        stage = self.stage_ages.searchsorted(age + _ROUNDING * self.step)
        return np.asarray(self.transitions[stage])


def band_edges(composites: Floats, exposure: Floats, most: int) -> Floats:
    """Bands that share out both the readings and the expected failures evenly.

    `exposure` is the cumulative baseline hazard over which each reading held.
    """
    count = min(most, max(len(composites) // _READINGS_PER_BAND, 2))
    order = np.argsort(composites, kind="stable")
    ranked, risk = composites[order], (exposure * np.exp(composites))[order]
    last_of_value = np.flatnonzero(np.diff(ranked) > _ROUNDING)
    if len(last_of_value) >= count:
        share = np.cumsum(1 / len(ranked) + risk / risk.sum())[last_of_value] / 2
        nearest = [np.abs(share - part / count).argmin() for part in range(1, count)]
        last_of_value = last_of_value[np.unique(nearest)]
    return np.asarray((ranked[last_of_value] + ranked[last_of_value + 1]) / 2)


def fit_chain(
    courses: list[tuple[Floats, Floats]], edges: Floats, levels: Floats, step: float
) -> Chain:
    """`courses` has, for each unit, the ages of its readings and the composite at each."""
    size = len(levels)
    banded = [(ages, np.searchsorted(edges, values)) for ages, values in courses if len(ages)]
    moves = [_moves(ages, bands, step) for ages, bands in banded]
    ages, steps, origins, targets = (np.concatenate(part) for part in zip(*moves, strict=True))
    whole_life = _transitions(steps, origins, targets, np.eye(size) * 1e-3)

    stages = min(len(ages) // _MOVES_PER_STAGE, _MOST_STAGES)
    parting = np.sort(ages)[[len(ages) * part // stages for part in range(1, stages)]]
    stage_ages = np.unique(parting[parting > ages.min()]) if stages > 1 else parting
    stage_of = np.searchsorted(stage_ages, ages, side="right")
    by_stage = [
        _transitions(steps[rows], origins[rows], targets[rows], whole_life * _BORROWED_MOVES)
        for rows in (stage_of == stage for stage in range(len(stage_ages) + 1))
    ]

    first_ages = np.array([ages[0] for ages, _ in banded])
    young = first_ages <= max(1.5 * step, np.quantile(first_ages, 0.25)) * (1 + _ROUNDING)
    start = np.bincount(np.array([bands[0] for _, bands in banded])[young], minlength=size)
    return Chain(step, edges, levels, start / start.sum(), stage_ages, np.array(by_stage))


def _moves(ages: Floats, bands: Indices, step: float) -> tuple[Floats, Floats, Indices, Indices]:
    """From each reading to the later one that is nearest to a step away."""
    origin = np.arange(len(ages) - 1)
    halfway = (ages[:-1] + ages[1:]) / 2
    target = np.maximum(np.searchsorted(halfway, ages[:-1] + step * (1 + _ROUNDING)), origin + 1)
    steps = np.minimum((ages[target] - ages[origin]) / step, _LONGEST_MOVE)
    return ages[origin], steps, bands[origin], bands[target]


def _transitions(steps: Floats, origins: Indices, targets: Indices, prior: Floats) -> Floats:
    """The likeliest one-step matrix P, by expectation-maximisation.

    A move over n + f steps has the chances (1 − f)·Pⁿ + f·Pⁿ⁺¹. If every move takes one step, this
    is plain counting. `prior` is added to the counts.
    """
    size = len(prior)
    whole = steps.astype(np.intp)
    part, longest = steps - whole, int(whole.max(initial=0)) + 1
    cells = (whole * size + origins) * size + targets
    counts = prior + np.bincount(origins * size + targets, minlength=size**2).reshape(size, size)
    matrix = counts / counts.sum(axis=1, keepdims=True)
    powers = np.tile(np.eye(size), (longest + 1, 1, 1))
    for _ in range(_MOST_ROUNDS):
        for count in range(longest):
            powers[count + 1] = powers[count] @ matrix
        chance = (1 - part) * powers.flat[cells] + part * powers.flat[cells + size**2] + 1e-100
        weights = np.bincount(cells, (1 - part) / chance, powers.size)
        weights = weights + np.bincount(cells + size**2, part / chance, powers.size)
        slope, later = np.zeros((2, size, size))
        for count in range(longest, 0, -1):
            later = weights.reshape(powers.shape)[count] + later @ matrix.T
            slope += powers[count - 1].T @ later
        counts = prior + matrix * slope
        matrix = counts / counts.sum(axis=1, keepdims=True)
    return np.asarray(matrix)
