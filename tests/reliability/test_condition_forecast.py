import math
from dataclasses import replace

import fleets
import numpy as np
import pytest
from fleets import DRIFT, SETTINGS, STATES
from pytest import approx
from scipy import stats

from rcm_expert.basics.faults import InputError
from rcm_expert.reliability.condition import (
    History,
    boundary,
    cheapest_policy,
    fit_condition,
    forecast,
    past_forecasts,
)
from rcm_expert.reliability.replacement import age_replacement


def running(age, wear, read_at=None):
    return History("P-1", [age if read_at is None else read_at], {"wear": [wear]}, age, "running")


@pytest.fixture(scope="module")
def model():
    return fit_condition(STATES.records(300, seed=201), SETTINGS)


@pytest.fixture(scope="module")
def policy(model):
    return cheapest_policy(model, 1, 6)


@pytest.fixture(scope="module")
def by_age():
    """A model in which no reading matters: a plain Weibull distribution."""
    records = STATES.records(100, seed=202)
    return fit_condition(
        [replace(one, readings={"volts": [230] * len(one.ages)}) for one in records], SETTINGS
    )


@pytest.mark.parametrize("fleet", [STATES, DRIFT], ids=["states", "drift"])
def test_units_that_it_was_not_fitted_on(fleet):
    model = fit_condition(fleet.records(300, seed=203), SETTINGS)
    policy, lives = cheapest_policy(model, 1, 6), fleet.lives(1000, seed=204)
    assert 0.85 <= 1 - sum(fleets.interval_misses(model, lives, 205, readings=400)) <= 0.95
    for at_once in (False, True):
        spent = fleets.cost_rate(
            lives, fleets.threshold_ages(model, policy, lives, at_once), policy
        )
        assert spent < fleets.best_fixed_age_rate(lives, policy)
        assert spent == approx(policy.cost_rate, rel=0.15)


@pytest.mark.parametrize("shape", [0.6, 1.0, 2.5, 12.0])
@pytest.mark.parametrize(("read_at", "age"), [(0, 0), (300, 300), (120, 900)])
def test_with_no_reading_kept_the_forecast_is_the_weibull(by_age, shape, read_at, age):
    told = forecast(replace(by_age, shape=shape), None, running(age, 0, read_at))
    life = stats.truncweibull_min(shape, age / by_age.scale, 40 ** (1 / shape), -age, by_age.scale)
    assert (told.lower, told.median, told.upper) == approx(life.ppf([0.05, 0.5, 0.95]), rel=1e-6)
    assert (told.mean, told.sd) == approx((life.mean(), life.std()), rel=1e-3)
    assert told.failure_chance == approx(life.cdf(told.next_reading_age - age), abs=1e-9)
    assert told.replace_now is None


def test_with_no_reading_kept_the_policy_is_age_replacement(by_age):
    policy = cheapest_policy(by_age, 100, 900)
    classic = age_replacement(by_age.shape, by_age.scale, 100, 900).results
    assert policy.threshold is None and "No reading" in policy.reason
    assert policy.fixed_age == approx(classic["age"], rel=0.01)
    assert policy.cost_rate == policy.fixed_age_rate == approx(classic["cost_rate"], rel=1e-5)
    assert policy.run_to_failure_rate == approx(classic["run_to_failure_rate"], rel=1e-5)
    assert forecast(by_age, policy, running(policy.fixed_age, 0)).replace_now
    assert forecast(by_age, policy, running(0, 0)).replace_age == policy.fixed_age


def test_the_threshold_is_where_theory_puts_it(policy):
    """At the optimum, threshold × extra cost of a failure = cost rate."""
    assert policy.threshold * 5 == approx(policy.cost_rate, rel=0.02)
    assert policy.cost_rate < policy.fixed_age_rate < policy.run_to_failure_rate
    assert policy.cost_rate == approx((1 + 5 * policy.failure_share) / policy.mean_service)


@pytest.mark.parametrize(("failure_cost", "why"), [(1, "cannot pay"), (1.01, "running to failure")])
def test_that_no_threshold_pays_is_a_result(model, failure_cost, why):
    policy = cheapest_policy(model, 1, failure_cost)
    assert policy.threshold is None and why in policy.reason
    assert policy.cost_rate == policy.run_to_failure_rate
    assert boundary(model, policy, [100]) == [None]
    assert forecast(model, policy, running(900, 3)).replace_now is False


@pytest.mark.parametrize("cost", [0, -1, math.nan, math.inf])
def test_bad_costs_are_refused(model, cost):
    with pytest.raises(InputError, match="failure_cost"):
        cheapest_policy(model, 1, cost)


@pytest.mark.parametrize("shape", [0.8, 1.0])
def test_a_threshold_can_pay_where_age_does_no_harm(model, shape):
    model = replace(model, shape=shape)
    policy = cheapest_policy(model, 1, 20)
    assert policy.cost_rate < policy.fixed_age_rate
    assert forecast(model, policy, running(0, 0)).replace_age is None
    assert forecast(model, policy, running(400, 3)).replace_now


def test_the_advice_follows_the_boundary_and_looks_to_the_next_reading(model, policy):
    early = forecast(model, policy, running(50, 1))
    due = early.replace_age
    assert early.replace_now is False
    assert boundary(model, policy, [0, due]) == [None, approx(early.composite)]
    assert forecast(model, policy, running(due, 1)).hazard == approx(policy.threshold)
    assert forecast(model, policy, running(due - 20, 1)).replace_now
    assert not forecast(model, policy, running(due - 20, 1), next_reading_in=10).replace_now
    assert forecast(model, policy, running(due + 20, 1)).replace_age == due + 20


def test_the_density_has_the_forecast_s_area_and_mean(model):
    told = forecast(model, None, running(600, 2))
    times, heights = np.transpose(told.density)
    width = times[1] - times[0]
    assert heights.sum() * width == approx(0.995)
    assert times @ heights * width == approx(told.mean, rel=0.04)


def test_an_old_reading_may_have_worsened_since(model):
    fresh, old = (forecast(model, None, running(700, 0, read_at)) for read_at in (700, 100))
    assert old.mean < fresh.mean
    assert not fresh.warnings and "Take a new reading" in old.warnings[0]


@pytest.mark.parametrize(("age", "wear"), [(500, 1e9), (500, -1e9), (1e9, 1)])
def test_wild_values_give_finite_figures_and_a_warning(model, policy, age, wear):
    told = forecast(model, policy, running(age, wear, read_at=500))
    assert 0 < told.lower < told.median < told.upper < math.inf
    assert np.isfinite([told.mean, told.sd, told.hazard]).all() and np.isfinite(told.density).all()
    assert told.replace_now == (wear > 0)
    assert "fitted on" in told.warnings[0]


def test_a_unit_without_a_kept_reading_gets_no_advice(model, policy):
    with pytest.raises(InputError, match="no reading of 'wear'"):
        forecast(model, policy, History("P-1", [0], {"hum": [40]}, 10, "running"))


def test_past_forecasts_use_only_what_was_known_then(model, policy):
    history = History("P-1", [0, 200, 400, 600], {"wear": [0, 1, 2, 3]}, 650, "failure")
    past = past_forecasts(model, policy, history)
    assert past[1] == forecast(model, policy, running(200, 1))
    assert [one.sd for one in past] == sorted((one.sd for one in past), reverse=True)
    assert past_forecasts(model, policy, history, most=2) == [past[0], past[-1]]
