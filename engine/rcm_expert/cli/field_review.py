"""`rcm history` with a study: its decisions held against its work orders."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Any

from rcm_expert.basics.faults import (
    Fault,
    InputError,
    counted,
    did_you_mean,
    listed,
    quoted,
    refuse,
)
from rcm_expert.basics.steps import announce
from rcm_expert.cli.output import print_table, say, warn

if TYPE_CHECKING:
    from rcm_expert.analysis.field.review import ModeReview, Review
    from rcm_expert.study.model import Study, WorkOrder

_SHOWN = 20


def review_command(
    study: Path,
    *,
    orders: "list[WorkOrder] | None",
    accept: list[str],
    accept_all: bool,
    match: list[str],
    until: str | None,
    by: str | None,
    out: Path | None,
    as_json: bool,
) -> dict[str, Any]:
    """Save the matches and acceptances, if any, then give the review as it stands."""
    from rcm_expert.analysis.field.review import review
    from rcm_expert.exchange.studies import open_study

    announce("Holding the decisions against the work orders")
    end, saved = _day(until), _Saved()
    if accept or accept_all or match:
        refuse(_misuse(study, bool(orders), bool(accept and accept_all)))
        saved.save(study, match, None if accept_all else accept, end, by)
    opened = open_study(study)
    known = {order.id: order for order in opened.study.work_orders}
    for order in orders or ():
        old = known.get(order.id)
        said = old and (old.mode or old.unforeseen) and not order.mode
        known[order.id] = (
            replace(order, mode=old.mode, unforeseen=old.unforeseen) if old and said else order
        )
    opened.study.work_orders = list(known.values())
    found = review(opened, until=end)
    found.warnings[:0] = [*opened.warnings, *saved.warnings]
    page = None
    if out:
        from rcm_expert.report.field_review.page import write_review_page

        page = write_review_page(found, opened.study.settings.title, out)
    if not as_json:
        say()
        saved.show()
        _show(found, study, can_save=not orders)
        if page:
            say(f"The review is in {page.resolve()}")
        warn(found.warnings)
    return found.to_json() | saved.to_json() | {"report": page and str(page)}


class _Saved:
    """What one command saved. It is one change in the log, so all of it holds or none."""

    def __init__(self) -> None:
        self.change: int | None = None
        self.matched: dict[str, str | None] = {}
        self.accepted: list[ModeReview] = []
        self.warnings: list[str] = []

    def save(
        self, path: Path, pairs: list[str], ids: list[str] | None, end: date | None, by: str | None
    ) -> None:
        from rcm_expert.analysis.field.review import accept, match, review, unmatch
        from rcm_expert.study.mode_names import find_modes
        from rcm_expert.study.store.store import Store, current_user

        whys = [f"Matched {counted(len(pairs), 'work order')}"] if pairs else []
        if ids != []:
            whys.append(f"Accepted what the work orders say of {listed(ids or ['every mode'])}")
        who = (by or "").strip() or current_user()
        with Store.open(path) as store, store.change(who, ". ".join(whys)) as change:
            self.matched = _matches(pairs, store.load().study) if pairs else {}
            for order, mode in self.matched.items():
                if mode == "":
                    unmatch(change, order)
                else:
                    match(change, order, mode)
            if ids != []:
                opened = store.load()
                ids = ids and [mode.id for mode in find_modes(opened.study, ids)]
                found = review(opened, until=end)
                done = accept(change, found, found.pending if ids is None else ids)
                self.accepted = [mode for mode in found.modes if mode.id in done]
                if idle := [id for id in ids or () if id not in done]:
                    self.warnings.append(f"There is nothing to accept for {listed(idle)}.")
                elif not done:
                    self.warnings.append("There is nothing to accept.")
            self.change = change.id if change.edits else None

    def to_json(self) -> dict[str, Any]:
        accepted = [mode.to_json() for mode in self.accepted]
        return {"change": self.change, "matched": self.matched, "accepted": accepted}

    def show(self) -> None:
        for order, mode in self.matched.items():
            state = "unforeseen" if mode is None else "left to the codes and keywords"
            say(f"{order} is {f'matched to {mode}' if mode else state}.")
        for found in self.accepted:
            say(f"Accepted {_named(found)}", "bold")
            for line in (*found.changes, *found.notes):
                say(f"  {line}")
        if self.change:
            say(f"Saved as change {self.change} in the log.\n")


def _misuse(study: Path, has_orders: bool, both: bool) -> list[Fault]:
    from rcm_expert.study.store.database import how_to_store, is_store

    faults = []
    if not is_store(study):
        mend = how_to_store(study)
        faults.append(Fault(str(study), "Only a .rcm store can keep a match or a change.", mend))
    elif has_orders:
        mend = f"Load them first, with --into {study}."
        faults.append(Fault("", "These orders are not in the study.", mend))
    if both:
        faults.append(Fault("", "Give either --accept or --accept-all."))
    return faults


def _matches(pairs: Sequence[str], study: "Study") -> dict[str, str | None]:
    """Each order's mode: `None` for unforeseen, and empty to take a match back."""
    from rcm_expert.study.mode_names import find_mode

    orders, modes = {o.id for o in study.work_orders}, [mode.id for mode in study.modes]
    matched: dict[str, str | None] = {}
    faults = []
    for pair in pairs:
        order, equals, name = (part.strip() for part in pair.rpartition("="))
        mode = None if name.casefold() == "unforeseen" and name not in modes else name
        where = f"--match {quoted(pair)}"
        if not equals:
            faults.append(Fault(where, "It names no mode.", "Write ORDER=MODE."))
        elif order not in orders:
            faults.append(Fault(where, "No work order has this id.", did_you_mean(order, orders)))
        else:
            try:
                mode = mode and find_mode(study, mode).id
            except InputError as error:
                other = "If it is none of the study's, write ORDER=unforeseen."
                faults += (Fault(where, f.problem, f"{f.mend} {other}") for f in error.faults)
                continue
            if matched.setdefault(order, mode) != mode:
                faults.append(Fault(where, "The order is matched twice.", "Choose one mode."))
    refuse(faults)
    return matched


