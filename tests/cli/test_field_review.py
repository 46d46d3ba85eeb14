import re
import shutil

import pytest

from rcm_expert.basics.knowledge import BUNDLED

CASE = BUNDLED / "cases/pump-station"


@pytest.fixture
def station(rcm):
    rcm("import", CASE / "study.yaml", "--into s.rcm")
    assert rcm("history", CASE / "work-orders.csv", "--into s.rcm").status == 0


def test_a_verdict_gives_its_reasons_point_by_point(rcm, station, tmp_path):
    modes = rcm("history s.rcm --out out --json").json["review"]["modes"]
    seen, *points = max((m["reasons"] for m in modes if m["verdict"] == "contradicted"), key=len)
    page = "".join(path.read_text("utf-8") for path in (tmp_path / "out").glob("*.html"))
    assert len(points) > 1
    assert page.partition(f"<p>{seen}</p>")[2].partition("</ul>")[0].count("<li>") == len(points)
    assert f"{seen}\n  - " in rcm("history s.rcm").out


def test_the_manual_goes_once_round_the_loop(rcm, tmp_path):
    shutil.copytree(CASE, tmp_path / "cases/pump-station")
    page = (BUNDLED / "docs/living-programme.md").read_text(encoding="utf-8")
    printed = ""
    for language, block in re.findall(r"```(sh|text)\n(.*?)```", page, re.DOTALL):
        for line in block.splitlines():
            if language == "text":
                assert line in printed
                continue
            ran = rcm(line.removeprefix("rcm "))
            assert ran.status == 0, ran.err
            printed = ran.out
    modes = {mode["id"]: mode for mode in rcm("analyze station.rcm --json").json["modes"]}
    assert modes["P07"]["policy"] == "run_to_failure"
    assert "Level transmitter drifts" in (tmp_path / "review/review.html").read_text("utf-8")


def test_accepting_all_twice_saves_once(rcm, station):
    first, second = (rcm("history s.rcm --accept-all --json").json["review"] for _ in range(2))
    assert [mode["id"] for mode in first["accepted"]] == ["P05", "P07", "P16"]
    assert (second["accepted"], second["change"]) == ([], None)
    assert second["summary"]["contradicted"] == 0


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ("--match WO-1047", "ORDER=MODE"),
        ("--match WO-1047=P99", "No failure mode"),
        ("--match WO-9=P02", "No work order"),
        ("--match WO-1047=P01 --match WO-1047=P02", "twice"),
        ("--match WO-1047=P02 --accept P99", "No failure mode"),
        ("--accept P07 --until soon", "not a date"),
    ],
)
def test_a_bad_request_saves_nothing(rcm, station, options, said):
    log = rcm("log s.rcm --json").json
    ran = rcm(f"history s.rcm {options}")
    assert (ran.status, said in ran.err) == (2, True)
    assert rcm("log s.rcm --json").json == log
