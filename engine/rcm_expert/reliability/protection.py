"""Hidden protective devices: how often to test them, and how well they then protect."""

import math
from collections.abc import Sequence
from typing import Annotated

from rcm_expert.basics.faults import Fault, InputError
from rcm_expert.reliability.calculator import Calculation, Input, Result, Step, calculator
from rcm_expert.reliability.voting import Vote

_LINEAR_UP_TO = 0.05  # the unavailability up to which the simple formulae are close
_HIGHEST_SIL = 4
_DEVICE = Input(
    "Mean time between hidden failures of one device", "time", above=0, words="device MTBF"
)
_MODES = Input(
    "Mean time between hidden failures of one device, for each mode",
    "time",
    above=0,
    words="device MTBF",
)
_DEMAND = Input(
    "Mean time between demands on the protection", "time", above=0, words="time between demands"
)
_DEVICES = Input("Devices in the group", "count", at_least=1, at_most=100)
_NEEDED = Input("Devices that must work", "count", at_least=1, at_most=100)
_COMMON = Input("Share of failures that take all devices at once (β)", "probability")
_ASSUMPTIONS = (
    "The devices are alike and fail at a constant rate.",
    "A test checks the whole function, and what it finds is mended at once.",
)


@calculator(
    example='"device_mtbf=10 years" "demand_mtbf=10 years" "multiple_mtbf=1000 years"',
    source="LivingReliability, Failure Management Policies.",
    results={
        "interval": Result("Time between tests, by the usual formula", "time"),
        "interval_exact": Result(
            "Time between tests that just meets the target", "time", words="exact interval"
        ),
        "interval_to_use": Result("The shorter of the two", "time"),
        "unavailability": Result("Share of time that the protection may be failed", "probability"),
    },
)
def failure_finding(
    device_mtbf: Annotated[Sequence[float], _MODES],
    unavailability: Annotated[
        float | None,
        Input("Share of time that the protection may be failed", "probability", above=0, below=1),
    ] = None,
    demand_mtbf: Annotated[float | None, _DEMAND] = None,
    multiple_mtbf: Annotated[
        float | None,
        Input(
            "Tolerable mean time between multiple failures",
            "time",
            above=0,
            words="tolerable time between multiple failures",
        ),
    ] = None,
    devices: Annotated[int, _DEVICES] = 1,
    needed: Annotated[int, _NEEDED] = 1,
    induced: Annotated[
        float,
        Input(
            "Chance that a test leaves it failed",
            "probability",
            words="chance that a test breaks it",
        ),
    ] = 0,
    common_cause: Annotated[float | None, _COMMON] = None,
) -> Calculation:
    """The time between tests of a hidden function, for a tolerable risk.

    Give either `unavailability`, or both `demand_mtbf` and `multiple_mtbf`.
    """
    vote = _vote(devices, needed, common_cause)
    target, steps = _target(unavailability, demand_mtbf, multiple_mtbf)
    if reason := _why_no_test(target, induced):
        return Calculation({"unavailability": min(target, 1)}, steps, _ASSUMPTIONS, reason=reason)
    mtbf = 1 / math.fsum(1 / each for each in device_mtbf)
    left = (target - induced) / (1 - induced)
    interval, exact = mtbf * vote.linear_interval(left), mtbf * vote.exact_interval(left)
    combined = "1 / Σ(1 / {device_mtbf})" if len(device_mtbf) > 1 else "{device_mtbf}"
    steps += [
        Step("combined_mtbf", combined, mtbf, "time"),
        Step("unavailability_left", "({unavailability} − {induced}) / (1 − {induced})", left),
        *_linear_steps(vote, interval),
        Step(
            "interval_exact",
            "the interval at which the mean chance of being failed is {unavailability_left}",
            exact,
        ),
    ]
    warnings = [*_unless_linear(target), *_unless_common_cause(vote, common_cause)]
    if common_cause and exact < interval:
        warnings.append(
            "The usual formula leaves out the common cause, so its interval misses the target. "
            "Test at the exact interval."
        )
    to_use = min(interval, exact)
    results = {"interval": interval, "interval_exact": exact, "interval_to_use": to_use}
    warnings += _unless_demands_are_rare(to_use, demand_mtbf)
    return Calculation({**results, "unavailability": target}, steps, _ASSUMPTIONS, warnings)


@calculator(
    example='"device_mtbf=5 years" "demand_mtbf=2 years" test_cost=50 multiple_cost=10000',
    source="The least sum of the cost of testing and the expected cost of multiple failures.",
    results={"interval": Result("Time between tests that costs least", "time")},
)
def failure_finding_economic(
    device_mtbf: Annotated[float, _DEVICE],
    demand_mtbf: Annotated[float, _DEMAND],
    test_cost: Annotated[float, Input("Cost of one test", "money", above=0)],
    multiple_cost: Annotated[
        float,
        Input("Cost of one multiple failure", "money", above=0, words="cost of a multiple failure"),
    ],
    devices: Annotated[int, _DEVICES] = 1,
) -> Calculation:
    """The cheapest time between tests of a hidden function, when only money is at stake."""
    ratio = (devices + 1) / devices * (demand_mtbf / device_mtbf) * (test_cost / multiple_cost)
    lives = ratio ** (1 / (devices + 1))
    interval = device_mtbf * lives
    formula = (
        "(({device_mtbf})^{devices} × ({devices} + 1) × {demand_mtbf} × {test_cost}"
        " / ({devices} × {multiple_cost}))^(1 / ({devices} + 1))"
    )
    assumptions = (
        *_ASSUMPTIONS,
        "The multiple failure harms neither people nor the environment.",
        "One working device is enough, and the devices fail independently.",
    )
    warnings = [
        *_unless_linear(lives**devices / (devices + 1)),
        *_unless_demands_are_rare(interval, demand_mtbf),
    ]
    steps = [Step("interval", formula, interval)]
    return Calculation({"interval": interval}, steps, assumptions, warnings)


