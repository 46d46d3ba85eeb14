"""How far a portfolio can be trusted: what-ifs, and every question about it in one result."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from rcm_expert.analysis.results import Analysis
from rcm_expert.analysis.scores.scoring import estimate, merits_of
from rcm_expert.analysis.scores.weighting import settle_weights, weigh_panel
from rcm_expert.analysis.selection.budgeting import fund_study
from rcm_expert.analysis.selection.funding import Portfolio, fund_scenario
from rcm_expert.analysis.selection.sensitivity_results import (
    Alternative,
    BudgetCurve,
    BudgetPoint,
    Chosen,
    LeftOut,
    ScenarioResult,
    Sensitivity,
    WeightRange,
    WithoutExpert,
)
from rcm_expert.analysis.sensitivity.questioning import Merits, Questioner
from rcm_expert.analysis.sensitivity.standing import standing_of
from rcm_expert.basics.faults import Fault, InputError, RcmError, counted, did_you_mean, quoted
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.basics.values import format_gap, is_unknown
from rcm_expert.portfolio.explorer import OutOfTimeError
from rcm_expert.study.model import Action, Expert, Scenario

__all__ = [
    "Alternative",
    "BudgetCurve",
    "BudgetPoint",
    "Chosen",
    "LeftOut",
    "Progress",
    "ScenarioResult",
    "Sensitivity",
    "WeightRange",
    "WithoutExpert",
    "budget_curve",
    "cost_of_dropping",
    "examine",
    "sensitivity_of",
    "what_if",
    "why_not",
]

Progress = Callable[[int, int], None]
"""Told how many questions are answered, and how many there are."""

SECONDS = 30.0
MOST_QUESTIONED = 100  # of the actions left out, and of those chosen
MOST_IN_FULL = 500  # actions, for a reader who has not asked for every question
_QUESTIONED_IN_BRIEF = 3


def sensitivity_of(
    analysis: Analysis, progress: Progress | None = None, *, in_full: bool = True
) -> Sensitivity | None:
    """Every question about a study's portfolio, or `None` if it has none. It is worked out once.

    Without `in_full`, a portfolio of very many actions is asked only a few questions.
    """
    study, portfolio = analysis.study, analysis.portfolio
    if portfolio is None:
        return None
    if portfolio.sensitivity is None or (in_full and portfolio.sensitivity.in_brief):
        experts = [] if study.settings.weights else study.experts
        in_brief = not in_full and len(portfolio.actions) > MOST_IN_FULL
        portfolio.sensitivity = examine(
            portfolio, analysis.knowledge, study.scenarios, experts, progress, in_brief=in_brief
        )
    return portfolio.sensitivity


def what_if(analysis: Analysis, scenario: Scenario) -> Portfolio:
    """The study's portfolio under a scenario. If there is none, an `RcmError` says why."""
    return fund_study(analysis, scenario)


def why_not(portfolio: Portfolio, action_id: str) -> LeftOut:
    """The best portfolio with an action that is left out."""
    _check_among(action_id, _actions(portfolio, funded=False), "left out")
    return Questioner(portfolio).why_not(action_id)


def cost_of_dropping(portfolio: Portfolio, action_id: str) -> Chosen:
    """The best portfolio without an action that is funded."""
    _check_among(action_id, _actions(portfolio, funded=True), "funded")
    return Questioner(portfolio).cost_of_dropping(action_id)


def budget_curve(portfolio: Portfolio) -> BudgetCurve | None:
    """Value against budget, or `None` if there are too many actions to find it in time."""
    try:
        return Questioner(portfolio, SECONDS).budget_curve()
    except OutOfTimeError:
        return None


def examine(
    portfolio: Portfolio,
    knowledge: Knowledge,
    scenarios: Sequence[Scenario] = (),
    experts: Sequence[Expert] = (),
    progress: Progress | None = None,
    seconds: float = SECONDS,
    in_brief: bool = False,
) -> Sensitivity:
    """Every question that there is time for. `experts` are those who gave the weights."""
    examination = _Examination(portfolio, knowledge, scenarios, experts, seconds, in_brief)
    found = examination.found
    try:
        for done, _ in enumerate(examination.answers(), start=1):
            if progress:
                progress(done, examination.total)
    except OutOfTimeError:
        found.notes.append(
            f"The work stopped after {seconds:g} seconds, so only a part is shown and no action is "
            "marked as firm. Split the actions by plant or by system to see it all."
        )
    if gap := max(portfolio.gap, examination.questioner.explorer.gap):
        found.notes.append(
            f"Not every answer was proved. Each is within {format_gap(gap)} of the best."
        )
    return found


