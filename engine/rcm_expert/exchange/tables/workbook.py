"""The sheets of an XLSX, XLS or ODS workbook, as grids."""

import io
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, time, timedelta

from python_calamine import CalamineSheet, CalamineWorkbook, PasswordError, SheetTypeEnum

from rcm_expert.basics import limits
from rcm_expert.basics.faults import Fault, InputError, did_you_mean, quoted
from rcm_expert.exchange.tables.grid import Grid, too_many_rows, visible


def workbook_grids(content: bytes, name: str, sheet: str | None) -> Iterator[Grid]:
    """Every sheet in turn, or only the one that is named."""
    with _opening(name):
        _refuse_if_unpacks_large(content, name)
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    titles = [one.name for one in workbook.sheets_metadata if one.typ == SheetTypeEnum.WorkSheet]
    for title in titles if sheet is None else [_named(sheet, titles, name)]:
        with _opening(name):
            rows = _rows(workbook.get_sheet_by_name(title), name)
        yield Grid(f"{name}, sheet {quoted(title)}", rows)


@contextmanager
def _opening(name: str) -> Iterator[None]:
    try:
        yield
    except PasswordError:
        raise InputError(Fault(name, "It has a password.", "Save a copy without one.")) from None
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # calamine meets some damage with a panic, which is no Exception
        problem = "It is not a workbook, or it is damaged."
        raise InputError(Fault(name, problem, "Save it again as XLSX or CSV.")) from None


def _refuse_if_unpacks_large(content: bytes, name: str) -> None:
    if content.startswith(b"PK"):
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            if sum(part.file_size for part in archive.infolist()) > limits.UNPACKED_BYTES:
                problem = "It unpacks to more than the limit of 1 GB."
                raise InputError(Fault(name, problem, "Save the one sheet that is needed."))


def _named(sheet: str, titles: list[str], name: str) -> str:
    for title in sorted(titles, key=lambda other: other != sheet):
        if title.strip().casefold() == sheet.strip().casefold():
            return title
    raise InputError(Fault(name, f"It has no sheet {quoted(sheet)}.", did_you_mean(sheet, titles)))


def _rows(sheet: CalamineSheet, name: str) -> list[list[str]]:
    """A merged cell carries its value down, except into a row that holds nothing of its own."""
    if sheet.height > limits.ROWS + 1:
        raise too_many_rows(name)
    rows = [list(map(_text, row)) for row in sheet.to_python(skip_empty_area=False)]
    for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
        for row in rows[top + 1 : bottom + 1]:
            if left < len(row) and any(row):
                row[left] = rows[top][left]
    return rows


def _text(value: object) -> str:
    if isinstance(value, str):
        return visible(value)
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return f"{value:.15g}"  # the figures that a spreadsheet shows
    if isinstance(value, timedelta):
        return f"{value / timedelta(hours=1):.15g} h"
    if isinstance(value, datetime) and value.time() == time():
        return str(value.date())
    return str(value)
