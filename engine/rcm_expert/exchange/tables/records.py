"""A table's columns as records, a row at a time."""

import dataclasses
import sys
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import repeat
from typing import Any, TypeVar

T = TypeVar("T")

_REMEMBERED_ROWS = 4096
_EMPTY = frozenset([None, ""])


def records(record: type[T], columns: Mapping[str, Sequence[Any]]) -> list[T]:
    """A dataclass for each row. Where a typed cell is empty, its field has its default."""
    filled = dict(columns)
    for field in dataclasses.fields(record):  # type: ignore[arg-type]
        if field.name in filled and field.default not in (None, "", dataclasses.MISSING):
            cells = filled[field.name]
            filled[field.name] = [field.default if cell is None else cell for cell in cells]
    names = list(map(sys.intern, filled))  # or else each call compares them letter by letter
    rows = map(zip, repeat(names), zip(*filled.values(), strict=True))
    return [record(**row) for row in map(dict, rows)]


def given_cells(columns: Mapping[str, Sequence[Any]], length: int) -> list[dict[str, Any]]:
    """For each row, a dict of its own that holds the cells that are not empty."""

    @lru_cache(_REMEMBERED_ROWS)
    def given(row: tuple[Any, ...]) -> dict[str, Any]:
        return {name: cell for name, cell in zip(columns, row, strict=True) if cell not in _EMPTY}

    rows: Iterator[tuple[Any, ...]] = zip(*columns.values(), strict=True)
    return list(map(dict.copy, map(given, rows if columns else repeat((), length))))
