"""Every refusal and failure as a page in plain words."""

from flask import current_app, render_template
from werkzeug.exceptions import HTTPException, TooManyRequests

from rcm_expert.basics import limits
from rcm_expert.basics.faults import InputError, RcmError
from rcm_expert.basics.files import disk_fault
from rcm_expert.study.store.store import ConflictError

_DID_NOT_WORK = "That did not work"
_WORDS = {
    401: (
        "You need a link to come in",
        "Open the link, or scan the QR code, that the facilitator gave you. "
        "If it has stopped working, ask for a new one. "
        "If you started the server yourself, the links are in its window.",
    ),
    403: ("That is not open to you", "This page belongs to another role, which has its own link."),
    404: ("There is no such page", "What it showed may have been renamed or deleted."),
    413: (
        "That is too large",
        f"Nothing was saved. A file can have up to {limits.FILE_BYTES // 1024**2} MB.",
    ),
    429: ("Too many wrong links", "Wait a minute, then open your link again."),
    500: (
        "Something went wrong",
        "The fault is in this program. All that was saved before is safe. "
        "The window that runs the server has the details.",
    ),
}
_OTHERWISE = (_DID_NOT_WORK, "Nothing was saved. Go back, reload the page and try again.")


def refused(error: RcmError) -> tuple[str, int]:
    status = 409 if isinstance(error, ConflictError) else 422
    return render_template("error.html", title=_DID_NOT_WORK, faults=error.faults), status


def disk_failed(error: OSError) -> tuple[str, int]:
    """On any page: uploads and downloads pass through the server's temporary folder."""
    current_app.logger.error("A file could not be used", exc_info=error)
    return refused(InputError(disk_fault(error)))[0], 507


def turned_away(error: HTTPException) -> tuple[str, int, dict[str, str]]:
    """Words given to `abort` replace the usual ones."""
    status = error.code or 500
    title, words = _WORDS.get(status, _OTHERWISE)
    page = render_template(
        "error.html", title=title, faults=[vars(error).get("description", words)]
    )
    wait = {"Retry-After": str(error.retry_after)} if isinstance(error, TooManyRequests) else {}
    return page, status, wait
