"""Opening a study from any kind of file, with the pack and knowledge that go with it."""

from contextlib import suppress
from pathlib import Path

from rcm_expert.basics.documents import Document
from rcm_expert.basics.faults import InputError, refuse
from rcm_expert.basics.files import read_text
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.study_yaml import read_settings, read_study
from rcm_expert.exchange.worksheet import read_worksheet
from rcm_expert.inference.loading import load_pack, pack_names
from rcm_expert.inference.pack import Fact, Pack
from rcm_expert.study.model import Settings
from rcm_expert.study.opened import OpenStudy
from rcm_expert.study.references import reference_faults


def open_study(path: Path, rules: str | None = None, sheet: str | None = None) -> OpenStudy:
    """`rules` names a pack to use in place of the study's own."""
    knowledge = Knowledge.for_site(beside=path)
    warnings: list[str] = []
    if path.suffix.casefold() in (".yaml", ".yml"):
        document = Document.parse(read_text(path, warnings), str(path))
        own_rules = read_settings(document).rules
        pack = load_pack(rules or own_rules, knowledge, None if rules else path)
        questions = known_questions(pack, knowledge)
        study = read_study(document, path.parent, knowledge, warnings, questions)
    else:
        pack = load_pack(rules or Settings().rules, knowledge)
        study = read_worksheet(path, knowledge, warnings, known_questions(pack, knowledge), sheet)
    study.settings.title = study.settings.title or path.stem
    study.settings.rules = rules or study.settings.rules
    refuse(reference_faults(study))
    return OpenStudy(study, pack, knowledge, warnings)


def known_questions(pack: Pack, knowledge: Knowledge) -> dict[str, Fact]:
    """The questions of every pack at hand, so that answers outlive a change of pack."""
    questions: dict[str, Fact] = {}
    for name in pack_names(knowledge):
        with suppress(InputError):  # a broken pack stops only the studies that use it
            questions |= load_pack(name, knowledge).questions
    return questions | dict(pack.questions)
