"""Uploading a table or a study: see what was understood, correct it, and import all or nothing."""

from flask import current_app, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from rcm_expert.basics.faults import RcmError
from rcm_expert.exchange.importing import Imported, import_files
from rcm_expert.exchange.study_tables import TABLES
from rcm_expert.exchange.tables.vocabulary import IGNORE
from rcm_expert.report.wording import shorten
from rcm_expert.web.context import live, now, store, who
from rcm_expert.web.files.upload_preview import Preview, check_self_contained, preview_of
from rcm_expert.web.files.uploads import Choices, Upload, Uploads
from rcm_expert.web.jobs import Job
from rcm_expert.web.roles import FACILITATOR, Pages
from rcm_expert.web.words.edit_words import PROPOSED, Teller, field_name, in_short

pages = Pages("upload", FACILITATOR)
pages.record(lambda state: state.app.extensions.update(uploads=Uploads()))

_TITLES = {
    "worksheet": "Failure modes",
    "ratings": "Experts' ratings of the criteria",
    "orders": "Work orders",
}
_KINDS = {kind.name: _TITLES.get(kind.name, kind.name.capitalize()) for kind in TABLES.values()}
_SHOWN_EDITS = 30


@pages.get("/")
def choose() -> str:
    return render_template("upload/choose.html", error="")


@pages.post("/")
def receive() -> ResponseReturnValue:
    file = request.files.get("file")
    if not file:
        return render_template("upload/choose.html", error="Choose a file first."), 422
    return _to("check", _uploads().keep(file))


@pages.get("/check")
def check() -> ResponseReturnValue:
    if not (upload := _upload()):
        return _gone()
    snapshot, choices, path = now(), upload.choices, live().path
    job: Job[Preview] = snapshot.once(
        (upload.id, choices),
        lambda: Job(lambda _: preview_of(upload.path, choices, path, snapshot)),
    )
    if not job.is_ready():
        return job.waiting_page(f"Reading {upload.path.name}")
    preview = job.result()
    edits = preview.imported.edits if preview.imported else []
    changes_first = sorted(edits, key=lambda edit: edit.kind != "changed")
    return render_template(
        "upload/check.html",
        upload=upload,
        preview=preview,
        warnings=preview.other_warnings(),
        revision=snapshot.revision,
        kinds=_KINDS,
        summary=in_short(edits, PROPOSED),
        told=list(map(Teller(snapshot, PROPOSED), changes_first[:_SHOWN_EDITS])),
        withdrawn=sum(edit.withdraws_approval for edit in edits),
        field_name=field_name,
        ignore=IGNORE,
    )


@pages.post("/check")
def settle() -> ResponseReturnValue:
    """Only what was shown is imported: after a correction or a change, it is shown again."""
    if not (upload := _upload()):
        return _gone()
    choices, wanted = column_choices(upload.choices), request.form.get("do")
    if wanted != "import":
        upload.choices = choices
    elif choices != upload.choices or _study_has_changed():
        upload.choices = choices
        flash("Something changed, so nothing is imported yet. Check this again first.", "caution")
    else:
        upload.importing = upload.importing or _start_import(upload)
        return _to("finish", upload)
    return _to("check", upload)


@pages.get("/finish")
def finish() -> ResponseReturnValue:
    if not (upload := _upload()) or not (job := upload.importing):
        return _gone()
    if not job.is_ready():
        return job.waiting_page(f"Importing {upload.path.name}")
    try:
        done = job.result()
    except RcmError as error:
        upload.importing = None
        flash(f"Nothing was imported. {shorten(upload.say(error.faults[0]), 300)}", "danger")
        return _to("check", upload)
    _uploads().discard(upload.id)
    flash(". ".join([f"Imported {upload.path.name}", *in_short(done.edits)]) + ".")
    return redirect("/overview/", 303)


@pages.post("/discard")
def discard() -> ResponseReturnValue:
    _uploads().discard(request.args.get("id", ""))
    return redirect(url_for(".choose"), 303)


def _start_import(upload: Upload) -> Job[Imported]:
    path, name, choices, rules = live().path, who(), upload.choices, now().study.settings.rules

    def work(_: Job[Imported]) -> Imported:
        check_self_contained(upload.path, rules)
        kind = choices.kind or None
        return import_files([upload.path], path, name, kind=kind, reading=choices.reading())

    return Job(work)


def column_choices(before: Choices) -> Choices:
    """A mapping holds only the user's corrections, and only for one sheet and kind."""
    form = request.form
    kind, sheet = form.get("kind", ""), form.get("sheet", "")
    kind = kind if kind in _KINDS else ""
    if (kind, sheet) != (before.kind, before.sheet):
        return Choices(kind, sheet)
    columns = zip(*map(form.getlist, ("column", "shown", "meaning")), strict=False)
    corrected = {key: meaning for key, shown, meaning in columns if meaning != shown}
    taken = set(corrected.values()) - {IGNORE}
    kept = {key: meaning for key, meaning in before.mapping if meaning not in taken}
    return Choices(kind, sheet, tuple((kept | corrected).items()))


def _study_has_changed() -> bool:
    return request.form.get("revision", type=int) != store().revision()


def _uploads() -> Uploads:
    uploads: Uploads = current_app.extensions["uploads"]
    return uploads


def _upload() -> Upload | None:
    return _uploads().find(request.args.get("id", ""))


def _to(page: str, upload: Upload) -> ResponseReturnValue:
    return redirect(url_for(f".{page}", id=upload.id), 303)


def _gone() -> ResponseReturnValue:
    flash("That file is no longer kept. If it was not imported, upload it again.", "caution")
    return redirect(url_for(".choose"), 303)
