"""The plot beside a calculator's result, for those whose answer is a point on a curve."""

from typing import NamedTuple

import numpy as np
from markupsafe import Markup

from rcm_expert.reliability.calculation import Calculation
from rcm_expert.reliability.cost_curves import cost_curve
from rcm_expert.reliability.weibull.distribution import Weibull
from rcm_expert.report.charts.axes import finished, plot_axes
from rcm_expert.report.charts.costs import highest_shown, plot_costs
from rcm_expert.report.charts.svg import ACCENT, INK, drawing

_HEIGHT = 270
_STEPS = 300


class Plot(NamedTuple):
    svg: Markup
    title: str


def plot_for(calculation: Calculation) -> Plot | None:
    """None where no plot helps, or where the numbers are too extreme to draw."""
    shape, scale = calculation.inputs.get("shape"), calculation.inputs.get("scale")
    if not (shape and scale and calculation.name in _PLOTS):
        return None
    try:
        with np.errstate(all="ignore"):
            return _PLOTS[calculation.name](calculation, Weibull(shape, scale))
    except ArithmeticError:
        return None


def _costs(calculation: Calculation, life: Weibull) -> Plot | None:
    curve = cost_curve(calculation, life)
    if not _can_draw(curve.times[-1], highest_shown(curve)):
        return None
    title = "Cost of each replacement time"
    measure = f"Cost per {(calculation.unit or 'unit of time').removesuffix('s')}"
    with drawing(_HEIGHT) as figure:
        plot_costs(plot_axes(figure, _time(calculation), measure), curve)
        return Plot(finished(figure, f"{title}."), title)


def _survival(calculation: Calculation, life: Weibull) -> Plot | None:
    is_limit = calculation.name == "safe-life"
    age = calculation["age"] if is_limit else calculation.inputs["age"]
    ages = np.linspace(0, max(life.quantile(0.99), 1.2 * age), _STEPS)
    if not _can_draw(ages[-1]):
        return None
    working = 100 * np.exp(-life.cumulative_hazard(np.append(ages, age)))
    title = "Share still working at each age"
    with drawing(_HEIGHT) as figure:
        axes = plot_axes(figure, _time(calculation), "Per cent")
        axes.plot(ages, working[:-1], color=ACCENT)
        axes.plot(age, working[-1], "o", color=INK, label="Age limit" if is_limit else "Age now")
        axes.set(xlim=(0, ages[-1]), ylim=(0, 105))
        return Plot(finished(figure, f"{title}."), title)


def _can_draw(*sizes: float) -> bool:
    return all(1e-100 < size < 1e100 for size in sizes)


def _time(calculation: Calculation) -> str:
    return f"Time in {calculation.unit}" if calculation.unit else "Time"


_PLOTS = {
    "age-replacement": _costs,
    "block-replacement": _costs,
    "safe-life": _survival,
    "remaining-life": _survival,
}
