"""Each failure mode's risk class, criticality number and overhaul priority, and each item's sum."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import asdict, dataclass, field
from operator import attrgetter
from typing import Any, get_args

from rcm_expert.analysis.decisions.deciding import place_of
from rcm_expert.analysis.results import Analysis, Decision
from rcm_expert.basics.durations import YEAR
from rcm_expert.basics.faults import counted
from rcm_expert.basics.values import format_number
from rcm_expert.reliability.matrix import Matrix, RiskClass, SeverityColumn, load_matrix
from rcm_expert.reliability.overhaul import OVERHAUL_TABLE, Priority, load_overhaul_table
from rcm_expert.study.hierarchy import Hierarchy
from rcm_expert.study.model import FailureMode

_COLUMNS: tuple[SeverityColumn, ...] = get_args(SeverityColumn)
_DATA = attrgetter(*_COLUMNS, "frequency_class", "failure_rate", "item_failure_rate")
_NO_DATA = _DATA(FailureMode(id="", failure_mode=""))
_RATIO_SLACK = 1.02  # shares that were rounded may add to a little over 1


@dataclass(slots=True)
class ModeRisk:
    """`None` is unknown: a mode with no class is not a mode with a low one."""

    decision: Decision
    rate: float | None = None  # failures a year
    severity: int | None = None  # the worst level among the dimensions
    worst: tuple[str, ...] = ()  # the columns at that level
    frequency: int | None = None
    risk_class: RiskClass | None = None
    number: float | None = None  # the criticality number, over one year
    overhaul: Priority | None = None

    def to_json(self) -> dict[str, Any]:
        return {
            "id": self.decision.mode.id,
            "class": self.risk_class,
            "severity_class": self.severity,
            "worst": self.worst,
            "frequency_class": self.frequency,
            "criticality": self.number,
            "overhaul_priority": self.overhaul.priority if self.overhaul else None,
            "overhaul_within_hours": self.overhaul.within.hours() if self.overhaul else None,
        }


@dataclass(frozen=True, slots=True)
class ItemCriticality:
    """The sum over an item's modes of one severity class or, with no class, one FMEA severity."""

    asset: str
    item: str
    severity_class: int | None
    severity: int | None
    criticality: float
    modes: tuple[str, ...]
    unknown: int  # its other modes of that severity, which have no number


@dataclass(slots=True)
class Criticality:
    matrix: Matrix
    modes: list[ModeRisk] = field(default_factory=list)  # every mode, in the study's order
    items: list[ItemCriticality] = field(default_factory=list)  # the worst first
    warnings: list[str] = field(default_factory=list)


def criticality_of(analysis: Analysis) -> Criticality | None:
    """`None` if no failure mode has a class or a failure rate."""
    if all(_DATA(decision.mode) == _NO_DATA for decision in analysis.decisions):
        return None
    found = Criticality(load_matrix(analysis.study.settings.matrix, analysis.knowledge))
    overhauls = load_overhaul_table(OVERHAUL_TABLE, analysis.knowledge)
    rated = {column for each in found.matrix.dimensions.values() for column in each.columns}
    for decision in analysis.decisions:
        mode = decision.mode
        risk = ModeRisk(decision, _rate(mode))
        problems = _classify(risk, found.matrix, rated)
        found.warnings += (f"{place_of(mode)}: {problem}" for problem in problems)
        if risk.rate is not None:
            risk.overhaul = overhauls.priority_at(YEAR / risk.rate if risk.rate else math.inf)
            if mode.effect_probability is not None:
                risk.number = mode.effect_probability * risk.rate
        found.modes.append(risk)
    _sum_by_item(found, Hierarchy(analysis.study))
    return found


def criticality_json(criticality: Criticality | None) -> dict[str, Any] | None:
    """Its warnings are left out: they belong with the analysis's."""
    if criticality is None:
        return None
    return {
        "matrix": criticality.matrix.name,
        "modes": [risk.to_json() for risk in criticality.modes],
        "items": [asdict(item) for item in criticality.items],
    }


def _rate(mode: FailureMode) -> float | None:
    """The mode's own failure rate, or else its share of the item's."""
    if mode.failure_rate is not None or mode.item_failure_rate is None or mode.mode_ratio is None:
        return mode.failure_rate
    return mode.item_failure_rate * mode.mode_ratio


def _classify(risk: ModeRisk, matrix: Matrix, rated: set[SeverityColumn]) -> Iterator[str]:
    """Place the mode in the matrix, unless a level cannot be read: that one might be the worst."""
    mode = risk.decision.mode
    levels = {column: level for column in _COLUMNS if (level := getattr(mode, column)) is not None}
    unreadable = False
    for column, level in levels.items():
        problem = matrix.problem_with("severity", level)
        if column not in rated:
            problem = f"The {matrix.name} matrix has no such dimension. Add it, or clear the cell."
        if problem:
            unreadable = True
            yield f"{column}: {problem} The mode has no risk class until then."
    if levels and not unreadable:
        risk.severity = max(levels.values())
        risk.worst = tuple(column for column in levels if levels[column] == risk.severity)
    by_rate = None if risk.rate is None else matrix.frequency_at(risk.rate)
    if mode.frequency_class is None:
        risk.frequency = by_rate
    elif problem := matrix.problem_with("frequency", mode.frequency_class):
        yield f"frequency_class: {problem} The mode has no risk class until then."
    else:
        risk.frequency = mode.frequency_class
        if by_rate is not None and by_rate > risk.frequency:
            yield (
                f"Its frequency_class of {risk.frequency} is used, but its failure rate of "
                f"{format_number(risk.rate or 0)} a year is level {by_rate}: check both."
            )
    if risk.severity is not None and risk.frequency is not None:
        risk.risk_class = matrix.cells[risk.severity, risk.frequency]


def _sum_by_item(found: Criticality, hierarchy: Hierarchy) -> None:
    by_asset = defaultdict(list)
    for risk in found.modes:
        if asset := hierarchy.asset_of(risk.decision.mode):
            by_asset[asset.id].append(risk)
    for asset_id, risks in by_asset.items():
        found.items += _sums(asset_id, risks)
        modes = [risk.decision.mode for risk in risks]
        shares = [mode.mode_ratio for mode in modes if mode.mode_ratio is not None]
        if sum(shares) > _RATIO_SLACK:
            found.warnings.append(
                f"{place_of(modes[0])}: The mode ratios of this item's "
                f"{counted(len(shares), 'mode')} add to {format_number(sum(shares))}. "
                "They are shares of its failures, and should add to 1 at most."
            )
    found.items.sort(key=lambda i: (-(i.severity_class or 0), -(i.severity or 0), -i.criticality))


def _sums(asset: str, risks: list[ModeRisk]) -> Iterator[ItemCriticality]:
    by_severity = defaultdict(list)
    for risk in risks:
        rating = risk.decision.mode.severity if risk.severity is None else None
        by_severity[risk.severity, rating].append(risk)
    by_severity.pop((None, None), None)
    for (level, rating), same in by_severity.items():
        if numbers := {r.decision.mode.id: r.number for r in same if r.number is not None}:
            item, unknown = same[0].decision.item, len(same) - len(numbers)
            total = sum(numbers.values())
            yield ItemCriticality(asset, item, level, rating, total, tuple(numbers), unknown)
