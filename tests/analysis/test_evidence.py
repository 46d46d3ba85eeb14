import math
from pathlib import Path

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from rcm_expert.analysis.decisions.deciding import decide_one
from rcm_expert.analysis.pipeline import analyze
from rcm_expert.analysis.workshop.agenda import Agenda
from rcm_expert.basics.durations import Duration
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.studies import open_study
from rcm_expert.inference.loading import load_pack
from rcm_expert.study.model import FailureMode, Life, Study
from rcm_expert.study.opened import OpenStudy

MONEY = {"evident": True, "safety": False, "environment": False, "operations": True}
HARM = {"evident": True, "safety": True}
BY_AGE = {"on_condition": False, "restoration": False}
BELT = {"shape": 1.8664, "scale": "196.67 weeks", "preventive_cost": 100, "failure_cost": 1000}
BOLTS = {"pf_interval": "2 y", "detection_probability": 0.9, "acceptable_probability": 0.00001}
KNOWLEDGE = Knowledge()
JA1011 = load_pack("ja1011", KNOWLEDGE)


@pytest.fixture
def opened(write):
    def study(*parts, rules="ja1011", **fields):
        mode = {"id": "M", "failure_mode": "Fails", "effect": "It stops"}
        for part in (*parts, fields):
            mode |= part
        text = yaml.safe_dump({"format": 1, "rules": rules, "modes": [mode]})
        return open_study(write("study.yaml", text), None, None)

    return study


@pytest.fixture
def decided(opened):
    return lambda *parts, **fields: analyze(opened(*parts, **fields)).decisions[0]


def with_lives(study, count, shape):
    ages = (1e4 * (-math.log(1 - (n + 0.5) / count)) ** (1 / shape) for n in range(count))
    study.study.lives += [
        Life(id=str(n), mode="M", age=Duration(age), event="failure") for n, age in enumerate(ages)
    ]
    return analyze(study).decisions[0]


def test_the_sample_is_decided_from_its_data(rcm, data):
    result = rcm("analyze", data / "evidence.csv", "--json").json
    hours = [mode["interval_hours"] for mode in result["modes"]]
    assert [each and round(each) for each in hours] == [3504, 1752, 11127, None, None, None]
    origins = result["modes"][2]["evidence"]["origins"]
    marks = [origins[name] for name in ("evident", "discard_pays", "discard")]
    assert marks == ["person", "calculation", "rule"]
    (warning,) = (text for text in result["warnings"] if "the data says" in text)
    assert "E5" in warning
    assert "shape is 0.8" in warning


def test_explain_audit_and_report_show_the_data(rcm, data):
    said = " ".join(rcm("explain", data / "evidence.csv", "E3").out.split())
    assert "Calculated: yes" in said
    assert "Computed interval: 15.2 months" in said
    faults = rcm("audit", data / "evidence.csv", "--json").json["faults"]
    assert [fault["id"] for fault in faults if fault["kind"] == "contradiction"] == ["E5"]
    rcm("analyze", data / "evidence.csv", "--out out")
    page = Path("out/report.html").read_text("utf-8")
    for text in ("Calculated from the data", 'aria-label="Working"', "but the data says no"):
        assert text in page


@pytest.mark.parametrize(
    ("answers", "fields", "question"),
    [
        (MONEY | BY_AGE, {"shape": 3, "scale": "1 y"}, "enough_reach_that_age"),
        (MONEY | BY_AGE, {"shape": 1.1, "scale": "1 y"}, "wears_out_at_known_age"),
        (HARM | BY_AGE, BELT, "enough_reach_that_age"),
        (MONEY, {"pf_interval": "1 y"}, "warning_time_is_steady"),
    ],
)
def test_what_the_data_does_not_settle_stays_open(decided, answers, fields, question):
    assert decided(answers, fields).outcome.next == question


def test_an_answer_that_the_data_contradicts_stands(decided):
    decision = decided(MONEY, BY_AGE, BELT, wears_out_at_known_age=False)
    assert decision.policy == "run_to_failure"
    assert decision.findings["wears_out_at_known_age"].value is True
    assert "is answered no, but the data says yes" in decision.warnings[0]


def test_harm_takes_the_safe_life_and_never_the_cheapest_age(decided):
    safe = decided(HARM, BY_AGE, BELT, shape=2.5, scale="10000 h", acceptable_probability=0.001)
    assert (safe.policy, safe.interval_hours) == ("discard", pytest.approx(631.08, rel=1e-4))
    no_target = decided(HARM, BY_AGE, BELT, discard=True)
    assert no_target.interval_hours is None
    assert "acceptable_probability" in no_target.computed_interval.because


def test_cost_sets_no_age_until_the_stakes_are_known(decided):
    answers = {"indicator": False, "overhaul": False}
    unknown = decided(answers, BELT, rules="rausand-vatn")
    assert (unknown.policy, unknown.interval_hours) == ("discard", None)
    assert decided(answers, BELT, rules="rausand-vatn", critical=False).interval_hours > 11000


