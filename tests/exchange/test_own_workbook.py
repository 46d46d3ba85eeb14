from datetime import date

import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st
from python_calamine import CalamineWorkbook

from rcm_expert.basics.durations import Duration
from rcm_expert.basics.faults import InputError
from rcm_expert.exchange.studies import open_study
from rcm_expert.exchange.workbook.reading import read_own_workbook
from rcm_expert.exchange.workbook.writing import write_workbook
from rcm_expert.study.model import Approval, Expert, Life, Override, Scenario

ODD = ["=1+1", "007", " a ", "a\r\nb", "_x000D_", "json:1", "n/a", "Severity", "x (worked out)"]


def sheets_of(path):
    book = CalamineWorkbook.from_path(path)
    return {title: book.get_sheet_by_name(title).to_python() for title in book.sheet_names}


def save(path, sheets):
    with xlsxwriter.Workbook(path) as book:
        for title, rows in sheets.items():
            page = book.add_worksheet(title)
            for number, row in enumerate(rows):
                page.write_row(number, 0, row)


def add_row(rows, cells):
    rows.append([cells.get(header, "") for header in rows[0]])


@settings(max_examples=5)
@given(st.lists(st.text(min_size=1), max_size=6), st.just(0.0) | st.floats(1e-12, 1e9))
def test_nothing_is_lost(tmp_path_factory, texts, number):
    folder = tmp_path_factory.mktemp("book")
    (folder / "a.csv").write_text("id,item,function,failure_mode,evident\n007,P,Pump,Leaks,no\n")
    opened = open_study(folder / "a.csv")
    study, mode, texts = opened.study, opened.study.modes[0], [*texts, *ODD]
    mode.extra = mode.answer_notes = {text: text for text in texts}
    mode.answers |= {"other": True, "count": 2.0, "word": "yes"}
    mode.effect, mode.spares, mode.failure_cost = texts[0], tuple(texts), number
    mode.override = Override(policy="redesign", reason=texts[0])
    mode.approval = Approval(by=texts[0], on=date(2026, 1, 2), basis="0012")
    study.settings.usage, study.settings.screening = {"km": number + 1}, ()
    study.experts.append(Expert(id="Expert 1", ratings={"severity": "7"}))
    study.scenarios.append(Scenario(id="Lean", weights={"severity": number}))
    study.lives.append(Life(id="1", mode="007", age=Duration(3.5, "years"), event="failure"))
    write_workbook(opened, folder / "a.xlsx")
    assert read_own_workbook(folder / "a.xlsx").study == study


def test_edits_count_but_not_in_what_is_worked_out(rcm, data, tmp_path):
    assert rcm("export", data / "decisions.csv", "--to xlsx --out a.xlsx").status == 0
    path = tmp_path / "a.xlsx"
    assert read_own_workbook(path).warnings == []
    sheets = sheets_of(path)
    fmeca, decisions = sheets["FMECA"], sheets["Decisions (worked out)"]
    assert decisions[3][decisions[0].index("H")] == "N"
    fmeca[1][fmeca[0].index("Safety")] = "Y"
    fmeca[1:] = fmeca[:0:-1]
    decisions[1][5] = "N"
    save(path, sheets)
    opened = read_own_workbook(path)
    answers = {"evident": True, "safety": True, "environment": False, "operations": True}
    assert opened.study.modes[-1].answers == answers | {"on_condition": True}
    assert "is worked out" in opened.warnings[0]
    fmeca[1][fmeca[0].index("Severity")] = 11
    save(path, sheets)
    with pytest.raises(InputError, match="row 2: Severity"):
        read_own_workbook(path)


def test_a_filled_template_is_a_study(rcm, tmp_path):
    assert rcm("template --out t.xlsx").status == 0
    assert rcm("template --out t.xlsx").status == 2
    sheets = sheets_of(tmp_path / "t.xlsx")
    for name in ("Leaks", "Seizes"):
        row = {"Asset": "Pump", "Function": "Deliver", "Failure mode": name, "Evident": "no"}
        add_row(sheets["FMECA"], row)
    add_row(sheets["Actions"], {"Id": 1, "Cost": 50, "Score": 2})
    add_row(sheets["Settings"], {"Setting": "Budget", "Value": 100})
    save(tmp_path / "t.xlsx", sheets)
    study = read_own_workbook(tmp_path / "t.xlsx").study
    assert [asset.name for asset in study.assets] == ["Pump"]
    assert [mode.function for mode in study.modes] == [study.functions[0].id] * 2
    assert (study.actions[0].id, study.settings.budget) == ("1", 100)


def test_other_files_are_not_ours(data):
    assert read_own_workbook(data / "decisions.csv") is None
    assert read_own_workbook(data / "messy" / "two-row-header.xlsx") is None


@pytest.mark.parametrize(
    "name", ["messy/text-that-must-stay-text.csv", "evidence.csv", "silo-trailer-fmeca.csv"]
)
def test_csv_reads_back(rcm, data, tmp_path, name):
    assert rcm("export", data / name, "--to csv --out a.csv").status == 0
    assert ",=" not in (tmp_path / "a.csv").read_text(encoding="utf-8")
    assert open_study(tmp_path / "a.csv").study.modes == open_study(data / name).study.modes


def test_a_table_that_the_study_names_is_spared(rcm, write):
    table = write("fmeca.csv", "id,failure_mode\n1,Leaks\n")
    write("s.yaml", "modes: fmeca.csv\n")
    assert rcm("export s.yaml --to csv --out .").status == 2
    assert table.read_text() == "id,failure_mode\n1,Leaks\n"


def test_a_template_does_not_warn_of_its_own_columns(rcm, tmp_path):
    rcm("template --equipment pump --out a.xlsx")
    path = tmp_path / "a.xlsx"
    assert read_own_workbook(path).warnings == []
    sheets = sheets_of(path)
    sheets["Assets"][0].append("Colour")
    save(path, sheets)
    [warning] = read_own_workbook(path).warnings
    assert warning.endswith("These added columns are kept: 'Colour'.")


@pytest.mark.parametrize(
    ("asset", "function", "warned"),
    [
        ("Pump A", "Contain oil", ""),
        ("Pump B", "Supply water at 7 bar", ""),
        ("P-102", "Supply water at 7 bar", ""),
        ("Pump A", "Supply water at 8 bar", ""),
        ("Pump A", "Suply water at 7 bar", "If you meant 'Supply water at 7 bar'"),
        ("Pmup A", "Contain oil", "If you meant 'Pump A'"),
        ("Pump A", "F12", "no function has that id"),
    ],
)
def test_typed_words_warn_only_of_a_likely_slip(rcm, tmp_path, asset, function, warned):
    rcm("template --out a.xlsx")
    sheets = sheets_of(path := tmp_path / "a.xlsx")
    for names in (("Pump A", "Supply water at 7 bar"), (asset, function)):
        cells = dict(zip(("Asset", "Function"), names, strict=True))
        add_row(sheets["FMECA"], cells | {"Functional failure": "Stops", "Failure mode": "Wears"})
    save(path, sheets)
    warnings = read_own_workbook(path).warnings
    assert ["row 3" in one and warned in one for one in warnings] == [True] * bool(warned)
