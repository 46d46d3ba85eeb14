"""Which sheet holds the table that is wanted, or what the file holds in its place."""

from collections.abc import Iterable
from pathlib import PurePosixPath

from rcm_expert.basics.faults import Fault, InputError, listed, quoted
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.tables.grid import Grid
from rcm_expert.exchange.tables.sections import Header, find_header
from rcm_expert.exchange.tables.vocabulary import FOLDER, Vocabulary, load_headers


def find_table(
    name: str,
    grids: Iterable[Grid],
    vocabulary: Vocabulary,
    knowledge: Knowledge,
    warnings: list[str],
) -> tuple[Grid, Header]:
    """The sheet whose header names the most columns; an empty template comes last."""
    sheets = list(grids)
    found = [(grid, header) for grid in sheets if (header := find_header(grid, vocabulary))]
    if not found:
        raise InputError(_no_table(name, sheets, vocabulary, knowledge))
    filled = [pair for pair in found if any(map(any, pair[0].rows[pair[1].row + 1 :]))]
    grid, header = max(filled or found, key=lambda pair: pair[1].score)
    warnings += (
        f"{other.name}: This sheet may hold {vocabulary.headers.title} too, and was not read. "
        "Choose a sheet with --sheet."
        for other, its_header in filled
        if other is not grid and 2 * its_header.score > header.score
    )
    return grid, header


def _no_table(name: str, grids: list[Grid], wanted: Vocabulary, knowledge: Knowledge) -> Fault:
    problem = f"No table of {wanted.headers.title} was found."
    if kind := _likeliest_kind(grids, knowledge):
        problem += f" It looks like a table of {kind}."
    elif first := next((row for grid in grids for row in grid.rows if any(row)), None):
        problem += f" Its first row holds {listed(map(quoted, filter(None, first)), most=6)}."
    needs = quoted(wanted.headers.needs[0])
    return Fault(name, problem, f"Check that it is the right file, with a column headed {needs}.")


def _likeliest_kind(grids: list[Grid], knowledge: Knowledge) -> str:
    scores = [(1, "")]
    for file in knowledge.names(FOLDER):
        headers = load_headers(knowledge, PurePosixPath(file).stem)
        vocabulary = Vocabulary(headers, headers.columns)
        found = filter(None, (find_header(grid, vocabulary) for grid in grids))
        scores += ((header.score, headers.title) for header in found)
    return max(scores, key=lambda pair: pair[0])[1]
