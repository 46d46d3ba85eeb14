"""`rcm template`: a workbook to fill in."""

from pathlib import Path
from typing import Annotated

import typer

from rcm_expert.cli.output import AsJson, print_json, say, warn


def template(
    out: Annotated[Path, typer.Option(metavar="FILE", help="The workbook to write.")] = Path(
        "rcm-template.xlsx"
    ),
    rules: Annotated[
        str | None, typer.Option(metavar="PACK", help="The pack whose questions it asks.")
    ] = None,
    equipment: Annotated[
        str | None, typer.Option(metavar="KIND", help="Start from typical modes, as of a pump.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Write a blank workbook to fill in."""
    from rcm_expert.exchange.workbook.template import make_template

    warnings = make_template(out, rules, equipment)
    if as_json:
        print_json({"files": [str(out)]}, warnings)
    else:
        warn(warnings)
        say(f"Wrote {out}. Fill it in, then run: rcm analyze {out}")
