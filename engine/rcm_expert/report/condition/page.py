"""A fleet's condition as one self-contained page."""

from collections.abc import Sequence
from pathlib import Path

from rcm_expert.analysis.field.condition import Condition
from rcm_expert.basics.steps import announce
from rcm_expert.report.condition import charts as condition_charts
from rcm_expert.report.condition import wording as condition_wording
from rcm_expert.report.templating import render_page, write_page


def write_condition_page(found: Condition, warnings: Sequence[str], folder: Path) -> Path:
    """Write `condition.html` in the folder, and give its path."""
    announce("Drawing the charts")
    drawn = found.outlooks[: found.judging.units_drawn]
    page = render_page(
        "condition.html",
        title=Path(found.fleet.name).name,
        found=found,
        chart=condition_charts.decision_chart(found),
        drawn=[(outlook, condition_charts.unit_charts(found, outlook)) for outlook in drawn],
        links={outlook.unit: f"#unit-{number}" for number, outlook in enumerate(drawn, 1)},
        warnings=list(dict.fromkeys(warnings)),
        words=condition_wording,
    )
    return write_page(folder / "condition.html", page)
