"""A decision for each failure mode."""

from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache

from rcm_expert.analysis.changes import change_for
from rcm_expert.analysis.results import Analysis, Decision
from rcm_expert.analysis.verdicts import Verdict, judge
from rcm_expert.analysis.vocabulary import vocabulary
from rcm_expert.basics.durations import Duration
from rcm_expert.basics.faults import Fault, refuse
from rcm_expert.inference.pack import Value
from rcm_expert.study.hierarchy import Hierarchy
from rcm_expert.study.model import FailureMode

_SITUATIONS_KEPT = 4096


def decide_modes(analysis: Analysis) -> None:
    """Fill in `analysis.decisions`, running the rules once for each distinct set of answers."""
    study, words = analysis.study, vocabulary(analysis.knowledge)
    hierarchy = Hierarchy(study)
    bad_input: list[Fault] = []

    @lru_cache(maxsize=_SITUATIONS_KEPT)
    def verdict_for(answers: tuple[tuple[str, Value], ...]) -> Verdict:
        return judge(dict(answers), analysis.pack, words)

    for mode in study.modes:
        verdict = verdict_for(tuple(mode.answers.items()))
        if verdict.warnings or verdict.faults:
            analysis.warnings += (f"{place_of(mode)}: {text}" for text in verdict.warnings)
            analysis.faults += (replace(fault, where=place_of(mode)) for fault in verdict.faults)
        decision = Decision(
            mode,
            hierarchy.item_of(mode),
            verdict.outcome,
            verdict.status,
            verdict.consequence,
            verdict.policy,
            verdict.hse,
            notes=verdict.notes,
        )
        try:
            if words.is_scheduled(verdict.policy):
                decision.interval_hours = _hours(mode.interval, study.settings.usage)
            decision.existing_hours = _hours(mode.existing_interval, study.settings.usage)
        except ValueError as error:
            bad_input.append(Fault(place_of(mode), str(error)))
        decision.change = change_for(decision)
        analysis.decisions.append(decision)
    refuse(bad_input)


def place_of(mode: FailureMode) -> str:
    """A failure mode as messages name it."""
    return f"{mode.where} (mode {mode.id})" if mode.where else f"Mode {mode.id}"


def _hours(duration: Duration | None, usage: Mapping[str, float]) -> float | None:
    return None if duration is None else duration.hours(usage)
