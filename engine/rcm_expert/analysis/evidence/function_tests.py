"""What a protective device's reliability says about a failure-finding task."""

from rcm_expert.analysis.evidence.figures import Figures, shown_like
from rcm_expert.analysis.evidence.findings import Assessment, Finding, Interval
from rcm_expert.basics.durations import Duration, format_hours
from rcm_expert.basics.values import format_number
from rcm_expert.reliability.protection import failure_finding, failure_finding_economic

_NO_TARGET = "The test interval needs a target: unavailability, or demand_mtbf and multiple_mtbf."


def assess_tests(figures: Figures) -> Assessment:
    mode = figures.mode
    if not mode.device_mtbf:
        return Assessment({})
    if mode.unavailability is None and not (mode.demand_mtbf and mode.multiple_mtbf):
        cheapest = _cheapest_interval(figures, mode.device_mtbf) if figures.hse is False else None
        return Assessment({}, cheapest or Interval(None, _NO_TARGET))
    interval = _tolerable_interval(figures, mode.device_mtbf)
    if interval.hours is None:  # testing does too much damage, or the target asks for nothing
        target_bites = interval.calculation and interval.calculation["unavailability"] < 1
        tolerable = False if target_bites and mode.induced_probability else None
        return Assessment({"test_tolerable": Finding(tolerable, interval.because)}, interval)
    findings = {"test_tolerable": Finding(True, interval.because)}
    if figures.too_often(interval.hours):
        limit = figures.thresholds.shortest_interval
        because = f"{interval.because} The site's shortest interval is {limit}."
        findings["test_practical"] = Finding(False, because)
    return Assessment(findings, interval)


def _tolerable_interval(figures: Figures, device_mtbf: Duration) -> Interval:
    """Of two targets the stricter counts."""
    mode = figures.mode
    target, demand, multiple = mode.unavailability, None, None
    if mode.demand_mtbf and mode.multiple_mtbf:
        times = figures.hours(mode.demand_mtbf), figures.hours(mode.multiple_mtbf)
        if target is None or times[0] / times[1] < target:
            target, (demand, multiple) = None, times
    calculation = failure_finding(
        device_mtbf=[figures.hours(device_mtbf)],
        unavailability=target,
        demand_mtbf=demand,
        multiple_mtbf=multiple,
        devices=mode.devices or 1,
        needed=mode.devices_needed or 1,
        induced=mode.induced_probability or 0,
        common_cause=mode.common_cause,
    )
    shown = shown_like(calculation, device_mtbf)
    if calculation["interval"] is None:
        return Interval(None, str(calculation.reason), shown)
    hours = calculation["interval_to_use"]
    because = (
        f"With tests {format_hours(hours)} apart, the protection is out of action for at most "
        f"the tolerable {format_number(100 * calculation['unavailability'])}% of the time."
    )
    return Interval(hours, because, shown)


def _cheapest_interval(figures: Figures, device_mtbf: Duration) -> Interval | None:
    """The formula holds only where any one device is enough."""
    mode, test_cost = figures.mode, figures.check_cost
    if (
        not (mode.demand_mtbf and test_cost and mode.multiple_cost)
        or (mode.devices_needed or 1) > 1
    ):
        return None
    calculation = failure_finding_economic(
        device_mtbf=figures.hours(device_mtbf),
        demand_mtbf=figures.hours(mode.demand_mtbf),
        test_cost=test_cost,
        multiple_cost=mode.multiple_cost,
        devices=mode.devices or 1,
    )
    because = calculation.reason or "At this interval, tests and multiple failures cost least."
    return Interval(calculation["interval"], because, shown_like(calculation, device_mtbf))
