"""The sheets of an OpenDocument spreadsheet, read as a stream so that repeats cost nothing."""

import re
from typing import IO
from xml.etree.ElementTree import Element, iterparse

from rcm_expert.basics import limits
from rcm_expert.exchange.tables.bounds import Tally, check_rows, check_spread
from rcm_expert.exchange.tables.grid import column_letters, too_many_rows, visible
from rcm_expert.exchange.tables.sheet import FAR_COLUMN, FAR_ROWS, MOST_STRAYS, Sheet

_TABLE, _OFFICE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{part}:1.0}}"
    for part in ("table", "office", "text", "style")
)
_ERROR = re.compile(r"#[A-Z/0]+[!?]?|Err:\d+|")
_DURATION = re.compile(r"P(?:(\d+)D)?T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")


def ods_sheets(content: IO[bytes], name: str) -> dict[str, Sheet]:
    sheets: dict[str, Sheet] = {}
    filled: dict[int, list[str]] = {}
    hiding: set[str | None] = set()  # the styles of hidden sheets
    sheet, row, tally = Sheet(), 0, Tally(name)
    for _, element in iterparse(content):
        if element.tag == _TABLE + "table-row":
            repeats = int(element.get(_TABLE + "number-rows-repeated", 1))
            if cells := _cells(element, row, sheet, name):
                if len(filled) + repeats > limits.SHEET_ROWS or row > 2 * limits.ROWS:
                    raise too_many_rows(name)
                tally.add_row(cells, len(element), repeats)
                filled.update(dict.fromkeys(range(row, row + repeats), cells))
                if element.get(_TABLE + "visibility", "visible") != "visible":
                    sheet.hidden_rows += range(row, row + repeats)
            row += repeats
            element.clear()
        elif element.tag == _STYLE + "style":
            if any(part.get(_TABLE + "display") == "false" for part in element):
                hiding.add(element.get(_STYLE + "name"))
        elif element.tag == _TABLE + "table":
            sheet.hidden = element.get(_TABLE + "style-name", "") in hiding
            _drop_strays(filled, sheet)
            sheet.rows = [filled.get(n, []).copy() for n in range(max(filled, default=-1) + 1)]
            check_rows(name, sheet.rows)
            sheets[element.get(_TABLE + "name", "")] = sheet
            sheet, row, filled = Sheet(), 0, {}
    return sheets


def _drop_strays(filled: dict[int, list[str]], sheet: Sheet) -> None:
    last = list(filled)[-MOST_STRAYS - 1 :]
    gap = next((n for n in range(1, len(last)) if last[n] - last[n - 1] > FAR_ROWS), len(last))
    for row in last[gap:]:
        sheet.strays += (_address(row, n) for n, cell in enumerate(filled.pop(row)) if cell)


def _cells(element: Element, row: int, sheet: Sheet, name: str) -> list[str]:
    cells: list[str] = []
    column = 0
    for cell in element:
        repeats = min(int(cell.get(_TABLE + "number-columns-repeated", 1)), limits.COLUMNS)
        text = _value(cell)
        if _has_failed(cell):
            sheet.failed.append(_address(row, column))
        elif text and column >= max(FAR_COLUMN, 2 * len(cells)):
            sheet.strays.append(_address(row, column))
        elif text:
            check_spread(name, 1, column + repeats, 0)
            cells += [""] * (column - len(cells)) + [text] * repeats
            if (span := int(cell.get(_TABLE + "number-rows-spanned", 1))) > 1:
                sheet.merges.append((row, row + span - 1, column))
        column += repeats
    return cells


def _has_failed(cell: Element) -> bool:
    if _TABLE + "formula" not in cell.attrib:
        return False
    shown = "".join(cell.itertext()).strip()
    return bool(_ERROR.fullmatch(shown)) if shown else _OFFICE + "value-type" not in cell.attrib


def _address(row: int, column: int) -> str:
    return f"{column_letters(column)}{row + 1}"


def _value(cell: Element) -> str:
    shown = visible("\n".join(map(_words, cell.findall(_TEXT + "p"))))
    kind = cell.get(_OFFICE + "value-type")
    if number := kind != "string" and cell.get(_OFFICE + "value"):
        if kind == "percentage":
            return f"{float(number) * 100:.15g}%"
        plain = f"{float(number):.15g}"
        return shown if shown.isdigit() and shown == plain.zfill(len(shown)) else plain
    if day := cell.get(_OFFICE + "date-value"):
        return day.removesuffix("T00:00:00").replace("T", " ")
    if span := _DURATION.fullmatch(cell.get(_OFFICE + "time-value", "")):
        days, hours, minutes, seconds = map(float, span.groups("0"))
        return f"{24 * days + hours + minutes / 60 + seconds / 3600:.15g} h"
    if answer := cell.get(_OFFICE + "boolean-value"):
        return "yes" if answer == "true" else "no"
    return shown or cell.get(_OFFICE + "string-value", "")


def _words(element: Element) -> str:
    gaps = {_TEXT + "s": " ", _TEXT + "tab": "\t", _TEXT + "line-break": "\n"}
    inner = (gaps.get(one.tag, "") + _words(one) + (one.tail or "") for one in element)
    return (element.text or "") + "".join(inner)
