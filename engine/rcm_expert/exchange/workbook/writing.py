"""A study as a workbook: with its results, or as a template to fill in."""

import json
from collections.abc import Mapping
from pathlib import Path

from rcm_expert.analysis.pipeline import analyze
from rcm_expert.analysis.scores.criteria import load_criteria
from rcm_expert.basics.documents import adapter_for
from rcm_expert.basics.faults import InputError
from rcm_expert.exchange.questions import known_questions
from rcm_expert.exchange.workbook.drawing import draw_workbook
from rcm_expert.exchange.workbook.inputs import section_sheet, settings_sheet
from rcm_expert.exchange.workbook.layout import (
    FORMAT,
    WORKED_OUT,
    Heading,
    Place,
    Sheet,
    fingerprint,
)
from rcm_expert.exchange.workbook.reading import Carried
from rcm_expert.exchange.workbook.results import add_results, result_sheets
from rcm_expert.study.opened import OpenStudy
from rcm_expert.study.references import SECTIONS
from rcm_expert.study.store.change import files_in_force, stored_name

_HOW_TO = {
    "Failure modes": "Fill in FMECA, a row for each. Under Asset, Function and Functional failure "
    "give an id from those sheets, or just type the words, on every row. An Id can be left blank.",
    "Where to start": "Most columns can stay blank. Fill in Asset to Failure mode, and Severity. "
    "Answer the first question, and the analysis will say which comes next. Task, Interval, "
    "Trade and Duration, far to the right, describe the work.",
    "Questions": "Point at a header to read its question. Leave a cell blank if you do not know: "
    "a blank is never taken as no.",
    "Actions": "Each change to today's work competes for money. Give its Action cost, Action "
    "hours and Bcr in FMECA, and the Budget in Settings. The sheet Actions is for a change that "
    "covers several failure modes, or none.",
    "Assets": "For your maintenance system's load files, give each asset a row in Assets, with "
    "its Name as in FMECA and its Tag.",
    "Ratings": "Give each expert a row in Ratings, with their name as the Id, and say how "
    "important each criterion is, as a word or a number.",
    "Blue and grey": "What has a blue header is read. What has a grey one is worked out, and is "
    "not read. You can sort, add rows and add columns. Keep the names of the sheets.",
    "Then": "Save it. Give it to `rcm analyze`, upload it to the study, or hand it to the "
    "facilitator.",
}


def write_workbook(opened: OpenStudy, path: Path) -> list[str]:
    """The study with its results. Gives the warnings from working them out."""
    inputs = _input_sheets(opened)
    try:
        analysis = analyze(opened)
        results = result_sheets(analysis)
    except InputError as error:  # the workbook is a good place to mend it
        results, warnings = [], [f"The results are left out. {fault}" for fault in error.faults]
    else:
        add_results(inputs["modes"], analysis)
        warnings = [*analysis.warnings, *map(str, analysis.faults)]
    sheets = [inputs.pop("modes"), *results, *inputs.values(), _how_to()]
    _write(opened, path, sheets, files_in_force(opened.knowledge, opened.pack))
    return warnings


def write_template(opened: OpenStudy, path: Path) -> None:
    """It carries the packs and knowledge only if its pack was given as a file."""
    inputs = _input_sheets(opened)
    is_known = opened.study.settings.rules == stored_name(opened.pack)
    files = {} if is_known else files_in_force(opened.knowledge, opened.pack)
    _write(opened, path, [_how_to(), inputs.pop("modes"), *inputs.values()], files)


def _input_sheets(opened: OpenStudy) -> dict[str, Sheet]:
    questions = known_questions(opened.pack, opened.knowledge)
    offered = {
        "modes": [Place("answers", name) for name in opened.pack.questions],
        "experts": [Place("ratings", name) for name in load_criteria(opened.knowledge).criteria],
    }
    sheets = {
        section: section_sheet(opened.study, section, questions, offered.get(section, ()))
        for section in SECTIONS
    }
    settings = settings_sheet(opened.study)
    for row in settings.rows:
        if row[0] == "Rules":
            row[1] = stored_name(opened.pack)
    return {"actions": sheets["actions"], "settings": settings} | sheets


def _how_to() -> Sheet:
    headings = [Heading("Topic"), Heading("What to do")]
    return Sheet("How to", headings, [[topic, text] for topic, text in _HOW_TO.items()])


def _write(opened: OpenStudy, path: Path, sheets: list[Sheet], files: Mapping[str, str]) -> None:
    titles = {
        sheet.title: fingerprint(sheet.rows) if sheet.title.endswith(WORKED_OUT) else None
        for sheet in sheets
    }
    records = (record for section in SECTIONS for record in getattr(opened.study, section))
    extra = sorted({name for record in records for name in getattr(record, "extra", ())})
    carried = Carried(FORMAT, titles, dict(files), opened.history, extra)
    data = adapter_for(Carried).dump_python(carried, mode="json", round_trip=True)
    draw_workbook(path, sheets, json.dumps(data).replace("_x", "\\u005fx"))
