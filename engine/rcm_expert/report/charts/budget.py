"""The total score that each budget can buy, as a step chart."""

from markupsafe import Markup

from rcm_expert.analysis.selection.sensitivity_results import BudgetCurve
from rcm_expert.report.charts.svg import ACCENT, GRID, INK, drawing, inline_svg
from rcm_expert.report.wording import money, number, score

_HEIGHT = 220
_PLOT = (0.15, 0.18, 0.8, 0.71)  # fixed, because a layout engine draws everything twice
_RUN_ON = 1.06  # the last step goes on a little, to show that it is level


def budget_chart(
    curve: BudgetCurve, budget: float | None, currency: str = "", mark: str = "Today"
) -> Markup:
    """`budget` is the one in force, and `mark` names it. Empty if every budget buys the same."""
    budgets = [point.budget for point in curve.points]
    scores = [point.portfolio.objective for point in curve.points]
    if len(set(scores)) < 2:
        return Markup()
    end = _RUN_ON * max(*budgets, budget or 0)
    with drawing(_HEIGHT) as figure:
        axes = figure.add_axes(_PLOT)
        axes.step([*budgets, end], [*scores, scores[-1]], where="post", color=ACCENT)
        if not curve.complete:
            axes.plot(budgets, scores, "o", color=ACCENT, markersize=2.5)
        if budget is not None:
            axes.axvline(budget, color=INK, ls="--", lw=0.8)
            bought = [value for at, value in zip(budgets, scores, strict=True) if at <= budget]
            axes.plot([budget] * bool(bought), bought[-1:], "o", color=INK, markersize=6)
            above = axes.get_xaxis_transform()
            axes.text(budget, 1.03, mark, transform=above, ha="center", fontweight="bold")
        axes.set(xlabel=f"Budget, {currency}" if currency else "Budget", ylabel="Total score")
        axes.margins(x=0.02, y=0.08)
        axes.spines[["top", "right"]].set_visible(False)
        axes.grid(axis="y", color=GRID, lw=0.6)
        axes.tick_params(labelsize=9)
        axes.locator_params(nbins=4)
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_formatter(lambda value, _place: number(value))
        first = f"{score(scores[0])} at {money(budgets[0], currency)}"
        last = f"{score(scores[-1])} at {money(budgets[-1], currency)}"
        return inline_svg(figure, f"Total score against budget: from {first} to {last}.")
