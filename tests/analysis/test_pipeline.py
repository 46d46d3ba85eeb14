import pytest

HEAD = "id,failure_mode,severity,evident,safety,environment,operations"
HEAD += ",on_condition,restoration,discard"
ECONOMIC, SAFETY = "yes,no,no,yes", "yes,yes,,"


def test_every_branch_of_the_tree(rcm, data):
    result = rcm("analyze --json", data / "decisions.csv").json
    assert [(m["consequence"], m["policy"]) for m in result["modes"]] == [
        ("operational", "on_condition"),
        ("operational", "restoration"),
        ("hidden", "failure_finding"),
        ("hidden", "redesign"),
        ("safety", "redesign"),
        ("environmental", "combination"),
        ("non_operational", "run_to_failure"),
        ("operational", "discard"),
        ("hidden", "run_to_failure"),
        (None, None),
    ]
    assert result["modes"][9]["next"] == "safety"
    assert (result["summary"]["decided"], result["summary"]["open"]) == (9, 1)
    assert result["portfolio"] is None


@pytest.mark.parametrize(
    ("consequence", "tasks", "today", "change", "mandatory"),
    [
        (ECONOMIC, "yes,,", ",,1 month", "add", False),
        (SAFETY, "yes,,", ",,1 month", "add", True),
        (SAFETY, "yes,,", "on_condition,1 year,52 weeks", "keep", None),
        (SAFETY, "yes,,", "on_condition,1 year,1 month", "change_interval", True),
        (SAFETY, "yes,,", "on_condition,1 month,1 year", "change_interval", False),
        (SAFETY, "yes,,", "discard,1 year,1 year", "replace", True),
        (ECONOMIC, "no,no,no", "discard,1 year,", "delete", False),
        (ECONOMIC, "no,no,no", "run_to_failure,,", None, None),
    ],
)
def test_each_decision_is_set_against_today(
    rcm, write, consequence, tasks, today, change, mandatory
):
    sheet = f"{HEAD},existing_policy,existing_interval,interval\n"
    sheet += f"M1,Seal leaks,5,{consequence},{tasks},{today}\n"
    result = rcm("analyze --json", write("s.csv", sheet)).json
    assert result["modes"][0]["change"] == change
    assert [a["mandatory"] for a in result["actions"]] == ([] if mandatory is None else [mandatory])


@pytest.fixture
def plant(write):
    write("actions.csv", "id,modes,cost,hours,score\nGUARD,M1,900,1,0.1\nBIG,M2,500,1,9\n")
    rows = [f"M1,Guard cracks,9,{SAFETY}", f"M2,Belt,4,{ECONOMIC}", f"M3,Chain,4,{ECONOMIC}"]
    write("s.csv", "".join([f"{HEAD}\n", *(f"{row},yes,,\n" for row in rows)]))
    return "analyze s.csv --actions actions.csv --json --budget"


def test_hse_work_is_funded_first_and_an_unestimated_action_is_listed(rcm, plant):
    result = rcm(f"{plant} 1000").json
    assert result["portfolio"]["selected"] == ["GUARD"]
    assert {a["id"]: a["needs_estimate"][:1] for a in result["actions"]} == {
        "GUARD": [],
        "BIG": [],
        "A-M3": ["cost"],
    }


def test_hse_work_that_does_not_fit_fails_and_keeps_the_decisions(rcm, plant):
    ran = rcm(f"{plant} 700")
    assert (ran.status, ran.json["portfolio"], ran.json["summary"]["decided"]) == (1, None, 3)
    assert "GUARD" in ran.err and "200" in ran.err


def test_hse_work_with_no_estimate_is_called_out(rcm, write):
    ran = rcm("analyze --budget 10", write("s.csv", f"{HEAD}\nM1,Guard,9,{SAFETY},yes,,\n"))
    assert "A-M1" in ran.err and "mandatory" in ran.err


def test_no_pack_can_leave_a_harmful_failure_to_run(rcm, write, data):
    sheet = (
        "id,failure_mode,evident,redundancy,safety\nL1,Lamp,yes,full,yes\nL2,Lamp 2,yes,full,no\n"
    )
    ran = rcm("analyze --json --rules", data / "packs/lamp.yaml", write("s.csv", sheet))
    assert ran.status == 1
    assert [m["policy"] for m in ran.json["modes"]] == [None, "run_to_failure"]
    assert "L1" in ran.err and "hurt people" in ran.err


def test_a_disputed_hidden_failure_follows_the_tree_with_a_warning(rcm, write):
    sheet = f"{HEAD},failure_finding,multiple_failure_hse\nH1,Trip,5,no,yes,,,no,no,no,no,no\n"
    result = rcm("analyze --json", write("s.csv", sheet)).json
    assert result["modes"][0]["policy"] == "run_to_failure"
    assert any("H1" in warning and "multiple failure" in warning for warning in result["warnings"])


def test_the_demo_reaches_the_published_portfolio(rcm, tmp_path):
    result = rcm("demo --json").json
    assert result["portfolio"]["selected"] == [
        str(n) for n in (1, 2, 5, 6, 7, 8, 9, 10, 12, 13, 14)
    ]
    assert (result["portfolio"]["cost"], result["summary"]["open"]) == (96115, 0)
    assert not list(tmp_path.iterdir())


def test_the_demo_says_where_its_report_is(rcm, tmp_path):
    ran = rcm("demo")
    report = tmp_path / "rcm-demo" / "report.html"
    assert str(report) in ran.out and "96,115" in report.read_text(encoding="utf-8")


def test_the_json_carries_criticality_the_plan_and_spares(rcm):
    result = rcm("demo pump-station --json").json
    assert len(result["criticality"]["modes"]) == result["summary"]["modes"]
    assert result["plan"]["packages"] and result["spares"]["yearly_cost"] > 0


def test_a_header_that_ends_in_time_gives_no_unit(rcm, write):
    result = rcm("analyze --json", write("s.csv", "failure_mode,response time\nSeizes,3\n")).json
    assert "has no unit" in result["warnings"][0]
