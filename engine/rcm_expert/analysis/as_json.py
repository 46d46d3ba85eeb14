"""An analysis in the form that `--json` prints."""

from collections import Counter
from typing import Any

from rcm_expert.analysis.results import Analysis, Candidate, Decision


def analysis_json(analysis: Analysis) -> dict[str, Any]:
    portfolio = analysis.portfolio
    selected = set(portfolio.selected if portfolio else ())
    return {
        "title": analysis.study.settings.title,
        "pack": analysis.pack.name,
        "summary": summary_of(analysis),
        "modes": [_mode(decision) for decision in analysis.decisions],
        "actions": [_action(candidate, selected) for candidate in analysis.candidates],
        "weights": analysis.weights.to_json() if analysis.weights else None,
        "portfolio": portfolio.to_json() if portfolio else None,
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


def _mode(decision: Decision) -> dict[str, Any]:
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
        "mandatory": action.mandatory,
        "needs_estimate": candidate.missing,
        "selected": action.id in selected,
    }