class _Examination:
    """The questions in the order that they matter, and the answers so far."""

    def __init__(
        self,
        portfolio: Portfolio,
        knowledge: Knowledge,
        scenarios: Sequence[Scenario],
        experts: Sequence[Expert],
        seconds: float,
        in_brief: bool,
    ) -> None:
        self.portfolio, self.knowledge, self.scenarios = portfolio, knowledge, scenarios
        self.questioner, self.found = Questioner(portfolio, seconds), Sensitivity(in_brief=in_brief)
        if in_brief:
            self.left_out = self._nearest(funded=False, count=_QUESTIONED_IN_BRIEF)
            self.total = len(scenarios) + len(self.left_out)
            self.found.notes.append(
                f"With {counted(len(portfolio.actions), 'action')}, only the scenarios and the "
                f"{_QUESTIONED_IN_BRIEF} actions left out with the most score for their cost are "
                "questioned, and no action is marked as firm. The option --sensitivity asks "
                f"more, for up to {seconds:g} seconds."
            )
            return
        weights = portfolio.weights or {}
        scored = [action for action in portfolio.actions if action.score is None]
        self.merits: Merits = merits_of(scored, [n for n in weights if weights[n]], knowledge)
        self.criteria = [name for name in weights if scored and self._can_vary(name, scored)]
        rated = [each for each in experts if not all(map(is_unknown, each.ratings.values()))]
        self.experts = rated if scored and len(rated) > 1 else []
        self.left_out, self.chosen = self._questioned(funded=False), self._questioned(funded=True)
        asked = (scenarios, self.criteria, self.experts, self.left_out, self.chosen)
        self.total = 1 + sum(map(len, asked))

    def answers(self) -> Iterator[None]:
        """Fill in `found`, pausing after each answer."""
        ask, found = self.questioner, self.found
        for scenario in self.scenarios:
            found.scenarios.append(self._scenario(scenario))
            yield
        for action_id in self.left_out:
            found.left_out.append(ask.why_not(action_id))
            yield
        if found.in_brief:
            return
        found.budget = ask.budget_curve()
        yield
        for criterion in self.criteria:
            found.weight_ranges.append(ask.weight_range(criterion, self.merits))
            yield
        for action_id in self.chosen:
            found.chosen.append(ask.cost_of_dropping(action_id))
            yield
        for expert in self.experts:
            found.experts.append(self._without(expert))
            yield
        found.standing = standing_of(self.portfolio, found, self._views(), self.knowledge)

    def _can_vary(self, criterion: str, scored: Sequence[Action]) -> bool:
        """Whether a weight has a range. The merits of one with no weight yet are added here."""
        weight, label = (self.portfolio.weights or {})[criterion], self.portfolio.labels[criterion]
        if weight == 1:
            self.found.notes.append(f"{label} has no range, as no other criterion has any weight.")
            return False
        if weight:
            return True
        optional = [action for action in scored if action.id not in self.portfolio.mandatory]
        try:
            merits = merits_of(scored, [criterion], self.knowledge)
        except InputError:
            merits = {}
        if not merits or any(estimate(action, criterion) is None for action in optional):
            self.found.notes.append(f"{label} has no range, as not every action is rated on it.")
            return False
        self.merits = {each: {**self.merits[each], **merits[each]} for each in merits}
        return True

    def _questioned(self, funded: bool) -> list[str]:
        """All of them; or of very many, those nearest the margin by score for their cost."""
        if (count := len(_actions(self.portfolio, funded))) > MOST_QUESTIONED:
            self.found.notes.append(
                f"Of {counted(count, 'action')} {'funded' if funded else 'left out'}, only the "
                f"{MOST_QUESTIONED} with the {'least' if funded else 'most'} score for their cost "
                "are questioned."
            )
        return self._nearest(funded, MOST_QUESTIONED)

    def _nearest(self, funded: bool, count: int) -> list[str]:
        actions, scores = _actions(self.portfolio, funded), self.portfolio.scores
        ranked = sorted(actions, key=lambda a: scores[a.id] / (a.cost or 1), reverse=not funded)
        nearest = {action.id for action in ranked[:count]}
        return [action.id for action in actions if action.id in nearest]

    def _scenario(self, scenario: Scenario) -> ScenarioResult:
        base = self.portfolio
        limits = base.limits.changed(scenario.budget, scenario.hours).by_column()
        result = ScenarioResult(name=scenario.id, weights=None, limits=limits, portfolio=None)
        self.questioner.explorer.check_time()
        try:
            other = fund_scenario(
                base.candidates, base.weights, base.limits, base.locks, scenario, self.knowledge
            )
        except RcmError as error:
            return replace(result, why_not=str(error))
        self.found.notes += [
            f"Scenario {quoted(scenario.id)}: {warning}"
            for warning in other.warnings
            if warning not in base.warnings
        ]
        ids = other.problem.compulsory.union(other.selected)
        if not other.actions:
            return replace(result, why_not="No action has all of the estimates that it needs.")
        best = self.questioner.alternative(ids, other.problem)
        return replace(result, weights=other.weights, portfolio=best)

    def _without(self, expert: Expert) -> WithoutExpert:
        panel = weigh_panel([each for each in self.experts if each is not expert], self.knowledge)
        weights = settle_weights(panel.weights, self.knowledge, [])
        best = self.questioner.reweighted(weights, self.merits)
        changes = bool(best.added or best.dropped)
        return WithoutExpert(expert=expert.id, weights=weights, changes=changes, portfolio=best)

    def _views(self) -> list[Alternative]:
        """The portfolios of the scenarios that change nothing but the weights."""
        return [
            result.portfolio
            for scenario, result in zip(self.scenarios, self.found.scenarios, strict=True)
            if result.portfolio
            and scenario == Scenario(id=scenario.id, weights=scenario.weights, extra=scenario.extra)
        ]


def _actions(portfolio: Portfolio, funded: bool) -> list[Action]:
    selected = set(portfolio.selected)
    return [action for action in portfolio.actions if (action.id in selected) == funded]


def _check_among(action_id: str, actions: Sequence[Action], state: str) -> None:
    if action_id not in (ids := [action.id for action in actions]):
        problem = f"{quoted(action_id)} is not among the actions that are {state}."
        raise InputError(Fault("", problem, did_you_mean(action_id, ids)))
