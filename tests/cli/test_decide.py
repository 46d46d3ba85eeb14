import re
from pathlib import Path


def test_json_holds_the_facts_and_the_trace(rcm, data):
    ran = rcm("decide", data / "packs/lamp.yaml", "evident=no --json")
    assert ran.status == 0
    assert ran.json == {
        "status": "decided",
        "facts": {"evident": False, "policy": "failure_finding"},
        "next": None,
        "trace": [
            {
                "rule": "test-hidden",
                "because": "Nobody would know that it had failed.",
                "source": "Site practice",
                "when": {"evident": False},
                "then": {"policy": "failure_finding"},
            }
        ],
        "warnings": [],
    }


def test_the_next_question_says_how_to_answer(rcm, data):
    ran = rcm("decide", data / "packs/lamp.yaml", "evident=yes")
    assert "How much of the function survives" in ran.out
    assert "redundancy=none or redundancy=partial or redundancy=full" in ran.out


def test_an_unanswered_safety_question_is_not_a_no(rcm):
    noes = "environment=no operations=no on_condition=no restoration=no discard=no"
    result = rcm("decide ja1011 evident=yes --json", noes).json
    assert (result["status"], result["next"]) == ("needs_answer", "safety")


def test_a_misspelt_answer_is_bad_input(rcm):
    ran = rcm("decide ja1011 evidant=yes")
    assert ran.status == 2
    assert "Did you mean 'evident'?" in ran.err


def test_a_fault_in_the_rules_exits_with_1(rcm, data):
    answers = "evident=yes redundancy=none --json"
    gap = rcm("decide", data / "packs/gap.yaml", answers, "failures_per_year=3")
    assert (gap.status, gap.json["status"]) == (1, "no_conclusion")
    conflict = rcm("decide", data / "packs/conflict.yaml", answers, "failures_per_year=4")
    assert (conflict.status, conflict.json["faults"][0]["kind"]) == (1, "conflict")


def test_the_reference_page_runs_as_shown(rcm, write):
    page = (Path(__file__).parents[2] / "docs/rule-packs.md").read_text(encoding="utf-8")
    for name, text in re.findall(r"```yaml\n# (\S+)\n(.*?)```", page, re.DOTALL):
        write(name, text)
    shown = re.findall(r"```console\n\$ rcm (.*?)\n(.*?)```", page, re.DOTALL)
    assert len(shown) == 2
    for command, output in shown:
        assert rcm(command).out == output


def test_a_lone_decision_is_held_against_the_hse_guard(rcm, write):
    pack = write(
        "lax.yaml",
        "name: lax\ntitle: Lax\ngoals: [policy]\n"
        "facts: {safety: {ask: Harm}, policy: {choices: [run_to_failure]}}\n"
        "rules: [{id: all, when: {safety: [yes, no]}, then: {policy: run_to_failure},"
        " because: Cheap, source: None}]",
    )
    assert rcm("decide", pack, "safety=no").status == 0
    ran = rcm("decide", pack, "safety=yes")
    assert ran.status == 1 and "hurt people" in ran.err


def test_a_hidden_failure_with_disputed_harm_gets_its_warning(rcm):
    result = rcm("decide ja1011 --json evident=no safety=yes multiple_failure_hse=no").json
    assert "check both" in result["warnings"][0]
