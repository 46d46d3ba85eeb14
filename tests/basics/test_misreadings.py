"""Files that are easy to read wrongly."""

import pytest

from rcm_expert.basics.files import decode
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.readers.spares import read_spares


@pytest.mark.parametrize(
    ("text", "page"),
    [
        ("Pump 泵,轴承 bearing 磨损", "gbk"),
        ("P-101泄漏,VFD过热 80℃", "gbk"),
        ("Seal 密封 leaks", "gbk"),
        ("Pump 軸承 磨損,VFD 馬達過熱", "cp950"),
        ("Pump ポンプ,VFD 軸受 摩耗", "euc_jp"),
        ("Pump 베어링 마모", "cp949"),
        ("VIBRAÇÃO", "cp1252"),
    ],
)
def test_latin_words_beside_another_script(text, page):
    warnings = []
    assert decode(f"id,mode\n1,{text}\n".encode(page), "f", warnings) == f"id,mode\n1,{text}\n"
    assert "was read as" in warnings[0]


@pytest.mark.parametrize(
    "units", [",,$,h,", ",,(€),[h],pts", ",text,US$,man-hours,points", "Units,,$/yr,hrs/yr,-"]
)
def test_a_row_of_units_under_the_header_of_actions(rcm, write, units):
    table = write("a.csv", f"id,action,cost,hours,score\n{units}\n1,a,10,2,0.5\n2,b,20,3,0.7\n")
    chosen = rcm("select --budget 25 --json", table).json
    assert (chosen["selected"], chosen["cost"], chosen["hours"]) == (["2"], 20, 3)


def test_a_row_of_units_under_the_header_of_spares(write):
    header = "id,part,unit_cost,holding_cost,lead_time,demand_per_year\n,,$/pc,$/yr,weeks,pcs/yr\n"
    (spare,) = read_spares(write("a.csv", header + "s,Seal,950,190,4,2\n"), Knowledge(), [])
    assert (spare.unit_cost, str(spare.lead_time)) == (950, "4 weeks")


def test_options_that_a_yaml_study_has_no_use_for(rcm, write):
    study = write("s.yaml", "modes: [{id: a, failure_mode: Leaks}]")
    said = " ".join(rcm("analyze --json --sheet S --map A=id", study).json["warnings"])
    assert "--sheet was not used" in said and "--map was not used" in said