@calculator(
    example='"device_mtbf=200000 h" "interval=1 year" devices=2 common_cause=0.1',
    source="The beta-factor model, with the low-demand integrity levels of IEC 61508.",
    results={
        "pfd": Result("Mean probability of failure on demand", "probability"),
        "sil": Result("Safety integrity level that this reaches; 0 is none", "count"),
    },
)
def pfd(
    device_mtbf: Annotated[float, _DEVICE],
    interval: Annotated[float, Input("Time between tests", "time", above=0)],
    devices: Annotated[int, _DEVICES] = 1,
    needed: Annotated[int, _NEEDED] = 1,
    common_cause: Annotated[float | None, _COMMON] = None,
) -> Calculation:
    """The chance that a tested protection fails when it is called on."""
    vote = _vote(devices, needed, common_cause)
    lives = interval / device_mtbf
    chance = vote.unavailability(lives)
    sil = sum(chance < 10.0**-level for level in range(1, _HIGHEST_SIL + 1))
    steps = [Step("x", "{interval} / {device_mtbf}", lives)]
    formula = "1 − (1 − exp(−{x})) / {x}"
    if devices > 1:
        steps.append(Step("β", "{common_cause}" if common_cause else "0", vote.common_cause))
        formula = (
            "mean for t from 0 to {x} of 1 − exp(−{β} × t) × P(at least {needed} of {devices} "
            "work, each with chance exp(−(1 − {β}) × t))"
        )
    steps += [
        Step("pfd", formula, chance),
        Step("sil", f"the highest level, up to {_HIGHEST_SIL}, with {{pfd}} < 10^−level", sil),
    ]
    assumptions = (*_ASSUMPTIONS, "A claim to a level needs more than this number alone.")
    warnings = _unless_common_cause(vote, common_cause)
    return Calculation({"pfd": chance, "sil": sil}, steps, assumptions, warnings)


def _vote(devices: int, needed: int, common_cause: float | None) -> Vote:
    if needed > devices:
        problem = f"{needed:g} devices cannot work in a group of {devices:g}."
        raise InputError(Fault("needed", problem, "Lower it, or raise devices."))
    return Vote(int(devices), int(needed), common_cause or 0.0)


def _target(
    unavailability: float | None, demand_mtbf: float | None, multiple_mtbf: float | None
) -> tuple[float, list[Step]]:
    if unavailability is not None and multiple_mtbf is None:
        return unavailability, []
    if unavailability is None and demand_mtbf and multiple_mtbf:
        share = demand_mtbf / multiple_mtbf
        return share, [Step("unavailability", "{demand_mtbf} / {multiple_mtbf}", share)]
    problem = "The target is missing." if unavailability is None else "The target is given twice."
    mend = "Give either unavailability, or both demand_mtbf and multiple_mtbf."
    raise InputError(Fault("unavailability", problem, mend))


def _why_no_test(target: float, induced: float) -> str | None:
    if target >= 1 or math.isclose(target, 1):
        return (
            "Demands come no more often than multiple failures are tolerated, so the target is "
            "met with no protection and sets no interval. Check demand_mtbf and multiple_mtbf."
        )
    if induced >= target or math.isclose(induced, target):
        return (
            "The failures that testing induces use up all the unavailability that is allowed, so "
            "no interval meets the target. Make the test safer, or redesign."
        )
    return None


def _linear_steps(vote: Vote, interval: float) -> list[Step]:
    if vote.devices == 1:
        return [Step("interval", "2 × {unavailability_left} × {combined_mtbf}", interval)]
    formula = "{combined_mtbf} × (({r} + 1) × {unavailability_left} / C({devices}, {r}))^(1 / {r})"
    return [
        Step("r", "{devices} − {needed} + 1", vote.failures_to_lose),
        Step("interval", formula, interval),
    ]


def _unless_linear(unavailability: float) -> list[str]:
    if unavailability <= _LINEAR_UP_TO or math.isclose(unavailability, _LINEAR_UP_TO):
        return []
    return [f"The unavailability is above {_LINEAR_UP_TO:.0%}, where the usual formula is rough."]


def _unless_common_cause(vote: Vote, common_cause: float | None) -> list[str]:
    if common_cause is not None or vote.failures_to_lose == 1:
        return []
    return [
        "No common cause is given, so the redundant devices are taken never to fail together. "
        "That flatters them: give common_cause."
    ]


def _unless_demands_are_rare(interval: float, demand_mtbf: float | None) -> list[str]:
    if demand_mtbf is None or interval <= demand_mtbf:
        return []
    return ["Demands come more often than tests, so a demand is likely to find a failure first."]
