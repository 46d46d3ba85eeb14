"""What `rcm import` takes a table for, and what it makes of answers that are taken back."""

import pytest
import xlsxwriter
from python_calamine import CalamineWorkbook


@pytest.mark.parametrize(
    ("table", "kind"),
    [
        (
            "id,failure_mode,severity,action_cost,action_hours,bcr,satisfaction,effort\n"
            "M1,Leaks,7,100,1,2,high,low",
            "worksheet",
        ),
        (
            "id,failure_mode,evident,safety,action_cost,bcr,satisfaction,effort\n"
            "M1,Leaks,yes,no,100,2,high,low",
            "worksheet",
        ),
        (
            "id,action,cost,hours,severity,bcr,satisfaction,effort\n1,Guard,9,1,7,2,high,low",
            "actions",
        ),
        (
            "id,asset,failure_mode,date,type,trade,duration,downtime,cause\n"
            "1,P-1,Leaks,2020-01-01,corrective,Fitter,1,2,Wear",
            "orders",
        ),
        ("id,action,cost,hours,score\n1,Guard,9,1,7", "actions"),
        ("id,cost,hours,severity,bcr,satisfaction,effort\n1,9,1,7,2,high,low", "actions"),
        ("expert,severity,bcr,satisfaction,effort\nOperations,7,2,high,low", "ratings"),
        ("id,severity,bcr,satisfaction,effort\nOperations,7,2,high,low", "ratings"),
    ],
)
def test_shared_headers_do_not_hide_a_tables_kind(rcm, write, table, kind):
    ran = rcm("import", write("t.csv", table), "--into s.rcm --json")
    assert ran.json["files"][0]["kind"] == kind


@pytest.fixture
def kept(rcm, write):
    """The warnings on kept answers from importing a file over a stored no."""
    write("first.csv", "id,failure_mode,evident,safety\nM1,Leaks,yes,no\nM2,Dims,yes,")
    rcm("import first.csv --into s.rcm")

    def warnings(*arguments):
        ran = rcm("import", *arguments, "--into s.rcm --json")
        assert ran.status == 0, ran.err
        return [warning for warning in ran.json["warnings"] if "is kept, and" in warning]

    return warnings


@pytest.mark.parametrize("options", ["", "--dry-run"])
@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("t.csv", "id,failure_mode,safety\nM1,Leaks,?\nM2,Dims,?"),
        ("t.csv", "id,failure_mode,safety\nM1,Leaks,parked\nM2,Dims,no"),
        ("t.csv", "id,failure_mode,safety\nM1,Leaks,parked"),
        ("t.csv", "id,failure_mode,parked\nM1,Leaks,safety"),
        ("t.yaml", "modes: [{id: M1, failure_mode: Leaks, safety: '?'}]"),
        ("t.yaml", "modes: [{id: M1, failure_mode: Leaks, answers: {safety: unknown}}]"),
        ("t.yaml", "modes: [{id: M1, failure_mode: Leaks, parked: [safety]}]"),
        ("t.yaml", "modes: inner.csv"),
    ],
)
def test_a_doubt_over_a_stored_answer_is_named(kept, write, name, content, options):
    write("inner.csv", "id,failure_mode,safety\nM1,Leaks,don't know")
    [warning] = kept(write(name, content), options)
    assert "leaves 'safety' open for M1 'Leaks', but the stored answer 'no' is kept" in warning


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("t.csv", "id,failure_mode,safety\nM1,Leaks, \nM2,Dims,?"),
        ("t.csv", "id,failure_mode,safety\nM1,Leaks,yes"),
        ("t.yaml", "modes: [{id: M1, failure_mode: Leaks, safety: }]"),
    ],
)
def test_a_blank_or_a_new_answer_is_silent(kept, write, name, content):
    assert kept(write(name, content)) == []


@pytest.mark.parametrize(("cell", "count"), [("?", 1), ("", 0)])
def test_a_doubt_in_the_products_own_workbook_is_named(kept, rcm, tmp_path, cell, count):
    rcm("export s.rcm --to xlsx --out s.xlsx")
    book = CalamineWorkbook.from_path(tmp_path / "s.xlsx")
    with xlsxwriter.Workbook(tmp_path / "edited.xlsx") as edited:
        for title in book.sheet_names:
            rows = book.get_sheet_by_name(title).to_python()
            if title == "FMECA":
                rows[1][rows[0].index("Safety")] = cell
            sheet = edited.add_worksheet(title)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    assert len(kept("edited.xlsx")) == count
