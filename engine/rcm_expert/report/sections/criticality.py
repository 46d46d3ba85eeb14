"""The failure modes ranked, by severity as well as by RPN."""

from collections import Counter
from dataclasses import dataclass

from markupsafe import Markup

from rcm_expert.analysis.results import Analysis, Decision
from rcm_expert.basics.faults import counted
from rcm_expert.report.charts import MOST_BARS, Bar, bar_chart
from rcm_expert.report.ranking import by_severity


@dataclass(frozen=True, slots=True)
class Criticality:
    ranked: list[Decision]
    rpn_rank: dict[int, int]  # each RPN's place from the top; equal RPNs share one
    unrated: int  # modes with no severity
    rpn_chart: Markup
    severity_chart: Markup


def view(analysis: Analysis) -> Criticality | None:
    if not analysis.decisions:
        return None
    ranked = by_severity(analysis.decisions)
    by_rpn = sorted((d for d in ranked if d.mode.rpn), key=lambda d: -(d.mode.rpn or 0))
    rpn_rank: dict[int, int] = {}
    for place, decision in enumerate(by_rpn, start=1):
        rpn_rank.setdefault(decision.mode.rpn or 0, place)
    severities = Counter(d.mode.severity for d in ranked if d.mode.severity)
    severity_bars = [
        Bar(f"Severity {severity}", count, counted(count, "mode"))
        for severity, count in severities.items()
    ]
    return Criticality(
        ranked=ranked,
        rpn_rank=rpn_rank,
        unrated=len(ranked) - severities.total(),
        rpn_chart=bar_chart([_rpn_bar(d) for d in by_rpn[:MOST_BARS]], "The highest RPNs"),
        severity_chart=bar_chart(severity_bars, "The number of failure modes at each severity"),
    )


def _rpn_bar(decision: Decision) -> Bar:
    mode = decision.mode
    name = f"{decision.item}: {mode.failure_mode}" if decision.item else mode.failure_mode
    return Bar(f"{mode.id} · {name}", mode.rpn or 0, f"{mode.rpn}, severity {mode.severity}")
