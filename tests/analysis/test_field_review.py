from dataclasses import replace
from datetime import date, timedelta

import pytest

from rcm_expert.analysis.field.review import accept, match, review
from rcm_expert.basics.faults import InputError
from rcm_expert.exchange.studies import open_study
from rcm_expert.study.model import Asset, WorkOrder
from rcm_expert.study.store.store import ConflictError, Store

START = date(2000, 1, 1)
MONEY = "evident: yes, safety: no, environment: no, operations: yes"
HSE = "evident: yes, safety: yes"
BY_AGE = "has_clear_warning: no, overhaul_makes_as_new: no"
COSTS = "failure_cost: 9000, preventive_cost: 500"
LEFT = f"{MONEY}, on_condition: no, restoration: no, discard: no"
CHECKED = (
    "warning_time_is_steady: yes, inspection_is_practical: yes, pf_interval: 4 months, "
    "response_time: 1 week, existing_policy: on_condition"
)
TESTED = (
    "evident: no, multiple_failure_hse: yes, on_condition: no, restoration: no, discard: no, "
    "test_is_practical: yes, test_covers_whole_function: yes, test_leaves_it_working: yes, "
    "unavailability: 0.01, device_mtbf: 5 years"
)
WEARING = (300, 340, 280, 360, 320, 310, 295, 350)
EARLY = (3, 400, 9, 30, 900, 5, 60, 14, 200, 4)


@pytest.fixture
def study(write):
    def opened(figures, orders=(), since=START, rules="ja1011"):
        text = f"""
rules: {rules}
assets:
  - {{id: plant, name: Plant}}
  - {{id: pump, name: Feed pump, parent: plant, tag: P-1, in_service: {since or ""} }}
modes:
  - {{id: seal, asset: pump, failure_mode: Seal wears, keywords: [seal*, -gland], {figures}}}
  - {{id: shaft, asset: pump, failure_mode: Shaft snaps, keywords: shaft, failure_codes: SH}}
"""
        found = open_study(write("study.yaml", text))
        found.study.work_orders = list(orders)
        return found

    return opened


def order(day, text="Seal leaks", kind="corrective", asset="P-1", **more):
    when = START + timedelta(day)
    return WorkOrder(id=f"{day} {text}", asset=asset, day=when, kind=kind, description=text, **more)


def after(gaps, **more):
    return [order(sum(gaps[: n + 1]), **more) for n in range(len(gaps))]


def seal(opened, **options):
    return review(opened, **options).modes[0]


def ages(found):
    return [(life.age.amount, life.event) for life in found.lives]


def stored(opened, tmp_path):
    return Store.create(tmp_path / "s.rcm", opened.study, opened.knowledge, opened.pack, "me")


def accepted(store):
    with store.change("me", "Accepted") as change:
        return accept(change, review(store.load()), ["seal"])


@pytest.mark.parametrize("asset", ["P-1", " p-1", "pump", "FEED PUMP", "Plant"])
def test_an_asset_is_known_by_tag_id_name_or_ancestor(study, asset):
    assert ages(seal(study(LEFT, [order(50, "SÉALS gone", asset=asset)]))) == [(50, "failure")]


@pytest.mark.parametrize(
    ("doubtful", "doubt", "candidates"),
    [
        (order(9, "Seal and shaft"), "several_modes", {"seal", "shaft"}),
        (order(9, failure_code="sh"), "several_modes", {"seal", "shaft"}),
        (order(9, "Gland seal"), "no_mode", set()),
        (order(9, "Unsealed"), "no_mode", set()),
        (order(9, asset="P-2"), "asset", set()),
        (order(9, "Check seal, replace if worn", "preventive"), "work", {"seal"}),
        (order(9, kind="other"), "work", {"seal"}),
    ],
)
def test_a_doubtful_order_is_listed_and_ends_no_life(study, doubtful, doubt, candidates):
    found = review(study(LEFT, [doubtful]))
    assert [(each.doubt, set(each.candidates)) for each in found.unmatched] == [(doubt, candidates)]
    assert not any(mode.orders for mode in found.modes)


def test_each_kind_of_order_ends_a_life_in_its_own_way(study):
    orders = [
        order(100),
        order(101, "Fit new seal", "preventive"),
        order(150, "Inspect seal", "preventive"),
        order(300, "Replace seal", "preventive"),
        order(350, "Seal weeping", "condition_based"),
        order(900),
    ]
    found = review(study(LEFT, orders), until=START + timedelta(400))
    assert ages(found.modes[0]) == [
        *((100, "failure"), (200, "suspension"), (50, "potential_failure"), (50, "suspension"))
    ]
    assert (found.summary["orders"], found.later) == (6, 1)


@pytest.mark.parametrize("since", [None, date(1980, 1, 1)])
def test_a_first_life_of_unknown_age_is_left_out(study, since):
    found = seal(study(LEFT, after((100, 30)), since))
    assert ages(found) == [(30, "failure")]
    assert "unknown age" in found.notes[0]


def test_like_items_have_their_own_lives(study):
    opened = study(LEFT, [order(100, asset="A"), order(150, asset="B"), order(160)])
    opened.study.assets += [Asset(id=tag, name=tag, tag=tag, parent="pump") for tag in "AB"]
    found = seal(opened)
    assert ages(found) == [
        (100, "failure"),
        (60, "suspension"),
        (150, "failure"),
        (10, "suspension"),
    ]
    assert "which item" in found.reason


