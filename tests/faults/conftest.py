import html
import json
import os
import re
import shutil
import subprocess
import sys
from contextlib import contextmanager
from urllib.error import HTTPError
from urllib.parse import urlencode, urljoin
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

import pytest

from rcm_expert.exchange.cases import case_path
from rcm_expert.exchange.importing import import_files
from rcm_expert.study.store.store import Store

# Root gives up its privileges and keeps its uid, since Python may lie where only root can read.
CHILD = """
import ctypes, os, resource, sys
from rcm_expert.cli.app import main
from rcm_expert.study.store import database
if os.geteuid() == 0:
    header, nothing = (ctypes.c_uint32 * 2)(0x20080522, 0), (ctypes.c_uint32 * 6)()
    assert ctypes.CDLL(None).capset(header, nothing) == 0
if room := int(sys.argv.pop(1)):
    resource.setrlimit(resource.RLIMIT_FSIZE, (room, room))
database.WAIT_SECONDS = float(sys.argv.pop(1))
main()
"""


@pytest.fixture(scope="session")
def made_once(tmp_path_factory):
    path = tmp_path_factory.mktemp("faults") / "s.rcm"
    import_files([case_path("hydraulic-brake")], path, "Facilitator")
    return path


@pytest.fixture
def store(made_once, tmp_path):
    """`s.rcm`, in the test's folder."""
    return shutil.copyfile(made_once, tmp_path / "s.rcm")


@pytest.fixture
def held():
    """All that a store holds."""

    def content(path):
        with Store.open(path) as opened:
            loaded = opened.load(history=True)
        return loaded.study, loaded.history, loaded.knowledge.copies

    return content


@pytest.fixture
def files(tmp_path):
    """Everything in the test's folder, hidden files too, with its content."""
    return lambda: {p: p.is_file() and p.read_bytes() for p in tmp_path.rglob("*")}


@pytest.fixture
def start(tmp_path):
    """Start `rcm` as a program with no privileges. No file of its can grow past `room` bytes."""
    if os.name != "posix" or (os.geteuid() == 0 and sys.platform != "linux"):
        pytest.skip("It needs POSIX limits and permissions.")
    started = []

    def program(words, room=0, wait=10, stdout=subprocess.PIPE):
        command = [sys.executable, "-B", "-c", CHILD, str(room), str(wait), *words.split()]
        pipes = {"stdout": stdout, "stderr": subprocess.PIPE}
        started.append(subprocess.Popen(command, cwd=tmp_path, text=True, **pipes))
        return started[-1]

    yield program
    for process in started:
        with process:
            process.kill()


@pytest.fixture
def child(start):
    """Run such a program to its end, and give its status and its messages."""

    def finished(words, **limits):
        process = start(words, **limits)
        _, errors = process.communicate(timeout=120)
        assert "Traceback" not in errors
        return process.returncode, errors

    return finished


@pytest.fixture
def read_only():
    @contextmanager
    def protected(path):
        mode = path.stat().st_mode
        path.chmod(mode & ~0o222)
        try:
            yield
        finally:
            path.chmod(mode)

    return protected


class Browser:
    def __init__(self, link):
        self.link = link
        self.opener = build_opener(ProxyHandler({}), HTTPCookieProcessor())
        self.csrf = re.search(r'name="csrf" content="([^"]+)"', self.ask(link)[1])[1]

    def fetch(self, address, **fields):
        data = urlencode({"csrf": self.csrf, **fields}).encode() if fields else None
        return self._send(Request(urljoin(self.link, address), data))

    def upload(self, address, name, text):
        part = '--part\r\nContent-Disposition: form-data; name="{}"{}\r\n\r\n{}\r\n'
        body = part.format("csrf", "", self.csrf) + part.format(
            "file", f'; filename="{name}"', text
        )
        kind = {"Content-Type": "multipart/form-data; boundary=part"}
        return self._send(Request(urljoin(self.link, address), f"{body}--part--".encode(), kind))

    def _send(self, request):
        try:
            response = self.opener.open(request, timeout=60)
        except HTTPError as error:
            response = error
        with response:
            return response.status, response.read()

    def ask(self, address, **fields):
        status, content = self.fetch(address, **fields)
        return status, html.unescape(content.decode())


@pytest.fixture
def serve(start, store):
    """Serve the store from such a program, and give a browser for each of these roles."""

    def browsers(*roles, **limits):
        server = start("serve s.rcm --port 0 --json", **limits)
        links = json.loads(server.stdout.readline())["links"]
        return [Browser(links[role]) for role in roles]

    return browsers
