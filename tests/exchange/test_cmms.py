import csv

import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcm_expert import api
from rcm_expert.basics.durations import HOURS_IN, Duration
from rcm_expert.basics.faults import InputError
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.cli.app import run
from rcm_expert.exchange.cmms.export import profile_names, write_load_files
from rcm_expert.exchange.cmms.frequency import frequency_of
from rcm_expert.exchange.cmms.profile import load_profile

CHECK = "evident: yes, safety: no, environment: no, operations: yes, on_condition: yes"
MONTHLY = f"{CHECK}, interval: 1 month, trade: Fitter, duration: 90 min"
MAXIMO = load_profile("maximo", Knowledge())
SAP_FILE = "knowledge_base/cmms/sap.yaml"


@pytest.fixture
def export(write, tmp_path):
    def exported(profile, *modes, tag="P-101"):
        rows = [f"{{id: M{n}, asset: p, failure_mode: F{n}, {m}}}" for n, m in enumerate(modes, 1)]
        text = f"assets: [{{id: p, name: Pump, tag: '{tag}'}}]\nmodes: [{', '.join(rows)}]"
        analysis = api.analyze(write("study.yaml", text))
        paths, warnings = write_load_files(analysis, profile, tmp_path / "out")
        tables = {p.stem: list(csv.DictReader(p.read_text("utf-8").splitlines())) for p in paths}
        return tables, "\n".join(warnings)

    return exported


def test_the_bundled_profiles():
    assert profile_names(Knowledge()) == ["maximo", "sap"]


def test_maximo_keeps_meters_apart_from_the_calendar(export):
    tables, _ = export("maximo", MONTHLY, f"{CHECK}, interval: 2000 running hours")
    assert [(r["FREQUENCY"], r["FREQUNIT"]) for r in tables["PM"]] == [
        ("1", "MONTHS"),
        ("0", "DAYS"),
    ]
    [meter] = tables["PMMETER"]
    assert (meter["PMNUM"], meter["FREQUENCY"]) == (tables["PM"][1]["PMNUM"], "2000")
    assert [(r["CRAFT"], r["LABORHRS"]) for r in tables["JOBLABOR"]] == [("Fitter", "1.5")]


def test_long_text_is_kept_and_no_cell_is_a_formula(export):
    text = "=Measure the vibration at both bearings and record it"
    tables, warnings = export("sap", f"{MONTHLY}, task: '{text}'")
    [row] = tables["operations"]
    assert (row["VORNR"], row["LTXA1"], row["LONG_TEXT"]) == ("0010", f"'{text}"[:40], f"'{text}")
    assert "The whole text is in LONG_TEXT" in warnings


def test_a_long_tag_is_never_cut(export):
    tables, warnings = export("sap", MONTHLY, tag="P" * 19)
    assert tables["items"][0]["EQUNR"] == ""
    assert "18 characters of EQUNR" in warnings


def test_a_key_outlasts_other_changes(export):
    [before] = export("maximo", MONTHLY)[0]["PM"]
    weekly, after = export("maximo", f"{CHECK}, interval: 1 week", MONTHLY)[0]["PM"]
    assert before["PMNUM"] == after["PMNUM"] != weekly["PMNUM"]


def test_what_cannot_be_loaded_is_named(export):
    modes = ("evident: yes, safety: yes", CHECK, f"{CHECK}, interval: 8 hours", MONTHLY)
    tables, warnings = export("maximo", *modes, tag="")
    assert len(tables["PM"]) == 1
    assert "Mode M1, 'F1', can hurt people" in warnings
    assert "(mode M2) has no interval" in warnings
    assert "(mode M3) is due every 8 hours" in warnings
    assert "(mode M4) cannot be loaded until its asset has a tag" in warnings


