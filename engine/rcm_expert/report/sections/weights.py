"""How much each criterion counts in an action's score, and the ratings behind that."""

from dataclasses import dataclass

from markupsafe import Markup

from rcm_expert.analysis.criteria import load_criteria
from rcm_expert.analysis.results import Analysis
from rcm_expert.report.charts import Bar, bar_chart
from rcm_expert.report.wording import label, percent


@dataclass(frozen=True, slots=True)
class Row:
    name: str
    description: str
    weight: float
    raw: float | None  # the panel's centroid
    ratings: dict[str, float]  # by expert


@dataclass(frozen=True, slots=True)
class Weighting:
    rows: list[Row]
    from_panel: bool
    experts: int
    chart: Markup


def view(analysis: Analysis) -> Weighting | None:
    """The weights that the portfolio used, or with no portfolio the panel's."""
    panel = analysis.weights
    weights = analysis.portfolio.weights if analysis.portfolio else None
    weights = weights or (panel.weights if panel else None)
    if not weights:
        return None
    known = load_criteria(analysis.knowledge).criteria
    rows = [
        Row(
            name=(known[name].label if name in known else "") or label(name),
            description=known[name].description if name in known else "",
            weight=weight,
            raw=panel.raw.get(name) if panel else None,
            ratings=panel.ratings.get(name, {}) if panel else {},
        )
        for name, weight in sorted(weights.items(), key=lambda pair: -pair[1])
    ]
    bars = [Bar(row.name, row.weight, percent(row.weight)) for row in rows]
    return Weighting(
        rows=rows,
        from_panel=not (analysis.portfolio and analysis.study.settings.weights),
        experts=len(analysis.study.experts),
        chart=bar_chart(bars, "The weight of each criterion"),
    )
