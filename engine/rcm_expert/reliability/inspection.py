"""How often to inspect for a potential failure."""

import math
from typing import Annotated

from rcm_expert.basics.faults import Fault, InputError
from rcm_expert.reliability.calculator import Calculation, Input, Result, Step, calculator

_FEWEST = 2  # so that one missed or late inspection does not use up the whole P-F interval
_ROUNDING = 1e-9  # ln(0.00001) / ln(0.1) is 5, though floating point may say a little more
_ASSUMPTIONS = (
    "The P-F interval is reasonably consistent, and the shortest likely one is given.",
    "Each inspection has the same chance of finding the fault, whatever the others found.",
)


@calculator(
    example='"pf=18 months" "response=1 month" detection=0.9 acceptable=0.001',
    source="West, RCM: On-Condition Task Interval Determination, after NAVAIR 00-25-403.",
    results={
        "inspections_exact": Result(
            "Inspections needed, before rounding", words="inspections needed"
        ),
        "inspections": Result("Inspections inside the P-F interval", "count"),
        "interval": Result("Time between inspections", "time"),
    },
)
def inspection_interval(
    pf: Annotated[
        float,
        Input("From detectable to failed: the P-F interval", "time", above=0, words="P-F interval"),
    ],
    detection: Annotated[
        float | None,
        Input(
            "Chance that one inspection finds the fault",
            "probability",
            above=0,
            below=1,
            words="chance of finding it",
        ),
    ] = None,
    acceptable: Annotated[
        float | None,
        Input(
            "Acceptable chance that all inspections miss it",
            "probability",
            above=0,
            below=1,
            words="acceptable chance of missing it",
        ),
    ] = None,
    response: Annotated[
        float, Input("Time needed to act on a finding", "time", words="time to act")
    ] = 0,
) -> Calculation:
    """The time between on-condition inspections.

    Give `detection` and `acceptable` together. Without them, two inspections are fitted in.
    """
    if (detection is None) != (acceptable is None):
        missing = "detection" if detection is None else "acceptable"
        mend = "Give both detection and acceptable, or neither."
        raise InputError(Fault(missing, "This input is missing.", mend))
    exact, count = float(_FEWEST), _FEWEST
    steps = [Step("inspections", str(_FEWEST), count)]
    if detection is not None and acceptable is not None:
        exact = math.log(acceptable) / math.log1p(-detection)
        count = max(_FEWEST, math.ceil(exact - _ROUNDING))
        steps = [
            Step("inspections_exact", "ln({acceptable}) / ln(1 − {detection})", exact),
            Step("inspections", f"max({_FEWEST}, round up({{inspections_exact}}))", count),
        ]
    results = {"inspections_exact": exact, "inspections": count}
    if response >= pf or math.isclose(response, pf):
        reason = (
            "The response takes the whole P-F interval, so no inspection leaves time to act. "
            "Shorten the response, or look for an earlier sign of failure."
        )
        return Calculation(results, steps, _ASSUMPTIONS, reason=reason)
    interval = (pf - response) / count
    steps.append(Step("interval", "({pf} − {response}) / {inspections}", interval))
    return Calculation({**results, "interval": interval}, steps, _ASSUMPTIONS)
