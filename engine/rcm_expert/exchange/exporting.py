"""The formats that a study can be exported in."""

from collections.abc import Callable
from pathlib import Path

from rcm_expert.basics.faults import Fault, InputError, did_you_mean, quoted
from rcm_expert.basics.files import read_text
from rcm_expert.exchange.studies import open_study
from rcm_expert.exchange.study_export import write_study
from rcm_expert.study.opened import OpenStudy
from rcm_expert.study.store.change import files_in_force

FORMATS: dict[str, tuple[tuple[str, ...], Callable[[OpenStudy, Path], None]]] = {
    "yaml": ((".yaml", ".yml"), write_study),
}
"""By name: the endings that the file may have, and what writes it."""


def export_study(study: Path, to: str, out: Path) -> list[str]:
    """Write the study whole or not at all, and give the warnings from reading it."""
    if to.casefold() not in FORMATS:
        problem = f"{quoted(to)} is not a format."
        raise InputError(Fault("--to", problem, did_you_mean(to, FORMATS)))
    endings, write = FORMATS[to.casefold()]
    opened = open_study(study, history=True)
    if out.suffix.casefold() not in endings:
        problem = f"The name of a {to} export ends in {endings[0]}."
        raise InputError(Fault(str(out), problem, "Give --out a file name with that ending."))
    if out.exists() and out.samefile(study):
        raise InputError(Fault(str(out), "This is the study itself.", "Choose another name."))
    if out.is_file() and _is_decided_with(opened, out):
        problem = "The study is decided with this pack or knowledge file."
        raise InputError(Fault(str(out), problem, "Choose another name."))
    write(opened, out)
    return [*opened.warnings, *opened.knowledge.warnings]


def _is_decided_with(opened: OpenStudy, path: Path) -> bool:
    files = files_in_force(opened.knowledge, opened.pack)
    namesakes = [text for name, text in files.items() if Path(name).stem == path.stem]
    return bool(namesakes) and read_text(path, []) in namesakes
