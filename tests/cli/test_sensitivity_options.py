import pytest

from rcm_expert.exchange.cases import case_path


@pytest.fixture
def select(rcm, data):
    return lambda words: rcm("select", data / "actions-with-ties.csv", "--budget 13000", words)


def test_locks_move_actions_in_and_out(select):
    chosen = select("--lock-in SEAL-A --lock-out NET --json").json
    assert chosen["selected"] == ["P 101", "RV-7", "SEAL-A"]
    assert "It is locked out." in select("--lock-out NET").out


@pytest.mark.parametrize(
    ("words", "status", "says"),
    [
        ("--lock-out RV-7", 2, "it is mandatory work"),
        ("--lock-in SEAL-C", 2, "Did you mean 'SEAL-"),
        ("--lock-in NET --lock-out NET", 2, "it is locked in"),
        ("--lock-in P-101 --lock-out NET", 2, "required by 'P-101'"),
        ("--lock-in SEAL-A,SEAL-B", 2, "excludes 'SEAL-B'"),
        ("--lock-in P-101 --lock-in SEAL-B", 1, "1,500 short"),
        ("--scenario budget=5", 2, "needs a name"),
        ("--scenario Lean:bugdet=5", 2, "'bugdet' is not a criterion"),
    ],
)
def test_bad_what_ifs_are_named(select, words, status, says):
    ran = select(words)
    assert ran.status == status
    assert says in ran.err


def test_a_scenario_that_cannot_fit_says_why(select):
    found = select("--scenario Lean:budget=4200 --scenario Mean:budget=7000 --json").json
    lean, mean = found["sensitivity"]["scenarios"]
    assert "800 short" in lean["why_not"]
    assert mean["portfolio"]["selected"] == ["RV-7", "SEAL-A"]


def test_analyze_takes_locks_and_shows_sensitivity(rcm):
    study = case_path("hydraulic-brake")
    portfolio = rcm("analyze", study, "--lock-in 4 --sensitivity --json").json["portfolio"]
    assert "4" in portfolio["selected"]
    assert portfolio["sensitivity"]["standing"]["4"] == "firm"
    assert rcm("analyze", study, "--lock-out", portfolio["mandatory"][0]).status == 2
    shown = rcm("analyze", study, "--sensitivity").out
    assert "What more money would buy" in shown
    assert "Benefit to cost" in shown


def test_analyze_takes_weights_in_place_of_the_panel(rcm, data):
    study = data.parents[1] / "cases" / "hydraulic-brake" / "study.yaml"
    ran = rcm("analyze", study, "--weights severity=3,bcr=1 --json")
    assert ran.json["portfolio"]["weights"] == {"severity": 0.75, "bcr": 0.25}
    assert "severity" in rcm("analyze", study, "--weights sevrity=1").err
    assert rcm("analyze", study, "--weights bcr=1 --ratings r.csv").status == 2
