"""From bytes to cells: encodings, dates, workbooks and their lookalikes."""

import zipfile

import pytest
import xlsxwriter

from rcm_expert.basics.dates import date_order, parse_moment
from rcm_expert.basics.faults import InputError
from rcm_expert.basics.files import decode
from rcm_expert.basics.yaml_text import parse_yaml
from rcm_expert.exchange.tables.sources import read_grids

WESTERN = ["Fuite détectée à l'arrêt", "Dichtung verschleißt, Öl läuft", "Kjølevann på", "Vibração"]
TEXTS = [(text, page) for text in WESTERN for page in ("cp1252", "mac_roman", "cp850")] + [
    ("Pump at 80 °C – costs 5 €", "cp1252"),
    ("Zużycie łożyska, pęknięcie wału", "cp1250"),
    ("Čerpadlo netěsní, opotřebení ložiska", "cp1250"),
    ("Насос не подает воду, износ подшипника и утечка масла", "cp1251"),
    ("ポンプの軸受が摩耗して、振動が大きくなる", "cp932"),
    ("水泵的轴承磨损，密封泄漏，不能正常工作", "gb18030"),
]


def read(path):
    warnings = []
    return next(iter(read_grids(path, warnings))).rows, " ".join(warnings)


@pytest.mark.parametrize(("text", "page"), TEXTS)
def test_a_code_page_is_found_and_named(text, page):
    text, warnings = f"id,failure mode\n1,{text}\n", []
    assert decode(text.encode(page), "f", warnings) == text
    assert "was read as" in warnings[0]


def test_a_stray_byte_leaves_utf8_as_it_is():
    assert decode("Kjøl 80".encode() + b"\xb0C", "f", []) == "Kjøl 80°C"


@pytest.mark.parametrize(
    "text",
    ["31.03.26", "3/31/2026", "March 31st, 2026", "31 de março de 2026", "46112", "20260331"],
)
def test_dates_in_local_spellings(text):
    assert str(parse_moment(text)) == "2026-03-31 00:00:00"


def test_the_column_settles_day_and_month():
    order = date_order(["3/4/2026", "3/14/2026"])
    assert str(parse_moment("3/4/2026 1:05 PM", order)) == "2026-03-04 13:05:00"
    with pytest.raises(ValueError, match="2026-04-03 or 2026-03-04"):
        parse_moment("3/4/2026", date_order(["14/3/2026", "3/14/2026"]))


def test_xlsx_cells_are_read_as_shown(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "a.xlsx") as book:
        sheet = book.add_worksheet()
        for column, (value, code) in enumerate([(7, "000"), (0.9, "0%"), (0.0625, "h:mm")]):
            sheet.write(0, column, value, book.add_format({"num_format": code}))
        sheet.write_formula("D1", "=1/0", None, "#DIV/0!")
        sheet.write_formula("E1", "=1+1", None, "")
        sheet.set_row(0, options={"hidden": True})
        sheet.write("XFD1048576", "stray")
    rows, said = read(tmp_path / "a.xlsx")
    assert [list(filter(None, row)) for row in rows] == [["007", "90%", "1.5 h"]]
    assert all(words in said for words in ("D1, E1", "XFD1048576", "Hidden rows"))


def test_ods_merges_and_repeats(tmp_path):
    spaces = " ".join(
        f'xmlns:{part}="urn:oasis:names:tc:opendocument:xmlns:{part}:1.0"'
        for part in ("table", "text")
    )
    cell = "<table:table-cell {}><text:p>{}</text:p></table:table-cell>".format
    row = "<table:table-row {}>{}</table:table-row>".format
    rows = [
        row("", cell('table:number-rows-spanned="3"', "Pump") + cell("", "Leaks")),
        row("", "<table:covered-table-cell/>" + cell("", "Seizes")),
        row('table:number-rows-repeated="1000000"', "<table:table-cell/>"),
        row("", cell("", "stray")),
    ]
    with zipfile.ZipFile(tmp_path / "a.ods", "w") as archive:
        archive.writestr("META-INF/manifest.xml", "")
        archive.writestr("content.xml", f"<table:table {spaces}>{''.join(rows)}</table:table>")
    cells, said = read(tmp_path / "a.ods")
    assert cells == [["Pump", "Leaks"], ["Pump", "Seizes"]]
    assert "A1000003" in said


@pytest.mark.parametrize(
    "text",
    ["<table><tr><td rowspan=2>007<td>a<tr><td>b</table>", 'sep=;\r="007";a\r\'007;b\r'],
)
def test_text_under_a_workbook_name(tmp_path, text):
    (tmp_path / "a.xls").write_text(text)
    assert read(tmp_path / "a.xls")[0] == [["007", "a"], ["007", "b"]]


def test_a_damaged_workbook_is_named(tmp_path):
    (tmp_path / "a.xlsx").write_bytes(b"PK\x03\x04 cut short")
    with pytest.raises(InputError, match="damaged"):
        read(tmp_path / "a.xlsx")


def test_a_password_is_named(tmp_path):
    (tmp_path / "a.xlsx").write_bytes(b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"))
    with pytest.raises(InputError, match="password"):
        read(tmp_path / "a.xlsx")


def test_a_workbook_that_unpacks_large_is_refused_unread(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.xlsx", "w") as archive:
        archive.writestr("xl/worksheets/sheet1.xml", "")
        archive.filelist[0].file_size = 1024**3 + 1
    with pytest.raises(InputError, match="1 GB"):
        read(tmp_path / "a.xlsx")


def test_no_break_spaces_may_indent_yaml():
    assert parse_yaml("a:\n\u00a0\u00a0b:\u00a0c\u00a0d\n", "f")[0] == {"a": {"b": "c\u00a0d"}}
