"""An import never removes an answer. Where a file puts one in doubt, people are told."""

from collections.abc import Container, Iterator

from rcm_expert.basics.faults import quoted
from rcm_expert.exchange.workbook.layout import folded
from rcm_expert.study.model import Answer, Answerable


def kept_answers(
    old: Answerable, new: Answerable, unanswered: Container[tuple[str, str]]
) -> Iterator[str]:
    """A warning for each answer of `old` that `new` parks, or fills in with no answer."""
    # A column with no answer in it at all is read as text.
    unread = {folded(header) for header, cell in new.extra.items() if folded(cell) == "parked"}
    for question, answer in old.answers.items():
        if question not in new.answers and (
            question in new.parked or (new.where, question) in unanswered or question in unread
        ):
            name = getattr(old, "failure_mode", "") or getattr(old, "description", "")
            subject = f"{old.id} {quoted(name)}" if name else old.id
            yield (
                f"{new.where}: The file leaves {quoted(question)} open for {subject}, but the "
                f"stored answer {_shown(answer)} is kept, and decisions still rest on it. If it "
                "no longer holds, take it back in the interview."
            )


def _shown(answer: Answer) -> str:
    return quoted(("yes" if answer else "no") if isinstance(answer, bool) else answer)
