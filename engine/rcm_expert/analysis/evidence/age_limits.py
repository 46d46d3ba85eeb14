"""What a Weibull life says about restoring or discarding an item at a fixed age."""

from dataclasses import replace

from rcm_expert.analysis.evidence.figures import Figures, shown_like
from rcm_expert.analysis.evidence.findings import Assessment, Finding, Interval
from rcm_expert.basics.durations import format_hours
from rcm_expert.basics.values import format_number
from rcm_expert.reliability.calculation import Step
from rcm_expert.reliability.replacement import age_replacement, safe_life

_STAKES_UNKNOWN = "Nobody has yet said whether people or the environment are at stake."
_NO_TARGET = (
    "People or the environment are at stake, so cost cannot set the age. "
    "Give acceptable_probability, the share of items that may fail before it."
)
_NO_SCALE = "An age needs the Weibull scale as well as the shape."
_NO_COSTS = "The cheapest age needs both preventive_cost and failure_cost."


def assess_age_limits(figures: Figures) -> Assessment:
    life = figures.life
    if not (shape := life[0] if life else figures.mode.shape):
        return Assessment({})
    wear = _wear_out(figures, shape)
    if wear.value is False:
        limit = Assessment({}, Interval(None, f"{wear.because} A new item is no better."))
    elif life is None:
        limit = Assessment({}, Interval(None, _NO_SCALE))
    elif figures.hse is False:
        limit = _cheapest_age(figures, *life)
    elif figures.mode.acceptable_probability is not None:
        limit = _safe_age(figures, *life, figures.mode.acceptable_probability)
    else:
        limit = Assessment({}, Interval(None, _NO_TARGET if figures.hse else _STAKES_UNKNOWN))
    settled = limit.findings if wear.value else {}  # nothing is built on wear-out that is in doubt
    return Assessment({"wears_out": wear, **settled}, limit.interval)


def _wear_out(figures: Figures, shape: float) -> Finding:
    """Too few lives to tell is neither a yes nor a no."""
    clear = figures.thresholds.wear_out_shape
    said = f"The Weibull shape is {format_number(shape, 3)}"
    if fit := figures.life_fit:
        lower, upper = fit.shape_bounds
        said += f" by the recorded lives ({format_number(lower, 3)} to {format_number(upper, 3)})"
        if fit.fits_poorly:
            return Finding(None, f"{said}, but they fit it too poorly to rely on.")
        rises, flat = fit.wears_out and shape >= clear, not fit.wears_out and upper <= clear
    else:
        rises, flat = shape >= clear, shape <= 1
    if flat:
        return Finding(False, f"{said}, so failures do not become more likely with age.")
    if rises:
        return Finding(True, f"{said}, so failures become more likely with age.")
    return Finding(None, f"{said}, which neither shows wear-out nor rules it out.")


def _cheapest_age(figures: Figures, shape: float, scale: float) -> Assessment:
    mode, loss = figures.mode, figures.loss
    if mode.preventive_cost is None or loss is None:
        return Assessment({}, Interval(None, _NO_COSTS))
    calculation = age_replacement(
        shape=shape, scale=scale, preventive_cost=mode.preventive_cost, failure_cost=loss
    )
    shown, age = shown_like(calculation, mode.scale), calculation["age"]
    if age is None:
        never = Finding(False, str(calculation.reason))
        findings = {"restoration_pays": never, "discard_pays": never}
        return Assessment(findings, Interval(None, never.because, shown))
    share = calculation["preventive_share"]
    reach = f"{share:.0%} of items reach the cheapest age for renewal, {format_hours(age)}."
    survive = Finding(share >= figures.thresholds.enough_survive, reach)
    because = "Renewal at this age costs least in the long run."
    return Assessment({"enough_survive": survive}, Interval(age, because, shown))


def _safe_age(figures: Figures, shape: float, scale: float, acceptable: float) -> Assessment:
    calculation = safe_life(shape=shape, scale=scale, acceptable=acceptable)
    age, basis = calculation["age"], "taking the given shape and scale as exact"
    if fit := figures.life_fit:
        age, basis = fit.safe_life_lower(acceptable), "on the lower bound from the recorded lives"
        if not age:
            return Assessment({}, Interval(None, "The lives are too few to bound a safe life."))
        bound = Step("safe_life", "the lower confidence bound of age", age, "time")
        calculation = replace(calculation, steps=[*calculation.steps, bound])
    share = f"{format_number(100 * acceptable)}%"
    because = f"At most {share} of items fail before {format_hours(age)}, {basis}."
    interval = Interval(age, because, shown_like(calculation, figures.mode.scale))
    limits = figures.thresholds
    if figures.too_often(age) or age < limits.shortest_safe_life * scale:
        doubt = Finding(None, f"{because} That may be too early to be practical.")
        return Assessment({"age_limit_tolerable": doubt}, interval)
    findings = {
        "enough_survive": Finding(1 - acceptable >= limits.enough_survive_hse or None, because),
        "age_limit_tolerable": Finding(True, because),
    }
    return Assessment(findings, interval)
