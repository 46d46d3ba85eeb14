"""Writing the maintenance plan as load files, and naming all that they leave out."""

import csv
import io
from collections.abc import Iterator
from pathlib import Path

from rcm_expert.analysis.planning.plan import Package, Plan, plan_of
from rcm_expert.analysis.planning.tasks import Task
from rcm_expert.analysis.results import Analysis
from rcm_expert.basics.faults import Fault, InputError, counted, listed, quoted
from rcm_expert.basics.files import together, write_bytes
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.cmms.codes import Codes
from rcm_expert.exchange.cmms.frequency import Frequency, frequency_of
from rcm_expert.exchange.cmms.funding import funded_part, funding_warnings
from rcm_expert.exchange.cmms.keys import keys_of
from rcm_expert.exchange.cmms.profile import Profile, load_profile, profile_files
from rcm_expert.exchange.cmms.rows import LoadTables

_WARNINGS_FILE = "warnings.txt"


def profile_names(knowledge: Knowledge) -> list[str]:
    return sorted(profile_files(knowledge))


def write_load_files(
    analysis: Analysis, profile: str, folder: Path, funded_only: bool = False
) -> tuple[list[Path], list[str]]:
    """Write every table of the named profile, or none. Give their paths and the warnings.

    The warnings also go in a file beside the tables, for whoever loads them.
    """
    codes = Codes.of(analysis.study.settings)
    layout = codes.laid_over(load_profile(profile, analysis.knowledge))
    plan = plan_of(funded_part(analysis) if funded_only else analysis)
    tables = LoadTables(layout)
    warnings = [*_unprotected(analysis), *map(str, analysis.faults)]
    warnings += funding_warnings(analysis, funded_only)
    warnings += map(str, codes.unknown(analysis.knowledge))
    warnings += [f"Not loaded: {_named(task)} has no interval." for task in plan.no_interval]
    for package, key in zip(plan.packages, keys_of(plan.packages, layout), strict=True):
        try:
            frequency = frequency_of(package.interval, layout)
        except ValueError as why:
            due = f"is due every {package.interval}, but {why}"
            warnings += [f"Not loaded: {_named(task)} {due}." for task in package.tasks]
        else:
            tables.add(package, key, frequency)
            warnings += _to_settle(package, key, frequency)
    warnings = list(dict.fromkeys([*warnings, *_about(plan), *tables.warnings]))
    files = {
        folder / f"{name}.csv": _encoded(name, rows, layout) for name, rows in tables.rows.items()
    }
    if others := sorted(path.name for path in folder.glob("*.csv") if path not in files):
        warnings.append(
            f"The folder also holds {listed(others)}. These warnings do not cover them: "
            "give each export a folder of its own."
        )
    notes = "".join(f"{warning}\r\n" for warning in warnings).encode("utf-8")
    with together():
        for path, content in (files | {folder / _WARNINGS_FILE: notes}).items():
            write_bytes(path, content)
    return list(files), warnings


def _unprotected(analysis: Analysis) -> Iterator[str]:
    """Load files look complete, so they must say which failures they do not yet deal with."""
    others = []
    for decision in analysis.decisions:
        mode, is_open = decision.mode, decision.status not in ("decided", "screened_out")
        if decision.hse and (is_open or decision.policy == "redesign"):
            state = "is not decided" if is_open else "needs a redesign"
            yield (
                f"Mode {mode.id}, {quoted(mode.failure_mode)}, can hurt people or the "
                f"environment and {state}. These files do not settle it."
            )
        elif is_open:
            others.append(f"{mode.id} {quoted(mode.failure_mode)}")
    if others:
        yield (
            f"No new task is written for {counted(len(others), 'undecided failure mode')}, "
            f"where harm may not have been ruled out: {listed(others)}."
        )


def _named(task: Task) -> str:
    at_stake = "; people or the environment are at stake" if task.hse else ""
    return f"{quoted(task.text)} (mode {listed(task.modes)}{at_stake})"


def _to_settle(package: Package, key: str, frequency: Frequency) -> Iterator[str]:
    if not package.tag:
        for task in package.tasks:
            yield f"{key}: {_named(task)} cannot be loaded until its asset has a tag."
    if frequency.shortened:
        yield f"{key}: {package.interval} was rounded down to {frequency.interval}."
    if frequency.meter:
        yield f"{key}: It falls due by the meter {frequency.meter}. Link it to the asset's own."


def _about(plan: Plan) -> Iterator[str]:
    if not plan.packages:
        yield "The plan has no task with an interval, so the files hold only their headers."
    for task in plan.ended:
        yield f"Today's task {_named(task)} ends. Retire it in the CMMS once the change is made."


def _encoded(table: str, rows: list[list[str]], profile: Profile) -> bytes:
    text = io.StringIO()
    csv.writer(text, delimiter=profile.separator, quoting=csv.QUOTE_ALL).writerows(rows)
    try:
        return text.getvalue().encode(profile.encoding)
    except UnicodeEncodeError as error:
        letters = quoted(error.object[error.start : error.end])
        problem = f"{letters} cannot be written in {profile.encoding}."
        mend = "Change the text, or set the profile's encoding to utf-8."
        raise InputError(Fault(f"{table}.csv", problem, mend)) from None
