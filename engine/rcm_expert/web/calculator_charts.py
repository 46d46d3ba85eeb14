"""The plot beside a calculator's result, for those whose answer is a point on a curve."""

from typing import NamedTuple

import numpy as np
from markupsafe import Markup
from numpy.typing import NDArray
from scipy.special import gammainc

from rcm_expert.reliability.calculation import Calculation
from rcm_expert.reliability.renewal import _weibull_renewals
from rcm_expert.reliability.weibull.distribution import Weibull
from rcm_expert.report.charts.svg import ACCENT, GRID, INK, drawing, inline_svg
from rcm_expert.report.wording import number

_HEIGHT = 270
_STEPS = 300
_BEST = {"age-replacement": "age", "block-replacement": "interval"}
_SURVIVAL = ("safe-life", "remaining-life")


class Plot(NamedTuple):
    svg: Markup
    title: str


class _Curve(NamedTuple):
    title: str
    measure: str
    ages: NDArray[np.float64]
    values: NDArray[np.float64]
    top: float
    marks: dict[str, tuple[float, float]]
    run_to_failure: float | None = None


def plot_for(calculation: Calculation) -> Plot | None:
    """None where no plot helps, or where the numbers are too extreme to draw."""
    shape, scale = calculation.inputs.get("shape"), calculation.inputs.get("scale")
    if not (shape and scale and calculation.name in (*_BEST, *_SURVIVAL)):
        return None
    trace = _cost_curve if calculation.name in _BEST else _survival_curve
    try:
        with np.errstate(all="ignore"):
            curve = trace(calculation, Weibull(shape, scale))
    except ArithmeticError:
        return None
    if not all(1e-100 < size < 1e100 for size in (curve.ages[-1], curve.top)):
        return None
    return Plot(_drawn(curve, calculation.unit), curve.title)


def _cost_curve(calculation: Calculation, life: Weibull) -> _Curve:
    best, unplanned = calculation[_BEST[calculation.name]], calculation["run_to_failure_rate"]
    preventive, failure = (calculation.inputs[key] for key in ("preventive_cost", "failure_cost"))
    last = max(min(life.quantile(0.99), 6 * (best or np.inf)), 1.3 * (best or 0))
    ages = np.linspace(last / _STEPS, last, _STEPS)
    if calculation.name == "block-replacement":
        failures = _weibull_renewals(life.shape, last / life.scale, _STEPS)
        rates = (preventive + failure * failures) / ages
    else:
        gathered = life.cumulative_hazard(ages)
        cycle = np.where(gathered < 1e-12, ages, life.mean * gammainc(1 / life.shape, gathered))
        rates = (failure + (preventive - failure) * np.exp(-gathered)) / cycle
    measure = f"Cost per {(calculation.unit or 'unit of time').removesuffix('s')}"
    marks = {"Cheapest": (best, calculation["cost_rate"])} if best else {}
    top = 2 * max(unplanned, rates.min())
    return _Curve("Cost of each replacement time", measure, ages, rates, top, marks, unplanned)


def _survival_curve(calculation: Calculation, life: Weibull) -> _Curve:
    is_limit = calculation.name == "safe-life"
    age = calculation["age"] if is_limit else calculation.inputs["age"]
    ages = np.linspace(0, max(life.quantile(0.99), 1.2 * age), _STEPS)
    working = 100 * np.exp(-life.cumulative_hazard(np.append(ages, age)))
    marks = {"Age limit" if is_limit else "Age now": (age, working[-1])}
    return _Curve("Share still working at each age", "Per cent", ages, working[:-1], 105, marks)


def _drawn(curve: _Curve, unit: str | None) -> Markup:
    with drawing(_HEIGHT) as figure:
        figure.set_layout_engine("constrained")
        axes = figure.add_subplot()
        axes.plot(curve.ages, curve.values, color=ACCENT)
        if curve.run_to_failure:
            axes.axhline(curve.run_to_failure, color=INK, ls="--", lw=1, label="Run to failure")
        for name, point in curve.marks.items():
            axes.plot(*point, "o", color=INK, label=name)
        axes.set(xlim=(0, curve.ages[-1]), ylim=(0, curve.top), ylabel=curve.measure)
        axes.set_xlabel(f"Time in {unit}" if unit else "Time")
        axes.spines[["top", "right"]].set_visible(False)
        axes.grid(color=GRID, lw=0.6)
        axes.locator_params(nbins=5)
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_formatter(lambda value, _: number(value, 3))
        figure.legend(loc="outside upper center", ncols=2, frameon=False, fontsize=9)
        return inline_svg(figure, f"{curve.title}.")
