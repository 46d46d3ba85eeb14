"""Which column of a section is which column of the product."""

import re
from collections.abc import Iterator, Mapping, Sequence
from heapq import nsmallest
from itertools import groupby
from typing import NamedTuple

from rcm_expert.basics.faults import quoted
from rcm_expert.basics.values import is_unknown
from rcm_expert.exchange.tables.columns import Column
from rcm_expert.exchange.tables.decimals import is_number
from rcm_expert.exchange.tables.grid import column_letters
from rcm_expert.exchange.tables.rating_sets import second_set, without_label
from rcm_expert.exchange.tables.sections import Section
from rcm_expert.exchange.tables.vocabulary import (
    EXACT,
    IGNORE,
    LAST_RESORT,
    LETTER,
    Meaning,
    Vocabulary,
    folded,
)

_SAMPLE = 200
_NUMERIC_WEAKNESS = {LETTER: 1, LAST_RESORT: 2}
_EQUIPMENT = ("asset", "assembly", "subsystem", "system")
_NUMBERING = re.compile(r"\d{1,3}(?:\.\d+)*|")
_YES_OR_NO = re.compile(
    r"[(\[]\s*(?:y|yes|j|ja|o|oui|s|s[ií]|sim) ?(?:/|or) ?n\w{0,3}\s*[)\]]", re.I
)


class _Claim(NamedTuple):
    """A header's claim to be a column. Claims sort with the best first."""

    misfit: bool
    wordy: bool  # a column of numbers that holds mostly words
    beside: bool  # across an empty column from the table, where legends stand
    revised: bool
    weakness: int
    empty: bool
    position: int
    name: str
    doubt: int


def map_columns(
    section: Section,
    cells: Sequence[set[str]],
    columns: Mapping[str, Column],
    vocabulary: Vocabulary,
    warnings: list[str],
) -> dict[str, int]:
    """Each known column's position. What the user chose comes first, then the best claim."""
    positions = {name: at for at, name in section.chosen.items() if name != IGNORE}
    claims = sorted(_claims(section, cells, columns, vocabulary))
    factors = vocabulary.headers.ratings[:-1]
    is_rated = any(c.name in factors and not (c.revised or c.misfit or c.empty) for c in claims)
    for claim in claims:
        name, at = claim.name, claim.position
        header = section.header.cells[at]
        if claim.wordy and name in positions and name in vocabulary.headers.as_text:
            other = vocabulary.headers.as_text[name]
            if other in columns and other not in {
                *positions,
                *vocabulary.names_in(section.header.cells),
            }:
                name, claim = other, claim._replace(misfit=False, doubt=LAST_RESORT)
        if name in positions:
            verdict = (
                f"is kept as text: {name} is read from column {column_letters(positions[name])}."
            )
            verdict *= claim.doubt < LAST_RESORT
        elif is_rated and claim.revised and name in vocabulary.headers.ratings:
            verdict = "is kept as text: it belongs to the ratings after an action."
        elif claim.misfit and _numbers_the_rows(claim, claims, cells[at]):
            verdict = "is kept as text: it only numbers the rows."
        elif name == "item" and claim.doubt == LAST_RESORT and _follows_equipment(claim, claims):
            verdict = "is kept as text: an earlier column names the item."
        elif not (verdict := _objection(claim, columns[name], header)):
            positions[name] = at
            is_grouped = columns[name].shy and section.header.group(at)
            if claim.doubt >= LETTER or claim.beside or claim.revised or is_grouped:
                verdict = f"was read as {name}. Rename it if that is wrong."
        if verdict:
            where = section.grid.cell(section.header.row, at)
            warnings.append(f"{where}: {quoted(header)} {verdict}")
    return positions


def _numbers_the_rows(claim: _Claim, claims: list[_Claim], cells: set[str]) -> bool:
    """As "Item" does, with 1, 2, 3, when the column after it names the equipment."""
    after = {other.name for other in claims if other.position > claim.position}
    is_named = not after.isdisjoint(_EQUIPMENT)
    return claim.name == "item" and is_named and not cells.isdisjoint(("1", "1.1"))


def _follows_equipment(claim: _Claim, claims: list[_Claim]) -> bool:
    before = {other.name for other in claims if other.position < claim.position}
    return not before.isdisjoint(("asset", "component", "part"))


