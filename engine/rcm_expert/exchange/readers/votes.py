"""A table of votes: a row for each expert and action, a column for each criterion in words."""

from collections.abc import Iterator
from pathlib import Path

from rcm_expert.analysis.scores.votes import read_ballots
from rcm_expert.basics.faults import Fault, InputError, quoted, refuse
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.basics.values import is_unknown
from rcm_expert.exchange.readers.identifiers import made_id
from rcm_expert.exchange.tables.columns import Column
from rcm_expert.exchange.tables.reading import Reading
from rcm_expert.exchange.tables.records import given_cells
from rcm_expert.exchange.tables.table import Layout, read_table
from rcm_expert.exchange.tables.vocabulary import load_headers
from rcm_expert.study.model import Vote

_KEYS = ("expert", "action")
_ABOUT_THE_VOTE = ("description", "role", "comment", "date")


def vote_id(expert: str, action: str) -> str:
    """The same for one expert and action wherever it is cast, so a new vote updates the old."""
    return made_id("V", (expert, action), digits=16)


def read_votes(
    path: Path, knowledge: Knowledge, warnings: list[str], reading: Reading | None = None
) -> list[Vote]:
    """The votes. An unknown column is a criterion of the site's own, under its header."""
    columns = {name: Column(name) for name in load_headers(knowledge, "votes").columns}
    table = read_table(path, Layout("votes", columns), knowledge, warnings, reading)
    cells = table.values | table.extra
    refuse(
        Fault(table.name, f"It has no {key} column.", "Add one.")
        for key in _KEYS
        if key not in cells
    )
    experts, actions = (cells.pop(key) for key in _KEYS)
    about = {name: cells.pop(name) for name in _ABOUT_THE_VOTE if name in cells}
    extras, words = (given_cells(part, len(experts)) for part in (about, cells))
    votes = [
        Vote(
            id=vote_id(expert, action),
            where=where,
            expert=expert,
            action=action,
            extra=extra,
            ratings={criterion: word for criterion, word in row.items() if not is_unknown(word)},
        )
        for where, expert, action, extra, row in zip(
            table.where, experts, actions, extras, words, strict=True
        )
    ]
    refuse(_faults(votes, knowledge))
    return votes


def _faults(votes: list[Vote], knowledge: Knowledge) -> Iterator[Fault]:
    first: dict[str, Vote] = {}
    for vote in votes:
        if not (vote.expert and vote.action):
            blank = "action" if vote.expert else "expert"
            yield Fault(vote.where, f"This vote names no {blank}.", "Fill it in on every row.")
        elif first.setdefault(vote.id, vote) is not vote:
            row = first[vote.id].where.rpartition(", ")[2]
            problem = f"{quoted(vote.expert)} has already voted on {quoted(vote.action)} in {row}."
            yield Fault(vote.where, problem, "Keep one row.")
    try:
        read_ballots(votes, knowledge, [])
    except InputError as error:
        yield from error.faults
