from datetime import date, timedelta

import pytest
from scipy.stats import chi2

from rcm_expert.analysis.field.assets import asset_histories
from rcm_expert.basics.durations import Duration
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.study.model import WorkOrder

START = date(2021, 1, 1)


def order(asset, day, kind="corrective", **fields):
    return WorkOrder(
        id=f"{asset}{day}", asset=asset, day=START + timedelta(day), kind=kind, **fields
    )


def test_rates_are_over_the_span_of_all_records():
    orders = [
        order("Fan", 0, "preventive"),
        order("P-1", 100, cost=50, downtime=Duration(1, "days")),
        order("P-1", 200, cost=-20, downtime=Duration(2)),
        order("p-1", 729, "condition_based", cost=0),
    ]
    pump, fan = (history.to_json() for history in asset_histories(orders, Knowledge()))
    assert (pump["asset"], pump["orders"], pump["failures"], pump["rate"]) == ("P-1", 3, 2, 1)
    assert pump["lower"] == pytest.approx(chi2.ppf(0.05, 4) / 4)
    assert pump["upper"] == pytest.approx(chi2.ppf(0.95, 6) / 4)
    assert (pump["cost"], pump["downtime_hours"], pump["trend"]) == (30, 26, "too_few")
    assert "730 days" in pump["working"][0]
    assert (fan["rate"], fan["cost"], fan["mtbf_hours"]) == (0, None, None)


def test_an_asset_that_came_late_is_not_called_worsening():
    orders = [order("Old", 0), *(order("New", day) for day in range(1000, 1400, 10))]
    warnings = []
    new, _ = asset_histories(orders, Knowledge(), warnings=warnings)
    assert (new.exposure.days, new.trend) == (391, "none")
    assert "New has orders in only part of the records" in warnings[0]


def test_a_late_run_of_failures_is_worsening_and_dates_narrow_the_records():
    orders = [order("Fan", 0), *(order("P-1", day) for day in range(900, 1000, 20))]
    assert asset_histories(orders, Knowledge())[0].trend == "worsening"
    (pump,) = asset_histories(orders, Knowledge(), since=START + timedelta(900))
    assert (pump.exposure.days, pump.trend) == (81, "none")


def test_a_long_silence_within_the_records_is_named():
    warnings = []
    orders = [order("P-1", day) for day in (*range(0, 300, 5), 900)]
    asset_histories(orders, Knowledge(), warnings=warnings)
    assert "no orders between 2021-10-23 and 2023-06-20" in warnings[0]
