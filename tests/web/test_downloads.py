import io
import zipfile
from dataclasses import replace

import pytest

from rcm_expert.exchange.studies import open_study
from rcm_expert.study.model import Expert
from rcm_expert.study.store.store import Store


def download(visitor, name):
    while (
        "Content-Disposition"
        not in (response := visitor.get(f"/downloads/file?name={name}&warned=1")).headers
    ):
        assert response.status_code == 200
    return response


def all_text(content):
    if not content.startswith(b"PK"):
        return content
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return b"".join(map(archive.read, archive.namelist()))


@pytest.mark.parametrize(
    ("name", "ending"),
    [("report", "report.html"), ("workbook", "workbook.xlsx"), ("csv", "csv.zip"),
     ("yaml", "study.yaml"), ("template", "template.xlsx"), ("cmms-sap", "sap.zip")],
)  # fmt: skip
def test_a_file_has_a_safe_name_and_no_sealed_rating(app_for, visit, tmp_path, name, ending):
    app = app_for()
    with Store.open(app.extensions["study"].path) as store, store.change("A", "Rated") as change:
        change.save("experts", Expert(id="Expert 9", ratings={"bcr": "7.12345"}, sealed=True))
        change.settings(replace(store.get("settings", "")[0], title='../Pümp "1"\r\nX'))
    response = download(visit(app, "manager"), name)
    assert response.headers["Content-Disposition"] == f"attachment; filename=Pump-1-X-{ending}"
    assert b"7.12345" not in all_text(response.data)
    if ending.endswith(("yaml", "xlsx")):
        (tmp_path / ending).write_bytes(response.data)
        assert bool(open_study(tmp_path / ending).study.modes) == (name != "template")


def test_the_report_is_viewed_under_its_own_policy(app_for, visit):
    response = visit(app_for("empty"), "manager").get("/downloads/report")
    assert response.headers["Content-Security-Policy"].startswith("default-src 'none'; style-src")


def test_load_files_show_their_warnings_first(app_for, visit):
    manager = visit(app_for("empty"), "manager")
    assert "hold only their headers" in manager.get("/downloads/file?name=cmms-maximo").text
    assert manager.get("/downloads/file?name=cmms-other").status_code == 404


def test_the_site_s_codes_are_set_in_the_browser(app_for, visit):
    manager, page = visit(app_for("pump-station"), "manager"), "/downloads/codes?name=cmms-sap"
    warned = manager.get("/downloads/prepare?name=cmms-sap").text
    assert "WERKS is empty" in warned
    assert page in warned
    assert "--set" not in warned
    refused = manager.post(page, **{"cmms.plant": "NORTH"}).text
    assert "longer than 4" in refused
    assert 'value="NORTH"' in refused
    manager.post(page, **{"cmms.plant": "0Z10"})
    late = manager.post(page, **{"cmms.plant": "2000", "showed-cmms.plant": ""})
    assert "Somebody changed this" in late.text
    assert b'"0Z10"' in all_text(download(manager, "cmms-sap").data)
    assert "0Z10" in visit(manager.app, "facilitator").get("/history/").text
    assert manager.get("/downloads/codes?name=report").status_code == 404


def test_a_download_that_failed_is_tried_again(app_for, visit, monkeypatch, tmp_path):
    manager = visit(app_for(), "manager")
    with monkeypatch.context() as patch:
        patch.setattr("tempfile.tempdir", str(tmp_path / "gone"))
        assert manager.get("/downloads/prepare?name=yaml").status_code == 507
    assert b"modes:" in download(manager, "yaml").data
