"""The screens and the other task trees, each held against a plain statement of its logic."""

import itertools
import random

import pytest
from feasibility import SHARED_TASKS

from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.inference.engine import decide
from rcm_expert.inference.loading import load_pack

KNOWLEDGE = Knowledge()
HARMS = ("hse_critical", "stops_production", "reduces_quality", "costly_repair")
FEASIBLE_IF = {"servicing": ("topping_up_prevents_it",), **SHARED_TASKS}


def interview(name, truth):
    """The facts after answering only what is asked."""
    pack, answers = load_pack(name, KNOWLEDGE), {}
    while question := (outcome := decide(pack, answers)).next:
        answers[question] = truth[question]
    assert outcome.status == "decided", answers
    return outcome.facts


def every(*names):
    for values in itertools.product((True, False), repeat=len(names)):
        yield dict(zip(names, values, strict=True))


def test_any_yes_makes_a_function_significant():
    for truth in every("affects_hse", "affects_operations", "affects_cost", "has_pm_task"):
        assert interview("significance", truth)["significant"] is any(truth.values())


@pytest.mark.parametrize("redundancy", ["none", "partial", "full"])
def test_the_rating_follows_the_first_yes_and_the_redundancy(redundancy):
    for truth in every(*HARMS, "frequent"):
        rating = next((r for r, name in zip("ABCD", HARMS, strict=True) if truth[name]), "G")
        if rating != "G":
            rating = {"full": "E", "partial": "F"}.get(redundancy, rating)
        facts = interview("ffa-rating", {**truth, "redundancy": redundancy})
        assert (facts["rating"], facts["analyse"]) == (rating, rating != "G" or truth["frequent"])


def test_each_listed_system_is_hse_critical_without_analysis():
    pack = load_pack("ffa-rating", KNOWLEDGE)
    asked = {s: decide(pack, {"hse_system": s}).next for s in pack.facts["hse_system"].choices}
    assert asked.pop("other") == "hse_critical"
    assert list(asked.values()) == ["redundancy"] * 13


def test_rausand_vatn_follows_its_tree():
    for truth in every("indicator", "continuous", "ageing", "overhaul", "evident", "critical"):
        if truth["indicator"]:
            policy = "continuous_monitoring" if truth["continuous"] else "on_condition"
        elif truth["ageing"]:
            policy = "restoration" if truth["overhaul"] else "discard"
        elif not truth["evident"]:
            policy = "failure_finding"
        else:
            policy = "redesign" if truth["critical"] else "run_to_failure"
        assert interview("rausand-vatn", truth)["policy"] == policy


def cheapest(truth):
    evident = truth["evident"]
    hse = (truth["safety"] or truth["environment"]) if evident else truth["multiple_failure_hse"]
    options = [
        task
        for task, needs in FEASIBLE_IF.items()
        if all(truth[name] for name in needs)
        and (not hse or truth[f"{task}_is_safe_enough"])
        and not (evident and task == "failure_finding")
    ]
    options += ["redesign"] * truth["redesign"] + ["run_to_failure"] * (not hse)
    return min(options, key=lambda option: truth[f"{option}_cost"], default="redesign")


def test_navair_takes_the_cheapest_acceptable_option():
    pack, chance, policies = load_pack("navair", KNOWLEDGE), random.Random(403), set()
    for _ in range(120):
        truth = {
            name: float(chance.randrange(9)) if fact.type == "number" else chance.random() < 0.65
            for name, fact in pack.questions.items()
            if name not in FEASIBLE_IF
        }
        facts = interview("navair", truth)
        assert facts["policy"] == cheapest(truth), truth
        assert facts["age_exploration"] is truth["assumed_data"]
        policies.add(facts["policy"])
    assert policies == set(pack.facts["policy"].choices)


def test_answers_given_under_ja1011_count_under_navair():
    answers = {"evident": True, "safety": True, "on_condition_is_safe_enough": True}
    answers |= dict.fromkeys(FEASIBLE_IF["on_condition"], True)
    outcome = decide(load_pack("navair", KNOWLEDGE), answers)
    assert (outcome.facts["on_condition"], outcome.next) == (True, "topping_up_prevents_it")
