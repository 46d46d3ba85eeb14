"""Whether `1,234` and `1.234` hold decimals: the column says, or else the rest of the table."""

import re
from collections.abc import Iterable

from rcm_expert.basics.faults import quoted
from rcm_expert.basics.values import DecimalMark, decimal_mark_in, parse_number

EITHER_WAY = re.compile(r"(?<![\d.,])(?<!\d[ '’])[1-9]\d{0,2}([.,])\d{3}(?![\d.,]|[eE][-+]?\d)")
_LONE_NUMBER = re.compile(r"[^\d.,]{0,5}([\d '’]*[.,][\d.,]*\d)(?:[eE][-+]?\d+)?[^\d]{0,15}")


def marks_shown(cells: Iterable[str]) -> set[DecimalMark]:
    """The decimal marks of those cells that can be read in one way only."""
    marks: set[DecimalMark] = set()
    for cell in cells:
        match = ("." in cell or "," in cell) and _LONE_NUMBER.fullmatch(cell)
        if match and (mark := decimal_mark_in(match[1])) and is_number(match[1]):
            marks.add(mark)
    return marks


def is_number(text: str) -> bool:
    try:
        parse_number(text, ".")
    except ValueError:
        return False
    return True


def settle(cell: str, marks: set[DecimalMark], separator: str) -> str:
    """The cell with a number that reads either way rewritten, or `ValueError` if nothing says how.

    With no `marks` to go by, the separator does: commas part cells where points mark decimals,
    and semicolons are used by both camps. A workbook's own numbers always arrive with a point.
    """
    match = EITHER_WAY.search(cell)
    if not match:
        return cell
    number, used = match[0], match[1]
    as_decimal, as_thousands = number.replace(",", "."), number.replace(used, "")
    if not marks and (separator == "," or (used == "." and separator != ";")):
        marks = {"."}
    if len(marks) != 1 or (not separator and used == "." and "," in marks):
        raise ValueError(
            f"{quoted(cell)} is ambiguous: '{used}' may mark decimals or thousands. "
            f"Write {as_decimal}0 or {as_thousands}."
        )
    return cell.replace(number, as_decimal if used in marks else as_thousands)
