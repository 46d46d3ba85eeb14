"""What was sent in a form, kept in memory while the page of its result is worked out and read."""

import secrets
import threading
from typing import Generic, TypeVar

T = TypeVar("T")

_MOST_KEPT = 12


class Shelf(Generic[T]):
    """The latest few things, each under a key that cannot be guessed."""

    def __init__(self) -> None:
        self._kept: dict[str, T] = {}
        self._lock = threading.Lock()

    def put(self, thing: T) -> str:
        key = secrets.token_hex(12)
        with self._lock:
            self._kept[key] = thing
            if len(self._kept) > _MOST_KEPT:
                del self._kept[next(iter(self._kept))]
        return key

    def get(self, key: str) -> T | None:
        return self._kept.get(key)
