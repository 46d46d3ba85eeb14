"""All that a failure mode's data says, gathered under the questions that a pack asks."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from rcm_expert.analysis.decisions.guard import Stakes
from rcm_expert.analysis.decisions.hse import harm_is_disputed
from rcm_expert.analysis.evidence.age_limits import assess_age_limits
from rcm_expert.analysis.evidence.costs import yearly_cost
from rcm_expert.analysis.evidence.figures import FIGURES, Figures, carries_data, figures_of
from rcm_expert.analysis.evidence.findings import Assessment, Finding, Interval, YearlyCost
from rcm_expert.analysis.evidence.function_tests import assess_tests
from rcm_expert.analysis.evidence.inspections import assess_inspections
from rcm_expert.analysis.evidence.standards import standards
from rcm_expert.basics.faults import CheckError, InputError, RcmError
from rcm_expert.basics.values import format_number
from rcm_expert.inference.memory import Memory
from rcm_expert.study.model import FailureMode, Life
from rcm_expert.study.opened import OpenStudy

if TYPE_CHECKING:
    from rcm_expert.analysis.lives.life_data import Fit

_ASSESSORS: dict[Callable[[Figures], Assessment], tuple[str, ...]] = {
    assess_inspections: ("on_condition",),
    assess_age_limits: ("restoration", "discard"),
    assess_tests: ("failure_finding",),
}


_ASSESSMENTS_KEPT = 1024


@dataclass(slots=True, eq=False)
class Evidence:
    """Modes with the same figures share one, so nothing changes it once it is made."""

    figures: Figures
    findings: dict[str, Finding] = field(default_factory=dict)  # by question
    intervals: dict[str, Interval] = field(default_factory=dict)  # by policy
    costs: dict[str, YearlyCost] = field(default_factory=dict)  # by policy, at those intervals
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


class Assessor:
    """Assesses a study's failure modes, and fits each one's lives once."""

    def __init__(self, opened: OpenStudy) -> None:
        self.opened = opened
        self._lives: dict[str, list[Life]] = defaultdict(list)
        for life in opened.study.lives:
            self._lives[life.mode].append(life)
        self._fits: dict[str, tuple[Fit | None, list[str]]] = {}
        self._assessed = Memory(self._assess, _ASSESSMENTS_KEPT)

    def has_data(self, mode: FailureMode) -> bool:
        return carries_data(mode) or mode.id in self._lives

    def assess(self, mode: FailureMode, stakes: Stakes) -> Evidence:
        """`stakes` are from people's answers alone. Where they dispute harm, it counts."""
        hse = False if stakes.harmless else None
        if stakes.hse or harm_is_disputed(stakes.facts):
            hse = True
        return self._assessed[mode.id if mode.id in self._lives else "", figures_of(mode), hse]

    def _assess(self, given: tuple[str, tuple[Any, ...], bool | None]) -> Evidence:
        """It works on a bare mode, so that one mode's other fields never reach another."""
        id, values, hse = given
        mode = FailureMode(id=id, failure_mode="", **dict(zip(FIGURES, values, strict=True)))
        site = standards(self.opened.knowledge)
        fit, notes = self._fit(mode)
        figures = Figures(mode, self.opened.study.settings, site.thresholds, fit, hse)
        figures.check_units()
        evidence = Evidence(figures, notes=[*notes], warnings=[*_doubts(figures)])
        by_topic = _assess_tasks(evidence)
        by_topic = dict(_cost_findings(evidence.costs)) | by_topic
        evidence.findings = {
            name: by_topic[topic]
            for topic, names in site.answers.items()
            if topic in by_topic
            for name in names
            if name in self.opened.pack.questions
        }
        return evidence

    def _fit(self, mode: FailureMode) -> "tuple[Fit | None, list[str]]":
        if mode.id not in self._lives:
            return None, []
        if mode.id not in self._fits:
            from rcm_expert.analysis.lives.life_data import fit_lives

            usage, knowledge = self.opened.study.settings.usage, self.opened.knowledge
            try:
                fit = fit_lives(self._lives[mode.id], usage, knowledge)
                self._fits[mode.id] = fit, list(fit.warnings)
            except (InputError, CheckError) as error:
                self._fits[mode.id] = None, [f"Its lives give no fit. {_why(error)}"]
        return self._fits[mode.id]


def _assess_tasks(evidence: Evidence) -> dict[str, Finding]:
    """Fill in the intervals and costs. Figures that a calculator refuses answer nothing."""
    figures = evidence.figures
    by_topic: dict[str, Finding] = {}
    costs = {"run_to_failure": yearly_cost(figures, "run_to_failure", None)}
    for assess, policies in _ASSESSORS.items():
        try:
            assessment = assess(figures)
            if interval := assessment.interval:
                evidence.intervals |= dict.fromkeys(policies, interval)
                costs |= dict.fromkeys(policies, yearly_cost(figures, policies[0], interval.hours))
        except InputError as error:
            evidence.warnings.append(f"Some of its data cannot be used. {_why(error)}")
        else:
            by_topic.update(assessment.findings)
    evidence.costs = {policy: cost for policy, cost in costs.items() if cost}
    return by_topic


def _cost_findings(costs: Mapping[str, YearlyCost]) -> Iterator[tuple[str, Finding]]:
    no_task = costs.get("run_to_failure")
    for policy, cost in costs.items():
        yield f"{policy}_cost", Finding(float(f"{cost.total:.6g}"), f"{cost.working}.")
        if no_task and cost is not no_task:
            because = f"With the task: {cost.working}. Without it: {no_task.working}."
            yield f"{policy}_pays", Finding(cost.total < no_task.total, because)


def _doubts(figures: Figures) -> Iterator[str]:
    mode, fit = figures.mode, figures.fit
    if mode.shape and fit and not fit.shape_bounds[0] <= mode.shape <= fit.shape_bounds[1]:
        given, fitted = format_number(mode.shape, 3), format_number(fit.shape, 3)
        yield f"Its Weibull shape is given as {given}, but its lives show {fitted}. Check both."


def _why(error: RcmError) -> str:
    return " ".join(map(str, error.faults))
