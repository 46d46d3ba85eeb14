import re
from pathlib import Path

import pytest

from rcm_expert import api

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page, language):
    text = (ROOT / "docs" / page).read_text(encoding="utf-8")
    return re.findall(rf"```{language}\n(.*?)```", text, re.DOTALL)


def test_the_example_study_is_funded(write):
    analysis = api.analyze(write("study.yaml", blocks("studies.md", "yaml")[0]))
    assert analysis.portfolio.selected == ("route",)
    assert analysis.decisions[0].interval_hours == 730


def test_the_api_example_runs(monkeypatch):
    monkeypatch.chdir(ROOT)
    names = {}
    exec(blocks("python-api.md", "python")[0], names)
    assert 0 < names["analysis"].portfolio.cost <= 80_000


def test_the_api_goes_from_ratings_to_the_published_portfolio(data):
    weights = api.weigh(data / "brake-ratings.csv").weights
    portfolio = api.select(data / "brake-actions.csv", budget=100_000, hours=1560, weights=weights)
    assert api.to_json(portfolio)["cost"] == 96115


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"/{page.name})" not in readme] == []
