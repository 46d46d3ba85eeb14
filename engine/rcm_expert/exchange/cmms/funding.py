"""The plan set against the portfolio: which of its changes have no money behind them."""

from dataclasses import dataclass, replace

from rcm_expert.analysis.decisions.changes import closes_hse_gap, has_task_today, may_close_hse_gap
from rcm_expert.analysis.results import Analysis, Decision
from rcm_expert.basics.faults import CheckError, Fault, quoted


@dataclass(frozen=True, slots=True)
class Unfunded:
    """A change to today's tasks that no funded action carries out."""

    decision: Decision
    mandatory: bool
    needs_estimate: bool

    @property
    def can_wait(self) -> bool:
        """Work waits for money only if it is known not to close an HSE gap."""
        return not (self.mandatory or may_close_hse_gap(self.decision))

    def warning(self, funded_only: bool) -> str:
        mode = self.decision.mode
        name = mode.existing_task if self.decision.change == "delete" else mode.task
        verb = "Ending" if self.decision.change == "delete" else "The change to"
        change = f"{verb} {quoted(name) if name else 'the task'}"
        lack = "has no estimate" if self.needs_estimate else "is not funded"
        if self.mandatory:
            result = "It is mandatory, so these files make it. Find the money for it."
        elif not self.can_wait:
            result = (
                "Nobody has said whether this failure can hurt people or the environment, so "
                "these files make it. Answer that, or find the money for it."
            )
        elif not funded_only:
            result = "These files make it all the same."
        elif has_task_today(mode):
            result = "Today's task goes on."
        else:
            result = "It is left out, so this mode has no task."
        return f"{change} (mode {mode.id}, {quoted(mode.failure_mode)}) {lack}. {result}"


def funding_warnings(analysis: Analysis, funded_only: bool) -> list[str]:
    """Mandatory work first. A study that prices nothing is not asked about its money."""
    if analysis.portfolio is None and any(each.action.cost for each in analysis.candidates):
        return ["The study has no portfolio, so these files make every change, funded or not."]
    changes = sorted(unfunded_changes(analysis), key=lambda one: (one.can_wait, not one.mandatory))
    warnings = [change.warning(funded_only) for change in changes]
    if not funded_only and any(change.can_wait for change in changes):
        warnings.append("To hold back what is not funded, export the funded programme only.")
    return warnings


def unfunded_changes(analysis: Analysis) -> list[Unfunded]:
    """None without a portfolio. A redesign is not among them, since it changes no task."""
    portfolio = analysis.portfolio
    if portfolio is None:
        return []

    def modes_of(ids: set[str]) -> set[str]:
        return {id for c in analysis.candidates if c.action.id in ids for id in c.action.modes}

    funded, mandatory, waiting = (
        modes_of(set(ids))
        for ids in (portfolio.selected, portfolio.mandatory, portfolio.needs_estimate)
    )
    return [
        Unfunded(each, closes_hse_gap(each) or each.mode.id in mandatory, each.mode.id in waiting)
        for each in analysis.decisions
        if each.change not in (None, "keep")
        and each.policy != "redesign"
        and each.mode.id not in funded
    ]


def funded_part(analysis: Analysis) -> Analysis:
    """The analysis with each unfunded decision held back, so that the plan keeps today's task.

    Mandatory work is never held back, nor is work that may prove to be.
    """
    if analysis.portfolio is None and analysis.candidates:
        mend = "Until there is a portfolio, only the whole plan can be exported."
        raise CheckError(Fault("", analysis.why_no_portfolio, mend, kind="no_portfolio"))
    held = {one.decision.mode.id for one in unfunded_changes(analysis) if one.can_wait}
    decisions = [
        replace(each, status="unfunded") if each.mode.id in held else each
        for each in analysis.decisions
    ]
    return replace(analysis, decisions=decisions)
