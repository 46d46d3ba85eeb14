"""Moving a store to other rules: first to look at, then to save."""

import hashlib
import json
from collections.abc import Iterator, Mapping
from dataclasses import replace

from rcm_expert.basics.faults import CheckError, Fault, InputError, quoted
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.inference.loading import load_pack, pack_names
from rcm_expert.inference.pack import Pack
from rcm_expert.inference.proof.faults import Proof
from rcm_expert.study.opened import OpenStudy
from rcm_expert.study.store.change import ConflictError, files_in_force, stored_name
from rcm_expert.study.store.copies import StoredKnowledge
from rcm_expert.study.store.rows import FILES, SETTINGS
from rcm_expert.study.store.store import Store


def rules_version(opened: OpenStudy) -> str:
    """It changes when the choice of pack does, or any rule or knowledge file."""
    rules = [opened.study.settings.rules, opened.knowledge.copies]
    return hashlib.sha256(json.dumps(rules, sort_keys=True).encode()).hexdigest()


def own_files(opened: OpenStudy, edits: Mapping[str, str]) -> Knowledge:
    """The study's files with these edits. No folder lies behind them for an `include` to reach."""
    knowledge = Knowledge(copies={**opened.knowledge.snapshot(), **opened.pack.files, **edits})
    knowledge.folders = ()
    return knowledge


def todays_files(store: Store, opened: OpenStudy, rules: str | None = None) -> Knowledge:
    """The files of this release and of the site. Without `rules`, they must have its pack."""
    knowledge = Knowledge.for_site(beside=store.path)
    if not rules and opened.study.settings.rules not in pack_names(knowledge):
        problem = f"Its pack {quoted(opened.study.settings.rules)} is not among today's packs."
        raise InputError(Fault(str(store.path), problem, "Give the pack's path too."))
    return knowledge


class Proposal:
    """A study under its stored rules and under others. `files` names the copies that differ."""

    def __init__(self, before: OpenStudy, knowledge: Knowledge, rules: str | None = None) -> None:
        self.before = before
        pack = load_pack(rules or before.study.settings.rules, knowledge)
        settings = replace(before.study.settings, rules=stored_name(pack))
        old, new = before.knowledge.copies, files_in_force(knowledge, pack)
        self.files = sorted(name for name in old | new if old.get(name) != new.get(name))
        copies = StoredKnowledge(copies=new)
        copies.fresh = self.files
        self.after = OpenStudy(replace(before.study, settings=settings), pack, copies)
        self.is_needed = bool(self.files) or settings != before.study.settings
        self.proofs = [Proof(each) for each in (pack, *self._other_packs_changed(knowledge))]
        self.after.knowledge.warnings += knowledge.warnings

    def check(self) -> None:
        """Refuse rules that do not prove sound."""
        if faults := [fault for proof in self.proofs for fault in proof.faults]:
            raise CheckError(*faults)

    def adopt(self, store: Store, who: str, why: str, revision: int) -> None:
        """One change. Refused if the rules have changed since `before` was read, at `revision`."""
        self.check()
        with store.change(who, why) as change:
            if self._is_overtaken(store, revision):
                problem = "The study changed in the meantime. Nothing was adopted."
                mend = "Look at the changes again."
                raise ConflictError(Fault(str(store.path), problem, mend, kind="conflict"))
            change.adopt(self.after.knowledge, self.after.pack)

    def _is_overtaken(self, store: Store, revision: int) -> bool:
        return store.get(SETTINGS, "")[0].rules != self.before.study.settings.rules or any(
            section == FILES for section, _ in store.changed_since(revision)
        )

    def _other_packs_changed(self, knowledge: Knowledge) -> Iterator[Pack]:
        """One that was broken before and is left alone does not stand in the way."""
        for name in pack_names(knowledge):
            if name == self.after.study.settings.rules:
                continue
            try:
                files = {*load_pack(name, self.before.knowledge).files}
            except InputError:
                files = {f"rules/{name}.yaml"}
            if files.intersection(self.files):
                yield load_pack(name, knowledge)


class Adoption(Proposal):
    """A move to today's rules. A pack that does not prove sound is refused."""

    def __init__(self, store: Store, rules: str | None = None) -> None:
        self._store, self._revision = store, store.revision()
        before = store.load()
        super().__init__(before, todays_files(store, before, rules), rules)
        self.check()

    def save(self, who: str) -> None:
        self.adopt(self._store, who, f"Adopted the rules {self.after.pack.name}", self._revision)

    def _is_overtaken(self, store: Store, revision: int) -> bool:
        """By any change at all, since what was shown may no longer be true."""
        return bool(store.changed_since(revision))
