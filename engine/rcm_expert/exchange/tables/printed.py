"""Text that was laid out for the eye: a list framed in bars and dashes, and lines of comment."""

import re
from collections import Counter

from rcm_expert.basics.faults import listed

_RULE = re.compile(r"^[ \t]*[|+]?[ :]*-{3,}[-|+: ]*\r?$", re.MULTILINE)
_FRAMED = re.compile(r"^[ \t]*\|.*\|[ \t]*\r?$", re.MULTILINE)
_BAR = re.compile(r"(?<!\\)\|")
_COMMENT = re.compile(r"#[# =-](?!\d)")


def is_framed(sample: str) -> bool:
    """Whether it is a list as SAP prints one, or a table in Markdown."""
    return bool(_RULE.search(sample)) and len(_FRAMED.findall(sample)) > 1


def framed_rows(text: str, name: str, warnings: list[str]) -> list[list[str]]:
    """A row for each line. Quotes mean nothing here, and a line outside the frame is empty."""
    rows: list[list[str]] = []
    outside = []
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        cells = []
        if line.startswith("|") and not _RULE.fullmatch(line):
            cells = _BAR.split(line[1:].removesuffix("|"))
        elif any(map(str.isalnum, line)):
            outside.append(number)
        rows.append([cell.strip().replace("\\|", "|") for cell in cells])
    if outside:
        warnings.append(f"{name}: Lines outside the table's bars were left out: {listed(outside)}.")
    return rows


def drop_comments(rows: list[list[str]], name: str, warnings: list[str]) -> None:
    """Empty the rows that start with `# `, unless they fill the table's columns as data does."""
    marked = {index for index, row in enumerate(rows) if row and _COMMENT.match(row[0])}
    widths = Counter(len(row) for index, row in enumerate(rows) if row and index not in marked)
    width = max(widths, key=widths.__getitem__, default=0)
    marked = marked if widths else set()
    comments = [
        index
        for index in sorted(marked)
        if 2 * sum(map(bool, rows[index])) <= width
        or (len(rows[index]) != width and not any(cell.isdigit() for cell in rows[index]))
    ]
    for index in comments:
        rows[index] = []
    if comments:
        numbers = listed([index + 1 for index in comments])
        warnings.append(f"{name}: Rows that start with # were left out as comments: {numbers}.")
