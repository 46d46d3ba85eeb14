import pytest

from rcm_expert.basics.faults import InputError
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.readers.spares import read_spares
from rcm_expert.exchange.studies import open_study

SPARES = "Part number;Description;Unit price;Lead time (weeks);Annual usage\n007;Belt;12,5;3;4\n"


def test_a_storekeepers_headers_are_understood(write):
    (belt,) = read_spares(write("spares.csv", SPARES), Knowledge(), [])
    assert (belt.id, belt.part, belt.unit_cost) == ("007", "Belt", 12.5)
    assert (str(belt.lead_time), belt.answers) == ("3 weeks", {"demand_per_year": 4})


def test_repeated_and_missing_names_are_refused_together(write):
    with pytest.raises(InputError) as refusal:
        read_spares(write("s.csv", "part,unit_cost\nBelt,1\nBelt,2\n,3\n"), Knowledge(), [])
    assert len(refusal.value.faults) == 2


def test_import_recognises_each_table_and_repeats_without_change(rcm, write, tmp_path):
    files = (
        write("modes.csv", "id,item,failure mode,spares\nM1,Fan,Belt snaps,007\n"),
        write("ages.csv", "mode,age,event\nM1,3 years,failure\n"),
        write("parts.csv", SPARES),
    )
    first = rcm("import", *files, "--into s.rcm --json").json
    assert [file["kind"] for file in first["files"]] == ["worksheet", "lives", "spares"]
    study = open_study(tmp_path / "s.rcm").study
    assert (len(study.lives), study.spares[0].answers) == (1, {"demand_per_year": 4})
    assert rcm("import", *files, "--into s.rcm --json").json["edits"] == []
