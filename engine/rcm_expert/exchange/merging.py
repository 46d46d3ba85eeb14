"""Laying a file's records over a study's, by id. What the file does not say stays as it is."""

from dataclasses import fields, replace
from typing import Any

from rcm_expert.exchange.incoming import Incoming
from rcm_expert.exchange.readers.worksheet import _UNNAMED
from rcm_expert.study.model import Answerable, Study
from rcm_expert.study.references import SECTIONS
from rcm_expert.study.store.change import loses_approval
from rcm_expert.study.store.log import Edit
from rcm_expert.study.store.rows import SETTINGS, as_data


def merged(study: Study, incoming: Incoming) -> Study:
    """A new study, which shares the records that the file does not touch."""
    stated = incoming.stated.get((SETTINGS, ""), set())
    result = Study(settings=_overlaid(SETTINGS, study.settings, incoming.study.settings, stated))
    for section in SECTIONS:
        records = list(getattr(study, section))
        places = {record.id: place for place, record in enumerate(records)}
        for new in getattr(incoming.study, section):
            place = places.pop(new.id, None)  # so an id that comes twice is left to be refused
            if place is None:
                records.append(new)
            else:
                stated = incoming.stated.get((section, new.id), set())
                records[place] = _overlaid(section, records[place], new, stated | {"where"})
        setattr(result, section, records)
    return result


def edits_between(before: Study, after: Study) -> list[Edit]:
    """What saving `after` over `before` adds and changes."""
    pairs: list[tuple[str, str, Any, Any]] = [(SETTINGS, "", before.settings, after.settings)]
    for section in SECTIONS:
        known = {record.id: record for record in getattr(before, section)}
        pairs += ((section, new.id, known.get(new.id), new) for new in getattr(after, section))
    return [_edit(*pair) for pair in pairs if pair[2] != pair[3]]


def _edit(section: str, id: str, old: object, new: object) -> Edit:
    before, after = None if old is None else as_data(section, old), as_data(section, new)
    if before and loses_approval(before, after):
        del after["approval"]
    return Edit(section=section, id=id, before=before, after=after)


def _overlaid(section: str, old: Any, new: Any, stated: set[str]) -> Any:
    given = stated | {name for name, v in as_data(section, new).items() if v not in ("", _UNNAMED)}
    values = {}
    for name in given.intersection(field.name for field in fields(new)):
        value = getattr(new, name)
        values[name] = getattr(old, name) | value if isinstance(value, dict) else value
    record = replace(old, **values)
    if isinstance(record, Answerable):
        record.parked = tuple(name for name in record.parked if name not in new.answers)
    return record
