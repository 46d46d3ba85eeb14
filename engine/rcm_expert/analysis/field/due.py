"""Review dates and age-exploration tasks that have come due."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from typing import Any, Literal

from rcm_expert.analysis.results import Decision
from rcm_expert.basics.faults import counted


@dataclass(frozen=True, slots=True)
class Due:
    mode: str
    kind: Literal["review", "age_exploration"]
    on: date | None
    because: str

    def to_json(self) -> dict[str, Any]:
        on = self.on and self.on.isoformat()
        return {"mode": self.mode, "kind": self.kind, "on": on, "because": self.because}


def explores_age(decision: Decision) -> bool:
    return decision.outcome.facts.get("age_exploration") is True


def due_for(decision: Decision, failures: int, enough: int, today: date) -> Iterator[Due]:
    """Age exploration is due once it has enough failures, or else on the review date."""
    mode = decision.mode
    reached = mode.review_date if mode.review_date and mode.review_date <= today else None
    if reached:
        yield Due(mode.id, "review", reached, f"Its review was due on {reached}.")
    if explores_age(decision) and (reached or failures >= enough):
        advice = "Put them in place of the assumed data." if failures >= enough else "Decide again."
        because = f"Its age exploration has gathered {counted(failures, 'failure')}. {advice}"
        yield Due(mode.id, "age_exploration", reached, because)
