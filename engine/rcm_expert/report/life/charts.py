"""A fit's charts: the probability plot, the failure rate and the cost of each replacement age."""

from typing import TYPE_CHECKING

import numpy as np
from markupsafe import Markup
from scipy.special import gammainc

from rcm_expert.analysis.lives.life_data import Fit
from rcm_expert.reliability.calculation import Calculation
from rcm_expert.reliability.weibull.distribution import weibull_height
from rcm_expert.report.charts.svg import ACCENT, GRID, INK, drawing, inline_svg
from rcm_expert.report.life.wording import per_unit
from rcm_expert.report.wording import number, percent

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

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
        axes = _axes(figure, fit, "Share failed")
        axes.plot(ages, heights, "o", color=INK, markersize=3.5, label="Failures", zorder=3)
        axes.plot(span, fit.shape * np.log(span / fit.scale), color=ACCENT, label="Fit")
        label = f"{percent(fit.judging.confidence)} bounds"
        axes.fill_betweenx(levels, lower, upper, color=ACCENT, alpha=0.15, lw=0, label=label)
        _log_ages(axes, span[0], span[1])
        axes.set_yticks(weibull_height(_SHARES), [percent(share, 4) for share in _SHARES])
        axes.set_ylim(low, high)
        return _finished(figure, f"Weibull probability plot, with shape {number(fit.shape)}.")


def hazard_chart(fit: Fit) -> Markup:
    """The fitted failure rate up to the oldest age seen, beside that observed in each band."""
    oldest = fit.sample.age.max()
    ages = np.linspace(oldest / _STEPS, oldest, _STEPS)
    hazard = fit.weibull.hazard(ages)
    rates = [band.rate for band in fit.bands]
    with drawing(_HEIGHT) as figure:
        axes = _axes(figure, fit, f"Failures {per_unit(fit)}")
        axes.plot(ages, hazard, color=ACCENT, label="Fit")
        if rates:
            edges = [fit.bands[0].start, *(band.end for band in fit.bands)]
            axes.stairs(rates, edges, baseline=None, color=INK, ls="--", label="Observed")
        tall = hazard[_STEPS // 30 :]  # a falling rate is endless at age zero
        axes.set(xlim=(0, oldest), ylim=(0, 1.1 * max([*tall[np.isfinite(tall)], *rates])))
        return _finished(figure, f"Failure rate by age: {fit.pattern[1].name}.")


def cost_chart(fit: Fit, replacement: Calculation) -> Markup:
    """(Cp·R(t) + Cf·(1 - R(t)))/∫R for each age t, against running to failure."""
    best, unplanned = replacement["age"], replacement["run_to_failure_rate"]
    preventive, failure = (replacement.inputs[key] for key in ("preventive_cost", "failure_cost"))
    last = max(min(fit.weibull.quantile(0.99), 6 * (best or np.inf)), 1.3 * (best or 0))
    ages = np.linspace(last / _STEPS, last, _STEPS)
    gathered = fit.weibull.cumulative_hazard(ages)
    mean_cycle = fit.weibull.mean * gammainc(1 / fit.shape, gathered)
    mean_cycle = np.where(gathered < 1e-12, ages, mean_cycle)  # none has failed by then
    rates = (failure + (preventive - failure) * np.exp(-gathered)) / mean_cycle
    with drawing(_HEIGHT) as figure:
        axes = _axes(figure, fit, f"Cost {per_unit(fit)}")
        axes.plot(ages, rates, color=ACCENT, label="Replace at age")
        axes.axhline(unplanned, color=INK, ls="--", lw=1, label="Run to failure")
        if best:
            axes.plot([best], [replacement["cost_rate"]], "o", color=INK, label="Cheapest")
        axes.set(xlim=(0, last), ylim=(0, 2 * max(unplanned, rates.min())))
        cheapest = f"lowest at {fit.age_text(best)}" if best else "never below running to failure"
        return _finished(figure, f"Cost by age of replacement: {cheapest}.")


def _axes(figure: "Figure", fit: Fit, measure: str) -> "Axes":
    figure.set_layout_engine("constrained")
    axes = figure.add_subplot()
    axes.set(xlabel=f"Age in {fit.unit}" if fit.unit else "Age", ylabel=measure)
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(color=GRID, lw=0.6)
    axes.set_axisbelow(True)
    axes.tick_params(labelsize=9)
    axes.locator_params(nbins=5)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(_tick)
    return axes


def _log_ages(axes: "Axes", first: float, last: float) -> None:
    from matplotlib.ticker import LogLocator, NullLocator

    axes.set(xscale="log", xlim=(first, last))
    within_decade = (1, 2, 5) if last / first < 200 else (1,)
    axes.xaxis.set_major_locator(LogLocator(subs=within_decade, numticks=6))
    axes.xaxis.set_minor_locator(NullLocator())
    axes.xaxis.set_major_formatter(_tick)


def _tick(value: float, _place: float) -> str:
    return number(value, 3)


def _finished(figure: "Figure", description: str) -> Markup:
    figure.legend(loc="outside upper center", ncols=3, frameon=False, fontsize=9, columnspacing=1)
    return inline_svg(figure, description)
