"""Who may come in: a token in each role's link, which then moves into a cookie."""

import hmac
import secrets

from flask import abort, current_app, g, redirect, request
from werkzeug.wrappers import Response

from rcm_expert.web.roles import MENUS, ROLES, Pages


class Keys:
    """Each role's token."""

    def __init__(self) -> None:
        self.tokens = {role: secrets.token_urlsafe(24) for role in ROLES}

    def role_of(self, token: str) -> str | None:
        given = token.encode()
        return next(
            (r for r, t in self.tokens.items() if hmac.compare_digest(given, t.encode())), None
        )


def keys() -> Keys:
    found: Keys = current_app.extensions["keys"]
    return found


def link_for(role: str) -> str:
    """The address that lets another device in."""
    return f"{request.host_url}join/{keys().tokens[role]}"


def join(token: str) -> Response:
    role = keys().role_of(token) or abort(403)
    response = redirect(next(iter(MENUS[role].values())), 303)
    response.set_cookie(f"rcm_{role}", token, httponly=True, samesite="Lax")
    return response


def csrf_token() -> str:
    return hmac.new(keys().tokens[g.role].encode(), b"csrf", "sha256").hexdigest()


def guard() -> None:
    if request.endpoint in ("join", "static", "report_style"):
        return
    held = [r for r in ROLES if keys().role_of(request.cookies.get(f"rcm_{r}", "")) == r]
    if not held:
        abort(401)
    g.role = held[0]
    if request.endpoint is None:
        return
    group = current_app.blueprints.get(request.blueprint or "")
    admitted = [role for role in held if isinstance(group, Pages) and role in group.roles]
    g.role = admitted[0] if admitted else abort(403)
    if request.method == "POST":
        sent = request.headers.get("X-CSRF-Token") or request.form.get("csrf", "")
        if not hmac.compare_digest(sent.encode(), csrf_token().encode()):
            abort(403)
