"""A table of spare parts."""

from pathlib import Path

from rcm_expert.basics.faults import Fault, listed, quoted, refuse
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.readers.identifiers import repeated_ids
from rcm_expert.exchange.tables.columns import Column, columns_of
from rcm_expert.exchange.tables.reading import Reading
from rcm_expert.exchange.tables.records import given_cells, records
from rcm_expert.exchange.tables.table import Layout, read_table
from rcm_expert.inference.loading import load_pack
from rcm_expert.study.model import Spare


def read_spares(
    path: Path, knowledge: Knowledge, warnings: list[str], reading: Reading | None = None
) -> list[Spare]:
    """The parts in file order. A part with no id goes by its name, as failure modes must name it.

    A column named after a question of the `spares` pack holds answers.
    """
    fields = columns_of(Spare)
    asked = {
        name: Column(name, fact.type, fact.parse)
        for name, fact in load_pack("spares", knowledge).questions.items()
        if name not in fields
    }
    table = read_table(path, Layout("spares", asked | fields), knowledge, warnings, reading)
    ids = [id or name for id, name in zip(table.text("id"), table.text("part"), strict=True)]
    unnamed = [
        Fault(where, "This part has no id and no name.", "Give it one, under `id` or `part`.")
        for id, where in zip(ids, table.where, strict=True)
        if not id
    ]
    refuse([*unnamed, *repeated_ids(ids, table.where)])
    if table.extra:
        headers = listed(map(quoted, table.extra))
        warnings.append(f"{table.name}: These columns are kept but not used: {headers}.")
    columns = {name: cells for name, cells in table.values.items() if name in fields}
    answers = {name: cells for name, cells in table.values.items() if name in asked}
    columns["answers"] = given_cells(answers, len(ids))
    columns["extra"] = given_cells(table.extra, len(ids))
    return records(Spare, columns | {"id": ids, "where": table.where})
