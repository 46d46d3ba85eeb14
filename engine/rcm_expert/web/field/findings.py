"""What the study's work orders show, worked out aside and once for each revision."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date

from flask import current_app
from markupsafe import Markup

from rcm_expert.analysis.field.assets import AssetHistory, asset_histories
from rcm_expert.analysis.field.criteria import criteria_of
from rcm_expert.analysis.field.keywords import folded
from rcm_expert.analysis.field.matching import match_orders
from rcm_expert.analysis.field.outcomes import Review, Unforeseen
from rcm_expert.analysis.field.places import Places
from rcm_expert.analysis.field.review import review
from rcm_expert.report.history import charts as history_charts
from rcm_expert.report.wording import label
from rcm_expert.study.model import Asset, WorkOrder
from rcm_expert.web.editing.kinds import has_words
from rcm_expert.web.jobs import Job
from rcm_expert.web.live import Snapshot

PILES = {
    "unmatched": "To review",
    "tied": "Tied to a mode",
    "unforeseen": "Marked unforeseen",
    "routine": "Routine",
}
MOST_OPTIONS = 60  # failure modes in a list; more are found by typing
_LONGEST_FIELD = 200  # it travels in an address


@dataclass(frozen=True, slots=True)
class OrderRow:
    pile: str
    order: WorkOrder
    why: str
    modes: tuple[str, ...] = ()  # the one that it is tied to, or those that it may belong to

    def is_found(self, search: str, asset: str) -> bool:
        order = self.order
        if asset and folded(asset) != folded(order.asset):
            return False
        texts = (order.id, str(order.day), order.asset, order.description, order.failure_code)
        return has_words(" ".join((*texts, order.cause, order.order_type)), search)


@dataclass
class Fleet:
    histories: list[AssetHistory]
    warnings: list[str]
    charts: dict[str, Markup] = field(default_factory=dict)


class Sorter:
    """Puts orders in `PILES`. Only what changed is sorted again, so tying them stays quick."""

    def __init__(self) -> None:
        self._last: tuple[object, dict[str, OrderRow]] = (None, {})

    def piles(self, now: Snapshot) -> dict[str, list[OrderRow]]:
        orders = now.study.work_orders
        # Assets count only if some order names one, so such an order goes with every batch.
        named = [order for order in orders if order.asset][:1]
        basis = (now.study.modes, now.study.assets, criteria_of(now.knowledge), bool(named))
        last_basis, last_rows = self._last
        rows = dict(last_rows) if basis == last_basis else {}
        changed = [
            order for order in orders if order.id not in rows or rows[order.id].order != order
        ]
        rows |= {row.order.id: row for row in _rows(now, named + changed)}
        self._last = basis, rows
        return {pile: [rows[o.id] for o in orders if rows[o.id].pile == pile] for pile in PILES}


def reviewing(now: Snapshot, until: date | None) -> Job[Review]:
    today = date.today()
    return now.once(
        (review, today, until), lambda: Job(lambda _: review(now.opened, until=until, today=today))
    )


def sorting(now: Snapshot) -> Job[dict[str, list[OrderRow]]]:
    sorter: Sorter = current_app.extensions.setdefault("order_sorter", Sorter())
    return now.once(Sorter, lambda: Job(lambda _: sorter.piles(now)))


def surveying(now: Snapshot, since: date | None, until: date | None) -> Job[Fleet]:
    return now.once((Fleet, since, until), lambda: Job(lambda _: _fleet(now, since, until)))


def places_of(now: Snapshot) -> Places:
    return now.once(Places, lambda: Places(now.study))


def modes_near(now: Snapshot, row: OrderRow) -> list[str]:
    """The row's own modes, then the others of its asset."""
    places = places_of(now)
    near = (m.id for asset in places.assets_called(row.order.asset) for m in places.modes_at(asset))
    return list(dict.fromkeys((*row.modes, *near)))


def draft_mode(now: Snapshot, group: Unforeseen) -> dict[str, str]:
    """The fields with which the form for this failure's mode starts."""
    first = group.orders[0]
    texts = {"failure_mode": group.what, "failure_codes": first.failure_code, "cause": first.cause}
    fields = {name: text[:_LONGEST_FIELD] for name, text in texts.items() if text}
    if asset := asset_called(now, group.asset):
        fields["asset"] = _owner_of_modes(places_of(now), asset).id
    return fields


def asset_called(now: Snapshot, name: str) -> Asset | None:
    assets = places_of(now).assets_called(name)
    return assets[0] if len(assets) == 1 else None


def _owner_of_modes(places: Places, asset: Asset) -> Asset:
    """Like items share their parent's modes. With a mode of its own, one would stop being alike."""
    for mode in places.modes_at(asset):
        owner = places.hierarchy.asset_of(mode)
        if owner and owner.id == asset.parent and asset in places.items_of(mode):
            return owner
    return asset


def _rows(now: Snapshot, orders: Sequence[WorkOrder]) -> Iterator[OrderRow]:
    found = match_orders(now.study, orders, places_of(now), criteria_of(now.knowledge))
    for id, matches in found.matches.items():
        for each in matches:
            why = f"{label(each.event)} of {id}, tied by {each.by}."
            yield OrderRow("tied", each.order, why, (id,))
    yield from (OrderRow("unmatched", u.order, u.why, u.candidates) for u in found.unmatched)
    yield from (OrderRow("unforeseen", order, "Marked unforeseen.") for order in found.unforeseen)
    yield from (
        OrderRow("routine", order, "It repairs and renews nothing.") for order in found.routine
    )


def _fleet(now: Snapshot, since: date | None, until: date | None) -> Fleet:
    settings, warnings = now.study.settings, list[str]()
    histories = asset_histories(
        now.study.work_orders,
        now.knowledge,
        since=since,
        until=until,
        usage=settings.usage,
        warnings=warnings,
    )
    charts = {
        "Worst offenders: most failures": history_charts.worst_offenders(histories),
        "Failures so far": history_charts.mounting_failures(histories),
        "Highest cost": history_charts.costliest(histories, settings.currency),
        "Longest downtime": history_charts.longest_down(histories),
    }
    return Fleet(histories, warnings, charts)
