from rcm_expert.basics.durations import Duration
from rcm_expert.basics.values import format_gap
from rcm_expert.report.wording import every, label, money, number, percent, score, shorten


def test_money_has_no_decimals_or_two():
    assert money(98975) == "98,975"
    assert money(1234.5, "EUR") == "1,234.50\u00a0EUR"


def test_an_unknown_value_is_never_shown_as_zero():
    assert [show(None) for show in (money, number, score)] == ["–"] * 3
    assert [show(0) for show in (money, number, score)] == ["0", "0", "0.00"]


def test_words():
    assert every(8760.0) == "every year"
    assert every(Duration(500, "km")) == "every 500 km"
    assert percent(0.29704) == "29.7%"
    assert label("crane_days") == "Crane days"
    assert shorten("Seal\nleaks under load", 12) == "Seal leaks…"


def test_a_gap_is_rounded_up_and_never_reads_as_none():
    shown = [format_gap(gap) for gap in (1e-12, 1.41e-6, 0.0123)]
    assert shown == ["0.0001%", "0.0002%", "1.23%"]
