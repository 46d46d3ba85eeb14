import itertools
import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from rcm_expert.portfolio import close_calls
from rcm_expert.portfolio.problem import Option, Problem
from rcm_expert.portfolio.solver import solve


def knapsack(values, costs, budget):
    pairs = enumerate(zip(values, costs, strict=True))
    return Problem({str(n): Option(v, {"cost": c}) for n, (v, c) in pairs}, {"cost": budget})


def random_problem(rng):
    ids = [f"P-{n}" for n in range(rng.randint(1, 8))]
    money, worth = rng.choice([1 / 1024, 1, 1e9]), rng.choice([1e-9, 1, 1e12])

    def some(chance):
        return tuple(each for each in ids if rng.random() < chance)

    def option():
        uses = {"cost": rng.randint(0, 20) * money, "hours": rng.randint(0, 9)}
        return Option(rng.randint(-2, 12) * worth, uses, some(0.08), some(0.05))

    limits = {"cost": rng.randint(0, 60) * money, "hours": rng.randint(0, 30)}
    return Problem({e: option() for e in ids}, limits, frozenset(some(0.1)), frozenset(some(0.1)))


def allowed_subsets(problem):
    for taken in itertools.product([False, True], repeat=len(problem.options)):
        ids = set(itertools.compress(problem.options, taken))
        options = [problem.options[each] for each in ids]
        if (
            problem.locked_in <= ids
            and not problem.locked_out & ids
            and all(set(o.requires) <= ids and not set(o.excludes) & ids for o in options)
            and all(sum(o.uses[r] for o in options) <= most for r, most in problem.limits.items())
        ):
            yield ids


@settings(max_examples=150)
@given(st.integers(0, 10**6))
def test_it_matches_trying_every_subset(seed):
    problem = random_problem(random.Random(seed))
    allowed, selection = list(allowed_subsets(problem)), solve(problem)
    if not allowed:
        assert selection is None
        return
    assert set(selection.ids) in allowed
    assert selection.objective == pytest.approx(max(map(problem.value_of, allowed)), abs=1e-15)
    assert (selection.optimal, selection.gap) == (True, 0)


def first_of_the_best(problem):
    """The highest value, then the lowest cost, then the earliest useful options."""
    useful = [each for each, option in problem.options.items() if option.value > 0]

    def rank(ids):
        return problem.value_of(ids), -problem.use_of(ids, "cost"), [e in ids for e in useful]

    lean = (
        ids
        for ids in allowed_subsets(problem)
        if ids == problem.with_requirements(ids.intersection(useful) | problem.locked_in)
    )
    return max(lean, key=rank)


@settings(max_examples=60)
@given(st.integers(0, 10**6))
def test_among_equals_it_takes_the_cheaper_then_the_earlier_and_nothing_idle(seed):
    rng = random.Random(seed)
    ids = [f"P-{n}" for n in rng.sample(range(99), 9)]

    def option():
        uses = {"cost": rng.randint(0, 3), "hours": rng.randint(0, 3)}
        ties = [tuple(e for e in ids if rng.random() < chance) for chance in (0.06, 0.03)]
        return Option(rng.choice([-1, 0, 1, 1, 1, 2, 2]), uses, *ties)

    limits = {"cost": rng.randint(0, 9), "hours": rng.randint(2, 9)}
    problem = Problem({each: option() for each in ids}, limits)
    assert set(solve(problem).ids) == first_of_the_best(problem)


@settings(max_examples=50)
@given(st.integers(0, 10**6))
def test_it_stays_right_whatever_the_spread_of_costs_and_values(seed):
    rng = random.Random(seed)
    costs = [round(10 ** rng.uniform(-2, 9), 2) for _ in range(10)]
    values = [round(10 ** rng.uniform(0, 9)) for _ in costs]
    problem = knapsack(values, costs, sum(rng.sample(costs, 4)) + 0.005)
    assert solve(problem).objective == max(map(problem.value_of, allowed_subsets(problem)))


