"""Finding a pack and the files that it includes."""

import posixpath
from dataclasses import dataclass
from pathlib import Path

from rcm_expert.basics import limits
from rcm_expert.basics.documents import Document
from rcm_expert.basics.faults import Fault, InputError, did_you_mean, quoted, refuse
from rcm_expert.basics.files import read_text
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.inference.pack import Pack
from rcm_expert.inference.reading import read_pack

_SUFFIXES = (".yaml", ".yml")


def pack_names(knowledge: Knowledge) -> list[str]:
    """The packs in force. The sub-folders of rules/ hold other things."""
    return [name for name in _includable(knowledge) if "/" not in name]


def load_pack(reference: str, knowledge: Knowledge, beside: Path | None = None) -> Pack:
    """The pack with this name or path. A relative path starts at `beside`, a file or folder."""
    key = (Pack, reference, beside)
    return knowledge.once(key, lambda: _load(_find(reference, knowledge, beside), knowledge))


@dataclass(frozen=True)
class _File:
    """A file under its name in `Knowledge`, and its path if it is read from elsewhere."""

    name: str
    path: Path | None = None


def _includable(knowledge: Knowledge) -> list[str]:
    return [name.removeprefix("rules/").removesuffix(".yaml") for name in knowledge.names("rules")]


def _find(reference: str, knowledge: Knowledge, beside: Path | None) -> _File:
    names = pack_names(knowledge)
    if reference in names:
        return _File(f"rules/{reference}.yaml")
    path = Path(reference)
    is_path = bool(path.suffix) or len(path.parts) > 1
    if beside:
        path = (beside if beside.is_dir() else beside.parent) / path
    if is_path or path.is_file():
        return _File(f"rules/{path.stem}.yaml", path)
    mend = did_you_mean(reference, names) or "Give the path of a pack's file."
    raise InputError(Fault(quoted(reference), "There is no such rule pack.", mend))


def _load(file: _File, knowledge: Knowledge) -> Pack:
    files = _Files(knowledge)
    files.add(file, ())
    refuse(files.faults)
    return read_pack(files.documents, files.texts)


class _Files:
    """Gathers each file once, after those that it includes."""

    def __init__(self, knowledge: Knowledge) -> None:
        self.knowledge = knowledge
        self.documents: list[Document] = []
        self.texts: dict[str, str] = {}
        self.faults: list[Fault] = []

    def add(self, file: _File, within: tuple[str, ...]) -> None:
        if file.path:
            text, origin = read_text(file.path, self.knowledge.warnings), str(file.path)
        else:
            text, origin = self.knowledge.text(file.name), self.knowledge.origin(file.name)
        self.texts[file.name] = text
        document = Document.parse(text, origin)
        if isinstance(document.data, dict) and document.data.get("include"):
            for index, name in enumerate(document.validate(list[str], ("include",))):
                try:
                    self._include(self._resolve(name, file), (*within, file.name))
                except ValueError as error:
                    self.faults.append(document.fault(("include", index), str(error)))
                except InputError as error:
                    self.faults += error.faults
        self.documents.append(document)

    def _include(self, file: _File, within: tuple[str, ...]) -> None:
        if file.name in within:
            raise ValueError(
                f"{quoted(posixpath.basename(file.name))} would include itself. "
                "Take this out, or give one of the files another name."
            )
        if len(within) > limits.YAML_DEPTH:
            raise ValueError(f"Includes go deeper than {limits.YAML_DEPTH} files. Flatten them.")
        if file.name not in self.texts:
            self.add(file, within)

    def _resolve(self, reference: str, parent: _File) -> _File:
        relative = reference if reference.endswith(_SUFFIXES) else f"{reference}.yaml"
        name = posixpath.normpath(posixpath.join(posixpath.dirname(parent.name), relative))
        if parent.path and (parent.path.parent / relative).is_file():
            return _File(name, parent.path.parent / relative)
        for known in (name, f"rules/{relative}"):
            if self.knowledge.has(known):
                return _File(known)
        mend = did_you_mean(reference, _includable(self.knowledge))
        raise ValueError(f"There is no {quoted(reference)} to include. {mend}")