def test_lives_give_the_safe_life_on_its_lower_bound(opened):
    decision = with_lives(opened(HARM, BY_AGE, acceptable_probability=0.01), 40, 4)
    assert decision.policy == "discard"
    assert 2000 < decision.interval_hours < 0.9 * 1e4 * 0.01005**0.25
    assert "lower confidence bound" in decision.computed_interval.calculation.working[-1]


@pytest.mark.parametrize(("count", "found"), [(1, None), (4, None), (400, False)])
def test_only_many_lives_rule_out_wear(opened, count, found):
    decision = with_lives(opened(MONEY, BY_AGE), count, 1)
    assert decision.calculated.get("wears_out_at_known_age") is found


@pytest.mark.parametrize(("interval", "flags"), [("3 months", 0), ("6 months", 1)])
def test_a_teams_interval_is_kept_and_flagged_if_longer(decided, interval, flags):
    decision = decided(HARM, BOLTS, on_condition=True, interval=interval)
    assert decision.interval_hours == int(interval[0]) * 730
    assert len(decision.warnings) == flags


@pytest.mark.parametrize(("today", "mandatory"), [("1 month", False), ("1 year", True)])
@pytest.mark.parametrize("task", ["Check the bolts", "Tap each bolt"])
def test_only_too_long_an_interval_today_is_a_gap(opened, today, mandatory, task):
    existing = {"existing_policy": "on_condition", "existing_task": "check the bolts."}
    study = opened(HARM, BOLTS, existing, on_condition=True, existing_interval=today, task=task)
    (candidate,) = analyze(study).candidates
    assert candidate.action.mandatory is mandatory
    assert candidate.decisions[0].change == ("replace" if "Tap" in task else "change_interval")


def test_a_task_done_too_often_to_pay_is_flagged(decided):
    (warning,) = decided(MONEY, BY_AGE, BELT, interval="1 month").warnings
    assert "running to failure only 298.6" in warning


def test_a_shape_alone_says_whether_it_wears_out(decided):
    assert decided(MONEY, BY_AGE, shape=0.7).policy == "run_to_failure"


def test_the_interview_asks_nothing_that_is_calculated(opened):
    study = opened(MONEY, BY_AGE, BELT, task="Replace the belt")
    assert Agenda(study).next_question(study.study.modes[0]).name == "trade"


def test_one_set_of_costs_chooses_notes_and_gives_the_benefit(opened, decided):
    checks = {"on_condition": True, "pf_interval": "2 months", "inspection_cost": 15}
    first = decided(MONEY, BELT, checks, restoration=False)
    assert first.policy == "on_condition"
    assert "Scheduled discard also fits, and would be cheaper: 173.5" in first.notes[-1]
    others = {"servicing": False, "restoration": False, "redesign": False, "assumed_data": False}
    others |= {"evident": True, "safety": False, "environment": False}
    analysis = analyze(opened(others, BELT, checks, rules="navair", action_cost=50))
    assert analysis.decisions[0].policy == "discard"
    saving = (5.7265 - 3.3266) * 8760 / 168
    assert analysis.candidates[0].action.bcr == pytest.approx(saving / 50, rel=1e-3)


def test_a_test_that_does_too_much_damage_has_no_interval(decided):
    hidden = {"evident": False, "multiple_failure_hse": True, "discard": False}
    device = {"device_mtbf": "10 y", "unavailability": 0.01, "induced_probability": 0.02}
    assert decided(hidden, BY_AGE, device).policy == "redesign"


def test_figures_that_cannot_be_used_are_said(decided):
    decision = decided(HARM, BOLTS, on_condition=True, detection_probability=1)
    assert decision.interval_hours is None
    assert "detection" in decision.warnings[0]


def test_a_site_names_the_questions_that_data_answers(write, decided):
    name = "knowledge_base/evidence.yaml"
    write(name, KNOWLEDGE.text(name).replace("[wears_out_at_known_age, ageing]", "[]"))
    assert decided(MONEY, BY_AGE, BELT).outcome.next == "wears_out_at_known_age"


@given(st.floats(0.01, 50), st.floats(1, 1e7), st.floats(0, 1e6), st.floats(0, 1e6), st.booleans())
def test_no_data_leaves_harm_to_run_to_failure(shape, scale, planned, unplanned, harm):
    mode = FailureMode(id="M", failure_mode="Fails", answers=(HARM if harm else MONEY) | BY_AGE)
    mode.shape, mode.scale, mode.acceptable_probability = shape, Duration(scale), 0.001
    mode.preventive_cost, mode.failure_cost = planned, unplanned
    decision = decide_one(OpenStudy(Study(modes=[mode]), JA1011, KNOWLEDGE), mode)
    if harm:
        assert decision.policy != "run_to_failure"
    elif decision.policy == "discard":
        assert decision.yearly_saving > 0
