"""Each decision set against today's programme."""

import math
import re
from dataclasses import replace

from rcm_expert.analysis.results import ChangeKind, Decision
from rcm_expert.study.model import FailureMode

_SAME_INTERVAL = 0.01  # 52 weeks and a year are one interval


def change_for(decision: Decision) -> ChangeKind | None:
    """What must change. `None` while the mode is open, or with no task before or after."""
    mode, policy = decision.mode, decision.policy
    if policy is None or decision.status != "decided":
        return None
    if policy == "run_to_failure":
        return "delete" if has_task_today(mode) else None
    if not has_task_today(mode):
        return "add"
    if not _same_policy(decision) or _another_task(mode):
        return "replace"
    new, old = decision.interval_hours, decision.existing_hours
    if new is None or (old is not None and math.isclose(new, old, rel_tol=_SAME_INTERVAL)):
        return "keep"
    return "change_interval"


def closes_hse_gap(decision: Decision) -> bool:
    """Whether today's programme leaves people or the environment less protected than it must.

    It does not if it already has the right policy, done often enough.
    """
    if not decision.hse or decision.change not in ("add", "replace", "change_interval"):
        return False
    if decision.change == "add" or not _same_policy(decision):
        return True
    new, old = decision.interval_hours, decision.existing_hours
    return new is not None and (old is None or is_longer(old, new))


def may_close_hse_gap(decision: Decision) -> bool:
    """Whether it would close one if it could do harm, and nobody has said whether it can."""
    return not (decision.hse or decision.harmless) and closes_hse_gap(replace(decision, hse=True))


def has_task_today(mode: FailureMode) -> bool:
    """A redesign that is only planned protects nobody yet."""
    if mode.existing_policy is None:
        return bool(mode.existing_task or mode.existing_interval)
    return mode.existing_policy not in ("run_to_failure", "redesign")


def is_longer(hours: float, than: float) -> bool:
    return hours > than and not math.isclose(hours, than, rel_tol=_SAME_INTERVAL)


def _same_policy(decision: Decision) -> bool:
    """Where today's policy is not named, the same task stands for it."""
    mode = decision.mode
    if decision.policy == "redesign":
        return False
    if mode.existing_policy is None:
        return bool(mode.task and mode.existing_task) and not _another_task(mode)
    return mode.existing_policy == decision.policy


def _another_task(mode: FailureMode) -> bool:
    """Whether both tasks are written down, and differ in more than case and punctuation."""
    new, old = mode.task, mode.existing_task
    return bool(new and old) and new != old and _words(new) != _words(old)


def _words(task: str) -> list[str]:
    return re.findall(r"\w+", task.casefold())
