import pytest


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
