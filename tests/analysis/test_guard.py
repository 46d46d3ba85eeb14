"""No pack, override or screening leaves a failure that can do harm to run to failure unseen."""

import pytest

CARELESS = """\
name: careless
title: Careless
goals: [{goal}]
facts:
  cheap: {{ask: "Is it cheap?"}}
  {asks}
  {goal}: {{choices: [{policy}, discard]}}
rules:
  - {{id: leave, when: {{cheap: yes}}, then: {{{goal}: {policy}}}, because: It is cheap.}}
  - {{id: renew, when: {{cheap: no}}, then: {{{goal}: discard}}, because: It is dear.}}
"""
HARMLESS = "evident: yes, safety: no, environment: no"
NO_TASK = "operations: no, on_condition: no, restoration: no, discard: no"
SCREENED_OUT = "affects_hse: no, affects_operations: no, affects_cost: no, has_pm_task: no"
OVERRIDE = "override: {policy: run_to_failure, reason: It is cheap}"
ASKS_SAFETY = 'safety: {ask: "Can it hurt?"}'


@pytest.fixture
def careless(write):
    def pack(policy="run_to_failure", asks="", goal="policy"):
        return write("careless.yaml", CARELESS.format(policy=policy, asks=asks, goal=goal)).name

    return pack


@pytest.fixture
def analyse(rcm, write):
    def found(*modes, rules="ja1011", settings=""):
        rows = [f"{{id: M{n}, failure_mode: Leaks, {mode}}}" for n, mode in enumerate(modes, 1)]
        write("s.yaml", f"rules: {rules}\n{settings}\nmodes: [{', '.join(rows)}]")
        return rcm("analyze s.yaml --json").json

    return found


def statuses(found):
    return [mode["status"] for mode in found["modes"]]


@pytest.mark.parametrize(
    "harm", ["safety: yes", "safety_class: 2", "environment_class: 5", "hse_critical: yes"]
)
@pytest.mark.parametrize("policy", ["run_to_failure", "Run to failure", "RTF", "no_pm"])
def test_a_careless_pack_is_refused_at_any_sign_of_harm(analyse, careless, harm, policy):
    found = analyse(f"cheap: yes, {harm}", f"cheap: yes, {HARMLESS}", rules=careless(policy))
    assert statuses(found) == ["refused", "decided"]
    assert [fault["kind"] for fault in found["faults"]] == ["never"]


def test_harm_that_is_asked_as_a_choice_counts(analyse, careless):
    pack = careless(asks='safety: {ask: "Can it hurt?", choices: ["Yes", "No", Perhaps]}')
    assert statuses(analyse('cheap: yes, safety: "Yes"', rules=pack)) == ["refused"]


def test_a_pack_may_not_skip_its_own_question_about_harm(rcm, analyse, careless):
    modes = ("cheap: yes", f"cheap: no, {OVERRIDE}", "cheap: yes, safety: no")
    found = analyse(*modes, rules=careless(asks=ASKS_SAFETY))
    assert statuses(found) == ["refused", "refused", "decided"]
    assert all("First answer 'safety'" in fault["message"] for fault in found["faults"])


def test_the_proof_warns_of_a_skipped_question_about_harm(rcm, careless, write):
    text = CARELESS.format(policy="run_to_failure", asks=ASKS_SAFETY, goal="policy")
    never = "never: [{id: n, when: {safety: yes, policy: run_to_failure}, because: It hurts.}]"
    (warning,) = rcm("rules check --json", write("own.yaml", text + never)).json["warnings"]
    assert "while a question about harm is unanswered" in warning


@pytest.mark.parametrize(
    ("mode", "pack", "said"),
    [
        ("cheap: yes", {}, "nobody has said that it cannot hurt"),
        (f"cheap: no, {OVERRIDE}", {}, "nobody has said that it cannot hurt"),
        (f"cheap: yes, {HARMLESS}, safety_class: 4", {}, "its safety_class of 4 says"),
        (f"cheap: no, {HARMLESS}, affects_hse: yes, {OVERRIDE}", {}, "though screening says"),
        ("cheap: yes, safety: yes", {"policy": "wait"}, "'wait' is not known to be a task"),
        ("cheap: yes, safety: yes", {"goal": "strategy"}, "gives it no policy"),
    ],
)
def test_a_doubt_is_a_warning_and_an_audit_fault(rcm, analyse, careless, mode, pack, said):
    found = analyse(mode, rules=careless(**pack))
    assert statuses(found) == ["decided"] and said in found["warnings"][0]
    assert any(said in fault["message"] for fault in rcm("audit s.yaml --json").json["faults"])


def test_a_doubt_goes_with_the_policy_that_raised_it(analyse, careless):
    mode = "cheap: yes, override: {policy: discard, reason: It may leak}"
    assert analyse(mode, rules=careless())["warnings"] == []


def test_screening_keeps_in_what_may_do_harm(analyse):
    signs = ("safety_class: 2", "critical: yes", "safety_class: 1")
    found = analyse(*(f"{SCREENED_OUT}, {sign}" for sign in signs))
    assert statuses(found) == ["needs_answer", "needs_answer", "screened_out"]


def test_a_parked_question_takes_no_no_from_above(analyse):
    function = "functions: [{id: F, description: Holds oil, answers: {safety: no}}]"
    mode = f"function: F, evident: yes, environment: no, {NO_TASK}"
    found = analyse(mode, f"{mode}, parked: [safety]", settings=function)
    assert [(m["policy"], m["next"]) for m in found["modes"]] == [
        ("run_to_failure", None),
        (None, "safety"),
    ]


def test_a_tree_that_does_not_ask_about_harm_goes_by_the_class_or_says_so(analyse):
    task = "indicator: yes, continuous: no, severity: 5, action_cost: 10, action_hours: 1"
    others = ("safety_class: 3", "critical: yes", HARMLESS, "safety_class: 1, environment_class: 0")
    found = analyse(
        *(f"{task}, {other}" for other in others),
        rules="rausand-vatn",
        settings="budget: 10\nweights: {severity: 1}",
    )
    assert found["portfolio"]["selected"] == found["portfolio"]["mandatory"] == ["A-M1"]
    (warning,) = found["warnings"]
    assert "protects people or the environment: A-M2 'Add: " in warning
