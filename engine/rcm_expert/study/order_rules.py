"""knowledge_base/work-orders.yaml: the codes of a CMMS, and how a history is judged."""

from typing import Literal

from pydantic import BaseModel

from rcm_expert.basics.fields import STRICT, Count, Positive, Probability, Whole
from rcm_expert.basics.knowledge import Knowledge

FILE = "knowledge_base/work-orders.yaml"
OrderKind = Literal["corrective", "condition_based", "preventive", "other"]


class Absence(BaseModel):
    """When a silence shows that an asset was not in service."""

    model_config = STRICT

    orders: Count
    days: Count
    times: Positive


class HistoryRules(BaseModel):
    model_config = STRICT

    confidence: Probability
    trend_failures: Count
    absence: Absence


class OrderRules(BaseModel):
    model_config = STRICT

    types: dict[OrderKind, list[str]]
    cancelled: list[str]
    not_done: list[str]
    done: list[str] = []
    earliest_year: Whole
    short_text: Count
    history: HistoryRules


def order_rules(knowledge: Knowledge) -> OrderRules:
    return knowledge.load(FILE, OrderRules)
