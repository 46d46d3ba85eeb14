"""Long work says which step it is at. Nothing comes of it unless someone is listening."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_listener: ContextVar[Callable[[str], None] | None] = ContextVar("listener", default=None)


def announce(step: str) -> None:
    if listener := _listener.get():
        listener(step)


def counting(step: str) -> Callable[[int, int], None]:
    """For work that tells how many of its parts are done, and how many there are."""
    return lambda done, total: announce(f"{step}: {done:,} of {total:,}")


@contextmanager
def listening(listener: Callable[[str], None]) -> Iterator[None]:
    """Hear the steps of this thread alone."""
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)
