"""The kinds of record that a facilitator edits, and how they are named and numbered."""

import re
from dataclasses import dataclass
from itertools import count
from typing import Any

from rcm_expert.report.wording import shorten
from rcm_expert.study.hierarchy import Hierarchy
from rcm_expert.study.references import REFERENCES
from rcm_expert.study.store.store import Store
from rcm_expert.web.live import Snapshot


@dataclass(frozen=True, slots=True)
class Kind:
    title: str
    one: str  # with its article
    named_by: str  # the field that says what a record is
    prefix: str  # of the ids that are made for it
    above: str = ""  # the field that places it in the hierarchy
    below: str = ""  # the section that comes next in the hierarchy

    @property
    def noun(self) -> str:
        return self.one.partition(" ")[2]


KINDS = {
    "assets": Kind("Assets", "an asset", "name", "AS", "parent", "functions"),
    "functions": Kind(
        "Functions", "a function", "description", "F", "asset", "functional_failures"
    ),
    "functional_failures": Kind(
        "Functional failures", "a functional failure", "description", "FF", "function", "modes"
    ),
    "modes": Kind("Failure modes", "a failure mode", "failure_mode", "FM", "functional_failure"),
    "lives": Kind("Lives", "a life", "age", "L", "mode"),
    "spares": Kind("Spares", "a spare", "part", "SP"),
    "actions": Kind("Actions", "an action", "action", "AC"),
}
LINKS = {(section, field): target for section, field, target in REFERENCES} | {
    ("modes", "spares"): "spares",
    ("actions", "requires"): "actions",
    ("actions", "excludes"): "actions",
}


def hierarchy_of(now: Snapshot) -> Hierarchy:
    return now.once(Hierarchy, lambda: Hierarchy(now.study))


def name_of(section: str, record: Any) -> str:
    return str(getattr(record, KINDS[section].named_by) or record.id)


def trail(now: Snapshot, section: str, record: Any) -> list[tuple[str, Any]]:
    """The section and record of each level above this one, from the top down."""
    hierarchy = hierarchy_of(now)
    if section == "assets":
        return [(section, asset) for asset in hierarchy.path_of(record)[:-1]]
    if section == "modes":
        levels = [
            *(("assets", asset) for asset in hierarchy.path_of(hierarchy.asset_of(record))),
            ("functions", hierarchy.function_of(record)),
            ("functional_failures", hierarchy.failure_of(record)),
        ]
        return [(name, level) for name, level in levels if level]
    field = KINDS[section].above
    if field and (above := now.by_id(LINKS[section, field]).get(getattr(record, field))):
        return [*trail(now, LINKS[section, field], above), (LINKS[section, field], above)]
    return []


def full_names(now: Snapshot, section: str) -> dict[str, str]:
    """By id, each record's name with its asset, which tells apart those of one name."""

    def full(record: Any) -> str:
        assets = [level.name for name, level in trail(now, section, record) if name == "assets"]
        words = [shorten(text, 70) for text in (*assets[-1:], name_of(section, record))]
        return f"{': '.join(words)} ({getattr(record, 'tag', '') or record.id})"

    records = getattr(now.study, section)
    return now.once((full_names, section), lambda: {each.id: full(each) for each in records})


def new_id(now: Snapshot, store: Store, section: str) -> str:
    """The next number. A deleted record's id is not used again, so that its history is its own."""
    prefix = KINDS[section].prefix
    numbered = re.compile(rf"{prefix}(\d{{1,9}})")
    last = max((int(m[1]) for id in now.by_id(section) if (m := numbered.fullmatch(id))), default=0)
    ids = (f"{prefix}{number}" for number in count(last + 1))
    return next(id for id in ids if id not in now.by_id(section) and not store.log(section, id))


def has_words(text: str, search: str) -> bool:
    folded = text.casefold()
    return all(word in folded for word in search.casefold().split())
