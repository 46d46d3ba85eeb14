from datetime import date

import pytest

from rcm_expert.basics.durations import Duration
from rcm_expert.basics.faults import InputError
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.orders.codes import kinds_in
from rcm_expert.exchange.orders.loading import laid_over
from rcm_expert.exchange.readers.work_orders import read_orders


@pytest.fixture
def warnings():
    return []


@pytest.fixture
def read(write, warnings):
    def orders(*lines, knowledge=None, **options):
        path = write("orders.csv", "\n".join(lines) + "\n")
        found = read_orders(path, knowledge or Knowledge(), warnings, **options)
        assert found.rows == len(lines) - 1 == len(found.orders) + len(found.set_aside)
        return found

    return orders


@pytest.mark.parametrize(
    ("header", "code"),
    [
        ("Order;Equipment;Bas. start date;Order Type;Short text;Total act.costs", "PM01"),
        ("AUFNR;EQUNR;GSTRP;AUART;KTEXT;Cost", "PM01 - Corrective"),
        ("WONUM;ASSETNUM;REPORTDATE;WORKTYPE;DESCRIPTION;ACTTOTALCOST", "EM"),
        ("Failure record;Tag number;Failure date;Maintenance category;Remarks;Cost", "Corrective"),
        ("N° OT;Équipement;Date de panne;Type de maintenance;Libellé;Coût", "Curatif"),
        ("Orden;Equipo;Fecha;Tipo de orden;Descripción;Costo", "Correctivo"),
        ("OS;Equipamento;Data da falha;Tipo;Descrição;Custo", "Corretiva"),
        ("Auftrag;Anlage;Störungsbeginn;Auftragsart;Kurztext;Istkosten", "Störung"),
        ("Arbeidsordre;Utstyr;Dato;Ordretype;Beskrivelse;Kostnad", "Korrigerende"),
    ],
)
def test_headers_and_types_of_each_system_and_language(read, header, code):
    (order,) = read(header, f"41;P-1;03.04.2021;{code};Seal leaks;1.250,50").orders
    assert (order.id, order.asset, order.day) == ("41", "P-1", date(2021, 4, 3))
    assert (order.kind, order.description, order.cost) == ("corrective", "Seal leaks", 1250.5)


def test_the_minimum_record_of_iso_14224(read):
    (order,) = read(
        "Equipment,Failure date,Maintenance category,Failure mode,Failure cause,Downtime (min),"
        "Man-hours,Spare parts,Cost,Severity",
        "P-1,2021-03-01,corrective,ELP,Wear,90,2:30,seal; ring,40-,Critical",
    ).orders
    assert (order.failure_code, order.cause, order.spares) == ("ELP", "Wear", ("seal", "ring"))
    assert (order.downtime.hours(), order.labour_hours, order.cost) == (1.5, 2.5, -40)
    assert order.extra == {"Severity": "Critical"}


def test_maximo_gives_its_problem_code_and_the_sum_of_its_costs(read):
    found = read(
        "WONUM,ASSETNUM,LOCATION,WORKTYPE,STATUS,ACTSTART,FAILURECODE,PROBLEMCODE,ACTLABCOST,ACTMATCOST",
        "1,,BAY-2,CM,WAPPR,2021-03-01T08:00:00,PUMPS,LEAK,10,5",
        "2,P-1,BAY-1,CM,CAN,2021-03-02T08:00:00,,,,",
        "3,P-1,BAY-1,PM,WAPPR,2021-03-03T08:00:00,,,,",
    )
    assert [(o.asset, o.failure_code, o.cost) for o in found.orders] == [("BAY-2", "LEAK", 15)]
    assert "cancelled" in found.set_aside[0].reason
    assert "not done" in found.set_aside[1].reason


def test_a_blank_failure_date_falls_back_and_split_times_give_downtime(read, warnings):
    found = read(
        "Order,Equipment,Order type,Created on,Actual start,Malfunct. start,Malf. start time,"
        "Malfunct. end,Malf. end time",
        "1,P-1,PM01,05.03.2021,06.03.2021,04.03.2021,22:30:00,05.03.2021,01:00:00",
        "2,P-1,PM01,07.03.2021,08.03.2021,00.00.0000,00:00:00,,",
        "3,P-1,PM02,01.03.2021,20.03.2021,,,,",
        "4,P-1,PM01,,,1900-01-01,,,",
        "5,P-1,PM01,31.02.2021,,,,,",
        "6,P-1,PM02,,01.01.2999,,,,",
    )
    assert [order.day.day for order in found.orders] == [4, 7, 20]
    assert [order.downtime for order in found.orders] == [Duration(2.5), None, None]
    no_date, not_a_date, to_come = (row.reason for row in found.set_aside)
    assert "no date" in no_date
    assert "31.02.2021" in not_a_date
    assert "still to come" in to_come
    assert any("so 'Created on' is used" in warning for warning in warnings)


def test_day_and_month_are_never_guessed(read):
    lines = ("Asset,Date,Type", "P-1,03/04/2021,CM")
    assert "--dates day-first" in read(*lines).set_aside[0].reason
    assert read(*lines, dates="day first").orders[0].day == date(2021, 4, 3)
    assert read(*lines, "P-1,03/14/2021,CM").orders[0].day == date(2021, 3, 4)


