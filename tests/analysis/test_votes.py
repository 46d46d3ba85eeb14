import shutil

import pytest

from rcm_expert import api
from rcm_expert.analysis.scores.criteria import CRITERIA_FILE
from rcm_expert.analysis.scores.scoring import estimate
from rcm_expert.analysis.scores.votes import tally, with_term
from rcm_expert.analysis.selection.candidates import tallies_of
from rcm_expert.basics.faults import InputError
from rcm_expert.basics.knowledge import BUNDLED, Knowledge
from rcm_expert.report.page import render_report
from rcm_expert.study.model import Action, Vote

KNOWLEDGE = Knowledge()
STUDY = """
weights: {satisfaction: 1}
budget: 10
actions:
  - {id: A, cost: 10, hours: 1}
  - {id: B, cost: 10, hours: 1, satisfaction: medium}
votes:
  - {id: 1, expert: <b>Design, action: A, ratings: {satisfaction: high}}
  - {id: 2, expert: <b>Design, action: B, ratings: {satisfaction: very high}}
"""


def votes(criterion, *words, action="A"):
    return [
        Vote(id=str(n), expert=f"Expert {n}", action=action, ratings={criterion: word})
        for n, word in enumerate(words, 1)
    ]


@pytest.mark.parametrize(
    ("criterion", "words", "median", "disagree"),
    [
        ("satisfaction", ["Very_High", "low", "high"], "high", True),
        ("satisfaction", ["high", "medium"], "medium", False),
        ("effort", ["high", "medium"], "high", False),
        ("effort", ["low", "", "?"], "low", False),
    ],
)
def test_the_median_stands_in_and_a_split_goes_against_the_action(
    criterion, words, median, disagree
):
    warnings = []
    (result,) = tally(votes(criterion, *words), [Action(id="A")], KNOWLEDGE, warnings)
    assert (result.term, result.provisional, result.disagree) == (median, True, disagree)
    assert f"provisional, each the median of the votes: A ({criterion})" in warnings[0]


def test_the_agreed_term_wins_and_every_vote_is_kept():
    warnings = []
    action = Action(id="A", effort="Medium")
    (result,) = tally(votes("effort", "low", "low"), [action], KNOWLEDGE, warnings)
    assert (result.term, result.provisional, warnings) == ("medium", False, [])
    assert result.votes == {"Expert 1": "low", "Expert 2": "low"}
    assert result.counts["low"] == sum(result.counts.values()) == 2


def test_votes_that_cannot_count_are_named():
    warnings = []
    given = votes("effort", "low", action="rout") + votes("severity", "9", action="route")
    assert tally(given, [Action(id="route")], KNOWLEDGE, warnings) == []
    assert "not on 'severity'" in warnings[0]
    assert "no action with the id 'rout'" in warnings[1]
    with pytest.raises(InputError, match=r"'Expert 1' on 'A'.*Did you mean 'high'"):
        tally(votes("effort", "hihg"), [Action(id="A")], KNOWLEDGE, [])


def test_a_sites_own_criterion_takes_votes():
    text = "criteria: {noise: {given_in: words, better: less}}"
    action = Action(id="A", extra={"Noise": "?"})
    (result,) = tally(votes("Noise", "low"), [action], Knowledge(copies={CRITERIA_FILE: text}), [])
    assert estimate(with_term(action, result.criterion, result.term), "noise") == "low"


def test_a_provisional_term_reaches_the_portfolio_and_the_report(write):
    analysis = api.analyze(write("study.yaml", STUDY))
    assert analysis.portfolio.selected == ("A",)
    assert analysis.study.actions[0].satisfaction == ""
    assert [one.provisional for one in tallies_of(analysis)] == [True, False]
    page = render_report(analysis)
    assert page.count(">Provisional<") == page.count(">Agreed<") == 1
    assert "<b>Design" not in page


def test_a_derived_actions_agreed_term_is_on_its_mode(tmp_path, write):
    shutil.copytree(BUNDLED / "cases/pump-station", tmp_path, dirs_exist_ok=True)
    study = (tmp_path / "study.yaml").read_text(encoding="utf-8")
    study = study.replace("actions: actions.csv", "")
    write("votes.csv", "expert,action,satisfaction,effort\nDesign,A-P01,high,high\n")
    agreed = study.replace("- id: P01\n", "- id: P01\n    effort: low\n")
    analysis = api.analyze(write("study.yaml", agreed))
    action = analysis.candidates[0].action
    assert (action.id, action.satisfaction, action.effort) == ("A-P01", "high", "low")
    assert [one.provisional for one in tallies_of(analysis)] == [True, False]
    assert render_report(analysis).count("The aggregated fuzzy set of") == 4