@given(st.floats(24, 1e6), st.sampled_from(["hours", "days", "months"]))
def test_a_frequency_is_whole_and_never_longer(hours, unit):
    loaded = frequency_of(Duration(hours / HOURS_IN[unit], unit), MAXIMO).interval
    assert loaded.amount.is_integer()
    assert hours - 24 <= loaded.hours() <= hours * (1 + 1e-9)


def test_all_files_or_none(export, tmp_path):
    (tmp_path / "out/PM.csv").mkdir(parents=True)
    with pytest.raises(InputError, match=r"PM\.csv"):
        export("maximo", MONTHLY)
    assert [path.name for path in (tmp_path / "out").iterdir()] == ["PM.csv"]


@pytest.mark.parametrize("profile", ["sap", "maximo"])
def test_no_trade_code_is_bundled(export, profile):
    assert load_profile(profile, Knowledge()).trades == {}
    _, warnings = export(profile, MONTHLY.replace("Fitter", "Mechanic"))
    assert "The trade 'Mechanic' has no code" in warnings


def test_a_site_fits_the_profile(export, write):
    text = Knowledge().text(SAP_FILE).replace('plant: ""', "plant: 0010")
    write(SAP_FILE, text.replace("trades: {}", "trades: {fitter: MECH}"))
    tables, warnings = export("sap", MONTHLY)
    assert [(r["WERKS"], r["ARBPL"]) for r in tables["operations"]] == [("0010", "MECH")]
    assert not warnings


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('plant: ""', "plant: NORTH", "longer than 4"),
        ("constant: plant", "constant: plnt", "Did you mean 'plant'"),
        ("encoding: utf-8", "encoding: klingon", "not an encoding"),
        ("long_text: LONG_TEXT", "long_text: WERKS", "nowhere to go"),
        ("value: frequency", "value: task", "Only a task"),
    ],
)
def test_a_broken_profile_is_refused(old, new, message):
    knowledge = Knowledge(copies={SAP_FILE: Knowledge().text(SAP_FILE).replace(old, new)})
    with pytest.raises(InputError, match=message):
        load_profile("sap", knowledge)


def study_with(write, settings):
    mode = f"{{id: M1, asset: p, failure_mode: Wear, {MONTHLY}}}"
    return write("s.yaml", f"{settings}\nassets: [{{id: p, name: Pump, tag: P1}}]\nmodes: [{mode}]")


def plant_and_trade(folder):
    [row] = csv.DictReader((folder / "operations.csv").read_text("utf-8-sig").splitlines())
    return row["WERKS"], row["ARBPL"]


@pytest.mark.parametrize("to", ["yaml", "xlsx"])
def test_a_study_carries_the_site_s_codes(write, tmp_path, to):
    study = study_with(write, "cmms: {plant: 0010}\ncmms_trades: {FITTER: 007}")
    api.export(study, to, copy := tmp_path / f"copy.{to}")
    assert api.export(copy, "sap", tmp_path / "out").warnings == []
    assert plant_and_trade(tmp_path / "out") == ("0010", "007")


def test_a_store_keeps_the_codes_of_an_export(write, tmp_path):
    api.import_files(study_with(write, ""), into=(store := tmp_path / "s.rcm"))
    command = ["export", str(store), "--to", "sap", "--out", str(tmp_path / "out")]
    assert run([*command, "--set", "plant=1000", "--trade", "fitter=M1"]) == 0
    assert run([*command, "--set", "plant=NORTH"]) == run([*command, "--set", "plnt=1"]) == 2
    assert run(command) == 0
    assert plant_and_trade(tmp_path / "out") == ("1000", "M1")
    assert run([*command, "--set", "plant="]) == 0
    assert plant_and_trade(tmp_path / "out") == ("", "M1")


def test_codes_that_are_misspelt_or_not_kept_are_named(write, tmp_path):
    study = study_with(write, "cmms: {plnt: 1}")
    warnings = "\n".join(
        api.export(study, "sap", tmp_path / "o", constants={"plant": "2"}).warnings
    )
    assert "Did you mean 'plant'" in warnings
    assert "for this export only" in warnings
