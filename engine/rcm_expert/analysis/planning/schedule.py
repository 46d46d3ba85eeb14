"""The site's schedule: the steps that an interval is rounded down to."""

import math
from typing import Annotated

from pydantic import AfterValidator, BaseModel, Field

from rcm_expert.basics.durations import HOURS_IN, Duration, parse_unit
from rcm_expert.basics.fields import STRICT, Period, Positive
from rcm_expert.basics.knowledge import Knowledge

_SLACK = 1 + 1e-9  # floating point must not cost an interval a whole step


def is_metered(interval: Duration) -> bool:
    """Whether it is counted in usage, such as km, and not by the calendar."""
    return interval.unit not in HOURS_IN


def _by_calendar(step: Duration) -> Duration:
    if is_metered(step):
        raise ValueError(f"'{step}' is not calendar time. Put it under `meters`.")
    return step


def _meter_unit(text: str) -> str:
    unit = parse_unit(text)
    if unit in HOURS_IN:
        raise ValueError(f"'{text}' is calendar time. For an hour meter write `running hours`.")
    return unit


_Step = Annotated[Period, AfterValidator(_by_calendar)]
_Meter = Annotated[str, AfterValidator(_meter_unit)]


class Schedule(BaseModel):
    """`knowledge_base/schedule.yaml`."""

    model_config = STRICT

    calendar: Annotated[list[_Step], Field(min_length=1)]
    also_allowed: list[_Step] = []
    meters: dict[_Meter, Annotated[list[Positive], Field(min_length=1)]] = {}

    def round_down(self, interval: Duration) -> Duration | None:
        """The longest step within `interval`, or `None` if even the shortest is too long."""
        size = _size(interval)
        if not is_metered(interval):
            steps = self.calendar
            exact = (s for s in (*steps, *self.also_allowed) if math.isclose(s.hours(), size))
            if step := next(exact, None):
                return step
        elif interval.unit in self.meters:
            steps = [Duration(amount, interval.unit) for amount in self.meters[interval.unit]]
        else:
            return interval
        within = [step for step in steps if _size(step) <= size * _SLACK]
        if not within:
            return None
        step = max(within, key=_size)
        times = math.floor(size * _SLACK / _size(step)) if len(within) == len(steps) else 1
        return Duration(step.amount * times, step.unit)


def _size(interval: Duration) -> float:
    return interval.amount if is_metered(interval) else interval.hours()


def schedule(knowledge: Knowledge) -> Schedule:
    return knowledge.load("knowledge_base/schedule.yaml", Schedule)
