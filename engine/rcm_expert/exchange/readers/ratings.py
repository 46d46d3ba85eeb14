"""A table of experts' ratings: a row for each expert, a column for each criterion."""

from pathlib import Path

from rcm_expert.basics import limits
from rcm_expert.basics.faults import refuse
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.basics.values import is_unknown
from rcm_expert.exchange.readers.identifiers import repeated_ids
from rcm_expert.exchange.tables.columns import Column
from rcm_expert.exchange.tables.reading import Reading
from rcm_expert.exchange.tables.records import given_cells, records
from rcm_expert.exchange.tables.table import Layout, read_table
from rcm_expert.exchange.tables.vocabulary import load_headers
from rcm_expert.study.model import Expert

_ABOUT_THE_EXPERT = ("role", "comment", "date", "id")


def read_ratings(
    path: Path, knowledge: Knowledge, warnings: list[str], reading: Reading | None = None
) -> list[Expert]:
    """The panel. An unknown column is a criterion of the site's own, under its header."""
    columns = {name: Column(name) for name in load_headers(knowledge, "ratings").columns}
    layout = Layout("ratings", columns, numbers_in_extra=True, most_rows=limits.EXPERTS)
    table = read_table(path, layout, knowledge, warnings, reading)
    in_order = sorted(table.values, key=table.positions.__getitem__)
    criteria = {name: table.values[name] for name in in_order} | table.extra
    given = criteria.pop("expert", None) or table.text("id")
    names = [name or f"Expert {number}" for number, name in enumerate(given, 1)]
    refuse(repeated_ids(names, table.where))
    about = {name: criteria.pop(name) for name in _ABOUT_THE_EXPERT if name in criteria}
    extra = given_cells(about, len(names))
    ratings = [
        {criterion: rating for criterion, rating in row.items() if not is_unknown(rating)}
        for row in given_cells(criteria, len(names))
    ]
    return records(Expert, {"id": names, "where": table.where, "extra": extra, "ratings": ratings})
