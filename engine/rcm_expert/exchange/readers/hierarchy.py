"""A worksheet's left-hand columns as assets, functions and functional failures."""

import re
from collections.abc import Sequence
from typing import TypeVar

from rcm_expert.basics.faults import quoted
from rcm_expert.exchange.readers.identifiers import made_id, made_unique
from rcm_expert.exchange.tables.table import Table
from rcm_expert.study.model import Asset, Function, FunctionalFailure, Study

Key = TypeVar("Key")

NONE = "(none)"
"""Stands where a blank would be taken for "as above"."""

_DITTO = {'"', "”", "〃", "''", "ditto", "idem", "as above", "same as above"}
_ITEM_AND_FUNCTION = re.compile(r"\w\s*(?:/|&|\band\b)\s*(?:fun[ckç]|fonc)", re.IGNORECASE)
_BETWEEN_THEM = re.compile(r"\s*\n\s*|\s+[/–-]\s+|:\s+")
_TIERS = (
    ("site",),
    ("area",),
    ("system", "subsystem", "asset", "assembly"),
    ("item", "component", "subcomponent", "part"),
)
_TIER_OF = {level: tier for tier, levels in enumerate(_TIERS) for level in levels}
LEVELS = tuple(_TIER_OF)
"""The columns that name an asset. Within a tier, the one further left is the higher."""

_ABOUT_THE_FUNCTION = ("standard", "operating_mode")
OUTLINE = (*LEVELS, "tag", "function", *_ABOUT_THE_FUNCTION, "functional_failure")
"""The columns that say what a failure mode belongs to."""


def levels_in(table: Table) -> list[str]:
    """The table's levels from the top down. A tag stands for the item if nothing else does."""
    levels = [level for level in LEVELS if level in table.values]
    levels.sort(key=lambda level: (_TIER_OF[level], table.positions[level]))
    return levels or ["tag"]


def split_item_and_function(table: Table, warnings: list[str]) -> None:
    """Part the cells of a column such as "Item / Function", where they show how."""
    header = next(
        (c.header for part in table.understood for c in part.columns if c.meaning == "item"), ""
    )
    if "function" in table.values or not _ITEM_AND_FUNCTION.search(header):
        return
    parts = [[*_BETWEEN_THEM.split(cell, maxsplit=1), ""] for cell in table.values["item"]]
    if example := next((both for both in parts if both[1]), None):
        table.values["item"] = [both[0] for both in parts]
        table.values["function"] = [both[1] or (both[0] and NONE) for both in parts]
        table.positions["function"] = table.positions["item"]
        warnings.append(
            f"{table.name}: {quoted(header)} was split in two, as in the item "
            f"{quoted(example[0])} with the function {quoted(example[1])}."
        )


def fill_down(table: Table) -> None:
    """A blank means "as above", until something higher up changes or another sheet begins.

    A function that stands to the left of a level spans it, and outlasts a change in it.
    """
    levels = levels_in(table)
    sheets = [part.where for part in table.understood for _ in range(part.rows)]
    higher: list[str] = []
    for name in (*levels, "function", "functional_failure", "failure_mode"):
        if name in table.values:
            spans = levels[1:] if name in ("function", "functional_failure") else []
            spanned = [one for one in spans if table.positions[one] > table.positions[name]]
            above = [table.values[one] for one in higher if one not in spanned]
            table.values[name] = _filled(table.values[name], [sheets, *above])
            higher.append(name)
    for name in higher:
        if NONE in table.values[name]:
            table.values[name] = ["" if cell == NONE else cell for cell in table.values[name]]


def _filled(cells: list[str], higher: Sequence[list[str]]) -> list[str]:
    if dittos := {cell for cell in set(cells) if cell.casefold() in _DITTO}:
        cells = ["" if cell in dittos else cell for cell in cells]
    if all(cells) or not any(cells):
        return cells
    filled, last, last_owner = [], "", None
    for cell, *owner in zip(cells, *higher, strict=True):
        if cell or owner != last_owner:
            last, last_owner = cell, owner
        filled.append(last)
    return filled


def add_outline(table: Table, study: Study) -> dict[str, list[str | None]]:
    """Add the outline's records to the study, and give each row's references to them."""
    assets = _add_assets(table, study)
    functions = _add_functions(table, study, assets)
    failures = _add_failures(table, study, assets, functions)
    references = {"asset": assets, "function": functions, "functional_failure": failures}
    return {name: [one or None for one in ids] for name, ids in references.items()}


def _add_functions(table: Table, study: Study, assets: list[str]) -> list[str]:
    descriptions = table.text("function")
    about = [_filled(table.text(name), [assets, descriptions]) for name in _ABOUT_THE_FUNCTION]
    keys = list(zip(assets, *about, descriptions, strict=True))
    ids = {}
    for key, made, where in _distinct("F", keys, table):
        ids[key] = made
        function = Function(id=made, asset=key[0] or None, description=key[-1], where=where)
        function.standard, function.operating_mode = key[1:-1]
        study.functions.append(function)
    if not ids:
        table.extra |= {k: table.values[k] for k in _ABOUT_THE_FUNCTION if k in table.values}
    return [ids.get(key, "") for key in keys]


def _add_failures(table: Table, study: Study, assets: list[str], functions: list[str]) -> list[str]:
    keys = list(zip(assets, functions, table.text("functional_failure"), strict=True))
    ids = {}
    for key, made, where in _distinct("FF", keys, table):
        ids[key] = made
        study.functional_failures.append(
            FunctionalFailure(id=made, function=key[1] or None, description=key[2], where=where)
        )
    return [ids.get(key, "") for key in keys]


def _add_assets(table: Table, study: Study) -> list[str]:
    """Items of one name are told apart by their tags."""
    levels = [table.text(level) for level in levels_in(table)]
    paths = list(zip(*levels, strict=True))
    tags = _filled(table.text("tag"), levels)
    keys = list(zip(paths, tags, strict=True))
    assets: dict[tuple[str | None, str, str], Asset] = {}
    items = {}
    for (path, tag), where in _first_rows(keys, table).items():
        names = [name for name in path if name]
        parent = None
        for depth, name in enumerate(names, 1):
            own_tag = tag if depth == len(names) else ""
            key = (parent, name, own_tag)
            if key not in assets:
                words = [*names[:depth], own_tag]
                made = made_id("A", words, digits=12)
                assets[key] = Asset(id=made, name=name, parent=parent, tag=own_tag, where=where)
            parent = assets[key].id
        items[path, tag] = parent or ""
    study.assets += assets.values()
    return [items[key] for key in keys]


def _distinct(
    prefix: str, keys: Sequence[tuple[str, ...]], table: Table
) -> list[tuple[tuple[str, ...], str, str]]:
    """Each key that ends in a description, with an id and the row where it first stands."""
    first = {key: where for key, where in _first_rows(keys, table).items() if key[-1]}
    ids = made_unique([made_id(prefix, key) for key in first])
    return list(zip(first, ids, first.values(), strict=True))


def _first_rows(keys: Sequence[Key], table: Table) -> dict[Key, str]:
    """Where each key first stands, in the order of the table."""
    return dict.fromkeys(keys, "") | dict(zip(reversed(keys), reversed(table.where), strict=True))
