"""Axes and legends in the house style, for charts of one quantity against another."""

from typing import TYPE_CHECKING

from markupsafe import Markup

from rcm_expert.report.charts.svg import GRID, inline_svg
from rcm_expert.report.wording import number

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure


def plot_axes(figure: "Figure", across: str, up: str) -> "Axes":
    figure.set_layout_engine("constrained")
    axes = figure.add_subplot()
    axes.set(xlabel=across, ylabel=up)
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(color=GRID, lw=0.6)
    axes.set_axisbelow(True)
    axes.tick_params(labelsize=9)
    axes.locator_params(nbins=5)
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(tick)
    return axes


def tick(value: float, _place: float) -> str:
    return number(value, 3)


def finished(figure: "Figure", description: str) -> Markup:
    figure.legend(loc="outside upper center", ncols=3, frameon=False, fontsize=9, columnspacing=1)
    return inline_svg(figure, description)
