"""`rcm calc`: one calculator, with its working."""

from typing import TYPE_CHECKING, Annotated

import typer

from rcm_expert.cli.arguments import pairs
from rcm_expert.cli.output import AsJson, print_json, print_table, say, warn

if TYPE_CHECKING:
    from rcm_expert.reliability.calculator import Calculation, Calculator

_USAGE = "Usage: rcm calc {} input=value ... [--unit U] [--json]\n"
_UNITS = (
    'A time can carry a unit, as in "pf=18 months", and a rate as in demand=12/year. Bare numbers\n'
    "share one unit. --unit names the unit of bare numbers and of the results."
)


def calc(
    name: Annotated[
        str | None,
        typer.Argument(metavar="NAME", help="The calculator. Leave it out to list them."),
    ] = None,
    inputs: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="INPUT=VALUE...", help="Its inputs. Leave them out to see what it takes."
        ),
    ] = None,
    unit: Annotated[
        str | None, typer.Option(metavar="U", help="The unit of bare numbers and of the results.")
    ] = None,
    as_json: AsJson = False,
    wants_help: Annotated[
        bool, typer.Option("--help", "-h", help="List the calculators, or describe one.")
    ] = False,
) -> None:
    """Work out an interval, a risk, a cost or a stock level, and show the working."""
    from rcm_expert.basics.knowledge import Knowledge
    from rcm_expert.reliability.catalogue import find_calculator
    from rcm_expert.reliability.text_inputs import calculate

    if name is None:
        _list_calculators(as_json)
        return
    calculator = find_calculator(name)
    if wants_help or not (inputs or as_json):
        _show_help(calculator, as_json)
        return
    knowledge = Knowledge.for_site()
    calculation = calculate(calculator, pairs(inputs or ()), unit, knowledge)
    if as_json:
        no_result = [calculation.reason] if calculation.reason else []
        print_json(calculation.to_json(), [*no_result, *knowledge.warnings])
        return
    _show_calculation(calculator, calculation)
    warn([*knowledge.warnings, *calculation.warnings])


def _list_calculators(as_json: bool) -> None:
    from rcm_expert.reliability.catalogue import CALCULATORS
    from rcm_expert.reliability.reference import describe

    if as_json:
        print_json({"calculators": [describe(each) for each in CALCULATORS.values()]})
        return
    say(_USAGE.format("NAME"))
    print_table(["Name", "Gives"], [(name, each.summary) for name, each in CALCULATORS.items()])
    say(f"\n{_UNITS}\n`rcm calc NAME --help` gives a calculator's inputs and an example.")


def _show_help(calculator: "Calculator[...]", as_json: bool) -> None:
    from rcm_expert.reliability.reference import describe, example_command, input_rows

    if as_json:
        print_json(describe(calculator))
        return
    say(_USAGE.format(calculator.name))
    say(f"{calculator.summary}\n{calculator.description}".strip() + "\n")
    print_table(["Input", "Meaning", "Takes", "Default"], input_rows(calculator))
    say()
    print_table(["Result", "Meaning"], [(n, r.meaning) for n, r in calculator.results.items()])
    say(f"\n{_UNITS}\n\nExample:\n  {example_command(calculator)}\n\nSource: {calculator.source}")


def _show_calculation(calculator: "Calculator[...]", calculation: "Calculation") -> None:
    rows = [(n, calculation.shown(n), result.meaning) for n, result in calculator.results.items()]
    print_table(["Result", "Value", "Meaning"], rows)
    if calculation.reason:
        say(f"\n{calculation.reason}", "bold")
    for title, lines in (("Working", calculation.working), ("Assumes", calculation.assumptions)):
        if lines:
            say(f"\n{title}", "bold")
            say("\n".join(f"  {line}" for line in lines))
    say(f"\nSource: {calculation.source}")
