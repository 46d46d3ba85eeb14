import math
from dataclasses import replace

import numpy as np
import pytest
from fleets import CONSTANT, DRIFT, SETTINGS, STATES, by_lifelines
from pytest import approx

from rcm_expert.basics.faults import InputError
from rcm_expert.reliability.condition import History, cheapest_policy, fit_condition, forecast
from rcm_expert.reliability.condition.chain import fit_chain


def with_reading(records, name, values_of):
    return [replace(one, readings={**one.readings, name: values_of(one)}) for one in records]


def verdicts(model):
    return {effect.name: effect.verdict for effect in model.effects}


@pytest.fixture(scope="module")
def records():
    return STATES.records(120, seed=101)


@pytest.mark.parametrize("fleet", [STATES, DRIFT], ids=["states", "drift"])
def test_known_parameters_are_recovered(fleet):
    model = fit_condition(replace(fleet, held=True).records(500, seed=102), SETTINGS)
    assert [effect.name for effect in model.kept] == list(fleet.coefficients)
    assert model.shape == approx(fleet.shape, abs=3 * model.shape_error)
    low, high = model.shape_bounds
    assert ((low + high) / 2, high - low) == approx((model.shape, 3.29 * model.shape_error))
    for effect in model.kept:
        true = fleet.coefficients[effect.name]
        assert effect.coefficient == approx(true, abs=3 * effect.standard_error)
        assert effect.standard_error < true / 4
    at_means = sum(fleet.coefficients[effect.name] * effect.reference for effect in model.kept)
    assert model.scale == approx(fleet.scale * math.exp(-at_means / fleet.shape), rel=0.25)


@pytest.mark.parametrize("skipped", [0, 2], ids=["from new", "first read later"])
def test_constant_readings_agree_with_lifelines(skipped):
    records = [
        replace(one, ages=one.ages[skipped:], readings={
            name: one.readings[name][skipped:] for name in CONSTANT.coefficients
        })
        for one in CONSTANT.records(200, seed=103)
        if len(one.ages) > skipped
    ]  # fmt: skip
    model = fit_condition(records, SETTINGS)
    shape, scale, effects = by_lifelines(records, model)
    assert (model.shape, model.scale) == approx((shape, scale), rel=1e-3)
    assert list(effects) == ["load", "dusty"]
    for effect in model.kept:
        assert (effect.coefficient, effect.standard_error) == approx(effects[effect.name], rel=1e-3)


@pytest.mark.parametrize(("per_hour", "factor", "offset"), [(3600, 1e-6, 0), (1 / 8760, -1.8, 273)])
def test_units_of_measure_change_nothing(per_hour, factor, offset):
    records = DRIFT.records(100, seed=104)
    converted = [
        replace(
            one,
            ages=np.multiply(one.ages, per_hour),
            end_age=one.end_age * per_hour,
            readings={name: np.multiply(v, factor) + offset for name, v in one.readings.items()},
        )
        for one in records
    ]

    def results(histories, hour):
        model = fit_condition(histories, SETTINGS)
        policy = cheapest_policy(model, 1, 6)
        told = forecast(model, policy, histories[0].until(histories[0].ages[3]))
        times = [model.scale, 1 / policy.threshold, 1 / policy.cost_rate, told.mean, told.upper]
        return [model.shape, model.kept[0].p_value, told.composite, *np.divide(times, hour)]

    assert results(converted, per_hour) == approx(results(records, 1), rel=1e-5)


def test_readings_that_cannot_be_judged_are_dropped_with_a_reason(records):
    records = with_reading(records, "volts", lambda one: [0.1 * 3] * len(one.ages))
    records = with_reading(records, "copy", lambda one: [3 * w + 1 for w in one.readings["wear"]])
    records = with_reading(records, "blank", lambda one: [None] * len(one.ages))
    records[:5] = with_reading(records[:5], "rare", lambda one: one.readings["hum"])
    model = fit_condition(records, SETTINGS)
    assert verdicts(model) == {
        "wear": "kept",
        "hum": "not_significant",
        "volts": "constant",
        "copy": "collinear",
        "blank": "sparse",
        "rare": "sparse",
    }
    assert model.effects[3].reason == "It only repeats 'wear'."
    assert model.failures + model.suspensions == len(records)


def test_a_reading_that_separates_perfectly_is_kept_at_a_finite_size(records):
    def alarm(one):
        return [0] * (len(one.ages) - 1) + [one.ending == "failure"]

    model = fit_condition(with_reading(records, "alarm", alarm), SETTINGS)
    effect = model.effects[-1]
    assert effect.kept and effect.separates and 2 < effect.coefficient < 30
    assert "no limit" in model.warnings[0]
    assert cheapest_policy(model, 1, 6).threshold > 0


