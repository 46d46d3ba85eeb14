import pytest
from pytest import approx


@pytest.mark.parametrize(
    ("inputs", "interval", "unit"),
    [
        ("pf=10 response=2", 4, None),
        ("'pf=18 months' 'response=730 h' --unit days", 258.5417, "days"),
        ("'response=730 h' 'pf=18 months'", 8.5, "months"),
        ("pf=10 response=48h --unit d", 4, "days"),
        ("pf=2y response=0", 1, "years"),
        ("PF=9000km response=1000km", 4000, "km"),
        ("pf=2,5 detection=90% acceptable=1e-5", 0.5, None),
    ],
)
def test_units(rcm, inputs, interval, unit):
    answer = rcm(f"calc inspection-interval {inputs} --json").json
    assert (answer["interval"], answer["unit"]) == (approx(interval), unit)


def test_rates_and_fixed_units(rcm):
    inputs = "labour_rate=10 labour_hours=90min downtime=2d 'income_rate=50 per 2 h'"
    answer = rcm(f"calc task-cost {inputs} --json").json
    assert (answer["direct"], answer["total"]) == approx((15, 1215))


def test_a_chosen_unit_is_never_passed_over(rcm):
    overhaul = rcm("calc overhaul-priority mtbf=73 --unit days --json").json
    assert overhaul["inputs"]["mtbf"] == approx(0.2)
    assert rcm("calc task-cost labour_rate=1 labour_hours=2 --unit days --json").json["total"] == 2
    assert "'3 per year'" in rcm("calc order-quantity demand=3 --unit months").err


def test_the_working_has_the_users_numbers_and_units(rcm):
    out = rcm("calc inspection-interval 'pf=18 months' response=730h").out
    assert "(pf − response) / inspections = (18 months − 1 month) / 2 = 8.5 months" in out


def test_no_interval_is_an_answer(rcm):
    ran = rcm("calc failure-finding device_mtbf=10 unavailability=0.01 induced=0.02")
    assert ran.status == 0
    assert "Make the test safer" in ran.out
    answer = rcm("calc inspection-interval pf=1 response=2 --json").json
    assert (answer["interval"], answer["warnings"]) == (None, [answer["reason"]])


@pytest.mark.parametrize(
    ("inputs", "says"),
    [
        ("pf=2y response=3", "response: This has no unit"),
        ("pf=2y response=3km", "usage rate"),
        ("pf=2 pf=3", "more than once"),
        ("pf=2 respons=1", "Did you mean 'response'?"),
        ("pf=2 response=", "response:"),
        ("pf=nan", "pf:"),
        ("pf=2 detection=90 acceptable=0.1", "write 90%"),
        ("pf=2 detection=0.9", "acceptable: This input is missing"),
        ("pf=2 --unit parsecs", "--unit"),
        ("2", "name=value"),
    ],
)
def test_refusals(rcm, inputs, says):
    ran = rcm(f"calc inspection-interval {inputs}")
    assert ran.status == 2
    assert says in ran.err


def test_all_faults_come_at_once(rcm):
    faults = rcm("calc pfd interval=0 devices=1.5 --json").json["faults"]
    assert [fault["where"] for fault in faults] == ["device_mtbf", "interval", "devices"]


def test_a_site_has_its_own_bands(rcm, write, tmp_path):
    write("knowledge_base/sil_bands/guide.yaml", "lowest_risk: {1: 2, 4: 10}")
    assert (
        rcm("--site", tmp_path, "calc required-sil probability=3 severity=4 --json").json["sil"]
        == 4
    )


def test_listing_and_help(rcm):
    assert "age-replacement" in rcm("calc").out
    assert rcm("calc --json").json["calculators"][0]["name"] == "inspection-interval"
    assert "rcm calc pfd " in rcm("calc pfd --help").out.partition("Example")[2]
    assert "Did you mean 'safe-life'?" in rcm("calc save-life").err
