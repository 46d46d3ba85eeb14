"""One question at a time about a portfolio: why not this, why that, and what would more buy."""

import math
from collections.abc import Iterable, Mapping

from rcm_expert.analysis.selection.constraints import limit_name
from rcm_expert.analysis.selection.funding import Portfolio
from rcm_expert.analysis.selection.sensitivity_results import (
    Alternative,
    BudgetCurve,
    BudgetPoint,
    Chosen,
    LeftOut,
    WeightRange,
)
from rcm_expert.analysis.sensitivity.reasons import why_left_out
from rcm_expert.basics.faults import listed
from rcm_expert.basics.values import format_number
from rcm_expert.portfolio.explorer import Explorer, beats
from rcm_expert.portfolio.frontier import binding_limits, next_steps, steps_of
from rcm_expert.portfolio.problem import Problem
from rcm_expert.portfolio.ranges import holds_until

Merits = Mapping[str, Mapping[str, float]]  # by id, then by criterion

_NEXT_BUDGETS = 3


class Questioner:
    """Answers for one portfolio, which share what they find. Past `seconds`, `OutOfTimeError`."""

    def __init__(self, portfolio: Portfolio, seconds: float = math.inf) -> None:
        self.portfolio, self.problem = portfolio, portfolio.problem
        self.chosen = self.problem.compulsory.union(portfolio.selected)
        self.explorer = Explorer(self.problem, self.chosen, seconds)

    def why_not(self, action_id: str) -> LeftOut:
        why = why_left_out(self.portfolio, action_id)
        found = self.explorer.forced(action_id)
        if found is None:
            return LeftOut(id=action_id, objective_if_forced=None, loss=None, why=why)
        best = self.alternative(found)
        return LeftOut(
            id=action_id,
            objective_if_forced=best.objective,
            loss=self._loss(found),
            displaces=best.dropped,
            brings=tuple(each for each in best.added if each != action_id),
            why=why,
        )

    def cost_of_dropping(self, action_id: str) -> Chosen:
        found = self.explorer.without(action_id)
        if found is None:
            mandatory = action_id in self.portfolio.mandatory
            why = "It is mandatory work." if mandatory else "A lock keeps it in."
            return Chosen(id=action_id, objective_if_dropped=None, loss=None, why=why)
        best, loss = self.alternative(found), self._loss(found)
        effect = f"falls by {format_number(loss, 3)}" if loss > 0 else "is no lower"
        return Chosen(
            id=action_id,
            objective_if_dropped=best.objective,
            loss=loss,
            replaced_by=best.added,
            also_dropped=tuple(each for each in best.dropped if each != action_id),
            why=f"Without it, the total score {effect}.",
        )

    def budget_curve(self) -> BudgetCurve:
        budget, binding = self.portfolio.limits.budget, binding_limits(self.explorer)
        steps, complete = steps_of(self.explorer, "cost")
        better = [] if budget is None else next_steps(self.explorer, "cost", _NEXT_BUDGETS)
        points = self._rising([self.chosen, *better, *steps])
        if budget is not None:
            points = [point for point in points if point.budget != budget]
            points.append(BudgetPoint(budget=budget, portfolio=self.alternative(self.chosen)))
        return BudgetCurve(
            points=sorted(points, key=lambda point: point.budget),
            complete=complete,
            next_budgets=self._rising(better),
            binding=binding,
            why=_what_binds(binding, more_money_helps=bool(better) or budget is None),
        )

    def weight_range(self, criterion: str, merits: Merits) -> WeightRange:
        """Some other criterion must have weight, for the rest to be shared in proportion."""
        weights = self.portfolio.weights or {}
        weight = weights[criterion]
        rest = math.fsum(w for name, w in weights.items() if name != criterion)
        others = {name: w / rest for name, w in weights.items() if name != criterion}
        down, below = holds_until(self.explorer, _scores(merits, others))
        up, above = holds_until(self.explorer, _scores(merits, {criterion: 1.0}))
        return WeightRange(
            criterion=criterion,
            label=self.portfolio.labels[criterion],
            weight=weight,
            low=weight * (1 - down),
            high=weight * (1 - up) + up,
            below=None if below is None else self.alternative(below),
            above=None if above is None else self.alternative(above),
        )

    def reweighted(self, weights: Mapping[str, float], merits: Merits) -> Alternative:
        variant = self.explorer.valued(_scores(merits, weights))
        return self.alternative(self.explorer.best(variant), variant)

    def alternative(self, ids: set[str], valued_by: Problem | None = None) -> Alternative:
        """A selection beside the chosen one. It is valued as that is, unless told otherwise."""
        selected = self._in_order(ids)
        return Alternative(
            selected=selected,
            objective=(valued_by or self.problem).value_of(ids),
            cost=self.problem.use_of(selected, "cost"),
            hours=self.problem.use_of(selected, "hours"),
            added=self._in_order(ids - self.chosen),
            dropped=self._in_order(self.chosen - ids),
        )

    def _in_order(self, ids: set[str]) -> tuple[str, ...]:
        """As in `selected`, mandatory work with no estimate is kept back but not listed."""
        unlisted = self.problem.compulsory.intersection(self.portfolio.needs_estimate)
        return tuple(each for each in self.problem.options if each in ids and each not in unlisted)

    def _loss(self, found: set[str]) -> float:
        if not beats(self.problem, self.chosen, found):
            return 0.0
        return self.portfolio.objective - self.problem.value_of(found)

    def _rising(self, selections: Iterable[set[str]]) -> list[BudgetPoint]:
        """Each selection at the budget that it needs, unless a cheaper one is as good."""
        kept: list[set[str]] = []
        for ids in sorted(selections, key=self._cost):
            if not kept or beats(self.problem, ids, kept[-1]):
                kept.append(ids)
        return [BudgetPoint(budget=self._cost(s), portfolio=self.alternative(s)) for s in kept]

    def _cost(self, ids: set[str]) -> float:
        return self.problem.use_of(ids, "cost")


def _scores(merits: Merits, weights: Mapping[str, float]) -> dict[str, float]:
    return {
        each: math.fsum(weight * merit.get(name, 0.0) for name, weight in weights.items())
        for each, merit in merits.items()
    }


def _what_binds(binding: tuple[str, ...], more_money_helps: bool) -> str:
    if not binding:
        return "No limit binds: all that is worth doing, and can be done, is funded."
    sentence = f"What holds the score back: {listed(map(limit_name, binding))}."
    return sentence if more_money_helps else f"{sentence} More money alone buys nothing."
