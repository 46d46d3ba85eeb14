"""The pipeline's last step: the study's candidates, weights and limits make its portfolio."""

from collections.abc import Mapping

from rcm_expert.analysis.decisions.changes import may_close_hse_gap
from rcm_expert.analysis.results import Analysis, Decision
from rcm_expert.analysis.scores.scoring import missing_estimates, named
from rcm_expert.analysis.selection.constraints import Limits
from rcm_expert.analysis.selection.funding import Portfolio, fund_scenario
from rcm_expert.analysis.selection.locks import Locks
from rcm_expert.basics.faults import CheckError, InputError, counted, listed
from rcm_expert.study.mode_names import named_mode
from rcm_expert.study.model import Scenario


def choose_portfolio(analysis: Analysis) -> None:
    """Set `analysis.portfolio`, or else say why there is none. Mark what needs an estimate."""
    candidates = analysis.candidates
    weights = weights_in_force(analysis)
    criteria = [name for name, weight in weights.items() if weight]
    for candidate in candidates:
        candidate.missing = missing_estimates(candidate.action, criteria, analysis.knowledge)
    analysis.why_no_portfolio = _obstacle(analysis)
    if analysis.why_no_portfolio:
        _warn_of_waiting_work(analysis)
        return
    try:
        portfolio = fund_study(analysis, Scenario(id=""))
    except (CheckError, InputError) as error:
        # A lock can go stale as decisions change, and that must not close the whole study.
        if isinstance(error, InputError) and any(f.where != "locks" for f in error.faults):
            raise
        analysis.faults += error.faults
        analysis.why_no_portfolio = f"There is no portfolio. {error}"
        return
    for candidate in candidates:
        candidate.missing = portfolio.needs_estimate.get(candidate.action.id, ())
    analysis.portfolio = portfolio
    analysis.warnings += portfolio.warnings
    _warn_of_open_hse_modes(analysis)
    _warn_of_unknown_stakes(analysis, set(portfolio.selected))


def fund_study(analysis: Analysis, scenario: Scenario) -> Portfolio:
    """The portfolio under the study's settings, with whatever the scenario changes."""
    settings = analysis.study.settings
    return fund_scenario(
        [candidate.action for candidate in analysis.candidates],
        weights_in_force(analysis),
        Limits(settings.budget, settings.hours, settings.limits),
        Locks(settings.lock_in, settings.lock_out),
        scenario,
        analysis.knowledge,
    )


def weights_in_force(analysis: Analysis) -> Mapping[str, float]:
    """The study's own weights, or else its panel's."""
    return analysis.study.settings.weights or (analysis.weights.weights if analysis.weights else {})


def _obstacle(analysis: Analysis) -> str:
    settings, candidates = analysis.study.settings, analysis.candidates
    if not candidates:
        if any(decision.status == "decided" for decision in analysis.decisions):
            return "There is nothing to fund: no decision so far changes today's programme."
        return "There is nothing to fund yet, because no failure mode is decided."
    if all(candidate.missing for candidate in candidates):
        needs = listed(dict.fromkeys(name for c in candidates for name in c.missing))
        return (
            f"Nothing can be funded yet: no action has all of its estimates ({needs}). "
            "A score can be given outright, or worked out from the experts' ratings."
        )
    if settings.budget is None and settings.hours is None and not settings.limits:
        return "No actions were chosen, because the study has no budget yet."
    return ""


def _warn_of_waiting_work(analysis: Analysis) -> None:
    if names := [named(c.action) for c in analysis.candidates if c.action.mandatory]:
        analysis.warnings.append(f"This work is mandatory and is not funded yet: {listed(names)}.")


def _warn_of_unknown_stakes(analysis: Analysis, selected: set[str]) -> None:
    """Work is mandatory only once harm is known, and a pack can decide without asking about it."""
    names = [
        named(candidate.action)
        for candidate in analysis.candidates
        if candidate.action.id not in selected
        and not candidate.action.mandatory
        and any(map(_has_unknown_stakes, candidate.decisions))
    ]
    if names:
        analysis.warnings.append(
            "This work is not funded, and nobody has said whether it protects people or the "
            f"environment: {listed(names)}. Answer `safety` and `environment` for its failure "
            "modes, or `multiple_failure_hse` for hidden ones. A yes may make it mandatory."
        )


def _has_unknown_stakes(decision: Decision) -> bool:
    classed = None not in (decision.mode.safety_class, decision.mode.environment_class)
    return not classed and may_close_hse_gap(decision)


def _warn_of_open_hse_modes(analysis: Analysis) -> None:
    if names := [named_mode(d.mode) for d in analysis.decisions if d.hse and d.status != "decided"]:
        analysis.warnings.append(
            f"{counted(len(names), 'open failure mode')} can hurt people or the environment: "
            f"{listed(names)}. Decide them before you commit the budget; "
            "they may add mandatory work."
        )
