from rcm_expert.analysis.pipeline import analyze
from rcm_expert.analysis.planning.spares import stock_of
from rcm_expert.basics.knowledge import BUNDLED
from rcm_expert.exchange.studies import open_study


def test_data_closes_every_mode_and_challenges_one_answer():
    analysis = analyze(open_study(BUNDLED / "cases/pump-station/study.yaml"))
    assert [decision.policy for decision in analysis.decisions] == [
        *("on_condition", "discard", "on_condition", "on_condition", "run_to_failure", "discard"),
        *("discard", "on_condition", "failure_finding", "failure_finding", "failure_finding"),
        *("discard", "discard", "redesign", "failure_finding", "run_to_failure"),
    ]
    assert [decision.mode.id for decision in analysis.decisions if decision.warnings] == ["P07"]
    assert analysis.portfolio and not analysis.faults

    parts = {part.spare.id: part for part in stock_of(analysis).parts}
    assert {part.facts["stock_model"] for part in parts.values()} == {"fast", "slow", "rotable"}
    assert [id for id, part in parts.items() if part.open_points] == ["transformer"]
    assert parts["impeller"].facts["hold_spare"] and parts["impeller"].facts["buy_new"]
