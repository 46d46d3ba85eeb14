import html
import io
import re
import tempfile

import pytest
import xlsxwriter

from rcm_expert.exchange.cases import case_path
from rcm_expert.exchange.studies import open_study
from rcm_expert.exchange.workbook.layout import CARRIED
from rcm_expert.exchange.workbook.writing import write_workbook
from rcm_expert.study.store.store import Store
from rcm_expert.web.files.uploads import safe_name

SHEET = b"Id,Item,Failure mode,Zork,Severity\n1,Pump,Leaks,Wet floor,lots\n2,Fan,Stops,Hot,4\n"


@pytest.fixture
def user(app_for, visit, tmp_path, monkeypatch):
    (tmp_path / "scratch").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "scratch"))
    return visit(app_for("empty"), "facilitator")


def settled(user, response):
    return user.get(response.request.full_path) if response.status_code == 202 else response


def send(user, name, content):
    return settled(user, user.post("/upload/", file=(io.BytesIO(content), name)))


def press(user, page, do, meanings=(), **fields):
    def values(name):
        return list(map(html.unescape, re.findall(f'name="{name}" value="([^"]*)"', page.text)))

    form = {name: values(name) for name in ("column", "shown", "revision")}
    columns = zip(form["column"], form["shown"], strict=True)
    form["meaning"] = [dict(meanings).get(key, shown) for key, shown in columns]
    return settled(user, user.post(page.request.full_path, do=do, **form, **fields))


def study_of(user):
    with Store.open(user.app.extensions["study"].path) as store:
        return store.load().study


def workbook(sheets):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        for title, rows in sheets.items():
            sheet = book.add_worksheet(title)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    return content.getvalue()


def test_a_correction_is_shown_before_it_is_imported(user, tmp_path):
    page = send(user, "../our pumps.csv", SHEET)
    assert "our pumps.csv, row 2, cell E2" in page.text
    assert "Wet floor" in page.text
    assert "scratch" not in page.text
    page = press(user, page, "import", {"Zork": "effect"})
    assert study_of(user).modes == []
    assert "Imported our pumps.csv" in press(user, page, "import").text
    assert [mode.effect for mode in study_of(user).modes] == ["Wet floor", "Hot"]
    assert list((tmp_path / "scratch").iterdir()) == []


def test_a_sheet_with_unknown_headers_can_be_chosen_and_mapped(user):
    sheets = {"Cover": [["Hello"]], "Data": [["Zip", "Zork"], ["Pump", "Leaks"]]}
    page = send(user, "a.xlsx", workbook(sheets))
    assert "It cannot be imported as it is" in page.text
    page = press(user, page, "read", sheet="Data")
    page = press(user, page, "read", {"Zork": "failure_mode"}, sheet="Data")
    press(user, page, "import", sheet="Data")
    assert [mode.failure_mode for mode in study_of(user).modes] == ["Leaks"]


def test_a_workbook_of_our_own_is_a_whole_study(user, tmp_path):
    opened = open_study(case_path("hydraulic-brake"))
    write_workbook(opened, tmp_path / "a.xlsx")
    press(user, send(user, "a.xlsx", (tmp_path / "a.xlsx").read_bytes()), "import")
    assert len(study_of(user).actions) == len(opened.study.actions)


@pytest.mark.parametrize("kind", ["table", "pack", "workbook"])
def test_an_upload_cannot_name_another_file(user, tmp_path, kind):
    other = tmp_path / "other.csv"
    other.write_text("Failure mode\nPrivate words\n")
    name, content = "a.yaml", f"{'modes' if kind == 'table' else 'rules'}: {other}".encode()
    if kind == "workbook":
        settings = [["Setting", "Value"], ["Rules", str(other)]]
        carried = [['|{"format": 1, "sheets": {}}|']]
        name, content = "a.xlsx", workbook({"Settings": settings, CARRIED: carried})
    page = send(user, name, content)
    assert "from another file" in page.text
    page = press(user, page, "import")
    assert "Nothing was imported" in page.text
    assert "Private words" not in page.text
    assert study_of(user).modes == []


@pytest.mark.parametrize("content", [b"", b"%PDF-1.4", b"PK\x03\x04 broken"])
def test_what_is_no_table_is_refused_by_its_name_and_discarded(user, tmp_path, content):
    page = send(user, "a.xlsx", content)
    assert "<li>a.xlsx: " in page.text
    user.post(page.request.full_path.replace("check", "discard"))
    assert list((tmp_path / "scratch").iterdir()) == []


def test_names_are_made_safe():
    sent = ["C:\\x\\Pümpe 1.csv", "..", "nul.csv", "a\0:b.csv"]
    assert list(map(safe_name, sent)) == ["Pümpe 1.csv", "upload", "_nul.csv", "a__b.csv"]


def test_in_a_browser_a_worksheet_is_imported_and_undone(app_for, browse):
    page = browse(app_for("empty"), "facilitator")
    page.get_by_role("link", name="Upload a worksheet").click()
    file = {"name": "pumps.csv", "mimeType": "text/csv", "buffer": SHEET}
    page.get_by_label("File", exact=True).set_input_files(file)
    page.get_by_role("button", name="Read the file").click()
    page.get_by_label("What column D means").select_option(label="Effect")
    with page.expect_navigation():
        page.get_by_role("button", name="Read it again").click()
    page.get_by_role("button", name="Import").click()
    page.get_by_text("2 of 2 failure modes still to decide.").wait_for()
    page.get_by_role("link", name="History").click()
    page.on("dialog", lambda dialog: dialog.accept())
    page.get_by_role("button", name="Undo change 2").click()
    page.get_by_text("Change 2 is undone.").wait_for()
