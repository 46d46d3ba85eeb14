"""`rcm import`: files into a store."""

from pathlib import Path
from typing import Annotated

import typer

from rcm_expert.cli.analyze import Sheet
from rcm_expert.cli.output import AsJson, print_json, say, warn
from rcm_expert.cli.reading import Map, SaveMap, reading_from, show_reading
from rcm_expert.cli.stores import By


def import_(
    files: Annotated[
        list[Path],
        typer.Argument(metavar="FILE...", help="YAML studies, or tables of any kind below."),
    ],
    into: Annotated[
        Path, typer.Option(metavar="STUDY.rcm", help="The store. It is made if it is not there.")
    ],
    kind: Annotated[
        str | None,
        typer.Option(
            "--as",
            metavar="KIND",
            help="study, worksheet, actions, ratings, votes, lives, spares or orders.",
        ),
    ] = None,
    sheet: Sheet = None,
    mapping: Map = None,
    save_map: SaveMap = None,
    dry_run: Annotated[
        bool, typer.Option("--dry-run", help="Show the changes and save nothing.")
    ] = False,
    by: By = None,
    as_json: AsJson = False,
) -> None:
    """Bring files into a store, updating its records by id."""
    from rcm_expert.cli.edits import edit_to_json, show_edits
    from rcm_expert.exchange.importing import import_files
    from rcm_expert.exchange.tables.saved_mapping import save_mapping
    from rcm_expert.study.store.store import current_user

    reading = reading_from(sheet, mapping, save_map)
    done = import_files(
        files, into, by or current_user(), kind=kind, reading=reading, dry_run=dry_run
    )
    if save_map:
        save_mapping(reading, save_map)
    if as_json:
        result = {
            "store": str(into),
            "saved": not dry_run,
            "files": [{"file": str(file), "kind": name} for file, name in done.kinds.items()],
            "tables": [table.to_json() for table in reading.tables],
            "edits": list(map(edit_to_json, done.edits)),
        }
        print_json(result, done.warnings)
        return
    warn(done.warnings)
    show_reading(reading)
    for file, name in done.kinds.items():
        say(f"Read {file} ({name}).")
    show_edits(done.edits)
    if dry_run:
        say("This was a dry run: nothing was saved.")
    elif done.edits or done.is_new:
        say(f"{'Made' if done.is_new else 'Updated'} {into}.")
    else:
        say(f"{into} already holds all of this.")
