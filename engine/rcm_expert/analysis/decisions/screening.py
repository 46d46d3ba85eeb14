"""Screening: whether a failure mode is worth taking through the task tree at all."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from rcm_expert.analysis.decisions.verdicts import run_pack
from rcm_expert.basics.faults import Fault, did_you_mean, quoted, refuse
from rcm_expert.inference.loading import load_pack, pack_names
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
    """They go by name and never by path, so that a store holds a copy of each."""
    names, known = opened.study.settings.screening, pack_names(opened.knowledge)
    refuse(
        Fault(
            "screening",
            f"There is no pack named {quoted(name)}.",
            f"{did_you_mean(name, known)} A pack of your own goes in rules/ beside the study.",
        )
        for name in names
        if name not in known
    )
    return [load_pack(name, opened.knowledge) for name in names]


def screen(answers: Mapping[str, Value], packs: Sequence[Pack]) -> Screening | None:
    """Only a finished screening whose answers agree can leave a mode out. `None` if not begun."""
    given = answers.keys()
    runs = [
        run_pack(pack, answers) for pack in packs if not given.isdisjoint(pack.questions.keys())
    ]
    if not runs:
        return None
    outcomes = tuple(run.outcome for run in runs)
    reasons = [
        step.because
        for outcome in outcomes
        for step in outcome.trace
        if any(step.then.get(gate) is False for gate in _GATES)
    ]
    return Screening(
        outcomes=outcomes,
        reasons_out=() if any(run.warnings for run in runs) else tuple(reasons),
        harmful=any(o.facts.get(name) is True for o in outcomes for name in _HARM),
        warnings=tuple(warning for run in runs for warning in run.warnings),
        faults=tuple(fault for run in runs for fault in run.faults),
    )
