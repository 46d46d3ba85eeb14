import pytest
from hypothesis import given
from hypothesis import strategies as st

from rcm_expert.basics.durations import Duration, format_hours, parse_duration
from rcm_expert.basics.values import (
    exact_number,
    format_number,
    parse_number,
    parse_typed_amount,
    parse_yes_no,
)


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("1e-5", 1e-5),
        ("3,8", 3.8),
        ("5.340,00 €", 5340),
        ("$1,234.50", 1234.5),
        ("1 234 567", 1234567),
        ("90%", 0.9),
        ("(12)", -12),
        ("0,001", 0.001),
    ],
)
def test_numbers_as_people_write_them(text, number):
    assert parse_number(text) == pytest.approx(number)


@pytest.mark.parametrize(
    "text", ["", "nan", "inf", "1e999", "1 2", "1.2.3", "12 apples", ".", "--1"]
)
def test_what_is_no_number_is_refused(text):
    with pytest.raises(ValueError, match="number"):
        parse_number(text)


def test_a_comma_before_three_digits_needs_the_files_decimal_mark():
    with pytest.raises(ValueError, match=r"ambiguous.*Write 1234, or else 1\.2340"):
        parse_number("1,234")
    assert parse_number("1,234", ".") == 1234
    assert parse_number("1,234", ",") == 1.234


@given(st.floats(allow_nan=False, allow_infinity=False))
def test_a_saved_number_reads_back_the_same(number):
    assert parse_number(exact_number(number)) == number


def test_yes_and_no_in_several_languages():
    assert [parse_yes_no(word) for word in ("Ja", "sí", "x", "NEI", "non")] == [1, 1, 1, 0, 0]
    with pytest.raises(ValueError, match="neither"):
        parse_yes_no("maybe")


@pytest.mark.parametrize(
    ("text", "hours"),
    [("18 months", 13140), ("2y", 17520), ("Monthly", 730), ("every week", 168), ("1,5 h", 1.5)],
)
def test_durations(text, hours):
    assert parse_duration(text).hours() == hours


@pytest.mark.parametrize(
    ("text", "says"), [("12", "no unit"), ("3 m", "not a unit"), ("-1 h", "neg")]
)
def test_a_doubtful_duration_is_refused(text, says):
    with pytest.raises(ValueError, match=says):
        parse_duration(text)


def test_usage_needs_its_rate():
    assert Duration(10000, "km").hours({"km": 20000}) == 4380
    with pytest.raises(ValueError, match="usage rate"):
        Duration(10000, "km").hours()


def test_shown_to_people():
    assert [format_number(n) for n in (96115, 0.29714, 0)] == ["96,115", "0.2971", "0"]
    assert [format_hours(h) for h in (8760, 336, 3504, 5)] == [
        "1 year",
        "2 weeks",
        "4.8 months",
        "5 hours",
    ]


@pytest.mark.parametrize(
    ("text", "mend"), [("100.000", "100000, or else 100"), ("1,234", "1234, or else 1.2340")]
)
def test_a_typed_sum_that_reads_two_ways_is_refused_with_both(text, mend):
    with pytest.raises(ValueError, match=f"ambiguous. Write {mend}"):
        parse_typed_amount(text)
