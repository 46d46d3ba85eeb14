"""What the user says that columns mean, which outranks their headers."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from rcm_expert.basics.faults import Fault, did_you_mean, quoted, refuse
from rcm_expert.exchange.tables.grid import column_letters
from rcm_expert.exchange.tables.sections import Section
from rcm_expert.exchange.tables.vocabulary import IGNORE, Vocabulary, folded


def column_names(overrides: Mapping[str, str], vocabulary: Vocabulary) -> dict[str, str]:
    """The overrides with each column's name in its own spelling; unknown names are refused."""
    known = {folded(name): name for name in (*vocabulary.names, IGNORE)}
    refuse(
        Fault(
            "--map",
            f"{quoted(name)} is not a column of a table of {vocabulary.headers.title}.",
            did_you_mean(name, known.values()),
        )
        for name in overrides.values()
        if folded(name) not in known
    )
    return {key.strip(): known[folded(name)] for key, name in overrides.items()}


def overridden(sections: list[Section], overrides: Mapping[str, str]) -> list[Section]:
    """The sections with the columns that the user chose; a key that names none is refused."""
    if not overrides:
        return sections
    headers = {" ".join(cell.split()): None for s in sections for cell in s.header.cells if cell}
    by_header = {key for key in overrides if folded(key) in set(map(folded, headers))}
    places = [{key: _position(key, s, key in by_header) for key in overrides} for s in sections]
    refuse(
        Fault(
            "--map", f"No column is headed or lettered {quoted(key)}.", did_you_mean(key, headers)
        )
        for key in overrides
        if all(place[key] is None for place in places)
    )
    chosen = [
        {at: overrides[key] for key, at in place.items() if at is not None} for place in places
    ]
    refuse(fault for names in chosen for fault in _given_twice(names.values()))
    return [replace(section, chosen=names) for section, names in zip(sections, chosen, strict=True)]


def _position(key: str, section: Section, is_header: bool) -> int | None:
    """`D` is the column headed D if there is one; `column D` is always the fourth."""
    cells = section.header.cells
    if is_header:
        names, wanted = list(map(folded, cells)), folded(key)
    else:
        names = [column_letters(at) for at in range(len(cells))]
        wanted = key.upper().removeprefix("COLUMN").strip()
    return names.index(wanted) if wanted in names else None


def _given_twice(names: Iterable[str]) -> list[Fault]:
    given = [name for name in names if name != IGNORE]
    return [
        Fault("--map", f"Two columns are given as {name}.", "Keep one of them.")
        for name in dict.fromkeys(given)
        if given.count(name) > 1
    ]
