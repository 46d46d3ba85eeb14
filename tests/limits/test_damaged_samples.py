"""A few seeded cases of what check_fuzz.py runs at length, and each kind that it has found."""

import pytest
from fuzzing import KINDS, status_of


@pytest.mark.parametrize("kind", KINDS)
def test_a_damaged_sample_is_read_or_refused(kind, tmp_path):
    for seed in range(40 if kind == "calc" else 2):
        assert status_of(kind, seed, tmp_path) in (0, 1, 2)


@pytest.mark.parametrize(
    ("shape", "scale", "said"),
    [("1e-308", "9 h", "C2: shape: '1e-308' is too small"), ("2", "1e308 y", "D2: scale")],
)
def test_a_figure_too_extreme_to_work_with(rcm, write, shape, scale, said):
    table = write("a.csv", f"id,failure mode,shape,scale\n1,Wears,{shape},{scale}\n")
    ran = rcm("analyze --json", table)
    assert said in ran.err + " ".join(ran.json["warnings"])


def test_a_broken_web_page(rcm, write):
    ran = rcm("analyze", write("a.xls", "<table><tr><td>&#" + "9" * 5000 + ";</table>"))
    assert ran.status == 2 and "damaged" in ran.err
