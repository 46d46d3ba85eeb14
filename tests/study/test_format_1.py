"""Files of format 1, which every release must open. If one of these fails, mend the product."""

import json
import shutil
import sqlite3
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import pytest
import yaml

from rcm_expert.analysis.scores.criteria import load_criteria
from rcm_expert.basics.documents import adapter_for
from rcm_expert.exchange.studies import open_study
from rcm_expert.study.model import Study
from rcm_expert.study.store.store import Store

DECISIONS = [
    ("M1", "operational", "on_condition", 646, ["stops", "long-warning", "watch"]),
    ("M2", "safety", "redesign", None, ["harms", "short-warning", "design-out"]),
    ("M3", "hidden", "failure_finding", 2190, ["unseen", "test"]),
    ("M4", "operational", "discard", 17520, ["stops", "cheapest"]),
    ("M5", "non_operational", "discard", 8760, ["covered", "cheapest"]),
    ("010", None, None, None, []),
]
STORE = Path("winch.rcm")
PACK = ("rules/winch.yaml", "rules/parts/effects.yaml")


@pytest.fixture(autouse=True)
def copies(rcm, data, tmp_path):
    shutil.copytree(data / "format-1", tmp_path, dirs_exist_ok=True, copy_function=shutil.copyfile)


@pytest.fixture(params=["the store", "the export", "the export, imported"])
def study(request, rcm):
    if request.param == "the export, imported":
        assert rcm("import winch.yaml --into again.rcm").status == 0
        return Path("again.rcm")
    return STORE if request.param == "the store" else Path("winch.yaml")


def known_part(now, then):
    """A record without the fields that have been added since."""
    if isinstance(then, list):
        return [known_part(*pair) for pair in zip(now, then, strict=True)]
    return {key: now[key] for key in then}


def analysed(rcm, study):
    ran = rcm("analyze", study, "--json")
    assert ran.status == 0, ran.err
    keys = ("id", "consequence", "policy", "interval_hours", "rules")
    assert [tuple(mode[key] for key in keys) for mode in ran.json["modes"]] == DECISIONS
    assert ran.json["portfolio"]["selected"] == ["A1", "A2", "A3"]
    return ran.json


def without_key(name, *place):
    """Make the store's copy of a file as if it were from before that key."""
    with Store.open(STORE) as store:
        data = part = yaml.load(store.load().knowledge.copies[name], yaml.BaseLoader)
    for key in place[:-1]:
        part = part[key]
    del part[place[-1]]
    sql("UPDATE records SET data = ? WHERE id = ?", json.dumps({"text": yaml.dump(data)}), name)


def sql(statement, *values):
    with closing(sqlite3.connect(STORE, isolation_level=None)) as db:
        assert db.execute(statement, values).rowcount


def test_every_record_reads_as_it_did(study):
    now = adapter_for(Study).dump_python(open_study(study).study, mode="json")
    for section, then in json.loads(Path("contents.json").read_bytes()).items():
        assert then and known_part(now[section], then) == then


def test_the_log_reads_as_it_did(study):
    log = open_study(study, history=True).history[:7]
    assert [entry.who for entry in log] == [*["Facilitator"] * 5, "Expert 1", "Manager"]
    assert [entry.undoes for entry in log] == [None, None, None, None, 4, None, None]
    assert log[1].why == "Override: The lamp is hard to reach."
    assert log[1].edits[0].differences()["override.policy"] == (None, "discard")
    assert [(edit.id, edit.kind) for edit in log[3].edits] == [("L2", "deleted")]


def test_the_decisions_and_their_approvals_stand(rcm, study):
    found = analysed(rcm, study)
    assert [mode["id"] for mode in found["modes"] if mode["approved"]] == ["M1", "M2"]
    assert [mode["id"] for mode in found["modes"] if mode["overridden"]] == ["M5"]
    assert found["modes"][-1]["next"] == "safety"
    assert (found["portfolio"]["cost"], found["portfolio"]["mandatory"]) == (40_000, ["A2"])
    assert found["portfolio_approval"]["holds"]


def test_the_store_can_be_worked_on(rcm):
    with Store.open(STORE) as store:
        store.undo(6, "Facilitator")
        with store.change("Facilitator", "A test") as change:
            assert change.get("votes", "V3") is None
            change.save("modes", replace(change.get("modes", "M4"), cause="Grit"))
            assert change.get("modes", "M4").cause == "Grit"
    for to, out in {"xlsx": "w.xlsx", "csv": "tables", "sap": "sap", "maximo": "maximo"}.items():
        assert rcm(f"export winch.rcm --to {to} --out {out}").status == 0
    assert rcm("analyze winch.rcm --out report").status == 0


def test_the_pack_is_sound_and_decides_as_it_did(rcm):
    assert rcm("rules check pack/winch.yaml --json").json["faults"] == []
    given = "decide pack/winch.yaml --json safety=no evident=yes redundancy=partial"
    assert rcm(given).json["next"] == "warning_days"
    for answers, policy in {
        "warning_days=365": "on_condition",
        "warning_days=366 wears=no": "run_to_failure",
        "watchable=no wears=yes discard_a_year=4 repairs_a_year=4": "discard",
        "warning_days=6 wears=yes discard_a_year=5 repairs_a_year=4": "run_to_failure",
    }.items():
        assert rcm(given, answers).json["facts"]["policy"] == policy


def test_a_file_that_a_store_lacks_comes_from_the_release(rcm):
    sql("DELETE FROM records WHERE section = 'files' AND id NOT IN (?, ?)", *PACK)
    assert rcm("analyze winch.rcm --json").json["summary"]["decided"] == 5


@pytest.mark.parametrize(
    "place",
    [
        ("knowledge_base/policies.yaml", "changes"),
        ("knowledge_base/evidence.yaml", "thresholds", "wear_out_shape"),
        ("rules/fuzzy/weights.yaml", "terms"),
    ],
)
def test_a_key_that_a_store_lacks_comes_from_the_release(rcm, place):
    without_key(*place)
    warnings = analysed(rcm, STORE)["warnings"]
    assert any(f"copy has no '{'.'.join(place[1:])}'" in warning for warning in warnings)
    assert rcm("rules adopt winch.rcm pack/winch.yaml --yes").status == 0
    assert not any(
        "copy has no" in warning for warning in rcm("analyze winch.rcm --json").json["warnings"]
    )


def test_an_entry_that_was_taken_out_stays_out():
    without_key("knowledge_base/criteria.yaml", "criteria", "effort")
    without_key("knowledge_base/criteria.yaml", "criteria", "bcr", "better")
    criteria = load_criteria(open_study(STORE).knowledge).criteria
    assert (set(criteria), criteria["bcr"].better) == ({"severity", "bcr", "satisfaction"}, "more")
