"""The store as the server sees it: read once, then kept up with each change, whoever makes it."""

import threading
from collections.abc import Callable, Hashable
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeVar

from rcm_expert.analysis.decisions.deciding import Decider, decide_modes
from rcm_expert.analysis.pipeline import analyze
from rcm_expert.analysis.results import Analysis
from rcm_expert.basics.faults import InputError
from rcm_expert.study.opened import OpenStudy
from rcm_expert.study.store.rows import FILES, SETTINGS
from rcm_expert.study.store.store import Store

T = TypeVar("T")

_MOST_PATCHED = 200  # past this many changed records, reading the whole study is quicker


class Snapshot:
    """The study at one revision. Threads share it, so nothing in it may be changed."""

    def __init__(self, opened: OpenStudy, revision: int) -> None:
        self.opened, self.revision = opened, revision
        self.study, self.pack, self.knowledge = opened.study, opened.pack, opened.knowledge
        self._built: dict[Hashable, Any] = {}
        self._locks: dict[Hashable, threading.Lock] = {}

    def once(self, key: Hashable, build: Callable[[], T]) -> T:
        """Work something out once for this revision. Only those who want the same thing wait."""
        with self._locks.setdefault(key, threading.Lock()):
            if key not in self._built:
                self._built[key] = build()
            built: T = self._built[key]
        return built

    def forget(self, key: Hashable) -> None:
        """Have it worked out again when it is next wanted."""
        with self._locks.setdefault(key, threading.Lock()):
            self._built.pop(key, None)

    def by_id(self, section: str) -> dict[str, Any]:
        return self.once(section, lambda: {r.id: r for r in getattr(self.study, section)})

    @property
    def decider(self) -> Decider:
        """For one failure mode at a time."""
        return self.once(Decider, lambda: Decider(self.opened))

    @property
    def decided(self) -> Analysis:
        """Every decision, with no actions or portfolio."""
        return self.once(decide_modes, self._decided)

    @property
    def analysis(self) -> Analysis:
        return self.once(analyze, lambda: analyze(self.opened))

    def _decided(self) -> Analysis:
        analysis = Analysis(self.study, self.pack, self.knowledge)
        decide_modes(analysis)
        return analysis


class LiveStudy:
    def __init__(self, path: Path) -> None:
        self.path = path
        self._lock = threading.Lock()
        with Store.open(path) as store, store.one_moment():
            self._latest = _read_whole(store)

    def snapshot(self, store: Store) -> Snapshot:
        """The study as it is now."""
        with self._lock, store.one_moment():
            revision, old = store.revision(), self._latest
            if revision != old.revision:
                self._latest = _patched(old, store, revision) or _read_whole(store)
            return self._latest


def _read_whole(store: Store) -> Snapshot:
    return Snapshot(store.load(), store.revision())


def _patched(old: Snapshot, store: Store, revision: int) -> Snapshot | None:
    """The old snapshot with its edited records replaced, or `None` if more than that changed."""
    changed = store.changed_since(old.revision)
    sections = {name for name, _ in changed}
    if not 0 < len(changed) <= _MOST_PATCHED or FILES in sections:
        return None
    study = replace(old.study, settings=store.get(SETTINGS, "")[0])
    if study.settings.rules != old.study.settings.rules:
        return None
    for section in sections - {SETTINGS}:
        try:
            fresh = {id: store.get(section, id)[0] for name, id in changed if name == section}
        except InputError:  # one was deleted
            return None
        records = [fresh.pop(record.id, record) for record in getattr(study, section)]
        setattr(study, section, [*records, *fresh.values()])
    return Snapshot(replace(old.opened, study=study), revision)
