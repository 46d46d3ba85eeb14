import os
import runpy
from pathlib import Path

import pytest


@pytest.mark.skipif(os.name != "posix", reason="It sends POSIX signals.")
def test_a_killed_server_or_import_loses_nothing(tmp_path):
    script = runpy.run_path(str(Path(__file__).parents[1] / "benchmarks" / "check_kills.py"))
    counts, failures = script["check"](tmp_path, times=4, seed=1)
    assert failures == []
    assert [counted["kills"] for counted in counts.values()] == [2, 1, 1]
    assert counts["server"]["acknowledged and kept"] >= 10
