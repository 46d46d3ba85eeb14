"""Each decision set against today's programme."""

import math

from rcm_expert.analysis.results import ChangeKind, Decision

_SAME_INTERVAL = 0.01  # 52 weeks and a year are one interval


def change_for(decision: Decision) -> ChangeKind | None:
    """What must change. `None` while the mode is open, or with no task before or after."""
    mode, policy = decision.mode, decision.policy
    if policy is None or decision.status != "decided":
        return None
    if mode.existing_policy is None:
        has_task = bool(mode.existing_task or mode.existing_interval)
        same_task = bool(mode.task) and mode.task.casefold() == mode.existing_task.casefold()
    else:  # a redesign that is only planned protects nobody yet
        has_task = mode.existing_policy not in ("run_to_failure", "redesign")
        same_task = mode.existing_policy == policy
    if policy == "run_to_failure":
        return "delete" if has_task else None
    if not has_task:
        return "add"
    if policy == "redesign" or not same_task:
        return "replace"
    new, old = decision.interval_hours, decision.existing_hours
    if new is None or (old is not None and math.isclose(new, old, rel_tol=_SAME_INTERVAL)):
        return "keep"
    return "change_interval"


def closes_hse_gap(decision: Decision) -> bool:
    """Whether today's programme leaves people or the environment less protected than it must."""
    if decision.change == "change_interval":
        new, old = decision.interval_hours, decision.existing_hours
        return decision.hse and (new is None or old is None or new < old)
    return decision.hse and decision.change in ("add", "replace")
