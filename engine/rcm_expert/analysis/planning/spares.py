"""For each spare part of a study: whether and where to hold it, how many, and when to order."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from typing import Any

from rcm_expert.analysis.decisions.verdicts import run_pack
from rcm_expert.analysis.planning.spare_figures import Figure, FigureFinder, stock_defaults
from rcm_expert.analysis.planning.stock_levels import Levels, StockModel
from rcm_expert.analysis.results import Analysis, Decision
from rcm_expert.basics.faults import listed
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.basics.values import format_number
from rcm_expert.inference.loading import load_pack
from rcm_expert.inference.outcome import Step
from rcm_expert.inference.pack import Pack, Value, in_words
from rcm_expert.study.model import Spare

_ADVICE = ("hold_spare", "buy_new")


@dataclass(slots=True)
class Part:
    """`facts` are what the spares pack knows and concludes, and `trace` has its reasons."""

    spare: Spare
    modes: list[str]
    figures: dict[str, Figure]
    facts: dict[str, Value] = field(default_factory=dict)
    trace: list[Step] = field(default_factory=list)
    levels: Levels = field(default_factory=Levels)
    open_points: dict[str, str] = field(default_factory=dict)  # by the column that would close it
    warnings: list[str] = field(default_factory=list)

    def to_json(self) -> dict[str, Any]:
        levels = self.levels
        return {
            "id": self.spare.id,
            "part": self.spare.part or None,
            "modes": self.modes,
            **{name: self.facts.get(name) for name in ("stock_model", "location", *_ADVICE)},
            "demand_per_year": self.facts.get("demand_per_year"),
            "reorder_level": levels.reorder_level,
            "quantity": levels.quantity,
            "service_reached": levels.service_reached,
            "yearly_cost": levels.yearly_cost,
            "order_date": levels.order_date.isoformat() if levels.order_date else None,
            "needed_date": levels.needed_date.isoformat() if levels.needed_date else None,
            "figures": {name: asdict(figure) for name, figure in self.figures.items()},
            "trace": [step.to_json() for step in self.trace],
            "calculations": [calculation.to_json() for calculation in levels.calculations],
            "open_points": self.open_points,
            "warnings": self.warnings,
        }


@dataclass(slots=True)
class Stock:
    parts: list[Part]
    unlisted: dict[str, list[str]]  # parts that the study lacks, with the modes that name them

    @property
    def costed(self) -> list[float]:
        """The yearly costs that are known."""
        return [cost for part in self.parts if (cost := part.levels.yearly_cost) is not None]

    def to_json(self) -> dict[str, Any]:
        return {
            "parts": [part.to_json() for part in self.parts],
            "unlisted": [{"id": id, "modes": modes} for id, modes in self.unlisted.items()],
            "yearly_cost": sum(self.costed) if self.costed else None,
            "uncosted": len(self.parts) - len(self.costed),
        }


def stock_of(analysis: Analysis) -> Stock | None:
    """`None` if the study lists no spare and no failure mode names one."""
    users: defaultdict[str, list[Decision]] = defaultdict(list)
    for decision in analysis.decisions:
        for id in dict.fromkeys(decision.mode.spares):
            users[id].append(decision)
    parts = []
    if analysis.study.spares:
        planner = _Planner(analysis)
        parts = [planner.plan(spare, users.pop(spare.id, [])) for spare in analysis.study.spares]
    unlisted = {id: [decision.mode.id for decision in named] for id, named in users.items()}
    return Stock(parts, unlisted) if parts or unlisted else None


def spares_pack(knowledge: Knowledge) -> Pack:
    return load_pack("spares", knowledge)


class _Planner:
    def __init__(self, analysis: Analysis) -> None:
        self.finder = FigureFinder(analysis)
        self.defaults = stock_defaults(analysis.knowledge)
        self.pack = pack = spares_pack(analysis.knowledge)
        # One run for each conclusion gives each its own reasons and its own next question.
        wanted = dict.fromkeys((*pack.goals, *(name for name in _ADVICE if name in pack.facts)))
        self.by_goal = {goal: replace(pack, goals=(goal,)) for goal in wanted}

    def plan(self, spare: Spare, users: Sequence[Decision]) -> Part:
        given, calculated = self.finder.given(spare), self.finder.calculated(spare, users)
        part = Part(spare, [decision.mode.id for decision in users], calculated | given)
        self._decide(part)
        model = part.facts.get("stock_model")
        part.levels = StockModel(part.figures, self.defaults).work_out(
            None if model is None else str(model), self._is_stocked(part), spare.in_service
        )
        self._add_open_points(part, users)
        part.warnings += _contradictions(given, calculated)
        part.warnings += self._cautions(part, users)
        part.warnings += (text for found in part.levels.calculations for text in found.warnings)
        part.warnings = list(dict.fromkeys(part.warnings))
        return part

    def _decide(self, part: Part) -> None:
        answers = {name: figure.value for name, figure in part.figures.items()}
        for goal, pack in self.by_goal.items():
            run = run_pack(pack, answers)
            part.facts |= run.outcome.facts
            part.trace += [step for step in run.outcome.trace if step not in part.trace]
            part.warnings += (*map(str, run.faults), *run.warnings)
            if goal in self.pack.goals and (question := run.outcome.next):
                part.open_points[question] = pack.facts[question].ask

    def _is_stocked(self, part: Part) -> bool | None:
        """Levels are given while the location is open, as they hold wherever the part is kept."""
        location = part.facts.get("location")
        if part.facts.get("hold_spare"):
            return True
        return (
            None if location in self.defaults.undecided else location not in self.defaults.unstocked
        )

    def _add_open_points(self, part: Part, users: Sequence[Decision]) -> None:
        for name, purposes in part.levels.missing.items():
            part.open_points.setdefault(name, f"It is needed for {' and '.join(purposes)}.")
        if "demand_per_year" in part.open_points and (modes := self.finder.without_demand(users)):
            part.open_points["demand_per_year"] += f" Or give a failure_rate for {listed(modes)}."
        if part.facts.get("location") in self.defaults.undecided:
            part.open_points["location"] = "Assess the risk of being without it, against its price."
        if part.levels.problems:
            part.open_points["figures"] = " ".join(part.levels.problems)

    def _cautions(self, part: Part, users: Sequence[Decision]) -> Iterator[str]:
        facts = part.facts
        if facts.get("hold_spare") and facts.get("location") in self.defaults.unstocked:
            yield "Its classes call for no stock, but it cannot be ordered in time: hold one."
        if facts.get("buy_new") and facts.get("repairable"):
            yield "It is stocked as a part that is repaired, but buying new is the better choice."
        harmful = [decision.mode.id for decision in users if decision.hse]
        if harmful and facts.get("consequence_class") == "low":
            yield f"It is classed as of low consequence, but {listed(harmful)} can do harm."
        if late := self.finder.late_after_check(part.spare, users):
            yield (
                f"A check for {listed(late)} can find the warning with less than the lead time "
                "left: do not count on ordering the part then."
            )


def _contradictions(given: Mapping[str, Figure], calculated: Mapping[str, Figure]) -> Iterator[str]:
    """A person's answer stands. Demand may exceed the study's, as other assets can share a part."""
    for name, found in calculated.items():
        answer = given[name].value if name in given else found.value
        if isinstance(answer, str) or isinstance(found.value, str):
            continue
        if isinstance(found.value, bool):
            differs, shown = answer != found.value, in_words(found.value)
        else:
            shown = format_number(found.value, 2)
            differs = answer < min(found.value, float(f"{found.value:.2g}"))
        if differs:
            yield f"{name} is given as {in_words(answer)}, but the study has {shown}: {found.basis}"
