"""Moving a store to other rules: first to look at, then to save."""

from dataclasses import replace

from rcm_expert.basics.faults import CheckError, Fault, InputError, quoted
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.inference.loading import load_pack, pack_names
from rcm_expert.inference.proof.faults import prove
from rcm_expert.study.opened import OpenStudy
from rcm_expert.study.store.change import ConflictError, files_in_force, stored_name
from rcm_expert.study.store.store import Store


class Adoption:
    """The study under its stored rules and under today's. `files` names the copies that differ.

    A pack that does not prove sound is refused.
    """

    def __init__(self, store: Store, rules: str | None = None) -> None:
        self._store, self._revision = store, store.revision()
        self.before = store.load()
        study, knowledge = self.before.study, Knowledge.for_site(beside=store.path)
        if not rules and study.settings.rules not in pack_names(knowledge):
            problem = f"Its pack {quoted(study.settings.rules)} is not among today's packs."
            raise InputError(Fault(str(store.path), problem, "Give the pack's path too."))
        pack = load_pack(rules or study.settings.rules, knowledge)
        if faults := prove(pack):
            raise CheckError(*faults)
        settings = replace(study.settings, rules=stored_name(pack))
        old, new = self.before.knowledge.copies, files_in_force(knowledge, pack)
        self.after = OpenStudy(replace(study, settings=settings), pack, Knowledge(copies=new))
        self.after.knowledge.warnings += knowledge.warnings
        self.files = sorted(name for name in old | new if old.get(name) != new.get(name))
        self.is_needed = bool(self.files) or settings != study.settings

    def save(self, who: str) -> None:
        """Refused if the study has changed, since what was shown may no longer be true."""
        with self._store.change(who, f"Adopted the rules {self.after.pack.name}") as change:
            if change.id != self._revision + 1:
                problem = "The study changed in the meantime. Nothing was adopted."
                mend = "Look at the changes again."
                raise ConflictError(Fault(str(self._store.path), problem, mend, kind="conflict"))
            change.adopt(self.after.knowledge, self.after.pack)
