"""How much each criterion counts in an action's score, and the panel's ratings and votes."""

from dataclasses import dataclass

from markupsafe import Markup

from rcm_expert.analysis.results import Analysis
from rcm_expert.analysis.scores.criteria import Criteria, load_criteria
from rcm_expert.analysis.scores.panel import Reasoning
from rcm_expert.analysis.scores.votes import Tally
from rcm_expert.analysis.scores.weighting import Weights
from rcm_expert.analysis.selection.candidates import tallies_of
from rcm_expert.fuzzy.system import RatingScale
from rcm_expert.report.charts.bars import Bar, bar_chart
from rcm_expert.report.charts.panel import set_chart, spread_chart
from rcm_expert.report.wording import label, percent


@dataclass(frozen=True, slots=True)
class Row:
    name: str
    description: str
    weight: float
    raw: float | None  # the panel's centroid
    ratings: dict[str, float]  # by expert


@dataclass(frozen=True, slots=True)
class Working:
    """How the panel reached one criterion's raw weight."""

    name: str
    reasoning: Reasoning
    chart: Markup


@dataclass(frozen=True, slots=True)
class Panel:
    scale: RatingScale
    spread: Markup
    workings: list[Working]


@dataclass(frozen=True, slots=True)
class Voted:
    action: str
    criterion: str
    tally: Tally


@dataclass(frozen=True, slots=True)
class Weighting:
    rows: list[Row]
    experts: int
    chart: Markup
    panel: Panel | None  # if the weights are the panel's
    votes: list[Voted]  # provisional terms first


def view(analysis: Analysis) -> Weighting | None:
    """The weights that the portfolio used, or with no portfolio the panel's."""
    known = load_criteria(analysis.knowledge)
    panel = None if analysis.portfolio and analysis.study.settings.weights else analysis.weights
    weights = analysis.portfolio.weights if analysis.portfolio else None
    weights = weights or (panel.weights if panel else {})
    votes = _votes(analysis, known)
    if not (weights or votes):
        return None
    rows = [
        Row(
            name=_label(name, known),
            description=known.criteria[name].description if name in known.criteria else "",
            weight=weight,
            raw=panel.raw.get(name) if panel else None,
            ratings=panel.ratings.get(name, {}) if panel else {},
        )
        for name, weight in sorted(weights.items(), key=lambda pair: -pair[1])
    ]
    bars = [Bar(row.name, row.weight, percent(row.weight)) for row in rows]
    return Weighting(
        rows=rows,
        experts=len(analysis.study.experts),
        chart=bar_chart(bars, "The weight of each criterion"),
        panel=_panel(panel, known) if panel else None,
        votes=votes,
    )


def _panel(weights: Weights, known: Criteria) -> Panel:
    system, reasoning = weights.system, weights.reasoning()
    labels = {n: _label(n, known) for n in sorted(weights.raw, key=lambda n: -weights.raw[n])}
    ratings = {text: weights.ratings[name].values() for name, text in labels.items()}
    workings = []
    for name, text in labels.items():
        chart = set_chart(system, reasoning[name].aggregate, weights.raw[name], text)
        workings.append(Working(text, reasoning[name], chart))
    return Panel(system.ratings, spread_chart(ratings, system.ratings), workings)


def _votes(analysis: Analysis, known: Criteria) -> list[Voted]:
    names = {candidate.action.id: candidate.action.action for candidate in analysis.candidates}
    tallies = sorted(tallies_of(analysis), key=lambda one: not one.provisional)
    return [Voted(names[one.action], _label(one.criterion, known), one) for one in tallies]


def _label(name: str, known: Criteria) -> str:
    return (known.criteria[name].label if name in known.criteria else "") or label(name)
