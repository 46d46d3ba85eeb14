"""Condition readings: the fleet's remaining lives, and each running unit."""

from flask import Response, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from rcm_expert.report.condition import charts as condition_charts
from rcm_expert.report.condition import wording as condition_wording
from rcm_expert.web.calculating import condition_form
from rcm_expert.web.calculating.calculator_form import UNITS
from rcm_expert.web.calculating.condition_form import Assessed, Sent
from rcm_expert.web.calculating.fit_form import Upload
from rcm_expert.web.context import now
from rcm_expert.web.files.shelf import Shelf
from rcm_expert.web.jobs import Job
from rcm_expert.web.paging import Page
from rcm_expert.web.roles import FACILITATOR, Pages

pages = Pages("condition", FACILITATOR)

_runs: Shelf[tuple[Sent, Job[Assessed]]] = Shelf()


@pages.get("/")
def fleet() -> ResponseReturnValue:
    """`run` shows a forecast that was asked for, and `id` one of its units."""
    key = request.args.get("run", "")
    if not (run := _runs.get(key)):
        if key:
            flash("That forecast is no longer kept. Give the readings again.", "caution")
        return _fleet_page(Sent({}, {}), Assessed(), "")
    sent, job = run
    if not job.is_ready():
        return job.waiting_page("Working out the remaining lives")
    found = job.result().found
    if found and "id" in request.args:
        if outlook := next((one for one in found.outlooks if one.unit == request.args["id"]), None):
            return render_template(
                "condition/unit.html",
                run=key,
                found=found,
                outlook=outlook,
                charts=condition_charts.unit_charts(found, outlook),
                words=condition_wording,
            )
        flash("These readings have no such running unit.", "caution")
    return _fleet_page(sent, job.result(), key)


@pages.post("/")
def start() -> ResponseReturnValue:
    """Files stay chosen from one forecast to the next, until other readings are sent."""
    earlier = _runs.get(request.form.get("run", ""))
    files = {
        name: Upload(file.filename, file.read())
        for name in ("readings", "new")
        if (file := request.files.get(name)) and file.filename
    }
    if earlier and "readings" not in files:
        files = {**earlier[0].files, **files}
    return _started(Sent(request.form.to_dict(), files))


@pages.post("/example")
def example() -> ResponseReturnValue:
    return _started(Sent(condition_form.EXAMPLE_COSTS, {"readings": condition_form.example()}))


@pages.get("/example.csv")
def example_file() -> Response:
    file = condition_form.example()
    headers = {"Content-Disposition": f"attachment; filename={file.name}"}
    return Response(file.content, mimetype="text/csv", headers=headers)


def _started(sent: Sent) -> ResponseReturnValue:
    knowledge = now().opened.knowledge
    job: Job[Assessed] = Job(lambda _: condition_form.assess(sent, knowledge))
    return redirect(url_for(".fleet", run=_runs.put((sent, job))))


def _fleet_page(sent: Sent, assessed: Assessed, run: str) -> str:
    page = Page(assessed.found.outlooks if assessed.found else ())
    return render_template(
        "condition/fleet.html",
        run=run,
        sent=sent,
        assessed=assessed,
        page=page,
        links={one.unit: url_for(".fleet", run=run, id=one.unit) for one in page.rows},
        costs=condition_form.COSTS,
        age_units=UNITS,
        words=condition_wording,
    )
