"""Load files set against the portfolio."""

import csv

import pytest

from rcm_expert import api
from rcm_expert.basics.faults import CheckError
from rcm_expert.exchange.cmms.export import write_load_files

STUDY = """\
id,tag,failure_mode,evident,safety,environment,operations,on_condition,restoration,discard,task,interval,existing_task,existing_interval,severity,action_cost,action_hours
funded,P-1,Seizes,yes,no,no,yes,yes,,,Listen,1 month,,,7,100,1
added,P-1,Clogs,yes,no,no,yes,yes,,,Read the gauge,1 week,,,5,9000,1
replaced,P-1,Wears,yes,no,no,yes,yes,,,Sample the oil,3 months,Change the oil,1 year,5,9000,1
deleted,P-1,Dims,yes,no,no,no,no,no,no,,,Wipe the lamp,2 years,2,9000,1
unpriced,P-1,Leaks,yes,yes,,,yes,,,Check the seal,2 weeks,,,9,,
stretched,P-1,Bursts,yes,yes,,,yes,,,Check the hose,6 months,Check the hose,1 day,9,9000,1
"""


@pytest.fixture
def export(write, tmp_path):
    def exported(budget, funded_only, profile="sap"):
        analysis = api.analyze(write("a.csv", STUDY), budget=budget, weights={"severity": 1})
        _, warnings = write_load_files(analysis, profile, tmp_path / "out", funded_only)
        rows = csv.DictReader((tmp_path / "out/operations.csv").read_text("utf-8").splitlines())
        return [row["LTXA1"] for row in rows], "\n".join(warnings)

    return exported


def test_the_whole_plan_names_what_is_not_funded(export):
    tasks, warnings = export(500, funded_only=False)
    assert tasks == [
        "Read the gauge",
        "Check the seal",
        "Listen",
        "Sample the oil",
        "Check the hose",
    ]
    assert "'Read the gauge' (mode added, 'Clogs') is not funded. These files make it" in warnings
    assert "Ending 'Wipe the lamp' (mode deleted, 'Dims') is not funded" in warnings
    assert "Listen" not in warnings


def test_an_unfunded_change_keeps_todays_task_and_safety_work_stays(export):
    tasks, warnings = export(500, funded_only=True)
    daily, *others = tasks
    assert daily == "Check the hose"
    assert others == ["Check the seal", "Listen", "Change the oil", "Wipe the lamp"]
    assert "(mode unpriced, 'Leaks') has no estimate. It is mandatory" in warnings
    assert "(mode added, 'Clogs') is not funded. It is left out" in warnings
    assert "Retire" not in warnings


def test_with_no_portfolio_there_is_no_funded_programme(export, tmp_path):
    with pytest.raises(CheckError, match="no budget"):
        export(None, funded_only=True)
    assert not (tmp_path / "out").exists()


def test_another_export_in_the_folder_is_named(export):
    assert "also holds" not in export(500, False)[1] + export(500, False)[1]
    assert "also holds items.csv, operations.csv" in export(500, False, "maximo")[1]


def test_the_command_takes_the_terms_that_analyze_does(rcm, write, tmp_path):
    write("a.csv", STUDY)
    assert "has no portfolio" in rcm("export a.csv --to sap --out whole").err
    assert rcm("export a.csv --to sap --out load --funded-only").status == 1
    assert rcm("export a.csv --to xlsx --out a.xlsx --funded-only").status == 2
    ran = rcm("export a.csv --to sap --out load --funded-only --budget 500 --weights severity=1")
    operations = (tmp_path / "load/operations.csv").read_text("utf-8")
    assert (ran.status, "Listen" in operations, "Read the gauge" in operations) == (0, True, False)


def test_a_task_whose_stakes_nobody_has_stated_is_kept(rcm, write, tmp_path):
    write(
        "own.yaml",
        """\
name: own
goals: [policy]
facts:
  warns: {ask: "Does it give a warning?"}
  policy: {choices: [on_condition, discard]}
rules:
  - {id: watch, when: {warns: yes}, then: {policy: on_condition}, because: It warns.}
  - {id: renew, when: {warns: no}, then: {policy: discard}, because: It does not.}
""",
    )
    write(
        "s.yaml",
        """\
rules: own.yaml
budget: 10
weights: {severity: 1}
modes:
  - {id: M1, failure_mode: Frays, warns: yes, task: Check the rope, interval: 1 week,
     severity: 5, action_cost: 900, action_hours: 1}
  - {id: M2, failure_mode: Slips, warns: yes, task: Try the brake, interval: 1 year,
     existing_task: Try the brake, existing_interval: 1 day,
     severity: 5, action_cost: 900, action_hours: 1}
""",
    )
    ran = rcm("export s.yaml --to sap --out load --funded-only --json")
    assert ran.status == 0, ran.err
    warnings = "\n".join(ran.json["warnings"])
    assert "Check the rope" in (tmp_path / "load/operations.csv").read_text("utf-8")
    assert "(mode M1, 'Frays') is not funded. Nobody has said whether" in warnings
    assert "(mode M2, 'Slips') is not funded. Today's task goes on." in warnings
