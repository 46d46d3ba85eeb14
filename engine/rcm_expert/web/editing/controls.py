"""A record's form controls, made from its fields and worded by `knowledge_base/forms.yaml`."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import PurePosixPath
from typing import Annotated, Any

from pydantic import BaseModel, Field

from rcm_expert.analysis.planning.spares import spares_pack
from rcm_expert.analysis.scores.criteria import column_key, load_criteria, load_fuzzy_system
from rcm_expert.analysis.vocabulary import vocabulary
from rcm_expert.basics.faults import InputError
from rcm_expert.basics.fields import STRICT, Amount, Positive, RecordField, fields_of
from rcm_expert.inference.pack import in_words
from rcm_expert.reliability import matrix
from rcm_expert.report.wording import label
from rcm_expert.study.model import Action
from rcm_expert.study.store.rows import SETTINGS, record_type
from rcm_expert.web.editing.kinds import KINDS, LINKS, full_names
from rcm_expert.web.live import Snapshot

_SET_ELSEWHERE = {"id", "where", "parked", "rules", "screening", "lock_in", "lock_out"}
_PROSE = {"context", "source", "cause", "effect", "system_effect"}
_YES_NO = {"yes": "Yes", "no": "No"}
_MOST_LISTED = {"pick": 200, "ids": 12}  # more records than these are searched for
_RATE = RecordField("usage", "number", (), False, Positive)
_AMOUNT = RecordField("limits", "number", (), False, Amount)


class GroupWords(BaseModel):
    model_config = STRICT

    title: str
    about: str = ""
    fields: dict[str, Annotated[list[str], Field(min_length=1, max_length=2)]]


class FormWords(BaseModel):
    model_config = STRICT

    forms: dict[str, list[GroupWords]]
    choices: dict[str, str] = {}


@dataclass(slots=True)
class Control:
    """`name` is a field, or a key of one that is a mapping, as in `usage.km`."""

    name: str
    label: str
    parse: Callable[[Any], Any]
    kind: str = "text"
    hint: str = ""
    required: bool = False
    options: dict[str, str] | None = None
    target: str = ""  # the section that it picks from

    def text_in(self, record: Any) -> str:
        field, _, key = self.name.partition(".")
        value = getattr(record, field).get(key) if key else getattr(record, field)
        if isinstance(value, tuple):
            return "\n".join(value)
        if value is None:
            return ""
        return in_words(value) if isinstance(value, bool | float) else tidy(str(value))


@dataclass(slots=True)
class Group:
    title: str
    about: str
    controls: list[Control]
    folded: bool = True


def tidy(text: str) -> str:
    """Text as it comes back from a browser unchanged."""
    return text.replace("\r\n", "\n").replace("\r", "\n").strip()


def form_words(now: Snapshot) -> FormWords:
    return now.knowledge.load("knowledge_base/forms.yaml", FormWords)


def groups_for(now: Snapshot, section: str, record: Any) -> list[Group]:
    """A control for every field, whether or not the file of words names it."""
    fields = fields_of(record_type(section))
    left = {n: _control(now, section, f) for n, f in fields.items() if n not in _SET_ELSEWHERE}
    groups: list[Group] = []
    for words in form_words(now).forms.get(section, ()):
        controls = []
        for name, (title, *hint) in words.fields.items():
            if section == SETTINGS and name.startswith("usage."):
                left[name] = Control(name, title, _RATE.parse, "number")
            if control := left.pop(name, None):
                control.label, control.hint = title, "".join(hint)
                controls.append(control)
        groups.append(Group(words.title, words.about, controls, folded=bool(groups)))
    if section == "spares":
        about = "Leave blank what you do not know: some of it is worked out from the failure modes."
        groups.insert(1, Group("How it is used", about, list(_questions(now)), folded=False))
    others = [*left.values(), *_site_columns(now, section, record)]
    return [*groups, Group("Other details", "", others)] if others else groups


def _control(now: Snapshot, section: str, field: RecordField) -> Control:
    kind = "prose" if field.name in _PROSE else field.kind
    control = Control(field.name, label(field.name), field.parse, kind)
    names_it = section in KINDS and field.name == KINDS[section].named_by
    control.required = field.required or names_it or field.name == "matrix"
    if target := LINKS.get((section, field.name)):
        control.target, control.kind = target, "ids" if kind == "ids" else "pick"
        if len(now.by_id(target)) <= _MOST_LISTED[control.kind]:
            control.options = full_names(now, target)
    else:
        with suppress(InputError):  # with a broken matrix or scale, the value is typed
            control.options = _options(now, field)
    return control


def _options(now: Snapshot, field: RecordField) -> dict[str, str] | None:
    name, knowledge, words = field.name, now.knowledge, vocabulary(now.knowledge)
    if field.kind == "yes_no":
        return _YES_NO
    if field.choices:
        known = form_words(now).choices
        return {each: known.get(each) or words.policy(each, now.pack) for each in field.choices}
    if name == "category":
        return words.categories
    if name == "matrix":
        stems = (PurePosixPath(file).stem for file in knowledge.names(matrix.FOLDER))
        return {stem: matrix.load_matrix(stem, knowledge).title for stem in stems}
    if name.endswith("_class"):
        grid = matrix.load_matrix(now.study.settings.matrix, knowledge)
        levels = grid.frequencies if name == "frequency_class" else grid.severities
        return {str(each.level): f"{each.level}: {each.label}" for each in levels}
    return _terms(now, name)


def _terms(now: Snapshot, name: str) -> dict[str, str] | None:
    criterion = load_criteria(now.knowledge).criteria.get(name)
    if criterion is None or criterion.given_in != "words":
        return None
    return {term: label(term) for term in load_fuzzy_system(now.knowledge).terms}


def _questions(now: Snapshot) -> Iterator[Control]:
    for name, fact in spares_pack(now.knowledge).questions.items():
        choices = {choice: label(choice) for choice in fact.choices}
        options = _YES_NO if fact.type == "yes_no" else choices or None
        yield Control(f"answers.{name}", fact.ask, fact.parse, fact.type, fact.help, False, options)


def _site_columns(now: Snapshot, section: str, record: Any) -> Iterator[Control]:
    """The site's own limits and criteria, and the columns that came with a worksheet."""
    if section == SETTINGS:
        for name in record.limits:
            yield Control(f"limits.{name}", f"Limit on {name}", _AMOUNT.parse, "number")
        return
    headers = {column_key(header): header for header in record.extra}
    scored: list[str] = []
    if section in ("actions", "modes"):
        scored += load_criteria(now.knowledge).criteria
        scored += now.study.settings.limits if section == "actions" else ()
    own = {headers.get(column_key(n), n): n for n in scored if n not in fields_of(Action)}
    for header in filter(None, dict.fromkeys([*own, *record.extra])):
        terms = _terms(now, own[header]) if header in own else None
        parse = _amount_as_text if header in own and not terms else str
        yield Control(f"extra.{header}", label(header), parse, options=terms)


def _amount_as_text(text: str) -> str:
    return in_words(_AMOUNT.parse(text))
