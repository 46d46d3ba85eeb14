"""Odd rows, the decision worksheet, and the account of what was understood."""

import re

import pytest

from rcm_expert import api
from rcm_expert.basics.faults import InputError
from rcm_expert.exchange.cases import case_path
from rcm_expert.exchange.importing import import_files
from rcm_expert.exchange.readers.identifiers import made_id, short_id, short_ids
from rcm_expert.exchange.studies import open_study
from rcm_expert.exchange.tables.reading import Reading
from rcm_expert.exchange.tables.saved_mapping import check_mapping_path, parse_mapping, save_mapping

ODD = """Item,Failure mode,Severity,Occurrence,Owner
Pump,Leaks,4,5,Fitter
Pump,Leaks,4,5,Fitter
#REF!,#REF!,#N/A,0,
Pump,Seizes, then trips,7,2,
Fan,,,,
,Rattles,12,N/A,
"""


def test_h_is_no_for_a_hidden_failure(data):
    modes = open_study(data / "messy/decision-worksheet.csv").study.modes
    assert [mode.failure_mode for mode in modes] == ["1A1", "1A2", "1B1", "2A1", "3A1", "4A1"]
    assert [mode.answers["evident"] for mode in modes] == [True, True, True, False, False, True]
    assert modes[4].answers["multiple_failure_hse"] is True
    assert "safety" not in modes[3].answers


def test_every_odd_row_is_accounted_for(write):
    reading = Reading()
    opened = open_study(write("odd.csv", ODD), reading=reading)
    (table,) = reading.tables
    assert [mode.occurrence for mode in opened.study.modes] == [5, 5, None, None]
    assert [one.meaning for one in table.columns][-2:] == ["occurrence", None]
    assert [one.where.rpartition(", ")[2] for one in table.doubtful] == ["row 5", "cell C7"]
    assert [one.where.rpartition(", ")[2] for one in table.left_out] == ["row 4", "row 6"]
    assert "duplicate of row 2" in "".join(opened.warnings)
    assert re.fullmatch(r"FM-[A-Z]{3}\d{3}", opened.study.modes[0].id)


def test_a_saved_mapping_reads_the_next_file(write, tmp_path):
    path, saved = write("a.csv", "Item,What breaks,How bad\nPump,Leaks,4\n"), tmp_path / "map.yaml"
    reading = Reading(mapping=parse_mapping(["What breaks=failure_mode", "C=severity"]))
    first = open_study(path, reading=reading).study.modes
    save_mapping(reading, saved)
    assert (first[0].failure_mode, first[0].severity) == ("Leaks", 4)
    assert open_study(path, reading=Reading(None, parse_mapping([str(saved)]))).study.modes == first
    with pytest.raises(InputError, match="not a saved mapping"):
        check_mapping_path(write("study.yaml", "format: 1\n"))


def test_modes_that_share_a_short_id_stay_apart():
    seen, number = {}, 0
    while (id := short_id("FM", key := (f"Mode {number}",))) not in seen:
        seen[id], number = key, number + 1
    assert short_ids("FM", [seen[id], key]) == [made_id("FM", seen[id]), made_id("FM", key)]


def test_a_no_in_a_named_table_replaces_a_yes(write, tmp_path):
    study, store = write("s.yaml", "format: 1\nactions: a.csv\n"), tmp_path / "s.rcm"
    for word in ("yes", "no"):
        write("a.csv", f"id,cost,mandatory\nA,5,{word}\n")
        import_files([study], store, "Facilitator")
    assert open_study(store).study.actions[0].mandatory is False


def test_a_worked_study_is_named_without_its_installation():
    analysis = api.analyze(case_path("hydraulic-brake"))
    assert analysis.study.modes[0].where.startswith("cases/hydraulic-brake/")


def test_a_row_left_out_belongs_to_its_own_table_with_its_own_reason(write):
    text = (
        "Item,Failure mode,Severity\nPump,Leaks,4\n#REF!,#REF!,0\n\n"
        "Item,Failure mode,Effect,Severity\nFan,Rattles,Noise,2\nTotal,,,2\n"
    )
    reading = Reading()
    open_study(write("two.csv", text), reading=reading)
    (errors,), (total,) = (table.left_out for table in reading.tables[:2])
    assert errors.where.endswith("row 3") and "formula errors" in errors.problem
    assert total.where.endswith("row 7") and "not data" in total.problem
