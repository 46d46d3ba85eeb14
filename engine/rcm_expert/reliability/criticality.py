"""How much a failure mode matters: its risk class, criticality number and overhaul priority."""

from collections.abc import Sequence
from typing import Annotated

from rcm_expert.basics.durations import HOURS_IN, YEAR
from rcm_expert.basics.faults import Fault, refuse
from rcm_expert.reliability.calculator import Calculation, Input, Result, Step, calculator
from rcm_expert.reliability.matrix import Matrix, load_matrix
from rcm_expert.reliability.overhaul import OVERHAUL_TABLE, OverhaulTable, load_overhaul_table


@calculator(
    example="matrix=hydro severity=2 severity=1 severity=3 frequency=4",
    source="The risk matrix's own file.",
    results={"class": Result("The risk class: very_low, low, medium or high", "choice")},
)
def risk_class(
    matrix: Annotated[
        Matrix, Input("The risk matrix, such as nfv or hydro", "knowledge", resolve=load_matrix)
    ],
    severity: Annotated[Sequence[int], Input("The level on each consequence dimension", "count")],
    frequency: Annotated[int, Input("The frequency level", "count")],
) -> Calculation:
    """The class in a risk matrix, from the worst of a failure's consequences."""
    given = [*(("severity", level) for level in severity), ("frequency", frequency)]
    problems = ((axis, matrix.problem_with(axis, level)) for axis, level in given)
    refuse(Fault(axis, problem) for axis, problem in problems if problem)
    worst = max(severity)
    risk = matrix.cells[worst, frequency]
    steps = [
        Step("worst", "max({severity})", worst, "count"),
        Step("class", "{matrix} at row {worst}, column {frequency}", risk),
    ]
    assumptions = ["Every dimension that matters has been rated."]
    return Calculation({"class": risk}, steps, assumptions, source=matrix.source)


@calculator(
    example="effect_probability=0.5 mode_ratio=0.3 failure_rate=0.002 time=1000",
    source="MIL-STD-1629A, on criticality analysis.",
    results={"criticality": Result("The failures with this effect to expect in that time")},
)
def mode_criticality(
    effect_probability: Annotated[
        float, Input("The chance that the mode has this effect", "probability")
    ],
    mode_ratio: Annotated[float, Input("The mode's share of the item's failures", "probability")],
    failure_rate: Annotated[float, Input("The item's failure rate, from all its modes", "rate")],
    time: Annotated[float, Input("The operating time", "time", above=0)],
) -> Calculation:
    """A failure mode's criticality number.

    Add these up for an item only within one severity class.
    """
    number = effect_probability * mode_ratio * failure_rate * time
    formula = "{effect_probability} × {mode_ratio} × {failure_rate} × {time}"
    steps = [Step("criticality", formula, number)]
    return Calculation({"criticality": number}, steps, ["The failure rate is constant."])


@calculator(
    example="mtbf=2y",
    source="The priority table's own file.",
    results={
        "priority": Result("How urgent the overhaul is", "choice"),
        "within_weeks": Result("The time to do it in", "time", "weeks"),
    },
)
def overhaul_priority(
    mtbf: Annotated[float, Input("Mean time between failures", "time", above=0, unit="years")],
    table: Annotated[
        OverhaulTable,
        Input(
            "The table of priorities in knowledge_base/",
            "knowledge",
            resolve=load_overhaul_table,
            default_name=OVERHAUL_TABLE,
        ),
    ],
) -> Calculation:
    """How soon to overhaul an item, by how often it fails."""
    row = table.priority_at(mtbf * YEAR)
    weeks = row.within.hours() / HOURS_IN["weeks"]
    steps = [
        Step("row", "the table at {mtbf}", f"below {row.mtbf_below}" if row.mtbf_below else "last"),
        Step("priority", "that row's", row.priority),
    ]
    assumptions = ["Only the frequency counts: a failure that can hurt someone may not wait."]
    results = {"priority": row.priority, "within_weeks": weeks}
    return Calculation(results, steps, assumptions, source=table.source)
