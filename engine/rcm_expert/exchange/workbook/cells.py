"""Values as cells. What a cell would change is written as JSON after a mark, so none is lost."""

import json
import re
from datetime import date, datetime, time
from typing import Any

from rcm_expert.basics.fields import RecordField
from rcm_expert.basics.values import is_unknown
from rcm_expert.inference.pack import Fact

Cell = str | float | None
Kind = RecordField | Fact | None  # what gives a cell its type; without one it is text

EXACT = "json:"
_EXCEL_ESCAPE = re.compile("_x[0-9a-fA-F]{4}_|^<r>")


def as_cell(value: Any, kind: Kind = None) -> Cell:
    """`value` is as JSON holds it."""
    cell = plain_cell(value)
    if _survives(cell) and _reads_as(cell, value, kind):
        return cell
    return EXACT + json.dumps(value).replace("_x", "\\u005fx")


def plain_cell(value: Any) -> Cell:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list | tuple):
        return "; ".join(value)
    return value if value is None or isinstance(value, int | float) else str(value)


def value_of(cell: object, kind: Kind = None) -> Any:
    """What a cell holds, `None` if it gives nothing, or a `ValueError` with a sentence."""
    text = text_of(cell)
    if text.startswith(EXACT):
        try:
            return json.loads(text.removeprefix(EXACT))
        except (ValueError, RecursionError):
            raise ValueError(f"What follows '{EXACT}' is damaged. Type the value again.") from None
    if kind is None or (isinstance(kind, RecordField) and kind.kind == "text"):
        return text or None
    is_list = isinstance(kind, RecordField) and kind.kind == "ids"
    if not text or (not is_list and text not in kind.choices and is_unknown(text)):
        return None
    return kind.parse(cell if isinstance(cell, float) and not is_list else text)


def text_of(cell: object) -> str:
    if isinstance(cell, bool):
        return "yes" if cell else "no"
    if isinstance(cell, float):
        return f"{cell:.15g}"
    if isinstance(cell, datetime) and cell.time() == time():
        return str(cell.date())
    return "" if cell is None else str(cell).strip()


def _survives(cell: Cell) -> bool:
    if isinstance(cell, str):
        return cell.replace("\n", "").isprintable() and not _EXCEL_ESCAPE.search(cell)
    return cell is None or float(f"{cell:.15g}") == cell


def _reads_as(cell: Cell, value: Any, kind: Kind) -> bool:
    try:
        read = value_of(cell, kind)
    except ValueError:
        return False
    if isinstance(read, tuple):
        read = list(read)
    elif isinstance(kind, RecordField) and (isinstance(read, date) or kind.kind == "duration"):
        read = str(read)
    return bool(read == value) and isinstance(read, bool) == isinstance(value, bool)
