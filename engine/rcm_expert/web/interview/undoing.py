"""The changes that this browser made in the interview, so that one key undoes only its own."""

from flask import session

from rcm_expert.analysis.workshop.sitting import Saved

_KEY = "interview_changes"
_KEPT, _LONGEST = 12, 80  # they are kept in a cookie, which is small


def remember(id: str, saved: Saved) -> None:
    entry = (saved.change, id[-_LONGEST:], saved.what[:_LONGEST])
    session[_KEY] = [*session.get(_KEY, []), entry][-_KEPT:]


def latest(id: str) -> Saved | None:
    """The last change that was made from this failure mode's pages."""
    entries = reversed(session.get(_KEY, []))
    return next((Saved(n, what) for n, mode, what in entries if mode == id[-_LONGEST:]), None)


def forget(saved: Saved) -> None:
    session[_KEY] = [entry for entry in session[_KEY] if entry[0] != saved.change]
