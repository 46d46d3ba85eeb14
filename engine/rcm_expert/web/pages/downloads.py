"""The report, the workbook and the other files, for the facilitator and the manager."""

import io
from datetime import date

from flask import Response, abort, flash, redirect, render_template, request, send_file, url_for
from flask.typing import ResponseReturnValue
from werkzeug.utils import secure_filename

from rcm_expert.analysis.scores.sealed import sealed_records
from rcm_expert.exchange.cmms.profile import load_profile
from rcm_expert.exchange.exporting import save_codes
from rcm_expert.web.context import live, now, store, who
from rcm_expert.web.files.codes_form import CodesForm
from rcm_expert.web.files.handouts import Handout, Made, handouts
from rcm_expert.web.jobs import Job
from rcm_expert.web.roles import FACILITATOR, MANAGER, Pages
from rcm_expert.web.words.plain_words import plainly

pages = Pages("downloads", FACILITATOR, MANAGER)

_REPORT_POLICY = (
    "default-src 'none'; style-src 'unsafe-inline'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)


@pages.get("/")
def show() -> str:
    snapshot = now()
    return render_template(
        "downloads/downloads.html",
        handouts=handouts(snapshot.knowledge),
        has_sealed=bool(sealed_records(snapshot.study)),
    )


@pages.get("/report")
def report() -> ResponseReturnValue:
    job = _job("report")
    if not job.is_ready():
        return job.waiting_page("Writing the report")
    return Response(
        job.result().content,
        headers={"Content-Security-Policy": _REPORT_POLICY},
        mimetype="text/html",
    )


@pages.get("/file")
def file() -> ResponseReturnValue:
    """At once if it is quick and has no warnings; otherwise by way of its own page."""
    name = request.args.get("name", "")
    job = _job(name)
    if not job.is_ready() or (job.result().warnings and "warned" not in request.args):
        return redirect(url_for(".prepare", name=name))
    title = secure_filename(now().study.settings.title)[:60].replace("_", "-") or "rcm"
    file_name = secure_filename(f"{title}-{_handout(name).ending}")
    return send_file(io.BytesIO(job.result().content), as_attachment=True, download_name=file_name)


@pages.get("/prepare")
def prepare() -> ResponseReturnValue:
    name = request.args.get("name", "")
    job, handout = _job(name), _handout(name)
    if not job.is_ready():
        return job.waiting_page(f"Preparing: {handout.title}")
    return render_template(
        "downloads/ready.html",
        name=name,
        handout=handout,
        warnings=job.result().warnings,
        plainly=plainly,
    )


@pages.route("/codes", methods=["GET", "POST"])
def codes() -> ResponseReturnValue:
    name, snapshot = request.args.get("name", ""), now()
    handout = _handout(name)
    form = CodesForm(
        snapshot.study, load_profile(handout.profile or abort(404), snapshot.knowledge)
    )
    is_sent = request.method == "POST"
    if is_sent and (changed := form.read(request.form)) is not None:
        if changed:
            save_codes(store(), changed, who())
        flash("Saved the site's codes." if changed else "Nothing was changed.")
        return redirect(url_for(".prepare", name=name), 303)
    page = render_template("downloads/codes.html", handout=handout, form=form)
    return page, 400 if is_sent else 200


def _handout(name: str) -> Handout:
    return handouts(now().knowledge).get(name) or abort(404)


def _job(name: str) -> Job[Made]:
    """A job that has failed, as on a full disk, tells why once and is then tried again."""
    handout, path, key = _handout(name), live().path, (Handout, name, date.today())
    job: Job[Made] = now().once(key, lambda: Job(lambda _: handout.make(path)))
    if job.failure_told:
        now().forget(key)
        return _job(name)
    return job
