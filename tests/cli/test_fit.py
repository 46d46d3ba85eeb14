from xml.etree import ElementTree

import pytest
from pytest import approx

COSTS = "--preventive-cost 100 --failure-cost 1000"


@pytest.fixture
def lives(data):
    return data / "four-lives.csv"


def test_the_published_fit_and_replacement_age(rcm, lives):
    found = rcm("fit", lives, f"--method rrx --json {COSTS}").json
    figures = (found["shape"], found["scale"], found["sd"], found["replacement"]["age"])
    assert figures == approx((1.8664, 196.67, 97.15, 66.234), rel=1e-3)
    assert (found["failures"], found["suspensions"], found["wears_out"]) == (3, 1, False)
    assert "do not prove" in found["warnings"][-1]


def test_the_terminal_gives_the_verdict_in_the_unit(rcm, lives):
    ran = rcm("fit", lives, "--unit weeks")
    assert "190.4 weeks" in ran.out
    assert "Wear-out is not shown" in ran.out
    assert "only 3 failures" in ran.err


def test_the_page_and_its_charts_keep_text_as_text(rcm, write, tmp_path):
    lives = write("lives.csv", "mode,age,event\n<b>,5,F\n<b>,9,F\n<b>,12,F\n")
    assert rcm("fit", lives, f"--mode <b> --out fit {COSTS}").status == 0
    page = (tmp_path / "fit" / "fit.html").read_text(encoding="utf-8")
    assert "<h1>&lt;b&gt;</h1>" in page
    assert page.count('<svg class="chart"') == 3
    for name in ("probability", "hazard", "cost"):
        chart = ElementTree.parse(tmp_path / "fit" / f"{name}.svg").getroot()
        assert chart.tag == "{http://www.w3.org/2000/svg}svg"


@pytest.mark.parametrize(
    ("options", "words"),
    [("--failure-cost 5", "two costs"), ("--unit weaks", "weeks"), ("--method x", "rry")],
)
def test_bad_options_are_refused(rcm, lives, options, words):
    ran = rcm("fit", lives, options)
    assert (ran.status, words in ran.err) == (2, True)


def test_rank_regression_refuses_late_entry(rcm, write):
    ran = rcm("fit", write("a.csv", "age,event,entry\n5,F,1\n9,F,0\n12,F,0\n"), "--method rrx")
    assert (ran.status, "--method mle" in ran.err) == (2, True)
