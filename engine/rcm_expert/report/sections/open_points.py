"""The failure modes that are not yet decided, under the question that each one waits for."""

from dataclasses import dataclass

from rcm_expert.analysis.results import Analysis, Decision
from rcm_expert.analysis.vocabulary import Vocabulary, vocabulary
from rcm_expert.inference.pack import Fact, Pack
from rcm_expert.report.sections.ranking import by_urgency


@dataclass(frozen=True, slots=True)
class OpenPoints:
    questions: list[tuple[Fact, list[Decision]]]  # the question of the most urgent mode first
    count: int
    hse: int  # how many are already known to put people or the environment at stake
    no_interval: list[Decision]  # decided on a task that repeats, but not on how often
    pack: Pack
    words: Vocabulary


def view(analysis: Analysis) -> OpenPoints | None:
    words = vocabulary(analysis.knowledge)
    waiting = by_urgency(d for d in analysis.decisions if d.status == "needs_answer")
    no_interval = by_urgency(
        d for d in analysis.decisions if words.is_scheduled(d.policy) and d.interval_hours is None
    )
    if not waiting and not no_interval:
        return None
    by_question: dict[str, list[Decision]] = {}
    for decision in waiting:
        by_question.setdefault(str(decision.outcome.next), []).append(decision)
    return OpenPoints(
        questions=[(analysis.pack.facts[name], modes) for name, modes in by_question.items()],
        count=len(waiting),
        hse=sum(decision.hse for decision in waiting),
        no_interval=no_interval,
        pack=analysis.pack,
        words=words,
    )
