"""The decision chart, a unit's remaining life, and its spread over time."""

from collections.abc import Sequence

import numpy as np
from markupsafe import Markup

from rcm_expert.analysis.field.condition import Condition, Outlook
from rcm_expert.reliability.condition import Forecast, boundary
from rcm_expert.report.charts.axes import finished, plot_axes
from rcm_expert.report.charts.svg import ACCENT, INK, drawing
from rcm_expert.report.condition.wording import headline, per_unit, span
from rcm_expert.report.wording import shorten

_HEIGHT = 250
_STEPS = 200
_DANGER = "#a3261b"
_FEWEST_TEETH = 3
_MOST_NAMED = 4
_MOST_POINTS = 400


def decision_chart(found: Condition, outlook: Outlook | None = None) -> Markup:
    """Each running unit against the replacement line, or the path of one unit.

    Where one reading is kept, the chart is in that reading's own units.
    """
    kept, policy = found.model.kept, found.policy
    shown = [one.forecast for one in ([outlook] if outlook else found.outlooks) if one.forecast]
    if not kept or not shown:
        return Markup()
    zero, slope, measure = 0.0, 1.0, "Composite reading"
    if len(kept) == 1:
        zero, slope, measure = kept[0].reference or 0, kept[0].coefficient or 1, kept[0].name
    ages, path = found.model.composites(outlook.history) if outlook else (np.empty(0),) * 2
    oldest = 1.08 * max(found.model.oldest_age, *(one.age for one in shown))
    grid = np.linspace(oldest / _STEPS, oldest, _STEPS)
    line = np.array(boundary(found.model, policy, grid.tolist()) if policy else [], dtype=float)
    has_line = bool(np.isfinite(line).any())
    seen = np.array([*found.model.chain.levels, *path, *(one.composite for one in shown)])
    seen = np.append(seen, line[_STEPS // 4 :] if has_line else [])
    margin = 0.12 * (np.ptp(seen) or 1)
    limits = zero + np.array([seen.min() - margin, seen.max() + margin]) / slope
    with drawing(_HEIGHT) as figure:
        axes = plot_axes(figure, _time(found, "Age"), shorten(measure, 34))
        if has_line:
            axes.plot(grid, zero + line / slope, color=_DANGER, label="Replacement line")
            axes.fill_between(grid, zero + line / slope, limits[1], color=_DANGER, alpha=0.08, lw=0)
        elif policy and policy.fixed_age:
            axes.axvline(policy.fixed_age, color=_DANGER, label="Replacement age")
        if outlook:
            axes.plot(ages, zero + path / slope, color=ACCENT, lw=1.2)
        due = [one for one in shown if one.replace_now]
        others = [one for one in shown if not one.replace_now]
        marks = (
            (others, "o", ACCENT, "Run on" if policy else "Now"),
            (due, "^", _DANGER, "Replace"),
        )
        for group, marker, colour, label in marks:
            if group := group[:_MOST_POINTS]:
                heights = [zero + one.composite / slope for one in group]
                places = [one.age for one in group]
                axes.plot(places, heights, marker, color=colour, ms=6, label=label, clip_on=False)
        for one in due if len(due) <= _MOST_NAMED and not outlook else ():
            place = (one.age, zero + one.composite / slope)
            name = shorten(one.unit, 12)
            axes.annotate(name, place, (5, 3), textcoords="offset points", fontsize=8)
        axes.set(xlim=(0, oldest), ylim=sorted(limits))
        about = f"The readings of {outlook.unit} by age." if outlook else headline(found)
        return finished(figure, f"Decision chart. {about}")


def density_chart(found: Condition, forecast: Forecast) -> Markup:
    """Averaged over one step of the chain, whose jumps would otherwise show as teeth."""
    times, heights = np.array(forecast.density).T
    if (step := found.model.chain.step) < times[-1] / _FEWEST_TEETH:
        window = np.ones(max(round(step / (times[1] - times[0])), 1))
        counts = np.convolve(np.ones_like(heights), window, "same")
        heights = np.convolve(heights, window, "same") / counts
    within = np.linspace(forecast.lower, forecast.upper, _STEPS)
    with drawing(_HEIGHT) as figure:
        axes = plot_axes(figure, _time(found, "Life left"), f"Chance of failing {per_unit(found)}")
        axes.plot(times, heights, color=ACCENT)
        tops = np.interp(within, times, heights)
        axes.fill_between(within, tops, color=ACCENT, alpha=0.15, lw=0, label="90% range")
        axes.axvline(forecast.mean, color=INK, ls="--", lw=1, label="Mean")
        axes.set(xlim=(0, times[-1]), ylim=(0, None))
        return finished(figure, f"Density of remaining life, mean {span(found, forecast.mean)}.")


def spread_chart(found: Condition, track: Sequence[Forecast]) -> Markup:
    """Empty until there are two forecasts to compare."""
    if len(track) < 2:
        return Markup()
    ages = [one.age for one in track]
    lower, upper = [one.lower for one in track], [one.upper for one in track]
    with drawing(_HEIGHT) as figure:
        axes = plot_axes(figure, _time(found, "Age"), _time(found, "Life left"))
        axes.plot(ages, [one.mean for one in track], "o-", color=ACCENT, ms=3, label="Mean")
        axes.plot(ages, [one.sd for one in track], "--", color=INK, lw=1, label="Spread")
        axes.fill_between(ages, lower, upper, color=ACCENT, alpha=0.15, lw=0, label="90% range")
        axes.set_ylim(0, None)
        first, last = (span(found, one.sd) for one in (track[0], track[-1]))
        return finished(figure, f"The spread of remaining life went from {first} to {last}.")


def unit_charts(found: Condition, outlook: Outlook) -> dict[str, Markup]:
    if not outlook.forecast:
        return {}
    return {
        "density": density_chart(found, outlook.forecast),
        "decision": decision_chart(found, outlook),
        "spread": spread_chart(found, found.track(outlook)),
    }


def _time(found: Condition, name: str) -> str:
    return f"{name} in {found.fleet.age_unit}" if found.fleet.age_unit else name
