"""Starting an asset from a template of its typical functions and failure modes."""

import re
from collections.abc import Set
from itertools import count
from pathlib import PurePosixPath
from string import ascii_uppercase
from typing import Annotated, Literal

from pydantic import BaseModel, Field

from rcm_expert.basics.faults import Fault, InputError, did_you_mean, quoted
from rcm_expert.basics.fields import STRICT
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.study.model import Asset, FailureMode, Function, FunctionalFailure, Study
from rcm_expert.study.store.store import Store

_FOLDER = "knowledge_base/equipment"
_SECTIONS = ("assets", "functions", "functional_failures", "modes")
_Text = Annotated[str, Field(min_length=1)]


class TypicalMode(BaseModel):
    model_config = STRICT

    failure_mode: _Text
    cause: str = ""
    effect: str = ""


class TypicalFailure(BaseModel):
    model_config = STRICT

    description: _Text
    kind: Literal["complete", "under", "over", "unintended"] | None = None
    modes: list[TypicalMode]


class TypicalFunction(BaseModel):
    model_config = STRICT

    description: _Text
    failures: Annotated[list[TypicalFailure], Field(max_length=len(ascii_uppercase))]


class Template(BaseModel):
    """A file in `knowledge_base/equipment/`. It has no place for rates, ratings or answers."""

    model_config = STRICT

    title: _Text
    source: _Text  # who wrote it, and so how far to trust it
    functions: Annotated[list[TypicalFunction], Field(min_length=1)]

    @property
    def mode_count(self) -> int:
        return sum(len(failure.modes) for each in self.functions for failure in each.failures)


def equipment_kinds(knowledge: Knowledge) -> dict[str, Template]:
    """Every template, by the name of its kind."""
    return {kind: knowledge.load(file, Template) for kind, file in _files(knowledge).items()}


def start_from(
    kind: str,
    name: str,
    knowledge: Knowledge,
    *,
    tag: str = "",
    parent: str | None = None,
    beside: Study | None = None,
) -> Study:
    """The records of one new asset. Their ids are none of those in the study `beside`."""
    template = _template(kind, knowledge)
    name, tag = name.strip(), tag.strip()
    if not name:
        raise InputError(Fault("name", "The asset has no name.", "Give one, such as 'Feed pump'."))
    if parent and beside and parent not in (assets := [asset.id for asset in beside.assets]):
        mend = did_you_mean(parent, assets) or "The study has no assets yet: leave it out."
        raise InputError(Fault("parent", f"No asset has the id {quoted(parent)}.", mend))
    taken = {record.id for section in _SECTIONS for record in getattr(beside, section, ())}
    asset = Asset(id=_free_id(tag or name.lower(), taken), name=name, tag=tag)
    asset.parent = parent or None
    asset.extra["Template"] = f"{template.title}. {template.source}"
    return _filled_in(template, asset)


def add_equipment(
    store: Store,
    kind: str,
    name: str,
    knowledge: Knowledge,
    who: str,
    *,
    tag: str = "",
    parent: str | None = None,
) -> Study:
    """Add one asset to a store as one change, and give the records that were added."""
    template = _template(kind, knowledge)
    why = f"Started {quoted(name)} from the template {quoted(template.title)}"
    with store.change(who, why) as change:
        added = start_from(kind, name, knowledge, tag=tag, parent=parent, beside=store.load().study)
        for section in _SECTIONS:
            for record in getattr(added, section):
                change.save(section, record, version=0)
    return added


def _files(knowledge: Knowledge) -> dict[str, str]:
    return {PurePosixPath(file).stem: file for file in knowledge.names(_FOLDER)}


def _template(kind: str, knowledge: Knowledge) -> Template:
    files = _files(knowledge)
    for known, file in files.items():
        if _slug(known).casefold() == _slug(kind).casefold():
            return knowledge.load(file, Template)
    raise InputError(Fault("", f"There is no template {quoted(kind)}.", did_you_mean(kind, files)))


def _slug(text: str) -> str:
    return "-".join(re.findall(r"[^\W_]+", text))


def _free_id(text: str, taken: Set[str]) -> str:
    """An id that no record has, or has before a full stop."""
    stems = {id.partition(".")[0].casefold() for id in taken}
    first = _slug(text)[:30].rstrip("-") or "asset"
    ids = (first if number == 1 else f"{first}-{number}" for number in count(1))
    return next(id for id in ids if id.casefold() not in stems)


def _filled_in(template: Template, asset: Asset) -> Study:
    """Numbered as on a decision worksheet: function 1, its failure 1A, that one's mode 1A1."""
    study = Study(assets=[asset])
    for number, typical in enumerate(template.functions, 1):
        function = Function(
            id=f"{asset.id}.{number}", asset=asset.id, description=typical.description
        )
        study.functions.append(function)
        for letter, way in zip(ascii_uppercase, typical.failures, strict=False):
            id = function.id + letter
            study.functional_failures.append(
                FunctionalFailure(
                    id=id, function=function.id, description=way.description, kind=way.kind
                )
            )
            study.modes += [
                FailureMode(id=f"{id}{place}", functional_failure=id, **mode.model_dump())
                for place, mode in enumerate(way.modes, 1)
            ]
    return study
