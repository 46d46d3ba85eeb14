"""The life fit: what a record of lives says about how an item fails with age."""

from collections import Counter
from collections.abc import Mapping

from flask import flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from rcm_expert.basics.faults import counted
from rcm_expert.report.life import wording as life_wording
from rcm_expert.web.calculating import calculator_form, fit_form
from rcm_expert.web.calculating.fit_form import Fitter, Fitting, Upload
from rcm_expert.web.context import now
from rcm_expert.web.files.shelf import Shelf
from rcm_expert.web.jobs import Job
from rcm_expert.web.roles import FACILITATOR, Pages

pages = Pages("fit", FACILITATOR)

_runs: Shelf[tuple[Fitter, Job[Fitting]]] = Shelf()


@pages.get("/")
def form() -> ResponseReturnValue:
    """`id` picks a failure mode, and `run` shows a fit that was asked for."""
    if run := _runs.get(request.args.get("run", "")):
        fitter, job = run
        if not job.is_ready():
            return job.waiting_page("Fitting the lives")
        return _page(fitter.fields, job.result(), fitter.upload)
    if "run" in request.args:
        flash("That fit is no longer kept. Give the lives again.", "caution")
    fields = {"source": "mode", "mode": request.args["id"]} if "id" in request.args else {}
    if "example" in request.args:
        fields = {"pasted": fit_form.EXAMPLE, "preventive_cost": "100", "failure_cost": "500"}
    return _page(fields, Fitting())


@pages.post("/")
def start() -> ResponseReturnValue:
    """A file stays chosen from one fit to the next, until another is sent."""
    earlier = _runs.get(request.form.get("run", ""))
    upload = earlier[0].upload if earlier else None
    if (file := request.files.get("file")) and file.filename:
        upload = Upload(file.filename, file.read())
    fitter = Fitter(request.form.to_dict(), upload, now().opened)
    job: Job[Fitting] = Job(lambda _: fitter.fitting())
    return redirect(url_for(".form", run=_runs.put((fitter, job))))


def _page(fields: Mapping[str, str], found: Fitting, upload: Upload | None = None) -> str:
    return render_template(
        "calculators/fit.html",
        fields=fields,
        found=found,
        upload=upload,
        modes=_modes_with_lives(),
        form=fit_form,
        shared=calculator_form,
        words=life_wording,
    )


def _modes_with_lives() -> dict[str, str]:
    study = now().study
    rows = Counter(life.mode for life in study.lives)
    return {
        mode.id: f"{mode.id} · {mode.failure_mode} ({counted(rows[mode.id], 'record')})"
        for mode in study.modes
        if mode.id in rows
    }
