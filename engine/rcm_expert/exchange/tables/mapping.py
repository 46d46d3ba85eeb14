"""Which column of a section is which column of the product."""

from collections.abc import Mapping, Sequence

from rcm_expert.basics.faults import quoted
from rcm_expert.exchange.tables.columns import Column
from rcm_expert.exchange.tables.grid import column_letters
from rcm_expert.exchange.tables.sections import Section
from rcm_expert.exchange.tables.vocabulary import LAST_RESORT, Vocabulary


def map_columns(
    section: Section,
    cells: Sequence[set[str]],
    columns: Mapping[str, Column],
    vocabulary: Vocabulary,
    warnings: list[str],
) -> dict[str, int]:
    """Each known column's position.

    Of two with one meaning, the one whose cells fit wins, then the surer header, then the first.
    """
    claims = []
    for position, header in enumerate(section.header.cells):
        if meaning := vocabulary.meaning(header) or vocabulary.misspelt(header):
            misfit = not columns[meaning.name].fits(cells[position])
            claims.append((misfit, meaning.doubt, position, meaning.name))
    positions: dict[str, int] = {}
    for misfit, doubt, position, name in sorted(claims):
        where = section.grid.cell(section.header.row, position)
        header = f"{where}: {quoted(section.header.cells[position])}"
        if name in positions:
            if doubt < LAST_RESORT:
                letters = column_letters(positions[name])
                warnings.append(f"{header} is kept as text: {name} is read from column {letters}.")
        elif misfit and (doubt >= LAST_RESORT or columns[name].shy):
            warnings.append(f"{header} is kept as text: its cells do not suit {name}.")
        else:
            positions[name] = position
            if doubt >= LAST_RESORT:
                warnings.append(f"{header} was read as {name}. Rename it if that is wrong.")
    return positions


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