def _day(text: str | None) -> date | None:
    try:
        return None if text is None else date.fromisoformat(text.strip())
    except ValueError:
        problem = f"{quoted(text)} is not a date."
        raise InputError(Fault("--until", problem, "Write it like 2030-03-31.")) from None


def _show(found: "Review", study: Path, can_save: bool) -> None:
    from rcm_expert.report.field_review.wording import headline, orders_found

    say(headline(found), "bold")
    say(orders_found(found))
    if found.until:
        _show_modes(found.modes)
    if found.unforeseen:
        say("\nFailures that the study did not foresee", "bold")
        for group in found.unforeseen[:_SHOWN]:
            ids, doubt = listed(o.id for o in group.orders), "" if group.confirmed else ", it seems"
            say(f"  {group.asset}: {group.what}{doubt} ({ids})")
        _show_rest(len(found.unforeseen))
    if found.unmatched:
        say("\nOrders to review", "bold")
        rows = [
            (each.order.id, each.order.asset, each.order.description, each.why)
            for each in found.unmatched[:_SHOWN]
        ]
        print_table(["Order", "Asset", "Text", "Why"], rows)
        _show_rest(len(found.unmatched))
    if found.due:
        say("\nDue", "bold")
        for due in found.due[:_SHOWN]:
            say(f"  {due.mode}: {due.because}")
        _show_rest(len(found.due))
    say()
    if not (can_save and study.suffix.casefold() == ".rcm"):
        say("Nothing was saved. To match or accept, load the orders with --into STUDY.rcm.")
        return
    if found.unmatched:
        say(f"Settle an order with `rcm history {study} --match ORDER=MODE`, or ORDER=unforeseen.")
    if found.pending:
        say(f"Nothing changes until you accept it: `rcm history {study} --accept MODE`.")


def _show_modes(modes: "Sequence[ModeReview]") -> None:
    from rcm_expert.report.field_review.wording import gravest_first, lives_found

    told = [mode for mode in gravest_first(modes) if mode.orders or mode.verdict != "undecided"]
    for place, mode in enumerate(told):
        if place >= _SHOWN and mode.verdict != "contradicted" and not mode.changes:
            continue
        say(f"\n{mode.verdict.capitalize()}: {_named(mode)}", "bold")
        say(f"  {mode.policy_before}. Lives: {lives_found(mode)}.")
        for line in (mode.reasons[0], *(f"- {each}" for each in mode.reasons[1:]), *mode.notes):
            say(f"  {line}")
        if mode.changes:
            say("  Accepting would change:")
        for change in mode.changes:
            say(f"    {change}")
    if len(told) > _SHOWN:
        say("\n--json and --out give every mode.")
    if quiet := [mode.id for mode in modes if not mode.orders and mode.verdict == "undecided"]:
        say(f"\nUndecided, with no orders: {listed(quiet, _SHOWN)}.")


def _show_rest(count: int) -> None:
    if count > _SHOWN:
        say(f"  {count - _SHOWN:,} more: --json and --out list them all.")


def _named(mode: "ModeReview") -> str:
    name = ": ".join(filter(None, (mode.before.item, mode.before.mode.failure_mode)))
    return f"{mode.id} {name}{' (HSE)' * mode.before.hse}"
