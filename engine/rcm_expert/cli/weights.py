"""`rcm weights`: what a panel's ratings say each criterion should count for."""

from pathlib import Path
from typing import Annotated

import typer

from rcm_expert.cli.output import AsJson, print_json, print_table, say, warn


def weights(
    ratings: Annotated[
        Path,
        typer.Argument(metavar="RATINGS", help="A row for each expert, a column per criterion."),
    ],
    sheet: Annotated[
        str | None, typer.Option(metavar="NAME", help="The sheet of a workbook to read.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Turn experts' ratings, in numbers or words, into a weight for each criterion."""
    from rcm_expert.analysis.weighting import weigh_panel
    from rcm_expert.basics.knowledge import Knowledge
    from rcm_expert.exchange.ratings import read_ratings

    knowledge = Knowledge.for_site(ratings)
    warnings: list[str] = []
    panel = weigh_panel(read_ratings(ratings, knowledge, warnings, sheet), knowledge)
    warnings += [*knowledge.warnings, *panel.warnings]
    if as_json:
        print_json(panel.to_json(), warnings)
        return
    rows = [
        (
            name,
            f"{weight:.1%}",
            f"{panel.raw[name]:.3f}",
            ", ".join(f"{rating:g}" for rating in panel.ratings[name].values()),
            ", ".join(f"{term} {strength:.2f}" for term, strength in panel.fired[name].items()),
        )
        for name, weight in panel.weights.items()
    ]
    print_table(["Criterion", ">Weight", ">Raw", "Ratings", "The rules conclude"], rows)
    say(
        "\nRaw is the centroid of what the rules conclude. Weights are those scaled to add to 100%."
    )
    warn(warnings)
