"""What the actions save in a year, when they have paid back, and what they do for availability."""

from rcm_expert.analysis.money.benefits import Money, money_of
from rcm_expert.analysis.results import Analysis


def view(analysis: Analysis) -> Money | None:
    return money_of(analysis)
