import pytest

from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.study.equipment import equipment_kinds, start_from
from rcm_expert.study.references import reference_faults


@pytest.mark.parametrize("kind", equipment_kinds(Knowledge()))
def test_a_template_leaves_every_judgement_to_the_team(kind):
    study = start_from(kind, "Unit 1", Knowledge())
    assert not list(reference_faults(study))
    assert "model-written" in study.assets[0].extra["Template"]
    assert not any(function.standard for function in study.functions)
    assert all(m.cause and m.effect and not m.answers and m.rpn is None for m in study.modes)


def test_the_kinds_are_listed(rcm):
    assert len(rcm("equipment --json").json["kinds"]) == 8


def test_one_template_can_be_used_twice(rcm):
    rcm("new s.rcm")
    add = "equipment pump --name 'Feed pump' --into s.rcm --json"
    assert [rcm(add).json["modes"][0] for _ in range(2)] == ["feed-pump.1A1", "feed-pump-2.1A1"]
    modes = rcm("analyze s.rcm --json").json["modes"]
    assert [(m["item"], m["status"]) for m in modes] == [("Feed pump", "needs_answer")] * 18


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("pumpe --name A", "Did you mean 'pump'"),
        ("pump --name A --parent X", "No asset has the id 'X'"),
        ("pump --name ' '", "no name"),
        ("pump", "--name"),
    ],
)
def test_a_mistake_adds_nothing(rcm, words, message):
    rcm("new s.rcm")
    ran = rcm(f"equipment {words} --into s.rcm")
    assert ran.status == 2
    assert message in ran.err
    assert len(rcm("log s.rcm --json").json["changes"]) == 1
