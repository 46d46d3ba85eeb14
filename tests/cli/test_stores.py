from pathlib import Path

import pytest

from rcm_expert.basics.knowledge import BUNDLED
from rcm_expert.exchange.studies import open_study

PACK = """
name: own
title: Own
goals: [policy]
facts:
  evident: {ask: "Is it evident?"}
  policy: {choices: [servicing, discard, redesign]}
rules:
  - {id: seen, when: {evident: yes}, then: {policy: servicing}, because: Seen, source: Site}
  - {id: unseen, when: {evident: no}, then: {policy: redesign}, because: Unseen, source: Site}
"""


def study():
    return open_study(Path("s.rcm")).study


def test_new(rcm):
    assert rcm("new s.rcm --title Pumps --budget 1e4 --by Facilitator").status == 0
    assert (study().settings.title, study().settings.budget) == ("Pumps", 10000)
    assert "Facilitator: Started the study" in rcm("log s.rcm").out
    assert "already exists" in rcm("new s.rcm").err
    assert "ends in .rcm" in rcm("new s.txt").err


def test_a_store_decides_as_its_source_does(rcm):
    case = BUNDLED / "cases/hydraulic-brake/study.yaml"
    assert rcm("import", case, "--into s.rcm").status == 0
    assert study() == open_study(case).study
    stored, source = rcm("analyze s.rcm --json").json, rcm("analyze", case, "--json").json
    assert stored["portfolio"]["selected"] == source["portfolio"]["selected"]
    assert rcm("import", case, "--into s.rcm --json").json["edits"] == []


def test_kinds_are_recognised(rcm, data):
    files = [data / f"{name}.csv" for name in ("decisions", "brake-actions", "ratings-in-words")]
    result = rcm("import", *files, "--into s.rcm --json --dry-run").json
    assert [file["kind"] for file in result["files"]] == ["worksheet", "actions", "ratings"]
    assert not Path("s.rcm").exists()


def test_importing_again_keeps_what_the_file_lacks(rcm, write):
    write("a.csv", "id,item,failure mode,cause,severity,evident\n1,Pump,Leaks,Wear,3,yes\n")
    write("b.csv", "id,failure mode,severity,safety,evident\n1,Leaks,5,no,\n2,Seizes,,,\n")
    rcm("import a.csv --into s.rcm")
    assert "severity: 3 -> 5" in rcm("import b.csv --into s.rcm --dry-run").out
    assert study().modes[0].severity == 3
    rcm("import b.csv --into s.rcm")
    first, second = study().modes
    assert (first.cause, first.severity, second.id) == ("Wear", 5, "2")
    assert first.asset
    assert first.answers == {"evident": True, "safety": False}
    assert "answers.safety: (none) -> no" in rcm("log s.rcm 1").out


def test_a_no_replaces_a_yes_and_a_blank_does_not(rcm, write):
    write("a.csv", "id,action,cost,mandatory\n1,a,5,yes\n2,b,5,yes\n")
    write("b.csv", "id,action,cost,mandatory\n1,a,5,no\n2,b,5,\n")
    rcm("import a.csv b.csv --into s.rcm")
    assert [action.mandatory for action in study().actions] == [False, True]


@pytest.mark.parametrize("bad", ["actions: [{id: A, modes: [M9]}]", "actions: [{id: A}, {id: A}]"])
def test_an_import_is_all_or_nothing(rcm, write, data, bad):
    rcm("new s.rcm")
    ran = rcm("import", data / "decisions.csv", write("bad.yaml", bad), "--into s.rcm")
    assert (ran.status, study().modes) == (2, [])
    assert "bad.yaml, line 1" in ran.err


def test_an_export_never_overwrites_its_input(rcm, write):
    path = write("s.yaml", "rules: own.yaml")
    write("own.yaml", PACK)
    assert "files that were read" in rcm("export s.yaml --to yaml --out own.yaml").err
    assert "files that were read" in rcm("export s.yaml --to yaml --out ./s.yaml").err
    assert "Did you mean 'yaml'" in rcm("export s.yaml --to yml --out t.yaml").err
    assert path.read_text() == "rules: own.yaml"


def test_the_stored_rules_hold_until_others_are_adopted(rcm, write):
    def policy(options=""):
        return rcm("analyze s.rcm --json", options).json["modes"][0]["policy"]

    write("own.yaml", PACK)
    write("a.csv", "id,failure mode,evident\nM1,Leaks,yes\n")
    rcm("new s.rcm --rules own.yaml")
    rcm("import a.csv --into s.rcm")
    write("own.yaml", PACK.replace("policy: servicing", "policy: discard"))
    assert (policy(), policy("--rules own.yaml")) == ("servicing", "discard")
    assert "path" in rcm("rules adopt s.rcm").err
    assert "M1" in rcm("rules adopt s.rcm own.yaml").out
    assert policy() == "servicing"
    assert len(rcm("rules adopt s.rcm own.yaml --yes --json").json["changes"]) == 1
    assert policy() == "discard"
    assert "already has" in rcm("rules adopt s.rcm own.yaml").out
