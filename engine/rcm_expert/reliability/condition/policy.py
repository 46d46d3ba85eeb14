"""The hazard at which replacement is cheapest.

Cost rate = (preventive cost + (failure cost − preventive cost) · chance of failure) / mean service.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from rcm_expert.basics.faults import Fault, refuse
from rcm_expert.reliability.condition.model import ConditionModel
from rcm_expert.reliability.condition.survival import (
    NODES,
    WEIGHTS,
    Survival,
    exposure,
    survival_from_new,
)
from rcm_expert.reliability.weibull.distribution import Floats

_NO_SAVING = 1e-3  # a smaller share saved is within the error of the bands
_TRIALS = 61
_NO_CHEAPER = "A planned replacement costs as much as a failure, or more, so it cannot pay."
_NO_READING = "No reading was shown to matter, so there is no threshold to watch for."
_NO_WARNING = "No threshold costs less than running to failure."
_AGE_AS_GOOD = "No threshold costs less than replacing at a fixed age."


@dataclass(frozen=True, slots=True)
class Policy:
    """Replace when the hazard reaches `threshold`. If that is None, `reason` says why."""

    preventive_cost: float
    failure_cost: float
    threshold: float | None  # failures per unit of age
    cost_rate: float  # of the threshold; with none, of the cheaper of the other two policies
    failure_share: float  # the share of lives that then end in failure
    mean_service: float  # the mean age at replacement, planned or not
    fixed_age: float | None  # None if no fixed age pays
    fixed_age_rate: float  # with no such age, the same as running to failure
    run_to_failure_rate: float
    reason: str = ""


def cheapest_policy(model: ConditionModel, preventive_cost: float, failure_cost: float) -> Policy:
    """`failure_cost` is the whole cost of a failure, with the replacement."""
    costs = {"preventive_cost": preventive_cost, "failure_cost": failure_cost}
    refuse(
        Fault(name, "It is not a cost.", "Give a number above 0.")
        for name, cost in costs.items()
        if not 0 < cost < math.inf
    )
    extra = failure_cost - preventive_cost

    def rate(failing: Floats, service: Floats) -> Floats:
        with np.errstate(divide="ignore", over="ignore"):
            return (preventive_cost + extra * failing) / service

    new = survival_from_new(model)
    life = new.mean_and_sd()[0]
    unplanned = cost_rate = failure_cost / life
    outcome, age, threshold = (1.0, life), None, None
    if extra > 0:
        ages = new.quantiles(-np.expm1(-np.geomspace(1e-12, 12, _TRIALS)))
        best, least = _least(lambda trials: rate(*_at_fixed_ages(new, trials)), ages)
        if least < cost_rate * (1 - _NO_SAVING):
            age, cost_rate, outcome = best, least, _single(_at_fixed_ages(new, np.array([best])))
    age_rate = cost_rate
    if extra > 0 and model.kept:
        # Theory puts the threshold at cost rate / extra cost, if the hazard never falls.
        hazards = age_rate / extra * np.geomspace(1e-3, 1e3, _TRIALS)
        best, least = _least(lambda trials: rate(*_at_thresholds(new, trials)), hazards)
        if least < cost_rate * (1 - _NO_SAVING):
            threshold, cost_rate = best, least
            outcome = _single(_at_thresholds(new, np.array([best])))
    reason = _why_none(model, extra, age) if threshold is None else ""
    return Policy(
        preventive_cost,
        failure_cost,
        threshold,
        cost_rate,
        *outcome,
        fixed_age=age,
        fixed_age_rate=age_rate,
        run_to_failure_rate=unplanned,
        reason=reason,
    )


def boundary(model: ConditionModel, policy: Policy, ages: Sequence[float]) -> list[float | None]:
    """The composite reading at or above which to replace, at each age. None where there is none."""
    threshold, hazards = policy.threshold, model.hazard(np.asarray(ages, dtype=float), 0.0)
    return [
        math.log(threshold) - math.log(hazard) if threshold and 0 < hazard < math.inf else None
        for hazard in hazards
    ]


def _why_none(model: ConditionModel, extra: float, fixed_age: float | None) -> str:
    if extra <= 0:
        return _NO_CHEAPER
    if not model.kept:
        return _NO_READING
    return _NO_WARNING if fixed_age is None else _AGE_AS_GOOD


def _single(outcomes: tuple[Floats, Floats]) -> tuple[float, float]:
    return float(outcomes[0][0]), float(outcomes[1][0])


def _least(rates: Callable[[Floats], Floats], trials: Floats) -> tuple[float, float]:
    """The cheapest trial, and its rate, on ever finer grids.

    Bands make the rate flat in stretches. The middle of one is the safest place in it.
    """
    for _ in range(3):
        found = rates(trials)
        lowest = np.flatnonzero(found <= found.min() * (1 + 1e-10))
        middle = lowest[len(lowest) // 2]
        best = float(trials[middle]), float(found[middle])
        below, above = max(lowest[0] - 1, 0), min(lowest[-1] + 1, len(trials) - 1)
        trials = np.union1d(np.geomspace(trials[below], trials[above], 20), best[0])
    return best


def _at_fixed_ages(new: Survival, ages: Floats) -> tuple[Floats, Floats]:
    """The chance of failure and the mean service, for each age of replacement."""
    knots = np.union1d(new.knots(), ages)
    lengths = np.diff(knots)
    areas = new.at(knots[:-1, None] + lengths[:, None] * NODES) @ WEIGHTS * lengths
    return 1 - new.at(ages), np.append(0, np.cumsum(areas))[knots.searchsorted(ages)]


def _at_thresholds(new: Survival, thresholds: Floats) -> tuple[Floats, Floats]:
    """The chance of failure and the mean service, for each threshold."""
    model, chain = new.model, new.model.chain
    risks = np.exp(chain.levels)
    alive = np.tile(chain.start, (len(thresholds), 1))
    failing, service = np.zeros((2, len(thresholds)))
    for start, length in zip(new.times[:-1], np.diff(new.times), strict=True):
        due = model.age_at_hazard(thresholds[:, None], chain.levels, start)
        run = np.minimum(due - start, length)
        hazards = risks * exposure(model, start, run)
        failing += (alive * -np.expm1(-hazards)).sum(axis=1)
        # Where failure comes early in the step, integrate only over the part that units reach.
        reach = run * np.minimum(12 / np.maximum(hazards, 1e-9), 1) ** min(1 / model.shape, 1)
        within = np.exp(-risks[:, None] * exposure(model, start, reach[..., None] * NODES))
        service += (alive * reach * (within @ WEIGHTS)).sum(axis=1)
        alive = (alive * np.exp(-hazards) * (run >= length)) @ chain.transition(start)
    return failing, service
