"""`rcm history`: what work orders say about each asset, and about a study's decisions."""

from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Literal

import typer

from rcm_expert.basics.faults import Fault, InputError
from rcm_expert.basics.steps import announce
from rcm_expert.cli.analyze import Sheet
from rcm_expert.cli.output import AsJson, print_json, say, warn
from rcm_expert.cli.reading import Map, SaveMap, reading_from, show_reading
from rcm_expert.cli.stores import By

if TYPE_CHECKING:
    from rcm_expert.basics.dates import DateOrder

_DATE_ORDERS: dict[str | None, "DateOrder"] = {
    "day-first": "day first",
    "month-first": "month first",
}


def history(
    orders: Annotated[
        Path,
        typer.Argument(metavar="ORDERS", help="A CMMS export, or a study that holds orders."),
    ],
    into: Annotated[
        Path | None,
        typer.Option(
            "--into", metavar="STUDY.rcm", help="Add the orders to this store, and review it."
        ),
    ] = None,
    study: Annotated[
        Path | None,
        typer.Option("--study", metavar="STUDY", help="Review this study, and change nothing."),
    ] = None,
    accept: Annotated[
        list[str] | None,
        typer.Option(
            "--accept", metavar="MODE", help="Accept what is proposed for it. It can be repeated."
        ),
    ] = None,
    accept_all: Annotated[
        bool, typer.Option("--accept-all", help="Accept all that is proposed.")
    ] = False,
    match: Annotated[
        list[str] | None,
        typer.Option(
            "--match", metavar="ORDER=MODE", help="Name an order's mode. It can be repeated."
        ),
    ] = None,
    kinds: Annotated[
        list[str] | None,
        typer.Option(
            "--type",
            metavar="CODE=KIND",
            help="corrective, condition_based, preventive or other. It can be repeated.",
        ),
    ] = None,
    asset: Annotated[
        str | None,
        typer.Option("--asset", metavar="NAME", help="The asset of the rows that name none."),
    ] = None,
    dates: Annotated[
        Literal["day-first", "month-first"] | None,
        typer.Option("--dates", help="How to read 03/04/2026."),
    ] = None,
    keep_repeats: Annotated[
        bool,
        typer.Option(
            "--keep-repeats", help="Count identical rows with no number as separate jobs."
        ),
    ] = False,
    since: Annotated[
        str | None,
        typer.Option("--since", metavar="DATE", help="The first day of the assets' figures."),
    ] = None,
    until: Annotated[
        str | None,
        typer.Option("--until", metavar="DATE", help="The day on which the records end."),
    ] = None,
    sheet: Sheet = None,
    mapping: Map = None,
    save_map: SaveMap = None,
    out: Annotated[
        Path | None,
        typer.Option("--out", metavar="DIR", help="The folder for history.html and its charts."),
    ] = None,
    by: By = None,
    as_json: AsJson = False,
) -> None:
    """Read work orders: each asset's failures and trend, and what they say of a study."""
    from rcm_expert.analysis.field.assets import asset_histories
    from rcm_expert.basics.files import check_output, together
    from rcm_expert.cli.arguments import pairs
    from rcm_expert.cli.history_output import show_history
    from rcm_expert.exchange.orders.history import history_json
    from rcm_expert.exchange.orders.source import OrderSource
    from rcm_expert.exchange.tables.saved_mapping import save_mapping
    from rcm_expert.study.store.store import current_user

    first_day, last_day = _period(since, until)
    reading = reading_from(sheet, mapping, save_map)
    source = OrderSource(orders, reading, into=into, study=study)
    if (accept or accept_all or match) and (study or not source.study):
        problem = "--accept, --accept-all and --match change a store."
        raise InputError(Fault("", problem, "Give it as --into STUDY.rcm."))
    announce("Reading the work orders")
    read = source.read(asset, dict(pairs(kinds or ())), _DATE_ORDERS.get(dates), keep_repeats)
    if out:  # before the store is changed
        check_output(out / "history.html")
    announce(f"Going through {len(read.orders):,} work orders")
    loaded = source.load(read.orders, by or current_user())
    if save_map:
        save_mapping(reading, save_map)
    warnings, settings = source.warnings, source.settings
    histories = asset_histories(
        loaded.orders if loaded else read.orders,
        source.knowledge,
        since=first_day,
        until=last_day,
        usage=settings.usage,
        warnings=warnings,
    )
    warnings += source.knowledge.warnings
    with together():
        page = None
        if out:
            from rcm_expert.report.history.page import write_history_page

            title = settings.title or orders.stem
            page = write_history_page(histories, read, title, warnings, out, settings.currency)
        if not as_json:
            warn(warnings)
            show_reading(reading)
            show_history(read, histories, loaded, into)
        review = None
        if source.study:
            from rcm_expert.cli.field_review import review_command

            review = review_command(
                source.study,
                orders=loaded.of_the_file() if study and loaded else None,
                accept=accept or [],
                accept_all=accept_all,
                match=match or [],
                until=str(last_day) if last_day else None,
                by=by,
                out=out,
                as_json=as_json,
            )
    if not as_json:
        say(f"\nThe charts are in {page.resolve()}" if page else "\nAdd --out DIR for the charts.")
    if as_json:
        more = {
            "loaded": loaded.to_json() if into and loaded else None,
            "tables": [table.to_json() for table in reading.tables],
            "review": review,
            "report": page and str(page),
        }
        print_json(
            history_json(read, histories) | more, warnings + (review or {}).get("warnings", [])
        )


def _period(since: str | None, until: str | None) -> tuple[date | None, date | None]:
    first, last = _day(since, "--since"), _day(until, "--until")
    if first and last and first > last:
        raise InputError(Fault("--since", f"{first} comes after --until {last}.", "Swap them."))
    return first, last


def _day(text: str | None, option: str) -> date | None:
    from rcm_expert.basics.dates import parse_moment

    try:
        return None if text is None else parse_moment(text).date()
    except ValueError as error:
        raise InputError(Fault(option, str(error))) from None
