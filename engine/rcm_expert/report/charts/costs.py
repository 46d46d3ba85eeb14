"""The cost of each replacement time, against that of running to failure."""

from typing import TYPE_CHECKING

from rcm_expert.reliability.cost_curves import CostCurve
from rcm_expert.report.charts.svg import ACCENT, INK

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def plot_costs(axes: "Axes", curve: CostCurve) -> None:
    axes.plot(curve.times, curve.rates, color=ACCENT, label="Replace")
    axes.axhline(curve.run_to_failure, color=INK, ls="--", lw=1, label="Run to failure")
    if curve.cheapest:
        axes.plot(*curve.cheapest, "o", color=INK, label="Cheapest")
    axes.set(xlim=(0, curve.times[-1]), ylim=(0, highest_shown(curve)))


def highest_shown(curve: CostCurve) -> float:
    """The cost is endless at time zero, so the chart is cut off."""
    return 2 * max(curve.run_to_failure, float(curve.rates.min()))
