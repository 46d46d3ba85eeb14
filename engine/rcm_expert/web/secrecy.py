"""Keeping sealed ratings out of the history and out of every download."""

from dataclasses import replace

from rcm_expert.study.model import Study
from rcm_expert.study.opened import OpenStudy
from rcm_expert.study.store.log import Edit

Sealed = set[tuple[str, str]]  # section and id


def sealed_records(study: Study) -> Sealed:
    experts = {("experts", expert.id) for expert in study.experts if expert.sealed}
    return experts | {("votes", vote.id) for vote in study.votes if vote.sealed}


def is_secret(edit: Edit, sealed: Sealed) -> bool:
    """Whether its record is sealed now, or was on either side of the edit."""
    was_sealed = any(side and side.get("sealed") for side in (edit.before, edit.after))
    return was_sealed or (edit.section, edit.id) in sealed


def without_secrets(opened: OpenStudy) -> OpenStudy:
    """A copy to hand out. Each change keeps its number, and loses its secret edits."""
    study, sealed = opened.study, sealed_records(opened.study)
    experts = [expert for expert in study.experts if not expert.sealed]
    votes = [vote for vote in study.votes if not vote.sealed]
    history = [
        replace(entry, edits=[edit for edit in entry.edits if not is_secret(edit, sealed)])
        for entry in opened.history
    ]
    return replace(opened, study=replace(study, experts=experts, votes=votes), history=history)