def test_few_failures_keep_few_readings():
    settings = replace(SETTINGS, failures_per_reading=100)
    model = fit_condition(CONSTANT.records(200, seed=103), settings)
    assert verdicts(model)["dusty"] == "too_few_failures"
    assert [effect.name for effect in model.kept] == ["load"]


def test_a_blank_reading_keeps_the_one_before(records):
    def changes_only(one):
        wear = one.readings["wear"]
        return [w if w != before else None for w, before in zip(wear, [-1, *wear], strict=False)]

    gappy = fit_condition(with_reading(records, "wear", changes_only), SETTINGS)
    assert gappy.kept[0].coefficient == approx(fit_condition(records, SETTINGS).kept[0].coefficient)


def test_a_reading_taken_at_failure_is_not_used(records):
    def read_when_failed(one):
        readings = {name: [*values, 99] for name, values in one.readings.items()}
        return replace(one, ages=[*one.ages, one.end_age], readings=readings)

    more = [read_when_failed(one) if one.ending == "failure" else one for one in records]
    model, plain = fit_condition(more, SETTINGS), fit_condition(records, SETTINGS)
    assert model.effects == plain.effects
    assert model.chain.transitions == approx(plain.chain.transitions)


def test_a_wild_value_is_pointed_out(records):
    wild = History("P-9", [0, 50], {"wear": [9999, 0], "hum": [40, 40]}, 90, "running")
    assert fit_condition(records, SETTINGS).warnings == ()
    warning = fit_condition([*records, wild], SETTINGS).warnings[-1]
    assert "'wear' has a value far from all the others, in 'P-9'" in warning


def test_a_unit_with_no_readings_is_named(records):
    model = fit_condition([*records, History("P-9", [], {}, 500, "failure")], SETTINGS)
    assert "'P-9'" in model.warnings[-1]


def test_a_fleet_that_was_never_read_young_is_pointed_out(records):
    def late(one):
        wear = zip(one.ages, one.readings["wear"], strict=True)
        return [value if age > 500 else None for age, value in wear]

    records = with_reading(records, "wear", late)
    assert "when it was young" in fit_condition(records, SETTINGS).warnings[-1]


@pytest.mark.parametrize("count", [0, 9])
def test_too_little_data_is_refused_with_how_much_is_needed(count):
    with pytest.raises(InputError, match=f"{count} failures .* at least 10") as refusal:
        fit_condition(STATES.lives(count, seed=105), SETTINGS)
    assert refusal.value.faults[0].kind == "too_little_data"
    assert f"{10 - count} more" in refusal.value.faults[0].mend


def test_failures_all_at_one_age_are_refused():
    alike = [History(f"U{n}", [0], {"wear": [n]}, 100, "failure") for n in range(12)]
    with pytest.raises(InputError, match="too much alike"):
        fit_condition(alike, SETTINGS)


def test_every_bad_history_and_setting_is_reported_at_once():
    histories = [
        History("A", [5, 5], {"x": [1, 2]}, 9, "failure"),
        History("B", [0, 12], {"x": [1, 2]}, 9, "failure"),
        History("C", [0], {"x": [math.inf]}, 9, "running"),
        History("D", [0], {"x": []}, 9, "running"),
        History("E", [0], {"x": [1]}, math.nan, "running"),
        History("F", [0], {"x": [1]}, 9, "broke"),
    ]
    with pytest.raises(InputError) as refusal:
        fit_condition(histories, replace(SETTINGS, bands=1))
    places = [fault.where for fault in refusal.value.faults]
    assert places == ["bands", *(f"Unit '{unit}'" for unit in "ABCDEF")]


def test_the_chain_is_recovered_from_uneven_intervals():
    random = np.random.default_rng(106)
    true = np.array([[0.8, 0.15, 0.05], [0.1, 0.7, 0.2], [0.0, 0.1, 0.9]])
    courses = []
    for origin, steps in zip(*random.integers([[0], [1]], [[3], [5]], (2, 6000)), strict=True):
        target = random.choice(3, p=np.linalg.matrix_power(true, steps)[origin])
        courses.append((np.array([0.0, 10 * steps]), np.array([origin, target], dtype=float)))
    chain = fit_chain(courses, np.array([0.5, 1.5]), np.arange(3.0), step=10)
    assert chain.transition(0) == approx(true, abs=0.025)
