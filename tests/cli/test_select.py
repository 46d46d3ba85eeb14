import pytest

from rcm_expert.analysis.scores.criteria import CRITERIA_FILE
from rcm_expert.basics.knowledge import Knowledge

LIMITS = "--budget 100000 --hours 1560"
FIRST = ["1", "2", "5", "6", "7", "8", "9", "10", "12", "13", "14"]
SECOND = ["1", "5", "6", "7", "8", "9", "10", "11", "13", "14"]
WEIGHTS = "--weights severity={},bcr={},satisfaction={},effort={}"


def test_ratings_lead_to_the_published_portfolio(rcm, data):
    ratings = data / "brake-ratings.csv"
    result = rcm("select", data / "brake-actions.csv", LIMITS, "--json --ratings", ratings).json
    assert (result["selected"], result["cost"], result["hours"]) == (FIRST, 96115, 535)
    assert result["objective"] == pytest.approx(3.6266, abs=1e-4)
    assert (result["optimal"], result["gap"], result["warnings"]) == (True, 0, [])


@pytest.mark.parametrize(
    ("weights", "selected", "objective"),
    [
        ((0.25, 0.25, 0.25, 0.25), FIRST, 3.8264),
        ((0.3, 0.3, 0.3, 0.1), SECOND, 3.2646),
        ((0.4, 0.2, 0.2, 0.2), FIRST, 3.4961),
        ((0.3, 0.6, 0.1, 0.1), SECOND, 3.0929),
    ],
)
def test_the_published_scenarios(rcm, data, weights, selected, objective):
    ran = rcm("select", data / "brake-actions.csv", LIMITS, WEIGHTS.format(*weights), "--json")
    assert ran.json["selected"] == selected
    assert ran.json["objective"] == pytest.approx(objective, abs=1e-4)


def test_scaling_from_a_tenth_to_one_changes_the_second_scenario(rcm, data, write):
    text = Knowledge().text(CRITERIA_FILE).replace("scaling: largest", "scaling: range")
    write(CRITERIA_FILE, text)
    actions = write("actions.csv", (data / "brake-actions.csv").read_bytes())
    ran = rcm("select", actions, LIMITS, WEIGHTS.format(0.3, 0.3, 0.3, 0.1), "--json")
    assert ran.json["selected"] == FIRST


def test_ties_and_a_third_resource(rcm, data):
    limits = "--budget 13000 --hours 200 --limit downtime=12"
    ran = rcm("select", data / "actions-with-ties.csv", limits)
    funded, left_out = ran.out.split("Left out")
    assert "Fund 3 of 6 actions" in funded
    assert "downtime: 10 of 12" in funded
    assert "requires NET" in funded
    assert "P 101" in left_out


def test_mandatory_work_over_budget_exits_with_1(rcm, data):
    ran = rcm("select", data / "actions-with-ties.csv", "--budget 4200 --hours 200")
    assert ran.status == 1
    assert "relief valve') needs 5,000 and the budget is 4,200: 800 short" in ran.err


def test_an_action_with_no_estimate_is_shown_as_needing_one(rcm, write):
    actions = write("a.csv", "id,action,score,cost,hours\na,Oil,1,5,1\nb,[red]Paint,9,,1\n")
    _, waiting = rcm("select", actions, "--budget 10").out.split("Needing an estimate")
    assert waiting.split()[-3:] == ["b", "[red]Paint", "cost"]


@pytest.mark.parametrize(
    ("options", "says"),
    [
        (LIMITS, "nothing to rank the actions by"),
        ("--budget -5 --weights bcr=1", "--budget: '-5' is negative"),
        (f"{LIMITS} --weights bcr=1,bcr=2", "given twice"),
        (f"{LIMITS} --weights bcr=1 --ratings r.csv", "Give one"),
    ],
)
def test_bad_usage_exits_with_2(rcm, data, options, says):
    ran = rcm("select", data / "brake-actions.csv", options)
    assert ran.status == 2
    assert says in ran.err
