"""Sealed ratings and votes: until the facilitator reveals them, nothing counts or shows them."""

from dataclasses import replace

from rcm_expert.basics.faults import counted
from rcm_expert.basics.values import is_unknown
from rcm_expert.study.model import Expert, Study
from rcm_expert.study.opened import OpenStudy
from rcm_expert.study.store.log import Edit

Sealed = set[tuple[str, str]]  # section and id


def revealed_part(study: Study) -> Study:
    """The study without what is sealed, and without experts who have rated nothing."""
    return replace(
        study,
        experts=[expert for expert in study.experts if not expert.sealed and _has_rated(expert)],
        votes=[vote for vote in study.votes if not vote.sealed],
    )


def sealed_warnings(study: Study) -> list[str]:
    waiting = []
    if experts := sum(expert.sealed for expert in study.experts):
        waiting.append(f"the ratings of {counted(experts, 'expert')}")
    if votes := sum(vote.sealed for vote in study.votes):
        waiting.append(f"{counted(votes, 'vote')} on actions")
    if not waiting:
        return []
    return [
        f"Some answers are sealed, so they are not counted: {' and '.join(waiting)}. "
        "The facilitator reveals them on the Panel page."
    ]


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


def _has_rated(expert: Expert) -> bool:
    return not all(map(is_unknown, expert.ratings.values()))
