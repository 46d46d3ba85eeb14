from pathlib import Path

import pytest

from rcm_expert.exchange.studies import open_study

ORDERS = """Order,Equipment,Date,Order type,Description,Downtime (h),Cost,Crew
0041,P-1,2021-01-05,PM01,=Seal leaks,4,100.5,Day
0042,P-1,2021-06-05,ZM01,Bearing seized,,-20,
0043,<b>Fan</b>,2021-09-05,PM01,Belt broke,1,0,Night
0044,P-1,2021-12-05,PM02,Service,,30,
"""


@pytest.fixture(autouse=True)
def orders(write):
    return write("orders.csv", ORDERS)


def held(name):
    return open_study(Path(name)).study.work_orders


def test_every_row_is_used_or_set_aside(rcm):
    result = rcm("history orders.csv --json").json
    assert result["summary"] == {"orders": 4, "used": 3, "set_aside": 1}
    assert [(a["asset"], a["cost"]) for a in result["assets"]] == [
        ("P-1", 130.5),
        ("<b>Fan</b>", 0),
    ]
    assert result["set_aside"][0]["where"] == "orders.csv, row 3"
    assert (result["review"], result["report"]) == (None, None)
    assert "--type ZM01=KIND" in rcm("history orders.csv").out


def test_the_page_has_the_charts_and_keeps_text_as_text(rcm, tmp_path):
    assert rcm("history orders.csv --type ZM01=corrective --out out").status == 0
    page = (tmp_path / "out/history.html").read_text(encoding="utf-8")
    assert "P-1 has the most failures: 2 of 3." in page
    assert "<b>Fan" not in page
    assert "2 failures" in (tmp_path / "out/worst-offenders.svg").read_text(encoding="utf-8")


def test_loading_twice_counts_nothing_twice_and_remembers_the_types(rcm):
    first = rcm("history orders.csv --type ZM01=corrective --into s.rcm --json").json
    assert first["loaded"] == {"new": 4, "updated": 0, "already_there": 0}
    assert rcm("history s.rcm --match 0041=unforeseen").status == 0
    log = rcm("log s.rcm --json").json
    again = rcm("history orders.csv --into s.rcm --json").json
    assert again["loaded"] == {"new": 0, "updated": 0, "already_there": 4}
    assert again["assets"] == first["assets"] == rcm("history s.rcm --json").json["assets"]
    assert rcm("import orders.csv --into s.rcm --json").json["edits"] == []
    assert rcm("log s.rcm --json").json == log
    assert held("s.rcm")[0].unforeseen


def test_a_review_saves_nothing(rcm):
    rcm("new s.rcm")
    assert rcm("history orders.csv --study s.rcm --json").json["review"]
    assert held("s.rcm") == []


@pytest.mark.parametrize(
    ("to", "out", "file"),
    [
        ("yaml", "s.yaml", "s.yaml"),
        ("xlsx", "s.xlsx", "s.xlsx"),
        ("csv", "all", "all/work_orders.csv"),
    ],
)
def test_orders_survive_export_and_import(rcm, to, out, file):
    rcm("history orders.csv --type ZM01=condition_based --into s.rcm")
    rcm("history s.rcm --match 0041=unforeseen")
    assert rcm(f"export s.rcm --to {to} --out {out}").status == 0
    assert rcm(f"import {file} --into back.rcm").status == 0
    assert held("back.rcm") == held("s.rcm")
    assert rcm(f"history {file} --json").json["summary"]["used"] == 4


def test_import_knows_orders_and_names_what_it_set_aside(rcm):
    result = rcm("import orders.csv --into s.rcm --json").json
    assert result["files"][0]["kind"] == "orders"
    assert any("row 3: Set aside" in warning for warning in result["warnings"])
    assert len(held("s.rcm")) == 3


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ("--accept-all", "--into STUDY.rcm"),
        ("--into a.rcm --study b.rcm", "cannot go together"),
        ("--into a.rcm --until soon", "not a date"),
        ("--since 2022-01-01 --until 2021-01-01", "Swap them"),
        ("--into a.rcm --type ZM01", "not a pair"),
    ],
)
def test_misuse_is_refused_before_anything_is_saved(rcm, options, said):
    ran = rcm(f"history orders.csv {options}")
    assert (ran.status, said in ran.err, Path("a.rcm").exists()) == (2, True, False)
