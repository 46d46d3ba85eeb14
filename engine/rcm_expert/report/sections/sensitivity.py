"""A manager's questions: why not that one, what would more money buy, and how sure is it?"""

import math
from dataclasses import dataclass

from markupsafe import Markup

from rcm_expert.analysis.results import Analysis
from rcm_expert.analysis.selection.funding import Portfolio
from rcm_expert.analysis.selection.sensitivity_results import Chosen, LeftOut, Sensitivity
from rcm_expert.analysis.sensitivity.examining import sensitivity_of, what_if
from rcm_expert.report.charts.budget import budget_chart
from rcm_expert.study.model import Action, Scenario

_STEP_SHARE = 0.1  # of the budget
_ROUND_AMOUNTS = (1, 2, 5, 10)


@dataclass(frozen=True, slots=True)
class MoreMoney:
    """What a round amount on top of the budget would change."""

    step: float
    needed: float  # of the step
    gain: float  # of total score
    added: list[str]
    dropped: list[str]


@dataclass(frozen=True, slots=True)
class Questions:
    found: Sensitivity
    portfolio: Portfolio
    actions: dict[str, Action]
    more_money: MoreMoney | None  # None with no budget
    budget_chart: Markup
    left_out: list[LeftOut]  # the closest call first
    asked_all: bool  # whether every action that is left out was questioned
    droppable: list[Chosen]  # the least missed first
    disputed: list[str]  # the actions that some scenario treats otherwise


def view(analysis: Analysis) -> Questions | None:
    portfolio = analysis.portfolio
    if portfolio is None or (found := sensitivity_of(analysis, in_full=False)) is None:
        return None
    budget, currency = portfolio.limits.budget, analysis.study.settings.currency
    actions = {candidate.action.id: candidate.action for candidate in analysis.candidates}
    others = [scenario.portfolio for scenario in found.scenarios if scenario.portfolio]
    disputed = {id for other in others for id in (*other.added, *other.dropped)}
    asks_for_more = found.budget or found.in_brief  # or else the time has run out
    return Questions(
        found=found,
        portfolio=portfolio,
        actions=actions,
        more_money=_more_money(analysis, portfolio, budget) if budget and asks_for_more else None,
        budget_chart=budget_chart(found.budget, budget, currency) if found.budget else Markup(),
        left_out=sorted(found.left_out, key=_loss),
        asked_all=len(found.left_out)
        >= len({a.id for a in portfolio.actions} - {*portfolio.selected}),
        droppable=sorted((each for each in found.chosen if each.loss is not None), key=_loss),
        disputed=[id for id in actions if id in disputed],
    )


def budget_step(budget: float) -> float:
    """The round amount that is nearest to a tenth of the budget."""
    tenth = _STEP_SHARE * budget
    amounts = [each * 10.0 ** math.floor(math.log10(tenth)) for each in _ROUND_AMOUNTS]
    return min(amounts, key=lambda amount: abs(math.log(amount / tenth)))


def _more_money(analysis: Analysis, today: Portfolio, budget: float) -> MoreMoney:
    step = budget_step(budget)
    richer = what_if(analysis, Scenario(id="More money", budget=budget + step))
    gain, before, after = richer.objective - today.objective, {*today.selected}, {*richer.selected}
    if gain <= 0 or math.isclose(richer.objective, today.objective):
        return MoreMoney(step, 0, 0, [], [])
    added = [id for id in richer.selected if id not in before]
    dropped = [id for id in today.selected if id not in after]
    needed = richer.problem.use_of(after | richer.problem.compulsory, "cost") - budget
    return MoreMoney(step, needed, gain, added, dropped)


def _loss(answer: LeftOut | Chosen) -> float:
    return math.inf if answer.loss is None else answer.loss
