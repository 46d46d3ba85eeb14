import pytest

from rcm_expert.analysis.scores.weighting import settle_weights, weigh_panel
from rcm_expert.basics.faults import InputError
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.study.model import Expert


def panel(*ratings):
    return [Expert(id=f"Expert {n}", ratings=r, where=f"row {n}") for n, r in enumerate(ratings, 2)]


def test_an_abstention_counts_for_nothing():
    experts = panel({"Severity": "very high", "effort": "5"}, {"severity": "10", "effort": "?"})
    weights = weigh_panel(experts, Knowledge())
    assert weights.raw == pytest.approx({"severity": 0.9222, "effort": 0.5}, abs=1e-4)
    assert weights.ratings["effort"] == {"Expert 2": 5}
    assert "Nobody rated bcr, so it has no weight." in weights.warnings


def test_every_bad_rating_is_named_at_once():
    with pytest.raises(InputError) as error:
        weigh_panel(panel({"severity": "11"}, {"severity": "hihg"}, {"bcr": "0"}), Knowledge())
    assert [fault.where for fault in error.value.faults] == ["row 2", "row 3", "row 4"]
    assert "Did you mean 'high'?" in str(error.value)


@pytest.mark.parametrize(
    ("experts", "says"),
    [
        (panel({}), "Nobody has rated"),
        (panel({"bcr": "5"}) * 2, "twice"),
        (panel(*[{"bcr": "5"}] * 201), "the limit is 200"),
    ],
)
def test_a_panel_that_cannot_be_weighed(experts, says):
    with pytest.raises(InputError, match=says):
        weigh_panel(experts, Knowledge())


def test_given_weights_are_scaled_with_a_warning():
    warnings = []
    settled = settle_weights({"Severity": 3, "Benefit to cost": 1}, Knowledge(), warnings)
    assert settled == {"severity": 0.75, "bcr": 0.25}
    assert warnings == ["The weights add to 4, so they were scaled to 1."]


@pytest.mark.parametrize(
    ("weights", "says"),
    [
        ({"severty": 1}, "Did you mean 'severity'"),
        ({"bcr": -1}, "zero or more"),
        ({"bcr": 0}, "add to 0"),
        ({"bcr": 1, "BCR": 1}, "twice"),
    ],
)
def test_bad_weights_are_refused(weights, says):
    with pytest.raises(InputError, match=says):
        settle_weights(weights, Knowledge(), [])
