"""The facilitator's side of the voting: who is there, revealing, and the agreed terms."""

from collections.abc import Sequence

import segno
from flask import flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from markupsafe import Markup

from rcm_expert.analysis.workshop import voting
from rcm_expert.basics.faults import Fault, InputError, counted
from rcm_expert.study.store.store import ConflictError
from rcm_expert.web import context
from rcm_expert.web.admission import access
from rcm_expert.web.paging import Page
from rcm_expert.web.panel import ballots, spreads
from rcm_expert.web.panel.board import board
from rcm_expert.web.panel.room import room
from rcm_expert.web.roles import EXPERT, FACILITATOR, Pages

pages = Pages("panel", FACILITATOR)


@pages.get("/")
def experts() -> str:
    link = access.link_for(EXPERT)
    code = segno.make(link).svg_inline(omitsize=True, light="#fff", title="QR code for experts")
    return render_template(
        "panel/experts.html",
        link=link,
        code=Markup(code),
        only_here=access.address().is_local,
        live=experts_live(),
    )


@pages.get("/live")
def experts_live() -> str:
    return render_template("panel/experts_live.html", board=board(), room=room())


@pages.post("/let-in")
def let_in() -> ResponseReturnValue:
    """One member, or with no name everyone who has no phone, as after a restart."""
    name, members = request.form.get("name"), board().members.keys()
    names = members & {name} if name else members - room().seats.keys()
    room().expected.update(names)
    flash(f"{name or counted(len(names), 'expert')} can now scan the code and give the same name.")
    return redirect(url_for(".experts"), 303)


@pages.post("/remove")
def remove() -> ResponseReturnValue:
    name = request.form["name"]
    with room().turn() as now:
        voting.remove(context.store(), now.study, name, context.who())
        room().unseat(name)
    flash(f"{name} is off the panel, and their answers no longer count.")
    return redirect(url_for(".experts"), 303)


@pages.get("/criteria")
def criteria() -> str:
    return render_template("panel/criteria.html", live=criteria_live())


@pages.get("/criteria/live")
def criteria_live() -> str:
    shown = board()
    return render_template("panel/criteria_live.html", board=shown, weighed=spreads.weighed(shown))


@pages.post("/criteria/reveal")
def reveal_ratings() -> ResponseReturnValue:
    with room().turn() as now:
        count = voting.reveal_ratings(context.store(), now.study, context.who())
    flash(f"Revealed the ratings of {counted(count, 'expert')}.")
    return redirect(url_for(".criteria"), 303)


@pages.get("/actions")
def actions() -> str:
    return render_template("panel/actions.html", live=actions_live())


@pages.get("/actions/live")
def actions_live() -> str:
    shown = board()
    page = Page(list(shown.candidates.values()), 20)
    rows = [(each.action, spreads.voted(shown, each.action)) for each in page.rows]
    agreed = {action.id: spreads.agreed(shown, action) for action, _ in rows}
    return render_template(
        "panel/actions_live.html", board=shown, page=page, rows=rows, agreed=agreed
    )


@pages.post("/actions/reveal")
def reveal_votes() -> ResponseReturnValue:
    id = request.args.get("id")
    with room().turn() as now:
        count = voting.reveal_votes(context.store(), now.study, context.who(), id)
    flash(f"Revealed {counted(count, 'vote')}.")
    return redirect(url_for(".actions") if id is None else url_for(".action", id=id), 303)


@pages.get("/actions/one")
def action() -> str:
    return _action_page()


@pages.get("/actions/one/live")
def action_live() -> str:
    shown = board()
    action = shown.asked_for().action
    voted = spreads.voted(shown, action)
    return render_template("panel/action_live.html", board=shown, action=action, voted=voted)


@pages.post("/actions/one")
def agree() -> ResponseReturnValue:
    shown = board()
    candidate, knowledge = shown.asked_for(), shown.now.knowledge
    holder, terms = shown.holder_of(candidate), ballots.sent(voting.criteria_in_words(knowledge))
    version = request.form.get("version", 0, type=int)
    try:
        with room().turn():
            voting.agree(context.store(), holder, version, terms, knowledge, context.who())
    except InputError as error:
        return _action_page(error.faults), 409 if isinstance(error, ConflictError) else 422
    flash("Saved the agreed terms.")
    return redirect(url_for(".action", id=candidate.action.id), 303)


def _action_page(faults: Sequence[Fault] = ()) -> str:
    shown = board()
    candidate, knowledge = shown.asked_for(), shown.now.knowledge
    _, version = context.store().get(*shown.holder_of(candidate))
    asked = voting.criteria_in_words(knowledge)
    agreed = voting.agreed_terms(candidate.action, knowledge)
    return render_template(
        "panel/action.html",
        board=shown,
        candidate=candidate,
        version=version,
        questions=ballots.questions(asked, knowledge, agreed, ballots.NOT_AGREED, faults),
        faults=[fault for fault in faults if fault.where not in asked],
        live=action_live(),
    )
