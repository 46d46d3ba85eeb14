"""The limits where a study comes from a store, an import or the product's own workbook."""

import os
import zipfile

from capped import capped, refusal


def test_imports_that_pass_a_limit_together(rcm, write):
    def panel(first):
        rows = "".join(f"e{n},7,4\n" for n in range(first, first + 150))
        return write("r.csv", "expert,bcr,effort\n" + rows)

    assert rcm("import --into s.rcm", panel(0)).status == 0
    assert "300 experts, more than the limit of 200" in rcm("import --into s.rcm", panel(150)).err
    assert rcm("import --into s.rcm", panel(50)).status == 0


def test_a_far_cell_in_an_exported_workbook(rcm, data, tmp_path):
    rcm("export --to xlsx --out a.xlsx", data / "decisions.csv")
    far = b'<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>'
    path = tmp_path / "b.xlsx"
    with zipfile.ZipFile("a.xlsx") as source, zipfile.ZipFile(path, "w") as copy:
        for part in source.namelist():
            copy.writestr(part, source.read(part).replace(b"</sheetData>", far))
    assert "XFD1048576" in refusal("analyze", path)


def test_a_study_that_is_a_pipe_with_no_writer(tmp_path):
    os.mkfifo(tmp_path / "a.csv")
    assert "pipe" in refusal("analyze", tmp_path / "a.csv")


def test_options_that_a_store_has_no_use_for(rcm, data):
    rcm("import --into s.rcm", data / "decisions.csv")
    said = " ".join(rcm("analyze s.rcm --json --sheet S --map A=id").json["warnings"])
    assert "--sheet was not used" in said and "--map was not used" in said


def test_more_devices_than_a_group_can_have(write):
    study = write("s.yaml", "modes: [{id: a, failure_mode: Sticks, devices: 1e9}]")
    assert "at most 100" in refusal("analyze", study)


def test_a_pack_with_as_many_rules_as_are_allowed(write):
    rule = "- {{id: r{0}, when: {{q: {0}}}, then: {{g: yes}}, because: B}}\n".format
    top = "name: big\ngoals: [g]\nfacts: {q: {ask: Q, type: number}, g: }\nrules:\n"
    ran = capped("decide", write("p.yaml", top + "".join(map(rule, range(10_000)))), "q=9999")
    assert ran.returncode == 0 and "r9999" in ran.stdout
