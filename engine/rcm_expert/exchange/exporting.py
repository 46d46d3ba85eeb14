"""The formats that a study can be exported in."""

from dataclasses import replace
from pathlib import Path

from rcm_expert.analysis.pipeline import analyze
from rcm_expert.analysis.selection.sealed import revealed_part, sealed_warnings
from rcm_expert.basics.faults import Fault, InputError, did_you_mean, quoted
from rcm_expert.basics.files import sparing_inputs, together, write_text
from rcm_expert.exchange.cmms.export import profile_names, write_load_files
from rcm_expert.exchange.studies import open_study
from rcm_expert.exchange.study_export import write_study
from rcm_expert.exchange.workbook.csv_files import every_table, fmeca_text, left_out_of_fmeca
from rcm_expert.exchange.workbook.writing import write_workbook
from rcm_expert.study.opened import OpenStudy
from rcm_expert.study.references import SECTIONS

ENDINGS = {"xlsx": (".xlsx",), "csv": (".csv",), "yaml": (".yaml", ".yml")}
"""The formats that are one file. Each CMMS profile is a format too, and fills a folder."""

Written = tuple[list[Path], list[str]]  # the files, and the warnings


@sparing_inputs()
def export_study(study: Path, to: str, out: Path) -> Written:
    """Write all of its files or none, and none over what the study is read from."""
    opened = open_study(study, history=True)
    name = to.casefold()
    if name == "csv" and (out.is_dir() or not out.suffix):
        files, warnings = _write_tables(opened, out)
    elif name in ENDINGS:
        files, warnings = _write_file(opened, name, out)
    else:
        files, warnings = _write_for_cmms(opened, to, out)
    return files, [*opened.warnings, *warnings, *opened.knowledge.warnings]


def _write_file(opened: OpenStudy, to: str, out: Path) -> Written:
    if out.suffix.casefold() not in ENDINGS[to]:
        problem = f"The name of a {to} export ends in {ENDINGS[to][0]}."
        raise InputError(Fault(str(out), problem, "Give --out a file name with that ending."))
    if to == "xlsx":
        return [out], write_workbook(opened, out)
    if to == "csv":
        write_text(out, fmeca_text(opened.study))
        return [out], left_out_of_fmeca(opened.study)
    write_study(opened, out)
    return [out], []


def _write_tables(opened: OpenStudy, folder: Path) -> Written:
    """A table cannot keep a rating sealed, so those are left out."""
    texts = every_table(replace(opened, study=revealed_part(opened.study)), folder)
    with together():
        for path, text in texts.items():
            write_text(path, text)
    others = (folder / f"{name}.csv" for name in ("fmeca", *SECTIONS))
    warnings = [
        f"{path} was there before, and is not part of this export."
        for path in others
        if path not in texts and path.exists()
    ]
    return list(texts), [*sealed_warnings(opened.study), *warnings]


def _write_for_cmms(opened: OpenStudy, to: str, folder: Path) -> Written:
    profiles = {name.casefold(): name for name in profile_names(opened.knowledge)}
    if to.casefold() not in profiles:
        mend = did_you_mean(to, [*ENDINGS, *profiles.values()])
        raise InputError(Fault("--to", f"{quoted(to)} is not a format.", mend))
    if folder.is_file():
        problem = f"This is a file, and a {to} export fills a folder."
        raise InputError(Fault(str(folder), problem, "Give --out a folder."))
    return write_load_files(analyze(opened), profiles[to.casefold()], folder)
