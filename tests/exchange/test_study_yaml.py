import pytest

STUDY = """\
format: 1
usage: {km: 20000}
assets:
  - {id: truck, name: Truck}
  - {id: brake, name: Brake, parent: truck}
functions:
  - {id: stop, asset: brake, description: Stop the truck}
functional_failures:
  - {id: weak, function: stop, description: Stops too slowly}
modes:
  - id: 007
    functional_failure: weak
    failure_mode: Pad wears
    cause:
    evident: yes
    safety: Y
    restoration: "?"
    on_condition: yes
    interval: 5000 km
"""


def test_a_study_with_its_hierarchy_and_usage(rcm, write):
    (mode,) = rcm("analyze --json", write("s.yaml", STUDY)).json["modes"]
    assert (mode["id"], mode["item"], mode["policy"]) == ("007", "Brake", "on_condition")
    assert mode["interval_hours"] == 2190


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("evident:", "evidant:", "line 15: 'evidant' is not a key here. Did you mean 'evident'?"),
        ("safety: Y", "safety: maybe", "line 16: safety: 'maybe'"),
        ("cause:", "severity: 11", "line 14: severity: '11' must be at most 10"),
        ("failure: weak", "failure: week", "Did you mean 'weak'?"),
        ("id: brake", "id: truck", "Another asset has the id 'truck'"),
        ("name: Truck", "name: Truck, parent: brake", "inside itself"),
        ("usage: {km: 20000}", "actions: gone.csv", "gone.csv: There is no such file"),
        ("usage: {km: 20000}", "", "needs a usage rate"),
        ("format: 1", "format: 2", "newer release"),
    ],
)
def test_a_fault_is_located(rcm, write, old, new, says):
    ran = rcm("analyze", write("s.yaml", STUDY.replace(old, new)))
    assert (ran.status, ran.out) == (2, "")
    assert says in ran.err


def test_a_study_names_a_worksheet_and_a_pack_beside_it(rcm, write, data):
    write("plant/lamp.yaml", (data / "packs/lamp.yaml").read_bytes())
    write("plant/modes.csv", "failure_mode,evident\nBulb blows,no\n")
    study = write("plant/study.yaml", "rules: lamp.yaml\nmodes: modes.csv\n")
    assert rcm("analyze --json", study).json["modes"][0]["policy"] == "failure_finding"
