"""Time a fit of 100 lives with suspensions, beside the `reliability` package if it is installed.

Both sides give the shape, the scale and the bounds of each. Run it with `python bench_fit.py`.
"""

import timeit
from importlib.util import find_spec

import numpy as np

from rcm_expert.analysis.lives.life_data import fit_lives
from rcm_expert.basics.durations import Duration
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.study.model import Life

TARGET = 50  # times faster

random = np.random.default_rng(1)
fails_at, leaves_at = 1000 * random.weibull(2.5, 100), random.uniform(300, 2000, 100)
ages, failed = np.minimum(fails_at, leaves_at), fails_at <= leaves_at
lives = [
    Life(id="", mode="", age=Duration(float(age)), event="failure" if fails else "suspension")
    for age, fails in zip(ages, failed, strict=True)
]
knowledge = Knowledge()


def ours():
    fit = fit_lives(lives, {}, knowledge)
    return fit.shape, fit.scale, fit.shape_bounds, fit.scale_bounds


def peer():
    from reliability.Fitters import Fit_Weibull_2P

    fit = Fit_Weibull_2P(
        ages[failed], ages[~failed], show_probability_plot=False, print_results=False
    )
    return fit.beta, fit.alpha


def timed(name, fit, repeat):
    shape, scale, *_ = fit()
    seconds = min(timeit.repeat(fit, number=1, repeat=repeat))
    print(f"{name:12} {seconds * 1000:7.2f} ms   shape {shape:.5f}, scale {scale:.2f}")
    return seconds


if __name__ == "__main__":
    print(f"{failed.sum()} failures and {(~failed).sum()} suspensions; the best time of each")
    our_time = timed("rcm-expert", ours, 300)
    if find_spec("reliability"):
        ratio = timed("reliability", peer, 20) / our_time
        print(f"{ratio:.0f} times faster; the target is {TARGET}")
    else:
        print("Install `reliability` in a scratch environment to compare.")
