"""Starting a site's own pack from another."""

import json
import posixpath
import re
from pathlib import Path

from rcm_expert.basics.faults import Fault, InputError, refuse
from rcm_expert.basics.files import read_text, together, write_text
from rcm_expert.inference.pack import Pack

_NAME_LINE = re.compile(r"^name:[ \t]+[^\s>|][^\r\n]*", re.MULTILINE)


def copy_pack(pack: Pack, target: Path) -> list[Path]:
    """Write the pack to a file, or into a folder, with what it includes. Its own file is first.

    The copy takes its file's name. Nothing is overwritten, and a refusal writes nothing.
    """
    (own_name, own_text), *included = pack.files.items()
    if target.suffix.casefold() not in (".yaml", ".yml"):
        target /= posixpath.basename(own_name)
    texts = {_beside(target, name): text for name, text in included}
    if target in texts:
        problem = "The pack includes a file of this name."
        raise InputError(Fault(str(target), problem, "Give the copy another name."))
    new = {path: t for path, t in texts.items() if not (path.exists() and read_text(path, []) == t)}
    new[target] = _renamed(own_text, target.stem)
    mend = "Choose another name or folder. Nothing was written."
    refuse(Fault(str(path), "This file is there already.", mend) for path in new if path.exists())
    with together():
        for path, text in new.items():
            write_text(path, text)
    return [target, *texts]


def _beside(target: Path, name: str) -> Path:
    if not name.startswith("rules/"):
        problem = "This included file lies outside the pack's folder."
        raise InputError(
            Fault(name, problem, "Move it beside the pack, or copy the files by hand.")
        )
    return target.parent / name.removeprefix("rules/")


def _renamed(text: str, name: str) -> str:
    written = name if re.fullmatch(r"\w[\w-]*", name) else json.dumps(name, ensure_ascii=False)
    return _NAME_LINE.sub(lambda _: f"name: {written}", text, count=1)
