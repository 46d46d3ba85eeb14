"""Uploaded files, each alone in a private folder until it is imported, discarded or forgotten."""

import os
import re
import secrets
import threading
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory

from werkzeug.datastructures import FileStorage

from rcm_expert.exchange.importing import Imported
from rcm_expert.exchange.tables.reading import Reading
from rcm_expert.web.jobs import Job
from rcm_expert.web.words.plain_words import plainly

_KEPT_SECONDS = 2 * 3600
_MOST_KEPT = 8
_UNSAFE = re.compile(r'[<>:"|?*\x00-\x1f\x7f]')
_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d) *(\.|$)", re.IGNORECASE)  # on Windows


@dataclass(frozen=True)
class Choices:
    """What the user has settled. What is blank is left to the reader."""

    kind: str = ""
    sheet: str = ""
    mapping: tuple[tuple[str, str], ...] = ()

    def reading(self) -> Reading:
        return Reading(self.sheet or None, dict(self.mapping))


@dataclass
class Upload:
    """The file keeps the user's name for it, so that messages and the history can use that."""

    id: str
    path: Path
    folder: TemporaryDirectory[str]
    choices: Choices = field(default_factory=Choices)
    importing: Job[Imported] | None = None

    def say(self, message: object) -> str:
        """A reader's message, without the server's folder."""
        folders = (f"{self.path.parent}{os.sep}", str(self.path.parent))
        return plainly(re.sub("|".join(map(re.escape, folders)), "", str(message)))


class Uploads:
    """What is still here when the server stops is removed then."""

    def __init__(self) -> None:
        self._kept: dict[str, Upload] = {}
        self._lock = threading.Lock()

    def keep(self, file: FileStorage) -> Upload:
        folder = TemporaryDirectory(prefix="rcm-upload-", ignore_cleanup_errors=True)
        path = Path(folder.name).resolve() / safe_name(file.filename or "")
        file.save(path)
        upload = Upload(secrets.token_urlsafe(12), path, folder)
        with self._lock:
            self._kept[upload.id] = upload
            oldest = list(self._kept)[:-_MOST_KEPT]
        for id in oldest:
            self.discard(id)
        timer = threading.Timer(_KEPT_SECONDS, self.discard, [upload.id])
        timer.daemon = True
        timer.start()
        return upload

    def find(self, id: str) -> Upload | None:
        return self._kept.get(id)

    def discard(self, id: str) -> None:
        with self._lock:
            upload = self._kept.pop(id, None)
        if upload:
            upload.folder.cleanup()


def safe_name(sent: str) -> str:
    """The last part of the name that the browser sent, fit for any file system."""
    name = Path(_UNSAFE.sub("_", re.split(r"[/\\]", sent)[-1]).strip(". ") or "upload")
    short = name.stem[:50] + name.suffix[:10]
    return f"_{short}" if _DEVICE.match(short) else short
