"""A fit's charts: the probability plot, the failure rate and the cost of each replacement age."""

from typing import TYPE_CHECKING

import numpy as np
from markupsafe import Markup

from rcm_expert.analysis.lives.life_data import Fit
from rcm_expert.reliability.calculation import Calculation
from rcm_expert.reliability.cost_curves import cost_curve
from rcm_expert.reliability.weibull.distribution import weibull_height
from rcm_expert.report.charts.axes import finished, plot_axes, tick
from rcm_expert.report.charts.costs import plot_costs
from rcm_expert.report.charts.svg import ACCENT, INK, drawing
from rcm_expert.report.life.wording import per_unit
from rcm_expert.report.wording import number, percent

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_HEIGHT = 270
_MOST_POINTS = 300
_STEPS = 200
_BOUND_STEPS = 14
_SHARES = np.array([*10.0 ** np.arange(-9, 0), 0.3, 0.632, 0.9, 0.99, 0.9999])


def probability_plot(fit: Fit) -> Markup:
    """On these axes a Weibull life is a straight line, whose slope is its shape."""
    shown = np.unique(np.linspace(0, len(fit.points.ages) - 1, _MOST_POINTS).astype(int))
    ages, heights = fit.points.ages[shown], weibull_height(fit.points.shares[shown])
    span = np.array([ages[0] / 1.5, fit.sample.age.max() * 1.5])
    low, high = heights.min() - 0.7, min(heights.max() + 0.7, 3)
    levels = np.linspace(low, high, _BOUND_STEPS)
    bounds = np.array([fit.age_bounds(share) for share in -np.expm1(-np.exp(levels))])
    lower, upper = np.clip(bounds, span[0] / 1e6, span[1] * 1e6).T
    with drawing(_HEIGHT) as figure:
        axes = plot_axes(figure, _age(fit), "Share failed")
        axes.plot(ages, heights, "o", color=INK, markersize=3.5, label="Failures", zorder=3)
        axes.plot(span, fit.shape * np.log(span / fit.scale), color=ACCENT, label="Fit")
        label = f"{percent(fit.judging.confidence)} bounds"
        axes.fill_betweenx(levels, lower, upper, color=ACCENT, alpha=0.15, lw=0, label=label)
        _log_ages(axes, span[0], span[1])
        axes.set_yticks(weibull_height(_SHARES), [percent(share, 4) for share in _SHARES])
        axes.set_ylim(low, high)
        return finished(figure, f"Weibull probability plot, with shape {number(fit.shape)}.")


def hazard_chart(fit: Fit) -> Markup:
    """The fitted failure rate up to the oldest age seen, beside that observed in each band."""
    oldest = fit.sample.age.max()
    ages = np.linspace(oldest / _STEPS, oldest, _STEPS)
    hazard = fit.weibull.hazard(ages)
    rates = [band.rate for band in fit.bands]
    with drawing(_HEIGHT) as figure:
        axes = plot_axes(figure, _age(fit), f"Failures {per_unit(fit)}")
        axes.plot(ages, hazard, color=ACCENT, label="Fit")
        if rates:
            edges = [fit.bands[0].start, *(band.end for band in fit.bands)]
            axes.stairs(rates, edges, baseline=None, color=INK, ls="--", label="Observed")
        tall = hazard[_STEPS // 30 :]  # a falling rate is endless at age zero
        axes.set(xlim=(0, oldest), ylim=(0, 1.1 * max([*tall[np.isfinite(tall)], *rates])))
        return finished(figure, f"Failure rate by age: {fit.pattern[1].name}.")


def cost_chart(fit: Fit, replacement: Calculation) -> Markup:
    best = replacement["age"]
    with drawing(_HEIGHT) as figure:
        axes = plot_axes(figure, _age(fit), f"Cost {per_unit(fit)}")
        plot_costs(axes, cost_curve(replacement, fit.weibull))
        cheapest = f"lowest at {fit.age_text(best)}" if best else "never below running to failure"
        return finished(figure, f"Cost by age of replacement: {cheapest}.")


def _age(fit: Fit) -> str:
    return f"Age in {fit.unit}" if fit.unit else "Age"


def _log_ages(axes: "Axes", first: float, last: float) -> None:
    from matplotlib.ticker import LogLocator, NullLocator

    axes.set(xscale="log", xlim=(first, last))
    within_decade = (1, 2, 5) if last / first < 200 else (1,)
    axes.xaxis.set_major_locator(LogLocator(subs=within_decade, numticks=6))
    axes.xaxis.set_minor_locator(NullLocator())
    axes.xaxis.set_major_formatter(tick)
