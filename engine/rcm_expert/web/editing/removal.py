"""Deleting a record: what goes with it, and what only stops naming it."""

from collections import defaultdict
from dataclasses import dataclass, replace
from typing import Any

from rcm_expert.study.store.rows import SETTINGS
from rcm_expert.study.store.store import Change
from rcm_expert.web.editing.kinds import LINKS
from rcm_expert.web.live import Snapshot

_LOCKS = ("lock_in", "lock_out")
_LINKS = {
    **LINKS,
    ("votes", "action"): "actions",
    **{(section, lock): "actions" for section in ("scenarios", SETTINGS) for lock in _LOCKS},
}

Key = tuple[str, str]  # a section and an id


@dataclass(frozen=True, slots=True)
class Removal:
    deleted: dict[Key, Any]  # the record itself first
    unlinked: dict[Key, Any]  # as they will be afterwards

    def apply(self, change: Change) -> None:
        for (section, _), record in self.unlinked.items():
            if section == SETTINGS:
                change.settings(record)
            else:
                change.save(section, record)
        for section, id in self.deleted:
            change.delete(section, id)


def referrers(now: Snapshot) -> dict[Key, list[tuple[str, str, Any]]]:
    """For each record, the section, field and record of all that name it."""

    def build() -> dict[Key, list[tuple[str, str, Any]]]:
        found = defaultdict(list)
        for (section, field), target in _LINKS.items():
            held = getattr(now.study, section)
            for record in [held] if section == SETTINGS else held:
                value = getattr(record, field) or ()
                for id in (value,) if isinstance(value, str) else value:
                    found[target, id].append((section, field, record))
        return dict(found)

    return now.once(referrers, build)


def removal_of(now: Snapshot, section: str, record: Any) -> Removal:
    """A record that belongs to a deleted one goes too. One that lists it loses that entry."""
    deleted: dict[Key, Any] = {(section, record.id): record}
    unlinked: dict[Key, Any] = {}
    queue = list(deleted)
    for gone in queue:
        derived = f"A-{gone[1]}"
        if gone[0] == "modes" and derived not in now.by_id("actions"):
            queue.append(("actions", derived))
        for source, field, other in referrers(now).get(gone, ()):
            key = (source, getattr(other, "id", ""))
            if isinstance(getattr(other, field), tuple):
                latest = unlinked.get(key, other)
                kept = tuple(id for id in getattr(latest, field) if id != gone[1])
                unlinked[key] = replace(latest, **{field: kept})
            elif key not in deleted:
                deleted[key] = other
                queue.append(key)
    return Removal(deleted, {key: left for key, left in unlinked.items() if key not in deleted})
