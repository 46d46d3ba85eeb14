"""Creating and editing the study: its settings, its hierarchy, its spares, lives and actions."""

from dataclasses import replace
from itertools import islice
from typing import Any
from urllib.parse import urlencode

from flask import abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import NotFound

from rcm_expert.analysis.vocabulary import vocabulary
from rcm_expert.basics.faults import InputError, quoted
from rcm_expert.report.sections import plan as plan_section
from rcm_expert.study.references import SECTIONS
from rcm_expert.study.store.rows import SETTINGS
from rcm_expert.web import context
from rcm_expert.web.editing import kinds, lists
from rcm_expert.web.editing.controls import form_words
from rcm_expert.web.editing.form import Form, blank_record
from rcm_expert.web.editing.kinds import KINDS, has_words, name_of
from rcm_expert.web.editing.removal import referrers, removal_of
from rcm_expert.web.jobs import Job
from rcm_expert.web.paging import Page
from rcm_expert.web.roles import FACILITATOR, Pages
from rcm_expert.web.words.plain_words import plainly

pages = Pages("study", FACILITATOR)

_SUGGESTIONS = 20


@pages.url_value_preprocessor
def _known_section(_: str | None, values: dict[str, Any] | None) -> None:
    if values and values["section"] not in KINDS:
        abort(404)


def _show(template: str, **values: Any) -> str:
    now = context.now()
    return render_template(
        f"study/{template}.html",
        snapshot=now,
        study=now.study,
        settings=now.study.settings,
        kinds=kinds,
        lists=lists,
        words=vocabulary(now.knowledge),
        **values,
    )


@pages.get("/")
def outline() -> str:
    now = context.now()
    assets = Page(lists.found_in(now, "assets", request.args.get("q", "")), size=15)
    return _show("outline", page=assets, referrers=referrers(now))


@pages.get("/<section>/")
def listing(section: str) -> str:
    now = context.now()
    page = Page(lists.found_in(now, section, request.args.get("q", "")))
    return _show("list", section=section, page=page, choices=form_words(now).choices)


@pages.get("/modes/")
def modes() -> str:
    return _show("modes", page=Page(lists.modes_matching(context.now(), request.args)))


@pages.get("/actions/")
def actions() -> str:
    everything, problems = lists.action_rows(context.now())
    search, only_lacking = request.args.get("q", ""), request.args.get("show")
    rows = [
        row
        for row in everything
        if (row.missing or not only_lacking)
        and has_words(f"{row.candidate.action.id} {row.candidate.action.action}", search)
    ]
    return _show("actions", page=Page(rows, size=25), everything=everything, problems=problems)


@pages.get("/spares/")
def spares() -> str:
    now = context.now()
    page = Page(lists.found_in(now, "spares", request.args.get("q", "")))
    view, problems = lists.stock_advice(now)
    return _show("spares", page=page, view=view, problems=problems)


@pages.get("/plan")
def plan() -> ResponseReturnValue:
    now = context.now()
    job = now.once(plan, lambda: Job(lambda _: plan_section.view(now.decided)))
    if not job.is_ready():
        return job.waiting_page("Working out the plan")
    try:
        return _show("plan", view=job.result(), problems=[])
    except InputError as error:
        return _show("plan", view=None, problems=[plainly(fault) for fault in error.faults])


@pages.get("/<section>/find")
def find(section: str) -> ResponseReturnValue:
    """Suggestions for a picker, as pairs of id and name."""
    now = context.now()
    names, found = kinds.full_names(now, section), lists.found_in(now, section, request.args["q"])
    return [[record.id, names[record.id]] for record in islice(found, _SUGGESTIONS)]


@pages.route("/settings", methods=["GET", "POST"])
def settings() -> ResponseReturnValue:
    form = Form(context.now(), SETTINGS, *context.store().get(SETTINGS, ""))
    if request.method == "POST" and _saved(form):
        flash("The context and settings are saved.")
        return redirect(url_for(".outline"))
    return _form_page("settings", form)


