"""An expert's phone: give a name, rate the criteria, vote on each action."""

from collections.abc import Sequence

from flask import abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from rcm_expert.analysis.scores.criteria import load_criteria
from rcm_expert.analysis.workshop import voting
from rcm_expert.basics.faults import Fault, InputError
from rcm_expert.exchange.readers.votes import vote_id
from rcm_expert.study.model import Vote
from rcm_expert.web import context
from rcm_expert.web.paging import Page
from rcm_expert.web.panel import ballots, spreads
from rcm_expert.web.panel.board import Member, board
from rcm_expert.web.panel.room import room
from rcm_expert.web.roles import EXPERT, Pages

pages = Pages("expert", EXPERT)


@pages.get("/join")
def name_form() -> ResponseReturnValue:
    return redirect(url_for(".criteria")) if _member() else _name_page()


@pages.post("/join")
def join() -> ResponseReturnValue:
    typed = request.form.get("name", "")
    with room().turn() as now:
        if _member():  # the button was pressed twice
            return redirect(url_for(".criteria"), 303)
        name = voting.name_on_panel(now.study, typed)
        if name and not (name in room().expected and request.form.get("back") == name):
            return _name_page(taken=name), 409
        try:
            room().seat(name or voting.join(context.store(), now.study, typed))
        except InputError as error:
            return _name_page(error=error.faults[0].problem), 422
    return redirect(url_for(".criteria"), 303)


@pages.get("/")
def criteria() -> str:
    return _criteria_page()


@pages.post("/")
def rate() -> ResponseReturnValue:
    try:
        with room().turn() as now:
            given = ballots.sent(load_criteria(now.knowledge).criteria)
            voting.rate_criteria(context.store(), now.study, _me().name, given, now.knowledge)
    except InputError as error:
        return _criteria_page(error.faults), 422
    flash("Saved: your ratings of the criteria.")
    return redirect(url_for(".criteria"), 303)


@pages.get("/live")
def criteria_live() -> str:
    shown = board()
    return render_template("panel/weights.html", board=shown, weighed=spreads.weighed(shown))


@pages.get("/actions")
def actions() -> str:
    return render_template("expert/actions.html", me=_me(), live=actions_live())


@pages.get("/actions/live")
def actions_live() -> str:
    shown, me = board(), _member() or abort(403)
    page = Page(list(shown.candidates.values()), 20)
    return render_template("expert/actions_live.html", board=shown, me=me, page=page)


@pages.get("/actions/one")
def action() -> str:
    return _action_page()


@pages.post("/actions/one")
def vote() -> ResponseReturnValue:
    id = board().asked_for().action.id
    try:
        with room().turn() as now:
            name, given = _me().name, ballots.sent(voting.criteria_in_words(now.knowledge))
            cast = Vote(id=vote_id(name, id), expert=name, action=id, ratings=given)
            voting.cast(context.store(), now.study, cast, now.knowledge)
    except InputError as error:
        return _action_page(error.faults), 422
    flash(f"Saved: your vote on action {id}.")
    return redirect(url_for(".action", id=id), 303)


@pages.get("/actions/one/live")
def action_live() -> str:
    shown = board()
    action = shown.asked_for().action
    voted = spreads.voted(shown, action)
    return render_template("panel/votes.html", board=shown, action=action, voted=voted)


def _member() -> Member | None:
    return board().members.get(room().seated() or "")


def _me() -> Member:
    """Whose phone this is. One that has no name is sent to give one."""
    member = _member()
    if member is None and request.method == "POST":
        flash("That was not saved, because this phone is not on the panel.", "danger")
    return member or abort(redirect(url_for(".name_form"), 303))


def _name_page(error: str = "", taken: str = "") -> str:
    return render_template(
        "expert/join.html",
        typed=request.form.get("name", ""),
        error=error,
        taken=taken,
        expected=taken in room().expected,
        longest=voting.LONGEST_NAME,
    )


def _criteria_page(faults: Sequence[Fault] = ()) -> str:
    me, knowledge = _me(), context.now().knowledge
    saved, asked = voting.answers_of(me.expert, knowledge), load_criteria(knowledge).criteria
    return render_template(
        "expert/criteria.html",
        me=me,
        questions=ballots.questions(asked, knowledge, saved, ballots.ABSTAINING, faults),
        faults=faults,
        live=criteria_live(),
    )


def _action_page(faults: Sequence[Fault] = ()) -> str:
    me, shown = _me(), board()
    candidate, knowledge = shown.asked_for(), shown.now.knowledge
    saved = voting.answers_of(me.votes.get(candidate.action.id), knowledge)
    asked = voting.criteria_in_words(knowledge)
    return render_template(
        "expert/action.html",
        me=me,
        board=shown,
        candidate=candidate,
        questions=ballots.questions(asked, knowledge, saved, ballots.ABSTAINING, faults),
        faults=faults,
        live=action_live(),
    )
