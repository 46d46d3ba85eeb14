"""Whatever is typed, a parser gives a sound value or a sentence for the user."""

import math
from contextlib import suppress
from datetime import datetime

from fuzzing import NUMBERS, WORDS
from hypothesis import example, given
from hypothesis import strategies as st

from rcm_expert.basics.dates import parse_moment
from rcm_expert.basics.durations import Duration, format_hours, parse_duration
from rcm_expert.basics.faults import InputError
from rcm_expert.basics.files import decode
from rcm_expert.basics.values import exact_number, format_number, parse_number
from rcm_expert.basics.yaml_text import parse_yaml
from rcm_expert.exchange.tables.delimited import delimited_grid
from rcm_expert.exchange.tables.web_page import page_sheet


def text_of(*pieces):
    piece = st.sampled_from(pieces) | st.sampled_from(pieces) | st.text(max_size=2)
    return st.lists(piece, max_size=12).map("".join)


FIGURES = st.sampled_from([*NUMBERS, *WORDS]) | text_of(
    *"0159.,-+e%€ :/T()", "000", "308", "2026", "mar", "pm", " years", "every ", "h"
)
YAML = text_of(*"a:-[]{},'\"#|>?!%\n\t", "&a ", "*a", "<<: ", ": ", "\n  ", "- ", "---\n", "\\U")
TABLES = text_of(*'a1,;|\t"\r\n=', "sep=", "sep=\n\n", 'sep="\n', "sep= \n")
PAGES = text_of(*"a>/", "<tr>", "<td>", "<td colspan=", "<td rowspan=", "9", "<![", "<!", "&#")


def parsed(parse, text):
    """The value, or `None` if the text is refused in a sentence that quotes it."""
    try:
        return parse(text)
    except ValueError as error:
        assert str(error).startswith("'")
        return None


@given(FIGURES)
def test_a_number_is_finite_and_can_be_shown(text):
    if (number := parsed(parse_number, text)) is not None:
        assert math.isfinite(number) and format_number(number)
        assert parse_number(exact_number(number), ".") == number


@given(FIGURES)
@example("1e308 years")
def test_a_duration_is_finite_and_reads_back(text):
    if duration := parsed(lambda text: parse_duration(text, "hours"), text):
        hours = Duration.hours(duration, {duration.unit: 100})
        assert 0 <= hours < math.inf and format_hours(hours)
        assert parse_duration(str(duration), decimal_mark=".") == duration


@given(FIGURES)
def test_a_date_has_no_zone(text):
    if moment := parsed(parse_moment, text):
        assert moment.tzinfo is None


@given(st.datetimes(datetime(1950, 1, 1), datetime(2200, 1, 1)))
def test_a_written_date_reads_back(moment):
    assert parse_moment(moment.isoformat()) == moment.replace(microsecond=0)


@given(YAML)
def test_yaml_has_a_line_for_each_key(text):
    with suppress(InputError):
        data, lines = parse_yaml(text, "a.yaml")
        assert not isinstance(data, dict) or "<<" in text or all((key,) in lines for key in data)


@given(st.binary(max_size=60))
def test_decoded_text_can_be_saved(content):
    with suppress(InputError):
        assert b"\0" not in decode(content, "a.csv", []).encode()


@given(TABLES)
@example('sep="\na"b')
def test_a_text_table_has_no_more_rows_than_lines(text):
    with suppress(InputError):
        assert len(delimited_grid(text, "a.csv", []).rows) <= len(text.splitlines())


@given(PAGES)
@example("<tr><td>a<![ a]>")
def test_a_page_has_no_more_rows_than_tags(text):
    with suppress(InputError):
        assert len(page_sheet(text, "a.xls").rows) <= text.count("<")
