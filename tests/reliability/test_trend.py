import math

import numpy as np
import pytest

from rcm_expert.reliability.trend import trend_test


def test_laplace_and_the_shape_follow_their_formulae():
    trend = trend_test([60, 70, 80, 90], 100)
    assert trend.score == trend.laplace == pytest.approx(math.sqrt(3))
    assert trend.p_value == pytest.approx(0.0833, abs=1e-4)
    assert trend.shape == pytest.approx(-4 / math.log(0.6 * 0.7 * 0.8 * 0.9))
    assert (trend.direction(0.9), trend.direction(0.95)) == ("worsening", "none")
    assert trend_test([10, 20, 30, 40], 100).direction(0.9) == "improving"


@pytest.mark.parametrize("burst", [1, 4])
def test_a_steady_rate_seldom_shows_a_trend_even_in_bursts(burst):
    random = np.random.default_rng(1)
    samples = (np.repeat(random.uniform(0, 1, 30), burst).tolist() for _ in range(1000))
    alarms = sum(trend_test(times, 1).direction(0.9) != "none" for times in samples)
    assert alarms < 130


def test_a_rising_rate_is_found():
    trend = trend_test((np.random.default_rng(1).uniform(0, 1, 400) ** 0.5).tolist(), 1)
    assert trend.direction(0.9) == "worsening"
    assert trend.shape == pytest.approx(2, rel=0.15)
