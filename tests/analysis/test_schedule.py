import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcm_expert.analysis.planning.schedule import schedule
from rcm_expert.basics.durations import Duration, parse_duration
from rcm_expert.basics.faults import InputError
from rcm_expert.basics.knowledge import Knowledge

SCHEDULE = schedule(Knowledge())


@pytest.mark.parametrize(
    ("needed", "planned"),
    [
        ("5.9 months", "3 months"),
        ("12 months", "1 year"),
        ("8759.999999999 h", "1 year"),
        ("4 weeks", "4 weeks"),
        ("29 days", "2 weeks"),
        ("27 years", "20 years"),
        ("700 running hours", "500 running hours"),
        ("777 tonnes", "777 tonnes"),
        ("3 h", "None"),
        ("3 km", "None"),
    ],
)
def test_rounding(needed, planned):
    assert str(SCHEDULE.round_down(parse_duration(needed))) == planned


@given(st.floats(24, 1e7))
def test_never_up_and_never_twice(hours):
    step = SCHEDULE.round_down(Duration(hours))
    assert step.hours() <= hours * (1 + 2e-9)
    assert SCHEDULE.round_down(step) == step


@pytest.mark.parametrize(
    "text", ["calendar: []", "calendar: [500 km]", "calendar: [1 y]\nmeters: {days: [1]}"]
)
def test_a_bad_schedule_is_refused(text):
    with pytest.raises(InputError, match=r"schedule.yaml, line"):
        schedule(Knowledge(copies={"knowledge_base/schedule.yaml": text}))
