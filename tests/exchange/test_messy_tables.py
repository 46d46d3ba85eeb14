"""Made-up files with the habits of real ones, and the values that they must give."""

import zipfile
from datetime import date, datetime

import pytest

from rcm_expert.basics.dates import parse_moment
from rcm_expert.basics.durations import Duration, parse_duration
from rcm_expert.basics.faults import InputError
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.readers.lives import read_lives_to_fit
from rcm_expert.exchange.readers.work_orders import read_orders
from rcm_expert.exchange.studies import open_study

KNOWLEDGE = Knowledge()
LEAK = ("Pump", "Leak", 7, 3, 2)
HEADER = "Component,Failure mode,S,O,D\n"
PLAIN = HEADER + "Pump,Leak,7,3,2\n"


@pytest.fixture
def modes(write):
    def read(text):
        opened = open_study(write("modes.csv", text))
        return opened.study.modes, " ".join(opened.warnings)

    return read


@pytest.fixture
def rated(write):
    def read(text):
        study = open_study(write("modes.csv", text)).study
        names = {asset.id: asset.name for asset in study.assets}
        return [
            (names.get(m.asset), m.failure_mode, m.severity, m.occurrence, m.detection)
            for m in study.modes
        ]

    return read


@pytest.fixture
def orders(write):
    return lambda text: read_orders(write("orders.csv", text), KNOWLEDGE, []).orders


@pytest.fixture
def events(write):
    def read(text):
        lives, _ = read_lives_to_fit(write("lives.csv", text), KNOWLEDGE, [])
        return [(life.age.amount, life.event) for life in lives]

    return read


@pytest.mark.parametrize(
    "header",
    [
        "Part,Failure mode,Severity of effect (S),Chance of occurrence (O),Ease of detection",
        "Subsystem/Component,Failure mode/Cause,Severity S,Occurrence O,Detection D",
        "Equipment type,Failure type,S (Severity),L (Likelihood),D (Detectability)",
        "Part,Failure mode,SEV1,OCC2,DET3",
        "Part,Failure mode,S1,O1,D1",
        "Part,Failure mode,S,L,D",
        "Part,Failure mode,S before,O before,D before",
        "Module,Risk / Failure mode,Impact (1-10),Probability (1-10),Detection difficulty",
        "Organe,Défaillance potentielle,Gravité G,Indice de fréquence,Note de détection",
        "Equipo,Modos potenciales de falla,Índice de severidad,Ocurrencia,Nivel de detección",
        "Bauteil,Potentielle Fehlerart,Bedeutung B,Auftreten A,Entdeckung E",
    ],
)
def test_headers_in_longer_words(rated, header):
    assert rated(f"{header}\nPump,Leak,7,3,2\n") == [LEAK]


@pytest.mark.parametrize(
    ("header", "row", "ratings"),
    [
        ("Severity,Likelihood,Detection,Task,Sev,Occ,Det", "7,3,2,Fix,7,1,1", (7, 3, 2)),
        ("Severity,Occurrence,Detection,Task,Sev,Occ,Det", "7,3,,Fix,7,1,1", (7, 3, None)),
        ("Post-action S,Post-action O,Pre-action S,Pre-action O,D", "5,1,7,3,2", (7, 3, 2)),
        ("Frequency of occurrence,S,Occurrence,D", "9,7,3,2", (7, 3, 2)),
        ("S,O,D after", "7,3,1", (7, 3, None)),
        ("S,S after,O,O after,D,D after", "7,5,3,1,2,1", (7, 3, 2)),
        ("S,O,Probability of detection,D", "7,3,0.9,2", (7, 3, 2)),
        ("S,O,D", "7 - High,3 (Low),Good (2)", (7, 3, 2)),
        ("S,O,D", "7-Mar,3-avr,2/10", (None, None, None)),
    ],
)
def test_which_ratings_count(rated, header, row, ratings):
    assert rated(f"Part,Failure mode,{header}\nPump,Leak,{row}\n") == [("Pump", "Leak", *ratings)]


