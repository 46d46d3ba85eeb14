"""What the manager's pages show for each set of terms. The latest few are kept."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any, TypeVar

from markupsafe import Markup

from rcm_expert.analysis.money.benefits import Return, Totals, money_of
from rcm_expert.analysis.results import Analysis, Decision
from rcm_expert.analysis.selection.approval import (
    PortfolioApproval,
    approval_of,
    open_hse_modes,
    portfolio_basis,
)
from rcm_expert.analysis.selection.funding import Portfolio
from rcm_expert.analysis.selection.terms import Terms, on_terms
from rcm_expert.analysis.sensitivity.examining import (
    BudgetCurve,
    Chosen,
    LeftOut,
    budget_curve,
    cost_of_dropping,
    why_not,
)
from rcm_expert.report.charts.budget import budget_chart
from rcm_expert.report.sections.funding import Row, rows_by_merit
from rcm_expert.web.jobs import Job
from rcm_expert.web.live import Snapshot

T = TypeVar("T")

_KEPT = 16


@dataclass(frozen=True, slots=True)
class WhatIf:
    terms: Terms
    analysis: Analysis
    portfolio: Portfolio | None
    basis: str | None
    rows: dict[str, Row]  # by id: the funded, the left out, then those with no estimate
    came_in: list[str]  # against the study's own portfolio
    went_out: list[str]
    returns: dict[str, Return]  # by id, where the saving is known
    totals: Totals | None
    open_hse: list[Decision]
    approval: PortfolioApproval | None  # of the study's own portfolio

    @property
    def unestimated(self) -> list[Row]:
        return [row for row in self.rows.values() if row.missing]

    @property
    def may_grow(self) -> bool:
        """Whether mandatory work may still be added to the totals."""
        return bool(self.open_hse) or any(row.mandatory for row in self.unestimated)

    def least_that_fits(self) -> Terms | None:
        """These terms with the budget and hours raised by what the work is short of."""
        short = {
            f.details.get("resource"): f.details.get("shortfall") for f in self.analysis.faults
        }
        budget, hours = self.terms.budget, self.terms.hours
        raised = replace(
            self.terms,
            budget=None if budget is None else round(budget + (short.get("cost") or 0), 6),
            hours=None if hours is None else round(hours + (short.get("hours") or 0), 6),
        )
        return raised if short.keys() & {"cost", "hours"} else None


@dataclass(frozen=True, slots=True)
class Budgets:
    curve: BudgetCurve | None  # None if it took too long
    chart: Markup


def job_for(snapshot: Snapshot, work: Callable[..., T], *arguments: object) -> Job[T]:
    """The job that does `work(snapshot, *arguments)`. Asking again finds the same one."""

    def start(work: Callable[..., Any], *arguments: object) -> Job[Any]:
        return Job(lambda _: work(snapshot, *arguments))

    return snapshot.once(job_for, lambda: lru_cache(_KEPT)(start))(work, *arguments)


def what_if(snapshot: Snapshot, terms: Terms) -> WhatIf:
    def work_out(terms: Terms) -> WhatIf:
        return _what_if(snapshot.analysis, terms)

    return snapshot.once(what_if, lambda: lru_cache(_KEPT)(work_out))(terms)


def side_by_side(snapshot: Snapshot, *all_terms: Terms) -> list[WhatIf]:
    return [what_if(snapshot, terms) for terms in all_terms]


def budgets(snapshot: Snapshot, terms: Terms) -> Budgets:
    portfolio = what_if(snapshot, terms).portfolio
    curve = budget_curve(portfolio) if portfolio else None
    settings = snapshot.study.settings
    mark = "Today" if terms == Terms.of(settings) else "What if"
    chart = budget_chart(curve, terms.budget, settings.currency, mark) if curve else Markup()
    return Budgets(curve, chart)


def answer(snapshot: Snapshot, terms: Terms, id: str) -> LeftOut | Chosen | None:
    """What it would take to fund an action that is left out, or to drop one that is funded."""
    portfolio = what_if(snapshot, terms).portfolio
    if portfolio is None or id not in portfolio.scores:
        return None
    return cost_of_dropping(portfolio, id) if id in portfolio.selected else why_not(portfolio, id)


def _what_if(own: Analysis, terms: Terms) -> WhatIf:
    tried = on_terms(own, terms)
    rows = sorted(rows_by_merit(tried), key=lambda r: (bool(r.missing), not r.funded, r.mandatory))
    both = own.portfolio and tried.portfolio
    before, after = (a.portfolio.selected if both and a.portfolio else () for a in (own, tried))
    changed = {*before} ^ {*after}
    money = money_of(tried)
    priced = [a for a in money.actions if a.returns.yearly_benefit is not None] if money else []
    return WhatIf(
        terms=terms,
        analysis=tried,
        portfolio=tried.portfolio,
        basis=portfolio_basis(tried),
        rows={row.candidate.action.id: row for row in rows},
        came_in=[id for id in after if id in changed],
        went_out=[id for id in before if id in changed],
        returns={action.id: action.returns for action in priced},
        totals=money.portfolio if money else None,
        open_hse=open_hse_modes(tried),
        approval=approval_of(own),
    )
