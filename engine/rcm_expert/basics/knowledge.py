"""Where rule and knowledge files come from: a study's own copies, a site's, then the bundled."""

import os
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any, TypeVar

from rcm_expert.basics.documents import Document
from rcm_expert.basics.faults import Fault, InputError
from rcm_expert.basics.files import read_text

T = TypeVar("T")

_PACKAGE = Path(__file__).resolve().parents[1]
BUNDLED = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parents[1]
SITE_VARIABLE = "RCM_SITE"
_FOLDERS = ("rules", "knowledge_base")


class Knowledge:
    """Files by name, such as `rules/ja1011.yaml` or `knowledge_base/policies.yaml`.

    `copies` (name to text) come first, then each of `folders`, then the bundled files.
    """

    def __init__(self, folders: Iterable[Path] = (), copies: Mapping[str, str] | None = None):
        self.folders = (*folders, BUNDLED)
        self.copies = dict(copies or {})
        self.warnings: list[str] = []
        self._built: dict[object, Any] = {}

    @classmethod
    def for_site(cls, beside: Path | None = None) -> "Knowledge":
        """The files in force for a study file: those in its folder, then those in `RCM_SITE`."""
        folders = [beside.parent] if beside else []
        if site := os.environ.get(SITE_VARIABLE):
            if not any((Path(site) / name).is_dir() for name in _FOLDERS):
                problem = "This site folder holds neither rules/ nor knowledge_base/."
                raise InputError(Fault(site, problem, f"Correct --site or {SITE_VARIABLE}."))
            folders.append(Path(site))
        return cls(folders)

    def names(self, folder: str) -> list[str]:
        """Every YAML file below `folder`, such as `rules`."""
        found = {name for name in self.copies if name.startswith(f"{folder}/")}
        for root in self.folders:
            found |= {p.relative_to(root).as_posix() for p in (root / folder).rglob("*.yaml")}
        return sorted(found)

    def has(self, name: str) -> bool:
        return name in self.copies or self._path(name) is not None

    def text(self, name: str) -> str:
        if name in self.copies:
            return self.copies[name]
        if path := self._path(name):
            return read_text(path, self.warnings)
        raise InputError(Fault(name, "There is no such rule or knowledge file.", "Check the name."))

    def origin(self, name: str) -> str:
        """The file as messages show it: by its path if it is a site's own."""
        path = None if name in self.copies else self._path(name)
        return name if path in (None, BUNDLED / name) else str(path)

    def document(self, name: str) -> Document:
        return Document.parse(self.text(name), self.origin(name))

    def load(self, name: str, model: type[T]) -> T:
        """The file, checked against `model`. It is read once."""
        return self.once((name, model), lambda: self.document(name).validate(model))

    def once(self, key: object, build: Callable[[], T]) -> T:
        """Keep what is built from these files for as long as they are in use."""
        if key not in self._built:
            self._built[key] = build()
        built: T = self._built[key]
        return built

    def snapshot(self) -> dict[str, str]:
        """The text of every file in force, fit to be passed as `copies`."""
        return {name: self.text(name) for folder in _FOLDERS for name in self.names(folder)}

    def _path(self, name: str) -> Path | None:
        if ".." in Path(name).parts or Path(name).anchor:
            return None
        return next((root / name for root in self.folders if (root / name).is_file()), None)
