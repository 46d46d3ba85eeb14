"""Field data: what work orders say of the assets and the decisions, and what a person accepts."""

from collections.abc import Callable
from datetime import date
from typing import Any

from flask import abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from rcm_expert.analysis.field.review import accept, match, unmatch
from rcm_expert.basics.faults import Fault, counted, quoted
from rcm_expert.report.field_review import wording as field_wording
from rcm_expert.report.history import wording as history_wording
from rcm_expert.report.life import charts as life_charts
from rcm_expert.study.store.store import ConflictError
from rcm_expert.web.context import now, store, who
from rcm_expert.web.editing.kinds import full_names, has_words
from rcm_expert.web.field import findings
from rcm_expert.web.field.findings import PILES, OrderRow, reviewing, sorting, surveying
from rcm_expert.web.live import Snapshot
from rcm_expert.web.paging import Page
from rcm_expert.web.roles import FACILITATOR, Pages
from rcm_expert.web.words.plain_words import plainly

pages = Pages("field", FACILITATOR)

_REVIEWING = "Holding the decisions against the work orders"
_NO_BEARING = ("experts", "votes", "scenarios", "actions")  # on a review


@pages.url_defaults
def _keep_the_records_end(_: str, values: dict[str, Any]) -> None:
    if request.blueprint == pages.name and (until := _day("until")):
        values.setdefault("until", until)


@pages.get("/")
def summary() -> ResponseReturnValue:
    snapshot = now()
    chosen, as_of_today = reviewing(snapshot, _day("until")), reviewing(snapshot, None)
    for job in (chosen, as_of_today):
        if not job.is_ready():
            return job.waiting_page(_REVIEWING)
    return _show("summary", snapshot, review=chosen.result(), due=as_of_today.result().due)


@pages.get("/assets")
def assets() -> ResponseReturnValue:
    snapshot = now()
    if not (job := surveying(snapshot, _day("since"), _day("until"))).is_ready():
        return job.waiting_page("Working out each asset's history")
    fleet, search = job.result(), request.args.get("q", "")
    page = Page([one for one in fleet.histories if has_words(one.asset, search)])
    return _show("assets", snapshot, fleet=fleet, page=page, told=history_wording)


@pages.get("/decisions")
def decisions() -> ResponseReturnValue:
    snapshot = now()
    if not (job := reviewing(snapshot, _day("until"))).is_ready():
        return job.waiting_page(_REVIEWING)
    wanted, search = request.args.get("show", ""), request.args.get("q", "")
    modes = [
        mode
        for mode in field_wording.gravest_first(job.result().modes)
        if wanted in ("", mode.verdict, "pending" if mode.changes else "")
        and has_words(f"{mode.id} {mode.before.item} {mode.before.mode.failure_mode}", search)
    ]
    return _show("decisions", snapshot, review=job.result(), page=Page(modes, 20))


@pages.get("/mode")
def mode() -> ResponseReturnValue:
    snapshot, id = now(), request.args.get("id", "")
    if id not in snapshot.by_id("modes"):
        abort(404)
    if not (job := reviewing(snapshot, _day("until"))).is_ready():
        return job.waiting_page(_REVIEWING)
    found = next(each for each in job.result().modes if each.id == id)
    fit = found.fit if found.lives_to_save else None
    chart = life_charts.probability_plot(fit) if fit else ""
    return _show("mode", snapshot, mode=found, fit=fit, chart=chart)


@pages.post("/accept")
def accept_mode() -> ResponseReturnValue:
    """Only what was shown is accepted: the review must rest on what it rested on then."""
    snapshot, id = now(), request.form.get("id", "")

    def check() -> None:
        _check_as_seen(lambda section, _: section not in _NO_BEARING)
        if request.form.get("day") != str(date.today()):
            raise _conflict("This page is from another day")

    check()
    review = reviewing(snapshot, _day("until")).result()
    with store().change(who(), f"Accepted what the work orders show of {quoted(id)}") as change:
        check()
        accepted = accept(change, review, [id])
    if accepted:
        flash(f"Accepted the changes to {quoted(id)}. You can undo this under History.")
        found = next(each for each in review.modes if each.id == id)
        if found.policy_after != found.policy_before:
            flash("Its decision has changed. Check its task, then have it approved.", "caution")
    return redirect(url_for(".mode", id=id), 303)


