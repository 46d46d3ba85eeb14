"""Time an optimal replacement age, beside the `reliability` package if that is installed.

Run: python tests/benchmarks/bench_replacement.py
"""

import sys
import timeit
from importlib.util import find_spec

from rcm_expert.reliability.replacement import age_replacement

TIMES_FASTER = 50


def ours():
    return age_replacement(shape=2.5, scale=1000, preventive_cost=1, failure_cost=5)["age"]


def peer():
    from reliability.Repairable_systems import optimal_replacement_time

    quiet = {"show_time_plot": False, "show_ratio_plot": False, "print_results": False}
    return optimal_replacement_time(1, 5, weibull_alpha=1000, weibull_beta=2.5, **quiet).ORT


def measure(label, function, calls):
    age = function()  # the first call pays for the imports
    seconds = min(timeit.repeat(function, number=calls, repeat=3)) / calls
    print(f"{label}: age {age:.2f} in {seconds * 1000:.3f} ms")
    return seconds


def main():
    seconds = measure("rcm-expert", ours, 200)
    if not find_spec("reliability"):
        print("Install the `reliability` package to compare with it.")
        return 0
    ratio = measure("reliability", peer, 1) / seconds
    print(f"{ratio:,.0f} times faster; the target is {TIMES_FASTER}")
    return int(ratio < TIMES_FASTER)


if __name__ == "__main__":
    sys.exit(main())
