"""The formats that a study can be exported in."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from rcm_expert.analysis.pipeline import analyze
from rcm_expert.analysis.scores.sealed import revealed_part, sealed_warnings
from rcm_expert.analysis.scores.weighting import settle_weights
from rcm_expert.basics.faults import Fault, InputError, did_you_mean, quoted, refuse
from rcm_expert.basics.files import sparing_inputs, together, write_text
from rcm_expert.exchange.cmms.codes import Codes
from rcm_expert.exchange.cmms.export import profile_names, write_load_files
from rcm_expert.exchange.studies import open_study
from rcm_expert.exchange.study_export import write_study
from rcm_expert.exchange.workbook.csv_files import every_table, fmeca_text, left_out_of_fmeca
from rcm_expert.exchange.workbook.writing import write_workbook
from rcm_expert.study.opened import OpenStudy
from rcm_expert.study.references import SECTIONS
from rcm_expert.study.store.rows import SETTINGS
from rcm_expert.study.store.store import Store, current_user, is_store

ENDINGS = {"xlsx": (".xlsx",), "csv": (".csv",), "yaml": (".yaml", ".yml")}
"""The formats that are one file. Each CMMS profile is a format too, and fills a folder."""


class Written(NamedTuple):
    files: list[Path]
    warnings: list[str]


class Funding(NamedTuple):
    """Whether load files hold the funded programme alone, and terms in place of the study's."""

    only: bool = False
    budget: float | None = None
    hours: float | None = None
    weights: Mapping[str, float] | None = None


_AS_STUDIED = Funding()


@sparing_inputs()
def export_study(
    study: Path,
    to: str,
    out: Path,
    codes: Codes | None = None,
    who: str | None = None,
    funding: Funding = _AS_STUDIED,
) -> Written:
    """Write all of its files or none, and none over what the study is read from.

    `codes` are for CMMS load files. A store keeps them, once the files are written.
    """
    opened = open_study(study, history=True)
    name = to.casefold()
    if name in ENDINGS and funding != _AS_STUDIED:
        problem = f"Only CMMS load files follow what is funded, and {name} is not one."
        mend = "Leave out --funded-only, --budget, --hours and --weights."
        raise InputError(Fault("--to", problem, mend))
    if codes:
        if name in ENDINGS:
            problem = f"The site's codes are for CMMS load files, and {name} is not one."
            raise InputError(Fault("--to", problem, "Leave out --set and --trade."))
        refuse(codes.unknown(opened.knowledge))
        opened.study.settings = codes.written_into(opened.study.settings)
    if name == "csv" and (out.is_dir() or not out.suffix):
        files, warnings = _write_tables(opened, out)
    elif name in ENDINGS:
        files, warnings = _write_file(opened, name, out)
    else:
        files, warnings = _write_for_cmms(opened, to, out, funding)
    if codes and is_store(study):
        with Store.open(study) as store:
            save_codes(store, codes, who or current_user())
    elif codes:
        warnings.append(
            f"The codes hold for this export only. To keep them, write them in {study.name} "
            "under the settings `cmms` and `cmms_trades`, or import it into a store."
        )
    return Written(files, [*opened.warnings, *warnings, *opened.knowledge.warnings])


def save_codes(store: Store, codes: Codes, who: str) -> None:
    with store.change(who, "Set the site's codes for the CMMS") as change:
        change.settings(codes.written_into(store.get(SETTINGS, "")[0]))


def _write_file(opened: OpenStudy, to: str, out: Path) -> Written:
    if out.suffix.casefold() not in ENDINGS[to]:
        problem = f"The name of a {to} export ends in {ENDINGS[to][0]}."
        raise InputError(Fault(str(out), problem, "Give --out a file name with that ending."))
    if to == "xlsx":
        return Written([out], write_workbook(opened, out))
    if to == "csv":
        write_text(out, fmeca_text(opened.study))
        return Written([out], left_out_of_fmeca(opened.study))
    write_study(opened, out)
    return Written([out], [])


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
    return Written(list(texts), [*sealed_warnings(opened.study), *warnings])


def _write_for_cmms(opened: OpenStudy, to: str, folder: Path, funding: Funding) -> Written:
    profiles = {name.casefold(): name for name in profile_names(opened.knowledge)}
    if to.casefold() not in profiles:
        mend = did_you_mean(to, [*ENDINGS, *profiles.values()])
        raise InputError(Fault("--to", f"{quoted(to)} is not a format.", mend))
    if folder.is_file():
        problem = f"This is a file, and a {to} export fills a folder."
        raise InputError(Fault(str(folder), problem, "Give --out a folder."))
    settings = opened.study.settings
    if funding.budget is not None:
        settings.budget = funding.budget
    if funding.hours is not None:
        settings.hours = funding.hours
    if funding.weights is not None:
        settings.weights = settle_weights(funding.weights, opened.knowledge, opened.warnings)
    profile = profiles[to.casefold()]
    return Written(*write_load_files(analyze(opened), profile, folder, funding.only))
