import json

import pytest
from pytest import approx

from rcm_expert.analysis.pipeline import analyze
from rcm_expert.analysis.planning.spares import stock_of
from rcm_expert.exchange.studies import open_study
from rcm_expert.report.page import render_report

MONEY = "evident: yes, safety: no, environment: no, operations: yes"
CLASSES = "repairable: no, demand_class: infrequent, consequence_class: medium"
PRICES = "unit_cost: 100, order_cost: 50, holding_cost: 25, lead_time: 3 months"


@pytest.fixture
def analysis(write):
    def of(spare, *modes):
        rows = [f"{{id: M{n}, failure_mode: Wears, {mode}}}" for n, mode in enumerate(modes, 1)]
        text = f"modes: [{', '.join(rows)}]\nspares: [{{id: belt, {spare}}}]\n"
        return analyze(open_study(write("study.yaml", text)))

    return of


@pytest.fixture
def part(analysis):
    return lambda *given: stock_of(analysis(*given)).parts[0]


def test_demand_adds_up_failures_and_renewals(part):
    renewed = f"{MONEY}, on_condition: no, restoration: no, discard: yes, interval: 6 months"
    belt = part(f"{CLASSES}, {PRICES}", "failure_rate: 2, spares: belt", f"{renewed}, spares: belt")
    demand = belt.figures["demand_per_year"]
    assert (demand.value, demand.origin) == (approx(4), "calculated")
    assert (belt.facts["stock_model"], belt.facts["location"]) == ("fast", "central")
    assert (belt.levels.reorder_level, belt.levels.quantity) == (3, 4)
    assert belt.levels.yearly_cost == approx(4 * 100 + 50 + (2 + 2) * 25)
    assert (belt.figures["service_level"].origin, belt.open_points) == ("default", {})


def test_a_mode_with_no_rate_leaves_the_demand_open(part):
    belt = part(f"{CLASSES}, {PRICES}", "failure_rate: 2, spares: belt", "spares: belt")
    assert "failure_rate for M2" in belt.open_points["demand_per_year"]
    assert belt.levels.reorder_level is belt.levels.yearly_cost is None


def test_a_given_demand_stands_and_is_flagged_if_too_low(part):
    belt = part(f"{CLASSES}, demand_per_year: 1", "failure_rate: 5, spares: belt")
    assert belt.facts["stock_model"] == "slow"
    assert "the study has 5" in belt.warnings[0]
    assert set(belt.open_points) == {"lead_time", "unit_cost", "order_cost", "holding_cost"}


def test_a_part_that_cannot_arrive_in_time_is_held(part):
    spare = f"repairable: no, demand_class: infrequent, waiting_matters: no, {PRICES}"
    belt = part(spare, "failure_rate: 1, pf_interval: 2 months, spares: belt")
    assert (belt.facts["location"], belt.facts["hold_spare"]) == ("no_stock", True)
    assert belt.levels.reorder_level == 2
    assert "cannot be ordered in time" in belt.warnings[0]


def test_an_unstocked_part_costs_its_price_and_its_order(part):
    spare = "repairable: no, demand_per_year: 2, demand_class: infrequent, waiting_matters: no"
    levels = part(f"{spare}, {PRICES}").levels
    assert (levels.reorder_level, levels.yearly_cost) == (None, 300)


@pytest.mark.parametrize(("repair", "buy_new"), [(60, False), (61, True)])
def test_a_dear_repair_gives_way_to_a_new_part(part, repair, buy_new):
    assert part(f"unit_cost: 100, repair_cost: {repair}").facts["buy_new"] is buy_new


def test_a_figure_that_a_formula_refuses_is_an_open_point(part):
    belt = part(f"{CLASSES}, {PRICES}, demand_per_year: 2, service_level: 1")
    assert "out of range" in belt.open_points["figures"]


def test_order_dates_and_unlisted_parts_reach_the_json_and_the_page(analysis):
    spare = f"part: <b>Belt, {CLASSES}, {PRICES}, demand_per_year: 1, in_service: 2030-01-01"
    done = analysis(spare, "spares: pulley")
    found = json.loads(json.dumps(stock_of(done).to_json(), allow_nan=False))
    assert found["parts"][0]["order_date"] == "2030-08-25"
    assert found["unlisted"] == [{"id": "pulley", "modes": ["M1"]}]
    page = render_report(done)
    assert "Order by 2030-08-25" in page and "pulley" in page and "&lt;b&gt;Belt" in page
