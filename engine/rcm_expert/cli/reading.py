"""The options that settle how a table is read, and the account of what was understood."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rcm_expert.basics.faults import counted, listed
from rcm_expert.cli.output import say

if TYPE_CHECKING:
    from rcm_expert.exchange.tables.reading import ColumnRead, Reading

Map = Annotated[
    list[str] | None,
    typer.Option(
        "--map",
        metavar="HEADER=COLUMN",
        help="What a header or a column's letter means, or a saved mapping. It can be repeated.",
    ),
]
SaveMap = Annotated[
    Path | None, typer.Option(metavar="FILE.yaml", help="Save the mapping, to give to --map.")
]


def reading_from(
    sheet: str | None, entries: list[str] | None = None, save_to: Path | None = None
) -> "Reading":
    """The place to save to is checked first, before anything is changed."""
    from rcm_expert.exchange.tables.reading import Reading
    from rcm_expert.exchange.tables.saved_mapping import check_mapping_path, parse_mapping

    mapping = parse_mapping(entries or ())
    if save_to:
        check_mapping_path(save_to)
    return Reading(sheet, mapping)


def _described(column: "ColumnRead") -> str:
    is_own_name = column.header.partition(" (")[0].casefold() == column.meaning
    return f"{column.letter} {column.header}" + ("" if is_own_name else f" = {column.meaning}")


def show_reading(reading: "Reading") -> None:
    """The doubtful cells and the rows left out are counted here, and named in the warnings."""
    for table in reading.tables:
        rows = counted(table.rows, "row")
        say(f"{table.where}: {rows} under the header in row {table.header_row}.")
        known = [_described(one) for one in table.columns if one.meaning]
        unknown = [f"{one.letter} {one.header}".strip() for one in table.columns if not one.meaning]
        lines = {
            "Read": known,
            "Kept under their own headers": unknown,
            "Doubtful": [one.where.rpartition(", ")[2] for one in table.doubtful],
            "Left out": [one.where.rpartition(", ")[2] for one in table.left_out],
        }
        for title, items in lines.items():
            if items:
                say(f"  {title}: {listed(items, most=40)}")
    if read := [one for table in reading.tables for one in table.columns if one.meaning]:
        say(
            "If a column was misread or not used, give --map HEADER=COLUMN, or its letter, "
            f"as in --map {read[0].letter}={read[0].meaning}."
            "\nThe columns are named in the workbook that `rcm template` writes.\n"
        )