@pytest.mark.parametrize(
    "text",
    [
        "Item,Equipment,Failure mode,S,O,D\n1,Pump,Leak,7,3,2\n",
        "Part,Failure mode,Failure mode description,S,O,D\nPump,1,Leak,7,3,2\n",
        HEADER + "Which part is it?,How can it fail?,How bad is it?,,\nPump,Leak,7,3,2\n",
        "# Rev 2\n# S, O, D from 1 to 10\n" + HEADER + "# wet end, front\nPump,Leak,7,3,2\n",
        PLAIN + "\nTeam:,Day shift\nDate:,2024-01-03\n,Total RPN,,,42\n",
        PLAIN + "\nSeverity\n1,No effect\n10,Hazardous\n",
        PLAIN + "\nRisk summary\nHigh,0\nLow,1\n",
        '"Component,Failure mode,S,O,D"\n"Pump,""Leak"",7,3,2"\n',
        HEADER + "Pump,Leak,7,3,2\n-----,-----,--,--,--\n",
        ",,Effects,,,,\nPart,Failure mode,Local,End,S,O,D\nPump,Leak,Drip,Trip,7,3,2\n",
        "Equipment,Operation,Failure mode,S,O,D\nPump,Running,Leak,7,3,2\n",
        PLAIN.replace("\n", ";;\r\n"),
        "Title\n| Part | Failure mode | S | O | D |\n|---|---|:-:|---|---|\n|Pump|Leak|7|3|2|\n",
    ],
)
def test_what_stands_around_the_data_adds_no_mode(rated, text):
    assert rated(text) == [LEAK]


def test_a_heading_over_data_is_no_legend(rated):
    assert rated(PLAIN + "\nDetection\nPump,Leak,7,3,2\n") == [LEAK, LEAK]


def test_a_hash_may_start_a_header_or_a_name(rated):
    assert rated("# in list,Part,Failure mode,S,O,D\n# 1,Pump,Leak,7,3,2\n") == [LEAK]


@pytest.mark.parametrize("row", ["Pump,Stops,7,3,2,yes,no", "Pump,Stops,Wear,dirt,7,3,2,yes,no"])
def test_a_shifted_row_within_the_header_loses_its_numbers_and_answers(modes, row):
    sound = "Pump,Leak,Wear,7,3,2,yes,no,\nPump,Noise,Wear,7,3,2,no,yes,\n"
    found, warnings = modes(f"Part,Failure mode,Cause,S,O,D,safety,evident,Note\n{sound}{row}\n")
    assert [(mode.occurrence, len(mode.answers)) for mode in found] == [(3, 2), (3, 2), (None, 0)]
    assert "row 4: Its numbers and answers seem to stand under the wrong columns" in warnings


def test_a_missing_cell_in_a_padded_row(rated):
    sound = "Pump,Leak,Wear,7,3,2,42\n" * 2
    found = rated(f"Part,Failure mode,Cause,S,O,D,RPN\n{sound}Pump,Stops,2,2,2,8,\n")
    assert found == [LEAK, LEAK, ("Pump", "Stops", None, None, None)]


def test_one_bad_cell_is_no_shift(rated):
    found = rated(PLAIN + "Pump,Noise,7,3,2\nPump,Stops,high,3,2\nPump,Sticks,7,3,low\n")
    assert [row[2:] for row in found[2:]] == [(None, 3, 2), (7, 3, None)]


def test_ratings_in_letters_and_answers_in_figures_are_no_shift(modes):
    sound = "Leak,7,3,2,yes,no,no\n" * 5
    header = "Failure mode,S,O,D,evident,safety,environment\n"
    found, warnings = modes(f"{header}{sound}Stops,H,M,2,yes,no,no\nSticks,7,3,2,1,0,yes\n")
    assert found[-2].detection == 2
    assert found[-1].answers == {"evident": True, "safety": False, "environment": True}
    assert "wrong columns" not in warnings


@pytest.mark.parametrize(
    ("unit", "yearly"),
    [
        ("FIT", 1.752e-5),
        ("x10^-6 /h", 0.01752),
        ("per million hours", 0.01752),
        ("1/h", 17520),
        ("per year", 2),
    ],
)
def test_a_failure_rate_is_made_yearly(modes, unit, yearly):
    (mode,), warnings = modes(f"Failure mode,Failure rate ({unit})\nLeak,2\n")
    assert mode.failure_rate == pytest.approx(yearly)
    assert ("were multiplied" in warnings) == (yearly != 2)


def test_a_unit_column_serves_the_duration_before_it(modes):
    found, _ = modes("Failure mode,Interval,Unit\nLeak,2,weeks\nNoise,6,months\n")
    assert [mode.interval for mode in found] == [Duration(2, "weeks"), Duration(6, "months")]


@pytest.mark.parametrize(("text", "hours"), [("6 Monthly", 4380), ("2-daily", 48), ("Anual", 8760)])
def test_periods_in_words(text, hours):
    assert parse_duration(text).hours() == hours


