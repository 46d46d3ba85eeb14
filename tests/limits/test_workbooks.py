"""Small workbooks that would fill the memory if they were believed."""

import io
import json
import zipfile

import pytest
import xlsxwriter
from capped import capped, refusal

SHEET, TEXTS = "xl/worksheets/sheet1.xml", "xl/sharedStrings.xml"
SPACES = " ".join(
    f'xmlns:{part}="urn:oasis:names:tc:opendocument:xmlns:{part}:1.0"' for part in ("table", "text")
)


def xlsx(path, *changes, stated=None):
    """A worksheet of one failure mode, with each (part, old, new) changed in its XML."""
    plain = io.BytesIO()
    with xlsxwriter.Workbook(plain) as book:
        sheet = book.add_worksheet()
        sheet.write_column("A1", ["id", "M1"])
        sheet.write_column("B1", ["failure mode", "Leaks"])
    with zipfile.ZipFile(plain) as source, zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as copy:
        for name in source.namelist():
            xml = source.read(name).decode()
            for part, old, new in changes:
                assert part != name or old in xml
                xml = xml.replace(old, new) if part == name else xml
            copy.writestr(name, xml)
        for name, size in (stated or {}).items():
            copy.getinfo(name).file_size = size
    return path


def rows(cells, cell='<c r="{}{}"><v>1</v></c>'):
    xml = "".join(f'<row r="{row}">{cell.format(column, row)}</row>' for column, row in cells)
    return SHEET, "</sheetData>", xml + "</sheetData>"


def ods(path, *more, stated=None):
    xml = ods_row("id", "failure mode") + ods_row("M1", "Leaks") + "".join(more)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("META-INF/manifest.xml", "")
        archive.writestr("content.xml", f"<table:table {SPACES}>{xml}</table:table>")
        if stated:
            archive.getinfo("content.xml").file_size = stated
    return path


def ods_row(*texts, down=1, across=1):
    cell = f'<table:table-cell table:number-columns-repeated="{across}"><text:p>{{}}</text:p>'
    cells = "".join(cell.format(text) + "</table:table-cell>" for text in texts)
    return f'<table:table-row table:number-rows-repeated="{down}">{cells}</table:table-row>'


DIAGONAL = [("XFD", row) for row in range(5000, 900_000, 5000)]
SHARED = '<c r="{}{}" t="s"><v>3</v></c>'
REFUSED = {
    "xlsx unpacks large": (lambda p: xlsx(p, stated={SHEET: 2**30 + 1}), "1 GB"),
    "xlsx understates": (lambda p: xlsx(p, stated={TEXTS: 10}), "damaged"),
    "xlsx far cells": (lambda p: xlsx(p, rows(DIAGONAL)), "too far apart"),
    "xlsx far cells of another make": (
        lambda p: xlsx(p, rows(DIAGONAL[-1:], "<c t='n' r='{}{}'><v>1</v></c>")),
        "too far apart",
    ),
    "xlsx rows out of order": (
        lambda p: xlsx(p, rows([*DIAGONAL, ("A", 3)])),
        "too far apart",
    ),
    "xlsx rows": (
        lambda p: xlsx(p, rows(("A", n) for n in range(1_040_000, 1_040_100))),
        "1,000,000",
    ),
    "xlsx shares a long text": (
        lambda p: xlsx(
            p, (TEXTS, "Leaks", "x" * 10**6), rows((("A", n) for n in range(3, 3000)), SHARED)
        ),
        "1 GB",
    ),
    "ods unpacks large": (lambda p: ods(p, stated=2**30 + 1), "1 GB"),
    "ods understates": (lambda p: ods(p, stated=10), "damaged"),
    "ods rows": (lambda p: ods(p, ods_row("a", down=2_000_000)), "1,000,000"),
    "ods endless rows": (lambda p: ods(p, ods_row("a", down=10**12)), "1,000,000"),
    "ods columns": (lambda p: ods(p, ods_row(*"a" * 50_000, across=10**9)), "16,384"),
    "ods block": (lambda p: ods(p, ods_row("a", down=50_000, across=16_000)), "too far apart"),
    "ods wide rows": (lambda p: ods(p, ods_row("a", across=16_000) * 50_000), "too far apart"),
    "ods long text": (lambda p: ods(p, ods_row("a" * 10**6, down=5000)), "1 GB"),
}
READ = {
    "xlsx overstates its area": lambda p: xlsx(p, (SHEET, "A1:B2", "A1:XFD1048576")),
    "xlsx understates its area": lambda p: xlsx(p, (SHEET, "A1:B2", "A1")),
    "xlsx overstates its texts": lambda p: xlsx(p, (TEXTS, 'Count="4"', 'Count="4000000000"')),
    "xlsx one far cell": lambda p: xlsx(p, rows([("XFD", 1_048_576)])),
    "xlsx vast merge": lambda p: xlsx(
        p,
        (
            SHEET,
            "</sheetData>",
            '</sheetData><mergeCells><mergeCell ref="C1:XFD1048576"/></mergeCells>',
        ),
    ),
    "ods empty repeats": lambda p: ods(p, ods_row("", down=10**9, across=10**9)),
}


@pytest.mark.parametrize("name", REFUSED)
def test_it_is_refused(tmp_path, name):
    make, said = REFUSED[name]
    assert said in refusal("analyze", make(tmp_path / f"a.{name.split()[0]}"))


@pytest.mark.parametrize("name", READ)
def test_it_is_read(tmp_path, name):
    ran = capped("analyze", READ[name](tmp_path / f"a.{name.split()[0]}"), "--json")
    assert ran.returncode == 0, ran.stderr[-2000:]
    assert [mode["id"] for mode in json.loads(ran.stdout)["modes"]] == ["M1"]
