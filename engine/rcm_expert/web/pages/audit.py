"""The audit as a to-do list, from which decisions are also approved."""

from collections import Counter
from datetime import date

from flask import flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from rcm_expert.analysis.audit import KINDS
from rcm_expert.analysis.vocabulary import vocabulary
from rcm_expert.analysis.workshop.review import approve_modes, loose_ends
from rcm_expert.basics.faults import Fault, InputError, RcmError, counted
from rcm_expert.report.wording import shorten
from rcm_expert.study.store.store import ConflictError
from rcm_expert.web.context import now, store, who
from rcm_expert.web.overview.mending import audit_link
from rcm_expert.web.overview.progress import audit_of
from rcm_expert.web.paging import Page
from rcm_expert.web.roles import FACILITATOR, Pages
from rcm_expert.web.words.plain_words import plainly

pages = Pages("audit", FACILITATOR)

_NO_BEARING = ("experts", "votes", "scenarios", "actions")  # on a decision


@pages.get("/")
def show(refusal: RcmError | None = None) -> str:
    snapshot = now()
    faults = audit_of(snapshot)
    counts = Counter(fault.kind for fault in faults)
    wanted = request.args.get("kind", "")
    kind = wanted if wanted in KINDS else next(iter(counts), "")
    decisions = {decision.mode.id: decision for decision in snapshot.decided.decisions}
    return render_template(
        "audit/audit.html",
        kinds=KINDS,
        counts=counts,
        kind=kind,
        page=Page([fault for fault in faults if fault.kind == kind], 25),
        decisions=decisions,
        snapshot=snapshot,
        words=vocabulary(snapshot.knowledge),
        refused=[plainly(fault) for fault in refusal.faults] if refusal else [],
        audit_link=audit_link,
        loose_ends=loose_ends,
        plainly=plainly,
    )


@pages.post("/")
def approve() -> ResponseReturnValue:
    """One decision if the form names it, or else all that are ready."""
    id = request.form.get("id")
    try:
        _check_as_seen(id)
        done = approve_modes(store(), None if id is None else [id], who(), date.today(), _review())
    except RcmError as error:
        return show(error), 409 if isinstance(error, ConflictError) else 422
    flash(f"Approved {counted(len(done.approved), 'decision')}.")
    if done.warnings:
        first = shorten(plainly(done.warnings[0]), 200)
        flash(
            f"The audit still lists {counted(len(done.warnings), 'loose end')}. {first}", "caution"
        )
    return redirect(
        url_for(".show", kind=request.args.get("kind"), page=request.args.get("page")), 303
    )


def _check_as_seen(id: str | None) -> None:
    """Nobody signs for a decision that has changed since their page was drawn."""
    for section, changed in store().changed_since(request.form.get("revision", 0, type=int)):
        is_another_mode = section == "modes" and id not in (None, changed)
        if section not in _NO_BEARING and not is_another_mode:
            problem = "The study changed while this page was open, so nothing was approved."
            raise ConflictError(Fault("", problem, "Look at the decisions again."))


def _review() -> date | None:
    text = request.form.get("review", "").strip()
    try:
        return date.fromisoformat(text) if text else None
    except ValueError:
        mend = f"Write it like {date.today()}."
        raise InputError(Fault("", "The day of the next review is not a date.", mend)) from None