def test_an_unknown_type_is_set_aside_until_it_is_given_a_kind(read, write, tmp_path):
    lines = ("Asset,Date,Type", "P-1,2021-03-01,ZM01", "P-1,2021-03-02,")
    unknown, blank = (row.reason for row in read(*lines).set_aside)
    assert "--type ZM01=KIND" in unknown
    assert "--type blank=KIND" in blank
    told = read(*lines, kinds={"zm01": "Condition based", "blank": "other"})
    assert [order.kind for order in told.orders] == ["condition_based", "other"]
    with pytest.raises(InputError, match="Did you mean 'corrective'"):
        read(*lines, kinds={"ZM01": "corective"})

    name = "knowledge_base/work-orders.yaml"
    write(name, Knowledge().text(name).replace("[PM01,", "[ZM01, PM01,"))
    assert read(*lines, knowledge=Knowledge([tmp_path])).orders[0].kind == "corrective"


def test_a_file_with_no_asset_and_no_type_says_what_was_assumed(read, warnings):
    lines = ("Date,Description", "2021-03-01,Seal leaks")
    assert [(o.asset, o.kind) for o in read(*lines).orders] == [("", "corrective")]
    assert "--asset NAME" in warnings[1]
    assert "counted as a failure" in warnings[0]
    assert read(*lines, asset="P-1").orders[0].asset == "P-1"


def test_shifted_rows_are_set_aside(read):
    found = read(
        "Date,Asset,Text,Type,Cost",
        "2021-03-01,A,Leak,PM01,5",
        "2021-03-02,A,won,t start,PM01",
        "2021-03-03,A,Hose, split,PM01,7",
        "2021-03-04,A,PM01,7",
        "2021-03-05,A,Belt,PM01,0",
    )
    assert ["shifted" in row.reason for row in found.set_aside] == [True] * 3
    assert [order.cost for order in found.orders] == [5, 0]


def test_duplicates_count_once_unless_they_are_kept(read):
    lines = (
        "Date,Asset,Text,Type,Cost",
        *["2021-03-01,A,Tooth,CM,5"] * 2,
        "2021-03-01,A,Tooth,CM,6",
    )
    found = read(*lines)
    assert len({order.id for order in found.orders}) == 2
    assert found.set_aside[0].same_as.endswith("row 2")
    assert len({order.id for order in read(*lines, keep_repeats=True).orders}) == 3


def test_operations_make_one_order(read):
    header = "Order,Operation,Asset,Date,Type,Text,Hours,Downtime hours,Cost"
    first = "7,10,A,2021-03-02,CM,Strip,2,5,100"
    (order,) = read(header, first, "7,20,A,2021-03-01,CM,Fit seal,2,3,50").orders
    assert (order.day.day, order.description) == (1, "Strip; Fit seal")
    assert (order.labour_hours, order.downtime, order.cost) == (4, Duration(5), 150)
    assert read(header, first, "7,20,A,2021-03-02,CM,Fit,1,5,100").orders[0].cost == 100
    two_assets = read(header, first, "7,20,B,2021-03-02,CM,Fit,1,5,100")
    assert [order.id for order in two_assets.orders] == ["7", "7/B"]


def test_a_later_export_adds_only_what_is_new(read):
    text = "Replace the left hand boom cylinder seal and both hoses"
    held = read("Date,Asset,Text,Type,Cost", f"2021-03-01,A,{text[:40]},CM,0").orders
    held[0].mode = "seal"
    later = read("Asset,Date,Text,Type,Cost", "A,2.3.2021,Belt,CM,1", f"A,1.3.2021,{text},CM,90")
    loaded = laid_over(held, later.orders)
    assert loaded.to_json() == {"new": 1, "updated": 1, "already_there": 0}
    assert (loaded.orders[0].cost, loaded.orders[0].mode) == (90, "seal")


def test_a_breakdown_is_corrective_and_says_nothing_of_its_code(read):
    lines = ("Asset,Date,Type,Breakdown", "A,2021-03-01,ZM01,X", "A,2021-03-02,ZM01,")
    held = read(*lines).orders
    assert [order.kind for order in held] == ["corrective"]
    assert read(*lines, kinds=kinds_in(held)).orders == held
    told = read(*lines, kinds={"ZM01": "preventive"}).orders
    assert ([order.kind for order in told], told[0]) == (["corrective", "preventive"], held[0])


@pytest.mark.parametrize("number", ["4001", "4001.0", "4 001"])
def test_a_number_is_the_same_as_a_spreadsheet_writes_it(read, number):
    held = read("Order,Asset,Date,Type", "004001,A,2021-03-01,CM").orders
    again = read("Order,Asset,Date,Type", f"{number},A,2021-03-01,CM").orders
    assert laid_over(held, again).already_there == ["004001"]
    another = read("Order,Asset,Date,Type", "4001,B,2021-05-01,CM").orders
    assert "another asset" in laid_over(held, another).warnings[0]
