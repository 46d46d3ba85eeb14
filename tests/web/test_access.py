import logging
import re
import sys

import pytest

from rcm_expert.report.charts.bars import Bar, bar_chart
from rcm_expert.web import server
from rcm_expert.web.admission import attempts
from rcm_expert.web.admission.access import OPEN_TO_ALL
from rcm_expert.web.admission.address import Address
from rcm_expert.web.admission.keys import Keys, keys_file
from rcm_expert.web.app import create_app
from rcm_expert.web.roles import MENUS, ROLES

# Written out here, so that opening a group to another role is a decision made twice.
ADMITTED = {
    "expert": {"expert"},
    "portfolio": {"manager"},
    "scenarios": {"manager"},
    "downloads": {"facilitator", "manager"},
    "you": {"facilitator", "manager"},
}


def routes(app):
    for rule in app.url_map.iter_rules():
        if rule.endpoint not in (*OPEN_TO_ALL, "home"):
            path = re.sub(r"<any\(['\"]?(\w+)[^>]*>", r"\1", rule.rule)
            path = path.replace("<section>", "modes")
            for method in rule.methods - {"HEAD", "OPTIONS"}:
                yield method, re.sub(r"<[^>]*>", "1", path)


def tokens(app):
    return app.extensions["keys"].tokens


def path_of(app):
    return app.extensions["study"].path


@pytest.fixture
def app(app_for):
    return app_for("empty")


@pytest.mark.parametrize("role", [None, *ROLES])
def test_every_route_checks_the_role_and_every_change_the_csrf_token(app, visit, role):
    for endpoint in app.view_functions.keys() - set(OPEN_TO_ALL):
        app.view_functions[endpoint] = lambda **_: "reached"
    client = visit(app, role).client if role else app.test_client()
    csrf = {"X-CSRF-Token": visit(app, role or "facilitator").csrf()}
    wrong = []
    for method, path in routes(app):
        allowed = role in ADMITTED.get(path.split("/")[1], {"facilitator"})
        expected = 200 if allowed else 403 if role else 401
        if client.open(path, method=method, headers=csrf).status_code != expected:
            wrong.append((method, path))
        if method != "GET" and client.open(path, method=method).status_code not in (401, 403):
            wrong.append(("no CSRF token", path))
    assert wrong == []


def test_a_route_outside_a_group_admits_nobody(app, visit):
    app.add_url_rule("/stray", "stray", lambda: "reached")
    assert [visit(app, role).get("/stray").status_code for role in ROLES] == [403] * 3


def test_a_stranger_gets_advice_and_nothing_of_the_study(app_for):
    client = app_for().test_client()
    for path, status in [("/", 401), ("/links/", 401), ("/study/x/", 401), ("/join/é", 403)]:
        page = client.get(path)
        assert page.status_code == status
        assert "facilitator" in page.text and "brake" not in page.text.lower()


@pytest.mark.parametrize("role", ROLES)
def test_a_link_becomes_a_guarded_cookie_and_leads_home(app, role):
    client, home = app.test_client(), next(iter(MENUS[role].values()))
    joined = client.get(f"/join/{tokens(app)[role]}")
    assert joined.location == client.get("/").location == home
    cookies = joined.headers.getlist("Set-Cookie")
    assert len(cookies) == 2
    for cookie in cookies:
        assert "HttpOnly" in cookie and "SameSite=Lax" in cookie
        assert tokens(app)[role] not in cookie


def test_two_studies_on_one_host_use_different_cookies(app_for):
    first, second = (
        {
            cookie.partition("=")[0]
            for cookie in app.test_client()
            .get(f"/join/{tokens(app)['expert']}")
            .headers.getlist("Set-Cookie")
        }
        for app in (app_for("empty"), app_for())
    )
    assert first and first.isdisjoint(second)


def test_a_browser_with_two_roles_keeps_the_menu_last_used(app, visit):
    both = visit(app, "facilitator")
    both.client.get(f"/join/{tokens(app)['manager']}")
    assert "Switch to facilitator" in both.get("/you/").text
    both.client.get("/links/", headers={"Accept": "*/*"})  # another tab, polling
    assert "Switch to facilitator" in both.get("/you/").text
    both.get("/links/")
    assert "Switch to manager" in both.get("/you/").text
    assert both.client.get("/?role=manager").location == "/portfolio/"
    assert both.client.get("/?role=expert").location == "/portfolio/"


def test_links_are_hidden_until_asked_for(app, visit):
    facilitator = visit(app, "facilitator")
    listed, shown = facilitator.get("/links/").text, facilitator.get("/links/show?role=expert").text
    assert "only on this computer" in listed
    assert [role for role, token in tokens(app).items() if token in listed] == []
    assert [role for role, token in tokens(app).items() if token in shown] == ["expert"]


def test_renewing_shuts_out_the_other_holders_of_that_link_only(app, visit):
    renewer, other, manager = (visit(app, r) for r in ("facilitator", "facilitator", "manager"))
    old = tokens(app)["facilitator"]
    assert "link is new" in renewer.post("/links/renew", role="facilitator").text
    assert other.get("/you/").status_code == 401
    assert other.get(f"/join/{old}").status_code == 403
    assert manager.get("/you/").status_code == 200
    assert Keys(path_of(app)).tokens == tokens(app)


