import math
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from rcm_expert.basics.faults import InputError
from rcm_expert.reliability import stock

COSTS = st.floats(1, 1e4)


def poisson_cover(level, mean):
    return sum(math.exp(-mean) * mean**n / math.factorial(n) for n in range(level + 1))


def test_a_fast_mover():
    found = stock.reorder_fast(12, 0.166667, 3, 0.96, 40, 60)
    assert (found["reorder_level"], found["quantity"]) == approx((4.144, 4), abs=1e-3)
    assert (found["whole_reorder_level"], found["whole_quantity"]) == (5, 4)
    assert found["service_reached"] == approx(0.98344, abs=1e-5)


def test_a_slow_mover():
    found = stock.reorder_slow(2, 0.5, 0.7, 0.95, 400, 150)
    assert (found["reorder_level"], found["quantity"]) == approx((1.6514, 3.79826), abs=1e-4)
    assert (found["whole_reorder_level"], found["whole_quantity"]) == (2, 4)


def test_a_rotable_counts_its_scrapped_parts_as_gone():
    found = stock.reorder_rotable(6, 0.8, 2, 1.5, 9000, 500, 2)
    assert (found["criticality_ratio"], found["quantity"]) == approx((0.9, 5.46957), abs=1e-5)
    assert found["service_reached"] == approx(poisson_cover(3, 1.5))


def test_the_yearly_cost_is_the_same_by_both_calculators():
    found = stock.order_quantity(3, 4225, 1603.28, 500, 3)
    size = found["quantity"]
    assert (size, found["yearly_cost"]) == approx((4.386, 16368.15), abs=0.02)
    chosen = stock.stock_cost(3, 4225, 1603.28, size, 500, 3 + size / 2)
    assert chosen["yearly_cost"] == approx(found["yearly_cost"])


def test_the_timetable_rounds_down_to_whole_days():
    found = stock.spares_timetable(11.3, date(2016, 6, 1))
    assert list(map(str, found.results.values())) == ["2026-07-06", "2025-07-02", "2025-06-18"]


def test_a_date_beyond_the_calendar_is_refused():
    with pytest.raises(InputError, match="too large"):
        stock.spares_timetable(0.0001, date(2016, 6, 1))


def test_without_costs_there_is_a_level_and_a_reason():
    found = stock.reorder_fast(12, 0.25, 3, 0.95)
    assert (found["whole_reorder_level"], found["quantity"]) == (6, None)
    assert "order_cost" in found.reason


def test_a_spread_that_is_too_small_is_warned_of():
    assert "It takes 6" in stock.reorder_fast(12, 0.25, 0, 0.95).warnings[0]


@given(st.floats(0, 30), st.floats(0.01, 0.9999))
def test_the_poisson_level_is_the_least_that_gives_the_service(mean, service):
    level = stock.reorder_slow(1, mean, 1, service)["poisson_level"]
    assert poisson_cover(level - 1, mean) < service <= poisson_cover(level, mean) + 1e-6


@given(st.floats(0.01, 500), COSTS, COSTS)
def test_the_whole_quantity_costs_no_more_than_its_neighbours(demand, order, holding):
    def cost(size):
        return demand / size * order + size / 2 * holding

    whole = stock.order_quantity(demand, 1, order, holding)["whole_quantity"]
    assert cost(whole) <= min(cost(whole + 1), cost(max(1, whole - 1))) * (1 + 1e-12)
