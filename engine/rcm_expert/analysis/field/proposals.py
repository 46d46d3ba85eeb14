"""Exactly what accepting one mode's review would change, in words."""

from collections.abc import Iterator, Sequence

from rcm_expert.analysis.decisions.deciding import Decider
from rcm_expert.analysis.field.outcomes import ModeReview, Proposal
from rcm_expert.analysis.results import Decision
from rcm_expert.basics.durations import format_hours
from rcm_expert.basics.faults import counted
from rcm_expert.inference.pack import Pack, in_words
from rcm_expert.study.model import Life

_FIGURES = {
    "failure_rate": "Failures a year",
    "device_mtbf": "Device MTBF",
    "shape": "Given Weibull shape",
    "scale": "Given Weibull scale",
    "interval": "The team's own interval",
}


def policy_in_words(decision: Decision, decider: Decider) -> str:
    if decision.policy is None:
        return decision.status.replace("_", " ").capitalize()
    policy = decider.words.policy(decision.policy, decider.opened.pack)
    hours = decision.interval_hours
    return f"{policy} every {format_hours(hours).removeprefix('1 ')}" if hours else policy


def proposals_for(found: ModeReview, pack: Pack) -> Iterator[Proposal]:
    before, after = found.before, found.after
    if found.saved_lives != found.lives_to_save:
        old, new = _lives(found.saved_lives), _lives(found.lives_to_save)
        new += ", at other ages" * (old == new)
        yield Proposal("lives", "Lives from work orders", old, new)
    for name, label in _FIGURES.items():
        values = getattr(before.mode, name), getattr(after.mode, name)
        if values[0] != values[1]:
            yield Proposal(name, label, *(_figure(value) for value in values))
    for name, fact in pack.questions.items():
        old, new = _answer(before, name), _answer(after, name)
        counts = name in before.answers or not isinstance(after.calculated.get(name), float)
        if old != new and counts:
            yield Proposal(name, fact.label or name, old, new)
    if found.policy_before != found.policy_after:
        yield Proposal("policy", "Decision", found.policy_before, found.policy_after)
    if before.approved and not after.approved:
        yield Proposal("approval", "Approval", "given", "withdrawn")


def _lives(lives: Sequence[Life]) -> str:
    failed = sum(life.event != "suspension" for life in lives)
    both = f"{counted(failed, 'failure')} and {counted(len(lives) - failed, 'suspension')}"
    return both if lives else "none"


def _figure(value: object) -> str:
    if value is None:
        return "none"
    return in_words(value) if isinstance(value, int | float) else str(value)


def _answer(decision: Decision, name: str) -> str:
    if name in decision.answers:
        return in_words(decision.answers[name])
    calculated = decision.calculated
    return f"{in_words(calculated[name])}, by the data" if name in calculated else "unanswered"
