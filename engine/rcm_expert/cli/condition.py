"""`rcm condition`: each running unit's remaining life, and whether to replace it now."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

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
from rcm_expert.cli.reading import Map, reading_from

if TYPE_CHECKING:
    from rcm_expert.analysis.field.condition import Condition

_UNITS_SHOWN = 50


def condition(
    readings: Annotated[
        Path,
        typer.Argument(
            metavar="READINGS",
            help="A row for each inspection: unit, age or date, event, readings.",
        ),
    ],
    new: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Later readings, to forecast from but not to fit on."),
    ] = None,
    preventive_cost: PreventiveCost = None,
    failure_cost: FailureCost = None,
    unit: AgeUnit = None,
    sheet: Annotated[
        str | None, typer.Option(metavar="NAME", help="The sheet of READINGS to read.")
    ] = None,
    mapping: Map = None,
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="The folder for condition.html.")
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Forecast remaining life from condition readings. Exit 1 if a unit is due for replacement."""
    from rcm_expert.analysis.field.condition import assess_condition
    from rcm_expert.analysis.field.condition_json import condition_json
    from rcm_expert.basics.knowledge import Knowledge
    from rcm_expert.exchange.readers.readings import read_fleet

    costs = replacement_costs(preventive_cost, failure_cost)
    knowledge = Knowledge.for_site(readings)
    warnings: list[str] = []
    reading = reading_from(sheet, mapping)
    announce("Reading the inspections")
    fleet = read_fleet(readings, knowledge, warnings, reading, age_unit(unit), new)
    announce("Fitting the model and forecasting")
    found = assess_condition(fleet, knowledge, costs)
    warnings = [*found.warnings, *warnings, *knowledge.warnings, *found.unit_warnings()]
    page = None
    if out:
        from rcm_expert.report.condition.page import write_condition_page

        page = write_condition_page(found, warnings, out)
    if as_json:
        print_json(condition_json(found) | {"report": page and str(page)}, warnings)
    else:
        _show(found)
        say(f"\nThe charts are in {page.resolve()}" if page else "\nAdd --out DIR for the charts.")
        warn(warnings)
    if found.units_that("replace_now"):
        raise typer.Exit(1)


def _show(found: "Condition") -> None:
    from rcm_expert.report.condition import wording as words

    say(words.headline(found) + "\n", "bold")
    if found.outlooks:
        print_table(words.UNIT_HEADERS, map(words.unit_row, found.outlooks[:_UNITS_SHOWN]))
        if rest := found.outlooks[_UNITS_SHOWN:]:
            say(f"{len(rest):,} more: --json lists them all.")
        say(f"\n{words.unit_key(found)}\n")
    say(words.basis(found))
    for effect in found.model.effects:
        say(
            f"  {effect.name}: {'used' if effect.kept else 'not used'}. {words.effect_size(effect)}"
        )
    say(f"\n{words.policy_rule(found)}")
    for name, rate in words.policy_costs(found):
        say(f"  {name}: costs {rate} {words.per_unit(found)}")
    say("\n" + "\n".join(found.limits))
