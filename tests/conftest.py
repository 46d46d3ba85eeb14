import json
import shlex
from dataclasses import dataclass
from pathlib import Path

import pytest
from hypothesis import settings

from rcm_expert.cli.app import run

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=50, database=None)
settings.load_profile("seeded")


@dataclass
class Ran:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def data():
    """The folder of sample files."""
    return Path(__file__).parent / "data"


@pytest.fixture
def rcm(capsys, monkeypatch, tmp_path):
    """Run `rcm` in an empty folder. Text is split as a shell would; a path is passed whole."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("RCM_SITE", "")

    def command(*parts):
        words = [w for p in parts for w in (shlex.split(p) if isinstance(p, str) else [str(p)])]
        status = run(words)
        return Ran(status, *capsys.readouterr())

    return command


@pytest.fixture
def write(tmp_path):
    """Write a file in the test's folder and give its path."""

    def file(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return file
