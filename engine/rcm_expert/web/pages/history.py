"""Who changed what, when and why, and undoing it."""

from datetime import datetime

from flask import abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from rcm_expert.basics.faults import RcmError
from rcm_expert.report.wording import label
from rcm_expert.study.store.log import Entry
from rcm_expert.study.store.store import ConflictError
from rcm_expert.web.context import now, store, who
from rcm_expert.web.paging import Page
from rcm_expert.web.roles import FACILITATOR, Pages
from rcm_expert.web.words.edit_words import NOUNS, Teller, in_short, plural
from rcm_expert.web.words.plain_words import plainly

pages = Pages("history", FACILITATOR)


@pages.get("/")
def show(refusal: RcmError | None = None) -> str:
    section, id = _filter()
    entries = store().log(section, id)
    return render_template(
        "history/history.html",
        page=Page(entries[::-1], 20),
        section=section or "",
        id=id or "",
        sections={"": "Everything"} | {name: label(plural(name)) for name in NOUNS},
        undone=_undone(entries),
        refused=[plainly(fault) for fault in refusal.faults[:10]] if refusal else [],
        tell=Teller(now()),
        in_short=in_short,
        when=_when,
    )


@pages.get("/change")
def change() -> str:
    """All that one change did."""
    number = request.args.get("number", type=int)
    entry = next((entry for entry in store().log() if entry.id == number), None) or abort(404)
    return render_template(
        "history/change.html", entry=entry, page=Page(entry.edits), tell=Teller(now()), when=_when
    )


@pages.post("/")
def undo() -> ResponseReturnValue:
    number = request.form.get("number", 0, type=int)
    if not 0 < number <= store().revision():
        abort(404)
    try:
        store().undo(number, who())
    except RcmError as error:
        return show(error), 409 if isinstance(error, ConflictError) else 422
    flash(f"Change {number} is undone.")
    section, id = _filter()
    return redirect(url_for(".show", section=section, id=id), 303)


def _filter() -> tuple[str | None, str | None]:
    return request.args.get("section") or None, request.args.get("id") or None


def _undone(entries: list[Entry]) -> dict[int, int]:
    """The change that undoes each, unless that one was undone in its turn."""
    undone: dict[int, int] = {}
    for entry in reversed(entries):
        if entry.undoes and entry.id not in undone:
            undone[entry.undoes] = entry.id
    return undone


def _when(entry: Entry) -> str:
    """By the clock of the computer that serves the study."""
    try:
        moment = datetime.fromisoformat(entry.at).astimezone()
    except ValueError:  # a log that came in with an edited file
        return entry.at
    return f"{moment.day} {moment:%B %Y, %H:%M}"