def test_links_and_names_outlive_a_restart_outside_the_store(app, visit):
    manager = visit(app, "manager")
    manager.post("/you/", name="Manager 1")
    manager.client.application = create_app(path_of(app))
    assert "Manager 1" in manager.get("/you/").text
    assert not any(token.encode() in path_of(app).read_bytes() for token in tokens(app).values())
    assert sys.platform == "win32" or keys_file(path_of(app)).stat().st_mode & 0o777 == 0o600


@pytest.mark.parametrize("text", ["", "[]", "{}", '{"secret": ""}', '{"secret": 1}'])
def test_a_damaged_keys_file_gives_new_links_and_a_warning(write, tmp_path, text):
    write("a.rcm-keys", text)
    keys = Keys(tmp_path / "a.rcm")
    assert "links are new" in keys.warnings[0]
    assert Keys(tmp_path / "a.rcm").tokens == keys.tokens


def test_wrong_links_are_limited_without_locking_out_those_inside(app, visit):
    clock = [0]
    app.extensions["attempts"] = attempts.Attempts(lambda: clock[0])
    inside, outside = visit(app, "manager"), app.test_client()
    link = f"/join/{tokens(app)['manager']}"
    statuses = [outside.get(f"/join/{n}").status_code for n in range(attempts.MOST_FAILURES + 1)]
    assert statuses == [403] * attempts.MOST_FAILURES + [429]
    assert outside.get(link).status_code == 429
    assert inside.get("/you/").status_code == 200
    assert inside.client.get(link).status_code == 303
    assert app.test_client().get(link, environ_base={"REMOTE_ADDR": "127.0.0.2"}).status_code == 303
    clock[0] = attempts.WINDOW_SECONDS
    assert outside.get(link).status_code == 303


def test_a_strange_host_name_is_refused_even_with_a_good_link(app):
    page = app.test_client().get(f"/join/{tokens(app)['expert']}", headers={"Host": "a.example"})
    assert (page.status_code, page.headers.get("Set-Cookie")) == (400, None)


@pytest.mark.parametrize(
    ("url", "host", "answers"),
    [
        ("", "[::1]:80", True),
        ("", "localhost.example", False),
        ("", "192.0.2.7", False),
        ("", "[", False),
        ("http://192.0.2.7:80/", "192.0.2.8:80", True),
        ("http://192.0.2.7:80/", "a.example", False),
        ("https://rcm.example/", "RCM.example", True),
    ],
)
def test_the_names_answered_to(url, host, answers):
    assert Address(url).answers_to(host) is answers


def test_behind_a_proxy_cookies_are_secure(app):
    proxied = create_app(path_of(app), Address.behind_proxy("https://rcm.example"))
    joined = proxied.test_client().get(f"/join/{tokens(app)['expert']}")
    assert ["Secure" in cookie for cookie in joined.headers.getlist("Set-Cookie")] == [True, True]


def test_pages_and_refusals_carry_the_headers(app, visit):
    for page in (visit(app, "manager").get("/you/"), app.test_client().get("/")):
        assert page.headers["Content-Security-Policy"].startswith("default-src 'self';")
        assert "unsafe" not in page.headers["Content-Security-Policy"]
        assert page.headers["Cache-Control"] == "no-store"
        assert page.headers["X-Content-Type-Options"] == "nosniff"


def test_charts_need_no_inline_style():
    chart = bar_chart([Bar('a style="b"', 1, "one")], "Bars")
    assert re.findall(r"<[^>]*style", chart) == []
    assert 'fill="#1d5c86"' in chart and '>a style="b"<' in chart


def test_too_much_is_refused_in_words(app, visit):
    length = {"CONTENT_LENGTH": str(300 * 1024**2)}
    page = visit(app, "manager").client.post("/you/", data={"name": "x"}, environ_overrides=length)
    assert page.status_code == 413 and "200 MB" in page.text


def test_a_failure_shows_no_traceback_and_logs_no_token(app, capsys, monkeypatch):
    app.testing = False
    app.view_functions["join"] = lambda token: 1 / 0
    monkeypatch.setattr(logging.getLogger(app.name), "handlers", [server.log_handler()])
    page = app.test_client().get(f"/join/{tokens(app)['expert']}")
    assert page.status_code == 500 and "Something went wrong" in page.text
    assert "ZeroDivisionError" not in page.text
    log = capsys.readouterr().err
    assert "ZeroDivisionError" in log and tokens(app)["expert"] not in log


def test_a_long_name_is_kept_for_mending_and_signing_out_ends_access(app, visit):
    manager = visit(app, "manager")
    page = manager.post("/you/", name="x" * 81)
    assert page.status_code == 422 and "x" * 81 in page.text
    assert "Signed out" in manager.post("/you/sign-out").text
    assert manager.get("/you/").status_code == 401


def test_showing_and_copying_a_link_in_a_browser(app, browse):
    page = browse(app, "facilitator")
    page.goto("/links/")
    page.get_by_role("link", name="Show the manager link").click()  # the question is dismissed
    page.get_by_role("link", name="Show the expert link").click()
    page.get_by_role("button", name="Copy the link").click()
    assert page.locator("#copied").inner_text() == "Copied."
    assert page.get_by_label("Link", exact=True).input_value().endswith(tokens(app)["expert"])
