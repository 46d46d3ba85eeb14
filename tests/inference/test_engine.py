import collections
from concurrent.futures import ThreadPoolExecutor

import pytest

from rcm_expert.basics.faults import CheckError, InputError
from rcm_expert.inference.engine import decide, parse_answers

TASK = """
name: task
goals: [policy]
facts:
  sign: {ask: Is there a sign}
  time: {ask: Is there time}
  watch: {ask: Does watching work}
  colour: {ask: Is it red}
  painted:
  policy: {choices: [watch, wait]}
rules:
  - {id: works, when: {sign: yes, time: yes}, then: {watch: yes}, because: Both.}
  - {id: no-sign, when: {sign: no}, then: {watch: no}, because: No sign.}
  - {id: no-time, when: {time: no}, then: {watch: no}, because: No time.}
  - {id: aside, when: {colour: yes}, then: {painted: yes}, because: Red.}
  - {id: watch, when: {watch: yes}, then: {policy: watch}, because: It works.}
  - {id: wait, when: {watch: no}, then: {policy: wait}, because: It does not.}
"""
LEAST = """
name: least
goals: [policy]
facts:
  oil_cost: {ask: Cost of oiling, type: number, at_least: 0}
  swap_cost: {ask: Cost of swapping, type: number}
  oil: {ask: Does oiling work}
  swap: {ask: Does swapping work}
  policy: {choices: [oil, swap, redesign]}
rules:
  - id: cheapest
    choose: policy
    least:
      swap: {when: {swap: yes}, by: swap_cost}
      oil: {when: {oil: yes}, by: oil_cost}
    because: It costs least.
  - {id: neither, when: {oil: no, swap: no}, then: {policy: redesign}, because: Nothing works.}
"""


def fired(outcome):
    return [step.rule for step in outcome.trace]


def failing(times):
    return {"evident": True, "redundancy": "none", "failures_per_year": times}


def test_rules_chain_and_each_step_shows_the_values_it_rested_on(sample):
    outcome = decide(sample("lamp"), failing(4.5) | {"colour": "red", "urgent": False})
    assert outcome.facts == failing(4.5) | {"urgent": True, "policy": "discard"}
    assert [(step.when, step.then) for step in outcome.trace] == [
        (failing(4.5), {"urgent": True}),
        ({"urgent": True}, {"policy": "discard"}),
    ]


@pytest.mark.parametrize(
    ("times", "urgent"), [(0.0, False), (1.0, False), (3.0, False), (3.0000000000000004, True)]
)
def test_a_threshold_is_exact(sample, times, urgent):
    assert decide(sample("lamp"), failing(times)).facts["urgent"] is urgent


@pytest.mark.parametrize(
    ("answers", "question"),
    [
        ({}, "evident"),
        ({"evident": False}, None),
        ({"evident": True}, "redundancy"),
        ({"evident": True, "redundancy": "full"}, None),
        ({"evident": True, "redundancy": "none"}, "failures_per_year"),
    ],
)
def test_only_a_question_that_matters_is_asked(sample, answers, question):
    assert decide(sample("lamp"), answers).next == question


def test_a_gap_is_no_conclusion(sample):
    outcome = decide(sample("gap"), failing(3.0))
    assert (outcome.status, outcome.next) == ("no_conclusion", None)
    assert "concludes 'policy'" in outcome.warnings[0]


def test_a_conflict_names_both_rules_and_the_answers(sample):
    with pytest.raises(CheckError, match="'urgent' gives yes, 'rare' gives no") as error:
        decide(sample("conflict"), failing(4.0))
    assert error.value.faults[0].details == {"rules": ["urgent", "rare"], "answers": failing(4.0)}


def test_a_broken_never_names_the_rule(sample):
    with pytest.raises(CheckError, match=r"hidden-is-never-ignored.*test-hidden"):
        decide(sample("unsafe"), {"evident": False})


def test_a_cycle_is_refused(pack_from):
    pack = pack_from(TASK + "  - {id: back, when: {policy: wait}, then: {sign: no}, because: So.}")
    with pytest.raises(CheckError, match=r"cycle.*back"):
        decide(pack, {})


