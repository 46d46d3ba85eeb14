import pytest

from rcm_expert import api
from rcm_expert.analysis.selection.funding import Limits, fund
from rcm_expert.basics.faults import CheckError, InputError
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.study.model import Action


def action(name, **given):
    return Action(id=name, **{"cost": 10, "hours": 1, "score": 1} | given)


def funded(*actions, budget=100, **other):
    return fund(actions, None, Limits(budget, None, other), Knowledge())


def test_mandatory_work_and_what_it_requires_need_no_score():
    guard = action("guard", score=None, mandatory=True, requires=("frame",))
    portfolio = funded(action("gain", score=9), guard, action("frame", score=None), budget=25)
    assert portfolio.selected == portfolio.mandatory == ("guard", "frame")
    assert (portfolio.cost, portfolio.hours, portfolio.objective) == (20, 2, 0)


def test_mandatory_work_that_does_not_fit_names_the_actions_and_each_shortfall():
    work = [action("guard", mandatory=True, requires=("frame",)), action("frame"), action("gain")]
    with pytest.raises(CheckError) as error:
        fund(work, None, Limits(15, 0.5), Knowledge())
    assert [fault.details for fault in error.value.faults] == [
        {"actions": ["guard", "frame"], "resource": "cost", "shortfall": 5},
        {"actions": ["guard", "frame"], "resource": "hours", "shortfall": 1.5},
    ]


def test_an_action_with_no_estimate_is_listed_and_holds_back_what_requires_it():
    portfolio = funded(action("a", cost=None), action("b", requires=("a",)), action("c"))
    assert portfolio.selected == ("c",)
    assert portfolio.to_json()["needs_estimate"] == [{"id": "a", "missing": ["cost"]}]
    assert "b has to wait for an estimate of a." in portfolio.warnings


def test_what_is_known_of_half_estimated_mandatory_work_is_kept_back():
    guard = action("guard", cost=90, hours=None, mandatory=True, excludes=("c",))
    portfolio = funded(guard, action("a"), action("b", score=2), action("c", score=3))
    assert portfolio.selected == ("b",)
    assert portfolio.warnings[0].startswith("Mandatory work lacks an estimate: guard.")


def test_a_blank_in_a_limited_column_is_not_zero():
    portfolio = funded(action("a", extra={"Crane days": "2"}), action("b"), crane_days=3)
    assert (portfolio.selected, portfolio.used) == (("a",), {"crane_days": 2})
    assert portfolio.needs_estimate == {"b": ("crane_days",)}


@pytest.mark.parametrize(
    ("actions", "says"),
    [
        ([action("a"), action("a")], "'a' is already used"),
        ([action("NET"), action("a", requires=("NETT",))], "Did you mean 'NET'"),
        ([action("a", excludes=("a",))], "excludes itself"),
        ([action("a", requires=("b",)), action("b", excludes=("a",))], "'a' can never be done"),
        (
            [action("a", mandatory=True, excludes=("b",)), action("b", mandatory=True)],
            "both are mandatory",
        ),
    ],
)
def test_bad_ids_and_ties_are_named(actions, says):
    with pytest.raises(InputError, match=says):
        funded(*actions)


@pytest.mark.parametrize(
    ("amount", "column", "says"),
    [
        ("1", "downtim", "Did you mean 'downtime'"),
        ("some", "downtime", "not a number"),
        ("-1", "downtime", "negative"),
        ("1", "cost", "a limit of its own"),
    ],
)
def test_bad_limits_are_named(amount, column, says):
    with pytest.raises(InputError, match=says):
        funded(action("a", extra={"downtime": amount}), **{column: 5})


def test_amounts_that_would_overflow_are_refused():
    with pytest.raises(InputError, match="too large"):
        funded(action("a", score=1e308), action("b", score=1e308))


@pytest.mark.parametrize("tie", ["requires", "excludes"])
def test_a_tie_to_a_derived_action_that_is_gone_leaves_the_study_open(write, tie):
    def analysed(today):
        mode = (
            "{id: M1, failure_mode: Wear, evident: yes, safety: no, environment: no, "
            f"operations: yes, on_condition: yes, interval: 1 month{today}}}"
        )
        action = f"{{id: own, cost: 1, hours: 1, score: 1, {tie}: [A-M1]}}"
        return api.analyze(write("s.yaml", f"budget: 9\nmodes: [{mode}]\nactions: [{action}]"))

    assert analysed("").portfolio
    later = analysed(", existing_policy: on_condition, existing_interval: 1 month")
    assert later.portfolio is None
    assert [fault.kind for fault in later.faults] == ["stale_tie"]
    assert later.decisions[0].policy == "on_condition"
