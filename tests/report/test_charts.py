import subprocess
import sys
from xml.etree import ElementTree

from hypothesis import given, settings
from hypothesis import strategies as st

from rcm_expert.report.charts.bars import Bar, bar_chart


def texts(svg):
    return [element.text for element in ElementTree.fromstring(svg).iter("text")]


def test_users_text_stays_text():
    labels = [r"From $5 to $\frac{ 9", "<b>Pump</b> & seal", "泵 leaks"]
    svg = bar_chart([Bar(label, 1, "one") for label in labels], 'The "costs"')
    assert texts(svg)[::2] == labels
    assert ElementTree.fromstring(svg).get("aria-label") == 'The "costs"'


def test_bars_are_in_proportion():
    svg = bar_chart([Bar("a", 8, "8"), Bar("b", 2, "2"), Bar("c", -1, "-1")], "Bars")
    paths = [path.get("d").split() for path in ElementTree.fromstring(svg).iter("path")]
    assert [round(float(d[4]) - float(d[1])) for d in paths[-3:]] == [224, 56, 0]


def test_no_bars_give_no_chart():
    assert bar_chart([], "Nothing") == ""


@settings(max_examples=8)
@given(st.text(st.characters(codec="utf-8", max_codepoint=0xFFFD)), st.floats(-1e12, 1e12))
def test_any_bar_gives_the_same_sound_svg_twice(label, value):
    svg = bar_chart([Bar(label, value, "caption")], "Chart")
    assert texts(svg)[-1] == "caption"
    assert svg == bar_chart([Bar(label, value, "caption")], "Chart")


def test_matplotlib_is_imported_only_to_draw():
    code = "import sys, rcm_expert.report.page; sys.exit('matplotlib' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
