"""The sheets of an XLSX, XLS or ODS workbook, as grids."""

import io
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, time, timedelta
from functools import lru_cache

from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from rcm_expert.basics import limits
from rcm_expert.basics.faults import Fault, InputError, did_you_mean, listed, quoted, refuse
from rcm_expert.exchange.tables.bounds import check_archive
from rcm_expert.exchange.tables.grid import Grid, too_many_rows, visible
from rcm_expert.exchange.tables.ods import ods_sheets
from rcm_expert.exchange.tables.sheet import Sheet
from rcm_expert.exchange.tables.xlsx import prepared

_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")
_CELLS_KEPT = 4096


def workbook_grids(content: bytes, name: str, warnings: list[str], sheet: str | None) -> list[Grid]:
    """Every sheet in turn, or only the one that is named."""
    with _opening(name):
        sheets = _sheets(content, name, sheet)
    return [one.grid(f"{name}, sheet {quoted(title)}", warnings) for title, one in sheets.items()]


def check_workbook(content: bytes, name: str) -> None:
    """Refuse a workbook that would fill the memory if it were read as it stands."""
    if not content.startswith(b"PK"):
        return
    with _opening(name), zipfile.ZipFile(io.BytesIO(content)) as archive:
        check_archive(archive, name)
        if "content.xml" in archive.namelist():
            sheets = ods_sheets(archive.open("content.xml"), name)
        else:
            _, sheets = prepared(archive, name)
    refuse(
        Fault(
            f"{name}, sheet {quoted(title)}",
            f"Some cells stand far from all others: {listed(sheet.strays)}.",
            "Clear them, or move them up to the table.",
        )
        for title, sheet in sheets.items()
        if sheet.strays
    )


def _sheets(content: bytes, name: str, wanted: str | None) -> dict[str, Sheet]:
    if not content.startswith(b"PK"):
        if _ENCRYPTED in content:
            raise PasswordError
        return _excel_sheets(content, name, wanted, {})
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        check_archive(archive, name)
        if "content.xml" not in archive.namelist():
            if "encrypted-package" in archive.namelist():
                raise PasswordError
            rewritten, noticed = prepared(archive, name)
            return _excel_sheets(rewritten or content, name, wanted, noticed)
        if b"encryption-data" in archive.read("META-INF/manifest.xml"):
            raise PasswordError
        sheets = ods_sheets(archive.open("content.xml"), name)
    return {title: sheets[title] for title in _chosen(wanted, list(sheets), name)}


def _excel_sheets(
    content: bytes, name: str, wanted: str | None, noticed: dict[str, Sheet]
) -> dict[str, Sheet]:
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    about = {one.name: one for one in workbook.sheets_metadata}
    titles = [title for title in about if about[title].typ == SheetTypeEnum.WorkSheet]
    sheets = {title: noticed.get(title, Sheet()) for title in _chosen(wanted, titles, name)}
    text = lru_cache(_CELLS_KEPT, typed=True)(_text)  # most cells repeat
    for title, sheet in sheets.items():
        cells = workbook.get_sheet_by_name(title)
        if cells.height > limits.SHEET_ROWS:
            raise too_many_rows(name)
        sheet.rows = [
            list(map(text, row)) if row.count("") < len(row) else []
            for row in cells.to_python(skip_empty_area=False)
        ]
        sheet.merges = [(top, end[0], left) for (top, left), end in cells.merged_cell_ranges or ()]
        sheet.hidden = about[title].visible != SheetVisibleEnum.Visible
    return sheets


@contextmanager
def _opening(name: str) -> Iterator[None]:
    try:
        yield
    except PasswordError:
        raise InputError(Fault(name, "It has a password.", "Save a copy without one.")) from None
    except (InputError, MemoryError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # calamine meets some damage with a panic, which is no Exception
        problem = "It is not a workbook, or it is damaged."
        raise InputError(Fault(name, problem, "Save it again as XLSX or CSV.")) from None


def _chosen(sheet: str | None, titles: list[str], name: str) -> list[str]:
    if sheet is None:
        return titles
    for title in sorted(titles, key=lambda other: other != sheet):
        if title.strip().casefold() == sheet.strip().casefold():
            return [title]
    raise InputError(Fault(name, f"It has no sheet {quoted(sheet)}.", did_you_mean(sheet, titles)))


def _text(value: object) -> str:
    if isinstance(value, str):
        return visible(value)
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return f"{value:.15g}"  # the figures that a spreadsheet shows
    if isinstance(value, time):  # a length of time under a day, as in 1:30
        value = datetime.combine(datetime.min, value) - datetime.min
    if isinstance(value, timedelta):
        return f"{value / timedelta(hours=1):.15g} h"
    if isinstance(value, datetime) and value.time() == time():
        return str(value.date())
    return str(value)
