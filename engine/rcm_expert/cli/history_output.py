"""The orders that were read and the assets' histories, for people."""

from collections.abc import Sequence
from pathlib import Path

from rcm_expert.analysis.field.assets import AssetHistory
from rcm_expert.basics.faults import counted, listed
from rcm_expert.cli.output import print_table, say
from rcm_expert.exchange.orders.loading import Loaded
from rcm_expert.report.history import wording as words
from rcm_expert.study.orders_read import OrdersRead

_ASSETS_SHOWN = 20
_REASONS_SHOWN = 10


def show_history(
    read: OrdersRead, histories: Sequence[AssetHistory], loaded: Loaded | None, into: Path | None
) -> None:
    say(words.summary(read), "bold")
    reasons = list(read.by_reason().items())
    for reason, rows in reasons[:_REASONS_SHOWN]:
        say(f"  {counted(len(rows), 'row')}: {reason}\n    {words.rows_named(rows, 4)}")
    if rest := reasons[_REASONS_SHOWN:]:
        say(f"  {counted(len(rest), 'more reason')}: --out or --json lists them all.")
    if read.orders:
        say(f"Types: {listed(words.types_read(read.orders), 20)}.")
    if loaded and into:
        say(
            f"{into}: {len(loaded.new):,} new, {len(loaded.updated):,} updated, "
            f"{len(loaded.already_there):,} already there."
        )
    if loaded and len(loaded.orders) > len(read.orders):
        say(f"With those that the study holds, there are {len(loaded.orders):,} orders.")
    if not histories:
        return
    say()
    print_table(words.headers(histories), map(words.cells, histories[:_ASSETS_SHOWN]))
    if others := histories[_ASSETS_SHOWN:]:
        say(f"{counted(len(others), 'more asset')}: --out or --json lists them all.")
    say(f"\n{words.headline(histories)} {words.worsening(histories)}".rstrip(), "bold")
    start, end = min(h.exposure.start for h in histories), max(h.exposure.end for h in histories)
    say(f"A failure is a corrective order. The records run from {start} to {end}.")
