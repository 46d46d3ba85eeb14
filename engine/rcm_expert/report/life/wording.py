"""A fit in words, the same in the terminal and on its page."""

import math
from collections.abc import Callable
from typing import NamedTuple

from rcm_expert.analysis.lives.life_data import B10, Fit
from rcm_expert.basics.faults import counted
from rcm_expert.reliability.calculation import Calculation
from rcm_expert.report.wording import number, percent

_METHODS = {
    "mle": "maximum likelihood",
    "rrx": "rank regression on age (x)",
    "rry": "rank regression on the share failed (y)",
}


class Figure(NamedTuple):
    name: str
    value: str
    bounds: str = ""


def basis(fit: Fit) -> str:
    lives = f"{counted(fit.failures, 'failure')} and {counted(fit.suspensions, 'suspension')}"
    return f"Weibull fit of {lives}, by {_METHODS[fit.method]}."


def figures(fit: Fit) -> list[Figure]:
    def age(name: str, share: float) -> Figure:
        bounds = _between(fit.age_bounds(share), fit.age_text)
        return Figure(name, fit.age_text(fit.weibull.quantile(share)), bounds)

    return [
        Figure("Shape", number(fit.shape), _between(fit.shape_bounds, number)),
        Figure("Scale", fit.age_text(fit.scale), _between(fit.scale_bounds, fit.age_text)),
        age("B10 (a tenth failed)", B10),
        age("Median life", 0.5),
        Figure("Mean life", fit.age_text(fit.weibull.mean)),
        Figure("Standard deviation", fit.age_text(fit.weibull.sd)),
    ]


def verdict(fit: Fit) -> str:
    bounds = f"the {percent(fit.judging.confidence)} bounds of the shape"
    if fit.wears_out:
        return f"It wears out: {bounds} lie above 1."
    if fit.shape_bounds[1] < 1:
        return f"It does not wear out: {bounds} lie below 1."
    return f"Wear-out is not shown: {bounds} include 1."


def pattern(fit: Fit) -> str:
    letter, nearest = fit.pattern
    return f"Nearest failure pattern: {letter}, {nearest.name}. {nearest.meaning}"


def goodness(fit: Fit) -> str:
    r_squared, p_value = fit.r_squared, fit.p_value
    plot = "" if r_squared is None else f"The probability plot has r² = {r_squared:.3f}. "
    if p_value is None:
        return f"{plot}There are too few failures at different ages to test the fit."
    p = "p < 0.001" if p_value < 0.001 else f"p = {p_value:.3f}"
    finding = "differ from" if fit.fits_poorly else "agree with"
    return f"{plot}Failures in {len(fit.bands)} bands of age {finding} those expected ({p})."


def advice(fit: Fit, replacement: Calculation) -> str:
    if replacement["age"] is None:
        return f"No age of replacement pays. {replacement.reason}"
    return (
        f"Replacing at age {fit.age_text(replacement['age'])} is cheapest: it costs "
        f"{number(replacement['cost_rate'])} {per_unit(fit)}, against "
        f"{number(replacement['run_to_failure_rate'])} for running to failure. "
        "If a failure can harm people or the environment, use a safe life instead."
    )


def per_unit(fit: Fit) -> str:
    return f"per {fit.unit.removesuffix('s') or 'unit of age'}"


def _between(bounds: tuple[float, float], text: Callable[[float], str]) -> str:
    lower, upper = bounds
    return f"{number(lower)} to {text(upper)}" if math.isfinite(upper) else f"{text(lower)} or more"
