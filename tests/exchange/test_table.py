import csv
import io
from contextlib import suppress

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from rcm_expert.basics.faults import InputError
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.readers.actions import read_actions
from rcm_expert.exchange.readers.ratings import read_ratings
from rcm_expert.exchange.readers.worksheet import read_worksheet
from rcm_expert.exchange.tables.grid import column_letters

KNOWLEDGE = Knowledge()
rewrites_its_file = settings(suppress_health_check=[HealthCheck.function_scoped_fixture])


@pytest.fixture
def actions(write):
    return lambda content: read_actions(write("actions.csv", content), KNOWLEDGE, [])


def test_a_european_file_gives_the_same_actions(data):
    plain, european = (
        [(a.id, a.cost, a.hours, a.bcr, a.severity) for a in read_actions(path, KNOWLEDGE, [])]
        for path in (data / "brake-actions.csv", data / "messy/brake-actions-european.csv")
    )
    assert european == plain
    assert plain[0] == ("1", 5340, 15, 3.8, 5)


@pytest.mark.parametrize(
    ("text", "cost"),
    [
        ("cost;hours\n1.234;2,5\n", 1234),
        ("cost;hours\n1,234;2,5\n", 1.234),
        ("cost;hours\n1,234;2.5\n", 1234),
        ('cost,hours\n"1,234",2\n', 1234),
        ("cost,hours\n1.234,2\n", 1.234),
        ("sep=;\ncost;hours\n1 234,567;2\n", 1234.567),
    ],
)
def test_the_table_settles_a_number_that_reads_either_way(actions, text, cost):
    assert actions(text)[0].cost == cost


def test_unknown_columns_get_plain_numbers(actions):
    (action,) = actions("id;cost;downtime;crane;note\n1;5;2,5;1.200;a, b\n")
    assert action.extra == {"downtime": "2.5", "crane": "1200", "note": "a, b"}


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ("cost;hours\n1.234;2\n", "cell A2.*ambiguous"),
        ("id,cost,hours\n1,abc,2\n2,5,-1\n", "(?s)cell B2.*cell C3"),
        ("id,cost\n1,5\n1,6\n", "row 3: '1' is already used in row 2"),
        ("id,cost,mandatory\n1,5,must\n", "neither yes nor no"),
        ("id,cost\n1,5,300\n", "more cells than the header"),
        ('id,action,cost\n1,"Fit,5\n2,Clean,6\n', "row 2: A cell opens a quote"),
        ('id,action,cost\n1,"Fit,5\n2,"Clean" it,6\n', "row 2: A cell opens a quote"),
        ("id,cost\n", "no rows below"),
        ("id,cost\n" + "1,2\n" * 50_001, "limit of 50,000"),
        ("", "empty"),
        (b"%PDF-1.7", "a PDF document"),
        (b"PK\x03\x04 cut short", "damaged"),
    ],
    ids=lambda value: repr(value[:20]),
)
def test_bad_input_is_refused_with_its_place(actions, content, said):
    with pytest.raises(InputError, match=said):
        actions(content)


def test_a_blank_rating_abstains(data):
    experts = read_ratings(data / "ratings-in-words.csv", KNOWLEDGE, [])
    assert [expert.id for expert in experts] == ["Operations", "Maintenance", "Design"]
    assert experts[2].ratings == {
        "severity": "9",
        "bcr": "High",
        "satisfaction": "More or less low",
    }


def test_a_sites_own_criterion_is_rated_and_a_comment_is_not(write):
    path = write("panel.csv", "Severity;noise;Comments\n7,5;low;New\n")
    (expert,) = read_ratings(path, KNOWLEDGE, [])
    assert (expert.id, expert.extra) == ("Expert 1", {"comment": "New"})
    assert expert.ratings == {"severity": "7,5", "noise": "low"}


def test_actions_are_not_taken_for_ratings(data):
    with pytest.raises(InputError, match="looks like a table of actions"):
        read_ratings(data / "brake-actions.csv", KNOWLEDGE, [])


def test_column_letters():
    assert [column_letters(n) for n in (0, 25, 26, 701, 702)] == ["A", "Z", "AA", "ZZ", "AAA"]


@rewrites_its_file
@given(
    texts=st.lists(st.text('ab,;|\t"\nø ', max_size=12).map(str.strip), min_size=1, max_size=6),
    separator=st.sampled_from(",;\t|"),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
)
def test_text_survives_every_separator_and_encoding(actions, texts, separator, encoding):
    file = io.StringIO()
    rows = [(number, text, 5) for number, text in enumerate(texts)]
    csv.writer(file, delimiter=separator).writerows([("id", "action", "cost"), *rows])
    assert [action.action for action in actions(file.getvalue().encode(encoding))] == texts


@rewrites_its_file
@given(st.lists(st.sampled_from([*',,;\n\n"1.', "item", "failure mode", "S", "total", " ", "id"])))
def test_any_text_is_read_or_refused(write, pieces):
    with suppress(InputError):
        read_worksheet(write("any.csv", "failure mode,S" + "".join(pieces)), KNOWLEDGE, [], {})


def test_totals_and_notes_are_left_out_aloud_and_a_scale_is_pointed_out(write):
    path = write("actions.csv", "id,Cost (k€)\n1,5\nTotal,5\n\nPrices of last year\n-----\n")
    warnings = []
    assert [(a.id, a.cost) for a in read_actions(path, KNOWLEDGE, warnings)] == [("1", 5)]
    for words in ("row 3: The 'Total' row", "row 5: 'Prices", "row 6", "not converted from 'k€'"):
        assert words in "\n".join(warnings)
