"""Uploading work orders: see what was understood, correct it, and load them."""

from flask import current_app, flash, redirect, render_template, request, send_file, url_for
from flask.typing import ResponseReturnValue

from rcm_expert.basics.faults import RcmError, counted
from rcm_expert.exchange.cases import case_path
from rcm_expert.exchange.orders.loading import Loaded, load_orders
from rcm_expert.exchange.tables.vocabulary import IGNORE
from rcm_expert.report.wording import shorten
from rcm_expert.study.store.store import Store
from rcm_expert.web.context import live, now, who
from rcm_expert.web.field import order_preview
from rcm_expert.web.field.order_preview import (
    DATE_ORDERS,
    KINDS,
    OrderChoices,
    OrdersPreview,
    preview_orders,
)
from rcm_expert.web.files.shelf import Shelf
from rcm_expert.web.files.uploads import Upload, Uploads
from rcm_expert.web.jobs import Job
from rcm_expert.web.pages.upload import column_choices
from rcm_expert.web.paging import Page
from rcm_expert.web.roles import FACILITATOR, Pages
from rcm_expert.web.words.edit_words import field_name

pages = Pages("orders", FACILITATOR)
pages.record(lambda state: state.app.extensions.update(order_uploads=Uploads()))

_loads: Shelf[tuple[Upload, Job[Loaded]]] = Shelf()


@pages.get("/")
def choose() -> str:
    return render_template("field/choose.html", error="")


@pages.get("/example.csv")
def example() -> ResponseReturnValue:
    path = case_path("pump-station").with_name("work-orders.csv")
    return send_file(path, "text/csv", as_attachment=True, download_name="made-up-pump-orders.csv")


@pages.post("/")
def receive() -> ResponseReturnValue:
    if not (file := request.files.get("file")):
        return render_template("field/choose.html", error="Choose a file first."), 422
    return _to_check(_uploads().keep(file))


@pages.get("/check")
def check() -> ResponseReturnValue:
    if not (upload := _upload()):
        return _gone()
    if not (job := _preview(upload)).is_ready():
        return job.waiting_page(f"Reading {upload.path.name}")
    return render_template(
        "field/check.html",
        upload=upload,
        choices=_settled(upload),
        preview=job.result(),
        seen=_seen(_settled(upload)),
        options=order_preview,
        field_name=field_name,
        ignore=IGNORE,
    )


@pages.get("/set-aside")
def set_aside() -> ResponseReturnValue:
    if not (upload := _upload()):
        return _gone()
    if not (job := _preview(upload)).is_ready():
        return job.waiting_page(f"Reading {upload.path.name}")
    rows = [(row, reason) for reason, rows in job.result().set_aside.items() for row in rows]
    return render_template("field/set_aside.html", upload=upload, page=Page(rows, 100))


@pages.post("/check")
def settle() -> ResponseReturnValue:
    """Only what was shown is loaded: after a correction or a change, it is shown again."""
    if not (upload := _upload()):
        return _gone()
    before = _settled(upload)
    upload.choices = _choices(before)
    if request.form.get("do") != "load":
        return _to_check(upload)
    if upload.choices != before or request.form.get("seen") != _seen(before):
        flash("Something changed, so nothing is loaded yet. Check this again first.", "caution")
    elif (preview := _preview(upload).result()).can_load:
        run = _loads.put((upload, _start_loading(upload, preview)))
        return redirect(url_for(".finish", run=run), 303)
    return _to_check(upload)


@pages.get("/finish")
def finish() -> ResponseReturnValue:
    if not (run := _loads.get(request.args.get("run", ""))):
        return _gone()
    upload, job = run
    if not job.is_ready():
        return job.waiting_page(f"Loading {upload.path.name}")
    try:
        done = job.result()
    except RcmError as error:
        flash(f"Nothing was loaded. {shorten(upload.say(error.faults[0]), 300)}", "danger")
        return _to_check(upload)
    _uploads().discard(upload.id)
    flash(
        f"Loaded {upload.path.name}: {counted(len(done.new), 'new order')}, "
        f"{len(done.updated):,} updated, {len(done.already_there):,} already there."
    )
    return redirect(url_for("field.summary"), 303)


@pages.post("/discard")
def discard() -> ResponseReturnValue:
    _uploads().discard(request.args.get("id", ""))
    return redirect(url_for(".choose"), 303)


def _preview(upload: Upload) -> Job[OrdersPreview]:
    snapshot, choices = now(), _settled(upload)
    return snapshot.once(
        (upload.id, choices), lambda: Job(lambda _: preview_orders(upload.path, choices, snapshot))
    )


def _start_loading(upload: Upload, preview: OrdersPreview) -> Job[Loaded]:
    path, name, why = live().path, who(), f"Loaded work orders from {upload.path.name}"

    def work(_: Job[Loaded]) -> Loaded:
        with Store.open(path) as store:
            return load_orders(store, preview.read.orders, name, why)

    return Job(work)


def _seen(choices: OrderChoices) -> str:
    return f"{now().revision} {hash(choices)}"


def _settled(upload: Upload) -> OrderChoices:
    return upload.choices if isinstance(upload.choices, OrderChoices) else OrderChoices()


def _choices(before: OrderChoices) -> OrderChoices:
    """Like a mapping, `types` holds only what the user has corrected."""
    form, columns = request.form, column_choices(before)
    codes = zip(*map(form.getlist, ("code", "was", "work")), strict=False)
    told = {code: kind for code, was, kind in codes if kind != was}
    types = (dict(before.types) | told).items()
    return OrderChoices(
        sheet=columns.sheet,
        mapping=columns.mapping,
        asset=form.get("asset", "").strip(),
        types=tuple((code, kind) for code, kind in types if kind in KINDS),
        dates=next((order for order in DATE_ORDERS if order == form.get("dates")), None),
        keep_repeats=bool(form.get("repeats")),
    )


def _uploads() -> Uploads:
    uploads: Uploads = current_app.extensions["order_uploads"]
    return uploads


def _upload() -> Upload | None:
    return _uploads().find(request.args.get("id", ""))


def _to_check(upload: Upload) -> ResponseReturnValue:
    return redirect(url_for(".check", id=upload.id), 303)


def _gone() -> ResponseReturnValue:
    flash("That file is no longer kept. If it was not loaded, upload it again.", "caution")
    return redirect(url_for(".choose"), 303)
