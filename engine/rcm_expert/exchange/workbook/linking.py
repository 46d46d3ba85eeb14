"""Completing rows that people typed: ids for those with none, and names in place of ids."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from rcm_expert.basics.faults import Fault, InputError, quoted
from rcm_expert.exchange.readers.identifiers import made_id
from rcm_expert.exchange.workbook.slips import Names, looks_like_id
from rcm_expert.study.model import Study
from rcm_expert.study.references import REFERENCES, SECTIONS
from rcm_expert.study.store.rows import as_data, record_type

_NAMED_BY = {"assets": "name", "functions": "description", "functional_failures": "description"}
_OWNER = {"functions": "asset", "functional_failures": "function"}
_IDENTIFYING = ("name", "description", "asset", "function", "failure_mode", "cause", "action")


def complete(study: Study, warnings: list[str]) -> None:
    for section in SECTIONS:
        _give_ids(section, getattr(study, section))
    for section, field, target in REFERENCES:
        if target in _NAMED_BY:
            _link(study, getattr(study, section), field, target, warnings)


def _give_ids(section: str, records: list[Any]) -> None:
    taken = {record.id for record in records}
    prefix = "FM" if section == "modes" else section[0].upper()
    for record in records:
        if not record.id:
            data = as_data(section, record)
            words = [data[name] for name in _IDENTIFYING if name in data] or [str(data)]
            while (id := made_id(prefix, words)) in taken:
                words.append("again")
            record.id = id
            taken.add(id)


def _link(study: Study, records: list[Any], field: str, target: str, warnings: list[str]) -> None:
    """A name stands for the record that has it. A name that none has adds a record."""
    targets, owner = getattr(study, target), _OWNER.get(target, "")
    ids = {one.id for one in targets}
    named = defaultdict(list)
    for one in targets:
        named[getattr(one, _NAMED_BY[target]).casefold()].append(one)
    added = []
    for record in records:
        name = getattr(record, field)
        if name is None or name in ids:
            continue
        under = getattr(record, owner, None)
        found = [one for one in named[name.casefold()] if under in (None, getattr(one, owner, ""))]
        if len(found) > 1:
            problem = f"More than one {SECTIONS[target]} is called {quoted(name)}."
            raise InputError(Fault(record.where, problem, "Give its id."))
        if not found:
            fields = {_NAMED_BY[target]: name, **({owner: under} if owner else {})}
            id = made_id(target[0].upper(), [target, under or "", name])
            found = [record_type(target)(id=id, where=record.where, **fields)]
            named[name.casefold()] += found
            added += found
        setattr(record, field, found[0].id)
    if added:
        warnings += _slips(target, targets, added)
        targets += added


def _slips(section: str, listed: list[Any], added: list[Any]) -> Iterator[str]:
    """Typing the words is a proper way to add a record, so only a likely slip is named."""
    noun, owner = SECTIONS[section], _OWNER.get(section, "")
    names, ids = Names(), Names()
    for one in listed:
        names.add(getattr(one, owner, None), getattr(one, _NAMED_BY[section]))
        ids.add(None, one.id)
    may_be_tags = section == "assets" and not listed
    for one in added:
        under, name = getattr(one, owner, None), getattr(one, _NAMED_BY[section])
        made = f"{one.where}: A new {noun} was made for {quoted(name)}"
        if near := names.nearly(under, name) or ids.nearly(None, name):
            yield f"{made}. If you meant {quoted(near)}, spell it the same."
        elif looks_like_id(name) and not may_be_tags:
            yield f"{made}, since no {noun} has that id. Check it."
        names.add(under, name)
