"""Bringing files into a store: all of them or none."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from rcm_expert.basics.faults import Fault, InputError, listed, refuse
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.incoming import Incoming, read_incoming
from rcm_expert.exchange.merging import edits_between, merged
from rcm_expert.exchange.studies import is_yaml, open_study, own_workbook
from rcm_expert.exchange.tables.reading import Reading
from rcm_expert.inference.loading import load_pack
from rcm_expert.study.model import Settings, Study
from rcm_expert.study.opened import OpenStudy
from rcm_expert.study.references import reference_faults
from rcm_expert.study.store.log import Edit
from rcm_expert.study.store.rows import SETTINGS, as_record
from rcm_expert.study.store.store import Store, check_new_path


@dataclass(frozen=True)
class Imported:
    """`kinds` says what each file was read as."""

    kinds: dict[Path, str]
    edits: list[Edit]
    warnings: list[str]
    is_new: bool


def import_files(
    files: Sequence[Path],
    into: Path,
    who: str,
    *,
    kind: str | None = None,
    reading: Reading | None = None,
    dry_run: bool = False,
) -> Imported:
    """Update the store by id, or make it. With `dry_run`, only say what would change."""
    reading = reading or Reading()
    why = f"Imported {listed(file.name for file in files)}"
    if os.path.lexists(into):
        with Store.open(into) as store:
            opened = store.load()
            incoming = _read_all(files, opened, kind, reading)
            if dry_run:
                edits = edits_between(
                    opened.study, _combined(opened.study, incoming, opened.warnings)
                )
            else:
                edits = _update(store, incoming, who, why, opened.warnings)
        return _result(incoming, edits, opened, is_new=False)

    check_new_path(into)
    first = _first_study(files, reading) if kind in (None, "study") else None
    studies, opened = ([first[0]], first[1]) if first else ([], empty_study(into, Settings()))
    opened.study.settings.title = opened.study.settings.title or into.stem
    incoming = _read_all([file for file in files if file not in studies], opened, kind, reading)
    study = _combined(opened.study, incoming, opened.warnings)
    if not dry_run:
        Store.create(into, study, opened.knowledge, opened.pack, who, why, opened.history).close()
    incoming[:0] = (Incoming(file, "study") for file in studies)
    return _result(incoming, edits_between(Study(), study), opened, is_new=True)


def empty_study(path: Path, settings: Settings) -> OpenStudy:
    """A study with no records, under the files in force for a store at `path`."""
    knowledge = Knowledge.for_site(beside=path)
    settings.title = settings.title or path.stem
    return OpenStudy(Study(settings=settings), load_pack(settings.rules, knowledge), knowledge)


def _first_study(files: Sequence[Path], reading: Reading) -> tuple[Path, OpenStudy] | None:
    """The file that gives a new store its settings, packs and history."""
    for file in files:
        if is_yaml(file):
            return file, open_study(file, reading=reading)
        if opened := own_workbook(file, None, reading):
            return file, opened
    return None


def _read_all(
    files: Sequence[Path], opened: OpenStudy, kind: str | None, reading: Reading
) -> list[Incoming]:
    incoming = []
    faults: list[Fault] = []
    for file in files:
        try:
            its_own = replace(reading, unanswered=set())
            found = read_incoming(file, opened, kind, its_own)
            incoming.append(replace(found, unanswered=its_own.unanswered))
        except InputError as error:
            faults += error.faults
    refuse(dict.fromkeys(faults))
    return incoming


def _combined(study: Study, incoming: list[Incoming], warnings: list[str]) -> Study:
    for one in incoming:
        study = merged(study, one, warnings)
    refuse(reference_faults(study))
    return study


def _update(
    store: Store, incoming: list[Incoming], who: str, why: str, warnings: list[str]
) -> list[Edit]:
    with store.change(who, why) as change:
        study = store.load().study  # others may have written while the files were being read
        for edit in edits_between(study, _combined(study, incoming, warnings)):
            record = as_record(edit.section, edit.after or {})
            if edit.section == SETTINGS:
                change.settings(record)
            else:
                change.save(edit.section, record)
    return change.edits


def _result(
    incoming: list[Incoming], edits: list[Edit], opened: OpenStudy, is_new: bool
) -> Imported:
    kinds = {one.path: one.kind for one in incoming}
    return Imported(kinds, edits, [*opened.warnings, *opened.knowledge.warnings], is_new)
