"""A mapping of headers to columns, as it is typed and as it is saved for the next file."""

from collections import Counter
from collections.abc import Iterable
from pathlib import Path

import yaml

from rcm_expert.basics.documents import Document
from rcm_expert.basics.faults import Fault, InputError, quoted
from rcm_expert.basics.files import check_output, read_bytes, read_text, write_text
from rcm_expert.exchange.tables.reading import Reading

_FIRST_LINE = "# A mapping for --map. Each line is a header or a letter, then its column."


def parse_mapping(entries: Iterable[str]) -> dict[str, str]:
    """Each entry is `HEADER=COLUMN` or a saved file. A later one wins."""
    mapping: dict[str, str] = {}
    for entry in entries:
        header, _, column = map(str.strip, entry.rpartition("="))
        if entry.casefold().endswith((".yaml", ".yml")):
            mapping |= Document.parse(read_text(Path(entry), []), entry).validate(dict[str, str])
        elif header and column:
            mapping[header] = column
        else:
            mend = "Write it like 'What breaks=failure_mode', or name a saved .yaml file."
            raise InputError(Fault("--map", f"{quoted(entry)} is not a mapping.", mend))
    return mapping


def check_mapping_path(path: Path) -> None:
    """Only a mapping is written over, so that a slip cannot cost a study."""
    if path.suffix.casefold() not in (".yaml", ".yml"):
        raise InputError(Fault(str(path), "A mapping is a YAML file.", "End its name in .yaml."))
    check_output(path)
    if path.exists() and _FIRST_LINE.encode() not in read_bytes(path, is_input=False)[:100]:
        raise InputError(Fault(str(path), "This is not a saved mapping.", "Choose another name."))


def save_mapping(reading: Reading, path: Path) -> None:
    """Each known column under its header, or under its letter if the header does not tell it."""
    mapping = {}
    for table in reading.tables:
        uses = Counter(column.header for column in table.columns)
        for column in table.columns:
            if column.meaning and column.meaning not in reading.mapping.values():
                is_plain = column.header and uses[column.header] == 1
                mapping[column.header if is_plain else column.letter] = column.meaning
    text = yaml.safe_dump(mapping | reading.mapping, allow_unicode=True, sort_keys=False)
    write_text(path, f"{_FIRST_LINE}\n{text}")
