"""`rcm export`: a study in another format."""

from pathlib import Path
from typing import Annotated

import typer

from rcm_expert.cli.analyze import StudyFile
from rcm_expert.cli.output import AsJson, print_json, say, warn


def export(
    study: StudyFile,
    to: Annotated[
        str,
        typer.Option(
            metavar="FORMAT", help="xlsx, csv, yaml, sap, maximo, or your own CMMS profile."
        ),
    ],
    out: Annotated[
        Path, typer.Option(metavar="PATH", help="The file to write, or the folder for several.")
    ],
    as_json: AsJson = False,
) -> None:
    """Write a study in another format."""
    from rcm_expert.exchange.exporting import export_study

    files, warnings = export_study(study, to, out)
    if as_json:
        print_json({"files": list(map(str, files))}, warnings)
    else:
        warn(warnings)
        for file in files:
            say(f"Wrote {file}.")
