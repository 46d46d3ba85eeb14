"""The default pack, held against a plain statement of the tree."""

import itertools
import random

import pytest
from feasibility import SHARED_TASKS

from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.inference.engine import decide, parse_answers
from rcm_expert.inference.loading import load_pack

STAKES = ("evident", "safety", "environment", "operations", "multiple_failure_hse")
FEASIBLE_IF = {**SHARED_TASKS, "combination": ("tasks_can_be_combined",)}
NO_TASK = "on_condition=no restoration=no discard=no"


@pytest.fixture(scope="module")
def pack():
    return load_pack("ja1011", Knowledge())


def run(pack, text):
    return decide(pack, parse_answers(pack, (pair.split("=") for pair in text.split())))


def consequence_of(answers):
    if not answers["evident"]:
        return "hidden"
    harms = {"safety": "safety", "environment": "environmental", "operations": "operational"}
    return next((harms[name] for name in harms if answers[name]), "non_operational")


def tree(answers):
    """The consequence and policy, from answers to every question that bears on them."""
    consequence = consequence_of(answers)
    tasks = ["on_condition", "restoration", "discard"]
    hse = consequence in ("safety", "environmental")
    if hse:
        tasks.append("combination")
    elif consequence == "hidden":
        tasks.append("failure_finding")
        hse = answers["multiple_failure_hse"]
    for task in tasks:
        worth = f"{task}_is_safe_enough" if hse else f"{task}_pays"
        needs = (task,) if task in answers else (*FEASIBLE_IF[task], worth)
        if all(answers[name] for name in needs):
            return consequence, task
    return consequence, "redesign" if hse else "run_to_failure"


def goals(outcome):
    return outcome.facts.get("consequence"), outcome.facts.get("policy")


def test_every_conclusion_has_a_label(pack):
    assert set(pack.labels) == {value for goal in pack.goals for value in pack.facts[goal].choices}


def test_every_set_of_direct_answers_follows_the_tree(pack):
    names = (*STAKES, *FEASIBLE_IF)
    for values in itertools.product((True, False), repeat=len(names)):
        answers = dict(zip(names, values, strict=True))
        assert goals(decide(pack, answers)) == tree(answers), answers


def test_an_interview_reaches_the_same_decision_as_the_tree(pack):
    chance = random.Random(1011)
    policies = set()
    for _ in range(120):
        truth = {
            name: chance.random() < (0.5 if name in STAKES else 0.65)
            for name in pack.questions
            if name not in FEASIBLE_IF
        }
        answers = {}
        while question := (outcome := decide(pack, answers)).next:
            assert question not in answers
            answers[question] = truth[question]
        assert goals(outcome) == tree(truth), answers
        policies.add(outcome.facts["policy"])
    assert policies == set(pack.facts["policy"].choices)


@pytest.mark.parametrize(
    ("answers", "question"),
    [
        ("", "evident"),
        ("evident=yes environment=yes", "safety"),
        ("evident=yes on_condition=yes", "safety"),
        (f"evident=yes environment=no operations=no {NO_TASK}", "safety"),
        (f"evident=yes safety=no operations=no {NO_TASK}", "environment"),
        ("evident=yes safety=yes", "has_clear_warning"),
        ("evident=yes safety=yes on_condition=no", "wears_out_at_known_age"),
        (f"evident=yes safety=yes {NO_TASK}", "tasks_can_be_combined"),
        ("evident=no", "multiple_failure_hse"),
        (f"evident=no {NO_TASK} failure_finding=no", "multiple_failure_hse"),
        (f"evident=no multiple_failure_hse=no {NO_TASK}", "test_is_practical"),
    ],
)
def test_an_open_question_is_asked_and_never_taken_as_no(pack, answers, question):
    outcome = run(pack, answers)
    assert (outcome.status, outcome.next) == ("needs_answer", question)
    assert "policy" not in outcome.facts


@pytest.mark.parametrize(
    ("stakes", "question"),
    [
        ("evident=yes safety=yes", "on_condition_is_safe_enough"),
        ("evident=no multiple_failure_hse=yes", "on_condition_is_safe_enough"),
        ("evident=yes safety=no environment=no operations=yes", "on_condition_pays"),
        ("evident=no multiple_failure_hse=no", "on_condition_pays"),
    ],
)
def test_what_is_at_stake_sets_the_test_of_worth(pack, stakes, question):
    feasible = " ".join(f"{name}=yes" for name in FEASIBLE_IF["on_condition"])
    assert run(pack, f"{stakes} {feasible}").next == question


def test_a_direct_answer_that_clashes_with_a_sub_question_is_reported(pack):
    outcome = run(pack, "evident=yes safety=yes has_clear_warning=no on_condition=yes")
    assert "on_condition" in " ".join(outcome.warnings)
