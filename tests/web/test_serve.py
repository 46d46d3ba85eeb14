import html
import json
import re
import signal
import socket
import subprocess
import sys
from pathlib import Path
from urllib.error import HTTPError
from urllib.parse import urlencode, urljoin
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

import pytest

from rcm_expert.study.store.store import Store
from rcm_expert.web import server
from rcm_expert.web.admission import address
from rcm_expert.web.admission.address import Address
from rcm_expert.web.roles import ROLES

# A test run in the background would hand down a Ctrl-C that is ignored.
RCM = """
import signal
from rcm_expert.cli.app import main
signal.signal(signal.SIGINT, signal.default_int_handler)
main()
"""


@pytest.fixture
def start(tmp_path):
    """Run `rcm` as a program of its own, on a free port."""
    started = []

    def program(*words):
        command = [sys.executable, "-c", RCM, *words, "--port", "0"]
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
        started.append(subprocess.Popen(command, cwd=tmp_path, text=True, **pipes))
        return started[-1]

    yield program
    for process in started:
        process.kill()
        process.communicate()


@pytest.fixture
def unserved(monkeypatch):
    """The command does everything but wait for requests."""
    monkeypatch.setattr(server, "run", lambda app, listener: None)


def opener():
    return build_opener(ProxyHandler({}), HTTPCookieProcessor())


@pytest.mark.skipif(sys.platform == "win32", reason="It sends a POSIX signal.")
def test_a_new_study_is_served_on_loopback_until_ctrl_c(start):
    process = start("serve", "pumps.rcm")
    printed = "".join(next(process.stdout) for _ in range(5))
    links = dict(re.findall(r"(\w+) +(http://127\.0\.0\.1:\d+/\S+)", printed))
    assert tuple(links) == ROLES and "new, empty study" in printed
    assert "pumps" in opener().open(links["facilitator"]).read().decode()
    with pytest.raises(HTTPError, match="401"):
        opener().open(urljoin(links["facilitator"], "/overview/"))
    process.send_signal(signal.SIGINT)
    assert (process.communicate()[1], process.returncode) == ("", 0)


def test_an_acknowledged_answer_and_the_session_survive_a_kill(start, rcm, write):
    write("fmea.csv", "id,item,failure mode,effect\nM1,Pump,Seal leaks,Oil is lost\n")
    assert rcm("import fmea.csv --into pumps.rcm").status == 0
    process, browser = start("serve", "pumps.rcm", "--json"), opener()
    link = json.loads(next(process.stdout))["links"]["facilitator"]
    browser.open(link).close()
    page = browser.open(urljoin(link, "/interview/mode?id=M1")).read().decode()
    action = html.unescape(re.search(r'action="(/interview/answer[^"]*)"', page)[1])
    fields = dict(re.findall(r'name="(csrf|seen)" value="([^"]*)"', page)) | {"answer": "yes"}
    browser.open(urljoin(link, action), urlencode(fields).encode()).close()
    process.kill()
    process.wait()

    again = json.loads(next(start("serve", "pumps.rcm", "--json").stdout))
    assert browser.open(urljoin(again["links"]["facilitator"], "/history/")).status == 200
    with Store.open(Path(again["store"])) as store:
        assert store.get("modes", "M1")[0].answers == {re.search(r"ask=(\w+)", action)[1]: True}


def test_a_new_study_does_not_inherit_the_links_of_a_deleted_one(rcm, unserved, tmp_path):
    def tokens():
        return re.findall(r"/join/(\w+)", rcm("serve a.rcm --port 0 --json").out)

    first = tokens()
    assert len(set(first)) == 3 and tokens() == first
    (tmp_path / "a.rcm").unlink()
    assert set(tokens()).isdisjoint(first)


def test_the_demo_carries_on_with_its_working_copy(rcm, unserved, tmp_path):
    assert "a new working copy" in rcm("demo --serve --port 0").out
    with Store.open(tmp_path / "rcm-demo/hydraulic-brake.rcm") as store:
        assert store.get("modes", "M18")[0].answers == {}
        settings, _ = store.get("settings", "")
        settings.title = "Ours"
        with store.change("Facilitator", "Renamed") as change:
            change.settings(settings)
        assert "as it was left" in rcm("demo --serve --port 0").out
        assert store.load().study.settings.title == "Ours"


@pytest.mark.parametrize(
    ("command", "advice"),
    [
        ("serve fmea.csv", 'rcm import "fmea.csv" --into "fmea.rcm"'),
        ("serve pumps", "ends in .rcm"),
        ("serve junk.rcm --port 0", "not a study store"),
        ("serve a.rcm --port 70000", "65535"),
        ("serve a.rcm --url rcm.example/path", "not a site's address"),
        ("demo --port 0", "Add --serve"),
    ],
)
def test_what_cannot_be_served_gets_advice(rcm, write, command, advice):
    write("fmea.csv", "id\n1\n")
    write("junk.rcm", "junk" * 100)
    ran = rcm(command)
    assert ran.status == 2 and advice in ran.err


def test_a_port_in_use_is_refused_if_asked_for_and_avoided_if_not(
    rcm, unserved, monkeypatch, tmp_path
):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        ran = rcm(f"serve a.rcm --port {port}")
        assert ran.status == 2 and f"Port {port} is in use" in ran.err
        assert not (tmp_path / "a.rcm").exists()
        monkeypatch.setattr(server, "USUAL_PORT", port)
        result = rcm("serve a.rcm --json").json
    assert "in use" in result["warnings"][0] and f":{port}/" not in result["links"]["expert"]


def test_opening_to_the_room_names_the_machine_and_warns(rcm, unserved, monkeypatch):
    monkeypatch.setattr(server, "listen", lambda *_: socket.create_server(("127.0.0.1", 0)))
    monkeypatch.setattr(address, "_interface_addresses", lambda: ["127.0.1.1", "192.0.2.7"])
    ran = rcm("serve a.rcm --host 0.0.0.0")
    assert ran.out.count("http://192.0.2.7:") == 3
    assert "plain HTTP" in ran.err and "TLS proxy" in ran.err


def test_an_ipv6_address_is_bracketed():
    assert Address.listening_on("::1", 80) == Address("http://[::1]:80/")
