"""The size that a table would take in memory, checked before it is taken."""

import copy
import re
import zipfile
from collections import Counter

from rcm_expert.basics import limits
from rcm_expert.basics.faults import Fault, InputError
from rcm_expert.exchange.tables.grid import too_many_rows

_ANY_SPREAD = 10_000_000  # cells that a table may span, however few of them are written
_SPREAD_A_CELL = 20  # past that, for each cell that is written
_CHUNK = 1024**2
_LONGEST_LINE = 4_000_000
_LONG_TEXT = 1000
_FILLED = rb"""["'][^>]*(?<!/)>"""  # the rest of a tag that has content
_PAST_Z = re.compile(rb""" r=["']([A-Za-z]{2,})\d+""" + _FILLED)
_LAST_ROW = re.compile(rb"""(?s:.*) r=["'][A-Za-z]+(\d{1,12})""" + _FILLED)
_SHARED = re.compile(rb"""t=["']s["'][^>]*>\s*<(?:\w+:)?v>(\d{1,12})<""")


def check_spread(name: str, rows: int, columns: int, written: int) -> None:
    """Refuse a table that is too wide, or whose few `written` cells span a vast area."""
    if columns > limits.COLUMNS:
        problem = f"It has more columns than the limit of {limits.COLUMNS:,}."
        raise InputError(Fault(name, problem, "Check that each row has a line of its own."))
    if rows * columns > max(_ANY_SPREAD, _SPREAD_A_CELL * written):
        problem = f"Its cells are spread over {rows:,} rows and {columns:,} columns: too far apart."
        raise InputError(Fault(name, problem, "Copy the table alone to a new file."))


def check_rows(name: str, rows: list[list[str]]) -> None:
    """Rows are padded to the longest of them when they are read."""
    widths = list(map(len, rows))
    check_spread(name, len(widths), max(widths, default=0), sum(widths))


def check_lines(name: str, text: str) -> None:
    """What shows in a text table before it is cut into cells."""
    for start in range(0, len(text) - _LONGEST_LINE + 1, _LONGEST_LINE):
        if all(text.find(end, start, start + _LONGEST_LINE) < 0 for end in "\n\r"):
            problem = f"A line is longer than the limit of {_LONGEST_LINE:,} characters."
            raise InputError(Fault(name, problem, "Check that each row has a line of its own."))
    is_long = len(text) > limits.SHEET_ROWS and text.count("\n") > limits.SHEET_ROWS
    if is_long and '"' not in text and text.rstrip("\r\n\t ,;|").count("\n") > limits.SHEET_ROWS:
        raise too_many_rows(name)


class Tally:
    """The cells of a file in which one cell or row can stand for many."""

    def __init__(self, name: str) -> None:
        self.name = name
        self.written = self.rows = self.cells = self.characters = 0

    def add_row(self, cells: list[str], written: int, repeats: int = 1) -> None:
        self.written += written
        self.rows += repeats
        self.cells += len(cells) * repeats
        self.characters += sum(map(len, cells)) * repeats
        if self.characters > limits.UNPACKED_BYTES:
            raise unpacks_too_large(self.name)
        check_spread(self.name, self.rows, self.cells // max(self.rows, 1), self.written)


def unpacks_too_large(name: str) -> InputError:
    problem = "It unpacks to more than the limit of 1 GB."
    return InputError(Fault(name, problem, "Save the one sheet that is needed."))


def check_archive(archive: zipfile.ZipFile, name: str) -> None:
    """The sizes that it states are checked first, and then that they are true."""
    if sum(part.file_size for part in archive.infolist()) > limits.UNPACKED_BYTES:
        raise unpacks_too_large(name)
    for part in archive.infolist():
        if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise zipfile.BadZipFile
        unbounded, left = copy.copy(part), part.file_size
        unbounded.file_size += 2 * _CHUNK
        with archive.open(unbounded) as stream:
            while chunk := stream.read(_CHUNK):
                if (left := left - len(chunk)) < 0:
                    raise zipfile.BadZipFile


def check_sheet_xml(name: str, xml: bytes) -> None:
    """An XLSX sheet is filled out to its farthest cell, whatever size it states."""
    last = _LAST_ROW.match(xml)
    rows = int(last[1]) if last else 0
    longer = rb""" r=["'][A-Za-z]+(\d{%d,})""" % (len(str(rows)) + 1) + _FILLED  # out of order
    rows = max([rows, *(int(row[:12]) for row in re.findall(longer, xml))])
    columns = max(map(_column_number, set(_PAST_Z.findall(xml))), default=1)
    if not last:  # cells may go without addresses
        lines = xml.split(b"row>")
        rows, columns = len(lines) - 1, max(line.count(b"c>") for line in lines) // 2
    if rows > limits.SHEET_ROWS:
        raise too_many_rows(name)
    if rows * columns > _ANY_SPREAD or columns > limits.COLUMNS:
        check_spread(name, rows, columns, xml.count(b"</c>") or xml.count(b":c>"))


def long_texts(archive: zipfile.ZipFile) -> dict[bytes, int]:
    """By number, the size of each long text that an XLSX file's cells can share."""
    parts = (part for part in archive.namelist() if part.lower() == "xl/sharedstrings.xml")
    texts = re.split(rb"<(?:\w+:)?si[ />]", b"".join(map(archive.read, parts)))[1:]
    return {b"%d" % n: len(text) for n, text in enumerate(texts) if len(text) > _LONG_TEXT}


def size_of_copies(xml: bytes, sizes: dict[bytes, int]) -> int:
    """Each cell that shares a text gets a copy of it."""
    uses = Counter(_SHARED.findall(xml) if sizes else ())
    return sum(size * uses[number] for number, size in sizes.items())


def _column_number(letters: bytes) -> int:
    return sum((code - 64) * 26**place for place, code in enumerate(letters[:5].upper()[::-1]))
