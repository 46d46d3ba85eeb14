import os
import shutil

import pytest

from rcm_expert.basics.faults import InputError
from rcm_expert.basics.files import replacing, together, write_text
from rcm_expert.exchange.cases import case_path

WRITERS = {  # each command, and the last file that it writes
    "export study.yaml --to xlsx --out out/s.xlsx": "s.xlsx",
    "export study.yaml --to yaml --out out/s.yaml": "s.yaml",
    "export study.yaml --to csv --out out": "spares.csv",
    "export study.yaml --to sap --out out": "warnings.txt",
    "analyze modes.csv --out out": "report.html",
    "analyze modes.csv --save-map out/map.yaml": "map.yaml",
    "import modes.csv --into n.rcm --save-map out/map.yaml": "map.yaml",
    "template --out out/t.xlsx": "t.xlsx",
    "rules draw ja1011 --out out/tree.svg": "tree.svg",
    "rules copy ja1011 out": "ja1011.yaml",
    "fit four-lives.csv --out out": "fit.html",
    "history work-orders.csv --study study.yaml --out out": "review.html",
    "condition readings.csv --out out": "condition.html",
}
posix = pytest.mark.skipif(os.name != "posix", reason="It needs POSIX links and permissions.")


@pytest.fixture(autouse=True)
def inputs(tmp_path, data):
    shutil.copytree(case_path("pump-station").parent, tmp_path, dirs_exist_ok=True)
    shutil.copy(data / "decisions.csv", tmp_path / "modes.csv")
    shutil.copy(data / "four-lives.csv", tmp_path)


@pytest.mark.parametrize("command", WRITERS)
def test_one_file_that_cannot_be_written_stops_them_all(rcm, tmp_path, files, command):
    (tmp_path / "out" / WRITERS[command]).mkdir(parents=True)
    before, ran = files(), rcm(command)
    assert ran.status == 2 and WRITERS[command] in ran.err
    assert files() == before


@pytest.mark.parametrize(
    "command",
    [each for each in WRITERS if each.startswith(("export", "rules copy"))],
)
def test_a_full_disk_leaves_no_file_and_no_folder(child, files, command):
    before = files()
    status, errors = child(command, room=1000)
    assert status == 2 and "File too large" in errors
    assert files() == before


@pytest.mark.parametrize("place", ["out", "out/s.yaml"])
def test_a_read_only_place_is_left_alone(child, write, tmp_path, files, read_only, place):
    write("out/s.yaml", "An earlier export")
    before = files()
    with read_only(tmp_path / place):
        status, errors = child("export study.yaml --to yaml --out out/s.yaml")
    assert status == 2 and "read-only" in errors
    assert files() == before


@posix
@pytest.mark.parametrize("link", [os.link, os.symlink])
@pytest.mark.parametrize(
    ("command", "source"),
    [
        ("export study.yaml --to yaml --out out/s.yaml", "study.yaml"),
        ("export study.yaml --to csv --out out", "lives.csv"),
        ("export study.yaml --to sap --out out", "actions.csv"),
        ("analyze modes.csv --out out", "modes.csv"),
        ("fit four-lives.csv --out out", "four-lives.csv"),
    ],
)
def test_an_input_is_spared_under_another_name(rcm, tmp_path, files, command, source, link):
    (tmp_path / "out").mkdir()
    link(tmp_path / source, tmp_path / "out" / WRITERS[command])
    before, ran = files(), rcm(command)
    assert ran.status == 2 and "files that were read" in ran.err
    assert files() == before


@posix
@pytest.mark.parametrize(
    "command",
    [
        "export study.yaml --to csv --out .",
        "export study.yaml --to csv --out here/lives.csv",
        "export study.yaml --to csv --out new/../lives.csv",
        "export s.rcm --to yaml --out store.yaml",
        "analyze report.html --out here",
        "analyze modes.csv --map map.yaml --save-map here/map.yaml",
        "import modes.csv --into s.rcm --map map.yaml --save-map map.yaml",
    ],
)
def test_an_input_is_spared_however_it_is_spelt(rcm, tmp_path, store, write, files, command):
    (tmp_path / "here").symlink_to(".")
    (tmp_path / "store.yaml").symlink_to(store)
    write("report.html", "<table><tr><th>failure_mode</th></tr><tr><td>Leaks</td></tr></table>")
    assert rcm("analyze modes.csv --save-map map.yaml").status == 0
    before, ran = files(), rcm(command)
    assert ran.status == 2 and "files that were read" in ran.err
    assert files() == before


def test_an_earlier_output_is_replaced(rcm, files):
    for _ in range(2):
        assert rcm("analyze modes.csv --save-map map.yaml").status == 0
        assert rcm("export study.yaml --to sap --out out").status == 0
    assert [path for path in files() if path.name.startswith(".")] == []


def test_a_table_left_by_an_earlier_export_is_named(rcm, write):
    write("out/lives.csv", "age\n1\n")
    (warning,) = rcm("export modes.csv --to csv --out out --json").json["warnings"]
    assert "lives.csv was there before" in warning


def test_a_set_that_fails_at_the_last_moment_is_put_back(write, tmp_path, files):
    old = write("old.txt", "Old")
    before = files()
    with pytest.raises(InputError, match="just made"), together():
        write_text(old, "New")
        write_text(tmp_path / "new" / "new.txt", "New")
        with replacing(tmp_path / "last.txt", must_be_new=True) as scratch:
            scratch.write_text("Ours")
        theirs = write("last.txt", "Theirs")
    assert files() == before | {theirs: b"Theirs"}


@posix
def test_a_private_file_stays_private(write):
    (path := write("private.txt", "Old")).chmod(0o600)
    write_text(path, "New")
    assert (path.read_text(), path.stat().st_mode & 0o777) == ("New", 0o600)
