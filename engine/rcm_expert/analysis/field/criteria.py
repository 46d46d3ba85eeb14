"""The site's thresholds and words for holding work orders against decisions."""

from typing import Annotated

from pydantic import BaseModel, Field

from rcm_expert.basics.fields import STRICT, Amount, Count, Positive, Probability, Time
from rcm_expert.basics.knowledge import Knowledge


class Criteria(BaseModel):
    """`knowledge_base/field-review.yaml`, which explains each key."""

    model_config = STRICT

    enough_failures: Annotated[Count, Field(ge=2)]
    confidence: Annotated[Probability, Field(ge=0.5, lt=1)]
    rate_factor: Annotated[Positive, Field(gt=1)]
    interval_factor: Annotated[Positive, Field(ge=1)]
    most_missed: Probability
    doubted_by_misses: list[str]
    same_event: Time
    quiet_start: Time
    quiet_gaps: Amount
    renewal_words: list[str]
    check_words: list[str]


def criteria_of(knowledge: Knowledge) -> Criteria:
    return knowledge.load("knowledge_base/field-review.yaml", Criteria)
