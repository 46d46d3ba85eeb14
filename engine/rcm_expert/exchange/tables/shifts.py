"""Rows whose cells stand under the wrong columns, though the row is no longer than its header.

A stray separator does that in a padded file, and so does a cell that was left out.
"""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
from functools import lru_cache
from itertools import compress, count

from rcm_expert.basics.values import is_unknown, parse_yes_no
from rcm_expert.exchange.tables.rating_sets import without_label

NUMBER, ANSWER, EITHER, WORDS = "number", "answer", "0 or 1", "words"
_VALUES = (NUMBER, ANSWER, EITHER)
_SAMPLE_ROWS = 200
_MOST_TRIED = 2000
_USUAL = 0.75  # the share of a column's other cells that must be of one sort
_FIGURES = re.compile(r"[-+(€$£ ]*\d[\d.,\s]*(?:[eE][-+]?\d+)?[ %€$£)]*")
_SHIFTS = (1, -1, 2, -2)


def misplaced_rows(
    rows: Sequence[list[str]],
    columns: Sequence[Sequence[str]],
    distinct: Sequence[set[str]],
    typed: Collection[int],
    short: Iterable[int],
) -> set[int]:
    """The rows, by number, that suit their columns only when their last cells are moved along.

    One cell out of place is a slip. It takes two, or one in a row that is too `short`.
    """
    sorts = [Counter(filter(None, map(_sort, column[:_SAMPLE_ROWS]))) for column in columns]
    needed = dict.fromkeys(short, 1)
    for at in typed:
        usual = max(sorts[at], key=sorts[at].__getitem__, default=WORDS)
        unlike = (cell for cell in distinct[at] if usual == ANSWER or not cell[:1].isdigit())
        odd = usual != WORDS and {cell for cell in unlike if _clash(_sort(cell), usual)}
        for number in compress(count(), map(odd.__contains__, columns[at])) if odd else ():
            needed.setdefault(number, 2)
    return {
        number
        for number in sorted(needed, key=lambda number: (-needed[number], number))[:_MOST_TRIED]
        if _fits_when_moved(rows[number], sorts, typed, needed[number], number < _SAMPLE_ROWS)
    }


@lru_cache(maxsize=4096)
def _sort(cell: str) -> str:
    if cell.strip() in ("0", "1"):
        return EITHER
    if is_unknown(cell):
        return ""
    if _FIGURES.fullmatch(without_label(cell)):
        return NUMBER
    with suppress(ValueError):
        parse_yes_no(cell)
        return ANSWER
    return WORDS


def _clash(sort: str, usual: str) -> bool:
    both = {sort, usual}
    return len(both) == 2 and "" not in both and (WORDS in both or EITHER not in both)


@lru_cache(maxsize=1024)
def _usual(counts: tuple[tuple[str, int], ...], left_out: str) -> str | None:
    """The sort of most of a column's cells but one: empty if they are mixed, `None` if none."""
    sorts = Counter(dict(counts)) - Counter([left_out])
    for sort, _ in sorts.most_common():
        if (
            sum(n for other, n in sorts.items() if other in (sort, EITHER))
            >= _USUAL * sorts.total()
        ):
            return sort
    return "" if sorts else None


def _fits_when_moved(
    row: list[str], sorts: list[Counter[str]], typed: Collection[int], needed: int, counted: bool
) -> bool:
    own = [*map(_sort, row), *[""] * (len(sorts) - len(row))]
    usual = [_usual(tuple(n.items()), sort * counted) for n, sort in zip(sorts, own, strict=True)]

    def misfits(cells: list[str]) -> list[int]:
        pairs = enumerate(zip(cells, usual, strict=False))
        return [at for at, (sort, wanted) in pairs if _clash(sort, wanted or "")]

    wrong = misfits(own)
    if not wrong:
        return False
    spare = (at for at in range(wrong[0], len(own)) if usual[at] is None and at not in typed)
    has_spilt = any(own[at] in _VALUES for at in spare)
    if len(wrong) + has_spilt < needed or not (has_spilt or {own[at] for at in wrong} - {WORDS}):
        return False
    head, tail = own[: wrong[0]], own[wrong[0] :]
    for by in _SHIFTS:
        moved = head + (tail[by:] if by > 0 else [""] * -by + tail)
        places = zip(moved[wrong[0] :], [*usual[wrong[0] :], None, None], strict=False)
        placed = [bool(wanted) for sort, wanted in places if sort in _VALUES]
        if not misfits(moved) and 2 * sum(placed) > len(placed):
            return True
    return False
