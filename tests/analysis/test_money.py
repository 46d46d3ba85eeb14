import json

import pytest

from rcm_expert.analysis.money.benefits import money_of
from rcm_expert.analysis.pipeline import analyze
from rcm_expert.exchange.studies import open_study

# Today 2 failures of 1,000 and 100 h. After: 12 checks of 10 and 1 h, and 2 repairs of 200 and 5 h.
BEARING = (
    "asset: pump, failure_mode: Seizes, evident: yes, safety: no, environment: no, "
    "operations: yes, on_condition: yes, failure_rate: 2, pf_interval: 2 months, "
    "interval: 1 month, downtime: 100 h, repair_time: 5 h, duration: 1 h"
)
PRICES = "failure_cost: 1000, preventive_cost: 200, inspection_cost: 10"
PRICED = f"{{id: M1, {BEARING}, {PRICES}, needs_stop: yes}}"
BARE = "{id: M2, asset: pump, failure_mode: Leaks}"


@pytest.fixture
def money(write):
    def of(*actions, modes=(PRICED, BARE), budget="budget: 5000"):
        listed = ", ".join(f"{{{each}, hours: 1, score: 1}}" for each in actions)
        study = f"{budget}\nassets: [{{id: pump, name: Pump}}]\nactions: [{listed}]\n"
        path = write("study.yaml", f"{study}modes: [{', '.join(modes)}]")
        found = money_of(analyze(open_study(path)))
        return found and json.loads(json.dumps(found.to_json(), allow_nan=False))

    return of


def test_benefit_payback_and_availability(money):
    found = money("id: A, cost: 740, modes: M1")
    (action,), (pump,) = found["actions"], found["availability"]
    assert (action["yearly_benefit"], action["payback_years"]) == pytest.approx((1480, 0.5))
    assert action["working"][-1] == "payback = 740 / 1,480 = 0.5 years"
    assert pump["before"]["availability"] == pytest.approx(8760 / (8760 + 200))
    assert pump["after"]["availability"] == pytest.approx(8760 / (8760 + 22))
    assert (pump["modes_covered"], pump["modes"]) == (1, 2)
    assert action["availability"] == [pump]


def test_a_shared_mode_counts_once(money):
    found = money("id: A, cost: 740, modes: M1", "id: B, cost: 740, modes: M1")
    assert [action["shared_modes"] for action in found["actions"]] == [["M1"], ["M1"]]
    assert found["portfolio"]["yearly_benefit"] == pytest.approx(1480)
    assert found["portfolio"]["payback_years"] == pytest.approx(1)
    assert found["availability"][0]["after"]["downtime_hours"] == pytest.approx(22)


def test_own_figures_are_used_but_never_on_top_of_a_counted_mode(money):
    own = "cost: 100, failure_cost: 50, failures_avoided: 4"
    found = money("id: A, cost: 740, modes: M1", f"id: B, {own}, modes: M1", f"id: C, {own}")
    assert [action["yearly_benefit"] for action in found["actions"][1:]] == [200, 200]
    assert found["portfolio"]["yearly_benefit"] == pytest.approx(1680)
    assert found["portfolio"]["not_covered"] == ["B"]


def test_unknown_is_not_zero(money):
    found = money("id: A, cost: 740, modes: M1", "id: B, cost: 900, modes: [M1, M2], bcr: 3")
    assert found["actions"][1]["yearly_benefit"] is None
    assert (found["portfolio"]["cost"], found["portfolio"]["covered"]) == (740, ["A"])
    assert money("id: B, cost: 900, bcr: 3, failure_cost: 5", modes=[BARE]) is None


def test_work_that_is_not_funded_changes_nothing(money):
    found = money("id: A, cost: 9000, modes: M1")
    assert found["portfolio"]["yearly_benefit"] is None
    assert found["availability"][0]["after"]["downtime_hours"] == 200


def test_an_action_that_adds_cost_never_pays_back(money):
    (action,) = money("id: A, cost: 9, labour_rate: 10, maintenance_hours_saved: -3", modes=[BARE])[
        "actions"
    ]
    assert (action["yearly_benefit"], action["payback_years"]) == (-30, None)


def test_availability_needs_no_prices_and_no_budget(money):
    found = money("id: A, cost: 1, modes: M1", modes=[f"{{id: M1, {BEARING}}}"], budget="")
    assert found["portfolio"] is None
    assert found["availability"][0]["after"]["downtime_hours"] == pytest.approx(10)
    assert "stops for the task, which the study does not give" in found["downtime_working"][1]


def test_an_action_that_changes_no_task_has_an_unknown_benefit(money):
    today = "existing_policy: on_condition, existing_interval: 1 month"
    kept = f"{{id: M1, {BEARING}, {PRICES}, {today}}}"
    (action,) = money("id: A, cost: 9, modes: M1", modes=[kept])["actions"]
    assert action["yearly_benefit"] is None
