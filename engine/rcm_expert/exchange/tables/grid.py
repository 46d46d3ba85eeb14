"""A sheet or a text file as rows of cells, before anything is known of what they mean."""

import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from rcm_expert.basics import limits
from rcm_expert.basics.faults import Fault, InputError

_INVISIBLE = "\u200b\ufeff\u2060\u00ad"


@dataclass(frozen=True)
class Grid:
    """`rows[0][0]` is cell A1, every cell is text, and rows may differ in length.

    `name` is the file, with its sheet, as messages show it. A workbook has no `separator`.
    """

    name: str
    rows: list[list[str]]
    separator: str = ""

    def where(self, row: int) -> str:
        return f"{self.name}, row {row + 1}"

    def cell(self, row: int, column: int) -> str:
        return f"{self.where(row)}, cell {column_letters(column)}{row + 1}"


def column_letters(column: int) -> str:
    """`A` for 0, `AA` for 26."""
    rest, last = divmod(column, 26)
    return (column_letters(rest - 1) if rest else "") + chr(ord("A") + last)


def sharing_cells(rows: Iterable[list[str]]) -> Iterator[list[str]]:
    """The rows, with equal cells as one object. That saves memory, and so time in each pass."""
    first: dict[str, str] = {}
    return (list(map(first.setdefault, row, row)) for row in rows)


def visible(text: str) -> str:
    """The text without characters that take no room, with plain spaces and whole accents."""
    if text.isascii():
        return text
    for character in _INVISIBLE:
        text = text.replace(character, "")
    return unicodedata.normalize("NFC", text.replace("\u00a0", " "))


def too_many_rows(name: str) -> InputError:
    problem = f"It has more rows than the limit of {limits.ROWS:,}."
    return InputError(Fault(name, problem, "Split it into smaller files."))
