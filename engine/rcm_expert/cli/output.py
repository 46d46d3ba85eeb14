"""How every command answers: one JSON object, or text for people. Users' text stays text."""

import json
import re
import sys
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Annotated, Any

import typer

if TYPE_CHECKING:
    from rich.console import Console

AsJson = Annotated[bool, typer.Option("--json", help="Print one JSON object and nothing else.")]

_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
_WARNINGS_SHOWN = 12
_FAULTS_SHOWN = 50
_SLICE = 200
_encode = json.JSONEncoder(allow_nan=False, check_circular=False).encode


def print_json(result: Mapping[str, Any], warnings: Iterable[str] = ()) -> None:
    everything = list(dict.fromkeys([*warnings, *result.get("warnings", ())]))
    pieces = []
    for key, value in {**result, "warnings": everything}.items():
        pieces += [", ", _encode(key), ": ", *_in_pieces(value)]
    print("{", *pieces[1:], "}", sep="")


def _in_pieces(value: object) -> list[str]:
    """A long list's JSON a slice at a time, so that the whole text is never copied."""
    if not isinstance(value, list):
        return [_encode(value)]
    pieces = []
    for start in range(0, len(value), _SLICE):
        pieces += [", ", _encode(value[start : start + _SLICE])[1:-1]]
    return ["[", *pieces[1:], "]"]


def plain(text: object) -> str:
    """Text with nothing in it that a terminal would obey."""
    return _CONTROL.sub(" ", str(text))


def say(text: object = "", style: str | None = None) -> None:
    _console().print(plain(text), style=style, soft_wrap=True)


def complain(text: object) -> None:
    print(plain(text), file=sys.stderr)


def warn(warnings: Iterable[str]) -> None:
    """Show the first warnings on standard error, and count the rest."""
    distinct = list(dict.fromkeys(warnings))
    for warning in distinct[:_WARNINGS_SHOWN]:
        complain(f"Warning: {warning}")
    if len(distinct) > _WARNINGS_SHOWN:
        complain(f"{len(distinct) - _WARNINGS_SHOWN:,} more warnings: --json lists them all.")


def show_faults(faults: Sequence[object]) -> None:
    """Show the first faults on standard error, and count the rest."""
    for fault in faults[:_FAULTS_SHOWN]:
        complain(f"Error: {fault}")
    if len(faults) > _FAULTS_SHOWN:
        complain(f"{len(faults) - _FAULTS_SHOWN:,} more errors: --json lists them all.")


def print_table(headers: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """A header that starts with `>` marks a column of numbers, set to the right."""
    from rich import box
    from rich.table import Table

    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for header in headers:
        numbers = header.startswith(">")
        title = plain(header.removeprefix(">"))
        table.add_column(title, justify="right" if numbers else "left", overflow="fold")
    for row in rows:
        table.add_row(*("" if cell is None else plain(cell) for cell in row))
    _console().print(table)


def _console() -> "Console":
    from rich.console import Console

    width = None if sys.stdout.isatty() else 100
    return Console(markup=False, emoji=False, highlight=False, width=width)
