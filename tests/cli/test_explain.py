import pytest

STUDY = """
functions:
  - id: F1
    description: Keep the cabinet shut
    affects_hse: no
    affects_operations: no
    affects_cost: no
    has_pm_task: no
    answer_notes: {affects_cost: A latch costs 5}
modes:
  - {id: latch, function: F1, failure_mode: Latch breaks}
  - id: hook
    failure_mode: "Hook [red]cracks"
    evident: yes
    safety: yes
    on_condition: yes
    answer_notes: {safety: People work below}
    approval: {by: Manager, on: 2026-01-05, basis: stale}
  - id: fan
    failure_mode: Fan stops
    evident: yes
    safety: no
    environment: no
    operations: no
    on_condition: yes
    override: {policy: discard, reason: The warranty demands it}
  - {id: seal, failure_mode: Seal leaks, evident: yes, parked: [safety]}
  - id: sling
    failure_mode: Sling parts
    evident: yes
    safety: yes
    indicator: no
    ageing: no
    critical: no
"""


@pytest.fixture
def explain(rcm, write):
    study = write("study.yaml", STUDY)
    return lambda words: rcm("explain", study, words)


def text_of(ran):
    return " ".join(ran.out.split())


def test_the_chain_gives_question_answer_note_rule_and_source(explain):
    text = text_of(explain("hook"))
    assert "Hook [red]cracks Consequence: Safety Policy: On-condition task" in text
    assert "injure or kill someone? Answered: yes. Note: People work below" in text
    assert "Rule safety-consequence. Source: SAE JA1011" in text
    assert "The approval by Manager on 2026-01-05 is withdrawn" in text


def test_json_has_the_chain_as_data(explain):
    result = explain("hook --json").json
    first, last = result["chain"]["links"]
    assert (first["rule"], last["concludes"]) == (
        "safety-consequence",
        ["Policy: On-condition task"],
    )
    assert first["answers"][1]["note"] == "People work below"
    assert (result["approved"], result["why_not"], result["warnings"]) == (False, None, [])


def test_a_screened_out_mode_shows_its_function_s_answers(explain):
    result = explain("latch --why-not discard --json").json
    assert (result["status"], result["chain"]) == ("screened_out", None)
    assert result["screening"][0]["links"][0]["answers"][2]["note"] == "A latch costs 5"
    assert "screened out" in result["why_not"]["text"]


def test_an_open_point_shows_where_it_leads(explain):
    text = text_of(explain("seal"))
    assert "Open point: Could this failure" in text
    assert "If yes: The failure could injure or kill someone." in text


def test_why_not_the_policy_that_was_overridden(explain):
    text = text_of(explain("fan --why-not 'on condition'"))
    assert "An override sets the policy to Scheduled discard. Reason: The warranty" in text
    assert "On-condition task is what the rules conclude." in text


def test_why_not_a_policy_that_the_pack_lacks(explain):
    assert "No rule of pack 'ja1011' gives Servicing." in explain("hook --why-not servicing").out


def test_harm_is_never_left_to_fail_under_any_pack(explain):
    ran = explain("sling --rules rausand-vatn --why-not run_to_failure")
    assert ran.status == 1
    assert "Run to failure is forbidden under any pack" in text_of(ran)


@pytest.mark.parametrize(
    ("words", "mend"), [("hok", "hook '"), ("hook --why-not discrad", "'discard'")]
)
def test_a_slip_gets_the_nearest_name(explain, words, mend):
    ran = explain(words)
    assert (ran.status, f"Did you mean {mend}" in ran.err) == (2, True)
