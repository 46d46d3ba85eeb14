import os
import re
import shutil
import threading

import pytest
from waitress import create_server

from rcm_expert.cli.app import run
from rcm_expert.exchange.cases import case_path
from rcm_expert.web.app import create_app


class Visitor:
    """One role's browser, without a browser. It follows redirects and sends the CSRF token."""

    def __init__(self, app, role):
        self.app, self.role = app, role
        self.client = app.test_client()
        self.client.get(f"/join/{app.extensions['keys'].tokens[role]}")

    def get(self, address):
        while (response := self.client.get(address, follow_redirects=True)).status_code == 202:
            pass
        return response

    def post(self, address, **fields):
        data = {"csrf": self.csrf(), **fields}
        return self.client.post(address, data=data, follow_redirects=True)

    def csrf(self):
        page = self.client.get("/no-such-page").text
        return re.search(r'name="csrf" content="([^"]+)"', page)[1]


@pytest.fixture(scope="session")
def stores(tmp_path_factory):
    """The store for a worked case, or for `empty`. Each is made once."""
    folder = tmp_path_factory.mktemp("stores")

    def store(case):
        path = folder / f"{case}.rcm"
        if not path.exists():
            start = ["new"] if case == "empty" else ["import", str(case_path(case)), "--into"]
            assert run([*start, str(path)]) == 0
        return path

    return store


@pytest.fixture
def app_for(stores, tmp_path):
    """The application on a copy of a case. Its store is `app.extensions["study"].path`."""

    def app(case="hydraulic-brake"):
        made = create_app(shutil.copy(stores(case), tmp_path / f"{case}.rcm"))
        made.testing = True
        return made

    return app


@pytest.fixture
def visit():
    return Visitor


@pytest.fixture(scope="session")
def browser():
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        stop = pytest.fail if os.environ.get("CI") else pytest.skip
        stop("The browser tests did not run: Chromium is not installed.")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium)


@pytest.fixture
def browse(browser):
    """A real browser's page for a role. A script error or a policy violation fails the test."""
    servers, contexts, errors = {}, [], []

    def note(message):
        if message.type == "error" and "Failed to load resource" not in message.text:
            errors.append(message.text)

    def page_for(app, role, width=1280):
        if app not in servers:
            servers[app] = create_server(app, host="127.0.0.1", port=0)
            threading.Thread(target=servers[app].run, daemon=True).start()
        address = f"http://127.0.0.1:{servers[app].effective_port}"
        contexts.append(
            browser.new_context(base_url=address, viewport={"width": width, "height": 800})
        )
        page = contexts[-1].new_page()
        page.on("console", note)
        page.on("pageerror", lambda error: errors.append(str(error)))
        page.goto(f"/join/{app.extensions['keys'].tokens[role]}")
        return page

    yield page_for
    for context in contexts:
        context.close()
    for server in servers.values():
        server.trigger.pull_trigger(server.close)
    assert errors == []
