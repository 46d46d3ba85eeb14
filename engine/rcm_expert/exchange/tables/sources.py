"""A file as grids of cells. Its content, not its name, says what kind of file it is."""

import re
from collections.abc import Iterable
from pathlib import Path

from rcm_expert.basics.faults import Fault, InputError, quoted
from rcm_expert.basics.files import decode, read_bytes
from rcm_expert.exchange.tables.delimited import delimited_grid
from rcm_expert.exchange.tables.grid import Grid
from rcm_expert.exchange.tables.web_page import page_sheet

_WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_NOT_TABLES = {
    b"%PDF": "a PDF document",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"\x1f\x8b": "a compressed file",
    b"SQLite format": "a database",
    b"{\\rtf": "a text document",
}
_MARKUP = re.compile(r"\s*<(?:\?xml|!doctype|!--|html|head|meta|body|table|style|div)", re.I)


def read_grids(path: Path, warnings: list[str], sheet: str | None = None) -> Iterable[Grid]:
    content, name = read_bytes(path), str(path)
    if content.startswith(_WORKBOOKS):
        from rcm_expert.exchange.tables.workbook import workbook_grids

        return workbook_grids(content, name, warnings, sheet)
    for start, kind in _NOT_TABLES.items():
        if content.startswith(start):
            mend = "Save the table as XLSX or CSV."
            raise InputError(Fault(name, f"This is {kind}, not a table.", mend))
    text = decode(content, name, warnings)
    if not text or text.isspace():
        raise InputError(Fault(name, "The file is empty.", "Check that it was saved."))
    if sheet is not None:
        warnings.append(f"{name}: A text file has no sheets, so {quoted(sheet)} was not used.")
    if not _MARKUP.match(text):
        return [delimited_grid(text, name, warnings)]
    page = page_sheet(text, name)
    if not page.rows:
        problem = "This is a web page or an XML document, not a table."
        raise InputError(Fault(name, problem, "Save the table as XLSX or CSV."))
    return [page.grid(name, warnings)]
