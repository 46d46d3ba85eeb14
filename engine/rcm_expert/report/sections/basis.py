"""What the study rests on: its operating context, its sources and its rules."""

from rcm_expert.analysis.results import Analysis
from rcm_expert.inference.pack import Pack


def view(analysis: Analysis) -> Pack:
    """The rules. Every template has the study's settings already."""
    return analysis.pack
