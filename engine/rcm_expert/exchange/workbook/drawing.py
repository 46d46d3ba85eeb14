"""Sheets as a formatted XLSX file. Text is always written as text, never as a formula."""

import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from rcm_expert.basics.faults import Fault, InputError, quoted
from rcm_expert.basics.files import replacing
from rcm_expert.exchange.workbook.layout import CARRIED, WORKED_OUT, Heading, Sheet

_CELL_LENGTH = 32_767
_PIECE = 30_000
_SPARE_ROWS = 2_000  # below the last record, with drop-downs
_ROWS_MEASURED = 200
_LINE_HEIGHT = 15
_MOST_LINES = 12
_A4 = 9
_BLUE, _GREY, _PALE = "#1F4E79", "#595959", "#F2F2F2"


def draw_workbook(path: Path, sheets: Sequence[Sheet], carried: str) -> None:
    """Write it whole or not at all. `carried` goes on the hidden sheet."""
    with replacing(path) as scratch:
        book = xlsxwriter.Workbook(str(scratch))
        for sheet in sheets:
            _draw(book, sheet)
        hidden = book.add_worksheet(CARRIED)
        for row, start in enumerate(range(0, len(carried), _PIECE)):
            hidden.write_string(row, 0, f"|{carried[start : start + _PIECE]}|")  # keeps end spaces
        hidden.very_hidden()
        try:
            book.close()
        except FileCreateError as error:
            raise error.args[0] from None


def _draw(book: Any, sheet: Sheet) -> None:
    page = book.add_worksheet(sheet.title)
    page.set_tab_color(_GREY if sheet.title.endswith(WORKED_OUT) else _BLUE)
    styles = [_draw_column(book, page, sheet, index) for index in range(len(sheet.headings))]
    widths = [_width(sheet, index) for index in range(len(sheet.headings))]
    for number, row in enumerate(sheet.rows, 1):
        if (lines := _lines(row, widths)) > 1:  # not every spreadsheet fits a row to its text
            page.set_row(number, _LINE_HEIGHT * min(lines, _MOST_LINES))
        for index, cell in enumerate(row):
            if isinstance(cell, int | float):
                page.write_number(number, index, cell, styles[index][1])
            elif cell and len(cell) > _CELL_LENGTH:
                problem = f"The text {quoted(cell)} is longer than a cell can hold."
                raise InputError(Fault(sheet.title, problem, "Shorten it, or export to yaml."))
            elif cell:
                page.write_string(number, index, cell, styles[index][0])
    page.set_row(0, 48)
    page.freeze_panes(1, 1)
    page.autofilter(0, 0, len(sheet.rows), len(sheet.headings) - 1)
    page.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
    page.set_landscape()
    page.set_paper(_A4)
    page.repeat_rows(0)
    page.set_footer("&L&A&RPage &P of &N")
    if len(sheet.headings) <= 25:
        page.fit_to_pages(1, 0)
    else:
        page.repeat_columns(0)
        page.set_print_scale(60)


def _draw_column(book: Any, page: Any, sheet: Sheet, index: int) -> tuple[Any, Any]:
    """Its header, width and drop-down. Gives the styles of its text and its numbers."""
    heading = sheet.headings[index]
    worked_out = sheet.title.endswith(WORKED_OUT) or heading.text.endswith(WORKED_OUT)
    body = {"text_wrap": True, "valign": "top", "border": 1, "border_color": "#D5DCE3"}
    shade = {"bg_color": _PALE} if heading.text.endswith(WORKED_OUT) else {}
    text = book.add_format({**body, **shade, "num_format": "@"})
    number = book.add_format({**body, **shade})
    top = {**body, "bold": True, "font_color": "white", "bg_color": _GREY if worked_out else _BLUE}
    page.write_string(0, index, heading.text, book.add_format(top))
    page.set_column(index, index, _width(sheet, index), number if heading.is_number else text)
    if heading.note:
        page.write_comment(0, index, heading.note, {"width": 340, "height": 180})
    if _fits_a_list(heading):
        choices = {"validate": "list", "source": list(heading.choices), "error_type": "warning"}
        page.data_validation(1, index, len(sheet.rows) + _SPARE_ROWS, index, choices)
    return text, number


def _lines(row: Sequence[object], widths: Sequence[float]) -> int:
    texts = ((cell, width) for cell, width in zip(row, widths, strict=False) if type(cell) is str)
    return max(
        (math.ceil(len(text) / width) + text.count("\n") for text, width in texts), default=1
    )


def _fits_a_list(heading: Heading) -> bool:
    joined = "".join(heading.choices)
    return 0 < len(joined) + len(heading.choices) < 255 and not set(joined) & set(',"=')


def _width(sheet: Sheet, index: int) -> float:
    heading = sheet.headings[index]
    longest = max((len(str(row[index] or "")) for row in sheet.rows[:_ROWS_MEASURED]), default=0)
    if not sheet.rows and not heading.is_number and not heading.choices:
        longest = 20
    words = max(map(len, heading.text.split()), default=0)
    most = 40 if len(sheet.headings) > 2 else 100
    return min(most, max(longest + 2, words + 4, len(heading.text) / 2.2, 5))
