"""`rcm export`: a study in another format."""

from pathlib import Path
from typing import Annotated

import typer

from rcm_expert.cli.analyze import Budget, Hours, StudyFile
from rcm_expert.cli.output import AsJson, print_json, say, warn
from rcm_expert.cli.sensitivity import Weights
from rcm_expert.cli.stores import By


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
    constants: Annotated[
        list[str] | None,
        typer.Option(
            "--set",
            metavar="NAME=CODE",
            help="A CMMS constant, such as plant=1000. A store keeps it. It can be repeated.",
        ),
    ] = None,
    trades: Annotated[
        list[str] | None,
        typer.Option(
            "--trade",
            metavar="TRADE=CODE",
            help="A trade's work centre or craft. A store keeps it. It can be repeated.",
        ),
    ] = None,
    funded_only: Annotated[
        bool,
        typer.Option(
            "--funded-only",
            help="For a CMMS: keep today's task where a change is neither funded nor mandatory.",
        ),
    ] = False,
    budget: Budget = None,
    hours: Hours = None,
    weights: Weights = None,
    by: By = None,
    as_json: AsJson = False,
) -> None:
    """Write a study in another format."""
    from rcm_expert import api
    from rcm_expert.cli.arguments import amount, chosen_weights, pairs

    files, warnings = api.export(
        study,
        to,
        out,
        constants=dict(pairs(constants or ())),
        trades=dict(pairs(trades or ())),
        funded_only=funded_only,
        budget=amount(budget, "--budget"),
        hours=amount(hours, "--hours"),
        weights=chosen_weights(weights, None),
        by=by,
    )
    if as_json:
        print_json({"files": list(map(str, files))}, warnings)
    else:
        warn(warnings)
        for file in files:
            say(f"Wrote {file}.")
