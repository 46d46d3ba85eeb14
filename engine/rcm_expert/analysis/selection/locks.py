"""Locking actions in or out, for a what-if. Mandatory work can never be locked out."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rcm_expert.analysis.scores.scoring import named
from rcm_expert.analysis.selection.constraints import mandatory_work
from rcm_expert.basics.faults import Fault, did_you_mean, quoted
from rcm_expert.portfolio.ties import reached
from rcm_expert.study.model import Action


@dataclass(frozen=True, slots=True)
class Locks:
    lock_in: tuple[str, ...] = ()
    lock_out: tuple[str, ...] = ()

    def changed(self, lock_in: Sequence[str], lock_out: Sequence[str]) -> "Locks":
        """These locks with more, each of which undoes an earlier lock the other way."""
        kept_in = [each for each in self.lock_in if each not in lock_out]
        kept_out = [each for each in self.lock_out if each not in lock_in]
        return Locks(
            tuple(dict.fromkeys([*kept_in, *lock_in])), tuple(dict.fromkeys([*kept_out, *lock_out]))
        )


NO_LOCKS = Locks()


def lock_faults(actions: Sequence[Action], locks: Locks) -> Iterator[Fault]:
    """Unknown ids, and locks that contradict each other, a tie or the mandatory work."""
    if locks == NO_LOCKS:
        return
    by_id = {action.id: action for action in actions}
    for each in (*locks.lock_in, *locks.lock_out):
        if each not in by_id:
            yield Fault("locks", f"No action has the id {quoted(each)}.", did_you_mean(each, by_id))
    mandatory = mandatory_work(actions)
    needed = dict.fromkeys(mandatory, "mandatory work")
    for locked in (each for each in locks.lock_in if each in by_id):
        for each in reached([locked], lambda one: by_id[one].requires):
            why = (
                "locked in" if each == locked else f"required by {quoted(locked)}, a locked action"
            )
            needed.setdefault(each, why)
    for each in (each for each in locks.lock_out if each in needed):
        problem = f"{named(by_id[each])} cannot be locked out, because it is {needed[each]}."
        yield Fault("locks", problem, "Take off the lock.")
    for action in (each for each in actions if each.id in needed):
        for other in (each for each in action.excludes if each in needed):
            problem = (
                f"{quoted(action.id)} ({needed[action.id]}) excludes "
                f"{quoted(other)} ({needed[other]})."
            )
            yield Fault("locks", problem, "Take off a lock.")
