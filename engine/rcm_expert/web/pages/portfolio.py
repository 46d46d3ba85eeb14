"""The manager's portfolio: try other terms, then save, keep or approve them."""

from datetime import date

from flask import flash, redirect, request
from flask.typing import ResponseReturnValue

from rcm_expert.analysis.selection.terms import Terms
from rcm_expert.basics.faults import Fault
from rcm_expert.study.model import Approval
from rcm_expert.study.store.store import ConflictError
from rcm_expert.web import context
from rcm_expert.web.funding.portfolio_page import portfolio_page
from rcm_expert.web.funding.terms_form import read_terms, save_terms
from rcm_expert.web.funding.what_ifs import WhatIf, what_if
from rcm_expert.web.roles import MANAGER, Pages

pages = Pages("portfolio", MANAGER)

_LONGEST_NAME = 80
_CHANGED = Fault(
    "",
    "The portfolio changed while you were looking at it, so nothing was approved.",
    "This is how it stands now. Look it over, then approve it again.",
    kind="conflict",
)
_NOT_A_SCENARIO = (
    "A scenario can change the study's limits, locks and weights, but cannot take one away. "
    "Give a figure or the opposite lock instead, or save this what-if to the study."
)


@pages.get("/")
def show() -> ResponseReturnValue:
    snapshot = context.now()
    return portfolio_page(snapshot, read_terms(snapshot, request.args))


@pages.post("/save")
def save() -> ResponseReturnValue:
    snapshot = context.now()
    form = read_terms(snapshot, request.args)
    if form.errors or what_if(snapshot, form.terms).analysis.faults:
        return portfolio_page(snapshot, form, 422)
    try:
        save_terms(form.terms, request.form["version"], "Set the portfolio's budget and locks")
    except ConflictError as error:
        return portfolio_page(context.now(), form, 409, refused=error.faults)
    flash("Saved to the study.")
    return redirect("/portfolio/", 303)


@pages.post("/approve")
def approve() -> ResponseReturnValue:
    snapshot = context.now()
    form = read_terms(snapshot, request.args)
    if form.errors:
        return portfolio_page(snapshot, form)
    shown, name = what_if(snapshot, form.terms), _typed("approver")
    if shown.basis is None or shown.basis != request.form["basis"]:
        return portfolio_page(snapshot, form, 409, refused=[_CHANGED])
    if errors := _approval_errors(shown, name):
        return portfolio_page(snapshot, form, 422, errors=errors)
    approval = Approval(by=name, on=date.today(), basis=shown.basis)
    try:
        save_terms(form.terms, request.form["version"], "Approved the portfolio", approval)
    except ConflictError as error:
        return portfolio_page(context.now(), form, 409, refused=error.faults)
    return redirect("/portfolio/", 303)


@pages.post("/keep")
def keep() -> ResponseReturnValue:
    """Save the terms as a scenario. One of the same name is replaced only on request."""
    snapshot, store, name = context.now(), context.store(), _typed("name")
    form = read_terms(snapshot, request.args)
    scenario = form.terms.as_scenario(name)
    error = _name_error(name, "Give the scenario a name.")
    if Terms.of(snapshot.study.settings, scenario) != form.terms:
        error = _NOT_A_SCENARIO
    if error or form.errors:
        return portfolio_page(snapshot, form, 422, errors={"name": error})
    try:
        with store.change(context.who(), f"Saved the scenario {name}") as change:
            change.save("scenarios", scenario, _version_to_replace(name))
    except ConflictError:
        errors = {"name": "A scenario has this name already. Choose another, or replace it."}
        taken = f"{store.get('scenarios', name)[1]} {name}"
        return portfolio_page(snapshot, form, 409, errors=errors, taken=taken)
    flash(f"Saved the scenario “{name}”.")
    return redirect("/scenarios/", 303)


def _version_to_replace(name: str) -> int:
    """Leave to replace one scenario does not hold for another name."""
    version, _, agreed_name = request.form.get("replaces", "").partition(" ")
    return int(version) if agreed_name == name and version.isdecimal() else 0


def _typed(field: str) -> str:
    return " ".join(request.form.get(field, "").split())


def _name_error(name: str, if_empty: str) -> str:
    if len(name) > _LONGEST_NAME:
        return f"Use at most {_LONGEST_NAME} characters."
    return "" if name else if_empty


def _approval_errors(shown: WhatIf, name: str) -> dict[str, str]:
    errors = {}
    if error := _name_error(name, "Give your name, for the record."):
        errors["approver"] = error
    if shown.may_grow and not request.form.get("aware"):
        errors["aware"] = "Tick this to approve now, or wait until the warnings are settled."
    return errors
