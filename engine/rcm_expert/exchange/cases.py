"""The worked studies that ship with the product."""

from pathlib import Path

from rcm_expert.basics.faults import Fault, InputError, did_you_mean, quoted
from rcm_expert.basics.knowledge import BUNDLED


def case_path(name: str) -> Path:
    cases = {path.parent.name: path for path in sorted(BUNDLED.glob("cases/*/study.yaml"))}
    if name not in cases:
        raise InputError(Fault(quoted(name), "There is no such case.", did_you_mean(name, cases)))
    return cases[name]


def shown_name(path: Path) -> str:
    """The file as its user named it. A worked study's is not given its place of installation."""
    return path.relative_to(BUNDLED).as_posix() if BUNDLED / "cases" in path.parents else str(path)
