"""Check the condition model on made-up fleets. Run it with `python check_condition.py`.

It prints the figures in docs/condition-method.md, and exits with 1 if a target is missed.
"""

import sys
import time
from dataclasses import replace
from pathlib import Path

import numpy as np

from rcm_expert.reliability.condition import cheapest_policy, fit_condition

sys.path.insert(0, str(Path(__file__).parents[1] / "reliability"))
import fleets
from fleets import CONSTANT, DRIFT, SETTINGS, STATES

REPEATS = 10  # fitted fleets for each row of forecasts
TRIALS = [  # name, fleet, units fitted on, whether the targets apply
    ("states", STATES, 300, True),
    ("drift", DRIFT, 300, True),
    ("drift, read 5 times as often", replace(DRIFT, interval=10), 300, False),
    ("drift, noise of sd 1", replace(DRIFT, noise=1.0), 300, False),
    ("states", STATES, 40, False),
    ("drift", DRIFT, 40, False),
    ("states", STATES, 20, False),
    ("drift", DRIFT, 20, False),
]


def recovery(name, fleet, repeats=40):
    """Each parameter's mean estimate, and how often ±1.96 standard errors held the truth."""
    truths = {"shape": fleet.shape, **fleet.coefficients}
    found, idle = {key: [] for key in truths}, 0
    for seed in range(1000, 1000 + repeats):
        model = fit_condition(fleet.records(300, seed), SETTINGS)
        found["shape"].append((model.shape, model.shape_error))
        for effect in model.effects:
            if effect.name in truths:
                found[effect.name].append((effect.coefficient, effect.standard_error))
            else:
                idle += effect.kept
    met = True
    for key, true in truths.items():
        values, errors = np.transpose(found[key])
        held = np.sum(np.abs(values - true) <= 1.96 * errors)
        print(f"{name:16} {key:12} true {true:5} mean {values.mean():.3f} held {held}/{repeats}")
        met &= abs(values.mean() / true - 1) < 0.1
    print(f"{name:16} the idle reading was kept in {idle}/{repeats}")
    return met or not fleet.held


def new_units(name, fleet, units, has_targets):
    """Coverage, and costs as shares of the best fixed age's, on units that were not fitted on."""
    rows = []
    for seed in range(2000, 2000 + REPEATS):
        model = fit_condition(fleet.records(units, seed), SETTINGS)
        policy, lives = cheapest_policy(model, 1, 6), fleet.lives(1000, seed + 1000)
        early, late = fleets.interval_misses(model, lives, seed, readings=400)
        if policy.threshold:
            plans = [fleets.threshold_ages(model, policy, lives, now) for now in (False, True)]
        else:
            plans = [policy.fixed_age or np.inf] * 2
        spent = [fleets.cost_rate(lives, ages, policy) for ages in plans]
        shares = np.divide(spent, fleets.best_fixed_age_rate(lives, policy))
        rows.append((1 - early - late, early, *shares, policy.cost_rate / spent[0], model.failures))
    cover, early, cost, at_once, foretold, failures = np.transpose(rows)
    print(
        f"{name}, {units} units, {failures.mean():.0f} failures: "
        f"cover {cover.mean():.1%} ({cover.min():.1%} to {cover.max():.1%}), "
        f"failed sooner {early.mean():.1%}, cost {cost.mean():.2f} (worst {cost.max():.2f}), "
        f"replacing at once {at_once.mean():.2f}, cost foretold/spent {foretold.mean():.2f} "
        f"({foretold.min():.2f} to {foretold.max():.2f})",
        flush=True,
    )
    return not has_targets or (0.85 <= cover.mean() <= 0.95 and cost.max() < 1)


def against_lifelines():
    records = [
        replace(one, readings={name: one.readings[name] for name in CONSTANT.coefficients})
        for one in CONSTANT.records(300, seed=4000)
    ]
    model = fit_condition(records, SETTINGS)
    shape, scale, effects = fleets.by_lifelines(records, model)
    ours = [model.shape, model.scale]
    ours += [
        value for effect in model.kept for value in (effect.coefficient, effect.standard_error)
    ]
    gap = np.abs(np.divide(ours, [shape, scale, *np.ravel(list(effects.values()))]) - 1).max()
    print(f"lifelines: the largest relative difference is {gap:.1e}")
    return gap < 1e-3


def speed():
    records = replace(DRIFT, interval=45).records(300, seed=5000)
    start = time.process_time()
    model = fit_condition(records, SETTINGS)
    fitted = time.process_time()
    cheapest_policy(model, 1, 6)
    costed = time.process_time()
    fleets.interval_misses(model, records, 5000, readings=300)
    print(
        f"{sum(len(one.ages) for one in records)} readings of 300 units: "
        f"fit {fitted - start:.2f} s, policy {costed - fitted:.2f} s, "
        f"300 forecasts {time.process_time() - costed:.2f} s"
    )


if __name__ == "__main__":
    speed()
    met = [
        against_lifelines(),
        recovery("states, as read", replace(STATES, held=True)),
        recovery("drift, as read", replace(DRIFT, held=True)),
        recovery("states", STATES),
        recovery("drift", DRIFT),
        *(new_units(*trial) for trial in TRIALS),
    ]
    print("Every target is met." if all(met) else "A target is missed.")
    sys.exit(not all(met))
