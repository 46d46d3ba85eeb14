"""Each decision with its chain of reasons: in full for the most urgent, in a row for the rest."""

from collections import Counter
from dataclasses import dataclass

from markupsafe import Markup

from rcm_expert.analysis.results import Analysis, Decision
from rcm_expert.analysis.vocabulary import Vocabulary, vocabulary
from rcm_expert.basics.faults import counted
from rcm_expert.inference.outcome import Step
from rcm_expert.inference.pack import Pack, Value, in_words
from rcm_expert.report.charts.bars import Bar, bar_chart
from rcm_expert.report.sections.ranking import by_urgency
from rcm_expert.report.wording import label
from rcm_expert.study.model import FailureMode

IN_FULL = 40
WITH_WORKING = 500  # of the brief rows; more would make the page too heavy to open


@dataclass(frozen=True, slots=True)
class Decisions:
    in_full: list[Decision]
    in_brief: list[Decision]
    with_working: set[str]  # the ids of the brief rows that show their interval's working
    rules: list[Step]  # those that the brief rows name, each once
    pack: Pack
    words: Vocabulary
    policy_chart: Markup
    consequence_chart: Markup

    def answers(self, mode: FailureMode) -> list[str]:
        """What the team said, in the order in which the pack asks."""
        return [
            self._answer(name, mode.answers[name])
            for name in self.pack.questions
            if name in mode.answers
        ]

    def calculated(self, decision: Decision) -> list[tuple[str, str]]:
        """The data's answers that the reasons rest on, each with its grounds."""
        read = {name for step in decision.outcome.trace for name in step.when}
        return [
            (self._answer(name, value), decision.findings[name].because)
            for name, value in decision.calculated.items()
            if name in read
        ]

    def _answer(self, name: str, value: Value) -> str:
        return f"{self.pack.facts[name].label or label(name)}: {in_words(value)}"


def view(analysis: Analysis) -> Decisions | None:
    settled = by_urgency(d for d in analysis.decisions if d.status != "needs_answer")
    if not settled:
        return None
    pack, words = analysis.pack, vocabulary(analysis.knowledge)
    policies = Counter(words.policy(d.policy, pack) for d in settled if d.policy)
    consequences = Counter(words.consequence(d.consequence, pack) for d in settled if d.consequence)
    fired = {step.rule: step for d in settled[IN_FULL:] for step in d.outcome.trace}
    computed = [d.mode.id for d in settled[IN_FULL:] if d.computed_interval and d.interval_hours]
    return Decisions(
        in_full=settled[:IN_FULL],
        in_brief=settled[IN_FULL:],
        with_working=set(computed[:WITH_WORKING]),
        rules=[fired[rule] for rule in sorted(fired)],
        pack=pack,
        words=words,
        policy_chart=_count_chart(policies, "The number of failure modes under each policy"),
        consequence_chart=_count_chart(consequences, "The number with each consequence"),
    )


def _count_chart(counts: Counter[str], description: str) -> Markup:
    bars = [Bar(name, count, counted(count, "mode")) for name, count in counts.most_common()]
    return bar_chart(bars, description)
