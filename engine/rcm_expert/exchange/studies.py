"""Opening a study from any kind of file, with the pack and knowledge that go with it."""

from pathlib import Path

from rcm_expert.basics.documents import Document
from rcm_expert.basics.faults import refuse
from rcm_expert.basics.files import read_text
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.cases import shown_name
from rcm_expert.exchange.questions import known_questions
from rcm_expert.exchange.readers.worksheet import read_worksheet
from rcm_expert.exchange.study_yaml import (
    read_copies,
    read_history,
    read_settings,
    read_study,
    unused_options,
)
from rcm_expert.exchange.tables.reading import Reading
from rcm_expert.exchange.workbook.reading import read_own_workbook
from rcm_expert.inference.loading import load_pack, pack_names
from rcm_expert.study.model import Settings
from rcm_expert.study.opened import OpenStudy
from rcm_expert.study.references import reference_faults
from rcm_expert.study.store.copies import StoredKnowledge
from rcm_expert.study.store.store import Store, is_store


def open_study(
    path: Path, rules: str | None = None, reading: Reading | None = None, history: bool = False
) -> OpenStudy:
    """`rules` names a pack to use in place of the study's own. `history` reads a store's log."""
    reading = reading or Reading()
    if is_store(path):
        opened = _open_store(path, rules, history)
        opened.warnings += unused_options(str(path), reading)
    else:
        opened = (
            _open_yaml(path, rules, reading) if is_yaml(path) else _open_sheet(path, rules, reading)
        )
        refuse(reference_faults(opened.study))
    settings = opened.study.settings
    settings.title = settings.title or path.stem
    settings.rules = rules or settings.rules
    return opened


def is_yaml(path: Path) -> bool:
    return path.suffix.casefold() in (".yaml", ".yml")


def own_workbook(path: Path, rules: str | None, reading: Reading) -> OpenStudy | None:
    """A workbook that the product wrote is a whole study, unless one sheet of it is asked for."""
    return None if reading.sheet or reading.mapping else read_own_workbook(path, rules, reading)


def _open_yaml(path: Path, rules: str | None, reading: Reading) -> OpenStudy:
    warnings: list[str] = []
    document = Document.parse(read_text(path, warnings), shown_name(path))
    own_rules = read_settings(document).rules
    copies = read_copies(document)
    knowledge = StoredKnowledge(copies=copies) if copies else Knowledge.for_site(beside=path)
    pack = load_pack(rules or own_rules, knowledge, None if rules else path)
    questions = known_questions(pack, knowledge)
    study = read_study(document, path.parent, knowledge, warnings, questions, reading)
    return OpenStudy(study, pack, knowledge, warnings, read_history(document))


def _open_store(path: Path, rules: str | None, history: bool) -> OpenStudy:
    with Store.open(path) as store:
        opened = store.load(history)
    if rules:
        is_stored = rules in pack_names(opened.knowledge)
        opened.pack = load_pack(rules, opened.knowledge if is_stored else Knowledge.for_site(path))
    return opened


def _open_sheet(path: Path, rules: str | None, reading: Reading) -> OpenStudy:
    if opened := own_workbook(path, rules, reading):
        return opened
    knowledge = Knowledge.for_site(beside=path)
    warnings: list[str] = []
    pack = load_pack(rules or Settings().rules, knowledge)
    study = read_worksheet(path, knowledge, warnings, known_questions(pack, knowledge), reading)
    return OpenStudy(study, pack, knowledge, warnings)
