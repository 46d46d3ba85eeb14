"""What a request works with: the store, the study as it is now, and who is asking."""

from flask import current_app, g, session

from rcm_expert.study.store.store import Store
from rcm_expert.web.live import LiveStudy, Snapshot


def live() -> LiveStudy:
    study: LiveStudy = current_app.extensions["study"]
    return study


def store() -> Store:
    """This request's own connection."""
    if "store" not in g:
        g.store = Store.open(live().path)
    opened: Store = g.store
    return opened


def close_store(_: BaseException | None) -> None:
    if "store" in g:
        g.pop("store").close()


def now() -> Snapshot:
    return live().snapshot(store())


def who() -> str:
    """The name for the log: the one given on joining, or else the role."""
    return str(session.get(f"{g.role}_name") or g.role.capitalize())
