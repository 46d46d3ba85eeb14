import math

import pytest

from rcm_expert.analysis.scores.criteria import CRITERIA_FILE
from rcm_expert.analysis.scores.scoring import benefit_to_cost, missing_estimates, score_actions
from rcm_expert.basics.faults import InputError
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.study.model import Action


def test_a_score_is_the_sum_of_its_shares():
    actions = [
        Action(id="a", severity=5, bcr=2, satisfaction="High", effort="low"),
        Action(id="b", severity=7, bcr=8, satisfaction="low", effort="very high"),
    ]
    weights = {"severity": 0.4, "bcr": 0.3, "satisfaction": 0.2, "effort": 0.1}
    score = score_actions(actions, weights, Knowledge())["a"]
    shares = {"severity": 0.4 * math.exp(-1.6), "bcr": 0.075, "satisfaction": 0.16, "effort": 0.08}
    assert score.shares == pytest.approx(shares)
    assert score.total == pytest.approx(sum(shares.values()))


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ("better: more", [0.2, 0.6, 1]),
        ("better: less", [0.8, 0.4, 0]),
        ("better: more, scaling: range", [0.1, 0.55, 1]),
        ("better: less, scaling: range", [1, 0.55, 0.1]),
        ("better: more, scaling: none", [2, 6, 10]),
    ],
)
def test_a_sites_own_criterion(settings, expected):
    text = f"range_floor: 0.1\ncriteria: {{noise_level: {{{settings}}}}}"
    actions = [Action(id=amount, extra={"Noise level": amount}) for amount in ("2", "6", "10")]
    scores = score_actions(actions, {"noise_level": 1}, Knowledge(copies={CRITERIA_FILE: text}))
    assert [score.total for score in scores.values()] == pytest.approx(expected)


def test_a_criterion_that_is_zero_throughout_adds_nothing():
    assert score_actions([Action(id="a", bcr=0)], {"bcr": 1}, Knowledge())["a"].total == 0


def test_an_unknown_word_is_refused_by_row():
    with pytest.raises(InputError, match=r"row 7: effort: 'meduim'.*'medium'"):
        score_actions([Action(id="a", effort="meduim", where="row 7")], {"effort": 1}, Knowledge())


@pytest.mark.parametrize(
    ("given", "bcr"),
    [
        ({"failure_cost": 900, "failures_avoided": 2}, 1.8),
        ({"labour_rate": 50, "repair_hours_saved": 30, "maintenance_hours_saved": -10}, 1),
        ({"failure_cost": 900, "failures_avoided": 2, "bcr": 7}, 7),
        ({"failure_cost": 900, "failures_avoided": 2, "repair_hours_saved": 5}, None),
        ({"failure_cost": 900}, None),
        ({}, None),
    ],
)
def test_the_ratio_is_worked_out_only_from_whole_inputs(given, bcr):
    assert benefit_to_cost(Action(id="a", cost=1000, **given)) == bcr


@pytest.mark.parametrize(
    ("given", "criteria", "missing"),
    [
        ({"effort": "?"}, ["bcr", "effort"], ("cost", "hours", "bcr", "effort")),
        ({"cost": 0, "hours": 0, "score": 0}, ["bcr"], ()),
        ({"cost": 1, "mandatory": True}, ["bcr"], ("hours",)),
        ({"cost": 1, "hours": 1}, [], ("score",)),
    ],
)
def test_missing_estimates(given, criteria, missing):
    assert missing_estimates(Action(id="a", **given), criteria, Knowledge()) == missing