@pages.route("/<section>/new", methods=["GET", "POST"])
def new(section: str) -> ResponseReturnValue:
    """The address may fill in fields, and give the id by which failure modes name a spare."""
    now = context.now()
    id = request.args.get("id") or kinds.new_id(now, context.store(), section)
    form = Form(now, section, replace(blank_record(section), id=id), version=0)
    form.fill(request.args)
    return _edited(form)


@pages.route("/<section>/edit", methods=["GET", "POST"])
def edit(section: str) -> ResponseReturnValue:
    now, id = context.now(), request.args.get("id", "")
    if id in now.by_id(section):
        return _edited(Form(now, section, *context.store().get(section, id)))
    if request.method == "POST":
        form = Form(now, section, blank_record(section), version=0)
        form.texts |= {
            name: "\n".join(request.form.getlist(name)).strip() for name in form.controls
        }
        form.faults.append("Somebody deleted this while you were editing. Save to add it anew.")
        return _form_page("edit", form)
    for row in lists.action_rows(now)[0] if section == "actions" else ():
        if row.candidate.action.id == id:
            return redirect(url_for(".edit", section="modes", id=row.record.id, open="Estimate"))
    raise NotFound(
        f"The study has no {KINDS[section].noun} {quoted(id)}. It may have been deleted."
    )


@pages.route("/<section>/delete", methods=["GET", "POST"])
def delete(section: str) -> ResponseReturnValue:
    now, store = context.now(), context.store()
    record, version = store.get(section, request.args.get("id", ""))
    removal = removal_of(now, section, record)
    seen = f"{version} {len(removal.deleted)} {len(removal.unlinked)}"
    subject = f"the {KINDS[section].noun} {quoted(name_of(section, record))}"
    if request.form.get("seen") == seen:
        with store.change(context.who(), f"Deleted {subject}") as change:
            if is_current := change.id == now.revision + 1:
                removal.apply(change)
        if is_current:
            flash(f"Deleted {subject}. You can undo this under History.")
            return redirect(url_for(".listing", section=section))
    stale = request.method == "POST"
    values = {"record": record, "removal": removal, "seen": seen, "stale": stale}
    return _show("delete", section=section, nouns=SECTIONS, **values), 409 if stale else 200


def _edited(form: Form) -> ResponseReturnValue:
    if request.method == "POST" and (record := _saved(form)):
        flash(f"Saved the {KINDS[form.section].noun} {quoted(name_of(form.section, record))}.")
        return redirect(_next_address(form.section, record))
    return _form_page("edit", form)


def _saved(form: Form) -> Any:
    """The record as it was saved, or `None` if the form now says why it was not."""
    if (record := form.read(request.form)) is None:
        return None
    section = form.section
    try:
        if section == SETTINGS:
            with context.store().change(context.who(), "Edited the settings") as change:
                change.settings(record, form.version)
        else:
            verb = "Edited" if form.version else "Added"
            why = f"{verb} the {KINDS[section].noun} {quoted(name_of(section, record))}"
            with context.store().change(context.who(), why) as change:
                change.save(section, record, form.version)
    except InputError as error:
        form.faults += map(plainly, error.faults)
        return None
    return record


def _form_page(template: str, form: Form) -> ResponseReturnValue:
    named_in = referrers(form.now).get((form.section, getattr(form.record, "id", "")), [])
    page = _show(template, form=form, section=form.section, named_in=named_in)
    return page, 409 if form.is_stale else 422 if request.method == "POST" else 200


def _next_address(section: str, record: Any) -> str:
    kind, then = KINDS[section], request.form.get("then")
    if then == "another":
        place = {kind.above: getattr(record, kind.above)} if kind.above else {}
        if section == "modes":
            place |= {"asset": record.asset, "function": record.function}
        return url_for(".new", section=section, **place)
    if then == "below" and kind.below:
        return url_for(".new", section=kind.below, **{KINDS[kind.below].above: record.id})
    if then == "interview":
        return f"/interview/mode?{urlencode({'id': record.id})}"
    if then == "actions":
        kept: dict[str, Any] = {key: request.args.get(key) for key in ("q", "show", "page")}
        return url_for(".actions", **kept)
    return url_for(".edit", section=section, id=record.id)
