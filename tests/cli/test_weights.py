import pytest

from rcm_expert.analysis.scores.criteria import FUZZY_FILE
from rcm_expert.basics.knowledge import Knowledge


@pytest.mark.parametrize(
    ("name", "raw"),
    [
        ("brake-ratings.csv", [0.9222, 0.7214, 0.843, 0.6176]),
        ("ratings-in-words.csv", [0.9222, 0.7217, 0.4214, 0.2497]),
    ],
)
def test_a_panels_weights(rcm, data, name, raw):
    result = rcm("weights", data / name, "--json").json
    assert list(result["raw"]) == ["severity", "bcr", "satisfaction", "effort"]
    assert list(result["raw"].values()) == pytest.approx(raw, abs=2e-4)
    assert sum(result["weights"].values()) == pytest.approx(1)


def test_the_table_shows_where_a_weight_came_from(rcm, data):
    lines = rcm("weights", data / "brake-ratings.csv").out.splitlines()
    assert "severity 29.7% 0.922 10, 9, 8, 8 very high 1.00" in [" ".join(x.split()) for x in lines]


def test_disagreement_and_the_rules_that_fired_are_said_in_words(rcm, write):
    path = write("ratings.csv", "expert,severity,bcr\nDesign,2,7\n[red]Stores,9,8\n")
    out = rcm("weights", path).out
    assert "severity: 2 from Design, against 9 from [red]Stores." in out
    assert "If Design and [red]Stores rate it high, then its weight is very high." in out
    severity, bcr = rcm("weights", path, "--json").json["reasoning"].values()
    assert bcr["disagreement"] is None
    assert [(rule["sets"]["Design"], rule["term"]) for rule in severity["rules"]] == [
        ("low", "medium"),
        ("medium", "high"),
    ]
    assert max(degree for _, degree in severity["aggregate"]) == pytest.approx(2 / 3)


def test_the_rule_base_is_listed_with_or_without_ratings(rcm, data):
    rules = rcm("weights --rule-base --json").json["rule_base"]["rules"]
    assert len(set(rules)) == 81
    assert rules[0].endswith("Expert 4 rate it low, then its weight is very low.")
    assert "has 81 rules" in rcm("weights --rule-base", data / "brake-ratings.csv").out


def test_a_large_panel_is_summed_up(rcm, write):
    rows = "".join(f"Expert {n},{n % 10 + 1}\n" for n in range(100))
    path = write("ratings.csv", f"expert,severity\n{rows}")
    listing = rcm("weights --rule-base", path).out
    assert "about 5.2 × 10^47 rules" in listing
    assert len(listing.splitlines()) < 20
    assert "1 from 10 experts, against 10 from 10 experts" in rcm("weights", path).out


@pytest.mark.parametrize("words", ["", "--experts 3", "--rule-base --experts 0"])
def test_it_needs_something_to_do(rcm, words):
    assert rcm(f"weights {words}").status == 2


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("[1, 4, 5, 8]", "[4.5, 4.6, 5, 8]", "between 4 and 4.5"),
        ("[0.4, 0.5, 0.5, 0.6]", "[0.5, 0.5, 0.5, 0.5]", "'medium' is empty"),
    ],
)
def test_a_sites_broken_fuzzy_file_is_refused(rcm, write, old, new, says):
    write(FUZZY_FILE, Knowledge().text(FUZZY_FILE).replace(old, new))
    ran = rcm("weights", write("ratings.csv", "expert,severity\nDesign,9\n"))
    assert ran.status == 2
    assert says in ran.err
    assert "weights.yaml, line " in ran.err