@pages.get("/unforeseen")
def unforeseen() -> ResponseReturnValue:
    snapshot = now()
    if not (job := reviewing(snapshot, _day("until"))).is_ready():
        return job.waiting_page(_REVIEWING)
    search, groups = request.args.get("q", ""), job.result().unforeseen
    page = Page([group for group in groups if has_words(f"{group.asset} {group.what}", search)], 25)
    return _show("unforeseen", snapshot, groups=groups, page=page)


@pages.get("/due")
def due() -> ResponseReturnValue:
    """By today, wherever the records end."""
    snapshot = now()
    if not (job := reviewing(snapshot, None)).is_ready():
        return job.waiting_page(_REVIEWING)
    return _show("due", snapshot, page=Page(job.result().due))


@pages.get("/orders")
def orders() -> ResponseReturnValue:
    snapshot = now()
    if not (job := sorting(snapshot)).is_ready():
        return job.waiting_page("Tying the work orders to failure modes")
    return _orders_page(snapshot)


@pages.post("/orders")
def settle() -> ResponseReturnValue:
    """One order if the form names it, or else all that the search finds."""
    snapshot, form = now(), request.form
    wanted, id = form.get("do"), form.get("id")
    slot = form.get("slot")
    mode_id = form.get(f"typed-{slot}", "").strip() or form.get(f"mode-{slot}", "")
    if wanted not in ("unforeseen", "release") and mode_id not in snapshot.by_id("modes"):
        problem = "No failure mode has this id. Choose one from the list."
        return _orders_page(snapshot, problem if mode_id else "Choose a failure mode first."), 422
    if wanted == "keywords":
        return redirect(_keywords_address(mode_id), 303)
    ids = [id] if id else [row.order.id for row in _rows_found(snapshot)]
    subject = f"the work order {quoted(id)}" if id else counted(len(ids), "work order")
    done = {
        "unforeseen": f"Marked {subject} as unforeseen",
        "release": f"Left {subject} to the codes and keywords",
    }.get(wanted or "", f"Tied {subject} to {quoted(mode_id)}")
    with store().change(who(), done) as change:
        if id:
            _check_as_seen(lambda *changed: changed == ("work_orders", id))
        else:
            _check_as_seen(lambda section, _: section not in _NO_BEARING)
        for each in ids:
            if wanted == "release":
                unmatch(change, each)
            else:
                match(change, each, None if wanted == "unforeseen" else mode_id)
    flash(f"{done}.")
    kept: dict[str, Any] = {key: request.args.get(key) for key in ("show", "q", "asset", "page")}
    return redirect(url_for(".orders", **kept), 303)


def _orders_page(snapshot: Snapshot, error: str = "") -> str:
    page, piles = Page(_rows_found(snapshot), 20), sorting(snapshot).result()
    return _show("orders", snapshot, page=page, piles=piles, pile=_pile(), error=error)


def _day(name: str) -> date | None:
    text = request.args.get(name, "").strip()
    return date.fromisoformat(text) if text and not _date_error(name) else None


def _date_error(name: str) -> str:
    text, today = request.args.get(name, "").strip(), date.today()
    try:
        is_ahead = bool(text) and date.fromisoformat(text) > today
    except ValueError:
        return f"This is not a date. Write it like {today}."
    return "That day has not come yet, so it is not used." if is_ahead else ""


def _pile() -> str:
    return wanted if (wanted := request.args.get("show", "")) in PILES else "unmatched"


def _rows_found(snapshot: Snapshot) -> list[OrderRow]:
    search, asset = request.args.get("q", ""), request.args.get("asset", "").strip()
    return [row for row in sorting(snapshot).result()[_pile()] if row.is_found(search, asset)]


def _keywords_address(id: str) -> str:
    return url_for(
        "study.edit", section="modes", id=id, open="Work orders", _anchor="field-failure_codes"
    )


def _check_as_seen(bears: Callable[[str, str], bool]) -> None:
    seen = request.form.get("revision", type=int)
    if seen is None or any(bears(*changed) for changed in store().changed_since(seen)):
        raise _conflict("The study or its work orders changed while this page was open")


def _conflict(why: str) -> ConflictError:
    return ConflictError(Fault("", f"{why}, so nothing was saved.", "Look at it again."))


def _show(template: str, snapshot: Snapshot, **values: Any) -> str:
    return render_template(
        f"field/{template}.html",
        snapshot=snapshot,
        study=snapshot.study,
        names=full_names(snapshot, "modes"),
        today=date.today(),
        until=_day("until"),
        date_error=_date_error,
        findings=findings,
        say=plainly,
        words=field_wording,
        keywords_address=_keywords_address,
        **values,
    )
