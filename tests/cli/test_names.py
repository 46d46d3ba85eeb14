"""Commands take, and messages give, the names that people typed."""

import pytest

SHEET = """\
item,failure_mode,evident,safety,environment,operations,on_condition,task,interval,severity,action_cost,action_hours
Pump,Seal wears,yes,yes,,,yes,Check the seal,1 week,9,500,4
Pump,Hose bursts,yes,yes,,,yes,Check the hose,1 week,9,,
Pump,Bearing seizes,yes,no,no,yes,yes,Listen,1 month,7,,
Fan,Bearing seizes,yes,no,no,yes,yes,Feel,1 month,7,100,1
Fan,Blade flies off,yes,yes,,,,,,10,,
"""


@pytest.fixture
def store(rcm, write):
    write("air.csv", SHEET)
    assert rcm("import air.csv --into air.rcm").status == 0


@pytest.mark.parametrize(
    ("options", "lead", "name"),
    [
        ("", "mandatory and is not funded yet", "Check the seal (Pump, Seal wears)"),
        ("--budget 100", "500 and the budget is 100", "Check the seal (Pump, Seal wears)"),
        ("--budget 900", "Mandatory work lacks an estimate", "Check the hose (Pump, Hose bursts)"),
        ("--budget 900", "could not compete", "Listen (Pump, Bearing seizes)"),
        ("--budget 900", "can hurt people or the environment:", "'Blade flies off'"),
    ],
)
def test_a_made_id_comes_with_its_name(rcm, write, options, lead, name):
    found = rcm("analyze", write("a.csv", SHEET), options, "--weights severity=1 --json").json
    messages = [*found["warnings"], *(fault["message"] for fault in found["faults"])]
    [message] = [message for message in messages if lead in message]
    assert name in message and "FM-" in message


@pytest.mark.parametrize(
    "command",
    [
        "explain air.rcm {}",
        "interview air.rcm --mode {}",
        "override air.rcm {} redesign --reason Safer",
        "approve air.rcm {}",
        "history air.rcm --accept {}",
        "rules draw ja1011 --study air.rcm --mode {} --out tree.svg",
    ],
)
def test_a_unique_name_stands_for_an_id(rcm, store, command):
    ran = rcm(command.format("'seal  WEARS'"), "--json")
    assert ran.status == 0, ran.err
    shared = rcm(command.format("'Bearing seizes'"))
    assert shared.status == 2
    assert "'Bearing seizes' ('Fan')" in " ".join(shared.err.split())


@pytest.mark.parametrize("typed", ["'Seal wear'", "seal", "zzz"])
def test_a_slip_is_answered_with_names(rcm, store, typed):
    ran = rcm("explain air.rcm", typed)
    assert ran.status == 2 and "'Seal wears' ('Pump')" in " ".join(ran.err.split())


def test_an_id_comes_before_a_name(rcm, write):
    write("a.csv", "id,failure_mode\nM1,M2\nM2,Leaks\n")
    assert rcm("explain a.csv M2").out.startswith("M2: Leaks")


@pytest.mark.parametrize("name", ["air.xlsx", "air.csv", "air.yaml"])
@pytest.mark.parametrize("command", ["interview {}", "approve {} --all", "log {}", "serve {}"])
def test_a_study_that_is_no_store_is_to_be_imported(rcm, write, name, command):
    write("air.csv", SHEET)
    write("air.yaml", "modes: air.csv")
    rcm("template --out air.xlsx")
    ran = rcm(command.format(name))
    assert ran.status == 2 and "backup" not in ran.err
    assert f'rcm import "{name}" --into "air.rcm"' in " ".join(ran.err.split())


def test_an_unrated_criterion_is_named_only_if_it_has_a_figure(rcm, write):
    write("ratings.csv", "expert,severity\nOperations,high\n")
    write("actions.csv", "id,action,cost,hours,severity,bcr\n1,Guard,5,1,7,2\n")
    write("s.yaml", "budget: 9\nexperts: ratings.csv\nactions: actions.csv")
    for command in ("analyze s.yaml", "select actions.csv --budget 9 --ratings ratings.csv"):
        said = [each for each in rcm(command, "--json").json["warnings"] if "Nobody rated" in each]
        assert said == ["Nobody rated bcr, so it has no weight."]
    assert "Nobody rated satisfaction" in " ".join(
        rcm("weights ratings.csv --json").json["warnings"]
    )
