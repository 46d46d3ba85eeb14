"""The Python API. Only the names here are kept stable; docs/python-api.md describes them.

What `analyze` does not need is imported inside the function that does, to keep starting quick.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from rcm_expert.analysis import pipeline
from rcm_expert.analysis.as_json import analysis_json
from rcm_expert.analysis.decisions.verdicts import guarded
from rcm_expert.analysis.results import Analysis
from rcm_expert.analysis.scores.weighting import Weights, settle_weights, weigh_panel
from rcm_expert.analysis.selection.constraints import Limits
from rcm_expert.analysis.selection.funding import Portfolio, fund
from rcm_expert.analysis.selection.locks import Locks, lock_faults
from rcm_expert.analysis.sensitivity.examining import examine, sensitivity_of, what_if
from rcm_expert.analysis.vocabulary import vocabulary
from rcm_expert.basics.durations import parse_unit
from rcm_expert.basics.faults import CheckError, Fault, InputError, RcmError, counted, refuse
from rcm_expert.basics.files import write_text
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.basics.steps import announce
from rcm_expert.basics.values import exact_number
from rcm_expert.exchange.readers.actions import read_actions
from rcm_expert.exchange.readers.ratings import read_ratings
from rcm_expert.exchange.studies import open_study
from rcm_expert.exchange.tables.reading import Reading
from rcm_expert.inference import engine
from rcm_expert.inference.loading import load_pack
from rcm_expert.inference.outcome import Outcome
from rcm_expert.study.model import Scenario
from rcm_expert.study.references import reference_faults

if TYPE_CHECKING:
    from rcm_expert.analysis.field.condition import Condition
    from rcm_expert.analysis.lives.life_data import Fit
    from rcm_expert.exchange.exporting import Written
    from rcm_expert.exchange.importing import Imported
    from rcm_expert.exchange.orders.history import History
    from rcm_expert.reliability.calculation import Calculation

__all__ = [
    "CheckError",
    "InputError",
    "RcmError",
    "Reading",
    "Scenario",
    "analyze",
    "audit",
    "calc",
    "check_rules",
    "condition",
    "decide",
    "export",
    "fit",
    "history",
    "import_files",
    "select",
    "sensitivity_of",
    "to_json",
    "weigh",
    "what_if",
    "write_report",
]

FilePath = str | PathLike[str]


class Findings(NamedTuple):
    faults: list[Fault]
    warnings: list[str]

    def to_json(self) -> dict[str, Any]:
        return {"faults": [fault.to_json() for fault in self.faults], "warnings": self.warnings}


def analyze(
    study: FilePath,
    *,
    rules: str | None = None,
    sheet: str | None = None,
    reading: Reading | None = None,
    actions: FilePath | None = None,
    ratings: FilePath | None = None,
    weights: Mapping[str, float] | None = None,
    budget: float | None = None,
    hours: float | None = None,
    lock_in: Sequence[str] = (),
    lock_out: Sequence[str] = (),
) -> Analysis:
    """Run the main job. Each keyword takes the place of what the study itself says.

    `reading` settles how a worksheet is read, and gathers what was understood of each table.
    """
    if ratings is not None and weights is not None:
        raise InputError(Fault("", "`ratings` and `weights` both set the weights.", "Give one."))
    announce("Reading the study")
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
    if weights is not None:
        settings.weights = settle_weights(weights, opened.knowledge, opened.warnings)
    locks = Locks(settings.lock_in, settings.lock_out).changed(lock_in, lock_out)
    records.settings = replace(
        settings,
        budget=settings.budget if budget is None else budget,
        hours=settings.hours if hours is None else hours,
        lock_in=locks.lock_in,
        lock_out=locks.lock_out,
    )
    announce(f"Deciding {counted(len(records.modes), 'failure mode')}, and what to fund")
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


def audit(study: FilePath, *, rules: str | None = None, reading: Reading | None = None) -> Findings:
    """Where a study falls short of the seven questions of RCM."""
    from rcm_expert.analysis import audit as auditing
    from rcm_expert.analysis.decisions.deciding import decide_modes

    announce("Reading the study")
    opened = open_study(Path(study), rules, reading or Reading())
    announce(f"Auditing {counted(len(opened.study.modes), 'failure mode')}")
    analysis = Analysis(opened.study, opened.pack, opened.knowledge)
    decide_modes(analysis)
    return Findings(auditing.audit(analysis), opened.warnings)


def check_rules(pack: str) -> Findings:
    """Prove a pack, given by its name or its path, sound for every set of answers."""
    from rcm_expert.analysis.decisions.pack_safety import check_packs

    checked = check_packs(pack, Knowledge.for_site())
    refuse(checked.unproved)
    return Findings([f for proof in checked.proofs for f in proof.faults], checked.warnings)


def calc(name: str, inputs: Mapping[str, object], *, unit: str | None = None) -> "Calculation":
    """Run a calculator. An input is a number, a text such as `18 months`, or a list of them."""
    from rcm_expert.reliability.catalogue import find_calculator
    from rcm_expert.reliability.text_inputs import calculate

    knowledge = Knowledge.for_site()
    texts = [
        (key, exact_number(one) if isinstance(one, float) else str(one))
        for key, given in inputs.items()
        for one in (given if isinstance(given, list | tuple) else [given])
    ]
    found = calculate(find_calculator(name), texts, unit, knowledge)
    return replace(found, warnings=[*knowledge.warnings, *found.warnings])


def fit(
    lives: FilePath,
    *,
    method: Literal["mle", "rrx", "rry"] = "mle",
    unit: str | None = None,
    mode: str | None = None,
    reading: Reading | None = None,
) -> "Fit":
    """The Weibull distribution of a table's lives, or of one failure `mode`'s among them."""
    from rcm_expert.analysis.lives.life_data import fit_lives
    from rcm_expert.exchange.readers.lives import read_lives_to_fit

    if method not in ("mle", "rrx", "rry"):
        raise InputError(Fault("method", f"{method!r} is not a method.", "Give mle, rrx or rry."))
    knowledge = Knowledge.for_site(Path(lives))
    warnings: list[str] = []
    rows, unit = read_lives_to_fit(Path(lives), knowledge, warnings, reading, _unit(unit), mode)
    fitted = fit_lives(rows, None, knowledge, unit=unit, method=method)
    fitted.warnings[:0] = [*warnings, *knowledge.warnings]
    return fitted


def condition(
    readings: FilePath,
    *,
    new: FilePath | None = None,
    preventive_cost: float | None = None,
    failure_cost: float | None = None,
    unit: str | None = None,
    reading: Reading | None = None,
) -> "Condition":
    """Each running unit's remaining life and, with both costs, whether to replace it now."""
    from rcm_expert.analysis.field.condition import assess_condition
    from rcm_expert.exchange.readers.readings import read_fleet

    costs = None
    if preventive_cost is not None or failure_cost is not None:
        costs = (preventive_cost or 0, failure_cost or 0)
        if not all(0 < cost < float("inf") for cost in costs):
            raise InputError(Fault("", "Each cost must be above 0.", "Give both, or neither."))
    knowledge, later = Knowledge.for_site(Path(readings)), Path(new) if new else None
    warnings: list[str] = []
    fleet = read_fleet(Path(readings), knowledge, warnings, reading, _unit(unit), later)
    found = assess_condition(fleet, knowledge, costs)
    warnings += [*knowledge.warnings, *found.unit_warnings()]
    return replace(found, warnings=(*found.warnings, *warnings))


