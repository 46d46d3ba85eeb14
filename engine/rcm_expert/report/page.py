"""The report: one self-contained HTML page, put together from its sections."""

from collections.abc import Callable
from dataclasses import dataclass

from rcm_expert.analysis.as_json import summary_of
from rcm_expert.analysis.results import Analysis
from rcm_expert.basics.steps import announce
from rcm_expert.report.sections import (
    audit,
    basis,
    criticality,
    decisions,
    funding,
    money,
    open_points,
    plan,
    sensitivity,
    spares,
    warnings,
    weights,
)
from rcm_expert.report.templating import render_page
from rcm_expert.study.hierarchy import Hierarchy


@dataclass(frozen=True, slots=True)
class Section:
    """`name` is its anchor and its file in templates/sections. A view of `None` leaves it out."""

    name: str
    title: str
    view: Callable[[Analysis], object | None]


SECTIONS = (
    Section("funding", "What to fund", funding.view),
    Section("sensitivity", "Questioning the choice", sensitivity.view),
    Section("money", "In money", money.view),
    Section("criticality", "Criticality", criticality.view),
    Section("decisions", "Decisions", decisions.view),
    Section("plan", "The plan", plan.view),
    Section("spares", "Spares", spares.view),
    Section("open_points", "Still open", open_points.view),
    Section("audit", "Audit", audit.view),
    Section("weights", "Weights", weights.view),
    Section("warnings", "Warnings", warnings.view),
    Section("basis", "About this study", basis.view),
)


def render_report(analysis: Analysis) -> str:
    """The same analysis gives the same page, until a review falls due."""
    announce("Writing the report")
    views = [(section, section.view(analysis)) for section in SECTIONS]
    return render_page(
        "report.html",
        sections=[(section, view) for section, view in views if view is not None],
        settings=analysis.study.settings,
        hierarchy=Hierarchy(analysis.study),
        summary=summary_of(analysis),
        faults=analysis.faults,
        warnings=len(set(analysis.warnings)),
    )
