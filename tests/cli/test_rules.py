import re
from pathlib import Path

import pytest

STUDY = """id,item,failure_mode,evident,redundancy,failures_per_year
L1,Lamp,Burns out,yes,none,4
L2,Lamp,Cracks,no,,
"""


@pytest.fixture
def lamp(data):
    return data / "packs/lamp.yaml"


def test_every_bundled_pack_is_sound(rcm):
    checked = rcm("rules check --json")
    assert (checked.status, checked.json["faults"]) == (0, [])
    names = [pack["name"] for pack in rcm("rules list --json").json["packs"]]
    assert "navair" in names
    assert checked.json["packs"] == [{"name": name, "sound": True} for name in names]


@pytest.mark.parametrize(
    ("name", "kind"), [("gap", "gap"), ("conflict", "conflict"), ("unsafe", "never")]
)
def test_the_answers_of_a_fault_fail_when_decided(rcm, data, name, kind):
    pack = data / f"packs/{name}.yaml"
    checked = rcm("rules check --json", pack)
    fault = checked.json["faults"][0]
    assert (checked.status, fault["kind"]) == (1, kind)
    assert rcm("decide", pack, *(f"{n}={v}" for n, v in fault["answers"].items())).status == 1


def test_a_broken_site_pack_does_not_hide_the_others(rcm, write):
    write("site/rules/broken.yaml", "name: broken\n")
    checked = rcm("--site site rules check")
    assert checked.status == 2
    assert "broken.yaml" in checked.err
    assert "Pack 'ja1011' is sound" in checked.out
    assert "'broken' cannot be read" in rcm("--site site rules list").err


def test_running_a_harmful_failure_to_failure_is_warned_of(rcm, write):
    text = """
name: careless
goals: [policy]
facts: {safety: {ask: Can it hurt}, policy: {choices: [run_to_failure]}}
rules: [{id: all, when: {safety: [yes, no]}, then: {policy: run_to_failure}, because: So.}]
"""
    [warning] = rcm("rules check --json", write("careless.yaml", text)).json["warnings"]
    assert "safety=yes  (Can it hurt)" in warning


def test_show_puts_rules_in_words(rcm, lamp):
    assert "failures_per_year is above 3, and redundancy is none or partial" in (
        rcm("rules show", lamp).out
    )
    assert rcm("rules show --json", lamp).json["rules"]["covered"]["then"] == "urgent=no"


def test_a_copy_has_its_includes_and_its_own_name(rcm):
    copied = rcm("rules copy navair site/rules/ours.yaml --json").json
    assert copied["included"]
    assert all(Path(path).is_file() for path in copied["included"])
    assert rcm("--site site rules show ours --json").json["name"] == "ours"
    assert rcm("--site site rules diff navair ours --json").json["edits"] == []
    assert rcm("rules copy ja1011 site/rules").status == 0


@pytest.mark.parametrize("taken", ["ours.yaml", "shared/tasks.yaml"])
def test_copy_overwrites_nothing(rcm, write, tmp_path, taken):
    mine = write(taken, "mine")
    assert rcm("rules copy ja1011 ours.yaml").status == 2
    assert (mine.read_text(), list(tmp_path.rglob("*.yaml"))) == ("mine", [mine])


def test_diff_gives_the_edit_and_the_decision_that_it_changes(rcm, write, lamp):
    write("new.yaml", lamp.read_text().replace(": 3}", ": 5}"))
    found = rcm("rules diff", lamp, "new.yaml --json --study", write("s.csv", STUDY)).json
    assert [(edit["id"], edit["change"]) for edit in found["edits"]] == [
        ("urgent", "changed"),
        ("rare", "changed"),
    ]
    [change] = found["changes"]
    assert (change["id"], change["item"], change["failure_mode"]) == ("L1", "Lamp", "Burns out")
    assert (change["old"]["policy"], change["new"]["policy"]) == ("discard", "run_to_failure")


def test_draw_lights_a_mode(rcm, write, lamp):
    write("s.csv", STUDY)
    assert rcm("rules draw", lamp, "--out plain.svg").status == 0
    assert rcm("rules draw", lamp, "--out lit.svg --study s.csv --mode L1").status == 0
    assert Path("plain.svg").read_bytes() != Path("lit.svg").read_bytes()
    assert "L1 'Burns out'" in rcm("rules draw", lamp, "--out x.svg --study s.csv --mode L9").err
    assert rcm("rules draw", lamp, "--out x.svg --mode L1").status == 2
    assert rcm("rules draw", lamp, "--out s.csv").status == 2


def test_following_the_page_on_editing_rules(rcm, write):
    page = (Path(__file__).parents[2] / "docs/editing-rules.md").read_text(encoding="utf-8")
    blocks = iter(re.findall(r"```(\w+)\n(.*?)```", page, re.DOTALL))
    statuses = []
    for kind, block in blocks:
        if kind == "csv":
            write("pumps.csv", block)
        elif kind == "yaml":
            text = Path("our-tree.yaml").read_text(encoding="utf-8")
            assert text.count(block) == 1
            write("our-tree.yaml", text.replace(block, next(blocks)[1]))
        else:
            command, shown = block.removeprefix("$ rcm ").split("\n", 1)
            ran = rcm(command)
            printed = (ran.out + ran.err).replace("\\", "/")
            assert printed.split() == shown.split()
            statuses.append(ran.status)
    assert statuses == [0, 1, 0, 0]
    for command in re.findall(r"`rcm ((?:analyze|rules draw) .*?)`", page):
        assert rcm(command).status == 0