def _objection(claim: _Claim, column: Column, header: str) -> str:
    """Why a column is not read. An answer is taken only from under the question's own words."""
    if claim.misfit and (claim.doubt >= LETTER or column.shy):
        return f"is kept as text: its cells do not suit {column.name}."
    if (
        column.shy
        and claim.doubt != EXACT
        and folded(_YES_OR_NO.sub("", header)) != folded(column.name)
    ):
        return (
            f"is kept as text: it only resembles the question {column.name}. "
            "If it holds the answers, rename it or name it with --map."
        )
    return ""


def _claims(
    section: Section,
    cells: Sequence[set[str]],
    columns: Mapping[str, Column],
    vocabulary: Vocabulary,
) -> Iterator[_Claim]:
    """Of two sets of ratings the first counts, even if the second is better spelt."""
    headers = section.header.cells
    meanings = [
        meaning or vocabulary.misspelt(header)
        for header, meaning in zip(headers, vocabulary.meanings(headers), strict=True)
    ]
    table = _main_block(headers, cells, meanings)
    words = vocabulary.headers
    numbered = {
        at
        for at, meaning in enumerate(meanings)
        if meaning and meaning.name in words.worded and _is_numbering(cells[at])
    }
    found = {at: meaning for at, meaning in enumerate(meanings) if meaning}
    for at in numbered:
        if found[at].doubt == LAST_RESORT and words.as_number.get(found[at].name) in columns:
            found[at] = Meaning(words.as_number[found[at].name], LAST_RESORT)
    marked = {
        at for at in found if vocabulary.is_revised(f"{section.header.group(at)} {headers[at]}")
    }
    ratings = {
        at: meaning.name
        for at, meaning in found.items()
        if meaning.name in words.ratings and at in table and not _is_wordy(cells[at])
    }
    ratings = {at: name for at, name in ratings.items() if at not in marked}
    later = second_set(ratings, words.ratings[-1]) if ratings else set()
    for at, meaning in found.items():
        if at in section.chosen:
            continue
        column = columns[meaning.name]
        is_numeric = column.kind in ("whole", "number")
        yield _Claim(
            misfit=not column.fits(cells[at]) or (at in numbered and not is_numeric),
            wordy=is_numeric and _is_wordy(cells[at]),
            beside=at not in table,
            revised=at in later or (at in marked and (is_numeric or column.kind == "duration")),
            weakness=_NUMERIC_WEAKNESS.get(meaning.doubt, 0) if is_numeric else meaning.doubt,
            empty=is_numeric and not any(cells[at]) and headers.count(headers[at]) == 1,
            position=at,
            name=meaning.name,
            doubt=meaning.doubt,
        )


def _is_numbering(cells: set[str]) -> bool:
    return any(cells) and all(map(_NUMBERING.fullmatch, map(str.strip, cells)))


def _is_wordy(cells: set[str]) -> bool:
    sample = [cell.strip() for cell in nsmallest(_SAMPLE, cells, key=len) if not is_unknown(cell)]
    return 2 * sum(map(is_number, map(without_label, sample))) < len(sample)


def _main_block(
    headers: list[str], cells: Sequence[set[str]], meanings: list[Meaning | None]
) -> list[int]:
    """Of the runs of columns between empty ones, that with the most known headers."""
    runs = groupby(range(len(headers)), key=lambda at: bool(headers[at] or any(cells[at])))
    blocks = [list(run) for is_filled, run in runs if is_filled]
    return max(blocks, key=lambda block: sum(bool(meanings[at]) for at in block), default=[])


def unknown_columns(
    section: Section, cells: Sequence[set[str]], known: Mapping[str, int]
) -> dict[str, int]:
    """The other columns that hold anything, each under a header of its own."""
    headers = section.header.cells
    taken = {headers[position] for position in known.values()}
    positions = {}
    for position, column in enumerate(cells):
        if position not in known.values() and any(column):
            header = " ".join(headers[position].split()) if position < len(headers) else ""
            if not header or header in taken:
                header = f"{header} (column {column_letters(position)})".lstrip()
            taken.add(header)
            positions[header] = position
    return positions
