import html
import re

import pytest

from rcm_expert.analysis.pipeline import analyze
from rcm_expert.analysis.sensitivity import examining
from rcm_expert.exchange.studies import open_study
from rcm_expert.report import wording
from rcm_expert.report.page import render_report
from rcm_expert.report.sections.sensitivity import budget_step

ACTIONS = """
modes: [{id: M1, failure_mode: Leaks}]
actions:
  - {id: A, action: Align, cost: 600, hours: 1, score: 6, failure_cost: 300, failures_avoided: 4}
  - {id: B, action: <i>Balance, cost: 400, hours: 1, score: 4}
  - {id: C, action: Clean, cost: 500, hours: 1, score: 5}
  - {id: D, action: Double, cost: 5000, hours: 1, score: 9}
"""


@pytest.fixture
def sections(write):
    """What a reader sees in each section, outside the charts."""

    def of(settings):
        page = render_report(analyze(open_study(write("study.yaml", settings + ACTIONS))))
        assert "<i>" not in page
        page = re.sub(r"<svg.*?</svg>|</?b>", "", page, flags=re.DOTALL)
        found = re.findall(r'<section id="(.*?)">(.*?)</section>', page, flags=re.DOTALL)
        return {
            name: " ".join(html.unescape(re.sub("<[^>]*>", " ", text)).split())
            for name, text in found
        }

    return of


def test_both_questions_are_answered_first(sections):
    page = sections("budget: 1000")
    assert list(page)[:3] == ["funding", "sensitivity", "money"]
    answers = page["sensitivity"]
    assert "another 100 buy? 10% more score. Add C Clean Drop B <i>Balance" in answers
    assert "Funding it would push out action A and lose 10% of the score." in answers
    assert "A Align Firm" in page["funding"]
    assert "D Double Out" in page["funding"]


def test_money_that_buys_nothing_says_how_much_would(sections):
    assert "The first gain takes another 3,900." in sections("budget: 2000")["sensitivity"]


def test_locks_are_shown_as_such(sections):
    funding = sections("budget: 1000\nlock_in: C\nlock_out: B")["funding"]
    assert "C Clean Locked in" in funding
    assert "Balance Locked out" in funding
    assert "The study locks it out, whatever its score." in funding


def test_scenarios_stand_side_by_side(sections):
    scenarios = "scenarios: [{id: Lean, budget: 600}, {id: Hopeless, lock_in: D}]"
    answers = sections(f"budget: 1000\n{scenarios}")["sensitivity"]
    assert "Action Today Lean Hopeless B <i>Balance Fund No –" in answers
    assert "Budget 1,000 600 1,000" in answers
    assert "4,000 short" in answers


@pytest.mark.parametrize("limits", ["hours: 2", "budget: 0", "budget: 99999"])
def test_any_limits_give_a_page(sections, limits):
    assert sections(limits)["sensitivity"]


def test_money_says_what_its_totals_cover(sections):
    money = sections("budget: 1000")["money"]
    assert "cover 1 of the 2 funded actions" in money
    assert "costs 600 and saves 1,200 a year. Payback: 6 months." in money


def test_the_step_is_a_round_tenth_of_the_budget():
    assert [budget_step(each) for each in (100_000, 36_000, 850, 18)] == [10_000, 5_000, 100, 2]


def test_availability_never_rounds_up_to_always():
    shares = (0.9905, 0.99996, 1)
    assert [wording.availability(each) for each in shares] == ["99.05%", "99.9960%", "100.00%"]


@pytest.mark.parametrize("budget", [1000, 1050])
def test_a_large_portfolio_is_questioned_in_brief_until_more_is_asked(write, monkeypatch, budget):
    monkeypatch.setattr(examining, "MOST_IN_FULL", 3)
    analysis = analyze(open_study(write("study.yaml", f"budget: {budget}" + ACTIONS)))
    page = render_report(analysis)
    assert "What would another 100 buy?" in page
    assert "These answers are not complete" in page
    assert "--sensitivity" in page
    assert examining.sensitivity_of(analysis).standing
    assert "These answers are not complete" not in render_report(analysis)
