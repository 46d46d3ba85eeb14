"""CSV and its kin, with any common separator and line end, as a grid."""

import csv
import io
import re
from collections import Counter
from itertools import islice

from rcm_expert.basics import limits
from rcm_expert.basics.faults import Fault, InputError
from rcm_expert.exchange.tables.bounds import check_lines, check_rows
from rcm_expert.exchange.tables.grid import Grid, sharing_cells, too_many_rows, visible
from rcm_expert.exchange.tables.printed import drop_comments, framed_rows, is_framed

_SEPARATORS = "\t;,|"  # a tie goes to the one that text is least likely to hold
_DECLARED = re.compile(r'"?sep=([^"\r\n])"?[\t;,]*(?:\r\n?|\n)', re.IGNORECASE)
_GUARDED = re.compile(r"""="([^"]*)"|'(\d[\d.,]*)""")
_APOSTROPHE = re.compile(r"'\d")
_PADDING = re.compile(r";+(?=\r?$)", re.MULTILINE)
_ONE_CELL = re.compile(r'^"((?:[^"\r\n]|"")*+)"(?=\r?$)', re.MULTILINE)
_SAMPLE_CHARACTERS = 100_000
_SAMPLE_ROWS = 200


def delimited_grid(text: str, name: str, warnings: list[str]) -> Grid:
    check_lines(name, text)
    text = visible(text)
    if is_framed(text[:_SAMPLE_CHARACTERS]):
        rows = framed_rows(text, name, warnings)
        check_rows(name, rows)
        return Grid(name, rows, "|")
    text = _unwrapped(text)
    if declared := _DECLARED.match(text):  # Excel obeys this line and does not show it
        separator, text = declared[1], text[declared.end() :]
    else:
        sample = text[:_SAMPLE_CHARACTERS]
        separator = max(_SEPARATORS, key=lambda candidate: _evenness(sample, candidate))
    try:
        rows = _rows(text, separator, name, strict=True)
    except csv.Error:  # text after a closing quote, which spreadsheets take as it stands
        rows = _rows(text, separator, name, strict=False)
    check_rows(name, rows)
    if text.startswith("#") or "\n#" in text:
        drop_comments(rows, name, warnings)
    if '="' in text or _APOSTROPHE.search(text):
        rows = [[_unguarded(cell) for cell in row] for row in rows]
    return Grid(name, rows, separator)


def _unwrapped(text: str) -> str:
    """Undo a spreadsheet that took each line for one cell, and saved it padded or in quotes."""
    lines = list(filter(None, text[:_SAMPLE_CHARACTERS].splitlines()[:_SAMPLE_ROWS]))
    first = lines[0].rstrip(";") if lines else ""
    if sum(map(first.count, ",;\t")) < 2:
        return text
    bare = [line.rstrip(";") for line in lines]
    if 2 * sum(line.endswith(";") for line in lines) > len(lines) and ";" not in first:
        if 2 * sum(";" in line for line in bare) >= len(bare):
            return text
        text = _PADDING.sub("", text)
    if len(bare) > 1 and all(map(_ONE_CELL.fullmatch, bare[:-1] if bare[2:] else bare)):
        return _ONE_CELL.sub(lambda line: line[1].replace('""', '"'), text)
    return text


def _unguarded(cell: str) -> str:
    """`="007"` and `'007` are how other programs keep a spreadsheet from changing `007`."""
    guard = _GUARDED.fullmatch(cell)
    return (guard[1] or guard[2] or "") if guard else cell


def _rows(text: str, separator: str, name: str, strict: bool) -> list[list[str]]:
    lines = io.StringIO(text, newline="")
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)
    rows: list[list[str]] = []
    try:
        rows.extend(sharing_cells(islice(reader, limits.SHEET_ROWS)))
        if any(map(any, reader)):
            raise too_many_rows(name)
    except csv.Error as error:
        if strict and "expected after" in str(error):
            raise
        raise _open_quote(name, len(rows)) from None
    if not strict:
        _refuse_swallowed_rows(rows, separator, name)
    return rows


def _refuse_swallowed_rows(rows: list[list[str]], separator: str, name: str) -> None:
    """A quote left open runs on to the next one, and takes the rows between into its cell."""
    for index, row in enumerate(rows):
        if any(("\n" in cell or "\r" in cell) and cell.count(separator) > 1 for cell in row):
            raise _open_quote(name, index)


def _open_quote(name: str, row: int) -> InputError:
    problem = 'A cell opens a quote (") that is not closed, or is far too long.'
    return InputError(Fault(f"{name}, row {row + 1}", problem, "Close the quote, or take it out."))


def _evenness(sample: str, separator: str) -> tuple[bool, int]:
    """Whether the separator parts most rows, and how many cells stand in rows of equal width."""
    lines = io.StringIO(sample, newline="")
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    widths = Counter(len(row) for row in islice(filter(None, reader), _SAMPLE_ROWS))
    parted = {width: count for width, count in widths.items() if width > 1}
    cells = max(((width - 1) * count**2 for width, count in parted.items()), default=0)
    return 2 * sum(parted.values()) > widths.total(), cells
