"""The manager's approval of a portfolio, which holds only while that portfolio stands."""

import hashlib
import json
from dataclasses import dataclass
from datetime import date
from typing import Any

from rcm_expert.analysis.results import Analysis, Candidate, Decision


@dataclass(frozen=True, slots=True)
class PortfolioApproval:
    by: str
    on: date
    holds: bool  # or else a later change has withdrawn it

    def to_json(self) -> dict[str, Any]:
        return {"by": self.by, "on": self.on.isoformat(), "holds": self.holds}


def approval_of(analysis: Analysis) -> PortfolioApproval | None:
    """`None` if nobody has approved a portfolio of this study."""
    given = analysis.study.settings.portfolio_approval
    if given is None:
        return None
    return PortfolioApproval(given.by, given.on, given.basis == portfolio_basis(analysis))


def portfolio_basis(analysis: Analysis) -> str | None:
    """A fingerprint of the work, its price, the limits, and the danger that is still open.

    Scores are left out: a new rating that funds the same work withdraws nothing. Stored approvals
    rely on the fingerprint's staying put.
    """
    portfolio = analysis.portfolio
    if portfolio is None:
        return None
    committed = {*portfolio.selected, *portfolio.mandatory}
    grounds = [
        {c.action.id: _work(c) for c in analysis.candidates if c.action.id in committed},
        [sorted(portfolio.selected), sorted(portfolio.mandatory)],
        {column: _amount(limit) for column, limit in portfolio.limits.by_column().items()},
        {column: _amount(used) for column, used in portfolio.used.items()},
        analysis.study.settings.currency,
        sorted(decision.mode.id for decision in open_hse_modes(analysis)),
    ]
    return hashlib.sha256(json.dumps(grounds, sort_keys=True).encode()).hexdigest()[:16]


def open_hse_modes(analysis: Analysis) -> list[Decision]:
    """Those that can hurt people or the environment, and may yet bring mandatory work."""
    return [each for each in analysis.decisions if each.hse and each.status != "decided"]


def _work(candidate: Candidate) -> list[object]:
    action = candidate.action
    tasks = {
        each.mode.id: [each.policy, each.mode.task, _amount(each.interval_hours, 4)]
        for each in candidate.decisions
    }
    return [action.action, _amount(action.cost), _amount(action.hours), tasks]


def _amount(number: float | None, figures: int = 14) -> str | None:
    return None if number is None else f"{number:.{figures}g}"
