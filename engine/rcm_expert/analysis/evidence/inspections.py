"""What a P-F interval says about an on-condition task."""

from rcm_expert.analysis.evidence.figures import Figures, shown_like
from rcm_expert.analysis.evidence.findings import Assessment, Finding, Interval
from rcm_expert.basics.durations import format_hours
from rcm_expert.reliability.inspection import inspection_interval
from rcm_expert.study.model import FailureMode

_NO_RISK_TARGET = (
    " This meets no risk target: for that, give both detection_probability and "
    "acceptable_probability."
)


def assess_inspections(figures: Figures) -> Assessment:
    mode = figures.mode
    if not mode.pf_interval:
        return Assessment({})
    has_target = None not in (mode.detection_probability, mode.acceptable_probability)
    calculation = inspection_interval(
        pf=figures.hours(mode.pf_interval),
        detection=mode.detection_probability if has_target else None,
        acceptable=mode.acceptable_probability if has_target else None,
        response=figures.hours(mode.response_time) if mode.response_time else 0,
    )
    hours, shown = calculation["interval"], shown_like(calculation, mode.pf_interval)
    findings = _warning(mode, in_time=hours is not None)
    if hours is None:
        return Assessment(findings, Interval(None, str(calculation.reason), shown))
    checks = f"{calculation['inspections']} checks, {format_hours(hours)} apart"
    if figures.too_often(hours):
        limit = figures.thresholds.shortest_interval
        too_often = f"It needs {checks}, and the site's shortest interval is {limit}."
        findings["inspection_practical"] = Finding(False, too_often)
    if has_target:
        because = (
            f"If each finds the sign with a chance of {shown.shown('detection')}, then {checks}, "
            f"all miss it with a chance of at most {shown.shown('acceptable')}."
        )
        findings["inspection_tolerable"] = Finding(True, because)
    else:
        because = f"The warning has room for {checks}.{_NO_RISK_TARGET if figures.hse else ''}"
    return Assessment(findings, Interval(hours, because, shown))


def _warning(mode: FailureMode, in_time: bool) -> dict[str, Finding]:
    """With no response time, the data does not say whether there is time to act."""
    said = f"The P-F interval is {mode.pf_interval}"
    findings = {"gives_warning": Finding(True, f"{said}, so a sign of the failure is known.")}
    if mode.response_time:
        finding = Finding(in_time, f"{said}, and acting takes {mode.response_time}.")
        findings |= {"time_to_act": finding, "warns_in_time": finding}
    return findings
