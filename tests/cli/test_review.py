from pathlib import Path

import pytest

from rcm_expert import api
from rcm_expert.analysis.workshop.interview import Interview
from rcm_expert.exchange.studies import open_study
from rcm_expert.study.store.store import ConflictError, Store

STUDY = """
format: 1
modes:
  - {id: sling, failure_mode: Parts, evident: yes, safety: yes, on_condition: yes}
  - {id: belt, failure_mode: Snaps, evident: yes, safety: no, environment: no, operations: yes,
     on_condition: yes}
  - {id: open, failure_mode: Jams}
"""
PATH = Path("s.rcm")


@pytest.fixture(autouse=True)
def store(rcm, write):
    opened = open_study(write("s.yaml", STUDY))
    with Store.create(PATH, opened.study, opened.knowledge, opened.pack, "Facilitator") as made:
        yield made


def decisions():
    return {decision.mode.id: decision for decision in api.analyze(PATH).decisions}


def test_an_override_is_kept_with_its_reason_and_can_be_cleared(rcm):
    ran = rcm("override s.rcm belt 'Run to failure' --reason Cheap --by Planner --json")
    assert ran.json["policy"] == "run_to_failure"
    override = decisions()["belt"].mode.override
    assert (override.reason, override.by) == ("Cheap", "Planner")
    assert rcm("override s.rcm belt --clear --json").json["policy"] == "on_condition"


@pytest.mark.parametrize(
    ("command", "status", "words"),
    [
        ("override s.rcm sling run_to_failure --reason Cheap", 1, "can hurt people"),
        ("override s.rcm open run_to_failure --reason Cheap", 1, "open questions first"),
        ("override s.rcm belt discard --reason ' '", 2, "written reason"),
        ("override s.rcm belt discrad --reason Old", 2, "Did you mean 'discard'?"),
        ("override s.rcm belt --clear", 2, "no override"),
        ("override s.rcm belt", 2, "either"),
        ("approve s.rcm belt open", 1, "nothing was approved"),
        ("approve s.rcm belt bolt", 2, "No failure mode"),
        ("approve s.rcm --all --review-date 2001-01-01", 2, "is past"),
        ("approve s.rcm --all --review-date soon", 2, "not a date"),
        ("approve s.rcm", 2, "either"),
    ],
)
def test_what_is_refused_is_not_saved(rcm, store, command, status, words):
    ran = rcm(command)
    assert (ran.status, store.revision()) == (status, 1)
    assert words in ran.err


def test_approval_passes_over_open_modes_and_is_withdrawn_by_a_change(rcm):
    done = rcm("approve s.rcm --all --review-date 2999-01-01 --json").json
    assert (done["approved"], done["left_open"]) == (["sling", "belt"], ["open"])
    assert "Mode belt: Its task has no interval yet." in done["warnings"]
    assert "new approval" in rcm("override s.rcm belt discard --reason Insurer").err
    assert [each.approved for each in decisions().values()] == [True, False, False]
    again = rcm("approve s.rcm --all --json").json
    assert (again["approved"], again["already_approved"]) == (["belt"], ["sling"])


def test_two_people_answering_one_question_get_a_conflict(store):
    one, other = Interview(store, "Expert 1"), Interview(store, "Expert 2")
    one.answer(one.next_question(), "Inspect the wires")
    with pytest.raises(ConflictError, match="Inspect the wires"):
        other.answer(other.next_question(), "Weigh it")
