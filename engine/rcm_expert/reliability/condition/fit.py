"""From unit histories to a model of the hazard and of the readings' course."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from rcm_expert.basics.faults import Fault, InputError, counted, listed, quoted, refuse
from rcm_expert.reliability.condition.chain import Chain, band_edges, fit_chain
from rcm_expert.reliability.condition.history import History
from rcm_expert.reliability.condition.likelihood import Estimate, Spells
from rcm_expert.reliability.condition.model import ConditionModel, Effect, Settings
from rcm_expert.reliability.condition.selection import choose_readings
from rcm_expert.reliability.weibull.distribution import Floats, Weibull

_MOST_STEPS_A_LIFE = 25  # with more, a step shows the noise of a reading and hides its trend
_FAR_OUT = 10  # times the range of the middle 96% of a reading's values
_YOUNG = 0.25  # of the median age at failure
_NONE_YOUNG = (
    "No unit was read when it was young. The earliest readings stand in for those of a new unit, "
    "so the cost rates are rough."
)


def fit_condition(histories: Sequence[History], settings: Settings) -> ConditionModel:
    """Raises `InputError`, with a fault of kind `too_little_data` if that is the cause."""
    refuse([*_setting_faults(settings), *(f for history in histories for f in history.faults())])
    _refuse_too_few(histories, settings.least_failures)
    effects, spells, fitted = choose_readings(histories, settings)
    baseline = Weibull(fitted.shape, math.exp(fitted.log_scale))
    kept = [effect.name for effect in effects if effect.kept]
    means, courses = spells.means, []
    for history in histories:
        ages, values = history.held(kept)
        # A reading taken on a failed unit does not show the course of a working one.
        working = (ages < history.end_age) | (history.ending != "failure")
        courses.append((ages[working], (values[working] - means) @ fitted.coefficients))
    used = np.unique(spells.life)
    life = float(np.median(spells.end[spells.failed]))
    gaps = np.concatenate([np.diff(ages) for ages, _ in courses])
    interval = float(np.median(gaps)) if len(gaps) else life / _MOST_STEPS_A_LIFE
    step = max(interval, life / _MOST_STEPS_A_LIFE)
    unused = [histories[index].unit for index in np.setdiff1d(range(len(histories)), used)]
    warnings = list(_warnings(effects, fitted, unused, len(gaps) > 0))
    warnings += _outliers(histories, [effect.name for effect in effects])
    if kept and spells.start.min() > max(2 * step, _YOUNG * life):
        warnings.append(_NONE_YOUNG)
    return ConditionModel(
        shape=baseline.shape,
        scale=baseline.scale,
        shape_error=fitted.shape_error,
        effects=effects,
        chain=_chain(spells, fitted, courses, step, settings.bands),
        reading_interval=interval,
        log_likelihood=fitted.log_likelihood,
        failures=spells.failures,
        suspensions=len(used) - spells.failures,
        oldest_age=float(spells.end.max()),
        warnings=tuple(warnings),
    )


def _chain(
    spells: Spells, fitted: Estimate, courses: list[tuple[Floats, Floats]], step: float, most: int
) -> Chain:
    """A band's level keeps the number of failures that its readings lead one to expect."""
    composites = (spells.readings - spells.means) @ fitted.coefficients
    span = spells.end.max()
    exposure = (spells.end / span) ** fitted.shape - (spells.start / span) ** fitted.shape + 1e-100
    edges = band_edges(composites, exposure, most)
    bands = np.searchsorted(edges, composites)
    risks = np.bincount(bands, exposure * np.exp(composites)) / np.bincount(bands, exposure)
    return fit_chain(courses, edges, np.log(np.maximum(risks, 1e-80)), step)


def _setting_faults(settings: Settings) -> Iterator[Fault]:
    for name, least in (("least_failures", 2), ("failures_per_reading", 1), ("bands", 2)):
        if not getattr(settings, name) >= least:
            yield Fault(name, "It is too small.", f"Give {least} or more.")
    for name in ("significance", "collinearity"):
        if not 0 < getattr(settings, name) <= 1:
            yield Fault(name, "It is not a share.", "Give a number above 0 and at most 1.")


def _refuse_too_few(histories: Sequence[History], least: int) -> None:
    failed = [history for history in histories if history.ending == "failure"]
    read = sum(
        any((history.held([name])[0] < history.end_age).any() for name in history.readings)
        for history in failed
    )
    if read < least:
        problem = (
            f"There is too little data for a model: {counted(read, 'failure')} with an earlier "
            f"reading, where at least {least} are needed."
        )
        mend = f"Add the histories of {least - read} more, from these units or from like ones."
        details = {"failures": read, "needed": least}
        raise InputError(Fault("", problem, mend, "too_little_data", details))


def _warnings(
    effects: Sequence[Effect], fitted: Estimate, unused: list[str], repeated: bool
) -> Iterator[str]:
    kept = [effect for effect in effects if effect.kept]
    if not kept:
        yield "No reading was shown to matter, so the forecasts rest on age alone."
    elif not repeated:
        yield "No unit was read twice, so the forecasts take it that readings never change."
    yield from (f"{quoted(effect.name)}: {effect.reason}" for effect in kept if effect.separates)
    if fitted.shape_error is None:
        yield "The histories do not settle the effect of age, so the shape is set to 1."
    if unused:
        yield (
            "Left out of the fit, for want of running time after a full set of readings: "
            f"{listed(map(quoted, unused))}."
        )


def _outliers(histories: Sequence[History], names: list[str]) -> Iterator[str]:
    """One wild value, such as a sensor's 9999, can hide a reading that matters."""
    for name in names:
        by_unit = [history.held([name])[1][:, 0] for history in histories]
        values = np.concatenate(by_unit)
        if not len(values):
            continue
        low = np.quantile(values, 0.02, method="higher")
        high = np.quantile(values, 0.98, method="lower")
        reach = _FAR_OUT * (high - low)
        units = [
            quoted(history.unit)
            for history, own in zip(histories, by_unit, strict=True)
            if ((own < low - reach) | (own > high + reach)).any()
        ]
        if reach > 0 and units:
            yield (
                f"{quoted(name)} has a value far from all the others, in {listed(units)}. "
                "Check it: one wrong value can hide a reading that matters."
            )