def test_a_hidden_ods_sheet_is_named(tmp_path):
    spaces = " ".join(
        f'xmlns:{part}="urn:oasis:names:tc:opendocument:xmlns:{part}:1.0"'
        for part in ("table", "text", "style")
    )
    cell = "<table:table-cell><text:p>{}</text:p></table:table-cell>"
    row = f"<table:table-row>{cell}</table:table-row>"
    with zipfile.ZipFile(tmp_path / "a.ods", "w") as archive:
        archive.writestr("META-INF/manifest.xml", "")
        archive.writestr(
            "content.xml",
            f'<a {spaces}><style:style style:name="off">'
            '<style:table-properties table:display="false"/></style:style>'
            '<table:table table:name="Old" table:style-name="off">'
            f"{row.format('Failure mode')}{row.format('Leak')}</table:table></a>",
        )
    assert "'Old': This sheet is hidden" in " ".join(open_study(tmp_path / "a.ods").warnings)


def test_decision_worksheets_of_two_systems_share_no_id(modes):
    sheet = "Decision worksheet,{}\nF,FF,FM,H,S,E,O\n1,A,1,Y,N,N,Y\n"
    (one,), _ = modes(sheet.format("System: Cooling"))
    (other,), _ = modes(sheet.format("System,Fuel"))
    assert one.id != other.id
    assert one.answers == other.answers != {}


@pytest.mark.parametrize(
    "text",
    [
        "14-MAR-24 02.15.00.000000 PM",
        "2024-03-14-14.15.00.000000",
        "Mar 14, 2024 2:15:00 PM EST",
        "Thu Mar 14 14:15:00 CET 2024",
        "2024-03-14 14:15:00+00",
    ],
)
def test_times_as_databases_write_them(text):
    assert parse_moment(text) == datetime(2024, 3, 14, 14, 15)


def test_a_list_as_sap_prints_it(orders):
    rule = "-" * 40
    top = f"21.03.2024  List\n{rule}\n|Order|Type|Bsc start |Description|Cost    |\n|{rule}|\n"
    found = orders(
        f'{top}|41   |PM01|15.01.2024|"Big noise |1.250,50|\n{rule}\n'
        f'{top}|42   |PM02|16.01.2024|5" pipe    |  30,00-|\n|*    |    | | |1.220,50|\n{rule}\n'
    )
    assert [(order.id, order.description, order.cost) for order in found] == [
        ("41", '"Big noise', 1250.5),
        ("42", '5" pipe', -30),
    ]


def test_actual_figures_outrank_planned_ones(orders):
    (order,) = orders(
        "Opened at,Cost (planned),Cost USD,Hours (estimated),Hours (actual),Breakdown dur.,Unit\n"
        "2024-01-13,5,9,1,2,90,MIN\n"
    )
    assert (order.cost, order.labour_hours, order.downtime.hours()) == (9, 2, 1.5)


def test_no_failure_is_not_a_failure_code(orders):
    found = orders("Date,Failure\n2024-01-05,0\n2024-01-06,Leak\n2024-01-07,None\n")
    assert [order.day for order in found] == [date(2024, 1, 6)]


def test_work_that_has_not_started_is_set_aside(orders):
    found = orders("Date,Type,Status\n2024-01-05,PM,Not started\n2024-01-06,PM,Closed overdue\n")
    assert [order.day for order in found] == [date(2024, 1, 6)]


def test_short_dates_with_the_year_first(orders, monkeypatch):
    class Today(date):
        @classmethod
        def today(cls):
            return date(2026, 1, 1)

    monkeypatch.setattr("rcm_expert.exchange.orders.days.date", Today)
    days = [order.day for order in orders("Date,Type\n24-01-15,CM\n23-12-30,CM\n")]
    assert days == [date(2024, 1, 15), date(2023, 12, 30)]
    days = [order.day for order in orders("Date,Type\n15-01-24,CM\n30-12-23,CM\n")]
    assert days == [date(2024, 1, 15), date(2023, 12, 30)]


@pytest.mark.parametrize(
    "text",
    [
        "State F or S,State End Time (hr)\nF,100\nS,200\n",
        "Hours,How it ended\n100,Failed\n200,Censored\n",
        "Hours,Censored\n100,Failed\n200,Censored\n",
        "time_to_failure_hours,is_failure\n100,True\n200,False\n",
    ],
)
def test_suspensions_are_found(events, text):
    assert events(text) == [(100, "failure"), (200, "suspension")]


@pytest.mark.parametrize("header", ["cens", "Suspension time"])
def test_suspensions_that_cannot_be_read_stop_the_fit(events, header):
    with pytest.raises(InputError, match="seems to tell of suspensions"):
        events(f"time,{header}\n100,1\n200,0\n")


def test_a_vague_name_for_a_column_is_met_with_those_that_hold_it(rcm, write):
    sheet = write("m.csv", "Failure mode,Price,Implementation hours\nSeal wears,400,3\n")
    offered = rcm("analyze --map Price=cost", sheet).err
    assert "action_cost" in offered
    assert "Implementation" not in " ".join(rcm("analyze --json", sheet).json["warnings"])
