import math

import pytest
from pytest import approx

from rcm_expert.reliability.economics import benefit, task_cost
from rcm_expert.reliability.life import availability, failure_rate, remaining_life


def test_remaining_life():
    found = remaining_life(1.8664, 196.67, 100)
    assert (found["mean"], found["sd"]) == approx((111.086, 83.281), rel=1e-5)
    far = remaining_life(3, 100, 1000)
    assert far["mean"] == approx(0.333111, rel=1e-5)
    assert far.warnings


@pytest.mark.parametrize("shape", [0.05, 0.5, 2, 50])
def test_a_new_item_has_its_whole_life_left(shape):
    mean = math.gamma(1 + 1 / shape)
    expected = mean, math.sqrt(math.gamma(1 + 2 / shape) - mean**2), math.log(2) ** (1 / shape)
    found = remaining_life(shape, 1, 0)
    assert (found["mean"], found["sd"], found["median"]) == approx(expected)


@pytest.mark.parametrize("age", [1e-9, 5, 1e12])
def test_age_means_nothing_at_a_constant_rate(age):
    found = remaining_life(1, 7, age)
    assert (found["mean"], found["sd"], found["b90"]) == approx((7, 7, 7 * math.log(10)))


def test_failure_rate():
    found = failure_rate(23, 5.1485)
    assert list(found.results.values()) == approx([4.4673, 3.0532, 6.3291, 0.22385], rel=1e-4)
    none = failure_rate(0, 1000)
    assert none.results == approx({"rate": 0, "lower": 0, "upper": 0.00299573, "mtbf": None})
    assert "upper bound" in none.reason


def test_availability():
    assert availability(950, 30, 20)["availability"] == approx(0.95)


def test_benefit():
    assert benefit(6000, 3000, 5, 100, 10, 20).results == {"benefit": 12000, "bcr": 3}
    assert benefit(0, 10, 2).results == {"benefit": 20, "bcr": None}
    assert "labour_rate" in benefit(5, repair_hours_saved=3).warnings[0]


def test_task_cost():
    found = task_cost(4137, 0, 600, 2, facilities=827, downtime=3, income_rate=100)
    assert found.results == {"direct": 6164, "total": 6464}