def test_a_direct_answer_skips_its_sub_questions(pack_from):
    pack = pack_from(TASK)
    assert decide(pack, {"sign": True}).next == "time"
    outcome = decide(pack, {"watch": True, "colour": True})
    assert (outcome.status, fired(outcome), outcome.warnings) == ("decided", ["watch"], ())
    assert outcome.facts["painted"] is True


def test_a_direct_answer_stands_against_its_sub_questions_with_a_warning(pack_from):
    outcome = decide(pack_from(TASK), {"watch": True, "sign": False})
    assert (outcome.facts["policy"], fired(outcome)) == ("watch", ["watch"])
    assert "'watch' is answered yes, but rule 'no-sign' gives no" in outcome.warnings[0]


@pytest.mark.parametrize(
    ("answers", "policy", "question"),
    [
        ({"oil": True}, None, "swap"),
        ({"oil": True, "swap": False}, "oil", None),
        ({"oil": False, "swap": False}, "redesign", None),
        ({"oil": False, "swap": True, "oil_cost": 1.0, "swap_cost": 9.0}, "swap", None),
        ({"oil": True, "swap": True, "oil_cost": 0.0}, None, "swap_cost"),
        ({"oil": True, "swap": True, "oil_cost": 0.0, "swap_cost": 2.0}, "oil", None),
    ],
)
def test_the_least_acceptable_option_wins(pack_from, answers, policy, question):
    outcome = decide(pack_from(LEAST), answers)
    assert (outcome.facts.get("policy"), outcome.next) == (policy, question)
    assert set(outcome.facts) <= {*answers, "policy"}


def test_a_tie_goes_to_the_first_listed_and_says_so(pack_from):
    answers = {"oil": True, "swap": True, "oil_cost": 2.0, "swap_cost": 2.0}
    (step,) = decide(pack_from(LEAST), answers).trace
    assert (step.when, step.then) == (answers, {"policy": "swap"})
    assert "tie between swap and oil at 2" in step.because


def test_a_concluded_number_keeps_its_value_and_meets_thresholds(pack_from):
    pack = pack_from("""
name: weeks
goals: [soon]
facts: {bad: {ask: Is it bad}, weeks: {type: number}, soon: }
rules:
  - {id: bad, when: {bad: yes}, then: {weeks: 1}, because: Bad.}
  - {id: soon, when: {weeks: {below: 4}}, then: {soon: yes}, because: Soon.}
""")
    assert decide(pack, {}).next == "bad"
    assert decide(pack, {"bad": True}).facts == {"bad": True, "weeks": 1.0, "soon": True}


def test_answers_are_read_as_people_write_them(sample):
    pairs = [("evident", "Ja"), ("redundancy", "Full"), ("failures_per_year", "?")]
    assert parse_answers(sample("lamp"), pairs) == {"evident": True, "redundancy": "full"}


def test_all_bad_answers_are_refused_at_once(pack_from):
    pairs = [("oill", "y"), ("policy", "oil"), ("oil_cost", "-1"), ("oil", "y"), ("oil", "n")]
    with pytest.raises(InputError) as error:
        parse_answers(pack_from(LEAST), pairs)
    assert [str(fault) for fault in error.value.faults] == [
        "'oill': Pack 'least' has no such question. Did you mean 'oil'?",
        "policy: Only the rules conclude this. Answer the questions that lead to it.",
        "oil_cost: '-1' must be at least 0.",
        "oil: It is answered both yes and no. Keep one of the two.",
    ]


def test_a_value_that_does_not_fit_is_never_taken_for_a_no(sample):
    with pytest.raises(InputError, match="neither yes nor no"):
        decide(sample("lamp"), {"evident": "perhaps"})


def test_threads_share_a_pack(sample):
    pack = sample("lamp")
    with ThreadPoolExecutor(8) as threads:
        outcomes = threads.map(lambda n: decide(pack, failing(n % 7 / 1)), range(200))
    assert [outcome.facts["urgent"] for outcome in outcomes] == [n % 7 > 3 for n in range(200)]
    assert not hasattr(collections, "Mapping")
