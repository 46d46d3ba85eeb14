"""Adding work orders to those that a study holds, so that none is counted twice."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from rcm_expert.basics.faults import listed
from rcm_expert.exchange.incoming import Incoming
from rcm_expert.exchange.merging import merged
from rcm_expert.study.model import Study, WorkOrder
from rcm_expert.study.store.store import Store


@dataclass(slots=True)
class Loaded:
    """`orders` is all that the study then holds. The other lists hold ids."""

    orders: list[WorkOrder]
    new: list[str] = field(default_factory=list)
    updated: list[str] = field(default_factory=list)
    already_there: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def of_the_file(self) -> list[WorkOrder]:
        """The orders that were loaded, as the study then holds them."""
        ids = {*self.new, *self.updated, *self.already_there}
        return [order for order in self.orders if order.id in ids]

    def to_json(self) -> dict[str, int]:
        return {name: len(getattr(self, name)) for name in ("new", "updated", "already_there")}


def laid_over(held: Sequence[WorkOrder], orders: Sequence[WorkOrder]) -> Loaded:
    """What loading would give. What an export does not say, such as a person's `mode`, stays."""
    incoming = Incoming(Path(), "orders", Study(work_orders=list(orders)))
    after = merged(Study(work_orders=list(held)), incoming, []).work_orders
    loaded = Loaded(after, new=[order.id for order in after[len(held) :]])
    strangers = []
    for old, new in zip(held, after, strict=False):
        if new is not old:
            (loaded.already_there if new == old else loaded.updated).append(new.id)
        if old.asset != new.asset and old.day != new.day:
            strangers.append(new.id)
    if strangers:
        loaded.warnings.append(
            f"These orders now have another asset and another day: {listed(strangers)}. If the "
            "file only numbers its rows, undo this load and give --map HEADER=ignore."
        )
    return loaded


def load_orders(
    store: Store, orders: Sequence[WorkOrder], who: str, why: str = "Loaded work orders"
) -> Loaded:
    """Save the orders in one logged change. If none is new or updated, nothing is logged."""
    with store.change(who, why) as change:
        loaded = laid_over(store.load().study.work_orders, orders)
        changed = {*loaded.new, *loaded.updated}
        for order in loaded.orders:
            if order.id in changed:
                change.save("work_orders", order)
    return loaded
