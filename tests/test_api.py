import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from rcm_expert import api
from rcm_expert.cli.app import run

ROOT = Path(__file__).parents[1]
PAGE = (ROOT / "docs/python-api.md").read_text(encoding="utf-8")
PUMPS, LIVES = ROOT / "cases/pump-station", ROOT / "tests/data/four-lives.csv"


def test_every_example_on_the_page_runs(monkeypatch, tmp_path):
    for folder in ("cases", "tests/data"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    monkeypatch.chdir(tmp_path)
    names = {}
    exec("\n".join(re.findall(r"```python\n(.*?)```", PAGE, re.DOTALL)), names)
    assert '"1000"' in names["written"].files[0].read_text(encoding="utf-8")
    assert names["reading"].tables


def test_the_page_names_all_that_is_promised():
    assert [name for name in api.__all__ if not re.search(rf"\b{name}[(`]", PAGE)] == []


@pytest.mark.parametrize(
    ("call", "command"),
    [
        (lambda: api.fit(LIVES, method="rrx"), ["fit", LIVES, "--method", "rrx"]),
        (
            lambda: api.calc("inspection-interval", {"pf": 1.125}),
            ["calc", "inspection-interval", "pf=1.125"],
        ),
        (lambda: api.audit(PUMPS / "study.yaml"), ["audit", PUMPS / "study.yaml"]),
        (lambda: api.check_rules("significance"), ["rules", "check", "significance"]),
        (lambda: api.history(PUMPS / "work-orders.csv"), ["history", PUMPS / "work-orders.csv"]),
        (lambda: api.condition(PUMPS / "readings.csv"), ["condition", PUMPS / "readings.csv"]),
    ],
)
def test_a_function_agrees_with_its_command(capsys, call, command):
    run([*map(str, command), "--json"])
    printed = json.loads(capsys.readouterr().out)
    result = json.loads(json.dumps(api.to_json(call())))
    assert result == {key: printed[key] for key in result}


@pytest.mark.parametrize(
    "call",
    [
        lambda: api.fit(LIVES, method="guess"),
        lambda: api.calc("inspection-interval", {"pf": -1}),
        lambda: api.check_rules("no-such-pack"),
        lambda: api.history(PUMPS / "work-orders.csv", dates="day-first"),
        lambda: api.condition(PUMPS / "readings.csv", failure_cost=9),
    ],
)
def test_bad_input_is_refused(call):
    with pytest.raises(api.InputError):
        call()


def test_importing_it_loads_nothing_heavy():
    heavy = "{'scipy', 'matplotlib', 'flask', 'pulp', 'xlsxwriter'}"
    code = f"import sys, rcm_expert.api; print(sorted({heavy} & sys.modules.keys()))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "[]"
