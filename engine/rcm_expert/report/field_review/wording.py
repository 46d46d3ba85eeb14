"""A review of work orders in words, for the terminal and for pages."""

from collections.abc import Sequence

from rcm_expert.analysis.field.outcomes import ModeReview, Review
from rcm_expert.basics.faults import counted

_GRAVITY = ("contradicted", "supported", "undecided")


def headline(review: Review) -> str:
    count = review.summary
    return (
        f"The orders contradict {counted(count['contradicted'], 'decision')}, "
        f"support {count['supported']:,} and leave {count['undecided']:,} undecided."
    )


def orders_found(review: Review) -> str:
    count = review.summary
    kinds = {
        "matched": "tied to a mode",
        "unmatched": "to review",
        "unforeseen": "unforeseen",
        "routine": "routine",
        "later": "left out as later",
    }
    parts = ", ".join(f"{count[kind]:,} {words}" for kind, words in kinds.items() if count[kind])
    until = f" up to {review.until}" if review.until else ""
    return f"{counted(count['orders'], 'work order')}{until}{': ' * bool(parts)}{parts}."


def lives_found(mode: ModeReview) -> str:
    events = ("failure", "potential_failure", "suspension")
    parts = (counted(mode.count(e), e.replace("_", " ")) for e in events if mode.count(e))
    return ", ".join(parts) or "none"


def gravest_first(modes: Sequence[ModeReview]) -> list[ModeReview]:
    return sorted(modes, key=lambda mode: (_GRAVITY.index(mode.verdict), not mode.before.hse))
