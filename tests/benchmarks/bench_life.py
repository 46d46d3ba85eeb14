"""Time a Weibull fit and an optimal replacement age, beside the `reliability` package.

The fit has 100 made-up lives with suspensions, and both sides give the bounds of shape and scale.
Each figure is the best of its runs. Run it with `python bench_life.py`.
"""

import timeit
from importlib.util import find_spec

import numpy as np
from measuring import print_figures

from rcm_expert.analysis.lives.life_data import fit_lives
from rcm_expert.basics.durations import Duration
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.reliability.replacement import age_replacement
from rcm_expert.study.model import Life

TIMES_FASTER = 50

random = np.random.default_rng(1)
fails_at, leaves_at = 1000 * random.weibull(2.5, 100), random.uniform(300, 2000, 100)
ages, failed = np.minimum(fails_at, leaves_at), fails_at <= leaves_at
lives = [
    Life(id="", mode="", age=Duration(float(age)), event="failure" if fails else "suspension")
    for age, fails in zip(ages, failed, strict=True)
]
knowledge = Knowledge()


def our_shape():
    fit = fit_lives(lives, {}, knowledge)
    return (fit.shape, fit.shape_bounds, fit.scale_bounds)[0]


def peer_shape():
    from reliability.Fitters import Fit_Weibull_2P

    quiet = {"show_probability_plot": False, "print_results": False}
    return Fit_Weibull_2P(ages[failed], ages[~failed], **quiet).beta


def our_age():
    return age_replacement(shape=2.5, scale=1000, preventive_cost=1, failure_cost=5)["age"]


def peer_age():
    from reliability.Repairable_systems import optimal_replacement_time

    quiet = {"show_time_plot": False, "show_ratio_plot": False, "print_results": False}
    return optimal_replacement_time(1, 5, weibull_alpha=1000, weibull_beta=2.5, **quiet).ORT


def best_time(work, runs):
    result = work()  # the first call pays for the imports
    seconds = min(timeit.repeat(work, number=1, repeat=runs))
    return seconds, f"{seconds * 1000:.2f} ms, gives {result:.5g}"


def row(work, ours, peer):
    target = f"{TIMES_FASTER} times faster"
    seconds, figure = best_time(ours, 300)
    if not find_spec("reliability"):
        return work, figure, "`reliability` is not installed", target, None
    peer_seconds, peer_figure = best_time(peer, 10)
    times = peer_seconds / seconds
    peer_figure = f"reliability: {peer_figure}; {times:,.0f} times"
    return work, figure, peer_figure, target, times >= TIMES_FASTER


def main():
    fit = row("Weibull fit, 100 lives", our_shape, peer_shape)
    print_figures([fit, row("Optimal replacement age", our_age, peer_age)])


if __name__ == "__main__":
    main()
