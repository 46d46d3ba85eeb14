import json
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy.optimize import minimize, minimize_scalar

from rcm_expert.analysis.lives.life_data import fit_lives
from rcm_expert.basics.durations import Duration
from rcm_expert.basics.faults import InputError
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.study.model import Life

KNOWLEDGE = Knowledge()
DROP = 3.841459 / 2  # half of the 95% point of chi-squared with one degree of freedom


def life(age, failed=True, count=1, entry=None, age_from=None, unit="hours"):
    age, entry, age_from = (
        None if value is None else Duration(float(value), unit) for value in (age, entry, age_from)
    )
    event = "failure" if failed else "suspension"
    return Life(id="1", mode="M", age=age, event=event, count=count, entry=entry, age_from=age_from)


def fit(lives, **options):
    return fit_lives(lives, {}, KNOWLEDGE, **options)


def drawn(shape, size=300):
    """Ages spread as evenly as a Weibull distribution with scale 100 allows."""
    return 100 * (-np.log1p(-(np.arange(size) + 0.5) / size)) ** (1 / shape)


def log_likelihood(lives, shape, scale):
    """The textbook's, one life at a time."""

    def hazard(age):
        return (age.amount / scale) ** shape if age else 0

    total = 0
    for each in lives:
        if each.event == "suspension":
            term = -hazard(each.age)
        elif each.age_from:
            start = hazard(each.age_from)
            term = math.log(-math.expm1(start - hazard(each.age))) - start
        else:
            term = math.log(shape * hazard(each.age) / each.age.amount) - hazard(each.age)
        total += each.count * (term + hazard(each.entry))
    return total


PLAIN = [life(84), life(91, False), life(122), life(274)]
LATE = [*PLAIN, life(300, entry=200, count=2), life(250, False, entry=100, count=3)]
INSPECTED = [*LATE, life(100, age_from=0, count=2), life(200, age_from=100, count=4)]


@pytest.mark.parametrize("lives", [PLAIN, LATE, INSPECTED])
def test_the_fit_and_its_bounds_agree_with_the_textbook_likelihood(lives):
    found = fit(lives)
    best = minimize(lambda p: -log_likelihood(lives, *np.exp(p)), [0.5, 5], method="Nelder-Mead")
    assert (found.shape, found.scale) == approx(np.exp(best.x), rel=1e-3)

    def fall(parameters, bounds):
        def negative(free):
            return -log_likelihood(lives, *parameters(free))

        return minimize_scalar(negative, bounds=bounds, method="bounded").fun - best.fun

    for shape in found.shape_bounds:
        assert fall(lambda scale, k=shape: (k, scale), (50, 900)) == approx(DROP, abs=1e-3)
    for scale in found.scale_bounds:
        assert fall(lambda shape, s=scale: (shape, s), (0.2, 9)) == approx(DROP, abs=1e-3)
    safe = found.safe_life_lower(0.001)
    through_safe = lambda shape: (shape, safe / (-math.log(0.999)) ** (1 / shape))  # noqa: E731
    assert fall(through_safe, (0.2, 9)) == approx(DROP, abs=1e-3)


def test_rank_regression_takes_a_count_as_that_many_rows():
    counted = [life(10, count=3), life(10, False, count=2), life(30, count=2), life(45)]
    single = [
        life(each.age.amount, each.event == "failure")
        for each in counted
        for _ in range(each.count)
    ]
    for method in ("rrx", "rry"):
        assert fit(counted, method=method).shape == approx(fit(single[::-1], method=method).shape)


def test_plotting_positions_are_johnsons_and_bernards():
    assert fit(PLAIN).points.shares == approx((np.array([1, 7 / 3, 11 / 3]) - 0.3) / 4.4)


def test_positions_of_inspected_and_late_lives_follow_the_true_curve():
    ends = np.ceil(drawn(2, 2000) / 20) * 20
    inspected = fit([life(end, age_from=end - 20) for end in ends])
    late = fit([life(age, entry=50) for age in drawn(2, 2000) if age > 50])
    for found in (inspected, late):
        ages, shares = found.points
        assert shares == approx(1 - np.exp(-((ages / 100) ** 2)), abs=0.01)
        assert found.p_value > 0.9


@pytest.mark.parametrize(
    ("shape", "letter"), [(0.6, "F"), (1, "E"), (1.3, "D"), (2, "C"), (4, "B"), (300, "B")]
)
def test_the_pattern_follows_the_shape(shape, letter):
    found = fit([life(age) for age in drawn(shape)])
    assert found.shape == approx(shape, rel=0.01)
    assert (found.pattern[0], found.wears_out, found.warnings) == (letter, shape > 1, [])


def test_two_causes_are_a_poor_fit_and_a_bathtub():
    found = fit([life(age) for age in [*drawn(0.8, 40) / 30, *drawn(6, 80)]])
    assert found.pattern[0] == "A"
    assert "poorly" in found.warnings[0]


def test_a_scale_far_beyond_the_lives_is_an_extrapolation():
    found = fit([life(1), life(70), life(200), life(80_000, False, count=4000)])
    assert found.scale > 1e15
    assert "extrapolation" in found.warnings[1]


def test_usage_units_become_hours():
    lives = [life(each.age.amount, each.event == "failure", unit="km") for each in PLAIN]
    assert fit_lives(lives, {"km": 876}, KNOWLEDGE).scale == approx(1903.58, rel=1e-5)
    with pytest.raises(InputError, match="usage rate"):
        fit(lives)


@pytest.mark.parametrize(
    ("lives", "words"),
    [
        ([], "no failures"),
        ([life(5, False, count=2)], "failure-rate failures=0 exposure=10`"),
        ([life(5), life(9, False)], "only one failure"),
        ([life(5, count=4)], "All 4 failures are at the same age"),
        ([life(5, age_from=0), life(9, age_from=0)], "No item is known"),
        ([life(5, age_from=0), life(9, age_from=0), life(2, False)], "do not settle"),
        ([*PLAIN, life(5, entry=6)], "entry"),
        ([*PLAIN, life(5, age_from=6)], "age_from is later"),
        ([*PLAIN, life(5, False, age_from=3)], "did not fail"),
    ],
)
def test_lives_that_give_no_fit_are_refused_plainly(lives, words):
    with pytest.raises(InputError, match=words):
        fit(lives)


SHARE = st.none() | st.integers(0, 9).map(lambda tenths: tenths / 10)
ROW = st.tuples(st.integers(1, 1000), st.booleans(), st.integers(1, 50), SHARE, SHARE)


@given(st.lists(ROW, min_size=3, max_size=10), st.sampled_from([1e-6, 8760.0, 1e9]))
def test_any_lives_give_a_refusal_or_the_same_fit_in_every_unit(rows, factor):
    def lives(size):
        for age, failed, count, entry, since in rows:
            age_from = since * age * size if failed and since is not None else None
            yield life(age * size, failed, count, entry and entry * age * size, age_from)

    try:
        found = fit(list(lives(1)))
    except InputError:
        return
    json.dumps(found.to_json(), allow_nan=False)
    other = fit(list(lives(factor)))
    assert (other.shape, other.scale / factor) == approx((found.shape, found.scale), rel=1e-3)
    assert found.shape_bounds[0] < found.shape < found.shape_bounds[1]
    assert found.safe_life_lower(0.01) <= found.weibull.quantile(0.01)
