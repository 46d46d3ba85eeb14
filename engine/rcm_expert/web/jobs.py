"""Long work, done aside so that its page can show progress and nobody else has to wait."""

import threading
from collections.abc import Callable
from typing import Generic, TypeVar

from flask import render_template

T = TypeVar("T")

_PATIENCE = 1.5  # seconds that a request waits before it shows progress instead
_RUNNING = threading.BoundedSemaphore(2)


class Job(Generic[T]):
    """Starts at once, outside any request. `work` may set the job's `share`, from 0 to 1.

    Keep one with `Snapshot.once`, so that each reload of the page finds the same job.
    """

    def __init__(self, work: Callable[["Job[T]"], T]) -> None:
        self.share: float | None = None
        self.failure_told = False
        self._finished = threading.Event()
        self._error: Exception | None = None
        threading.Thread(target=self._run, args=(work,), daemon=True).start()

    def is_ready(self) -> bool:
        return self._finished.wait(_PATIENCE)

    def result(self) -> T:
        """What the work returned. What it raised is raised here."""
        self._finished.wait()
        if self._error:
            self.failure_told = True
            raise self._error
        return self._result

    def waiting_page(self, doing: str) -> tuple[str, int]:
        """A page that shows the progress and reloads itself."""
        return render_template("waiting.html", title=doing, share=self.share), 202

    def _run(self, work: Callable[["Job[T]"], T]) -> None:
        try:
            with _RUNNING:
                self._result = work(self)
        except Exception as error:
            self._error = error
        finally:
            self._finished.set()
