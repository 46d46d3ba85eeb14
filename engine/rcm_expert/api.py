"""The Python API. Only the names here are kept stable; docs/python-api.md describes them."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import Any

from rcm_expert.analysis import pipeline
from rcm_expert.analysis.as_json import analysis_json
from rcm_expert.analysis.decisions.verdicts import guarded
from rcm_expert.analysis.results import Analysis
from rcm_expert.analysis.selection.constraints import Limits
from rcm_expert.analysis.selection.funding import Portfolio, fund
from rcm_expert.analysis.selection.locks import Locks, lock_faults
from rcm_expert.analysis.selection.sensitivity import examine, sensitivity_of, what_if
from rcm_expert.analysis.selection.weighting import Weights, weigh_panel
from rcm_expert.analysis.vocabulary import vocabulary
from rcm_expert.basics.faults import CheckError, InputError, RcmError, refuse
from rcm_expert.basics.files import write_text
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.readers.actions import read_actions
from rcm_expert.exchange.readers.ratings import read_ratings
from rcm_expert.exchange.studies import open_study
from rcm_expert.exchange.tables.reading import Reading
from rcm_expert.inference import engine
from rcm_expert.inference.loading import load_pack
from rcm_expert.inference.outcome import Outcome
from rcm_expert.study.model import Scenario
from rcm_expert.study.references import reference_faults

__all__ = [
    "CheckError",
    "InputError",
    "RcmError",
    "Reading",
    "Scenario",
    "analyze",
    "decide",
    "select",
    "sensitivity_of",
    "to_json",
    "weigh",
    "what_if",
    "write_report",
]

FilePath = str | PathLike[str]


def analyze(
    study: FilePath,
    *,
    rules: str | None = None,
    sheet: str | None = None,
    reading: Reading | None = None,
    actions: FilePath | None = None,
    ratings: FilePath | None = None,
    budget: float | None = None,
    hours: float | None = None,
    lock_in: Sequence[str] = (),
    lock_out: Sequence[str] = (),
) -> Analysis:
    """Run the main job. Each keyword takes the place of what the study itself says.

    `reading` settles how a worksheet is read, and gathers what was understood of each table.
    """
    reading = reading or Reading()
    opened = open_study(Path(study), rules, replace(reading, sheet=sheet or reading.sheet))
    other = reading.of_another_file()
    records, settings = opened.study, opened.study.settings
    if actions is not None:
        records.actions = read_actions(Path(actions), opened.knowledge, opened.warnings, other)
        refuse(reference_faults(records))
    if ratings is not None:
        records.experts = read_ratings(Path(ratings), opened.knowledge, opened.warnings, other)
        settings.weights = {}
    locks = Locks(settings.lock_in, settings.lock_out).changed(lock_in, lock_out)
    records.settings = replace(
        settings,
        budget=settings.budget if budget is None else budget,
        hours=settings.hours if hours is None else hours,
        lock_in=locks.lock_in,
        lock_out=locks.lock_out,
    )
    analysis = pipeline.analyze(opened)
    if lock_in or lock_out:
        refuse(lock_faults([candidate.action for candidate in analysis.candidates], locks))
    return analysis


def write_report(analysis: Analysis, folder: FilePath) -> Path:
    """Write `report.html` in the folder, and give its path."""
    from rcm_expert.report.page import render_report

    path = Path(folder) / "report.html"
    write_text(path, render_report(analysis))
    return path


def decide(pack: str, answers: Mapping[str, bool | float | str]) -> Outcome:
    """Run one set of answers through a pack, given by its name or its path."""
    knowledge = Knowledge.for_site()
    rules = load_pack(pack, knowledge)
    given = [(name, str(answer)) for name, answer in answers.items()]
    return guarded(engine.decide(rules, engine.parse_answers(rules, given)), vocabulary(knowledge))


def weigh(ratings: FilePath) -> Weights:
    """The criteria's weights, from a table of experts' ratings."""
    knowledge = Knowledge.for_site(Path(ratings))
    warnings: list[str] = []
    weights = weigh_panel(read_ratings(Path(ratings), knowledge, warnings), knowledge)
    weights.warnings += warnings
    return weights


def select(
    actions: FilePath,
    *,
    budget: float,
    hours: float | None = None,
    weights: Mapping[str, float] | None = None,
    limits: Mapping[str, float] | None = None,
    lock_in: Sequence[str] = (),
    lock_out: Sequence[str] = (),
    sensitivity: bool = False,
) -> Portfolio:
    """The best portfolio from a table of actions. `limits` caps other columns."""
    knowledge = Knowledge.for_site(Path(actions))
    warnings: list[str] = []
    candidates = read_actions(Path(actions), knowledge, warnings)
    caps, locks = Limits(budget, hours, dict(limits or {})), Locks(tuple(lock_in), tuple(lock_out))
    portfolio = fund(candidates, weights, caps, knowledge, locks=locks)
    if sensitivity:
        portfolio.sensitivity = examine(portfolio, knowledge)
    portfolio.warnings += warnings
    return portfolio


def to_json(result: Analysis | Outcome | Weights | Portfolio) -> dict[str, Any]:
    """A result as its command prints it with `--json`."""
    return analysis_json(result) if isinstance(result, Analysis) else result.to_json()
