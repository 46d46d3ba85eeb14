"""Who may come in: a token in each role's link, which is exchanged for a cookie."""

from flask import abort, current_app, g, redirect, request, session
from werkzeug.wrappers import Response

from rcm_expert.web.admission.address import Address
from rcm_expert.web.admission.attempts import WINDOW_SECONDS, Attempts
from rcm_expert.web.admission.keys import Keys, same
from rcm_expert.web.roles import ROLES, Pages, home_of

OPEN_TO_ALL = ("join", "static", "report_style")  # the endpoints that hold nothing of the study

_STRANGE_HOST = "This study is not served under that name. Use your link just as it was given."
_WRONG_LINK = "This link is incomplete, or has been renewed. Ask the facilitator for the new one."
_STALE_FORM = "Nothing was saved, because the page is out of date. Reload it and try again."


def keys() -> Keys:
    found: Keys = current_app.extensions["keys"]
    return found


def address() -> Address:
    found: Address = current_app.extensions["address"]
    return found


def link_for(role: str) -> str:
    """The address that lets another device in."""
    return link(address().url or request.host_url, keys().tokens[role])


def link(start: str, token: str) -> str:
    return f"{start}join/{token}"


def join(token: str) -> Response:
    """Follow a link. The limit on wrong links never touches a role that the browser holds."""
    attempts: Attempts = current_app.extensions["attempts"]
    role, device = keys().role_of(token), request.remote_addr or ""
    if role not in _roles_held() and attempts.must_wait(device):
        abort(429, retry_after=WINDOW_SECONDS)
    if role is None:
        attempts.note_failure(device)
        abort(403, _WRONG_LINK)
    session.permanent = True
    session["role"] = role
    return admit(redirect(home_of(role), 303), role)


def admit(response: Response, role: str) -> Response:
    response.set_cookie(
        _cookie_name(role),
        keys().proof("cookie", role),
        max_age=current_app.permanent_session_lifetime,
        httponly=True,
        samesite="Lax",
        secure=address().is_encrypted,
    )
    return response


def dismiss(response: Response) -> Response:
    """Make the browser forget its roles and names."""
    session.clear()
    for role in ROLES:
        response.delete_cookie(_cookie_name(role))
    return response


def home() -> Response:
    """The role's first page. `?role=` moves to another role that this browser holds."""
    if request.args.get("role") in g.roles:
        g.role = session["role"] = request.args["role"]
    return redirect(home_of(g.role))


def csrf_token() -> str:
    return keys().proof("csrf", g.role)


def guard() -> None:
    """Runs before every request. Sets `g.roles`, all that the browser holds, and `g.role`."""
    if not address().answers_to(request.host):
        abort(400, _STRANGE_HOST)
    if request.endpoint in OPEN_TO_ALL:
        return
    g.roles = sorted(_roles_held(), key=lambda role: role != session.get("role")) or abort(401)
    g.role = g.roles[0]
    if request.endpoint in (None, "home"):
        return
    group = current_app.blueprints.get(request.blueprint or "")
    admitted = [role for role in g.roles if isinstance(group, Pages) and role in group.roles]
    g.role = admitted[0] if admitted else abort(403)
    if request.method not in ("GET", "HEAD", "OPTIONS"):
        _check_csrf()
    elif g.role != g.roles[0] and request.accept_mimetypes.best != "*/*":  # not a page's polling
        session["role"] = g.role  # pages that two roles share keep the menu last used


def _check_csrf() -> None:
    sent = request.headers.get("X-CSRF-Token") or request.form.get("csrf", "")
    if not any(same(sent, keys().proof("csrf", role)) for role in g.roles):
        abort(403, _STALE_FORM)


def _roles_held() -> list[str]:
    return [
        role
        for role in ROLES
        if same(request.cookies.get(_cookie_name(role), ""), keys().proof("cookie", role))
    ]


def _cookie_name(role: str) -> str:
    return f"{keys().cookie_prefix}_{role}"
