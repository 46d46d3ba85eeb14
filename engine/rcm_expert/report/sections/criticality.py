"""The failure modes on the risk matrix, and ranked by severity as well as by RPN."""

from collections import Counter, defaultdict
from dataclasses import dataclass

from markupsafe import Markup

from rcm_expert.analysis.criticality import Criticality, ModeRisk, criticality_of
from rcm_expert.analysis.results import Analysis, Decision
from rcm_expert.basics.faults import counted
from rcm_expert.reliability.matrix import RISK_CLASSES
from rcm_expert.report.charts.bars import MOST_BARS, Bar, bar_chart
from rcm_expert.report.sections.ranking import by_severity


@dataclass(frozen=True, slots=True)
class Risks:
    found: Criticality
    ranked: list[ModeRisk]  # the highest class first; those with none last
    ids_at: dict[tuple[int | None, int | None], list[str]]  # by severity and frequency
    counts: Counter[str | None]  # by class


@dataclass(frozen=True, slots=True)
class Ranking:
    risks: Risks | None
    ranked: list[Decision]
    rpn_rank: dict[int, int]  # each RPN's place from the top; equal RPNs share one
    unrated: int  # modes with no severity
    rpn_chart: Markup
    severity_chart: Markup


def view(analysis: Analysis) -> Ranking | None:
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
    return Ranking(
        risks=_risks(analysis),
        ranked=ranked,
        rpn_rank=rpn_rank,
        unrated=len(ranked) - severities.total(),
        rpn_chart=bar_chart([_rpn_bar(d) for d in by_rpn[:MOST_BARS]], "The highest RPNs"),
        severity_chart=bar_chart(severity_bars, "The number of failure modes at each severity"),
    )


def _risks(analysis: Analysis) -> Risks | None:
    found = criticality_of(analysis)
    if found is None:
        return None
    ids_at = defaultdict(list)
    for risk in found.modes:
        ids_at[risk.severity, risk.frequency].append(risk.decision.mode.id)
    counts: Counter[str | None] = Counter(risk.risk_class for risk in found.modes)
    ranked = sorted(found.modes, key=_gravity, reverse=True)
    if not any(counts):  # with no matrix at all, rows of blanks would say nothing
        ranked = [r for r in ranked if {r.severity, r.frequency, r.number, r.rate} != {None}]
    return Risks(found, ranked, dict(ids_at), counts)


def _gravity(risk: ModeRisk) -> tuple[float, ...]:
    rank = RISK_CLASSES.index(risk.risk_class) if risk.risk_class else -1
    return rank, risk.severity or 0, risk.frequency or 0, risk.number or 0, risk.rate or 0


def _rpn_bar(decision: Decision) -> Bar:
    mode = decision.mode
    name = f"{decision.item}: {mode.failure_mode}" if decision.item else mode.failure_mode
    return Bar(f"{mode.id} · {name}", mode.rpn or 0, f"{mode.rpn}, severity {mode.severity}")
