import pytest

from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.inference.engine import decide, parse_answers
from rcm_expert.inference.loading import load_pack
from rcm_expert.inference.why_not import why_asked, why_not

KNOWLEDGE = Knowledge()
ECONOMIC = "evident=yes safety=no environment=no servicing=no restoration=no redesign=no"
WEIGHED = f"{ECONOMIC} on_condition=yes discard=yes run_to_failure_cost=6"


def case(name, text):
    pack = load_pack(name, KNOWLEDGE)
    answers = parse_answers(pack, (pair.split("=") for pair in text.split()))
    return pack, answers, decide(pack, answers)


def flat(reason):
    return [reason, *(each for behind in reason.reasons for each in flat(behind))]


def named(reason, kind):
    return [each.name for each in flat(reason) if each.kind == kind]


def test_a_failed_condition_is_traced_to_its_answer():
    reason = why_not(
        *case("ja1011", "evident=yes safety=yes has_clear_warning=no"), "policy", "on_condition"
    )
    assert named(reason, "rule") == ["choose-on-condition", "on-condition-no-warning"]
    assert named(reason, "answer") == ["has_clear_warning"]


def test_a_never_clause_comes_first():
    reason = why_not(*case("ja1011", "evident=yes safety=yes"), "policy", "run_to_failure")
    assert reason.text == "Run to failure is forbidden here."
    assert reason.reasons[0].name == "safety-is-never-left-to-fail"
    assert named(reason.reasons[0], "answer") == ["evident", "safety"]


def test_an_unanswered_question_rules_nothing_out():
    reason = why_not(*case("ja1011", "evident=yes safety=yes"), "policy", "discard")
    assert "not ruled out" in reason.text
    assert named(reason, "unknown") == ["on_condition", "restoration", "discard"]


@pytest.mark.parametrize(
    ("costs", "policy", "says"),
    [
        ("on_condition_cost=9 discard_cost=4", "on_condition", "comes out lower: 4 against 9."),
        ("on_condition_cost=4 discard_cost=4", "discard", "ties with On-condition task at 4"),
        ("on_condition_cost=4", "discard", "has yet to be weighed"),
    ],
)
def test_an_acceptable_option_is_set_against_the_winner(costs, policy, says):
    reason = why_not(*case("navair", f"{WEIGHED} {costs}"), "policy", policy)
    assert says in reason.reasons[0].reasons[0].text


@pytest.mark.parametrize("name", ["ja1011", "navair", "rausand-vatn"])
def test_every_policy_not_taken_comes_down_to_an_answer(name):
    pack = load_pack(name, KNOWLEDGE)
    for example in pack.examples:
        outcome = decide(pack, example.given)
        for policy in pack.facts["policy"].choices:
            reason = why_not(pack, example.given, outcome, "policy", policy)
            assert bool(named(reason, "answer")) is (policy != outcome.facts["policy"])
            assert set(named(reason, "answer")) <= set(example.given)


def test_an_open_question_says_where_each_answer_leads():
    pack, _, outcome = case("rausand-vatn", "indicator=no")
    assert why_asked(pack, outcome) == [
        f"If yes: The next question is: {pack.facts['overhaul'].ask}",
        f"If no: The next question is: {pack.facts['evident'].ask}",
    ]
    pack, _, outcome = case("ja1011", "evident=yes")
    assert "Consequence: Safety." in why_asked(pack, outcome)[0]


def test_a_number_says_what_it_is_weighed_for():
    pack, _, outcome = case("navair", WEIGHED)
    (use,) = why_asked(pack, outcome)
    assert "Only money is at stake" in use


def test_a_decided_case_asks_nothing():
    pack, _, outcome = case("significance", "affects_hse=yes")
    assert why_asked(pack, outcome) == []
