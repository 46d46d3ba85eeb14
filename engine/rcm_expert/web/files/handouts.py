"""The files that can be downloaded, each made in memory from a study with no sealed ratings."""

import io
import zipfile
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory

from rcm_expert.analysis.pipeline import analyze
from rcm_expert.analysis.scores.sealed import without_secrets
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.cmms.export import profile_names, write_load_files
from rcm_expert.exchange.study_export import write_study
from rcm_expert.exchange.workbook.csv_files import every_table
from rcm_expert.exchange.workbook.writing import write_template, write_workbook
from rcm_expert.report.page import render_report
from rcm_expert.study.model import Settings, Study
from rcm_expert.study.opened import OpenStudy
from rcm_expert.study.store.store import Store


@dataclass(frozen=True)
class Made:
    content: bytes
    warnings: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Handout:
    """`ending` follows the study's title in the file's name. `write` is given a scratch folder."""

    title: str
    about: str
    ending: str
    write: Callable[[OpenStudy, Path], Made]
    profile: str = ""  # of the CMMS that it is for

    def make(self, store_path: Path) -> Made:
        with Store.open(store_path) as store:
            opened = without_secrets(store.load(history=True))
        with TemporaryDirectory(prefix="rcm-download-") as folder:
            return self.write(opened, Path(folder))


def handouts(knowledge: Knowledge) -> dict[str, Handout]:
    """By the name in their address, in the order in which they are offered."""
    for_cmms = {
        f"cmms-{name}{ending}": Handout(
            title.format(name.upper()),
            f"{about} Try the files on a test system first.",
            f"{name}{ending}.zip",
            partial(_load_files, name, bool(ending)),
            name,
        )
        for name in profile_names(knowledge)
        for ending, title, about in (
            ("", "{} load files", "The whole maintenance plan, funded or not, for your CMMS."),
            (
                "-funded",
                "Funded programme for {}",
                "Today's tasks, with the funded and mandatory changes.",
            ),
        )
    }
    return {
        "report": Handout(
            "Report",
            "What to fund, every decision with its reasons, and the plan. Fit to print.",
            "report.html",
            _report,
        ),
        "workbook": Handout(
            "Workbook",
            "The study and its results, for Excel. It can be edited and uploaded again.",
            "workbook.xlsx",
            _workbook,
        ),
        **for_cmms,
        "csv": Handout(
            "CSV tables", "Each table as a plain file, for other programs.", "csv.zip", _tables
        ),
        "yaml": Handout(
            "Study as text",
            "The study with its history and rules in one YAML file, to keep or to pass on.",
            "study.yaml",
            _yaml,
        ),
        "template": Handout(
            "Blank template",
            "An empty workbook with this study's questions, to fill in and upload.",
            "template.xlsx",
            _template,
        ),
    }


def _report(opened: OpenStudy, _: Path) -> Made:
    return Made(render_report(analyze(opened)).encode())


def _workbook(opened: OpenStudy, folder: Path) -> Made:
    warnings = write_workbook(opened, path := folder / "study.xlsx")
    return Made(path.read_bytes(), warnings)


def _load_files(profile: str, funded_only: bool, opened: OpenStudy, folder: Path) -> Made:
    _, warnings = write_load_files(analyze(opened), profile, folder, funded_only)
    return Made(_zipped({path: path.read_bytes() for path in sorted(folder.iterdir())}), warnings)


def _tables(opened: OpenStudy, folder: Path) -> Made:
    texts = every_table(opened, folder)
    return Made(_zipped({path: text.encode() for path, text in texts.items()}))


def _yaml(opened: OpenStudy, folder: Path) -> Made:
    write_study(opened, path := folder / "study.yaml")
    return Made(path.read_bytes())


def _template(opened: OpenStudy, folder: Path) -> Made:
    blank = Study(settings=Settings(rules=_as_a_file(opened)))
    write_template(replace(opened, study=blank, history=[]), path := folder / "template.xlsx")
    return Made(path.read_bytes())


def _as_a_file(opened: OpenStudy) -> str:
    """A template carries its pack only when that is named as a file, and this one may be edited."""
    return next(iter(opened.pack.files))


def _zipped(files: Mapping[Path, bytes]) -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for path, data in files.items():
            archive.writestr(path.name, data)
    return content.getvalue()
