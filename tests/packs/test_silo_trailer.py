"""The silo trailer stays true to its source, and makes a whole plan."""

import csv

import pytest

from rcm_expert import api
from rcm_expert.analysis.criticality import criticality_of
from rcm_expert.analysis.planning.plan import plan_of
from rcm_expert.exchange.cases import case_path
from rcm_expert.report.page import render_report
from rcm_expert.study.hierarchy import Hierarchy

PUBLISHED = "id failure_mode cause effect safety_class environment_class cost_class"


@pytest.fixture(scope="module")
def analysis():
    return api.analyze(case_path("silo-trailer"))


def test_the_published_figures_give_the_published_risks(analysis, data):
    rows = csv.DictReader((data / "silo-trailer-fmeca.csv").read_text("utf-8").splitlines())
    for row, risk in zip(rows, criticality_of(analysis).modes, strict=True):
        mode = risk.decision.mode
        function = Hierarchy(analysis.study).function_of(mode)
        assert row == {name: str(getattr(mode, name)) for name in PUBLISHED.split()} | {
            "item": risk.decision.item,
            "function": function.description,
            "operating_mode": function.operating_mode,
            "published_risk": risk.risk_class,
        }


def test_every_mode_is_decided_and_planned_without_a_warning(analysis):
    assert {decision.status for decision in analysis.decisions} == {"decided"}
    assert analysis.warnings + criticality_of(analysis).warnings == []
    plan = plan_of(analysis)
    assert (plan.planned.tasks, plan.no_interval) == (9, [])
    assert plan.cost_change is not None


def test_the_report_puts_the_modes_on_the_matrix_in_words(analysis):
    page = render_report(analysis)
    assert "<small>High</small><b><small>Modes</small>1, 2, 3, 5, 7, 11, 12</b>" in page
    assert "<small>Low</small><b><small>Mode</small>10</b>" in page
    assert "cycles by the meter" in page
