import pytest

from rcm_expert.basics.durations import Duration
from rcm_expert.basics.faults import InputError
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.readers.worksheet import read_worksheet
from rcm_expert.exchange.tables.reading import Reading
from rcm_expert.inference.pack import Fact

KNOWLEDGE = Knowledge()
QUESTIONS = {name: Fact(name, "?") for name in ("evident", "safety", "operations")}


@pytest.fixture
def read(write):
    def study_and_warnings(source, sheet=None):
        path = write("fmea.csv", source) if isinstance(source, str) else source
        warnings = []
        return read_worksheet(path, KNOWLEDGE, warnings, QUESTIONS, Reading(sheet)), "\n".join(
            warnings
        )

    return study_and_warnings


def items(study):
    names = {asset.id: asset.name for asset in study.assets}
    return [names.get(mode.asset) for mode in study.modes]


def test_a_blank_or_doubtful_answer_is_never_no(read):
    study, said = read("Failure mode,evident,Safety\nA,yes,\nB,N,?\nC,maybe,no\n")
    assert [m.answers for m in study.modes] == [
        {"evident": True},
        {"evident": False},
        {"safety": False},
    ]
    assert "cell B4" in said


def test_classes_under_the_name_of_a_question_are_not_answers(read):
    study, said = read("failure_mode,safety\nA,0\nB,3\n")
    assert [(m.answers, m.extra) for m in study.modes] == [
        ({}, {"safety": "0"}),
        ({}, {"safety": "3"}),
    ]
    assert "do not suit safety" in said


def test_blanks_mean_as_above_until_something_higher_changes(read):
    study, said = read(
        "System,Component,Function,Failure Mode,Cause,Severity\n"
        "Cooling,Pump,Move water,Leaks,Seal wears,4\n"
        ",,,,Casing cracks,\n"
        ",Fan,,,Dust,2\n"
        "Fuel,,,Blocks,Wax,3\n"
    )
    assert items(study) == ["Pump", "Pump", "Fan", "Fuel"]
    assert [m.failure_mode for m in study.modes] == ["Leaks", "Leaks", "(not named)", "Blocks"]
    assert [m.function for m in study.modes] == [study.functions[0].id] * 2 + [None] * 2
    assert [m.severity for m in study.modes] == [4, None, 2, 3]
    assert study.assets[1].parent == study.assets[0].id
    assert "row 4: The failure mode is blank" in said


def test_a_heading_row_gives_its_item_to_the_rows_below(read):
    study, said = read("Item,Failure mode\nPump,\n,Leaks\n")
    assert items(study) == ["Pump"]
    assert "row 2" in said


def test_made_ids_survive_a_new_row_and_given_ids_become_unique(read):
    before, _ = read("item,failure_mode\nPump,Leaks\n")
    after, _ = read("item,failure_mode\nFan,Stops\nPump,Leaks\nPump,Leaks\n")
    first = before.modes[0].id
    assert [m.id for m in after.modes[1:]] == [first, f"{first}-2"]
    study, said = read("id,failure_mode\n007,A\n007,B\n007-2,C\n")
    assert [m.id for m in study.modes] == ["007", "007-3", "007-2"]
    assert "row 3: '007' is already used in row 2" in said


def test_rpn_is_recomputed_and_rows_are_counted_as_a_spreadsheet_does(read):
    study, said = read(
        'Pump FMEA\n\nFailure mode,S,O,D,RPN\n"A\nB",2,3,4,24\nC,2,2,3,0\nD,11,1,1,\n'
    )
    assert [m.rpn for m in study.modes] == [24, 12, None]
    assert "row 5: The sheet's RPN is 0" in said
    assert "cell B6" in said
    assert "row 4" not in said


def test_policies_in_ordinary_words_and_a_unit_in_the_header(read):
    study, _ = read("Failure mode;Current strategy;Current interval (months)\nA;Overhaul;1,5\n")
    assert study.modes[0].existing_policy == "restoration"
    assert study.modes[0].existing_interval == Duration(1.5, "months")


def test_a_shifted_row_is_kept_without_its_numbers(read):
    study, said = read("failure_mode,cause,S,O,D\nA,dust, damp,2,3,4\nB,wear,2,3,4\n")
    assert [(m.occurrence, m.rpn) for m in study.modes] == [(None, None), (3, 24)]
    assert "row 2: It has more cells" in said


def test_a_second_header_maps_the_rows_below_it(read):
    study, _ = read("failure_mode,S,O,D\nA,1,2,3\nfailure_mode,D,O,S\nB,1,2,3\n")
    assert [(m.failure_mode, m.severity) for m in study.modes] == [("A", 1), ("B", 3)]


def test_a_misspelt_header_is_read_and_pointed_out(read):
    study, said = read("Item,Failure mdoe,Severity\nPump,Leaks,4\n")
    assert study.modes[0].failure_mode == "Leaks"
    assert "'Failure mdoe' was read as failure_mode" in said


def test_a_workbook_with_merges_a_legend_and_ratings_twice(read, data):
    study, said = read(data / "messy/two-row-header.xlsx")
    assert items(study) == ["Gearbox", "Gearbox", "Gearbox", "Belt", "Pull cord"]
    assert [m.rpn for m in study.modes] == [96, 80, 36, 140, None]
    assert "G12: severity: '2026-02-10' is a date" in said
    with pytest.raises(InputError, match="Did you mean 'Conveyor"):
        read(data / "messy/two-row-header.xlsx", "Conveyer")


def test_spanish_headers_in_utf16(read, data):
    study, _ = read(data / "messy/amef-es.txt")
    assert items(study) == ["Compresor", "Compresor", "Secador"]
    assert [m.rpn for m in study.modes] == [56, 72, 90]


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("brake-ratings.csv", "looks like a table of experts' ratings"),
        ("brake-actions.csv", "looks like a table of actions"),
        ("four-lives.csv", "looks like a table of lives"),
    ],
)
def test_the_wrong_kind_of_table_is_named(read, data, name, said):
    with pytest.raises(InputError, match=said):
        read(data / name)