@pytest.mark.parametrize("cap", ["_MOST_OPTIONS", "_MOST_COMBINATIONS"])
def test_close_calls_too_many_to_try_are_left_to_highs(cap, monkeypatch):
    monkeypatch.setattr(close_calls, cap, 2)
    for seed in range(25):
        rng = random.Random(seed)
        values, costs = ([rng.randint(1, 30) for _ in range(9)] for _ in range(2))
        problem = knapsack(values, costs, sum(costs) // 2)
        assert set(solve(problem).ids) == first_of_the_best(problem)


@pytest.mark.parametrize("seed", range(4))
def test_a_study_of_real_size_matches_dynamic_programming(seed):
    rng = random.Random(seed)
    values, costs = ([rng.randint(1, most) for _ in range(110)] for most in (200, 90))
    best_within = [0] * 1501
    for value, cost in zip(values, costs, strict=True):
        for budget in range(1500, cost - 1, -1):
            best_within[budget] = max(best_within[budget], best_within[budget - cost] + value)
    problem = knapsack(values, costs, 1500)
    selection = solve(problem)
    assert (selection.objective, selection.optimal) == (best_within[-1], True)
    assert problem.use_of(selection.ids, "cost") == best_within.index(best_within[-1])


def test_identical_actions_are_taken_in_order():
    assert solve(knapsack([1] * 50, [10] * 50, 205)).ids == tuple(map(str, range(20)))


def test_a_very_long_list_stops_near_the_bound_and_says_how_near():
    rng = random.Random(1)
    costs = [rng.uniform(100, 9000) for _ in range(2500)]
    problem = knapsack([rng.random() for _ in costs], costs, sum(costs) / 3)
    selection = solve(problem)
    assert problem.allows(set(selection.ids))
    assert selection.gap <= 1e-4
    assert selection.optimal == (selection.gap == 0)


def test_a_cent_over_a_large_budget_is_over():
    problem = knapsack([5, 4, 1], [6e11, 4e11 + 0.02, 1e11], 1e12)
    assert solve(problem).ids == ("0", "2")


def test_decimal_costs_that_add_to_the_budget_fit():
    assert solve(knapsack([1, 1, 1], [0.1, 0.2, 0.25], 0.3)).ids == ("0", "1")


def test_what_adds_nothing_is_left_out_unless_it_is_required():
    options = {"idle": Option(0, {}), "base": Option(0, {}), "top": Option(1, {}, ("base",))}
    assert solve(Problem(options, {})).ids == ("base", "top")


def test_a_search_that_is_cut_short_gives_its_gap_and_claims_no_proof():
    rng = random.Random(3)
    costs = [rng.randint(1000, 9000) for _ in range(60)]
    problem = knapsack([cost + 1000 for cost in costs], costs, sum(costs) // 2 + 0.5)
    hurried, best = solve(problem, seconds=0), solve(problem, seconds=0.3)
    assert not hurried.optimal
    assert problem.allows(set(hurried.ids))
    assert 1 - hurried.objective / best.objective <= hurried.gap <= 1


def test_costs_that_span_many_orders_of_magnitude():
    values = [9055300, 10, 3359, 93459, 6270385, 9, 57534309, 126567, 612, 82108464, 576781782, 1]
    costs = [
        532958299.51,
        1058.96,
        807.69,
        38031.28,
        5146.38,
        8.45,
        713859281.27,
        18.26,
        16309099.3,
        713.77,
        0.05,
        0.08,
    ]
    problem = knapsack(values, costs, 532959013.4)
    assert solve(problem).objective == max(map(problem.value_of, allowed_subsets(problem)))


def test_a_selection_just_past_a_limit_is_never_given_when_time_runs_out():
    problem = knapsack([1] * 20, [1e9 + n for n in range(20)], 1e10 + 44)
    selection = solve(problem, seconds=0.5)
    assert problem.allows(set(selection.ids))
    assert selection.objective == 9 or not selection.optimal
