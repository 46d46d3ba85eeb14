"""`rcm analyze` says what to do next, in the worksheet's own terms."""

import pytest

SHEET = """\
item,failure_mode,severity,evident,safety,environment,operations,on_condition,task,action_cost,action_hours
Pump,Seal wears,9,yes,yes,,,yes,Check the seal,500,4
Pump,Bearing seizes,7,yes,no,no,yes,yes,Listen,,
Pump,Shaft bends,5,,,,,,,,
"""


@pytest.fixture
def analyze(rcm, write):
    return lambda options: rcm("analyze", write("a.csv", SHEET), "--weights severity=1", options)


def test_what_is_missing_is_named_with_its_row(analyze):
    out = analyze("").out
    assert "--budget 5000" in out
    assert "Shaft bends (row 4)" in out
    assert any("Listen" in line and "row 3" in line for line in out.splitlines())


def test_too_small_a_budget_is_said_once_beside_the_mandatory_work(analyze):
    ran = analyze("--budget 100")
    assert ran.status == 1
    assert (ran.out + ran.err).count("400 short") == 1
    assert "Check the seal" in ran.out


def test_a_template_that_was_not_filled_in(rcm):
    rcm("template --out a.xlsx")
    assert "The study is empty" in rcm("analyze a.xlsx").out
