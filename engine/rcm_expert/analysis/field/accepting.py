"""What a person does with a review. Both work inside a store's change, so both can be undone."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from rcm_expert.analysis.field.outcomes import ModeReview, Review
from rcm_expert.basics.faults import Fault, did_you_mean, quoted, refuse
from rcm_expert.study.store.change import Change, ConflictError, no_such_record


def accept(change: Change, review: Review, mode_ids: Iterable[str]) -> list[str]:
    """Make the `changes` of these modes, and give the ids of those that had any.

    The lives from orders take the place of any accepted earlier, so none counts twice.
    """
    by_id = {mode.id: mode for mode in review.modes}
    ids = list(dict.fromkeys(mode_ids))
    refuse(
        Fault(quoted(id), "No failure mode has this id.", did_you_mean(id, by_id))
        for id in ids
        if id not in by_id
    )
    accepted = [by_id[id] for id in ids if by_id[id].changes]
    for found in accepted:
        if _is_stale(change, found):
            problem = "It has changed since the review was made. Nothing was saved."
            raise ConflictError(Fault(f"Mode {found.id}", problem, "Review it again.", "conflict"))
        change.save("modes", found.after.mode)
        kept = {life.id for life in found.lives_to_save}
        for life in found.saved_lives:
            if life.id not in kept and change.get("lives", life.id):
                change.delete("lives", life.id)
        for life in found.lives_to_save:
            change.save("lives", life)
    return [found.id for found in accepted]


def match(change: Change, order_id: str, mode_id: str | None) -> None:
    """Tie an order to a mode, or with `None` say that it belongs to no mode of the study."""
    order = _stored(change, "work_orders", order_id)
    if mode_id is not None:
        _stored(change, "modes", mode_id)
    change.save("work_orders", replace(order, mode=mode_id or "", unforeseen=mode_id is None))


def unmatch(change: Change, order_id: str) -> None:
    """Leave an order to the codes and keywords again."""
    order = _stored(change, "work_orders", order_id)
    change.save("work_orders", replace(order, mode="", unforeseen=False))


def _is_stale(change: Change, found: ModeReview) -> bool:
    """Whether the mode or one of its lives is neither as the review saw it nor as it leaves it."""
    old = {life.id: life for life in found.saved_lives}
    new = {life.id: life for life in found.lives_to_save}
    return _stored(change, "modes", found.id) not in (found.before.mode, found.after.mode) or any(
        change.get("lives", id) not in (old.get(id), new.get(id)) for id in old | new
    )


def _stored(change: Change, section: str, id: str) -> Any:
    if record := change.get(section, id):
        return record
    raise no_such_record(section, id)
