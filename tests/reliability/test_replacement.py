import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy.integrate import quad

from rcm_expert.basics.faults import InputError
from rcm_expert.reliability.replacement import age_replacement, block_replacement, safe_life


def test_the_published_age():
    expected = [66.234, 3.3266, 5.7265, 0.8771]
    found = age_replacement(1.8664, 196.67, 100, 1000)
    assert list(found.results.values()) == approx(expected, rel=1e-4)


@given(st.floats(1.05, 30), st.floats(1.1, 1e6))
def test_the_age_beats_its_neighbours(shape, failure_cost):
    def cost_rate(age):
        failed = -math.expm1(-(age**shape))
        return (1 + (failure_cost - 1) * failed) / quad(lambda t: math.exp(-(t**shape)), 0, age)[0]

    found = age_replacement(shape, 1, 1, failure_cost)
    others = [0.1, 0.5, 1, 2]
    if age := found["age"]:
        assert found["cost_rate"] == approx(cost_rate(age))
        others += [age * 0.98, age * 1.02]
    assert found["cost_rate"] <= min(map(cost_rate, others)) * (1 + 2e-6)


@pytest.mark.parametrize(
    ("shape", "preventive_cost", "why"),
    [(1, 1, "not wear out"), (0.5, 1, "not wear out"), (3, 5, "cannot pay"), (1.05, 4, "nothing")],
)
def test_no_age_and_no_block_is_a_result_with_a_reason(shape, preventive_cost, why):
    by_age = age_replacement(shape, 1000, preventive_cost, 5)
    by_block = block_replacement(preventive_cost, 5, shape, 1000)
    assert by_age["age"] is by_block["interval"] is None
    for found in (by_age, by_block):
        assert why in found.reason
        assert found["cost_rate"] == approx(5 / 1000 / math.gamma(1 + 1 / shape))


def test_blocks_by_period():
    found = block_replacement(2537, 8537, probability=[0.02, 0.03, 0.05, 0.1, 0.3, 0.35, 0.15])
    assert list(found.results.values()) == approx([4, 1070.8, 1616.86], rel=1e-4)
    never = block_replacement(6164, 7000, probability=[0.3, 0.3, 0.2, 0.2])
    assert (never["interval"], never["cost_rate"]) == (None, approx(3043.48, rel=1e-5))


def test_chances_must_cover_every_item():
    assert "0.99" in block_replacement(1, 9, probability=[0.33] * 3).warnings[0]
    with pytest.raises(InputError, match=r"add up to 0\.6"):
        block_replacement(1, 9, probability=[0.3, 0.3])


@pytest.mark.parametrize(("shape", "failure_cost"), [(1.5, 6), (2.5, 5), (8, 2)])
def test_no_block_interval_is_cheaper_in_a_simulation(shape, failure_cost):
    failures = np.random.default_rng(1).weibull(shape, (40_000, 12)).cumsum(axis=1)

    def cost_rate(interval):
        return (1 + failure_cost * (failures < interval).sum() / len(failures)) / interval

    found = block_replacement(1, failure_cost, shape, 1)
    assert found["cost_rate"] == approx(cost_rate(found["interval"]), rel=0.01)
    assert found["cost_rate"] <= min(map(cost_rate, np.linspace(0.1, 4, 40))) * 1.01


def test_blocks_and_ages_agree_when_failures_are_rare():
    interval = block_replacement(1, 1e9, 2, 1)["interval"]
    assert interval == approx(age_replacement(2, 1, 1, 1e9)["age"], rel=1e-4)


def test_safe_life():
    assert safe_life(2.5, 1000, 0.001)["age"] == approx(63.108, rel=1e-4)
    assert "not wear out" in safe_life(1, 1000, 0.001).warnings[0]
