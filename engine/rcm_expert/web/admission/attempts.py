"""A limit on wrong links, counted for each device."""

import threading
import time
from collections import deque
from collections.abc import Callable

MOST_FAILURES = 20
WINDOW_SECONDS = 60


class Attempts:
    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._clock = clock
        self._failures: deque[tuple[float, str]] = deque()
        self._lock = threading.Lock()

    def note_failure(self, device: str) -> None:
        with self._lock:
            self._failures.append((self._clock(), device))

    def must_wait(self, device: str) -> bool:
        with self._lock:
            while self._failures and self._failures[0][0] <= self._clock() - WINDOW_SECONDS:
                self._failures.popleft()
            return sum(device == failed for _, failed in self._failures) >= MOST_FAILURES
