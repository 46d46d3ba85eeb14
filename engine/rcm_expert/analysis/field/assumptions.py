"""A mode's own figures held against the failures that were seen."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import pairwise
from statistics import median
from typing import Any

from rcm_expert.analysis.decisions.changes import is_longer
from rcm_expert.analysis.evidence.figures import hours_of
from rcm_expert.analysis.field.criteria import Criteria
from rcm_expert.analysis.field.lives import Experience, ItemRecord
from rcm_expert.analysis.lives.life_data import Fit
from rcm_expert.analysis.results import Decision
from rcm_expert.basics.durations import HOURS_IN, YEAR, Duration, format_hours
from rcm_expert.basics.faults import counted
from rcm_expert.basics.values import format_number
from rcm_expert.reliability.life import failure_rate
from rcm_expert.study.model import FailureMode

_LARGEST_RATIO = 1e3  # of an age to the scale; with `_STEEPEST`, it keeps a hazard finite
_STEEPEST = 50
_RAREST = 1e-12


@dataclass(frozen=True, slots=True)
class Comparison:
    """One assumption against the orders. `revised` holds the mode's fields as they should be."""

    because: str
    worse: bool  # clearly so
    borne_out: bool
    revised: Mapping[str, Any] = field(default_factory=dict)


def compare_figures(
    mode: FailureMode, seen: Experience, usage: Mapping[str, float], criteria: Criteria
) -> Iterator[Comparison]:
    """Each figure that says how often it fails."""
    if not seen.hours:
        return
    if mode.failure_rate:
        years = seen.hours / len(seen.items) / YEAR
        rate = {"failure_rate": _rounded(seen.failures / years)}
        said = f"A failure rate of {format_number(mode.failure_rate)} a year"
        may_fall = not seen.count("suspension")  # renewals hide failures that would have come
        yield _compared(said, mode.failure_rate * years, seen.failures, rate, criteria, may_fall)
    if mode.device_mtbf:
        hours = seen.hours / len(seen.items) * max(mode.devices or 1, len(seen.items))
        expected = hours / hours_of(mode.device_mtbf, usage)
        mtbf = {"device_mtbf": _scaled(mode.device_mtbf, expected / max(seen.failures, 1))}
        said = f"A device MTBF of {mode.device_mtbf}"
        yield _compared(said, expected, seen.failures, mtbf, criteria)
    if mode.shape and mode.scale and seen.lives:
        expected = _expected(seen, mode.shape, hours_of(mode.scale, usage))
        factor = min(expected / max(seen.failed_lives, 1), 1) ** (1 / mode.shape)
        said = f"A Weibull life of shape {format_number(mode.shape)} and scale {mode.scale}"
        revised = {"scale": _scaled(mode.scale, factor)}
        yield _compared(said, expected, seen.failed_lives, revised, criteria, may_fall=False)


def compare_lives(earlier: Fit, seen: Experience, criteria: Criteria) -> Comparison:
    """The study's other lives, which could outnumber and so hide what the orders show."""
    expected = _expected(seen, earlier.shape, earlier.scale)
    said = "The study's other lives"
    return _compared(said, expected, seen.failed_lives, {}, criteria)


def compare_checks(decision: Decision, seen: Experience, criteria: Criteria) -> Comparison | None:
    """Whether an on-condition task catches failures, over the time that it was done as decided."""
    from scipy.special import betaincinv

    events = [e for item in seen.items for e in _while_checked(decision, item, criteria)]
    missed, caught = events.count("failure"), events.count("potential_failure")
    if not missed + caught:
        return None
    tail = (1 - criteria.confidence) / 2
    lower = float(betaincinv(missed, caught + 1, tail)) if missed else 0
    upper = float(betaincinv(missed + 1, caught, 1 - tail)) if caught else 1
    allowed = decision.mode.acceptable_probability or criteria.most_missed
    because = (
        f"Checks caught {caught} of {counted(missed + caught, 'failure')} in time, "
        f"and may miss at most {format_number(100 * allowed)}%."
    )
    return Comparison(because, lower > allowed, upper <= allowed)


def seen_in_words(seen: Experience) -> str:
    span = format_hours(seen.hours / len(seen.items))
    items = f" on {len(seen.items)} items" if len(seen.items) > 1 else ""
    return f"The orders show {counted(seen.failures, 'failure')} in {span}{items}."


def _expected(seen: Experience, shape: float, scale: float) -> float:
    """The failures that a Weibull life gives over these ages: the sum of (age / scale)^shape."""
    ages = (min(life.age.hours() / scale, _LARGEST_RATIO) for life in seen.lives)
    return max(math.fsum(age ** min(shape, _STEEPEST) for age in ages), _RAREST)


def _while_checked(decision: Decision, item: ItemRecord, criteria: Criteria) -> list[str]:
    interval, today = decision.interval_hours, decision.existing_hours
    in_force = decision.mode.existing_policy == "on_condition"
    if in_force and not (interval and today and is_longer(today, interval)):
        return [ending.event for ending in item.endings]
    gaps = [(b - a).days * HOURS_IN["days"] for a, b in pairwise(item.checks)]
    if gaps and interval and median(gaps) <= criteria.interval_factor * interval:
        first, last = item.checks[0], item.checks[-1]
        return [
            ending.event
            for ending in item.endings
            if first <= ending.day and (ending.day - last).days * HOURS_IN["days"] <= interval
        ]
    return []


def _compared(
    said: str,
    expected: float,
    failures: int,
    revised: Mapping[str, Any],
    criteria: Criteria,
    may_fall: bool = True,
) -> Comparison:
    """The bounds are those of a Poisson count, as a multiple of what was expected."""
    ratio = failure_rate(failures=failures, exposure=expected, confidence=criteria.confidence)
    worse = ratio["lower"] > 1
    better = may_fall and ratio["upper"] < 1 and failures >= criteria.enough_failures
    because = f"{said} would give {format_number(expected, 2)}, against {failures} seen."
    borne_out = not worse and ratio["upper"] <= criteria.rate_factor
    return Comparison(because, worse, borne_out, revised if worse or better else {})


def _scaled(duration: Duration, factor: float) -> Duration:
    return Duration(_rounded(duration.amount * factor), duration.unit)


def _rounded(number: float) -> float:
    return float(f"{number:.3g}")
