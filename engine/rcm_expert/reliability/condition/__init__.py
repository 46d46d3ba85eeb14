"""Remaining life from condition readings. All ages share one unit, and results come in it."""

from rcm_expert.reliability.condition.chain import Chain
from rcm_expert.reliability.condition.fit import fit_condition
from rcm_expert.reliability.condition.history import Ending, History
from rcm_expert.reliability.condition.model import ConditionModel, Effect, Settings
from rcm_expert.reliability.condition.policy import Policy, boundary, cheapest_policy
from rcm_expert.reliability.condition.remaining import Forecast, forecast, past_forecasts

__all__ = [
    "Chain",
    "ConditionModel",
    "Effect",
    "Ending",
    "Forecast",
    "History",
    "Policy",
    "Settings",
    "boundary",
    "cheapest_policy",
    "fit_condition",
    "forecast",
    "past_forecasts",
]
