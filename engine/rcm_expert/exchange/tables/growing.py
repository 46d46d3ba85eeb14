"""A text table that another program may be adding to while it is read."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TypeVar

from rcm_expert.basics.faults import InputError
from rcm_expert.basics.files import read_bytes
from rcm_expert.exchange.cases import shown_name
from rcm_expert.exchange.tables.grid import Grid

T = TypeVar("T")
Prepare = Callable[[Grid], Grid]

_ROWS_COMPARED = 20


def read_growing(
    path: Path, read: Callable[[Path, Prepare, list[str]], T], warnings: list[str], name: str = ""
) -> T:
    """What `read` makes of the file as it is at one moment. It must `prepare` each grid.

    A last line with no line end is left out if it is short of cells or cannot be read.
    """
    content, name = read_bytes(path), name or shown_name(path)
    end = max(content.rfind(b"\n"), content.rfind(b"\r")) + 1
    end += content.startswith(b"\xff\xfe")  # the second byte of a UTF-16 line end
    snapshot = _Snapshot(name, is_open=bool(end and content[end:].strip(b" \0\x1a")))
    try:
        return snapshot.read(content, read, warnings)
    except InputError as error:
        if not snapshot.is_open or content.startswith((b"PK", b"\xd0\xcf")):
            raise
        try:
            found = _Snapshot(name, is_open=False).read(content[:end], read, warnings)
        except InputError:
            raise error from None
        why = error.faults[0]
        warnings.append(
            f"{why.where}: The last line is unfinished, and was left out. {why.problem}"
        )
        return found


class _Snapshot:
    def __init__(self, name: str, is_open: bool) -> None:
        self.name, self.is_open = name, is_open

    def read(
        self, content: bytes, read: Callable[[Path, Prepare, list[str]], T], warnings: list[str]
    ) -> T:
        notes: list[str] = []
        with TemporaryDirectory() as folder:
            copy = Path(folder) / "table"
            copy.write_bytes(content)

            def renamed(text: str) -> str:
                return text.replace(str(copy), self.name)

            def prepare(grid: Grid) -> Grid:
                return self._whole_rows(replace(grid, name=renamed(grid.name)), notes)

            try:
                found = read(copy, prepare, notes)
            except InputError as error:
                faults = (replace(fault, where=renamed(fault.where)) for fault in error.faults)
                raise InputError(*faults) from None
        warnings += map(renamed, notes)
        return found

    def _whole_rows(self, grid: Grid, warnings: list[str]) -> Grid:
        if not (self.is_open and grid.separator and len(grid.rows) > 1):
            return grid
        *above, last = grid.rows
        where = grid.where(len(above))
        if all(len(last) < len(row) for row in above[-_ROWS_COMPARED:] if len(row) > 1):
            warnings.append(f"{where}: The last line is unfinished, and was left out.")
            return replace(grid, rows=above)
        warnings.append(
            f"{where}: The last line has no line end, and was read as it stands. "
            "If the file is still being written, its last cell may be cut short."
        )
        return grid
