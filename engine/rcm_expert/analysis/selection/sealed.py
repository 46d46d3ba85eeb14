"""Sealed ratings and votes: until the facilitator reveals them, nothing counts or shows them."""

from dataclasses import replace

from rcm_expert.basics.faults import counted
from rcm_expert.basics.values import is_unknown
from rcm_expert.study.model import Expert, Study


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


def _has_rated(expert: Expert) -> bool:
    return not all(map(is_unknown, expert.ratings.values()))
