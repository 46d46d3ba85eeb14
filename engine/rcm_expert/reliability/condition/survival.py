"""A unit's chance of surviving, as its readings move along the chain."""

from dataclasses import dataclass

import numpy as np

from rcm_expert.reliability.condition.model import ConditionModel
from rcm_expert.reliability.weibull.distribution import Floats

_NONE_LEFT = 1e-8
_EVEN_STEPS = 400  # later steps grow longer, so that a very long tail is soon crossed
_GROWTH = 1.1
_MOST_STEPS = 1500
_LARGEST = 1e200
_HALVINGS = 44
_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(6)
NODES, WEIGHTS = (_NODES + 1) / 2, _WEIGHTS / 2  # Gauss's rule on 0 to 1


def exposure(model: ConditionModel, start: Floats | float, length: Floats | float) -> Floats:
    """The cumulative baseline hazard over `length` from the age `start`, exact when short too."""
    end = np.maximum(np.add(start, length), 1e-300)
    with np.errstate(over="ignore", divide="ignore"):
        share = -np.expm1(model.shape * np.log1p(-np.divide(length, end)))
        return np.asarray(np.minimum(model.baseline.cumulative_hazard(end), _LARGEST) * share)


@dataclass(frozen=True, eq=False)
class Survival:
    """Times count from `age`. A reading holds through each step, and moves at the step's end."""

    model: ConditionModel
    age: float
    times: Floats  # the start of each step, and the end of the last
    alive: Floats  # [step, band]: the chance of starting the step alive in the band
    risks: Floats  # [step, band]: exp(composite reading)

    def at(self, times: Floats) -> Floats:
        step = np.minimum(self.times.searchsorted(times, side="right"), len(self.alive)) - 1
        start = self.times[step]
        exposed = exposure(self.model, self.age + start, times - start)[..., None]
        return np.asarray((self.alive[step] * np.exp(-self.risks[step] * exposed)).sum(axis=-1))

    def quantiles(self, shares: Floats) -> Floats:
        """The times by which failure has these chances. It halves in logarithms, for any size."""
        high = np.full(len(shares), self.times[-1])
        low = high * 1e-120
        for _ in range(_HALVINGS):
            middle = np.sqrt(low) * np.sqrt(high)
            early = self.at(middle) > 1 - shares
            low, high = np.where(early, middle, low), np.where(early, high, middle)
        return high

    def knots(self) -> Floats:
        """Times between which the curve is smooth and falls gently."""
        shares = -np.expm1(-np.geomspace(1e-3, 16, 30))
        return np.union1d(self.times, self.quantiles(shares))

    def mean_and_sd(self) -> tuple[float, float]:
        """mean = ∫R(t)dt, and mean² + sd² = ∫2t·R(t)dt."""
        knots = self.knots()
        times = knots[:-1, None] + np.diff(knots)[:, None] * NODES
        areas = self.at(times) * np.diff(knots)[:, None] * WEIGHTS
        mean = areas.sum()
        square = (2 * times / mean * areas / mean).sum()
        return float(mean), float(mean * np.sqrt(max(square - 1, 0)))


def survival_from_new(model: ConditionModel) -> Survival:
    return _run(model, 0.0, 0.0, model.chain.start, np.exp(model.chain.levels))


def survival_from_reading(
    model: ConditionModel, read_at: float, composite: float, age: float
) -> Survival:
    """For a unit that is known to work at `age`, and was last read at the age `read_at`."""
    chain = model.chain
    alive = np.eye(len(chain.levels))[chain.band(composite)]
    risks = np.full(len(alive), np.exp(composite))
    missed = int((age - read_at) / chain.step + 1e-9)
    for left in range(min(missed, _MOST_STEPS), 0, -1):
        start = read_at + (missed - left) * chain.step
        alive = _survivors(alive, risks * exposure(model, start, chain.step))
        alive, risks = alive @ chain.transition(start), np.exp(chain.levels)
    start = min(read_at + missed * chain.step, age)
    alive = _survivors(alive, risks * exposure(model, start, age - start))
    return _run(model, age, age - start, alive, risks)


def _survivors(alive: Floats, hazards: Floats) -> Floats:
    """How the units that survive these cumulative hazards are shared among the bands."""
    left = alive * np.exp(-np.maximum(hazards - hazards[alive > 0].min(), 0))
    return np.asarray(left / left.sum())


def _run(model: ConditionModel, age: float, gone: float, alive: Floats, risks: Floats) -> Survival:
    """Step on until none is left. `gone` is the part of the first step that has passed."""
    chain = model.chain
    lengths = chain.step * _GROWTH ** np.maximum(np.arange(_MOST_STEPS) - _EVEN_STEPS, 0)
    ends = np.cumsum(lengths) - gone
    times = np.append(0, ends)
    exposures = exposure(model, age + times[:-1], np.diff(times))
    band_risks = np.exp(chain.levels)
    rows = []
    for exposed, start in zip(exposures, age + ends - lengths, strict=True):
        rows.append((alive, risks))
        alive, risks = (alive * np.exp(-risks * exposed)) @ chain.transition(start), band_risks
        if alive.sum() < _NONE_LEFT:
            break
    table = np.array(rows)
    return Survival(model, age, times[: len(rows) + 1], table[:, 0], table[:, 1])
