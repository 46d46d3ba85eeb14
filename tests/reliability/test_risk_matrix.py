import pytest

from rcm_expert.basics.faults import InputError
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.reliability.criticality import mode_criticality, overhaul_priority, risk_class
from rcm_expert.reliability.matrix import load_matrix
from rcm_expert.reliability.overhaul import load_overhaul_table

BUNDLED = Knowledge()
HYDRO = "knowledge_base/matrices/hydro.yaml"


def edited(name, old, new):
    text = BUNDLED.text(name)
    assert old in text
    return Knowledge(copies={name: text.replace(old, new, 1)})


@pytest.mark.parametrize(
    ("name", "rows"),
    [("nfv", "mhhhh lmmhh llmmh lllmm lllll vvvvv"), ("hydro", "hhhhh mhhhh mmmhh lllmm llllm")],
)
def test_every_cell_is_the_published_one(name, rows):
    matrix = load_matrix(name, BUNDLED)
    found = [
        "".join(risk_class(matrix, [severity], f)["class"][0] for f in range(1, 6))
        for severity in reversed(matrix.levels["severity"])
    ]
    assert found == rows.split()


def test_the_worst_dimension_sets_the_class():
    result = risk_class(load_matrix("hydro", BUNDLED), [2, 1, 3], 4)
    assert result["class"] == "high"
    assert result.working[-1].endswith("hydro at row 3, column 4 = high")


def test_levels_outside_the_matrix_are_all_refused():
    with pytest.raises(InputError, match=r"(?s)0 is not a severity.*6 is not a frequency"):
        risk_class(load_matrix("hydro", BUNDLED), [0, 2], 6)


def test_a_misspelt_matrix_is_guessed():
    with pytest.raises(InputError, match="Did you mean 'hydro'"):
        load_matrix("hydor", BUNDLED)


def test_a_rate_is_rounded_up_to_its_level():
    levels = map(load_matrix("hydro", BUNDLED).frequency_at, [0, 0.1, 0.11, 1, 500])
    assert list(levels) == [1, 3, 4, 4, 5]
    assert load_matrix("nfv", BUNDLED).frequency_at(1) is None


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("[medium, high, high, high, high]", "[medium, high]", "5 classes, not 2"),
        ("[medium, high, high, high, high]", "[medium, high, low, high, high]", "may not fall"),
        ("[medium, high, high, high, high]", "[low, high, high, high, high]", "may not fall"),
        ("[medium, high,", "[meduim, high,", "Did you mean 'medium'"),
        ("- level: 4", "- level: 5", "given twice"),
        ("up_to: 0.1}", "up_to: 5}", "must rise"),
        (", up_to: 0.1}", "}", "all or to none"),
        ("{safety: A death", "{safty: A death", "Did you mean 'safety'"),
    ],
)
def test_a_badly_edited_matrix_is_refused_on_its_line(old, new, said):
    with pytest.raises(InputError, match=rf"hydro.yaml, line \d+: .*{said}"):
        load_matrix("hydro", edited(HYDRO, old, new))


def test_the_criticality_number():
    assert mode_criticality(0.5, 0.3, 0.002, 1000)["criticality"] == pytest.approx(0.3)


@pytest.mark.parametrize(
    ("years", "priority", "weeks"),
    [(0.99, "high", 1), (1, "medium", 4), (4, "low", 24), (20, "very_low", 52)],
)
def test_overhaul_priorities(years, priority, weeks):
    result = overhaul_priority(years, load_overhaul_table("overhaul", BUNDLED))
    assert result.results == {"priority": priority, "within_weeks": weeks}


def test_overhaul_limits_must_rise():
    knowledge = edited("knowledge_base/overhaul.yaml", "4 years", "40 years")
    with pytest.raises(InputError, match="longer than the one above"):
        load_overhaul_table("overhaul", knowledge)
