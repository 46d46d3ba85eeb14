"""Which readings matter: set aside those that cannot be judged, then eliminate backwards."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from rcm_expert.basics.faults import Fault, InputError, counted, listed, quoted
from rcm_expert.reliability.condition.history import History
from rcm_expert.reliability.condition.likelihood import Estimate, Spells, estimate
from rcm_expert.reliability.condition.model import Effect, Settings

_ROUNDING = 1e-12  # values that differ by this share are the same
_MOST_SHAPE = 100.0
_LARGEST_LOG_SCALE = 600.0
_KEPT = "It changes the risk of failure by more than chance would explain."
_SEPARATES = (
    "Alone or with other readings, it was at its extreme at every failure, so the data sets no "
    "limit on its effect. A moderate size is used. Check that it was not recorded after the event."
)


def choose_readings(
    histories: Sequence[History], settings: Settings
) -> tuple[tuple[Effect, ...], Spells, Estimate]:
    """A verdict on each reading, with the spells and the estimate of those that are kept."""
    names = list(dict.fromkeys(name for history in histories for name in history.readings))
    effects = _sparse(histories, names, settings.least_failures)
    left = [name for name in names if name not in effects]
    while True:
        spells = Spells.of(histories, left)
        dropped = _redundant(spells, left, settings.collinearity)
        if not dropped:
            fitted, judged = _judge(spells, left)
            dropped = _weakest(judged, spells.failures, settings)
            if not dropped:
                effects |= {effect.name: effect for effect in judged}
                return tuple(effects[name] for name in names), spells, fitted
        effects[dropped.name] = dropped
        left.remove(dropped.name)


def _sparse(histories: Sequence[History], names: list[str], least: int) -> dict[str, Effect]:
    """The readings that must go, rarest first, for enough failures to have all the others."""
    failed = [history for history in histories if history.ending == "failure"]
    has = {
        name: np.array([(one.held([name])[0] < one.end_age).any() for one in failed])
        for name in names
    }
    needed = max([least, *(math.ceil(seen.sum() / 2) for seen in has.values())])
    effects = {}
    while has and np.all(list(has.values()), axis=0).sum() < needed:
        name = min(reversed(has), key=lambda name: int(has[name].sum()))
        reason = (
            f"It was read before only {has.pop(name).sum()} of the {len(failed)} failures. "
            f"At least {needed} need to have it, along with the other readings."
        )
        effects[name] = Effect(name, "sparse", reason)
    return effects


def _redundant(spells: Spells, names: list[str], collinearity: float) -> Effect | None:
    """The first reading that never changes, or that the readings before it already give."""
    for name, values in zip(names, spells.readings.T, strict=True):
        if np.ptp(values) <= _ROUNDING * np.abs(values).max():
            return Effect(name, "constant", "It never changes, so it tells nothing.")
    standard = (spells.readings - spells.readings.mean(axis=0)) / spells.readings.std(axis=0)
    for column in range(1, len(names)):
        earlier, values = standard[:, :column], standard[:, column]
        weights = np.linalg.lstsq(earlier, values, rcond=None)[0]
        if 1 - np.var(values - earlier @ weights) >= collinearity - _ROUNDING:
            main = np.flatnonzero(np.abs(weights) >= np.abs(weights).max() / 10)
            others = listed(quoted(names[index]) for index in main)
            return Effect(names[column], "collinear", f"It only repeats {others}.")
    return None


def _judge(spells: Spells, names: list[str]) -> tuple[Estimate, list[Effect]]:
    """Fit these readings together, and test each by the likelihood ratio without it."""
    lowest, highest = spells.readings.min(axis=0), spells.readings.max(axis=0)
    at_failure = spells.readings[spells.failed]
    at_extreme = (at_failure == lowest).all(axis=0) | (at_failure == highest).all(axis=0)
    every = np.ones_like(at_extreme)
    for penalised, free_shape in [
        (at_extreme, True),
        (every, True),
        (at_extreme, False),
        (every, False),
    ]:
        fitted = estimate(spells, penalised, free_shape)
        if fitted.settled and fitted.shape < _MOST_SHAPE:
            break
        if penalised is every and fitted.shape > 1:
            raise _unsettled()
    if not fitted.settled or abs(fitted.log_scale) > _LARGEST_LOG_SCALE:
        raise _unsettled()
    effects = []
    for column, name in enumerate(names):
        without = estimate(spells.without(column), np.delete(penalised, column), free_shape)
        gain = max(fitted.log_likelihood - without.log_likelihood, 0)
        effect = Effect(
            name,
            "kept",
            _SEPARATES if penalised[column] else _KEPT,
            coefficient=float(fitted.coefficients[column]),
            standard_error=float(fitted.errors[column]),
            p_value=math.erfc(math.sqrt(gain)),  # χ² with one degree of freedom, at 2·gain
            reference=float(spells.means[column]),
            lowest=float(lowest[column]),
            highest=float(highest[column]),
            separates=bool(penalised[column]),
        )
        effects.append(effect)
    return fitted, effects


def _weakest(effects: list[Effect], failures: int, settings: Settings) -> Effect | None:
    """The reading to drop next, if any must go."""
    if not effects:
        return None
    weakest = max(effects, key=lambda effect: effect.p_value or 0)
    if (weakest.p_value or 0) > settings.significance:
        reason = "Chance alone could explain its link with failure."
        return replace(weakest, verdict="not_significant", reason=reason)
    if failures < (needed := len(effects) * settings.failures_per_reading):
        reason = (
            f"To keep {counted(len(effects), 'reading')} takes {needed} failures. "
            f"There are {failures}, and this reading is the weakest."
        )
        return replace(weakest, verdict="too_few_failures", reason=reason)
    return None


def _unsettled() -> InputError:
    problem = "These histories do not settle a model: the failures are too few or too much alike."
    mend = "Check the ages and any extreme readings, or add histories that end at other ages."
    return InputError(Fault("", problem, mend, kind="too_little_data"))
