import pytest

from rcm_expert.basics.durations import Duration
from rcm_expert.basics.faults import InputError
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.readers.lives import read_lives, read_lives_to_fit

KNOWLEDGE = Knowledge()


@pytest.fixture
def to_fit(write):
    def read(text, **options):
        warnings = []
        lives, unit = read_lives_to_fit(write("lives.csv", text), KNOWLEDGE, warnings, **options)
        return lives, unit, " ".join(warnings)

    return read


def test_a_studys_lives_keep_their_units_and_their_ids(write):
    header, rows = "Mode;Age (months);Status;Qty;Tag\n", ["M1;1,5;F;2;a\n", "M2;2 y;running;;b\n"]
    first = read_lives(write("a.csv", header + "".join(rows)), KNOWLEDGE, [])
    assert [(life.mode, life.age, life.event, life.count, life.extra) for life in first] == [
        ("M1", Duration(1.5, "months"), "failure", 2, {"Tag": "a"}),
        ("M2", Duration(2, "years"), "suspension", 1, {"Tag": "b"}),
    ]
    again = read_lives(write("b.csv", header + rows[1] + rows[0] * 2), KNOWLEDGE, [])
    assert [life.id for life in again] == [first[1].id, first[0].id, f"{first[0].id}-2"]


def test_a_studys_lives_need_a_mode_and_a_unit(write):
    with pytest.raises(InputError, match=r"(?s)row 2: age: '5' has no unit.*headed 'mode'"):
        read_lives(write("a.csv", "age,event\n5,F\n"), KNOWLEDGE, [])


@pytest.mark.parametrize(
    "text",
    ["age,failed\n5,1\n6,0\n", "age,censored\n5,no\n6,yes\n", "life,F/S\n5,f\n6,Preventive\n"],
)
def test_events_are_read_as_people_write_them(to_fit, text):
    assert [life.event for life in to_fit(text)[0]] == ["failure", "suspension"]


def test_with_no_events_all_are_failures_and_that_is_said(to_fit):
    lives, unit, warnings = to_fit("age\n5\n6\n")
    assert ([life.event for life in lives], unit) == (["failure"] * 2, "")
    assert "every life was taken as a failure" in warnings


def test_units_come_from_the_option_a_column_or_the_ages(to_fit):
    assert to_fit("age,event\n5,F\n", unit="km")[0][0].age == Duration(5, "km")
    assert to_fit("age,unit,event\n5,weeks,F\n")[1] == "weeks"
    assert to_fit("age,unit,event\n5,P-101,F\n")[1] == ""
    assert to_fit("age (y),entry,event\n5,2,F\n")[0][0].entry == Duration(2, "years")


def test_a_new_item_is_left_out_with_a_warning(to_fit):
    lives, _, warnings = to_fit("age,event\n0,S\n5,F\n")
    assert len(lives) == 1
    assert "row 2: A suspension at age zero" in warnings


def test_one_mode_can_be_chosen(to_fit):
    text = "mode,age,event\nseal,5,F\nbearing,6,F\n"
    assert "fitted together" in to_fit(text)[2]
    assert [life.age.amount for life in to_fit(text, mode="bearing")[0]] == [6]
    with pytest.raises(InputError, match="Did you mean 'seal'"):
        to_fit(text, mode="seals")


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("0,F", "age zero"),
        ("-3,F", "negative"),
        (",F", "no age"),
        ("3,", "no event"),
        ("3,-1", "not an event"),
        ("3,F\n4 h,F", "has no unit"),
        ("3 km,F\n4 h,F", "cannot be converted"),
    ],
)
def test_doubtful_rows_are_refused(to_fit, row, words):
    with pytest.raises(InputError, match=words):
        to_fit(f"age,event\n{row}\n")
