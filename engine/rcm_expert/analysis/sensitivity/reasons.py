"""Why an action is left out, as far as that can be told without another search."""

from rcm_expert.analysis.selection.constraints import limit_name
from rcm_expert.analysis.selection.funding import Portfolio
from rcm_expert.basics.faults import listed
from rcm_expert.basics.values import format_number


def why_left_out(portfolio: Portfolio, action_id: str) -> str:
    """One sentence: what bars the action, or else what it would need beside those chosen."""
    problem = portfolio.problem
    needed = problem.with_requirements([action_id])
    if action_id in portfolio.locks.lock_out:
        return "It is locked out."
    if locked := needed.intersection(portfolio.locks.lock_out):
        return f"It requires what is locked out: {listed(sorted(locked), most=3)}."
    if waiting := needed & problem.locked_out:
        return f"It waits for an estimate of {listed(sorted(waiting), most=3)}."
    if clash := _clashes(portfolio, needed, problem.compulsory):
        return f"It cannot go with {clash}, which must be done."
    it = "It"
    if also := needed - {action_id, *portfolio.selected}:
        it = f"With {listed(sorted(also), most=3)}, which it requires, it"
    if over := _excess(portfolio, needed | problem.compulsory):
        alone = "beside what must be done" if problem.compulsory else "even on its own"
        return f"{it} goes {over} {alone}."
    chosen = problem.compulsory.union(portfolio.selected)
    if problem.value_of(needed - chosen) <= 0:
        return f"{it} adds nothing to the score."
    if clash := _clashes(portfolio, needed, chosen):
        return f"It cannot go with {clash}, which is funded."
    if over := _excess(portfolio, needed | chosen):
        return f"{it} would go {over}, and no swap gains."
    return "It fits, but the search ended before it was tried."


def _clashes(portfolio: Portfolio, these: set[str], those: set[str]) -> str:
    options = portfolio.problem.options
    clashing = {other for each in these for other in options[each].excludes if other in those}
    clashing |= {other for other in those if not these.isdisjoint(options[other].excludes)}
    return listed(sorted(clashing), most=3)


def _excess(portfolio: Portfolio, ids: set[str]) -> str:
    return " and ".join(
        f"{format_number(over, 6)} over {limit_name(column)}"
        for column, over in portfolio.problem.shortfalls(ids).items()
    )
