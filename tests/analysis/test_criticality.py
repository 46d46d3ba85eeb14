import pytest

from rcm_expert import api
from rcm_expert.analysis.criticality import criticality_json, criticality_of


@pytest.fixture
def assess(write):
    def found(*modes, matrix="hydro"):
        rows = [
            f"{{id: M{n}, asset: p, failure_mode: Leaks, {mode}}}"
            for n, mode in enumerate(modes, 1)
        ]
        study = f"matrix: {matrix}\nassets: [{{id: p, name: Pump}}]\nmodes: [{', '.join(rows)}]"
        return criticality_of(api.analyze(write("study.yaml", study)))

    return found


def test_a_study_without_such_data_has_none(assess):
    assert criticality_json(assess("severity: 5")) is None


def test_the_class_comes_from_the_worst_dimension_and_the_rate(assess):
    assert criticality_json(assess("safety_class: 1, cost_class: 3, failure_rate: 0.5"))[
        "modes"
    ] == [
        {
            "id": "M1",
            "class": "high",
            "severity_class": 3,
            "worst": ("cost_class",),
            "frequency_class": 4,
            "criticality": None,
            "overhaul_priority": "medium",
            "overhaul_within_hours": 672,
        }
    ]


def test_level_zero_is_a_level_and_a_blank_is_not(assess):
    found = assess(
        "cost_class: 0, frequency_class: 5", "cost_class: 5, failure_rate: 0", matrix="nfv"
    )
    assert [risk.risk_class for risk in found.modes] == ["very_low", None]
    assert found.modes[1].overhaul.priority == "very_low"


def test_a_level_outside_the_matrix_is_located_and_leaves_no_class(assess):
    found = assess(
        "safety_class: 7, cost_class: 1, frequency_class: 1", "cost_class: 1, frequency_class: 0"
    )
    assert [risk.risk_class for risk in found.modes] == [None, None]
    assert "line 3 (mode M1): safety_class: 7 is not a severity level" in found.warnings[0]
    assert "(mode M2): frequency_class: 0 is not a frequency level" in found.warnings[1]


def test_a_class_that_understates_the_rate_stands_with_a_warning(assess):
    found = assess("cost_class: 3, frequency_class: 2, failure_rate: 3")
    assert found.modes[0].risk_class == "medium"
    assert "3 a year is level 5" in found.warnings[0]


def test_numbers_are_summed_only_within_a_severity(assess):
    found = assess(
        "cost_class: 2, item_failure_rate: 2, mode_ratio: 0.5, effect_probability: 0.5",
        "cost_class: 2, failure_rate: 0.2, effect_probability: 1",
        "cost_class: 2, failure_rate: 9",
        "cost_class: 4, item_failure_rate: 2, mode_ratio: 0.7, effect_probability: 0.1",
    )
    assert [(i.severity_class, i.criticality, i.modes, i.unknown) for i in found.items] == [
        (4, pytest.approx(0.14), ("M4",), 0),
        (2, pytest.approx(0.7), ("M1", "M2"), 1),
    ]
    assert "add to 1.2" in found.warnings[0]


def test_a_worksheet_may_use_other_headers(write):
    sheet = "Failure mode,HSE class,Economy class,Likelihood class\nLeaks,2,4,4\n"
    assert criticality_of(api.analyze(write("sheet.csv", sheet))).modes[0].risk_class == "high"
