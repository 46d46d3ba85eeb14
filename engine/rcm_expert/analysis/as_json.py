"""An analysis in the form that `--json` prints."""

from collections import Counter
from collections.abc import Hashable
from typing import Any

from rcm_expert.analysis.criticality import criticality_json, criticality_of
from rcm_expert.analysis.money.benefits import money_of
from rcm_expert.analysis.planning.plan import plan_of
from rcm_expert.analysis.planning.spares import stock_of
from rcm_expert.analysis.results import Analysis, Candidate, Decision
from rcm_expert.analysis.scores.scoring import benefit_to_cost
from rcm_expert.analysis.selection.approval import approval_of
from rcm_expert.analysis.selection.candidates import tallies_of

_EVIDENCE_KEPT = 1024


def analysis_json(analysis: Analysis) -> dict[str, Any]:
    portfolio = analysis.portfolio
    selected = set(portfolio.selected if portfolio else ())
    told: dict[Hashable, Any] = {}
    return {
        "title": analysis.study.settings.title,
        "pack": analysis.pack.name,
        "summary": summary_of(analysis),
        "modes": [_mode(decision, told) for decision in analysis.decisions],
        "actions": [_action(candidate, selected) for candidate in analysis.candidates],
        "weights": analysis.weights.to_json() if analysis.weights else None,
        "votes": [tally.to_json() for tally in tallies_of(analysis)],
        "portfolio": portfolio.to_json() if portfolio else None,
        "portfolio_approval": given.to_json() if (given := approval_of(analysis)) else None,
        "money": money.to_json() if (money := money_of(analysis)) else None,
        "criticality": criticality_json(criticality_of(analysis)),
        "plan": plan_of(analysis).to_json() if _has_schedule(analysis) else None,
        "spares": stock.to_json() if (stock := stock_of(analysis)) else None,
        "faults": [fault.to_json() for fault in analysis.faults],
        "warnings": list(dict.fromkeys(analysis.warnings)),
    }


def summary_of(analysis: Analysis) -> dict[str, int]:
    count = Counter(decision.status for decision in analysis.decisions)
    return {
        "modes": len(analysis.decisions),
        "decided": count["decided"],
        "open": count["needs_answer"] + count["refused"],
        "screened_out": count["screened_out"],
    }


def _has_schedule(analysis: Analysis) -> bool:
    return any(d.interval_hours or d.existing_hours for d in analysis.decisions)


def _mode(decision: Decision, told: dict[Hashable, Any]) -> dict[str, Any]:
    mode = decision.mode
    return {
        "id": mode.id,
        "item": decision.item,
        "failure_mode": mode.failure_mode,
        "severity": mode.severity,
        "occurrence": mode.occurrence,
        "detection": mode.detection,
        "rpn": mode.rpn,
        "status": decision.status,
        "next": decision.outcome.next,
        "consequence": decision.consequence,
        "policy": decision.policy,
        "interval_hours": decision.interval_hours,
        "change": decision.change,
        "rules": [step.rule for step in decision.outcome.trace],
        "overridden": decision.overridden,
        "approved": decision.approved,
        "notes": decision.notes,
        "evidence": _shared_evidence(decision, told),
    }


def _shared_evidence(decision: Decision, told: dict[Hashable, Any]) -> Any:
    """Modes with the same answers and figures share one, since its working is slow to write."""
    interval, before, after = decision.computed_interval, decision.cost_before, decision.cost_after
    if not (decision.findings or interval or before or after):
        return None
    same = (id(decision.findings), id(decision.outcome), id(interval), before, after)
    key = (*same, *decision.answers)
    if key not in told:
        if len(told) >= _EVIDENCE_KEPT:
            told.clear()
        told[key] = evidence_json(decision)
    return told[key]


def evidence_json(decision: Decision) -> dict[str, Any] | None:
    """`None` for a mode whose data says nothing: all of its answers are then a person's."""
    interval, before, after = decision.computed_interval, decision.cost_before, decision.cost_after
    if not (decision.findings or interval or before or after):
        return None
    return {
        "origins": {name: decision.origin_of(name) for name in decision.outcome.facts},
        "findings": {
            name: {"value": finding.value, "because": finding.because}
            for name, finding in decision.findings.items()
        },
        "interval": interval and interval.to_json(),
        "cost_before": before and before.to_json(),
        "cost_after": after and after.to_json(),
    }


def _action(candidate: Candidate, selected: set[str]) -> dict[str, Any]:
    action = candidate.action
    return {
        "id": action.id,
        "action": action.action,
        "category": action.category or None,
        "modes": action.modes,
        "cost": action.cost,
        "hours": action.hours,
        "bcr": benefit_to_cost(action),
        "mandatory": action.mandatory,
        "needs_estimate": candidate.missing,
        "selected": action.id in selected,
    }
