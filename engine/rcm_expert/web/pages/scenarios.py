"""Saved what-ifs: side by side, applied to the study, or deleted."""

from flask import flash, redirect, render_template, request
from flask.typing import ResponseReturnValue

from rcm_expert.analysis.scores.criteria import load_criteria
from rcm_expert.analysis.selection.terms import Terms, terms_version
from rcm_expert.basics.faults import Fault, InputError
from rcm_expert.study.model import Scenario
from rcm_expert.study.store.store import ConflictError
from rcm_expert.web import context
from rcm_expert.web.funding.terms_form import address_of, save_terms
from rcm_expert.web.funding.what_ifs import WhatIf, job_for, side_by_side, what_if
from rcm_expert.web.roles import MANAGER, Pages

pages = Pages("scenarios", MANAGER)

_MOST_COMPARED = 4  # beside the study's own portfolio, these still fit a phone


@pages.get("/")
def compare() -> ResponseReturnValue:
    snapshot = context.now()
    settings = snapshot.study.settings
    stored = [context.store().get("scenarios", each.id) for each in snapshot.study.scenarios]
    saved = {each.id: (Terms.of(settings, each), version) for each, version in stored}
    chosen = [name for name in saved if name in request.args.getlist("id")]
    names = chosen[:_MOST_COMPARED] or list(saved)[-_MOST_COMPARED:]
    job = job_for(snapshot, side_by_side, Terms.of(settings), *(saved[name][0] for name in names))
    if saved and not job.is_ready():
        return job.waiting_page("Comparing the scenarios")
    columns = job.result() if saved else []
    return render_template(
        "scenarios/page.html",
        saved=saved,
        names=names,
        most=_MOST_COMPARED,
        columns=columns,
        disputed=_disputed(columns),
        criteria=load_criteria(snapshot.knowledge).criteria,
        currency=settings.currency,
        version=terms_version(settings),
        address_of=address_of,
    )


@pages.post("/apply")
def apply() -> ResponseReturnValue:
    snapshot, (scenario, _) = context.now(), _as_seen()
    terms = Terms.of(snapshot.study.settings, scenario)
    if faults := what_if(snapshot, terms).analysis.faults:
        refusal = Fault("", f"“{scenario.id}” gives no portfolio, so it was not applied.")
        raise InputError(refusal, *(Fault("", each.problem, each.mend) for each in faults))
    save_terms(terms, request.form["version"], f"Applied the scenario {scenario.id}")
    flash(f"The study now follows “{scenario.id}”.")
    return redirect("/portfolio/", 303)


@pages.post("/delete")
def delete() -> ResponseReturnValue:
    scenario, version = _as_seen()
    with context.store().change(context.who(), f"Deleted the scenario {scenario.id}") as change:
        change.delete("scenarios", scenario.id, version)
    flash(f"Deleted the scenario “{scenario.id}”.")
    return redirect("/scenarios/", 303)


def _as_seen() -> tuple[Scenario, int]:
    """The scenario in the address and its version, if it still is as the page showed it."""
    scenario, version = context.store().get("scenarios", request.args["id"])
    if str(version) != request.form["scenario_version"]:
        problem = f"Somebody changed “{scenario.id}” in the meantime, so nothing was done."
        raise ConflictError(Fault("", problem, "Look at it again.", kind="conflict"))
    return scenario, version


def _disputed(columns: list[WhatIf]) -> list[str]:
    """The actions that some of the portfolios fund and others do not."""
    funded = [set(each.portfolio.selected) for each in columns if each.portfolio]
    ids = columns[0].rows if columns else {}
    return [id for id in ids if len({id in selected for selected in funded}) > 1]
