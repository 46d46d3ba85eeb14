"""The site's thresholds for judging data, and the questions that each finding answers."""

from typing import Annotated, Literal

from pydantic import AfterValidator, BaseModel, Field

from rcm_expert.basics.durations import Duration
from rcm_expert.basics.fields import STRICT, Period, Positive, Probability, YesNo
from rcm_expert.basics.knowledge import Knowledge

Topic = Literal[
    "gives_warning",
    "time_to_act",
    "warns_in_time",
    "inspection_practical",
    "inspection_tolerable",
    "wears_out",
    "enough_survive",
    "age_limit_tolerable",
    "test_practical",
    "test_tolerable",
    "on_condition_pays",
    "restoration_pays",
    "discard_pays",
    "failure_finding_pays",
    "on_condition_cost",
    "restoration_cost",
    "discard_cost",
    "failure_finding_cost",
    "run_to_failure_cost",
]


def _in_calendar_time(duration: Duration) -> Duration:
    duration.hours()
    return duration


class Thresholds(BaseModel):
    model_config = STRICT

    shortest_interval: Annotated[Period, AfterValidator(_in_calendar_time)]
    wear_out_shape: Annotated[Positive, Field(ge=1)]
    enough_survive: Probability
    enough_survive_hse: Probability
    shortest_safe_life: Probability
    cost_factor: Annotated[Positive, Field(ge=1)]


class Standards(BaseModel):
    """`knowledge_base/evidence.yaml`."""

    model_config = STRICT

    thresholds: Thresholds
    answers: dict[Topic, list[str]]
    money_only: list[Annotated[dict[str, YesNo], Field(min_length=1)]]


def standards(knowledge: Knowledge) -> Standards:
    return knowledge.load("knowledge_base/evidence.yaml", Standards)
