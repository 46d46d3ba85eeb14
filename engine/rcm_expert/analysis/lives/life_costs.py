"""The age at which replacement is cheapest, for a fitted life."""

from dataclasses import replace

from rcm_expert.analysis.lives.life_data import Fit
from rcm_expert.reliability.calculation import Calculation
from rcm_expert.reliability.replacement import age_replacement


def replacement_for(fit: Fit, preventive_cost: float, failure_cost: float) -> Calculation:
    """`age-replacement` on the fit, with a warning where the lives do not bear its answer out."""
    found = age_replacement(
        shape=fit.shape, scale=fit.scale, preventive_cost=preventive_cost, failure_cost=failure_cost
    )
    warnings = list(found.warnings)
    if found["age"] is not None and not fit.wears_out:
        warnings.append(
            "The cheapest age rests on wear-out that these lives do not prove. "
            "Gather more lives before you schedule it."
        )
    if found["age"] is not None and found["age"] > fit.sample.age.max():
        warnings.append("The cheapest age is past the oldest age seen, so it is an extrapolation.")
    return replace(found, warnings=warnings).with_unit(fit.unit or None)
