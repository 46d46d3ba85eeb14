"""Overriding and approving decisions in a stored study. What is refused is not saved.

A caller that has the study open passes its `decider`, and the store is not read again.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date

from rcm_expert.analysis.decisions.deciding import Decider, place_of
from rcm_expert.analysis.results import Decision
from rcm_expert.basics.faults import CheckError, Fault, InputError
from rcm_expert.inference.pack import Fact
from rcm_expert.study.mode_names import find_mode, find_modes
from rcm_expert.study.model import Approval, FailureMode, Override
from rcm_expert.study.store.store import Store

_APPROVABLE = ("decided", "screened_out")


@dataclass(frozen=True, slots=True)
class Approvals:
    approved: list[str]
    already_approved: list[str]
    left_open: list[str]
    warnings: list[str]


def set_override(
    store: Store, id: str, policy: str, reason: str, who: str, decider: Decider | None = None
) -> Decision:
    """Put this policy in place of the rules' own. `CheckError` if it breaks a `never`."""
    if not reason.strip():
        mend = "Say why the rules' conclusion does not fit."
        raise InputError(Fault("reason", "An override needs a written reason.", mend))
    decider = decider or Decider(store.load())
    override = Override(policy=_policy(decider, policy), reason=reason.strip(), by=who)
    mode, version = _stored(store, decider, id)
    decision = decider.decide(replace(mode, override=override))
    if not decision.overridden:
        unsettled = Fault("", "It cannot be overridden yet.", "Answer its open questions first.")
        faults = decision.faults or (unsettled,)
        raise CheckError(*(replace(fault, where=place_of(mode)) for fault in faults))
    with store.change(who, f"Override: {override.reason}") as change:
        change.save("modes", decision.mode, version=version)
    return decision


def clear_override(
    store: Store, id: str, reason: str, who: str, decider: Decider | None = None
) -> Decision:
    """Go back to what the rules conclude."""
    decider = decider or Decider(store.load())
    mode, version = _stored(store, decider, id)
    if not mode.override:
        raise InputError(Fault(place_of(mode), "It has no override to clear.", "Check the id."))
    mode = replace(mode, override=None)
    with store.change(who, f"Override cleared. {reason}".strip()) as change:
        change.save("modes", mode, version=version)
    return decider.decide(mode)


def approve_modes(
    store: Store,
    ids: Sequence[str] | None,
    who: str,
    today: date,
    review: date | None = None,
    decider: Decider | None = None,
) -> Approvals:
    """Approve all of these modes or none of them. With no `ids`, each one that can be approved."""
    if review and review < today:
        raise InputError(Fault("review date", f"{review} is past.", "Give a day to come."))
    decider = decider or Decider(store.load())
    study = decider.opened.study
    decisions = list(map(decider.decide, study.modes if ids is None else find_modes(study, ids)))
    unready = [decision for decision in decisions if decision.status not in _APPROVABLE]
    if ids is not None and unready:
        raise CheckError(*map(_not_approvable, unready))
    ready = [decision for decision in decisions if decision.status in _APPROVABLE]
    due = [decision for decision in ready if review or not decision.approved]
    if due:
        with store.change(who, "Approved") as change:
            for decision in due:
                mode, version = _stored_as_seen(store, decision.mode)
                approval = Approval(by=who, on=today, basis=decider.basis(decision))
                mode = replace(mode, approval=approval, review_date=review or mode.review_date)
                change.save("modes", mode, version=version)
    return Approvals(
        approved=[decision.mode.id for decision in due],
        already_approved=[each.mode.id for each in ready if each.approved and not review],
        left_open=[decision.mode.id for decision in unready],
        warnings=[warning for decision in due for warning in loose_ends(decision, decider)],
    )


def loose_ends(decision: Decision, decider: Decider) -> Iterator[str]:
    """What whoever signs for a decision should know."""
    place = place_of(decision.mode)
    yield from (f"{place}: {warning}" for warning in decision.warnings)
    if decider.words.is_scheduled(decision.policy) and decision.interval_hours is None:
        yield f"{place}: Its task has no interval yet."


def policy_names(decider: Decider) -> tuple[str, ...]:
    """The policies that the site or the pack knows."""
    concluded = decider.opened.pack.facts.get("policy", Fact("policy")).choices
    return tuple(dict.fromkeys((*decider.words.policies, *concluded)))


def _policy(decider: Decider, text: str) -> str:
    try:
        return str(Fact("policy", type="choice", choices=policy_names(decider)).parse(text))
    except ValueError as error:
        raise InputError(Fault("policy", str(error))) from None


def _stored(store: Store, decider: Decider, id: str) -> tuple[FailureMode, int]:
    return _stored_as_seen(store, find_mode(decider.opened.study, id))


def _stored_as_seen(store: Store, mode: FailureMode) -> tuple[FailureMode, int]:
    """The mode with its version, provided that nobody has changed it since it was read."""
    stored, version = store.get("modes", mode.id)
    if stored != mode:
        problem = "Someone else has just changed it."
        raise CheckError(Fault(place_of(mode), problem, "Look at it again.", "conflict"))
    return mode, version


def _not_approvable(decision: Decision) -> Fault:
    cause = " ".join(map(str, decision.faults)) or "Answer its open questions first."
    problem = "It is not decided, so nothing was approved."
    return Fault(place_of(decision.mode), problem, cause, "not_decided")
