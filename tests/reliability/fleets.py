"""Made-up fleets with a known hazard, and the checks that need their true lives.

Nothing here uses the fitted chain. Each unit has a true condition on a fine grid of ages, which
sets its hazard, and is read at uneven ages.
"""

from dataclasses import dataclass

import numpy as np

from rcm_expert.reliability.condition import History, Settings, forecast

SETTINGS = Settings(
    least_failures=10, failures_per_reading=5, significance=0.05, collinearity=0.99, bands=12
)
TICK = 5.0
AGES = np.arange(0, 8000, TICK)


def in_states(random):
    """Wear moves through four states, at random ages, and now and then steps back."""
    state, age, wear = 0, 0.0, np.zeros(len(AGES))
    while state < 3:
        age += random.exponential(400)
        state += -1 if state and random.random() < 0.1 else 1
        wear[age <= AGES] = state
    return {"wear": wear}


def drifting(random):
    """Vibration climbs at a pace of the unit's own, and wanders. Temperature only wanders."""
    pace = random.lognormal(np.log(0.004), 0.3)
    walks = np.cumsum(random.normal(0, TICK**0.5, (2, len(AGES))), axis=1)
    return {
        "vibration": random.normal(2, 0.3) + pace * AGES + 0.02 * walks[0],
        "temperature": random.normal(60, 5) + 0.1 * walks[1],
    }


def constant(random):
    return {
        "load": np.full(len(AGES), random.normal(0, 1)),
        "dusty": np.full(len(AGES), float(random.random() < 0.4)),
    }


@dataclass(frozen=True)
class Fleet:
    course: object
    shape: float
    scale: float  # with all readings at 0
    coefficients: dict
    noise: float = 0.0  # the sd of the error in each reading
    interval: float = 50.0  # the mean time between readings, which varies by ±60%
    held: bool = False  # the hazard follows the last reading, exactly as the model has it

    def lives(self, count, seed):
        """Units that all run to failure. The reading `hum` has no bearing on it."""
        random = np.random.default_rng(seed)
        return [self._life(f"U{number}", random) for number in range(count)]

    def records(self, count, seed):
        """The same, but some are taken out early or still run."""
        random = np.random.default_rng([seed, 1])
        records = []
        for life in self.lives(count, seed):
            stop = random.uniform(200, 3500)
            seen = life.until(stop)
            ending = "running" if random.random() < 0.5 else "suspension"
            cut = History(life.unit, seen.ages, seen.readings, stop, ending)
            records.append(life if life.end_age <= stop else cut)
        return records

    def _life(self, unit, random):
        truth = self.course(random)
        gaps = np.maximum(np.round(random.uniform(0.4, 1.6, len(AGES)) * self.interval / TICK), 1)
        ticks = np.append(0, np.cumsum(gaps)).astype(int)
        ticks = ticks[ticks < len(AGES)]
        read = {
            name: values[ticks] + random.normal(0, self.noise, len(ticks))
            for name, values in truth.items()
        }
        if self.held:
            latest = np.searchsorted(ticks, np.arange(len(AGES)), side="right") - 1
            truth = {name: values[latest] for name, values in read.items()}
        read["hum"] = random.normal(40, 3, len(ticks))
        risk = np.exp(sum(weight * truth[name] for name, weight in self.coefficients.items()))
        hazard = np.append(0, np.cumsum(risk[:-1] * np.diff((AGES / self.scale) ** self.shape)))
        end = float(np.interp(random.exponential(), hazard, AGES))
        taken = AGES[ticks] < end
        readings = {name: values[taken].tolist() for name, values in read.items()}
        return History(unit, AGES[ticks][taken].tolist(), readings, end, "failure")


STATES = Fleet(in_states, 2.0, 4000, {"wear": 1.2})
DRIFT = Fleet(drifting, 1.5, 400_000, {"vibration": 1.0, "temperature": 0.06}, noise=0.3)
CONSTANT = Fleet(constant, 2.5, 1200, {"load": 0.7, "dusty": 0.5})


def interval_misses(model, lives, seed, readings):
    """The shares of true remaining lives below and above the 90% interval, at random readings."""
    moments = [(life, age) for life in lives for age in life.ages]
    early = late = 0
    for index in np.random.default_rng(seed).choice(len(moments), readings, replace=False):
        life, age = moments[index]
        told = forecast(model, None, life.until(age))
        early += life.end_age - age < told.lower
        late += life.end_age - age > told.upper
    return early / readings, late / readings


def cost_rate(lives, replace_ages, policy):
    """What it would have cost to replace these units at these ages, per unit of age."""
    ends = np.array([life.end_age for life in lives])
    costs = np.where(ends <= replace_ages, policy.failure_cost, policy.preventive_cost)
    return costs.sum() / np.minimum(ends, replace_ages).sum()


def best_fixed_age_rate(lives, policy):
    """With hindsight: the age is chosen on these very lives."""
    return min(cost_rate(lives, life.end_age - 1e-6, policy) for life in lives)


def threshold_ages(model, policy, lives, at_once=False):
    """When each unit reaches the threshold; or, `at_once`, is first told to replace now."""
    found = []
    for life in lives:
        ages, composites = model.composites(life)
        due = model.age_at_hazard(policy.threshold, composites, ages)
        if at_once:
            acts = ages[due <= ages + model.reading_interval]
        else:
            acts = due[due < np.append(ages[1:], np.inf)]
        found.append(acts[0] if len(acts) else np.inf)
    return np.array(found)


def by_lifelines(records, model):
    """The shape, the scale and each (coefficient, standard error), for constant readings.

    WeibullAFT has ln(scale) = b₀ + b·z and ln(shape) = r, so a coefficient is −shape·b.
    """
    import pandas as pd
    from lifelines import WeibullAFTFitter

    rows = [
        {effect.name: one.readings[effect.name][0] - effect.reference for effect in model.kept}
        | {"age": one.end_age, "failed": one.ending == "failure", "entry": one.ages[0]}
        for one in records
    ]
    peer = WeibullAFTFitter().fit(pd.DataFrame(rows), "age", "failed", entry_col="entry")
    log_shape = ("rho_", "Intercept")
    shape, effects = np.exp(peer.params_[log_shape]), {}
    for effect in model.kept:
        keys = [("lambda_", effect.name), log_shape]
        slope = -shape * np.array([1, peer.params_[keys[0]]])
        variance = slope @ peer.variance_matrix_.loc[keys, keys].to_numpy() @ slope
        effects[effect.name] = slope[1], np.sqrt(variance)
    return shape, np.exp(peer.params_["lambda_", "Intercept"]), effects
