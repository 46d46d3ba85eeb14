"""The Flask application for one store."""

import pkgutil
from datetime import timedelta
from importlib import import_module
from pathlib import Path

from flask import Flask, Response, g, request
from jinja2 import ChoiceLoader, PackageLoader, StrictUndefined
from werkzeug.exceptions import HTTPException

from rcm_expert.basics import limits
from rcm_expert.basics.faults import RcmError
from rcm_expert.report.templating import FILTERS, stylesheet
from rcm_expert.web import context, errors, pages
from rcm_expert.web.admission import access
from rcm_expert.web.admission.address import Address
from rcm_expert.web.admission.attempts import Attempts
from rcm_expert.web.admission.keys import Keys
from rcm_expert.web.live import LiveStudy
from rcm_expert.web.roles import MENUS, TOOLS

_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; base-uri 'none'; object-src 'none'; "
    "form-action 'self'; frame-ancestors 'none'",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "X-Frame-Options": "DENY",
}
_FORM_BYTES = 8 * 1024**2  # the most text in a form, beside any file


def create_app(path: Path, address: Address | None = None) -> Flask:
    """With no `address`, it answers on this computer only."""
    app = Flask("rcm_expert.web", root_path=str(Path(__file__).parent))
    study, keys, address = LiveStudy(path), Keys(path), address or Address()
    app.extensions |= {"study": study, "keys": keys, "address": address, "attempts": Attempts()}
    app.config.update(
        SECRET_KEY=keys.secret,
        SESSION_COOKIE_NAME=f"{keys.cookie_prefix}_session",
        SESSION_COOKIE_SAMESITE="Lax",
        SESSION_COOKIE_SECURE=address.is_encrypted,
        SESSION_REFRESH_EACH_REQUEST=False,  # or a page's polling would bring back old messages
        PERMANENT_SESSION_LIFETIME=timedelta(days=30),
        MAX_CONTENT_LENGTH=limits.FILE_BYTES + _FORM_BYTES,
        MAX_FORM_MEMORY_SIZE=_FORM_BYTES,
    )
    _set_up_templates(app)
    app.url_value_preprocessor(lambda *_: access.guard())  # the earliest hook that Flask has
    app.after_request(_with_headers)
    app.teardown_request(context.close_store)
    app.add_url_rule("/", view_func=access.home)
    app.add_url_rule("/join/<token>", view_func=access.join)
    app.add_url_rule("/static/report.css", "report_style", _report_style)
    app.register_error_handler(RcmError, errors.refused)
    app.register_error_handler(OSError, errors.disk_failed)
    app.register_error_handler(HTTPException, errors.turned_away)
    for module in pkgutil.iter_modules(pages.__path__):
        app.register_blueprint(import_module(f"{pages.__name__}.{module.name}").pages)
    return app


def _set_up_templates(app: Flask) -> None:
    """The report's templates, macros and filters serve these pages too."""
    templates = app.jinja_env
    templates.loader = ChoiceLoader(
        [PackageLoader("rcm_expert.web"), PackageLoader("rcm_expert.report")]
    )
    templates.undefined = StrictUndefined
    templates.trim_blocks = templates.lstrip_blocks = True
    templates.filters.update(FILTERS)
    templates.globals.update(
        csrf_token=access.csrf_token, now=context.now, menus=MENUS, tools=TOOLS, g=g
    )


def _report_style() -> Response:
    return Response(stylesheet(), mimetype="text/css")


def _with_headers(response: Response) -> Response:
    for name, value in _HEADERS.items():
        response.headers.setdefault(name, value)
    if request.endpoint != "static":
        response.headers["Cache-Control"] = "no-store"
    return response
