"""The main job: study, decisions, actions, weights, portfolio."""

from rcm_expert.analysis.criticality import criticality_of
from rcm_expert.analysis.decisions.deciding import decide_modes
from rcm_expert.analysis.results import Analysis
from rcm_expert.analysis.scores.sealed import revealed_part, sealed_warnings
from rcm_expert.analysis.scores.weighting import weigh_panel
from rcm_expert.analysis.selection.budgeting import choose_portfolio
from rcm_expert.analysis.selection.candidates import list_candidates
from rcm_expert.study.opened import OpenStudy


def analyze(opened: OpenStudy) -> Analysis:
    """What does not hold is listed in the result's `faults`; the rest is still worked out.

    The result's `study` has no sealed ratings or votes, so nothing made from it can show them.
    """
    warnings = [*opened.warnings, *sealed_warnings(opened.study)]
    study = revealed_part(opened.study)
    analysis = Analysis(study, opened.pack, opened.knowledge, warnings=warnings)
    decide_modes(analysis)
    if criticality := criticality_of(analysis):
        analysis.warnings += criticality.warnings
    analysis.candidates = list_candidates(analysis)
    if analysis.study.experts:
        actions = [candidate.action for candidate in analysis.candidates]
        analysis.weights = weigh_panel(analysis.study.experts, analysis.knowledge, actions)
        analysis.warnings += analysis.weights.warnings
    choose_portfolio(analysis)
    analysis.warnings += analysis.knowledge.warnings
    return analysis
