import io
import subprocess
import sys
from pathlib import Path

import pytest

from rcm_expert import api
from rcm_expert.study.store.store import Store

OUTLINE = ["All year", "Pump", "Deliver water", "80 m3/h", "No flow", "Bearing seizes", "It trips"]
TREE = ["y", "n", "n", "y", "y", "y", "y", "y", "y"]  # operational, with a check that pays
TASK = ["Measure vibration", "1 month", "Mechanic"]


@pytest.fixture
def talk(rcm, monkeypatch):
    def lines(*typed, options="", study="s.rcm"):
        monkeypatch.setattr("sys.stdin", io.StringIO("".join(f"{line}\n" for line in typed)))
        ran = rcm(f"interview {study} {options}")
        ran.out = " ".join(ran.out.split())
        return ran

    return lines


def stored(name="s.rcm"):
    with Store.open(Path(name)) as store:
        return store.load().study


def decision():
    return api.analyze("s.rcm").decisions[0]


def waiting(rcm):
    return rcm("interview s.rcm --json").json["next"]["name"]


def test_from_nothing_to_a_report(talk):
    ran = talk(*OUTLINE, *TREE, *TASK, "", "r")
    assert ran.status == 0
    assert "Conclusion: On-condition task Because:" in ran.out
    assert (stored().settings.context, stored().functions[0].standard) == ("All year", "80 m3/h")
    found = decision()
    assert (found.item, found.policy, found.interval_hours) == ("Pump", "on_condition", 730)
    assert "Measure vibration" in Path("s-report/report.html").read_text(encoding="utf-8")


def test_stopping_after_every_reply_gives_the_same_study(talk):
    replies = [*OUTLINE, *TREE, "Measure vibration", "?", "Mechanic"]
    talk(*replies, study="whole.rcm")
    for start in range(0, len(replies), 3):
        talk(*replies[start : start + 3])
    assert stored().modes == stored("whole.rcm").modes


def test_a_kill_loses_no_answer(rcm):
    command = [sys.executable, "-uc", "from rcm_expert.cli.app import main; main()"]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen([*command, "interview", "s.rcm"], **pipes) as process:
        print(*OUTLINE, "y", "n", sep="\n", file=process.stdin, flush=True)
        assert any("environmental rule" in line for line in process.stdout)
        process.kill()
    assert waiting(rcm) == "environment"


def test_ctrl_c_says_how_to_go_on(talk, monkeypatch):
    def interrupt(prompt):
        raise KeyboardInterrupt

    monkeypatch.setattr("builtins.input", interrupt)
    ran = talk()
    assert (ran.status, "same command again" in ran.out) == (130, True)


def test_back_works_after_a_resume(talk, rcm):
    talk(*OUTLINE, "y", "n", "n")
    talk("b", "b")
    assert (waiting(rcm), stored().modes[0].answers) == ("safety", {"evident": True})


def test_back_in_the_outline_corrects_a_name(talk):
    talk("All year", "Pmup", "b", "Pump", "Deliver")
    assert [asset.name for asset in stored().assets] == ["Pump"]


def test_dont_know_is_no_answer_and_is_offered_again(talk):
    talk(*OUTLINE, "y", "?", "?")
    mode = stored().modes[0]
    assert (mode.answers, mode.parked) == ({"evident": True}, ("safety", "environment"))
    assert decision().policy is None
    assert "open points of 1 failure mode" in talk("o", "y").out
    assert (decision().consequence, stored().modes[0].parked) == ("safety", ("environment",))


def test_a_changed_answer_drops_the_task_that_rested_on_it(talk):
    talk(*OUTLINE, *TREE, *TASK)
    ran = talk("c", "7", "y", options="--mode M1")
    assert "is dropped" in ran.out
    found = decision()
    assert (found.consequence, found.policy, found.mode.task) == ("safety", None, "")


def test_slips_are_asked_again_and_notes_are_kept(talk):
    ran = talk(*OUTLINE, "maybe", "x", "", "h", "w", "note ask [red]", "note", "twice")
    mode = stored().modes[0]
    assert "'maybe' is not yes, no or don't know." in ran.out
    assert (mode.answers, mode.answer_notes) == ({}, {"evident": "ask [red]\ntwice"})


def test_an_interval_that_cannot_be_used_is_not_saved(talk):
    ran = talk(*OUTLINE, *TREE, "Look", "3", "0 days", "500 km")
    assert "has no unit" in ran.out
    assert "needs a usage rate" in ran.out
    assert stored().modes[0].interval is None


def test_screening_is_kept_on_the_function_and_covers_its_modes(talk):
    ran = talk(*OUTLINE, "n", "n", "n", "n", "", "1", "Seal leaks", options="--screen")
    assert "Screened out" in ran.out
    assert stored().functions[0].answers["affects_hse"] is False
    assert [each.status for each in api.analyze("s.rcm").decisions] == ["screened_out"] * 2


def test_a_fault_in_the_rules_is_explained(talk, write):
    write(
        "rules/ja1011.yaml",
        """
name: ja1011
goals: [policy]
facts: {worn: {ask: "Worn?"}, policy: {choices: [discard, redesign]}}
rules:
  - {id: one, when: {worn: yes}, then: {policy: discard}, because: It wears.}
  - {id: two, when: {worn: [yes, no]}, then: {policy: redesign}, because: Always.}
""",
    )
    ran = talk(*OUTLINE, "y", "b", "n")
    assert (ran.status, "Rules conflict" in ran.out) == (0, True)
    assert decision().policy == "redesign"


def test_an_unknown_mode_is_refused(talk):
    talk(*OUTLINE)
    ran = talk(options="--mode M9")
    assert (ran.status, "No failure mode has this id" in ran.err) == (2, True)
