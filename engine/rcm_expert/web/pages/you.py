"""The name under which a facilitator's or a manager's changes are logged, and signing out."""

from flask import flash, g, make_response, redirect, render_template, request, session
from flask.typing import ResponseReturnValue

from rcm_expert.web.admission import access
from rcm_expert.web.context import who
from rcm_expert.web.roles import FACILITATOR, MANAGER, Pages, home_of

pages = Pages("you", FACILITATOR, MANAGER)

_LONGEST_NAME = 80


@pages.get("/")
def index() -> str:
    return _form(session.get(f"{g.role}_name", ""))


@pages.post("/")
def save() -> ResponseReturnValue:
    name = " ".join(request.form.get("name", "").split())
    if len(name) > _LONGEST_NAME:
        return _form(name, f"Use at most {_LONGEST_NAME} characters."), 422
    session[f"{g.role}_name"] = name
    flash(f"The history will show your changes as made by {who()}.")
    return redirect(home_of(g.role), 303)


@pages.post("/sign-out")
def sign_out() -> ResponseReturnValue:
    g.pop("role")
    return access.dismiss(make_response(render_template("you/out.html", title="Signed out")))


def _form(name: str, error: str = "") -> str:
    return render_template("you/index.html", title="Your name", name=name, error=error)
