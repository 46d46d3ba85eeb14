"""The decisions that a change of rules would change."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from rcm_expert.analysis.decisions.deciding import decide_modes
from rcm_expert.analysis.results import Analysis, Decision
from rcm_expert.study.opened import OpenStudy


class Standing(NamedTuple):
    """How far a failure mode is decided, and with what result."""

    status: str
    consequence: str | None
    policy: str | None
    next: str | None

    def __str__(self) -> str:
        waiting = f"needs an answer to {self.next}" if self.next else None
        status = None if self.status == "decided" else waiting or self.status.replace("_", " ")
        return ", ".join(filter(None, (self.consequence, self.policy, status))) or self.status


@dataclass(frozen=True, slots=True)
class DecisionChange:
    id: str
    item: str
    failure_mode: str
    old: Standing
    new: Standing

    def to_json(self) -> dict[str, Any]:
        return {
            "id": self.id,
            "item": self.item,
            "failure_mode": self.failure_mode,
            "old": self.old._asdict(),
            "new": self.new._asdict(),
        }


def changed_decisions(before: OpenStudy, after: OpenStudy) -> list[DecisionChange]:
    """The failure modes of both studies that stand differently in the second, in its order."""
    old = {decision.mode.id: _standing(decision) for decision in decisions_of(before)}
    changes = []
    for decision in decisions_of(after):
        mode, new = decision.mode, _standing(decision)
        if old.get(mode.id, new) != new:
            changes.append(
                DecisionChange(mode.id, decision.item, mode.failure_mode, old[mode.id], new)
            )
    return changes


def decisions_of(opened: OpenStudy) -> list[Decision]:
    """The decisions alone, with no actions or portfolio."""
    analysis = Analysis(opened.study, opened.pack, opened.knowledge)
    decide_modes(analysis)
    return analysis.decisions


def _standing(decision: Decision) -> Standing:
    question = decision.outcome.next if decision.status == "needs_answer" else None
    return Standing(decision.status, decision.consequence, decision.policy, question)
