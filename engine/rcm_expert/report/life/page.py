"""A fit as one self-contained page, with each chart as an SVG file beside it."""

from collections.abc import Sequence
from pathlib import Path

from rcm_expert.analysis.lives.life_data import Fit
from rcm_expert.basics.steps import announce
from rcm_expert.reliability.calculation import Calculation
from rcm_expert.report.life import charts as life_charts
from rcm_expert.report.life import wording as life_wording
from rcm_expert.report.templating import render_page, write_page


def write_fit_page(
    fit: Fit, replacement: Calculation | None, title: str, warnings: Sequence[str], folder: Path
) -> Path:
    """Write `fit.html` and its charts in the folder, and give the page's path."""
    announce("Drawing the charts")
    charts = {
        "probability": life_charts.probability_plot(fit),
        "hazard": life_charts.hazard_chart(fit),
    }
    if replacement:
        charts["cost"] = life_charts.cost_chart(fit, replacement)
    page = render_page(
        "fit.html",
        title=title,
        fit=fit,
        replacement=replacement,
        charts=charts,
        warnings=list(dict.fromkeys(warnings)),
        words=life_wording,
    )
    return write_page(folder / "fit.html", page, charts)