def history(
    orders: FilePath,
    *,
    kinds: Mapping[str, str] | None = None,
    dates: Literal["day first", "month first"] | None = None,
    since: date | None = None,
    until: date | None = None,
    reading: Reading | None = None,
) -> "History":
    """Each asset's failures and trend, from a CMMS export or a study's own work orders."""
    from rcm_expert.analysis.field.assets import asset_histories
    from rcm_expert.exchange.orders.history import History
    from rcm_expert.exchange.orders.source import OrderSource

    if dates not in (None, "day first", "month first"):
        mend = "Give 'day first' or 'month first'."
        raise InputError(Fault("dates", f"{dates!r} is not an order of dates.", mend))
    if since and until and since > until:
        raise InputError(Fault("since", f"{since} comes after {until}.", "Swap them."))
    source = OrderSource(Path(orders), reading or Reading())
    read = source.read(None, kinds or {}, dates, keep_repeats=False)
    knowledge, usage, warnings = source.knowledge, source.settings.usage, source.warnings
    assets = asset_histories(
        read.orders, knowledge, since=since, until=until, usage=usage, warnings=warnings
    )
    return History(read, assets, [*warnings, *knowledge.warnings])


def import_files(
    *files: FilePath,
    into: FilePath,
    reading: Reading | None = None,
    dry_run: bool = False,
    by: str | None = None,
) -> "Imported":
    """Bring all of the files into a store, or none. It is made if it is not there."""
    from rcm_expert.exchange import importing
    from rcm_expert.study.store.store import current_user

    paths, who = [Path(file) for file in files], by or current_user()
    return importing.import_files(paths, Path(into), who, reading=reading, dry_run=dry_run)


def export(
    study: FilePath,
    to: str,
    out: FilePath,
    *,
    constants: Mapping[str, str] | None = None,
    trades: Mapping[str, str] | None = None,
    funded_only: bool = False,
    budget: float | None = None,
    hours: float | None = None,
    weights: Mapping[str, float] | None = None,
    by: str | None = None,
) -> "Written":
    """Write a study in another format. A store keeps the `constants` and `trades` for its CMMS.

    `funded_only` holds back the changes that are not funded. `budget`, `hours` and `weights`
    settle what is funded, for these load files only.
    """
    from rcm_expert.exchange.cmms.codes import Codes
    from rcm_expert.exchange.exporting import Funding, export_study

    given = ({name: str(code) for name, code in (one or {}).items()} for one in (constants, trades))
    funding = Funding(funded_only, budget, hours, weights)
    return export_study(Path(study), to, Path(out), Codes(*given), by, funding)


def to_json(
    result: "Analysis | Outcome | Weights | Portfolio | Findings | Calculation | Fit | History"
    " | Condition",
) -> dict[str, Any]:
    """A result under the keys that its command prints with `--json`."""
    if isinstance(result, Analysis):
        return analysis_json(result)
    if hasattr(result, "to_json"):
        return result.to_json()
    from rcm_expert.analysis.field.condition_json import condition_json

    return condition_json(result) | {"warnings": list(result.warnings)}


def _unit(text: str | None) -> str | None:
    try:
        return None if text is None else parse_unit(text)
    except ValueError as error:
        raise InputError(Fault("unit", str(error))) from None
