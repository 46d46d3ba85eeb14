"""What a review of work orders finds. The terminal, the page and the browser all read these."""

from dataclasses import asdict, dataclass, field
from datetime import date
from typing import Any, get_args

from rcm_expert.analysis.field.due import Due
from rcm_expert.analysis.field.judging import FieldVerdict
from rcm_expert.analysis.field.matching import Match, Unmatched
from rcm_expert.analysis.lives.life_data import Fit
from rcm_expert.analysis.results import Decision
from rcm_expert.study.model import Life, WorkOrder


@dataclass(frozen=True, slots=True)
class Proposal:
    """One thing that accepting would change. `name` is a question, a field of the mode, or else
    `lives`, `policy` or `approval`."""

    name: str
    label: str
    before: str
    after: str

    def __str__(self) -> str:
        return f"{self.label}: {self.before} → {self.after}"


@dataclass(slots=True)
class ModeReview:
    before: Decision
    after: Decision  # its `mode` is what accepting saves
    verdict: FieldVerdict
    reasons: list[str]  # what the orders show, then each point that follows from it
    policy_before: str  # in words, with the interval
    policy_after: str
    orders: list[Match]
    lives: list[Life]  # those that the orders give
    fit: Fit | None  # of those and the study's other lives, in hours
    saved_lives: list[Life]  # from orders, as the study has them now...
    lives_to_save: list[Life]  # ...and as it would
    changes: list[Proposal] = field(default_factory=list)  # empty if there is nothing to accept
    notes: list[str] = field(default_factory=list)

    @property
    def id(self) -> str:
        return self.before.mode.id

    @property
    def reason(self) -> str:
        return " ".join(self.reasons)

    def count(self, event: str) -> int:
        return sum(life.event == event for life in self.lives)

    def to_json(self) -> dict[str, Any]:
        return {
            "id": self.id,
            "item": self.before.item,
            "failure_mode": self.before.mode.failure_mode,
            "hse": self.before.hse,
            "verdict": self.verdict,
            "reason": self.reason,
            "reasons": self.reasons,
            "failures": self.count("failure"),
            "potential_failures": self.count("potential_failure"),
            "suspensions": self.count("suspension"),
            "orders": [match.to_json() for match in self.orders],
            "lives": [
                {"id": life.id, "age_hours": life.age.hours(), "event": life.event}
                for life in self.lives
            ],
            "fit": self.fit and self.fit.to_json(),
            "before": _standing(self.before),
            "after": _standing(self.after),
            "changes": [asdict(change) for change in self.changes],
            "notes": self.notes,
        }


@dataclass(frozen=True, slots=True)
class Unforeseen:
    """Like failures of one asset that belong to no mode. Until `confirmed`, they only seem to."""

    asset: str
    what: str
    orders: list[WorkOrder]
    confirmed: bool

    def to_json(self) -> dict[str, Any]:
        ids = [order.id for order in self.orders]
        return {"asset": self.asset, "what": self.what, "orders": ids, "confirmed": self.confirmed}


@dataclass(slots=True)
class Review:
    until: date | None  # the day on which the records end; `None` with no orders
    modes: list[ModeReview] = field(default_factory=list)
    unmatched: list[Unmatched] = field(default_factory=list)
    unforeseen: list[Unforeseen] = field(default_factory=list)
    due: list[Due] = field(default_factory=list)
    routine: int = 0  # orders for no mode that neither repair nor renew
    later: int = 0  # orders after `until`
    warnings: list[str] = field(default_factory=list)

    @property
    def pending(self) -> list[str]:
        """The modes that accepting would change."""
        return [mode.id for mode in self.modes if mode.changes]

    @property
    def summary(self) -> dict[str, int]:
        orders = {
            "matched": sum(len(mode.orders) for mode in self.modes),
            "unmatched": len(self.unmatched),
            "unforeseen": sum(len(group.orders) for group in self.unforeseen if group.confirmed),
            "routine": self.routine,
            "later": self.later,
        }
        verdicts = {v: sum(m.verdict == v for m in self.modes) for v in get_args(FieldVerdict)}
        return {"orders": sum(orders.values()), **orders, **verdicts}

    def to_json(self) -> dict[str, Any]:
        return {
            "until": self.until and self.until.isoformat(),
            "summary": self.summary,
            "modes": [mode.to_json() for mode in self.modes],
            "unmatched": [each.to_json() for each in self.unmatched],
            "unforeseen": [each.to_json() for each in self.unforeseen],
            "due": [each.to_json() for each in self.due],
            "warnings": self.warnings,
        }


def _standing(decision: Decision) -> dict[str, Any]:
    return {name: getattr(decision, name) for name in ("status", "policy", "interval_hours")}
