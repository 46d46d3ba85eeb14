"""The data brought to bear on a decided policy: its interval, and its cost before and after."""

from collections.abc import Iterator
from contextlib import suppress

from rcm_expert.analysis.decisions.changes import has_task_today, is_longer
from rcm_expert.analysis.evidence.assessing import Evidence
from rcm_expert.analysis.evidence.costs import yearly_cost
from rcm_expert.analysis.evidence.figures import Figures
from rcm_expert.analysis.evidence.findings import YearlyCost
from rcm_expert.analysis.results import Decision
from rcm_expert.analysis.vocabulary import Vocabulary
from rcm_expert.basics.durations import format_hours
from rcm_expert.basics.faults import InputError
from rcm_expert.basics.values import format_number
from rcm_expert.inference.pack import Pack


def plan(decision: Decision, evidence: Evidence, pack: Pack, words: Vocabulary) -> None:
    """Fill in what the data adds to a decision that has a policy."""
    _set_interval(decision, evidence)
    with suppress(InputError):  # figures that a calculator refuses are among the warnings already
        decision.cost_before = _cost_today(decision, evidence.figures)
        decision.cost_after = yearly_cost(
            evidence.figures, decision.policy, decision.interval_hours
        )
    decision.warnings += tuple(_does_not_pay(decision, evidence))
    decision.notes += tuple(_cheaper_tasks(decision, evidence, pack, words))


def _set_interval(decision: Decision, evidence: Evidence) -> None:
    computed = decision.computed_interval = evidence.intervals.get(str(decision.policy))
    if computed is None:
        return
    if computed.calculation:
        decision.notes += tuple(computed.calculation.warnings)
    if computed.hours is None:
        decision.notes += (f"The data gives no interval. {computed.because}",)
    elif decision.interval_hours is None:
        decision.interval_hours = computed.hours
    elif is_longer(decision.interval_hours, computed.hours):
        decision.warnings += (
            f"The team's interval of {decision.mode.interval} is longer than the computed "
            f"{format_hours(computed.hours)}. {computed.because} The team's interval stands.",
        )


def _cost_today(decision: Decision, figures: Figures) -> YearlyCost | None:
    mode = decision.mode
    if not has_task_today(mode):
        return yearly_cost(figures, "run_to_failure", None)
    each = mode.existing_cost
    if each is None and mode.existing_policy not in ("restoration", "discard"):
        each = figures.labour_cost(mode.existing_duration)
    return yearly_cost(figures, mode.existing_policy, decision.existing_hours, each)


def _does_not_pay(decision: Decision, evidence: Evidence) -> Iterator[str]:
    """A task that pays at the computed interval may not pay at the team's."""
    best, no_task = evidence.costs.get(str(decision.policy)), evidence.costs.get("run_to_failure")
    cost, money_only = decision.cost_after, evidence.figures.hse is False
    if money_only and best and no_task and cost and best.total < no_task.total < cost.total:
        yield (
            f"At the team's interval of {decision.mode.interval} the task costs "
            f"{format_number(cost.total)} a year, and running to failure only "
            f"{format_number(no_task.total)}. It would pay at the computed interval."
        )


def _cheaper_tasks(
    decision: Decision, evidence: Evidence, pack: Pack, words: Vocabulary
) -> Iterator[str]:
    """Tasks that fit, or that nobody has ruled out, and cost less than the chosen one."""
    chosen = evidence.costs.get(str(decision.policy))
    if chosen is None or decision.policy == "run_to_failure":
        return
    for policy, cost in evidence.costs.items():
        fits = decision.outcome.facts.get(policy)
        if policy in pack.facts and fits is not False and cost.total < chosen.total:
            yield (
                f"{words.policy(policy, pack)} {'also fits' if fits else 'may also fit'}, and "
                f"would be cheaper: {format_number(cost.total)} a year against "
                f"{format_number(chosen.total)}."
            )
