"""Screening, overrides, approvals and the audit."""

from datetime import date

import pytest

from rcm_expert.analysis.audit import audit
from rcm_expert.analysis.decisions.deciding import Decider, decide_one
from rcm_expert.analysis.pipeline import analyze
from rcm_expert.exchange.studies import open_study
from rcm_expert.report.page import render_report
from rcm_expert.study.model import Approval, Override

STUDY = """\
context: Runs all year
functions: [{id: F, description: Deliver water, standard: 80 m3/h}]
functional_failures: [{id: FF, function: F, description: No flow}]
modes:
  - {id: M, functional_failure: FF, failure_mode: Bearing seizes, effect: The line stops,
     evident: yes, safety: no, environment: no, operations: yes, on_condition: yes, interval: 1 mo}
"""
NOES = dict.fromkeys(["affects_hse", "affects_operations", "affects_cost", "has_pm_task"], False)
NO_TASK = dict.fromkeys(["on_condition", "restoration", "discard", "combination"], False)
HIDDEN = {"evident": False, "on_condition": True}


@pytest.fixture
def opened(write):
    return open_study(write("s.yaml", STUDY))


@pytest.fixture
def mode(opened):
    return opened.study.modes[0]


def approve(opened, mode):
    decider = Decider(opened)
    basis = decider.basis(decider.decide(mode))
    mode.approval = Approval(by="Plant manager", on=date(2026, 1, 5), basis=basis)


def test_a_function_that_is_not_significant_screens_its_modes_out_with_the_reason(opened, mode):
    opened.study.functions[0].answers = NOES
    decision = decide_one(opened, mode)
    assert (decision.status, decision.policy, decision.change) == ("screened_out", None, None)
    assert decision.screening[0].trace[-1].because in decision.notes[0]
    assert "1 screened out" in render_report(analyze(opened))


def test_unfinished_screening_leaves_a_mode_in(opened, mode):
    opened.study.functions[0].answers = {"affects_hse": False, "affects_operations": False}
    assert decide_one(opened, mode).policy == "on_condition"


def test_a_harmful_mode_is_never_screened_out(opened, mode):
    opened.study.functions[0].answers = NOES
    mode.answers["safety"] = True
    decision = decide_one(opened, mode)
    assert decision.policy == "on_condition" and "check both" in decision.warnings[0]


@pytest.mark.parametrize(
    ("answers", "policy", "result"),
    [
        ({}, "run_to_failure", "run_to_failure"),
        ({"safety": True}, "redesign", "redesign"),
        ({"safety": True}, "run_to_failure", None),
        ({}, "failure_finding", None),
        ({}, "pray", None),
        (HIDDEN, "run_to_failure", None),  # nobody has said that its multiple failure is harmless
        (HIDDEN | {"multiple_failure_hse": False}, "run_to_failure", "run_to_failure"),
    ],
)
def test_an_override_stands_unless_a_never_could_forbid_it(opened, mode, answers, policy, result):
    mode.answers |= answers
    mode.override = Override(policy=policy, reason="The vendor asks for it")
    decision = decide_one(opened, mode)
    assert (decision.policy, decision.overridden) == (result, result is not None)
    assert bool(decision.faults) == (result is None)


def test_an_override_does_not_close_an_open_question(opened, mode):
    del mode.answers["safety"]
    mode.override = Override(policy="run_to_failure", reason="Cheap")
    decision = decide_one(opened, mode)
    assert (decision.status, decision.policy) == ("needs_answer", None)


def test_an_approval_outlives_a_note_but_not_a_change_to_its_grounds(opened, mode):
    approve(opened, mode)
    mode.answer_notes["safety"] = "The guard is fixed"
    assert decide_one(opened, mode).approved
    opened.study.functions[0].standard = "100 m3/h"
    assert not decide_one(opened, mode).approved


def test_a_whole_approved_study_passes_its_audit_until_its_review_is_due(opened, mode):
    approve(opened, mode)
    mode.review_date = date(2027, 1, 5)
    assert audit(analyze(opened), date(2027, 1, 5)) == []
    assert [fault.kind for fault in audit(analyze(opened), date(2027, 1, 6))] == ["overdue"]


@pytest.mark.parametrize(
    ("old", "new", "kind"),
    [
        ("context: Runs all year", "", "no_context"),
        (", standard: 80 m3/h", "", "no_standard"),
        ("No flow}", "No flow}, {id: FF2, function: F, description: Low flow}", "no_modes"),
        ("effect: The line stops,", "", "no_effect"),
        ("safety: no,", "", "open_question"),
        ("evident: yes", "evident: no", "multiple_failure_not_assessed"),
        (", interval: 1 mo", "", "no_interval"),
        ("on_condition: yes", "on_condition: yes, has_clear_warning: no", "contradiction"),
    ],
)
def test_the_audit_names_what_is_missing(rcm, write, old, new, kind):
    ran = rcm("audit --json", write("s.yaml", STUDY.replace(old, new)))
    assert ran.status == 1
    assert {fault["kind"] for fault in ran.json["faults"]} - {"unapproved"} == {kind}


def test_a_compulsory_redesign_needs_an_action(opened, mode):
    mode.answers |= NO_TASK | {"safety": True}
    analysis = analyze(opened)
    assert audit(analysis)[0].kind == "redesign_without_action"
    assert "no action carries it out" in render_report(analysis)
