"""What `--help` says, and what it costs."""

import subprocess
import sys

import typer

from rcm_expert.cli.app import build_app
from rcm_expert.exchange.incoming import KINDS

HEAVY = {"flask", "highspy", "jinja2", "numpy", "pydantic", "scipy", "xlsxwriter", "yaml"}
RCM = typer.main.get_command(build_app())


def parameters(command):
    yield from ((command.name, each) for each in command.params)
    for child in getattr(command, "commands", {}).values():
        yield from parameters(child)


def test_every_argument_and_option_is_explained():
    assert [(name, each.name) for name, each in parameters(RCM) if not each.help] == []


def test_import_names_every_kind_of_file():
    [option] = [each for each in RCM.commands["import"].params if "--as" in each.opts]
    assert [kind for kind in KINDS if kind not in option.help] == []


def test_help_loads_no_heavy_library():
    script = "import sys, rcm_expert.cli.app as app; app.run(['--help']); print(*sys.modules)"
    ran = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert "Commands:" in ran.stdout
    assert HEAVY & set(ran.stdout.splitlines()[-1].split()) == set()
