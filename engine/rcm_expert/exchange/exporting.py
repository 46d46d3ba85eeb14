"""The formats that a study can be exported in."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from rcm_expert.analysis.pipeline import analyze
from rcm_expert.analysis.selection.sealed import revealed_part, sealed_warnings
from rcm_expert.basics.documents import Document
from rcm_expert.basics.faults import Fault, InputError, did_you_mean, quoted
from rcm_expert.basics.files import read_text, write_text
from rcm_expert.exchange.cmms.export import load_file_paths, profile_names, write_load_files
from rcm_expert.exchange.studies import is_yaml, open_study
from rcm_expert.exchange.study_export import write_study
from rcm_expert.exchange.workbook.csv_files import every_table, fmeca_text, left_out_of_fmeca
from rcm_expert.exchange.workbook.writing import write_workbook
from rcm_expert.study.opened import OpenStudy
from rcm_expert.study.references import SECTIONS
from rcm_expert.study.store.change import files_in_force

ENDINGS = {"xlsx": (".xlsx",), "csv": (".csv",), "yaml": (".yaml", ".yml")}
"""The formats that are one file. Each CMMS profile is a format too, and fills a folder."""

Written = tuple[list[Path], list[str]]  # the files, and the warnings


def export_study(study: Path, to: str, out: Path) -> Written:
    """Write each file whole or not at all, and none over what the study is read from."""
    opened = open_study(study, history=True)
    name = to.casefold()
    if name == "csv" and (out.is_dir() or not out.suffix):
        files, warnings = _write_tables(opened, study, out)
    elif name in ENDINGS:
        files, warnings = _write_file(opened, study, name, out)
    else:
        files, warnings = _write_for_cmms(opened, study, to, out)
    return files, [*opened.warnings, *warnings, *opened.knowledge.warnings]


def _write_file(opened: OpenStudy, study: Path, to: str, out: Path) -> Written:
    if out.suffix.casefold() not in ENDINGS[to]:
        problem = f"The name of a {to} export ends in {ENDINGS[to][0]}."
        raise InputError(Fault(str(out), problem, "Give --out a file name with that ending."))
    _spare_the_inputs(opened, study, [out])
    if to == "xlsx":
        return [out], write_workbook(opened, out)
    if to == "csv":
        write_text(out, fmeca_text(opened.study))
        return [out], left_out_of_fmeca(opened.study)
    write_study(opened, out)
    return [out], []


def _write_tables(opened: OpenStudy, study: Path, folder: Path) -> Written:
    """A table cannot keep a rating sealed, so those are left out."""
    texts = every_table(replace(opened, study=revealed_part(opened.study)), folder)
    _spare_the_inputs(opened, study, texts)
    for path, text in texts.items():
        write_text(path, text)
    return list(texts), list(sealed_warnings(opened.study))


def _write_for_cmms(opened: OpenStudy, study: Path, to: str, folder: Path) -> Written:
    profiles = {name.casefold(): name for name in profile_names(opened.knowledge)}
    if to.casefold() not in profiles:
        mend = did_you_mean(to, [*ENDINGS, *profiles.values()])
        raise InputError(Fault("--to", f"{quoted(to)} is not a format.", mend))
    if folder.is_file():
        problem = f"This is a file, and a {to} export fills a folder."
        raise InputError(Fault(str(folder), problem, "Give --out a folder."))
    profile = profiles[to.casefold()]
    _spare_the_inputs(opened, study, load_file_paths(profile, opened.knowledge, folder))
    return write_load_files(analyze(opened), profile, folder)


def _spare_the_inputs(opened: OpenStudy, study: Path, outs: Iterable[Path]) -> None:
    for out in filter(Path.is_file, outs):
        if out.samefile(study):
            problem = "This is the study itself."
        elif any(table.exists() and out.samefile(table) for table in _named_tables(study)):
            problem = "The study is read from this table."
        elif is_yaml(out) and _is_decided_with(opened, out):
            problem = "The study is decided with this pack or knowledge file."
        else:
            continue
        raise InputError(Fault(str(out), problem, "Choose another name."))


def _named_tables(study: Path) -> list[Path]:
    if not is_yaml(study):
        return []
    data = Document.parse(read_text(study, []), str(study)).data
    names = (data.get(section) for section in SECTIONS)
    return [study.parent / name.replace("\\", "/") for name in names if isinstance(name, str)]


def _is_decided_with(opened: OpenStudy, path: Path) -> bool:
    files = files_in_force(opened.knowledge, opened.pack)
    namesakes = [text for name, text in files.items() if Path(name).stem == path.stem]
    return bool(namesakes) and read_text(path, []) in namesakes
