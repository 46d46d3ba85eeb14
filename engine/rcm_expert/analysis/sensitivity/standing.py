"""Marking each action as firm, marginal or out, from all that sensitivity found."""

from collections.abc import Iterator

from pydantic import BaseModel

from rcm_expert.analysis.selection.funding import Portfolio
from rcm_expert.analysis.selection.sensitivity_results import Alternative, Sensitivity, Standing
from rcm_expert.basics.fields import STRICT, Probability
from rcm_expert.basics.knowledge import Knowledge


class Closeness(BaseModel):
    model_config = STRICT

    close_weight: Probability
    close_budget: Probability


def standing_of(
    portfolio: Portfolio, found: Sensitivity, views: list[Alternative], knowledge: Knowledge
) -> dict[str, Standing]:
    """Marginal if another view, a close change or an equal portfolio moves it in or out."""
    close = knowledge.load("knowledge_base/sensitivity.yaml", Closeness)
    rivals = [*views, *(each.portfolio for each in found.experts), *_close(portfolio, found, close)]
    moved = {each for rival in rivals for each in (*rival.added, *rival.dropped)}
    moved |= {each.id for each in found.chosen if each.loss == 0}
    moved |= {
        each.id for each in found.left_out if each.loss == 0 and portfolio.scores[each.id] > 0
    }
    selected = set(portfolio.selected)
    return {
        each.id: "marginal" if each.id in moved else "firm" if each.id in selected else "out"
        for each in portfolio.actions
    }


def _close(portfolio: Portfolio, found: Sensitivity, close: Closeness) -> Iterator[Alternative]:
    for span in found.weight_ranges:
        for edge, rival in ((span.low, span.below), (span.high, span.above)):
            if rival and abs(edge - span.weight) <= close.close_weight:
                yield rival
    for point in found.budget.next_budgets if found.budget else ():
        if point.budget <= (portfolio.limits.budget or 0) * (1 + close.close_budget):
            yield point.portfolio
