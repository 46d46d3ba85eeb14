import json

import pytest

from rcm_expert import api
from rcm_expert.analysis.planning.plan import Total, plan_of

HEAD = """labour_rate: 100
usage: {km: 20000}
assets: [{id: top, name: Plant, tag: T-1}, {id: p, name: Pump, parent: top}]
spares: [{id: seal, unit_cost: 30}, {id: unpriced}]
"""
ECONOMIC = "evident: yes, safety: no, environment: no, operations: yes"
CHECK = f"{ECONOMIC}, on_condition: yes"
DISCARD = f"{ECONOMIC}, on_condition: no, restoration: no, discard: yes"
NO_TASK = "on_condition: no, restoration: no, discard: no"
TODAY = "existing_task: Grease, existing_interval: 5 weeks, existing_duration: 1 h"


@pytest.fixture
def plan(write):
    def made(*modes):
        rows = [f"{{id: M{n}, asset: p, failure_mode: F{n}, {m}}}" for n, m in enumerate(modes, 1)]
        return plan_of(api.analyze(write("study.yaml", f"{HEAD}modes: [{', '.join(rows)}]")))

    return made


def tasks(plan):
    return [task for package in plan.packages for task in package.tasks]


def test_tasks_share_a_visit_by_trade_interval_and_stop(plan):
    made = plan(
        f"{CHECK}, interval: 5 months, trade: Fitter, needs_stop: no",
        f"{CHECK}, interval: 100 days, trade: fitter, needs_stop: no",
        f"{CHECK}, interval: 3 months, trade: Fitter, needs_stop: yes",
        f"{CHECK}, interval: 3 months, trade: Fitter",
        f"{CHECK}, interval: 3 months, trade: Electrician, needs_stop: no",
    )
    assert [len(package.tasks) for package in made.packages] == [2, 1, 1, 1]
    assert {(str(p.interval), p.tag) for p in made.packages} == {("3 months", "T-1")}


def test_a_meter_stays_a_meter(plan):
    made = plan(
        f"{CHECK}, interval: 6000 km, duration: 2 h",
        f"{CHECK}, interval: 3 months",
        f"{CHECK}, pf_interval: 25000 km",
    )
    intervals = [(str(package.interval), package.metered) for package in made.packages]
    assert intervals == [("5000 km", True), ("3 months", False), ("10000 km", True)]
    assert tasks(made)[0].yearly_hours == 8


def test_an_interval_below_the_shortest_step_is_kept_and_flagged(plan):
    [task] = tasks(plan(f"{CHECK}, interval: 4 h"))
    assert (task.interval_hours, task.off_schedule) == (4, True)


@pytest.mark.parametrize(
    ("mode", "cost"),
    [
        (f"{CHECK}, inspection_cost: 50, preventive_cost: 900", 50),
        (f"{CHECK}, spares: [seal]", 200),
        (f"{DISCARD}, preventive_cost: 900, spares: [seal]", 900),
        (f"{DISCARD}, spares: [seal]", 230),
        (f"{DISCARD}, spares: [seal, unpriced]", None),
    ],
)
def test_a_stated_cost_includes_the_labour(plan, mode, cost):
    assert tasks(plan(f"{mode}, interval: 1 year, duration: 2 h"))[0].yearly_cost == cost


def test_one_job_for_two_modes_counts_once(plan):
    job = f"{CHECK}, task: Listen, interval: 1 month, existing_task: Listen, existing_interval: 1 y"
    made = plan(f"{job}, existing_duration: 1 h", f"{job}, duration: 2 h, needs_stop: yes")
    assert [(task.modes, task.needs_stop) for task in tasks(made)] == [(("M1", "M2"), True)]
    assert (made.hours_change, made.cost_change) == (23, 2300)


def test_unknown_is_never_zero(plan):
    made = plan(f"{CHECK}, interval: 1 year, duration: 2 h", f"{CHECK}, duration: 1 h")
    assert (made.planned.hours, made.hours_change) == (Total(2, 1), None)
    assert [task.modes for task in made.no_interval] == [("M2",)]
    assert plan(f"{CHECK}, interval: 1 year").planned.cost == Total(None, 1)


@pytest.mark.parametrize(
    ("answers", "reason"),
    [
        ("evident: yes", "until its failure mode is decided"),
        ("affects_hse: no, affects_operations: no, affects_cost: no, has_pm_task: no", "screened"),
        (f"evident: yes, safety: yes, {NO_TASK}, combination: no", "until the redesign"),
        (CHECK, "until the new one has an interval"),
    ],
)
def test_todays_task_is_not_dropped_in_silence(plan, answers, reason):
    made = plan(f"{answers}, {TODAY}")
    [task] = tasks(made)
    assert (task.text, str(task.interval), task.carried_over) == ("Grease", "5 weeks", True)
    assert reason in task.notes[0]
    assert made.ended == []


def test_a_deleted_task_is_a_saving(plan):
    made = json.loads(json.dumps(plan(f"{ECONOMIC}, {NO_TASK}, {TODAY}").to_json()))
    assert [task["task"] for task in made["ended"]] == ["Grease"]
    assert made["change"]["hours"] == pytest.approx(-8760 / 840)
