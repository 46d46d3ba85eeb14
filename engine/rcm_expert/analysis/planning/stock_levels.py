"""One part's figures, put through its stock model: levels, yearly cost and order dates."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import date

from rcm_expert.analysis.planning.spare_figures import Figure, StockDefaults
from rcm_expert.basics.durations import HOURS_IN, YEAR
from rcm_expert.basics.faults import InputError
from rcm_expert.reliability import stock
from rcm_expert.reliability.calculation import Calculation

_SITE = "The site's default."
_RANDOM = "√demand, as for demand that comes at random."


@dataclass(slots=True)
class Levels:
    """In whole parts. `None` is not known, or does not apply to the part's stock model."""

    reorder_level: int | None = None
    quantity: int | None = None
    service_reached: float | None = None
    yearly_cost: float | None = None
    order_date: date | None = None
    needed_date: date | None = None
    calculations: list[Calculation] = field(default_factory=list)
    missing: dict[str, list[str]] = field(default_factory=dict)  # a figure, and what waits for it
    problems: list[str] = field(default_factory=list)  # figures that a formula cannot take


class StockModel:
    """Works out `levels` as far as the figures reach. Defaults that it takes join `figures`."""

    def __init__(self, figures: dict[str, Figure], defaults: StockDefaults) -> None:
        self.figures = figures
        self.defaults = defaults
        self.levels = Levels()

    def work_out(self, model: str | None, stocked: bool | None, in_service: date | None) -> Levels:
        """`stocked` is `None` while nobody has settled whether the part is held."""
        if not self._has("every figure", "demand_per_year") or not self._number("demand_per_year"):
            return self.levels
        if stocked is False:
            self._attempt(lambda: self._cost(model, order_size=1, held=0))
        elif stocked and model == "rotable":
            self._attempt(self._rotable)
        elif stocked and model in ("fast", "slow"):
            self._attempt(lambda: self._consumable(model))
        if in_service:
            self._attempt(lambda: self._dates(in_service))
        return self.levels

    def _consumable(self, model: str) -> None:
        self._has("the order quantity", "order_cost", "holding_cost")
        self._has("the yearly cost", "unit_cost")
        if not self._has("the reorder level", "lead_time"):
            return
        demand, lead = self._number("demand_per_year"), self._number("lead_time")
        self.figures.setdefault("demand_sd", Figure(math.sqrt(demand), "calculated", _RANDOM))
        sd, service = self._number("demand_sd"), self._or_default("service_level")
        costs = [
            self._number(n) if n in self.figures else None for n in ("order_cost", "holding_cost")
        ]
        if model == "fast":
            found = stock.reorder_fast(demand, lead, sd, service, *costs)
        else:
            found = stock.reorder_slow(demand, demand * lead, sd * math.sqrt(lead), service, *costs)
        self._keep(found)
        self.levels.reorder_level = found["whole_reorder_level"]
        if quantity := found["whole_quantity"]:
            reserve = max(0, found["whole_reorder_level"] - demand * lead)
            self._cost(model, order_size=quantity, held=reserve + quantity / 2)

    def _rotable(self) -> None:
        if not self._has(
            "the quantity", "recoverable", "lead_time", "shortage_cost", "holding_cost"
        ):
            return
        demand, recoverable = self._number("demand_per_year"), self._number("recoverable")
        years = self._or_default("planning_years")
        found = stock.reorder_rotable(
            demand=demand,
            recoverable=recoverable,
            years=years,
            lead_demand=demand * self._number("lead_time"),
            shortage_cost=self._number("shortage_cost"),
            holding_cost=self._number("holding_cost"),
            run_out=self._or_default("run_out_years"),
        )
        self._keep(found)
        scrapped = demand * (1 - recoverable) * years
        held = max(0, found["whole_quantity"] - scrapped / 2)
        self._cost("rotable", order_size=max(1, scrapped), held=held)

    def _keep(self, found: Calculation) -> None:
        self.levels.calculations.append(found)
        self.levels.quantity = found["whole_quantity"]
        self.levels.service_reached = found["service_reached"]

    def _cost(self, model: str | None, order_size: float, held: float) -> None:
        names = ["unit_cost", "order_cost"]
        names += ["holding_cost"] if held else []
        names += ["recoverable", "repair_cost"] if model == "rotable" else []
        if self._has("the yearly cost", *names) and model:
            costs = {name: self._number(name) for name in names}
            demand = self._number("demand_per_year")
            found = stock.stock_cost(demand, order_size=order_size, held=held, **costs)
            self.levels.calculations.append(found)
            self.levels.yearly_cost = found["yearly_cost"]

    def _dates(self, in_service: date) -> None:
        if self._has("the order date", "lead_time"):
            found = stock.spares_timetable(
                rate=self._number("demand_per_year") / YEAR * 1e6,
                start=in_service,
                share=self._or_default("timetable_share"),
                lead_days=self._number("lead_time") * YEAR / HOURS_IN["days"],
            )
            self.levels.calculations.append(found)
            self.levels.order_date = found["order_date"]
            self.levels.needed_date = found["replace_date"]

    def _attempt(self, work: Callable[[], None]) -> None:
        """One part's unusable figure must not stop the rest of the study."""
        try:
            work()
        except InputError as error:
            self.levels.problems += map(str, error.faults)

    def _has(self, purpose: str, *names: str) -> bool:
        """Whether all of these figures are known. Those that are not become open points."""
        lacking = [name for name in names if name not in self.figures]
        for name in lacking:
            self.levels.missing.setdefault(name, []).append(purpose)
        return not lacking

    def _number(self, name: str) -> float:
        return float(self.figures[name].value)

    def _or_default(self, name: str) -> float:
        self.figures.setdefault(name, Figure(getattr(self.defaults, name), "default", _SITE))
        return self._number(name)
