import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy.integrate import quad

from rcm_expert.basics.faults import InputError
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.reliability.inspection import inspection_interval
from rcm_expert.reliability.integrity import load_sil_bands, required_sil
from rcm_expert.reliability.protection import failure_finding, failure_finding_economic, pfd


@pytest.mark.parametrize(
    ("detection", "acceptable", "count"),
    [(0.9, 1e-5, 5), (0.95, 1e-5, 4), (0.9, 1e-4, 4), (0.99, 1e-6, 3), (0.99, 0.5, 2)],
)
def test_inspections_are_rounded_up_but_not_by_floating_point(detection, acceptable, count):
    found = inspection_interval(2, detection, acceptable)
    assert (found["inspections"], found["interval"]) == (count, 2 / count)


def test_no_inspection_interval_without_time_to_act():
    found = inspection_interval(pf=0.1 + 0.2, response=0.3)
    assert found["interval"] is None
    assert "time to act" in found.reason


@pytest.mark.parametrize(
    ("inputs", "interval", "exact"),
    [
        ({"device_mtbf": [10], "unavailability": 0.01}, 0.2, 0.201345),
        ({"device_mtbf": [20, 30, 60], "demand_mtbf": 10, "multiple_mtbf": 1000}, 0.2, 0.201345),
        ({"device_mtbf": [100], "unavailability": 5e-4, "devices": 2}, 3.87298, 3.93028),
        ({"device_mtbf": [100], "unavailability": 5e-4, "devices": 3, "needed": 2}, 2.236, 2.2679),
        ({"device_mtbf": [10], "demand_mtbf": 4, "multiple_mtbf": 12}, 6.66667, 8.74217),
    ],
)
def test_failure_finding(inputs, interval, exact):
    found = failure_finding(**inputs)
    assert (found["interval"], found["interval_exact"]) == approx((interval, exact), rel=1e-4)
    assert found["interval_to_use"] == approx(interval, rel=1e-4)


def test_a_common_cause_shortens_the_interval_to_use():
    found = failure_finding([100], 5e-4, devices=2, common_cause=0.1)
    assert found["interval_to_use"] == found["interval_exact"] < found["interval"] / 3
    assert "misses the target" in found.warnings[0]


def test_failure_finding_says_when_its_assumptions_fail():
    assert failure_finding([10], 0.05).warnings == []
    assert "5%" in failure_finding([10], 0.06).warnings[0]
    assert "common_cause" in failure_finding([10], 0.01, devices=2).warnings[0]
    assert "induces" in failure_finding([10], 0.01, induced=0.01).reason
    assert failure_finding([10], demand_mtbf=5, multiple_mtbf=5)["interval"] is None


@pytest.mark.parametrize(
    "inputs",
    [{}, {"demand_mtbf": 1}, {"unavailability": 0.1, "multiple_mtbf": 9}, {"needed": 2}],
)
def test_failure_finding_refuses_an_unclear_question(inputs):
    with pytest.raises(InputError):
        failure_finding([10], **inputs)


@given(st.floats(1e-12, 0.999), st.integers(1, 8), st.integers(1, 8), st.floats(0, 1))
def test_the_exact_interval_meets_the_target(target, one, other, common_cause):
    vote = {"devices": max(one, other), "needed": min(one, other), "common_cause": common_cause}
    interval = failure_finding([7], target, **vote)["interval_exact"]
    assert pfd(7, interval, **vote)["pfd"] == approx(target, rel=1e-8, abs=0)


@given(st.floats(0.01, 80), st.integers(1, 6), st.integers(1, 6), st.floats(0, 1))
def test_pfd_agrees_with_direct_integration(interval, one, other, beta):
    devices, needed = max(one, other), min(one, other)

    def lost(t):
        p = math.exp(-(1 - beta) * t)
        counts = range(needed, devices + 1)
        works = sum(math.comb(devices, k) * p**k * (1 - p) ** (devices - k) for k in counts)
        return 1 - math.exp(-beta * t) * works

    expected = quad(lost, 0, interval)[0] / interval
    assert pfd(1, interval, devices, needed, beta)["pfd"] == approx(expected, abs=1e-9)


def test_pfd_and_its_level():
    assert pfd(200_000, 8760, 2, 1, 0.1).results == approx({"pfd": 0.0026881, "sil": 2}, rel=1e-4)
    assert [pfd(1, interval)["sil"] for interval in (1, 0.1, 0.01, 1e-3, 1e-9)] == [0, 1, 2, 3, 4]


def test_the_economic_interval():
    intervals = [failure_finding_economic(5, 2, 50, 10_000, n)["interval"] for n in (1, 2)]
    assert intervals == approx([0.316228, 0.721125], rel=1e-5)


def test_required_sil_follows_the_bands():
    bands = load_sil_bands("guide", Knowledge())
    classes = [(1, 5), (2, 3), (3, 4), (3, 5), (4, 5), (5, 5)]
    assert [required_sil(*each, bands)["sil"] for each in classes] == [1, 2, 2, 3, 3, 4]
