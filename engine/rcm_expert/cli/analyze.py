"""`rcm analyze` and `rcm demo`: the main job."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from rcm_expert.basics.faults import Fault, InputError
from rcm_expert.cli.output import AsJson, print_json, say, show_faults
from rcm_expert.cli.reading import Map, SaveMap, reading_from, show_reading
from rcm_expert.cli.sensitivity import (
    LockIn,
    LockOut,
    Weights,
    WithSensitivity,
    ids_in,
    questioning,
    show_sensitivity,
)
from rcm_expert.cli.serve import Host, Port, serve_case

if TYPE_CHECKING:
    from rcm_expert.analysis.results import Analysis
    from rcm_expert.exchange.tables.reading import Reading

StudyFile = Annotated[Path, typer.Argument(metavar="STUDY", help="A study or a worksheet.")]
Rules = Annotated[
    str | None, typer.Option(metavar="PACK", help="A pack to use in place of the study's own.")
]
Sheet = Annotated[str | None, typer.Option(metavar="NAME", help="The workbook's sheet to read.")]
Budget = Annotated[str | None, typer.Option(metavar="N", help="The money to spend.")]
Hours = Annotated[str | None, typer.Option(metavar="N", help="The hours to spend.")]
Out = Annotated[Path | None, typer.Option(metavar="DIR", help="The folder for report.html.")]

_DEMO_FOLDER = Path("rcm-demo")


def analyze(
    study: StudyFile,
    rules: Rules = None,
    sheet: Sheet = None,
    mapping: Map = None,
    save_map: SaveMap = None,
    actions: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A table of actions with their estimates.")
    ] = None,
    ratings: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The experts' ratings of the criteria.")
    ] = None,
    weights: Weights = None,
    budget: Budget = None,
    hours: Hours = None,
    lock_in: LockIn = None,
    lock_out: LockOut = None,
    sensitivity: WithSensitivity = False,
    out: Out = None,
    as_json: AsJson = False,
) -> None:
    """Decide every failure mode, and choose the actions to fund."""
    from rcm_expert import api
    from rcm_expert.cli.arguments import amount, chosen_weights
    from rcm_expert.exchange.tables.saved_mapping import save_mapping

    reading = reading_from(sheet, mapping, save_map)
    analysis = api.analyze(
        study,
        rules=rules,
        reading=reading,
        actions=actions,
        ratings=ratings,
        weights=chosen_weights(weights, ratings),
        budget=amount(budget, "--budget"),
        hours=amount(hours, "--hours"),
        lock_in=ids_in(lock_in),
        lock_out=ids_in(lock_out),
    )
    if save_map:
        save_mapping(reading, save_map)
    if not as_json:
        show_reading(reading)
    _deliver(analysis, reading, out, as_json, sensitivity)


def demo(
    case: Annotated[str, typer.Argument(help="The worked study to run.")] = "hydraulic-brake",
    out: Out = None,
    serve: Annotated[
        bool, typer.Option("--serve", help="Open a working copy of it in the browser.")
    ] = False,
    port: Port = None,
    host: Host = None,
    as_json: AsJson = False,
) -> None:
    """Run a worked study and write its report."""
    from rcm_expert import api
    from rcm_expert.exchange.cases import case_path

    if serve:
        serve_case(case_path(case), out or _DEMO_FOLDER, port, host, as_json)
        return
    if port is not None or host:
        raise InputError(Fault("", "--port and --host are for serving.", "Add --serve."))
    reading = api.Reading()
    analysis = api.analyze(case_path(case), reading=reading)
    _deliver(analysis, reading, out or (None if as_json else _DEMO_FOLDER), as_json)


def _deliver(
    analysis: "Analysis",
    reading: "Reading",
    out: Path | None,
    as_json: bool,
    sensitivity: bool = False,
) -> None:
    from rcm_expert import api
    from rcm_expert.cli.summary import show_analysis

    if sensitivity or out:  # the report shows it too
        api.sensitivity_of(analysis, questioning(), in_full=sensitivity)
    report = api.write_report(analysis, out) if out else None
    if as_json:
        tables = [table.to_json() for table in reading.tables]
        print_json(
            api.to_json(analysis) | {"tables": tables, "report": str(report) if report else None}
        )
    else:
        show_analysis(analysis)
        if sensitivity and analysis.portfolio:
            show_sensitivity(analysis.portfolio)
        say()
        say(
            f"The report is in {report.resolve()}"
            if report
            else "For the report, add --out and a folder's name, as in --out report."
        )
    if analysis.faults:
        show_faults(analysis.faults)
        raise typer.Exit(1)
