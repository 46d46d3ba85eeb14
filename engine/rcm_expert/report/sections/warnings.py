"""What the analysis could work with, but someone should check."""

from rcm_expert.analysis.results import Analysis


def view(analysis: Analysis) -> list[str] | None:
    return list(dict.fromkeys(analysis.warnings)) or None
