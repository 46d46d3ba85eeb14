import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
READINGS = ROOT / "cases" / "pump-station" / "readings.csv"
COSTS = "--preventive-cost 1500 --failure-cost 14000"
HEAD = "unit,age (days),event,vibration (mm/s)\n"


def test_the_documented_example_runs(rcm, tmp_path):
    page = (ROOT / "docs" / "condition.md").read_text(encoding="utf-8")
    command, file, options = re.search(r"```sh\nrcm (\w+) (\S+) (.*)", page).groups()
    ran = rcm(command, ROOT / file, options)
    assert ran.status == 1
    for line in re.search(r"```text\n(.*?)```", page, re.DOTALL)[1].splitlines():
        assert line in ran.out
    report = (tmp_path / "condition" / "condition.html").read_text(encoding="utf-8")
    for text in ("safety or environmental", "simulated data only"):
        assert text in ran.out
        assert text in report
    assert report.count("Density of remaining life") == 12


def test_a_due_unit_gives_status_1_with_the_whole_answer(rcm):
    ran = rcm("condition", READINGS, COSTS, "--json")
    units, policy = ran.json["units"], ran.json["policy"]
    assert ran.status == 1
    assert ran.json["replace_now"] == [unit["unit"] for unit in units[:3]]
    assert all(x["hazard"] < policy["threshold"] for x in units if x["decision"] == "run_on")
    assert [one["kept"] for one in ran.json["model"]["readings"]] == [True, False, False]
    assert units[0]["spread_over_time"][-1]["sd"] == units[0]["remaining_life"]["sd"]
    early, *_, last = ran.json["spread_before_failure"]
    assert last["spread"] < early["spread"]


def test_renewing_the_due_units_clears_the_alert(rcm, write):
    before = rcm("condition", READINGS, COSTS, "--json").json
    rows = (
        f"{unit['unit']},{unit['age'] + 1},preventive renewal,\n{unit['unit']},0,,1.8\n"
        for unit in before["units"][:3]
    )
    ran = rcm("condition", READINGS, COSTS, "--json --new", write("new.csv", HEAD + "".join(rows)))
    assert (ran.status, ran.json["replace_now"], ran.json["model"]) == (0, [], before["model"])


def test_without_costs_there_are_lives_but_no_advice(rcm):
    days, hours = (rcm("condition", READINGS, "--json --unit", u) for u in ("days", "h"))
    assert (days.status, days.json["policy"]) == (0, None)
    assert {unit["decision"] for unit in days.json["units"]} == {None}
    means = [ran.json["units"][0]["remaining_life"]["mean"] for ran in (days, hours)]
    assert means[1] == pytest.approx(24 * means[0], rel=1e-3)


def test_doubtful_units_are_pointed_out(rcm, write):
    rows = "Unread,90,,,\nWild,30,,40,\nOld,0,,2,2001-01-01\nOld,30,,2,2001-01-31\n"
    new = write("new.csv", HEAD.replace("\n", ",date\n") + rows)
    answer = rcm("condition", READINGS, COSTS, "--json --new", new).json
    units = {unit["unit"]: unit for unit in answer["units"]}
    assert (answer["needs_reading"], units["Unread"]["remaining_life"]) == (["Unread"], None)
    assert "outside the range" in units["Wild"]["warnings"][0]
    assert "from 2001-01-31" in units["Old"]["warnings"][0]


def test_too_little_data_is_refused(rcm, write):
    ran = rcm("condition --json", write("few.csv", HEAD + "A,0,,1\nA,50,failure,\n"))
    assert (ran.status, ran.json["faults"][0]["kind"]) == (2, "too_little_data")
    assert "few.csv" in ran.err


def test_a_site_sets_the_least_data(rcm, write):
    limits = (ROOT / "knowledge_base" / "condition.yaml").read_text(encoding="utf-8")
    write("knowledge_base/condition.yaml", limits.replace("failures: 10", "failures: 500"))
    assert "at least 500" in rcm("condition", write("r.csv", READINGS.read_bytes())).err


def test_one_cost_is_not_enough(rcm):
    ran = rcm("condition", READINGS, "--failure-cost 5")
    assert ran.status == 2
    assert "--preventive-cost" in ran.err
