"""What is known about a spare part: given for it, worked out from the study, or a site default."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Annotated, Literal

from pydantic import BaseModel, Field

from rcm_expert.analysis.planning.tasks import TaskWriter
from rcm_expert.analysis.results import Analysis, Decision
from rcm_expert.basics import limits
from rcm_expert.basics.durations import YEAR, Duration, format_hours
from rcm_expert.basics.faults import RcmError, listed
from rcm_expert.basics.fields import STRICT, Positive, Probability
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.basics.values import format_number
from rcm_expert.inference.pack import Value
from rcm_expert.study.model import Life, Spare

_RENEWALS = ("restoration", "discard")
_ACTS_ON_WARNING = ("on_condition", "continuous_monitoring", "combination", None)
_CERTAIN = 700  # the log of a cumulative hazard that no part survives; more would overflow
_FLATTEST = 0.01  # below this shape, the mean life overflows
_FIELDS = (
    "unit_cost",
    "repair_cost",
    "order_cost",
    "holding_cost",
    "shortage_cost",
    "demand_sd",
    "service_level",
    "recoverable",
)


class StockDefaults(BaseModel):
    """`knowledge_base/spares.yaml`."""

    model_config = STRICT

    service_level: Annotated[Probability, Field(gt=0, lt=1)]
    planning_years: Positive
    run_out_years: Positive
    timetable_share: Annotated[Probability, Field(gt=0)]
    unstocked: list[str] = []
    undecided: list[str] = []


def stock_defaults(knowledge: Knowledge) -> StockDefaults:
    return knowledge.load("knowledge_base/spares.yaml", StockDefaults)


@dataclass(frozen=True, slots=True)
class Figure:
    """A value and where it came from. `basis` is the working of one that was not given."""

    value: Value
    origin: Literal["given", "calculated", "default"] = "given"
    basis: str = ""


class FigureFinder:
    """Finds the figures of one analysis's parts. Times are in years."""

    def __init__(self, analysis: Analysis) -> None:
        self._usage = analysis.study.settings.usage
        self._knowledge = analysis.knowledge
        self._tasks = TaskWriter(analysis)
        self._lives: defaultdict[str, list[Life]] = defaultdict(list)
        for life in analysis.study.lives:
            self._lives[life.mode].append(life)
        self._fitted = cache(self._fit)

    def given(self, spare: Spare) -> dict[str, Figure]:
        values = {name: getattr(spare, name) for name in _FIELDS} | spare.answers
        values["lead_time"] = self._years(spare.lead_time)
        return {name: Figure(value) for name, value in values.items() if value is not None}

    def calculated(self, spare: Spare, users: Sequence[Decision]) -> dict[str, Figure]:
        """The answers that follow from the part's own data and from the modes that use it."""
        found = {
            "demand_per_year": self._demand(users),
            "lead_time_exceeds_pf": self._lead_against_warning(spare, users),
            "repair_cost_share": _repair_share(spare),
        }
        return {name: figure for name, figure in found.items() if figure}

    def without_demand(self, users: Sequence[Decision]) -> list[str]:
        """The modes whose use of the part cannot be worked out."""
        return [decision.mode.id for decision in users if self._use(decision) is None]

    def late_after_check(self, spare: Spare, users: Sequence[Decision]) -> list[str]:
        """The modes whose checks can find the warning too late for an order to arrive."""
        lead = self._years(spare.lead_time) or 0
        return [
            decision.mode.id
            for pf, decision in self._warning_times(users)
            if (between := self._interval(decision)) and pf - between < lead <= pf
        ]

    def _demand(self, users: Sequence[Decision]) -> Figure | None:
        """A sum that left a mode out would be too low, so then there is none."""
        uses = [(decision.mode.id, use) for decision in users if (use := self._use(decision))]
        if not users or len(uses) < len(users):
            return None
        terms = listed(f"{id} uses {format_number(rate, 3)} ({why})" for id, (rate, why) in uses)
        return Figure(sum(rate for _, (rate, _) in uses), "calculated", f"{terms}.")

    def _use(self, decision: Decision) -> tuple[float, str] | None:
        """Parts a year for one mode, at one part for each failure or renewal, and the reason."""
        mode = decision.mode
        age = self._interval(decision) if decision.policy in _RENEWALS else None
        renewed = f"renewed every {format_hours(age * YEAR)}" if age else ""
        life = self._life(decision)
        if life and life[0] < _FLATTEST:
            return None
        if age and life:
            return 1 / _mean_service(*life, age), f"{renewed}, or sooner if it fails"
        rates = [(1 / age, renewed)] if age else []
        if mode.failure_rate is not None:
            rates.append((mode.failure_rate, "its failure rate"))
        elif mode.item_failure_rate is not None and mode.mode_ratio is not None:
            rates.append((mode.item_failure_rate * mode.mode_ratio, "its share of item failures"))
        elif life:
            mean = _mean_service(*life, math.inf)
            rates.append((1 / mean, f"a mean life of {format_hours(mean * YEAR)}"))
        elif mtbf := self._years(mode.device_mtbf):
            devices = mode.devices or 1
            rates.append((devices / mtbf, f"{devices} in use, with an MTBF of {mode.device_mtbf}"))
        return max(rates, default=None)

    def _life(self, decision: Decision) -> tuple[float, float] | None:
        """The Weibull shape and scale: as the team gives them, or else as fitted."""
        mode = decision.mode
        scale = self._years(mode.scale)
        return (mode.shape, scale) if mode.shape and scale else self._fitted(mode.id)

    def _fit(self, mode: str) -> tuple[float, float] | None:
        """Lives that give no fit are reported with the mode's decision."""
        if mode not in self._lives:
            return None
        from rcm_expert.analysis.lives.life_data import fit_lives

        try:
            fit = fit_lives(self._lives[mode], self._usage, self._knowledge)
        except RcmError:
            return None
        return fit.shape, fit.scale / YEAR

    def _lead_against_warning(self, spare: Spare, users: Sequence[Decision]) -> Figure | None:
        lead = self._years(spare.lead_time)
        shortest = min(self._warning_times(users), key=lambda pair: pair[0], default=None)
        if lead is None or shortest is None:
            return None
        pf, mode = shortest[0], shortest[1].mode
        basis = f"It takes {spare.lead_time} to arrive, and {mode.id} warns for {mode.pf_interval}."
        return Figure(lead > pf and not math.isclose(lead, pf), "calculated", basis)

    def _warning_times(self, users: Sequence[Decision]) -> Iterator[tuple[float, Decision]]:
        for decision in users:
            pf = self._years(decision.mode.pf_interval)
            if pf and decision.policy in _ACTS_ON_WARNING:
                yield pf, decision

    def _interval(self, decision: Decision) -> float | None:
        """As it is planned, after rounding to the schedule."""
        task = self._tasks.proposed(decision)
        return task.interval_hours / YEAR if task and task.interval_hours else None

    def _years(self, duration: Duration | None) -> float | None:
        """A length in a usage unit that has no rate is unknown."""
        try:
            return duration.hours(self._usage) / YEAR if duration else None
        except ValueError:
            return None


def _repair_share(spare: Spare) -> Figure | None:
    if spare.repair_cost is None or not spare.unit_cost or spare.unit_cost < 1 / limits.FIGURE:
        return None
    basis = f"{format_number(spare.repair_cost)} / {format_number(spare.unit_cost)}"
    return Figure(round(spare.repair_cost / spare.unit_cost, 12), "calculated", basis)


def _mean_service(shape: float, scale: float, age: float) -> float:
    """∫₀ᵃᵍᵉ R(t) dt: a part's mean time in service, if it is renewed at that age at the latest."""
    from scipy.special import gamma, gammainc

    hazard = math.exp(min(shape * math.log(age / scale), _CERTAIN))
    return float(scale * gamma(1 + 1 / shape) * gammainc(1 / shape, hazard))
