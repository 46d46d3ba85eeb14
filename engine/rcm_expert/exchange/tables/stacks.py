"""A header that takes several rows, as one header for each column."""

import re
from itertools import product, zip_longest

from rcm_expert.basics.durations import parse_unit
from rcm_expert.exchange.tables.vocabulary import LAST_RESORT, LETTER, Vocabulary

TALLEST = 4
_NUMBER = re.compile(r"[-+€$£]? ?\d[\d.,\s]*(?:[eE][-+]?\d+)? ?[%€$£]?")
_MEASURE = (
    r"(?:[kM]|1,?000 ?)? ?(?:[A-Z]{0,2}[€$£¥₹]|kr\.?|EUR|USD|GBP|NOK|SEK|DKK|CHF|BRL|CAD|AUD|MXN)"
    r" ?(?:[kM]|'?000s?)?|(?i:(?:man|person|labou?r|work)[- ]?h(?:ou)?r?s?|h(?:ou)?rs?|h|mh"
    r"|pts|points|pcs|pieces|each|ea|qty|units?|ratio|text|dollars|euros?)"
)
_UNIT = re.compile(
    r"[(\[][^()\[\]]{1,24}[)\]]|%|[01] ?(?:-|–|to|\.\.) ?\d+"
    rf"|(?:{_MEASURE}|%)(?:(?: ?/ ?| per )[^\W\d]+)*"
    r"|(?i:(?:y|yes|j|ja|o|oui|s|s[ií]|sim) ?/ ?n\w{0,3}|(?:1?/|per) ?[^\W\d]+)|-"
)


def has_numbers(row: list[str]) -> bool:
    return any(_NUMBER.fullmatch(cell.strip()) for cell in row)


def is_units(row: list[str]) -> bool:
    """Whether the row holds nothing but units, scales and notes in brackets."""
    cells = [cell.strip() for cell in row if cell.strip() not in ("", "-")]
    return bool(cells) and all(map(_is_unit, cells))


def _is_unit(cell: str) -> bool:
    if _UNIT.fullmatch(cell):
        return True
    try:
        return bool(parse_unit(cell)) and (len(cell) > 1 or cell == "h")
    except ValueError:
        return False


def stacked(rows: list[list[str]], vocabulary: Vocabulary) -> tuple[list[str], list[str]]:
    """Each column's header, and the words above it that the header does not hold."""
    rows = [[cell.strip() for cell in row] for row in rows]
    if len(rows) == 1:
        return rows[0], [""] * len(rows[0])
    cells, groups = [], []
    left = [""] * len(rows)
    for column in zip_longest(*rows, fillvalue=""):
        own = list(dict.fromkeys(filter(None, column)))
        top = next((level for level, cell in enumerate(column) if cell), 0)
        band = [cell for cell in dict.fromkeys(left[:top]) if cell and cell not in own]
        left = [*left[:top], *column[top:]]
        cell, group = _one_header(own, band, vocabulary)
        cells.append(cell)
        groups.append(group)
    return cells, groups


def _one_header(own: list[str], band: list[str], vocabulary: Vocabulary) -> tuple[str, str]:
    """The longest wording that names a column. A `band` reaches over from the column before."""
    unit = ""
    if len(own) > 1 and _is_unit(own[-1]):
        *own, last = own
        unit = f" ({last.strip('()[]')})" * (last != "-")
    parts = band + own
    if len(own) == 1 == len(own[0]) and vocabulary.meaning(own[0]):
        return own[0] + unit, " ".join(band)
    for doubt, start in product((LETTER, LAST_RESORT), range(len(parts))):
        for words in (parts[start:], parts[start:][::-1]):
            meaning = vocabulary.meaning(text := " ".join(words))
            is_alone = doubt == LAST_RESORT and len(own) == len(words) == 1
            if meaning and (meaning.doubt < doubt or is_alone):
                return text + unit, " ".join(parts[:start])
    if own and len(own[-1]) == 1 and not unit:  # a letter means something only beside its fellows
        return own[-1], " ".join(parts[:-1])
    return " ".join(own) + unit, " ".join(band)


def continues(above: list[list[str]], row: list[str], vocabulary: Vocabulary) -> bool:
    """Whether `row` is more of the header `above`, and not the first row of data."""
    before, _ = stacked(above, vocabulary)
    merged = {cell.strip() for line in above for cell in line} | {""}
    fresh = {at: text for at, cell in enumerate(row) if (text := cell.strip()) not in merged}
    if not fresh:
        return any(map(str.strip, row))
    if is_units(list(fresh.values())):
        return True
    if has_numbers(row):
        return False
    after, _ = stacked([*above, row], vocabulary)
    meanings = vocabulary.meanings(after)
    known = sum(bool(meanings[at]) or _is_unit(text) for at, text in fresh.items())
    gained = len(vocabulary.names_in(after)) - len(vocabulary.names_in(before))
    if 2 * known > len(fresh) and (gained > 0 or known > 2):
        return True
    needed = [at for at, m in enumerate(meanings) if m and m.name in vocabulary.headers.needs]
    under_gaps = any(at >= len(before) or not before[at] for at in fresh)
    return under_gaps and len(fresh) > 1 and bool(needed) and fresh.keys().isdisjoint(needed)


def is_band(row: list[str], below: list[list[str]], vocabulary: Vocabulary) -> bool:
    """Whether `row` groups or completes the header `below`, and is not a title or a form."""
    cells = {cell.strip() for cell in row} - {""}
    if not cells or has_numbers(row) or any(":" in cell for cell in cells):
        return False
    without, _ = stacked(below, vocabulary)
    within, _ = stacked([row, *below], vocabulary)
    before, after = vocabulary.names_in(without), vocabulary.names_in(within)
    if len(cells) == 1 and row[0].strip():
        return not without[0] and after > before
    return len(after) >= len(before)
