import random

import pytest

from rcm_expert.basics.faults import InputError
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.readers.readings import read_fleet
from rcm_expert.exchange.tables.reading import Reading

HEAD = "unit,age (h),event,vibration\n"
ROWS = ["A,0,,1.5", "A,100,,2.5", "A,150,failure,", "A,0,,1.1", "A,100,,1.25", "B,0,,1", "B,90,,"]
LIVES = [("A", [0, 100, 150], "failure"), ("A", [0, 100], ""), ("B", [0, 90], "")]
PLAIN = HEAD + "\n".join(ROWS) + "\n"


@pytest.fixture
def read(write):
    def fleet(text, new=None, **options):
        fleet.warnings = []
        later = new and write("new.csv", new)
        return read_fleet(write("r.csv", text), Knowledge(), fleet.warnings, new=later, **options)

    return fleet


def outline(lives):
    return sorted((x.unit, [one.age for one in x.inspections], x.ending) for x in lives)


def test_a_renewed_unit_starts_a_new_life(read):
    fleet = read(PLAIN)
    assert outline(fleet.past) == sorted(LIVES)
    assert [life.inspections[-1].readings for life in fleet.running] == [{"vibration": 1.25}, {}]
    assert (fleet.age_unit, read.warnings) == ("hours", [])


def test_newest_first(read):
    assert outline(read(HEAD + "\n".join(ROWS[::-1])).past) == sorted(LIVES)


@pytest.mark.parametrize(
    ("column", "marks"),
    [("life", "1112211"), ("date", [f"2026-01-0{day}" for day in "1233412"])],
)
def test_dates_or_numbered_lives_order_shuffled_rows(read, column, marks):
    rows = [f"{mark},{row}\n" for mark, row in zip(marks, ROWS, strict=True)]
    for seed in range(8):
        random.Random(seed).shuffle(rows)
        assert outline(read(f"{column},{HEAD}" + "".join(rows)).past) == sorted(LIVES)


def test_shuffled_single_lives_are_sorted(read):
    fleet = read(HEAD + "A,100,,2\nA,150,F,\nA,0,,1\nA,70,,1\nA,50,,1\n")
    assert outline(fleet.past) == [("A", [0, 50, 70, 100, 150], "failure")]
    assert "taken to have one life" in read.warnings[0]


def test_dates_give_ages(read):
    rows = "A,01/01/2026,installed,\nA,21/01/2026,,2\nA,31/01/2026,F,\nA,05/02/2026,,1\n"
    fleet = read("unit,date,event,oil\n" + rows)
    assert outline(fleet.past) == [("A", [0, 20, 30], "failure"), ("A", [5], "")]
    assert (fleet.age_unit, read.warnings) == ("days", [])


def test_a_time_of_day_is_not_an_age(read):
    fleet = read("unit,date,time,oil\nA,2026-01-01,08:00,1\nA,2026-01-02,20:00,2\n", unit="hours")
    assert fleet.running[0].age == 36
    assert "new at its first row" in read.warnings[0]


def test_a_meter_is_not_set_back(read):
    fleet = read("unit,hour meter,event,oil\nA,500,new,1\nA,700,PM,\nA,750,,1\n")
    assert outline(fleet.past) == [("A", [0, 200], "preventive_renewal"), ("A", [50], "")]


@pytest.mark.parametrize(
    ("head", "event"),
    [
        ("Équipement;Heures;Événement", "panne"),
        ("Equipo;Edad;Evento", "falla"),
        ("Equipamento;Idade;Evento", "falha"),
        ("Anlage;Betriebsstunden;Ereignis", "Ausfall"),
        ("Utstyr;Driftstimer;Hendelse", "svikt"),
    ],
)
def test_languages(read, head, event):
    (life,) = read(f"{head};v\nA;10;;2,5\nA;20;{event};\n").past
    assert (life.inspections[0].readings, life.age, life.ending) == ({"v": 2.5}, 20, "failure")


def test_only_measurements_are_readings(read):
    text = ",unit,age,cost,site,load,oil\n0,A,1,9,North,3,NaN\n1,A,2,9,North,4,7\n"
    assert read(text, reading=Reading(mapping={"load": "ignore"})).readings == ("oil",)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize("half", ["B", "B,18", "B,180,,-", 'B,180,,"2', "B,180,fai,2e"])
def test_a_half_written_last_line_does_no_harm(read, half, encoding):
    fleet = read((PLAIN + half).encode(encoding))
    assert [x.readings for x in fleet.running[1].inspections if x.readings] == [{"vibration": 1}]
    assert "r.csv, row 9" in read.warnings[0]
    assert "last line" in read.warnings[0]


def test_a_whole_last_line_needs_no_line_end(read):
    assert read(PLAIN + "B,180,,3").running[1].age == 180


def test_new_readings_update_running_units_but_not_the_past(read):
    fleet = read(PLAIN, HEAD + "A,100,,1.25\nA,200,,3\nb,120,F,\nC,10,,1\n")
    assert outline(fleet.past) == sorted(LIVES)
    assert outline(fleet.running) == [("A", [0, 100, 200], ""), ("C", [10], "")]


def test_new_readings_under_another_name_are_refused(read):
    with pytest.raises(InputError, match=r"no such readings: 'vib'"):
        read(PLAIN, "unit,age,vib\nA,200,3\n")


@pytest.mark.parametrize(
    ("text", "why"),
    [
        (HEAD + "A,0,,1\nA,5,,2\nA,9,,high\n", "r.csv, row 4: vibration: 'high' is not a number"),
        (HEAD + "A,0,exploded,1\n", "is not an event"),
        (HEAD + ",5,,1\nA,,,1\n", "(?s)no unit.*no age"),
        (HEAD + "A,0,F,1\n", "age zero"),
        (HEAD + "A,0,,1\nA,9,F,\nA,12,,1\n", "head it 'meter'"),
        (HEAD + "A,9,F,\nA,5,,1\nA,3,,1\nA,7,,1\nA,4,F,\n", "several lives"),
        ("unit,date,age,v\nA,2026-01-01,90,1\nA,2026-02-01,5,1\n", "falls from 90 to 5"),
        ("unit,age,v\nA,1 km,1\nA,2 h,1\n", "cannot be converted"),
        ("unit,age,event\nA,5,F\n", "no readings"),
        ("unit,v\nA,5\n", "no ages and no dates"),
    ],
)
def test_refusals(read, text, why):
    with pytest.raises(InputError, match=why):
        read(text)
