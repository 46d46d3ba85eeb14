"""An interval as a CMMS holds it: a whole number of a unit that it knows."""

import math
from dataclasses import dataclass

from rcm_expert.analysis.planning.schedule import is_metered
from rcm_expert.basics.durations import HOURS_IN, Duration
from rcm_expert.exchange.cmms.profile import Profile

_SLACK = 1 + 1e-12  # floating point must not cost an interval a whole unit


@dataclass(frozen=True, slots=True)
class Frequency:
    interval: Duration  # never longer than the one asked for
    unit: str  # the CMMS's code
    meter: str = ""
    shortened: bool = False


def frequency_of(interval: Duration, profile: Profile) -> Frequency:
    """Exact if any unit allows, else rounded down. `ValueError` says why there is none."""
    if is_metered(interval):
        meter = profile.meters.get(interval.unit)
        if meter is None:
            raise ValueError(f"the profile has no meter for {interval.unit}")
        return _rounded_down(interval, meter.unit, meter.name)
    units = sorted(profile.units, key=lambda unit: (unit != interval.unit, -HOURS_IN[unit]))
    options = [
        (Duration(interval.hours() / HOURS_IN[unit], unit), profile.units[unit]) for unit in units
    ]
    exact = (option for option in options if _is_whole(option[0].amount))
    return _rounded_down(*next(exact, max(options, key=lambda option: option[0].amount)))


def _is_whole(amount: float) -> bool:
    return math.isclose(amount, math.floor(amount * _SLACK), rel_tol=1e-11)


def _rounded_down(interval: Duration, code: str, meter: str = "") -> Frequency:
    whole = math.floor(interval.amount * _SLACK)
    if whole < 1:
        raise ValueError(f"the profile's shortest interval is {Duration(1.0, interval.unit)}")
    shortened = not _is_whole(interval.amount)
    return Frequency(Duration(float(whole), interval.unit), code, meter, shortened)
