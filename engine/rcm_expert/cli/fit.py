"""`rcm fit`: what a record of lives says about how an item fails with age."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from rcm_expert.basics.steps import announce
from rcm_expert.cli.arguments import (
    AgeUnit,
    FailureCost,
    PreventiveCost,
    age_unit,
    replacement_costs,
)
from rcm_expert.cli.output import AsJson, print_json, print_table, say, warn
from rcm_expert.cli.reading import reading_from

if TYPE_CHECKING:
    from rcm_expert.analysis.lives.life_data import Fit
    from rcm_expert.reliability.calculation import Calculation


def fit(
    lives: Annotated[
        Path, typer.Argument(metavar="LIVES", help="A row for each life, with its age and event.")
    ],
    method: Annotated[
        Literal["mle", "rrx", "rry"],
        typer.Option(help="Maximum likelihood, or rank regression on x or on y."),
    ] = "mle",
    unit: AgeUnit = None,
    mode: Annotated[
        str | None, typer.Option(metavar="ID", help="Fit only this failure mode's lives.")
    ] = None,
    sheet: Annotated[
        str | None, typer.Option(metavar="NAME", help="The sheet of a workbook to read.")
    ] = None,
    preventive_cost: PreventiveCost = None,
    failure_cost: FailureCost = None,
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="The folder for fit.html and its charts.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Fit a Weibull distribution to lives, and say whether the item wears out."""
    from rcm_expert.analysis.lives.life_costs import replacement_for
    from rcm_expert.analysis.lives.life_data import fit_lives
    from rcm_expert.basics.knowledge import Knowledge
    from rcm_expert.exchange.readers.lives import read_lives_to_fit

    costs = replacement_costs(preventive_cost, failure_cost)
    knowledge = Knowledge.for_site(lives)
    warnings: list[str] = []
    announce("Reading the lives")
    rows, unit = read_lives_to_fit(
        lives, knowledge, warnings, reading_from(sheet), age_unit(unit), mode
    )
    announce("Fitting the lives")
    fitted = fit_lives(rows, None, knowledge, unit=unit, method=method)
    replacement = replacement_for(fitted, *costs) if costs else None
    warnings += [*knowledge.warnings, *fitted.warnings]
    warnings += replacement.warnings if replacement else ()
    page = None
    if out:
        from rcm_expert.report.life.page import write_fit_page

        page = write_fit_page(fitted, replacement, mode or lives.stem, warnings, out)
    if as_json:
        more = {"replacement": replacement and replacement.to_json(), "report": page and str(page)}
        print_json(fitted.to_json() | more, warnings)
        return
    _show(fitted, replacement)
    say(f"\nThe charts are in {page.resolve()}" if page else "\nAdd --out DIR for the charts.")
    warn(warnings)


def _show(fitted: "Fit", replacement: "Calculation | None") -> None:
    from rcm_expert.report.life import wording as words
    from rcm_expert.report.wording import percent

    say(words.basis(fitted) + "\n")
    bounds = f"{percent(fitted.judging.confidence)} bounds"
    print_table(["", ">Estimate", bounds], words.figures(fitted))
    say("\n" + words.verdict(fitted), "bold")
    say(words.pattern(fitted))
    say(words.goodness(fitted))
    if replacement:
        say("\n" + words.advice(fitted, replacement))
