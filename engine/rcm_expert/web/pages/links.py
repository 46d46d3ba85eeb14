"""Each role's link, to show to the room or to renew."""

import segno
from flask import abort, flash, g, redirect, render_template, request, url_for
from markupsafe import Markup
from werkzeug.wrappers import Response

from rcm_expert.web.admission import access
from rcm_expert.web.roles import FACILITATOR, ROLES, Pages

pages = Pages("links", FACILITATOR)


@pages.get("/")
def index() -> str:
    """No link is in the page until it is asked for, since the room sees the projector."""
    return render_template("links/index.html", title="Links", address=access.address())


@pages.get("/show")
def show() -> str:
    role = _known(request.args.get("role"))
    link = access.link_for(role)
    code = segno.make(link).svg_inline(omitsize=True, light="#fff", svgclass=None, lineclass=None)
    return render_template(
        "links/show.html",
        title=f"The {role} link",
        shown=role,
        link=link,
        code=Markup(code),
        address=access.address(),
    )


@pages.post("/renew")
def renew() -> Response:
    role = _known(request.form.get("role"))
    access.keys().renew(role)
    flash(f"The {role} link is new. Other devices that used the old one need the new one.")
    response = redirect(url_for(".index"), 303)
    return access.admit(response, role) if role in g.roles else response


def _known(role: str | None) -> str:
    return role if role in ROLES else abort(404)
