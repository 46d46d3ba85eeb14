"""The Flask application for one store."""

import pkgutil
import secrets
from importlib import import_module
from pathlib import Path

from flask import Flask, Response, g, render_template
from jinja2 import ChoiceLoader, PackageLoader, StrictUndefined
from werkzeug.exceptions import HTTPException

from rcm_expert.basics.faults import RcmError
from rcm_expert.report.templating import FILTERS, stylesheet
from rcm_expert.study.store.store import ConflictError
from rcm_expert.web import access, context, pages
from rcm_expert.web.live import LiveStudy
from rcm_expert.web.roles import MENUS

_POLICY = "default-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"


def create_app(path: Path) -> Flask:
    app = Flask("rcm_expert.web", root_path=str(Path(__file__).parent))
    app.secret_key = secrets.token_bytes(32)
    app.extensions |= {"study": LiveStudy(path), "keys": access.Keys()}
    _set_up_templates(app)
    app.before_request(access.guard)
    app.after_request(_with_policy)
    app.teardown_request(context.close_store)
    app.add_url_rule("/join/<token>", view_func=access.join)
    app.add_url_rule("/static/report.css", "report_style", _report_style)
    app.register_error_handler(RcmError, _refused)
    app.register_error_handler(HTTPException, _turned_away)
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
    templates.globals.update(csrf_token=access.csrf_token, now=context.now, menus=MENUS, g=g)


def _report_style() -> Response:
    return Response(stylesheet(), mimetype="text/css")


def _with_policy(response: Response) -> Response:
    response.headers["Content-Security-Policy"] = _POLICY
    return response


def _refused(error: RcmError) -> tuple[str, int]:
    status = 409 if isinstance(error, ConflictError) else 422
    return render_template("error.html", title="That did not work", faults=error.faults), status


def _turned_away(error: HTTPException) -> tuple[str, int]:
    page = render_template("error.html", title=error.name, faults=[error.description])
    return page, error.code or 500
