"""The facilitator's backup copy of the store, and the page for a disk that fails."""

import io
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from flask import Response, current_app, send_file
from werkzeug.utils import secure_filename

from rcm_expert.basics.faults import InputError
from rcm_expert.basics.files import disk_fault
from rcm_expert.web import context, errors
from rcm_expert.web.roles import FACILITATOR, Pages

pages = Pages("safekeeping", FACILITATOR)


@pages.get("/backup")
def backup() -> Response:
    """All of it, sealed ratings too, or it could not stand in for the store."""
    store = context.store()
    with TemporaryDirectory(prefix="rcm-download-") as folder:
        store.back_up(copy := Path(folder) / "backup.rcm")
        content = io.BytesIO(copy.read_bytes())
    name = f"{secure_filename(store.path.stem) or 'study'}-{datetime.now():%Y-%m-%d-%H%M}.rcm"
    return send_file(content, "application/octet-stream", as_attachment=True, download_name=name)


@pages.app_errorhandler(OSError)
def disk_failed(error: OSError) -> tuple[str, int]:
    """On any page: uploads and downloads pass through the server's temporary folder."""
    current_app.logger.error("A file could not be used", exc_info=error)
    return errors.refused(InputError(disk_fault(error)))[0], 507
