import itertools
import random
from dataclasses import replace

import pytest

from rcm_expert import api
from rcm_expert.analysis.selection.funding import Limits, Locks, fund
from rcm_expert.analysis.sensitivity import examining
from rcm_expert.analysis.sensitivity.examining import cost_of_dropping, examine, why_not
from rcm_expert.basics.faults import CheckError, InputError
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.cases import case_path
from rcm_expert.portfolio.problem import Option, Problem
from rcm_expert.portfolio.quick_proof import proved_best
from rcm_expert.portfolio.solver import solve
from rcm_expert.study.model import Action, Expert, Scenario

KNOWLEDGE = Knowledge()


def made_up(seed):
    draw = random.Random(seed)
    actions = [
        Action(
            id=str(number),
            cost=draw.randint(0, 30),
            hours=draw.randint(0, 30),
            severity=draw.randint(5, 10),
            bcr=draw.randint(0, 9),
            effort=draw.choice(["low", "medium", "high"]),
            mandatory=number == 0 and seed % 2 == 0,
            requires=(str(draw.randint(0, 2)),) * (number in (3, 4)),
            excludes=(str(draw.randint(0, 5)),) * (number > 5),
        )
        for number in range(8)
    ]
    weights = {"severity": draw.randint(1, 5), "bcr": draw.randint(1, 5), "effort": seed % 3}
    return fund(actions, weights, Limits(draw.randint(30, 70), draw.randint(30, 90)), KNOWLEDGE)


def allowed(problem):
    sizes = range(len(problem.options) + 1)
    every = (set(ids) for size in sizes for ids in itertools.combinations(problem.options, size))
    return list(filter(problem.allows, every))


def best(problem, selections):
    return pytest.approx(max(map(problem.value_of, selections), default=None))


@pytest.mark.parametrize("seed", range(8))
def test_every_answer_agrees_with_brute_force(seed):
    portfolio = made_up(seed)
    problem, found = portfolio.problem, examine(portfolio, KNOWLEDGE)
    possible = allowed(problem)
    for each in found.left_out:
        assert each.objective_if_forced == best(problem, [s for s in possible if each.id in s])
        if each.loss is not None:
            assert {*portfolio.selected, each.id, *each.brings} - {*each.displaces} in possible
    for each in found.chosen:
        assert each.objective_if_dropped == best(problem, [s for s in possible if each.id not in s])

    any_cost = allowed(replace(problem, limits={"hours": portfolio.limits.hours}))
    steps = []
    for cost, loss in sorted((problem.use_of(s, "cost"), -problem.value_of(s)) for s in any_cost):
        if not steps or -loss > steps[-1][1] + 1e-9:
            steps.append((cost, -loss))
    costs, budget = [cost for cost, _ in steps], portfolio.limits.budget
    assert [point.budget for point in found.budget.points] == sorted({*costs, budget})
    assert [p.budget for p in found.budget.next_budgets] == [c for c in costs if c > budget][:3]


@pytest.mark.parametrize("seed", range(8))
def test_weight_ranges_end_just_where_brute_force_says(seed):
    portfolio = made_up(seed)
    possible = allowed(portfolio.problem)

    def stands(span, weight):
        rest = (1 - weight) / (1 - span.weight)
        weights = {n: w * rest for n, w in portfolio.weights.items()} | {span.criterion: weight}
        worth = fund(portfolio.actions, weights, Limits(), KNOWLEDGE).problem.value_of
        return worth(portfolio.selected) >= max(map(worth, possible)) - 1e-11

    spans = examine(portfolio, KNOWLEDGE).weight_ranges
    assert len(spans) == 3
    for span in spans:
        assert stands(span, span.low)
        assert stands(span, span.high)
        assert span.low == 0 or not stands(span, span.low - 1e-6)
        assert span.high == pytest.approx(1) or not stands(span, span.high + 1e-6)


@pytest.mark.parametrize("seed", range(4))
def test_the_quick_proof_agrees_with_the_solver_on_many_options(seed):
    draw = random.Random(seed)
    options = {
        str(n): Option(draw.random(), {"cost": 10 ** draw.uniform(2, 5), "hours": draw.random()})
        for n in range(80)
    }
    problem = Problem(options, {"cost": 150_000, "hours": 15})
    assert problem.value_of(proved_best(problem)) == pytest.approx(solve(problem).objective)


def test_the_demo_shows_the_papers_scenarios_and_answers_what_ifs():
    analysis = api.analyze(case_path("hydraulic-brake"))
    found = api.sensitivity_of(analysis)
    assert [each.portfolio.cost for each in found.scenarios] == [96115, 94075, 96115, 94075]
    assert found.standing["11"] == "marginal"
    assert {found.standing[each] for each in analysis.portfolio.mandatory} == {"firm"}
    assert len(found.experts) == len(analysis.study.experts)
    forced = api.what_if(analysis, Scenario(id="", lock_in=("4",)))
    assert forced.objective == pytest.approx(why_not(analysis.portfolio, "4").objective_if_forced)
    assert cost_of_dropping(analysis.portfolio, analysis.portfolio.mandatory[0]).loss is None
    with pytest.raises(CheckError):
        api.what_if(analysis, Scenario(id="", budget=1))
    with pytest.raises(InputError, match="not among"):
        why_not(analysis.portfolio, "1")


def test_an_expert_who_tips_the_balance_is_named():
    actions = [
        Action(id="safe", cost=1, hours=1, severity=10, bcr=0),
        Action(id="cheap", cost=1, hours=1, severity=1, bcr=5),
    ]
    experts = [
        Expert(id="Expert 1", ratings={"severity": "very high", "bcr": "very low"}),
        Expert(id="Expert 2", ratings={"severity": "low", "bcr": "medium"}),
    ]
    portfolio = fund(actions, {"severity": 0.6, "bcr": 0.4}, Limits(1), KNOWLEDGE)
    found = examine(portfolio, KNOWLEDGE, experts=experts)
    assert [each.changes for each in found.experts] == [True, False]
    assert found.standing == {"safe": "marginal", "cheap": "marginal"}


def test_what_is_not_worked_out_is_stated(monkeypatch):
    portfolio = made_up(1)
    found = examine(portfolio, KNOWLEDGE, seconds=0)
    assert "only a part" in found.notes[0]
    assert found.standing == {}
    monkeypatch.setattr(examining, "MOST_QUESTIONED", 1)
    found = examine(portfolio, KNOWLEDGE)
    assert len(found.left_out) == 1
    assert "only the 1 with the most score" in found.notes[0]


def test_an_action_with_no_estimate_cannot_be_locked_in():
    with pytest.raises(InputError, match="want of an estimate"):
        fund([Action(id="a", score=1)], None, Limits(5), KNOWLEDGE, locks=Locks(("a",)))
