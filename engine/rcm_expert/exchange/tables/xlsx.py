"""What calamine does not tell of an XLSX file, and what it must be spared.

It drops number formats and errors, and fills memory out to a sheet's farthest cell. So each
sheet's XML is searched first, and those few cells are rewritten or taken out.
"""

import io
import re
from functools import partial
from xml.etree import ElementTree
from zipfile import ZipFile

from rcm_expert.basics import limits
from rcm_expert.exchange.tables.bounds import (
    check_sheet_xml,
    long_texts,
    size_of_copies,
    unpacks_too_large,
)
from rcm_expert.exchange.tables.sheet import FAR_ROWS, MOST_STRAYS, Sheet

_CELL = re.compile(rb'<c r="([A-Z]+(\d+))"[^>]*(?<!/)>.*?</c>', re.DOTALL)
_FAR_RIGHT = re.compile(rb'<c r="([A-Z]{3}\d+)"[^>]*(?<!/)>.*?</c>', re.DOTALL)
_FAILED = re.compile(
    rb'<c r="(\w+)"(?:[^>]* t="e"|(?![^>]* t="str")[^>]*>'
    rb"<f\b[^>]*(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>)"
)
_HIDDEN_ROW = re.compile(rb'<row r="(\d+)"[^>]* hidden="(?:1|true)"')
_BUILT_IN = {"9": "0%", "10": "0.00%"}
_MEANINGFUL = re.compile(r"[0#.,]+\\? ?%|00+")  # percentages, and ids such as 007


def prepared(archive: ZipFile, name: str) -> tuple[bytes | None, dict[str, Sheet]]:
    """The workbook rewritten, if it had to be, and what was noticed on each sheet."""
    formats = _formats(archive)
    sheets, changed = {}, {}
    shared, copied = long_texts(archive), 0
    for title, part in _sheet_parts(archive).items():
        original = archive.read(part)
        sheets[title] = sheet = Sheet()
        if b"<f" in original or b't="e"' in original:
            sheet.failed = [address.decode() for address in _FAILED.findall(original)]
        if b' hidden="' in original:
            sheet.hidden_rows = [int(row) - 1 for row in _HIDDEN_ROW.findall(original)]
        xml = _as_shown(_without_strays(original, sheet), formats)
        check_sheet_xml(name, xml)
        if (copied := copied + size_of_copies(xml, shared)) > limits.UNPACKED_BYTES:
            raise unpacks_too_large(name)
        if xml != original:
            changed[part] = xml
    if not changed:
        return None, sheets
    content = io.BytesIO()
    with ZipFile(content, "w") as copy:
        for part in archive.namelist():
            copy.writestr(part, changed.get(part) or archive.read(part))
    return content.getvalue(), sheets


def _elements(archive: ZipFile, part: str, path: str) -> list[dict[str, str]]:
    if part not in archive.namelist():
        return []
    found = ElementTree.fromstring(archive.read(part)).iterfind(path)
    return [{key.rpartition("}")[2]: value for key, value in one.items()} for one in found]


def _sheet_parts(archive: ZipFile) -> dict[str, str]:
    links = _elements(archive, "xl/_rels/workbook.xml.rels", "*")
    parts = {one["Id"]: "xl/" + one["Target"].lstrip("/").removeprefix("xl/") for one in links}
    sheets = _elements(archive, "xl/workbook.xml", "{*}sheets/*")
    names = set(archive.namelist())
    return {one["name"]: parts[one["id"]] for one in sheets if parts.get(one["id"]) in names}


def _formats(archive: ZipFile) -> dict[bytes, str]:
    """By style number, the number formats that change what a cell means."""
    own = _elements(archive, "xl/styles.xml", "{*}numFmts/*")
    codes = _BUILT_IN | {one["numFmtId"]: one["formatCode"].split(";")[0] for one in own}
    styles = _elements(archive, "xl/styles.xml", "{*}cellXfs/*")
    used = (codes.get(style.get("numFmtId", ""), "") for style in styles)
    return {b"%d" % n: code for n, code in enumerate(used) if _MEANINGFUL.fullmatch(code)}


def _as_shown(xml: bytes, formats: dict[bytes, str]) -> bytes:
    if not formats:
        return xml
    number = rb'<c r="(\w+)" s="(%b)"(?: t="n")?>(?:<f\b[^>]*(?:/>|>[^<]*</f>))?<v>([^<]+)</v></c>'
    return re.sub(number % b"|".join(formats), partial(_shown_cell, formats), xml)


def _shown_cell(formats: dict[bytes, str], cell: re.Match[bytes]) -> bytes:
    code, number = formats[cell[2]], float(cell[3])
    text = f"{number * 100:.15g}%" if "%" in code else f"{number:.15g}".zfill(len(code))
    return b'<c r="%b" t="inlineStr"><is><t>%b</t></is></c>' % (cell[1], text.encode())


def _without_strays(xml: bytes, sheet: Sheet) -> bytes:
    right = list(_FAR_RIGHT.finditer(xml))
    strays = _far_below(xml) + (right if len(right) <= MOST_STRAYS else [])
    for address, cell in {stray[1]: stray[0] for stray in strays}.items():
        sheet.strays.append(address.decode())
        xml = xml.replace(cell, b"")
    return xml


def _far_below(xml: bytes) -> list[re.Match[bytes]]:
    last: list[re.Match[bytes]] = []
    count, end = 0, len(xml)
    while len(last) <= MOST_STRAYS and (end := xml.rfind(b"</c>", 0, end)) > 0:
        if not (cell := _CELL.match(xml, max(xml.rfind(b"<c ", 0, end), 0))):
            break
        if last and int(last[-1][2]) - int(cell[2]) > FAR_ROWS:
            count = len(last)
        last.append(cell)
    return last[:count]
