"""A file that is to be imported: its kind, and what it holds."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from rcm_expert.basics.documents import Document
from rcm_expert.basics.faults import Fault, InputError, did_you_mean, quoted
from rcm_expert.basics.files import read_text
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.orders.codes import kinds_in
from rcm_expert.exchange.questions import known_questions
from rcm_expert.exchange.readers.work_orders import read_work_orders
from rcm_expert.exchange.studies import is_yaml, own_workbook
from rcm_expert.exchange.study_tables import TABLES, read_section
from rcm_expert.exchange.study_yaml import read_study, table_path
from rcm_expert.exchange.tables.columns import columns_of
from rcm_expert.exchange.tables.reading import Reading
from rcm_expert.exchange.tables.sections import find_header
from rcm_expert.exchange.tables.sources import read_grids
from rcm_expert.exchange.tables.table import Layout, read_table
from rcm_expert.exchange.tables.vocabulary import Vocabulary, load_headers
from rcm_expert.study.model import Action, Study
from rcm_expert.study.opened import OpenStudy
from rcm_expert.study.references import SECTIONS
from rcm_expert.study.store.rows import SETTINGS

_SECTION_OF = {kind.name: section for section, kind in TABLES.items()}
KINDS = ("study", *_SECTION_OF)
# A worksheet's columns for the action that a decision brings about
_ESTIMATES = ("action_cost", "action_hours", "bcr", "satisfaction", "effort")


@dataclass
class Incoming:
    """`stated` names, by section and id, fields that are given even if at their default."""

    path: Path
    kind: str
    study: Study = field(default_factory=Study)
    stated: dict[tuple[str, str], set[str]] = field(default_factory=dict)
    unanswered: set[tuple[str, str]] = field(default_factory=set)  # as in `Reading`


def read_incoming(path: Path, into: OpenStudy, kind: str | None, reading: Reading) -> Incoming:
    """The file as `into` understands it. Warnings are added to those of `into`."""
    if kind not in (None, *KINDS):
        problem = f"{quoted(kind)} is not a kind of file."
        raise InputError(Fault("--as", problem, did_you_mean(str(kind), KINDS)))
    if kind in (None, "study") and (workbook := own_workbook(path, None, reading)):
        return _from_workbook(path, workbook, into)
    knowledge, warnings = into.knowledge, into.warnings
    questions = known_questions(into.pack, knowledge)
    found = Incoming(path, kind or _recognise(path, knowledge, questions, reading))
    if found.kind == "study":
        _read_yaml(found, into, reading)
        return found
    section = _SECTION_OF[found.kind]
    if section == "work_orders":
        kinds = kinds_in(into.study.work_orders)
        found.study.work_orders = read_work_orders(path, knowledge, warnings, reading, kinds)
        return found
    found.study = read_section(section, path, knowledge, warnings, questions, reading)
    if found.study.actions:
        _note_noes(found, path, knowledge, reading)
    return found


def _recognise(path: Path, knowledge: Knowledge, questions: Iterable[str], reading: Reading) -> str:
    """A table is of the kind that knows the most of its headers, or else a worksheet."""
    if is_yaml(path):
        return "study"
    grids = list(read_grids(path, [], reading.sheet))
    scores = {}
    for kind in TABLES.values():
        headers = load_headers(knowledge, kind.headers)
        own = [*_ESTIMATES, *questions] if kind.name == "worksheet" else []
        vocabulary = Vocabulary(headers, dict.fromkeys([*headers.columns, *own]))
        found = filter(None, (find_header(grid, vocabulary) for grid in grids))
        scores[kind.name] = max((header.score for header in found), default=0)
    best = [kind for kind, score in scores.items() if score == max(scores.values())]
    if len(best) > 1 and any(scores.values()):
        problem = "Its headers do not show what kind of table it is."
        raise InputError(Fault(str(path), problem, f"Give --as {' or --as '.join(best)}."))
    return best[0]


def _note_noes(found: Incoming, path: Path, knowledge: Knowledge, reading: Reading) -> None:
    """The cells are looked at too, since a record does not tell a "no" from a blank."""
    again = Reading(reading.sheet, reading.mapping)
    table = read_table(path, Layout("actions", columns_of(Action)), knowledge, [], again)
    for row, action in enumerate(found.study.actions):
        noes = {name for name, cells in table.values.items() if cells[row] is False}
        found.stated["actions", action.id] = noes


def _read_yaml(found: Incoming, into: OpenStudy, reading: Reading) -> None:
    path, knowledge = found.path, into.knowledge
    document = Document.parse(read_text(path, into.warnings), str(path))
    questions = known_questions(into.pack, knowledge)
    found.study = read_study(document, path.parent, knowledge, into.warnings, questions, reading)
    found.stated[SETTINGS, ""] = _given_keys(document.data)
    for section in SECTIONS:
        if isinstance(entries := document.data.get(section), list):
            found.stated |= {(section, entry["id"]): _given_keys(entry) for entry in entries}
    if isinstance(table := document.data.get("actions"), str) and table:
        _note_noes(found, table_path(path.parent, table), knowledge, Reading())
    _keep_the_pack(found, into, document.data.get("rules") or into.study.settings.rules)
    if document.data.get("history") or document.data.get("files"):
        into.warnings.append(f"{path}: Its history, packs and knowledge go only into a new store.")


def _from_workbook(path: Path, workbook: OpenStudy, into: OpenStudy) -> Incoming:
    """Its sheet of actions always says which are mandatory."""
    found = Incoming(path, "study", workbook.study)
    found.stated = {("actions", action.id): {"mandatory"} for action in found.study.actions}
    into.warnings += workbook.warnings
    _keep_the_pack(found, into, found.study.settings.rules)
    return found


def _keep_the_pack(found: Incoming, into: OpenStudy, rules: str) -> None:
    if Path(rules).stem != Path(into.study.settings.rules).stem:
        into.warnings.append(
            f"{found.path}: It names the pack {quoted(rules)}, and the store keeps its own. "
            "Change that with `rcm rules adopt`."
        )
    found.study.settings.rules = into.study.settings.rules


def _given_keys(entry: dict[str, object]) -> set[str]:
    return {key for key, value in entry.items() if value not in (None, "")}
