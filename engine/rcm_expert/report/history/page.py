"""The assets' histories as one self-contained page, with each chart as an SVG file beside it."""

from collections.abc import Sequence
from pathlib import Path

from rcm_expert.analysis.field.assets import AssetHistory
from rcm_expert.basics.steps import announce
from rcm_expert.report.history import charts as history_charts
from rcm_expert.report.history import wording as history_wording
from rcm_expert.report.templating import render_page, write_page
from rcm_expert.study.orders_read import OrdersRead


def write_history_page(
    histories: Sequence[AssetHistory],
    read: OrdersRead,
    title: str,
    warnings: Sequence[str],
    folder: Path,
    currency: str = "",
) -> Path:
    """Write `history.html` and its charts in the folder, and give the page's path."""
    announce("Drawing the charts")
    charts = {
        "worst-offenders": history_charts.worst_offenders(histories),
        "failures-by-date": history_charts.mounting_failures(histories),
        "costliest": history_charts.costliest(histories, currency),
        "longest-down": history_charts.longest_down(histories),
    }
    page = render_page(
        "history.html",
        title=title,
        histories=histories,
        read=read,
        charts=charts,
        warnings=list(dict.fromkeys(warnings)),
        words=history_wording,
    )
    return write_page(folder / "history.html", page, charts)
