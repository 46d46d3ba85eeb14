"""The demo case stays true to the paper and reaches every branch of the tree."""

import pytest

from rcm_expert.analysis.pipeline import analyze
from rcm_expert.exchange.cases import case_path
from rcm_expert.exchange.studies import open_study

CASE = case_path("hydraulic-brake")
PREVENTIVE = {"on_condition", "restoration", "discard"}


@pytest.fixture(scope="module")
def analysis():
    return analyze(open_study(CASE))


def test_the_actions_and_ratings_are_the_published_ones(data):
    def lines(path):
        return path.read_text(encoding="utf-8").splitlines()

    untied = [line.rpartition(",")[0] for line in lines(CASE.parent / "actions.csv")]
    assert untied == lines(data / "brake-actions.csv")
    assert lines(CASE.parent / "ratings.csv") == lines(data / "brake-ratings.csv")


def test_every_mode_is_decided_without_a_warning(analysis):
    assert {decision.status for decision in analysis.decisions} == {"decided"}
    assert analysis.warnings == []


@pytest.mark.parametrize(
    ("consequences", "policies"),
    [
        ({"hidden"}, {"failure_finding", "redesign", "run_to_failure"}),
        ({"safety", "environmental"}, {"combination", "redesign"}),
        ({"operational", "non_operational"}, {"run_to_failure"}),
    ],
)
def test_every_branch_is_reached(analysis, consequences, policies):
    branch = [decision for decision in analysis.decisions if decision.consequence in consequences]
    assert {decision.consequence for decision in branch} == consequences
    assert {decision.policy for decision in branch} == PREVENTIVE | policies


def test_the_published_actions_cover_every_change(analysis):
    assert [c.action.id for c in analysis.candidates] == [str(n) for n in range(1, 16)]
    assert all(candidate.decisions for candidate in analysis.candidates)


def test_the_actions_that_close_an_hse_gap(analysis):
    closing = [c.action.id for c in analysis.candidates if c.closes_hse_gap]
    assert closing == ["5", "6", "7", "9", "10", "13"]
