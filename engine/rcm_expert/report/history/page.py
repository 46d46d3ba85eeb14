"""The assets' histories as one self-contained page, with each chart as an SVG file beside it."""

from collections.abc import Sequence
from pathlib import Path

from rcm_expert import __version__
from rcm_expert.analysis.field.assets import AssetHistory
from rcm_expert.basics.files import together, write_text
from rcm_expert.report.charts.svg import svg_file
from rcm_expert.report.history import charts as history_charts
from rcm_expert.report.history import wording as history_wording
from rcm_expert.report.templating import environment, stylesheet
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
    charts = {
        "worst-offenders": history_charts.worst_offenders(histories),
        "failures-by-date": history_charts.mounting_failures(histories),
        "costliest": history_charts.costliest(histories, currency),
        "longest-down": history_charts.longest_down(histories),
    }
    template = environment().get_template("history.html")
    page = template.render(
        title=title,
        histories=histories,
        read=read,
        charts=charts,
        warnings=list(dict.fromkeys(warnings)),
        words=history_wording,
        stylesheet=stylesheet(),
        version=__version__,
    )
    with together():
        for name, chart in charts.items():
            if chart:
                write_text(folder / f"{name}.svg", svg_file(chart))
        write_text(folder / "history.html", page)
    return folder / "history.html"
