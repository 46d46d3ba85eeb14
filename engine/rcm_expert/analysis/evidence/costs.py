"""What each policy costs in a year. Every comparison of costs rests on these."""

import math

from rcm_expert.analysis.evidence.figures import Figures
from rcm_expert.analysis.evidence.findings import YearlyCost
from rcm_expert.basics.durations import YEAR
from rcm_expert.basics.values import format_number
from rcm_expert.reliability.protection import pfd

_Item = tuple[float, str, float]  # how many in a year, of what, and the cost of each
_ROUNDING = 1e-9
_LAST_EXPONENT = 700  # of a cumulative hazard; past this, a float overflows


def yearly_cost(
    figures: Figures, policy: str | None, hours: float | None, each: float | None = None
) -> YearlyCost | None:
    """With the task done `hours` apart; `None` if a figure is missing.

    `each` is the cost of doing it once, where that is not the proposed task's.
    """
    if policy == "run_to_failure":
        return _no_task(figures)
    if not hours:
        return None
    if policy in ("restoration", "discard"):
        return _renewals(figures, hours, figures.mode.preventive_cost if each is None else each)
    each = figures.check_cost if each is None else each
    if each is None:
        return None
    if policy == "on_condition":
        return _inspections(figures, hours, each)
    return _tests(figures, hours, each) if policy == "failure_finding" else None


def _no_task(figures: Figures) -> YearlyCost | None:
    """Untested devices fail one by one, and the next demand after that finds them out."""
    mode, rate, loss = figures.mode, figures.failures_a_year, figures.loss
    if mode.device_mtbf and mode.demand_mtbf and mode.multiple_cost is not None:
        working = range(mode.devices_needed or 1, (mode.devices or 1) + 1)
        lasts = figures.hours(mode.device_mtbf) * sum(1 / count for count in working)
        rate = YEAR / (lasts + figures.hours(mode.demand_mtbf))
        return _added_up((rate, "multiple failures", mode.multiple_cost))
    return None if rate is None or loss is None else _added_up((rate, "failures", loss))


def _inspections(figures: Figures, hours: float, each: float) -> YearlyCost | None:
    mode, rate, loss = figures.mode, figures.failures_a_year, figures.loss
    if not mode.pf_interval or rate is None or loss is None or mode.preventive_cost is None:
        return None
    response = figures.hours(mode.response_time) if mode.response_time else 0
    chances = max(figures.hours(mode.pf_interval) - response, 0) / hours
    sure = math.floor(chances + _ROUNDING)
    detection = 1 if mode.detection_probability is None else mode.detection_probability
    missed = (1 - detection) ** sure * (1 - detection * max(chances - sure, 0))
    checks = "checks" if mode.detection_probability else "checks (taken never to miss the sign)"
    return _added_up(
        (rate * missed, "failures", loss),
        (YEAR / hours, checks, each),
        (rate * (1 - missed), "planned repairs", mode.preventive_cost),
    )


def _renewals(figures: Figures, age: float, each: float | None) -> YearlyCost | None:
    from scipy.special import gammainc

    life, rate, loss = figures.life, figures.failures_a_year, figures.loss
    if life is None or not rate or loss is None or each is None:
        return None
    shape, scale = life
    hazard = math.exp(min(shape * math.log(age / scale), _LAST_EXPONENT))
    lived = float(gammainc(1 / shape, hazard))  # the share of the mean life that is used
    cycles, failed = rate / lived if lived else YEAR / age, -math.expm1(-hazard)
    return _added_up((cycles * failed, "failures", loss), (cycles * (1 - failed), "renewals", each))


def _tests(figures: Figures, hours: float, each: float) -> YearlyCost | None:
    mode = figures.mode
    if not (mode.device_mtbf and mode.demand_mtbf) or mode.multiple_cost is None:
        return None
    lost = pfd(
        device_mtbf=figures.hours(mode.device_mtbf),
        interval=hours,
        devices=mode.devices or 1,
        needed=mode.devices_needed or 1,
        common_cause=mode.common_cause or 0,
    )["pfd"]
    lost += (1 - lost) * (mode.induced_probability or 0)
    rate = lost * YEAR / figures.hours(mode.demand_mtbf)
    if untested := _no_task(figures):  # demands find failed devices too, so tests do no worse
        rate = min(rate, untested.failures)
    return _added_up((rate, "multiple failures", mode.multiple_cost), (YEAR / hours, "tests", each))


def _added_up(failures: _Item, *work: _Item) -> YearlyCost | None:
    planned, unplanned = sum(count * cost for count, _, cost in work), failures[0] * failures[2]
    if not math.isfinite(planned + unplanned):
        return None
    terms = " + ".join(
        f"{format_number(count)} {what} × {format_number(cost)}"
        for count, what, cost in (*work, failures)
    )
    working = f"{terms} = {format_number(planned + unplanned)} a year"
    return YearlyCost(planned, unplanned, failures[0], working)
