"""The order in which the report lists failure modes. Ties keep the study's order."""

from collections.abc import Iterable

from rcm_expert.analysis.results import Decision


def by_severity(decisions: Iterable[Decision]) -> list[Decision]:
    """Severity before RPN, which alone would bury a rare disaster. Unrated modes come last."""
    return sorted(decisions, key=lambda each: (-(each.mode.severity or 0), -(each.mode.rpn or 0)))


def by_urgency(decisions: Iterable[Decision]) -> list[Decision]:
    """Refused modes, then those with HSE at stake, then the rest; each by severity."""
    return sorted(by_severity(decisions), key=lambda each: (each.status != "refused", not each.hse))
