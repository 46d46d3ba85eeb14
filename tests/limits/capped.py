"""The real command in a child process, with a cap on its memory and processor time."""

import os
import subprocess
import sys

import pytest

resource = pytest.importorskip("resource")

RCM = [sys.executable, "-c", "from rcm_expert.cli.app import main; main()"]
MEMORY = 1024**3
SECONDS = 20


def _cap():
    resource.setrlimit(resource.RLIMIT_CPU, (SECONDS, SECONDS))
    if sys.platform == "linux":  # macOS does not cap memory
        resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))


def capped(*words, **options):
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1", "RCM_SITE": ""}
    options |= {"capture_output": True, "env": environment, "preexec_fn": _cap, "timeout": 120}
    return subprocess.run([*RCM, *map(str, words)], encoding="utf-8", **options)


def refusal(*words):
    """What the command says as it refuses its input."""
    ran = capped(*words)
    assert ran.returncode == 2, ran.stderr[-2000:]
    assert ran.stderr.startswith("Error: ") and len(ran.stderr) < 10_000
    return ran.stderr
