"""A study as CSV: its FMECA as one worksheet, or every table."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from pathlib import Path

from rcm_expert.analysis.pipeline import analyze
from rcm_expert.basics.faults import listed
from rcm_expert.basics.values import exact_number
from rcm_expert.exchange.readers.hierarchy import NONE
from rcm_expert.exchange.workbook.cells import Cell, plain_cell
from rcm_expert.exchange.workbook.inputs import places_in
from rcm_expert.exchange.workbook.layout import WORKED_OUT, Columns, Place, folded
from rcm_expert.exchange.workbook.results import result_sheets
from rcm_expert.study.hierarchy import Hierarchy
from rcm_expert.study.model import Study
from rcm_expert.study.opened import OpenStudy
from rcm_expert.study.references import SECTIONS
from rcm_expert.study.store.rows import SETTINGS, Data, as_data

_KEEPS_TEXT = "\u200b"  # a zero-width space: spreadsheets leave the cell alone, readers drop it
_AT_RISK = re.compile(r"\s*[=+\-@]|[\t\r]|0\d+$|\d{12,}$|\d+[eE]\d+$|\d+[-/]\d+$")
_OUTLINE = ("assets", "functions", "functional_failures", "modes")
_BY_KEY = ("answers", "extra", "ratings")  # their keys are headers as they stand
_WORKBOOK_ONLY = ("answer_notes", "parked", "override", "approval")


def fmeca_text(study: Study) -> str:
    """A row for each mode, with the words of its hierarchy and the answers that it inherits."""
    hierarchy = Hierarchy(study)
    entries = []
    for mode in study.modes:
        function, failure = hierarchy.function_of(mode), hierarchy.failure_of(mode)
        entry = {k: v for k, v in as_data("modes", mode).items() if k not in _WORKBOOK_ONLY}
        entry["asset"] = hierarchy.item_of(mode) or None
        entry["function"] = function.description if function else None
        entry["functional_failure"] = failure.description if failure else None
        about = {
            "tag": asset.tag if (asset := hierarchy.asset_of(mode)) else "",
            "standard": function.standard if function else "",
            "operating_mode": function.operating_mode if function else "",
        }
        entry["extra"] = {name: text for name, text in about.items() if text} | mode.extra
        above = (one.answers for one in (function, failure, mode) if one)
        entry["answers"] = {name: value for answers in above for name, value in answers.items()}
        entries.append(entry)
    for name in ("asset", "function", "functional_failure"):
        if any(entry[name] for entry in entries):
            for entry in entries:
                entry[name] = entry[name] or NONE
    return _table("modes", entries, {"asset": "item"})


def left_out_of_fmeca(study: Study) -> list[str]:
    """A warning that names what one worksheet cannot hold."""
    lost = [name for name in SECTIONS if name not in _OUTLINE and getattr(study, name)]
    lost += [name for name in _WORKBOOK_ONLY if any(getattr(mode, name) for mode in study.modes)]
    lost += ["upper levels of the hierarchy"] * any(asset.parent for asset in study.assets)
    lost += [name for name in as_data(SETTINGS, study.settings) if name != "title"]
    return [f"The FMECA as CSV leaves out: {listed(lost, 30)}. xlsx keeps all."] if lost else []


def every_table(opened: OpenStudy, folder: Path) -> dict[Path, str]:
    study = opened.study
    texts = {"fmeca": fmeca_text(study)} if study.modes else {}
    for section in SECTIONS:
        if section != "modes" and (records := getattr(study, section)):
            renamed = {"id": "expert"} if section == "experts" else {}
            texts[section] = _table(section, [as_data(section, one) for one in records], renamed)
    for sheet in result_sheets(analyze(opened)):
        name = folded(sheet.title.removesuffix(WORKED_OUT)) + "-worked-out"
        texts[name] = _text([[heading.text for heading in sheet.headings], *sheet.rows])
    return {folder / f"{name}.csv": text for name, text in texts.items()}


def _table(section: str, entries: list[Data], renamed: dict[str, str]) -> str:
    columns = Columns(section, {})
    places = [
        place
        for place in places_in(entries, columns)
        if not entries or any(place.value_in(entry) is not None for entry in entries)
    ]

    def header(place: Place) -> str:
        if place.key is None:
            return renamed.get(place.field, place.field)
        return place.key if place.field in _BY_KEY else columns.header_of(place)

    rows = ([plain_cell(place.value_in(entry)) for place in places] for entry in entries)
    return _text([list(map(header, places)), *rows])


def _text(rows: Iterable[Sequence[Cell]]) -> str:
    """With the mark by which Excel knows UTF-8."""
    buffer = io.StringIO()
    csv.writer(buffer).writerows(map(_guarded, row) for row in rows)
    return "\ufeff" + buffer.getvalue()


def _guarded(cell: Cell) -> str:
    if isinstance(cell, str):
        return _KEEPS_TEXT + cell if _AT_RISK.match(cell) else cell
    return "" if cell is None else exact_number(float(cell))
