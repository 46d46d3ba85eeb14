"""The facilitator's backup copy of the store."""

import io
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from flask import Response, send_file
from werkzeug.utils import secure_filename

from rcm_expert.web import context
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
