"""Screening: whether a failure mode is worth taking through the task tree at all."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from rcm_expert.analysis.verdicts import run_pack
from rcm_expert.basics.faults import Fault
from rcm_expert.inference.loading import load_pack
from rcm_expert.inference.outcome import Outcome
from rcm_expert.inference.pack import Pack, Value
from rcm_expert.study.opened import OpenStudy

_GATES = ("significant", "analyse")  # a screening pack screens out by concluding no for one
_HARM = ("affects_hse", "hse_critical")


@dataclass(frozen=True, slots=True)
class Screening:
    outcomes: tuple[Outcome, ...]  # of the packs that have any answer
    reasons_out: tuple[str, ...]  # empty unless a pack screens the mode out
    harmful: bool  # whether the function's loss is said to harm people or the environment
    warnings: tuple[str, ...]
    faults: tuple[Fault, ...]


def screening_packs(opened: OpenStudy) -> list[Pack]:
    return [load_pack(name, opened.knowledge) for name in opened.study.settings.screening]


def screen(answers: Mapping[str, Value], packs: Sequence[Pack]) -> Screening:
    """Only a finished screening can leave a mode out: an unanswered one leaves it in."""
    runs = [run_pack(pack, answers) for pack in packs if answers.keys() & pack.questions.keys()]
    outcomes = tuple(run.outcome for run in runs)
    reasons = [
        step.because
        for outcome in outcomes
        for step in outcome.trace
        if any(step.then.get(gate) is False for gate in _GATES)
    ]
    return Screening(
        outcomes=outcomes,
        reasons_out=tuple(reasons),
        harmful=any(o.facts.get(name) is True for o in outcomes for name in _HARM),
        warnings=tuple(warning for run in runs for warning in run.warnings),
        faults=tuple(fault for run in runs for fault in run.faults),
    )
