"""Laying a file's records over a study's, by id. What the file does not say stays as it is."""

from dataclasses import fields, replace
from typing import Any

from rcm_expert.exchange.incoming import Incoming
from rcm_expert.exchange.kept_answers import kept_answers
from rcm_expert.exchange.orders.repeats import plain_number
from rcm_expert.exchange.readers.identifiers import made_id, short_id
from rcm_expert.exchange.readers.worksheet import IDENTITY, UNNAMED
from rcm_expert.study.model import Answerable, FailureMode, Study
from rcm_expert.study.references import SECTIONS
from rcm_expert.study.store.change import loses_approval
from rcm_expert.study.store.log import Edit
from rcm_expert.study.store.rows import SETTINGS, as_data


def merged(study: Study, incoming: Incoming, warnings: list[str]) -> Study:
    """A new study, which shares the records that the file does not touch."""
    stated = incoming.stated.get((SETTINGS, ""), set())
    result = Study(settings=_overlaid(SETTINGS, study.settings, incoming.study.settings, stated))
    for section in SECTIONS:
        records = list(getattr(study, section))
        places = {record.id: place for place, record in enumerate(records)}
        numbers = {plain_number(id): id for id in places} if section == "work_orders" else {}
        for new in getattr(incoming.study, section):
            if section == "modes":
                new = _under_its_own_id(new, records, places)
            elif numbers and new.id not in places:
                new = replace(new, id=numbers.get(plain_number(new.id), new.id))
            place = places.pop(new.id, None)  # so an id that comes twice is left to be refused
            if place is None:
                records.append(new)
            else:
                if isinstance(new, Answerable):
                    warnings += kept_answers(records[place], new, incoming.unanswered)
                stated = incoming.stated.get((section, new.id), set())
                records[place] = _overlaid(section, records[place], new, stated | {"where"})
        setattr(result, section, records)
    return result


def _under_its_own_id(
    new: FailureMode, modes: list[FailureMode], places: dict[str, int]
) -> FailureMode:
    """A made id is long if the study knows it so, or if the short one is another mode's."""
    if not places or not new.id.startswith("FM-"):
        return new
    key = [getattr(new, name) or "" for name in IDENTITY]
    short = short_id("FM", key)
    if not new.id.startswith(short):
        return new
    long = made_id("FM", key) + new.id.removeprefix(short)
    old = modes[places[new.id]] if new.id in places else new
    is_another = old.failure_mode != new.failure_mode and old.asset != new.asset
    return replace(new, id=long) if long in places or is_another else new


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
    given = stated | {name for name, v in as_data(section, new).items() if v not in ("", UNNAMED)}
    values = {}
    for name in given.intersection(field.name for field in fields(new)):
        value = getattr(new, name)
        values[name] = getattr(old, name) | value if isinstance(value, dict) else value
    record = replace(old, **values)
    if isinstance(record, Answerable):
        record.parked = tuple(name for name in record.parked if name not in record.answers)
    return record
