"""A table of candidate actions."""

from pathlib import Path

from rcm_expert.basics import limits
from rcm_expert.basics.faults import refuse
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.readers.identifiers import repeated_ids
from rcm_expert.exchange.tables.columns import columns_of
from rcm_expert.exchange.tables.reading import Reading
from rcm_expert.exchange.tables.records import given_cells, records
from rcm_expert.exchange.tables.table import Layout, read_table
from rcm_expert.study.model import Action


def read_actions(
    path: Path, knowledge: Knowledge, warnings: list[str], reading: Reading | None = None
) -> list[Action]:
    """The actions in file order. With no id column they are numbered from 1."""
    layout = Layout("actions", columns_of(Action), numbers_in_extra=True, most_rows=limits.ACTIONS)
    table = read_table(path, layout, knowledge, warnings, reading)
    if "id" in table.values:
        pairs = zip(table.values["id"], table.where, strict=True)
        ids = [given or where.rpartition(", ")[2] for given, where in pairs]
    else:
        ids = [str(number + 1) for number in range(len(table.where))]
    refuse(repeated_ids(ids, table.where))
    extra = given_cells(table.extra, len(ids))
    return records(Action, table.values | {"id": ids, "where": table.where, "extra": extra})
