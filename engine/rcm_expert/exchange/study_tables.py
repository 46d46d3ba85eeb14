"""The sections of a study that a table can fill, and the reader of each."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.readers.actions import read_actions
from rcm_expert.exchange.readers.lives import read_lives
from rcm_expert.exchange.readers.ratings import read_ratings
from rcm_expert.exchange.readers.spares import read_spares
from rcm_expert.exchange.readers.votes import read_votes
from rcm_expert.exchange.readers.work_orders import read_work_orders
from rcm_expert.exchange.readers.worksheet import read_worksheet
from rcm_expert.exchange.tables.reading import Reading
from rcm_expert.inference.pack import Fact
from rcm_expert.study.model import Record, Study


class TableKind(NamedTuple):
    """`name` is what users call it, and `headers` its file in knowledge_base/headers/.

    A worksheet has no `read` of one section's records, since it fills the hierarchy as well.
    """

    name: str
    headers: str
    read: Callable[[Path, Knowledge, list[str], Reading | None], Sequence[Record]] | None = None


TABLES = {
    "modes": TableKind("worksheet", "modes"),
    "actions": TableKind("actions", "actions", read_actions),
    "experts": TableKind("ratings", "ratings", read_ratings),
    "votes": TableKind("votes", "votes", read_votes),
    "lives": TableKind("lives", "lives", read_lives),
    "spares": TableKind("spares", "spares", read_spares),
    "work_orders": TableKind("orders", "work_orders", read_work_orders),
}


def read_section(
    section: str,
    path: Path,
    knowledge: Knowledge,
    warnings: list[str],
    questions: Mapping[str, Fact],
    reading: Reading | None = None,
) -> Study:
    """A study that holds what this table gives, and nothing else."""
    read = TABLES[section].read
    if read is None:
        return read_worksheet(path, knowledge, warnings, questions, reading)
    study = Study()
    getattr(study, section).extend(read(path, knowledge, warnings, reading))
    return study
