"""The answers to a manager's questions about a portfolio. Ids are in file order."""

from dataclasses import asdict, dataclass, field
from typing import Any, Literal

Standing = Literal["firm", "marginal", "out"]


@dataclass(frozen=True, slots=True, kw_only=True)
class Alternative:
    """Another portfolio, and how it differs from the one chosen."""

    selected: tuple[str, ...]
    objective: float
    cost: float
    hours: float
    added: tuple[str, ...]
    dropped: tuple[str, ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class ScenarioResult:
    name: str
    weights: dict[str, float] | None  # scaled to add to 1
    limits: dict[str, float]  # by column: cost, hours and any other
    portfolio: Alternative | None
    why_not: str = ""  # why there is no portfolio


@dataclass(frozen=True, slots=True, kw_only=True)
class WeightRange:
    """The selection stays the best from `low` to `high`, the other weights kept in proportion."""

    criterion: str
    label: str
    weight: float
    low: float
    high: float
    below: Alternative | None  # what takes over under `low`; None if nothing does
    above: Alternative | None


@dataclass(frozen=True, slots=True, kw_only=True)
class BudgetPoint:
    budget: float
    portfolio: Alternative  # the best for that budget


@dataclass(frozen=True, slots=True, kw_only=True)
class BudgetCurve:
    points: list[BudgetPoint]  # by rising budget; they include today's and `next_budgets`
    complete: bool  # whether they are every step of the curve, or a sample of the steps
    next_budgets: list[BudgetPoint]  # the least budgets at which the selection improves
    binding: tuple[str, ...]  # the limits that hold the score back: cost, hours or a column
    why: str  # which limit binds, as a sentence


@dataclass(frozen=True, slots=True, kw_only=True)
class LeftOut:
    """The best portfolio that includes an action. With none, the numbers are None."""

    id: str
    objective_if_forced: float | None
    loss: float | None  # of total score
    displaces: tuple[str, ...] = ()
    brings: tuple[str, ...] = ()  # what else comes in with it
    why: str  # why it is left out, as a sentence


@dataclass(frozen=True, slots=True, kw_only=True)
class Chosen:
    """The best portfolio without an action. If it cannot be dropped, the numbers are None."""

    id: str
    objective_if_dropped: float | None
    loss: float | None  # of total score
    replaced_by: tuple[str, ...] = ()
    also_dropped: tuple[str, ...] = ()
    why: str  # what dropping it does, as a sentence


@dataclass(frozen=True, slots=True, kw_only=True)
class WithoutExpert:
    expert: str
    weights: dict[str, float]
    changes: bool  # whether the selection does
    portfolio: Alternative


@dataclass(slots=True, kw_only=True)
class Sensitivity:
    scenarios: list[ScenarioResult] = field(default_factory=list)
    weight_ranges: list[WeightRange] = field(default_factory=list)
    budget: BudgetCurve | None = None  # None if there was no time for it
    left_out: list[LeftOut] = field(default_factory=list)
    chosen: list[Chosen] = field(default_factory=list)
    experts: list[WithoutExpert] = field(default_factory=list)
    standing: dict[str, Standing] = field(default_factory=dict)  # by id; empty if cut short
    notes: list[str] = field(default_factory=list)  # what was not worked out, and why
    in_brief: bool = False  # whether only the scenarios and a few actions left out were asked

    def to_json(self) -> dict[str, Any]:
        return asdict(self, dict_factory=_with_lists)


def _with_lists(items: list[tuple[str, Any]]) -> dict[str, Any]:
    return {name: list(value) if isinstance(value, tuple) else value for name, value in items}