@pytest.mark.parametrize("gaps", [(), (300,), WEARING[:3]])
def test_too_little_data_is_undecided_and_changes_nothing(study, gaps):
    found = seal(study(f"{MONEY}, {BY_AGE}, {COSTS}, shape: 4, scale: 330 days", after(gaps)))
    assert (found.verdict, found.changes) == ("undecided", [])


def test_wear_out_supports_a_discard_until_an_order_is_in_doubt(study):
    figures = f"{MONEY}, {BY_AGE}, {COSTS}, shape: 12, scale: 330 days"
    assert seal(study(figures, after(WEARING))).verdict == "supported"
    found = seal(study(figures, [*after(WEARING), order(9, "Seal or shaft")]))
    assert (found.verdict, found.changes) == ("undecided", [])


def test_wear_out_reverses_a_direct_no(study):
    figures = f"{MONEY}, {COSTS}, on_condition: no, restoration: no, discard: no"
    found = seal(study(figures, after(WEARING)))
    assert (found.verdict, found.after.policy) == ("contradicted", "discard")
    assert "discard" in [change.name for change in found.changes]


def test_no_task_is_dropped_while_an_order_is_in_doubt(study):
    figures = f"{MONEY}, {BY_AGE}, {COSTS}, shape: 3, scale: 1 year"
    assert seal(study(figures, after(EARLY))).after.policy == "run_to_failure"
    found = seal(study(figures, [*after(EARLY), order(20, "Seal or shaft")]))
    assert (found.verdict, found.after.policy, found.changes) == ("undecided", "discard", [])


def test_the_data_never_leaves_a_harmful_failure_to_run(study):
    figures = f"{HSE}, {BY_AGE}, combination: no, shape: 5, scale: 9 years"
    found = seal(study(f"{figures}, acceptable_probability: 0.001", after(EARLY)))
    assert (found.before.policy, found.after.policy) == ("discard", "redesign")


def test_one_early_failure_shortens_a_safe_life_and_the_teams_interval_goes(study):
    figures = f"{HSE}, {BY_AGE}, shape: 5, scale: 14 years, acceptable_probability: 0.001"
    found = seal(study(f"{figures}, interval: 3 years", after((300,))))
    assert found.verdict == "contradicted"
    assert found.after.interval_hours < 300 * 24


@pytest.mark.parametrize(
    ("kind", "verdict", "status"),
    [("condition_based", "supported", "decided"), ("corrective", "contradicted", "needs_answer")],
)
def test_checks_are_judged_by_what_they_catch(study, kind, verdict, status):
    figures = f"{MONEY}, {CHECKED}, on_condition_pays: yes"
    found = seal(study(figures, after(WEARING, kind=kind)))
    assert (found.verdict, found.after.status) == (verdict, status)


def test_a_quiet_device_counts_only_if_it_is_tested(study):
    tests = after((365,) * 20, text="Test seal", kind="preventive")
    assert seal(study(TESTED, tests)).verdict == "supported"
    painted = [replace(each, description="Paint") for each in tests]
    assert seal(study(TESTED, painted)).verdict == "undecided"


def test_a_device_that_fails_often_is_tested_more_often(study):
    found = seal(study(TESTED, after((200, 150, 300))))
    assert found.verdict == "contradicted"
    assert found.after.interval_hours < found.before.interval_hours / 5


def test_review_dates_and_age_exploration_come_due(study):
    opened = study("assumed_data: yes, review_date: 2010-01-01", after(WEARING), rules="navair")
    assert [due.kind for due in review(opened, today=date(2009, 1, 1)).due] == ["age_exploration"]
    assert review(opened, today=date(2010, 1, 1)).due[0].kind == "review"
    assert review(opened, until=date(2001, 1, 1)).due == []


def test_no_life_counts_twice_and_all_can_be_undone(study, tmp_path):
    opened = study(f"{MONEY}, {BY_AGE}, {COSTS}", [*after(WEARING), order(2600, "Paint", "other")])
    with stored(opened, tmp_path) as store:
        untouched = store.load().study
        first = review(store.load())
        assert (accepted(store), accepted(store)) == (["seal"], [])
        store.undo(store.revision(), "me")
        assert store.load().study == untouched
        accepted(store)
        with store.change("me", "A later export") as change:
            change.save("work_orders", order(2900))
            change.save("work_orders", order(3000, "Paint", "other"))
        accepted(store)
        assert sum(life.age.amount for life in store.load().study.lives) == 3000
        with pytest.raises(ConflictError), store.change("me", "Out of date") as change:
            accept(change, first, ["seal"])


def test_a_person_settles_an_order(study, tmp_path):
    doubtful = order(9, "Seal or shaft")
    with stored(study(LEFT, [doubtful]), tmp_path) as store:
        with store.change("me", "Matched") as change:
            match(change, doubtful.id, "seal")
        assert ages(seal(store.load())) == [(9, "failure")]
        with store.change("me", "Matched") as change:
            match(change, doubtful.id, None)
        assert [group.confirmed for group in review(store.load()).unforeseen] == [True]
        with pytest.raises(InputError), store.change("me", "Matched") as change:
            match(change, doubtful.id, "nothing")


def test_nothing_is_taken_to_have_run_past_today(study):
    opened, today = study(LEFT, [order(100), order(900)]), START + timedelta(400)
    found = review(opened, until=START + timedelta(9000), today=today)
    assert ages(found.modes[0]) == [(100, "failure"), (300, "suspension")]
    assert (found.until, found.later) == (today, 1)
    assert any("has not come yet" in warning for warning in found.warnings)
