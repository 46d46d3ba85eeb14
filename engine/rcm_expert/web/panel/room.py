"""What the server remembers about the room: whose phone is whose, and slow work worth keeping."""

import secrets
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

from flask import current_app, session

from rcm_expert.web import context
from rcm_expert.web.live import Snapshot

T = TypeVar("T")


class Room:
    """A name belongs to one phone. Only the facilitator can pass it to another."""

    def __init__(self) -> None:
        self.seats: dict[str, str] = {}  # by name: the secret in that phone's session
        self.expected: set[str] = set()  # the names that the facilitator has let back in
        self._turn = threading.Lock()
        self._kept: dict[str, tuple[object, Any]] = {}
        self._building: dict[str, threading.Lock] = {}

    def seat(self, name: str) -> None:
        """Give the name to the phone that is asking, and take it from any other."""
        self.expected.discard(name)
        session["expert_name"] = name
        session["expert_seat"] = self.seats[name] = secrets.token_urlsafe(16)

    def unseat(self, name: str) -> None:
        self.expected.discard(name)
        self.seats.pop(name, None)

    def seated(self) -> str | None:
        """The name that the asking phone holds."""
        name: str = session.get("expert_name", "")
        return name if self.seats.get(name) == session.get("expert_seat", "") else None

    @contextmanager
    def turn(self) -> Iterator[Snapshot]:
        """The study, for one writer of the panel at a time, so that a check still holds at saving.

        The snapshot catches up before the next turn: a rush of votes then never makes the server
        read the whole study again.
        """
        with self._turn:
            yield context.now()
            context.now()

    def kept(self, name: str, basis: object, build: Callable[[], T]) -> T:
        """Like `Snapshot.once`, but it outlives the changes that leave `basis` equal."""
        with self._building.setdefault(name, threading.Lock()):
            if name not in self._kept or self._kept[name][0] != basis:
                self._kept[name] = (basis, build())
            built: T = self._kept[name][1]
        return built


def room() -> Room:
    found: Room = current_app.extensions.setdefault("room", Room())
    return found
