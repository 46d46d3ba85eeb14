"""A file of orders with the study that they are for, or a study that holds its own."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path

from rcm_expert.basics.dates import DateOrder
from rcm_expert.basics.faults import Fault, InputError
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.importing import empty_study
from rcm_expert.exchange.orders.codes import kinds_in
from rcm_expert.exchange.orders.loading import Loaded, laid_over, load_orders
from rcm_expert.exchange.readers.work_orders import OrdersRead, read_orders
from rcm_expert.exchange.studies import is_yaml, open_study, own_workbook
from rcm_expert.exchange.tables.reading import Reading
from rcm_expert.study.model import Settings, WorkOrder
from rcm_expert.study.opened import OpenStudy
from rcm_expert.study.store.store import Store, check_new_path, is_store


class OrderSource:
    """The orders go `into` a store, or are only laid beside those of `study`, or stand alone."""

    def __init__(
        self, path: Path, reading: Reading, *, into: Path | None = None, study: Path | None = None
    ) -> None:
        if into and study:
            mend = "Give --into to save the orders, or --study only to look."
            raise InputError(Fault("", "--into and --study cannot go together.", mend))
        self._path, self._reading, self._into = path, reading, into
        self._own = (
            open_study(path)
            if is_store(path) or is_yaml(path)
            else own_workbook(path, None, reading)
        )
        self._target = _store_at(into) if into else open_study(study) if study else None
        self.study = into or study or (path if self._own else None)
        opened = self._target or self._own
        self.knowledge = opened.knowledge if opened else Knowledge.for_site(path)
        self.settings = opened.study.settings if opened else Settings()
        self.warnings: list[str] = []

    def read(
        self,
        asset: str | None,
        kinds: Mapping[str, str],
        dates: DateOrder | None,
        keep_repeats: bool,
    ) -> OrdersRead:
        """A type code means what it did in the study's orders, unless `kinds` says otherwise."""
        if self._own:
            if asset or kinds or dates or keep_repeats:
                problem = "--type, --asset, --dates and --keep-repeats are for reading an export."
                mend = "Give the export again, with them and --into."
                raise InputError(Fault(str(self._path), problem, mend))
            return OrdersRead(self._own.study.work_orders, [], len(self._own.study.work_orders))
        held = kinds_in(self._target.study.work_orders if self._target else ())
        return read_orders(
            self._path,
            self.knowledge,
            self.warnings,
            self._reading,
            asset=asset,
            kinds={code: kind for code, kind in held.items() if code not in kinds} | dict(kinds),
            dates=dates,
            keep_repeats=keep_repeats,
        )

    def load(self, orders: Sequence[WorkOrder], who: str) -> Loaded | None:
        """The study's orders with these among them. They are saved only if there is an `into`."""
        target, into, why = self._target, self._into, f"Loaded work orders from {self._path.name}"
        if not target:
            return None
        if into and os.path.lexists(into):
            with Store.open(into) as store:
                loaded = load_orders(store, orders, who, why)
        else:
            loaded = laid_over(target.study.work_orders, orders)
            if into:
                target.study.work_orders = loaded.orders
                Store.create(into, target.study, target.knowledge, target.pack, who, why).close()
                self.warnings.append(
                    f"{into} was not there, and was made. It has no failure modes."
                )
        self.warnings += loaded.warnings
        return loaded


def _store_at(path: Path) -> OpenStudy:
    if not os.path.lexists(path):
        check_new_path(path)
        return empty_study(path, Settings())
    with Store.open(path) as store:
        return store.load()
