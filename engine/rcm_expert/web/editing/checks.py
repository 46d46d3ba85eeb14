"""What would stop the analysis if a record were saved, each with the field that it belongs to."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from rcm_expert.analysis.selection.candidates import list_candidates
from rcm_expert.analysis.selection.constraints import Limits, check_constraints
from rcm_expert.basics.durations import RUNNING_HOURS, Duration
from rcm_expert.basics.faults import Fault, InputError, listed, quoted
from rcm_expert.basics.fields import fields_of
from rcm_expert.study.model import Action, Asset, FailureMode, Life, Settings
from rcm_expert.study.store.rows import record_type
from rcm_expert.web.editing.kinds import KINDS, hierarchy_of
from rcm_expert.web.live import Snapshot
from rcm_expert.web.words.plain_words import plainly

Found = Iterator[tuple[str, str]]


def record_faults(now: Snapshot, record: Any, changed: Sequence[str]) -> Found:
    """Only faults that this edit brings in, so that a broken study can be mended bit by bit."""
    if not changed:
        return
    if isinstance(record, Settings):
        yield from _rates_in_use(now, record)
    elif isinstance(record, Asset):
        yield from _loop(now, record)
    elif isinstance(record, FailureMode):
        yield from _mode_faults(now, record, changed)
    elif isinstance(record, Life):
        yield from _life_faults(now, record)
    elif isinstance(record, Action):
        ties = [name for name in ("excludes", "requires", "mandatory", "modes") if name in changed]
        others = [action for action in now.study.actions if action.id != record.id]
        if ties and (found := _tie_faults(now, [*others, record])):
            known = _tie_faults(now, now.study.actions)
            yield from ((ties[0], problem) for problem in found if problem not in known)


def _rates_in_use(now: Snapshot, settings: Settings) -> Found:
    for unit in now.study.settings.usage.keys() - settings.usage.keys() - {RUNNING_HOURS}:
        if users := list(_measured_in(now, unit)):
            yield f"usage.{unit}", f"It is still needed for {listed(users, most=5)}."


def _measured_in(now: Snapshot, unit: str) -> Iterator[str]:
    for section, kind in KINDS.items():
        names = [n for n, f in fields_of(record_type(section)).items() if f.kind == "duration"]
        for record in getattr(now.study, section):
            values = (getattr(record, name) for name in names)
            if any(isinstance(value, Duration) and value.unit == unit for value in values):
                yield f"{kind.noun} {record.id}"


def _loop(now: Snapshot, asset: Asset) -> Found:
    hierarchy = hierarchy_of(now)
    above = hierarchy.path_of(hierarchy.assets.get(asset.parent or ""))
    if any(each.id == asset.id for each in above):
        yield "parent", "An asset cannot be part of itself, or of one of its own parts."


def _mode_faults(now: Snapshot, mode: FailureMode, changed: Sequence[str]) -> Found:
    failure = hierarchy_of(now).failure_of(mode)
    moved = "function" in changed or "functional_failure" in changed
    if moved and failure and failure.function and mode.function not in (None, failure.function):
        problem = f"{quoted(failure.description)} belongs to another function. Leave this blank."
        yield "function", problem
    recounted = "devices" in changed or "devices_needed" in changed
    if recounted and (mode.devices_needed or 1) > (mode.devices or 1):
        yield "devices_needed", "This is more than the number of devices fitted."
    if found := _deciding_faults(now, mode):
        before = now.by_id("modes").get(mode.id)
        known = _deciding_faults(now, before) if before else []
        field = changed[0] if len(changed) == 1 else ""
        yield from ((field, problem) for problem in found if problem not in known)


def _deciding_faults(now: Snapshot, mode: FailureMode) -> list[str]:
    try:
        now.decider.decide(mode)
    except InputError as error:
        return [plainly(replace(fault, where="")) for fault in error.faults]
    return []


def _life_faults(now: Snapshot, life: Life) -> Found:
    from rcm_expert.analysis.lives.life_sample import sample_of

    try:
        sample_of([life], now.study.settings.usage, life.age.unit)
    except InputError as error:
        for fault in error.faults:
            named = (name for name in ("age_from", "entry", "count") if name in fault.problem)
            yield next(named, "age"), plainly(Fault("", fault.problem))


def _tie_faults(now: Snapshot, actions: list[Action]) -> list[str]:
    """Among these actions and the ones that the decisions would then add."""
    with suppress(InputError):  # with no decisions, the study's own actions are still checked
        trial = replace(now.decided, study=replace(now.study, actions=actions), warnings=[])
        actions = [candidate.action for candidate in list_candidates(trial)]
    try:
        check_constraints(actions, Limits())
    except InputError as error:
        return [f"{fault.problem} {fault.mend}" for fault in error.faults]
    return []
