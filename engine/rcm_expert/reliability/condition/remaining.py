"""One unit's remaining life, and whether to replace it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from rcm_expert.basics.faults import Fault, InputError, listed, quoted, refuse
from rcm_expert.reliability.condition.history import History
from rcm_expert.reliability.condition.model import ConditionModel
from rcm_expert.reliability.condition.policy import Policy
from rcm_expert.reliability.condition.survival import survival_from_reading

_DENSITY_POINTS = 120
_MISSED_READINGS = 2  # a last reading this many usual intervals old is pointed out


@dataclass(frozen=True, slots=True)
class Forecast:
    """Remaining life counts from `age`, given that the unit works at that age."""

    unit: str
    age: float
    read_at: float  # the age at its last reading
    mean: float
    sd: float
    median: float
    lower: float  # the 90% interval: 5% fail sooner
    upper: float  # and 5% later
    density: tuple[tuple[float, float], ...]  # (remaining life, probability density)
    hazard: float
    composite: float
    next_reading_age: float
    failure_chance: float  # before the next reading
    replace_now: bool | None  # `replace_age` comes by the next reading; None with no policy
    replace_age: float | None  # if readings stay; `age` if it is due already, None if never
    warnings: tuple[str, ...]


def forecast(
    model: ConditionModel,
    policy: Policy | None,
    history: History,
    next_reading_in: float | None = None,
) -> Forecast:
    """At the history's end age. The next reading is a usual interval away unless it is given.

    With no threshold the policy's fixed age decides. A unit that lacks a kept reading raises
    `InputError`, with a fault of kind `no_reading`.
    """
    refuse(history.faults())
    if next_reading_in is not None and not 0 <= next_reading_in < math.inf:
        raise InputError(Fault("next_reading_in", "It is not a time.", "Give 0 or more."))
    ages, composites = model.composites(history)
    if not len(ages):
        lacking = listed(quoted(e.name) for e in model.kept if not len(history.held([e.name])[0]))
        problem, mend = f"It has no reading of {lacking}.", "Take one to get a forecast."
        raise InputError(Fault(f"Unit {quoted(history.unit)}", problem, mend, "no_reading"))
    age, read_at, composite = float(history.end_age), float(ages[-1]), float(composites[-1])
    if next_reading_in is None:
        due_in = read_at + model.reading_interval - age
        on_time = due_in > 1e-9 * model.reading_interval
        next_reading_in = due_in if on_time else model.reading_interval

    survival = survival_from_reading(model, read_at, composite, age)
    lower, median, upper, last = survival.quantiles(np.array([0.05, 0.5, 0.95, 0.995])).tolist()
    mean, sd = survival.mean_and_sd()
    # Each point is the mean density around it, so that the points enclose the right area.
    cuts = np.linspace(0, last, _DENSITY_POINTS + 1)
    heights = np.maximum(-np.diff(survival.at(cuts)), 0) / np.diff(cuts)
    replace_age = _replace_age(model, policy, age, composite) if policy else math.inf
    return Forecast(
        unit=history.unit,
        age=age,
        read_at=read_at,
        mean=mean,
        sd=sd,
        median=median,
        lower=lower,
        upper=upper,
        density=tuple(zip(((cuts[:-1] + cuts[1:]) / 2).tolist(), heights.tolist(), strict=True)),
        hazard=float(model.hazard(age, composite)),
        composite=composite,
        next_reading_age=age + next_reading_in,
        failure_chance=max(1 - float(survival.at(np.array([next_reading_in]))[0]), 0.0),
        replace_now=replace_age <= age + next_reading_in if policy else None,
        replace_age=replace_age if replace_age < math.inf else None,
        warnings=tuple(_warnings(model, history)),
    )


def past_forecasts(
    model: ConditionModel, policy: Policy | None, history: History, most: int | None = None
) -> list[Forecast]:
    """The forecast at each reading, from the readings up to then; or at `most`, spread evenly."""
    refuse(history.faults())
    ages = model.composites(history)[0]
    if most is not None and len(ages) > most:
        ages = ages[np.linspace(len(ages) - 1, 0, most).round().astype(int)[::-1]]
    return [forecast(model, policy, history.until(age)) for age in ages.tolist()]


def _replace_age(model: ConditionModel, policy: Policy, age: float, composite: float) -> float:
    if policy.threshold is None:
        return math.inf if policy.fixed_age is None else max(policy.fixed_age, age)
    return float(model.age_at_hazard(policy.threshold, np.array(composite), np.array(age)))


def _warnings(model: ConditionModel, history: History) -> Iterator[str]:
    if history.end_age > model.oldest_age:
        yield "It is older than any unit that the model was fitted on."
    stale = _MISSED_READINGS * model.reading_interval
    for effect in model.kept:
        ages, values = history.held([effect.name])
        if not (effect.lowest or 0) <= values[-1, 0] <= (effect.highest or 0):
            yield f"Its {quoted(effect.name)} is outside the range that the model was fitted on."
        if history.end_age - ages[-1] > stale:
            yield f"Its {quoted(effect.name)} has not been read for some time. Take a new reading."
