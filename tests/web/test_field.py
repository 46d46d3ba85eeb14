import html
import io
import re
from dataclasses import replace
from datetime import date

import pytest
from playwright.sync_api import expect

from rcm_expert.exchange.cases import case_path
from rcm_expert.study.model import FailureMode
from rcm_expert.study.store.store import Store
from rcm_expert.web.field.findings import MOST_OPTIONS

ORDERS = case_path("pump-station").with_name("work-orders.csv")
PAGES = ("", "assets", "decisions", "orders", "unforeseen", "due")
STRAYS = (
    b"Order,Date,Asset,Type,Text\n"
    b"1,2020-01-05,PS-G-01,corrective,<b>Nest</b> in the exhaust\n"
    b"2,2020-03-05,PS-G-01,corrective,<b>Nest</b> in the exhaust\n"
    b"3,2020-04-05,PS-G-01,corrective,Odd noise\n"
)


@pytest.fixture
def user(app_for, visit):
    return visit(app_for("pump-station"), "facilitator")


def post(user, address, **fields):
    response = user.post(address, **fields)
    return user.get(response.request.full_path) if response.status_code == 202 else response


def send(user, content):
    return post(user, "/orders/", file=(io.BytesIO(content), "export.csv"))


def values(page, name):
    return list(map(html.unescape, re.findall(f'name="{name}"[^>]* value="([^"]*)"', page.text)))


def press(user, page, do, told=(), **fields):
    """`told` gives columns their meanings and type codes their kinds."""
    form = {
        name: values(page, name) for name in ("seen", "asset", "column", "shown", "code", "was")
    }
    for name, keys, shown in (("meaning", "column", "shown"), ("work", "code", "was")):
        pairs = zip(form[keys], form[shown], strict=True)
        form[name] = [dict(told).get(key, old) for key, old in pairs]
    return post(user, page.request.full_path, do=do, **form | fields)


def load(user, content):
    return press(user, send(user, content), "load")


def opened(user):
    return Store.open(user.app.extensions["study"].path)


def study_of(user):
    with opened(user) as store:
        return store.load().study


def edit(user, section, id, **fields):
    with opened(user) as store, store.change("Another", "Edited") as change:
        change.save(section, replace(store.get(section, id)[0], **fields))


def settle(user, page, do, id="", mode=""):
    fields = {"do": do, "id": id, "slot": "1" if id else "all", "typed-1": mode}
    return post(user, page.request.full_path, revision=values(page, "revision")[0], **fields)


def accept(user, page, **fields):
    form = {name: values(page, name)[0] for name in ("id", "revision", "day")}
    return post(user, "/field/accept", **form | fields)


def test_every_page_helps_before_there_are_orders_or_modes(app_for, visit):
    user = visit(app_for("empty"), "facilitator")
    for name in PAGES[:-1]:
        assert "No work orders yet" in user.get(f"/field/{name}").text
    assert 'href="/condition/"' in user.get("/field/").text
    assert "no failure modes" in load(user, STRAYS).text
    for name in PAGES:
        page = user.get(f"/field/{name}")
        assert page.status_code == 200
        assert "<b>Nest" not in page.text
    assert user.get("/field/mode?id=none").status_code == 404


@pytest.mark.parametrize("role", ["expert", "manager"])
def test_only_the_facilitator_comes_in(app_for, visit, role):
    other = visit(app_for("empty"), role)
    assert other.get("/field/").status_code == other.get("/orders/").status_code == 403


def test_an_export_with_no_asset_and_site_codes_is_settled_then_loaded_once(user):
    export = b"Date,Type,Text\n2020-01-05,ZQ7,Leak\n2020-02-05,corrective,Burst\n,corrective,Lost\n"
    page = send(user, export)
    assert "Name it here" in page.text
    assert "--" not in page.text
    rows = user.get(page.request.full_path.replace("check", "set-aside")).text
    assert re.search("row 2.*ZQ7.*is not known.*row 4.*no date", rows, re.DOTALL)
    assert press(user, page, "load").request.path == "/orders/check"

    page = press(user, page, "load", {"ZQ7": "preventive"}, asset="PS-RM-01")
    assert study_of(user).work_orders == []
    assert "2 new orders" in press(user, page, "load").text
    orders = study_of(user).work_orders
    assert [(order.asset, order.kind) for order in orders] == [
        ("PS-RM-01", "preventive"),
        ("PS-RM-01", "corrective"),
    ]

    page = press(user, send(user, export), "read", asset="PS-RM-01")
    assert "nothing to load" in page.text
    assert "ZQ7&#39; is not known" not in page.text
    press(user, page, "load")
    assert study_of(user).work_orders == orders


def test_unknown_headers_and_doubtful_dates_can_be_explained(user):
    page = send(user, b"Zork,Blip,Text\n03/04/2020,PS-G-01,Stalls\n05/04/2020,PS-G-01,Smokes\n")
    assert "cannot be read as it is" in page.text
    page = press(user, page, "read", {"Zork": "day", "Blip": "asset"}, dates="month first")
    press(user, page, "load", dates="month first")
    assert [order.day for order in study_of(user).work_orders] == [
        date(2020, 3, 4),
        date(2020, 5, 4),
    ]


def test_a_file_that_is_no_table_is_refused(user):
    assert "a PDF document" in send(user, b"%PDF-1.7").text
    assert user.post("/orders/").status_code == 422
    assert "no longer kept" in user.get("/orders/check?id=gone").text


def test_assets_have_their_figures_within_the_dates_given(user):
    load(user, STRAYS)
    page = user.get("/field/assets").text
    assert "PS-G-01: 3 failures" in page
    assert "PS-G-01: 2 failures" in user.get("/field/assets?since=2020-02-01").text
    assert "not a date" in user.get("/field/assets?until=soon").text
    assert "No asset matches" in user.get("/field/assets?since=2021-01-01&until=2020-01-01").text


def test_orders_are_tied_marked_and_released(user):
    load(user, STRAYS)
    page = user.get("/field/orders")
    assert settle(user, page, "tie", "3", "nonsense").status_code == 422
    assert settle(user, page, "keywords", "3", "P01").request.path == "/study/modes/edit"
    settle(user, page, "tie", "3", "P01")
    assert settle(user, page, "unforeseen", "3").status_code == 409

    settle(user, user.get("/field/orders?q=nest&asset=ps-g-01"), "unforeseen")
    found = [(order.mode, order.unforeseen) for order in study_of(user).work_orders]
    assert found == [("", True), ("", True), ("P01", False)]
    link = re.search(r'href="(/study/modes/new[^"]+)"', user.get("/field/unforeseen").text)[1]
    form = user.get(html.unescape(link)).text
    assert "Nest&lt;/b&gt; in the exhaust" in form
    assert 'value="generator" selected' in form

    settle(user, user.get("/field/orders?show=tied"), "release", "3")
    assert "Odd noise" in user.get("/field/orders").text
    edit(user, "modes", "P01", asset="generator", keywords=("noise",))
    assert "No order is left to review" in user.get("/field/orders").text


def test_only_what_was_shown_is_accepted(user):
    load(user, ORDERS.read_bytes())
    address = "/field/decisions?show=contradicted"
    for section, id, fields in (
        ("work_orders", "WO-1001", {"day": date(2012, 3, 1)}),
        ("modes", "P01", {"keywords": ("race",)}),
    ):
        page = user.get(address)
        edit(user, section, id, **fields)
        before = study_of(user)
        assert accept(user, page).status_code == 409
        assert study_of(user) == before
    page = user.get(address)
    assert accept(user, page, day="2020-01-01").status_code == 409
    edit(user, "actions", before.actions[0].id, action="Reworded")
    assert "Accept the changes" not in accept(user, page).text
    assert study_of(user).modes != before.modes


def test_a_review_date_comes_due_with_no_orders(user):
    assert "2020-01-01" not in user.get("/field/due").text
    edit(user, "modes", "P01", review_date=date(2020, 1, 1))
    for name in ("", "due"):
        assert "was due on 2020-01-01" in user.get(f"/field/{name}").text


def test_a_code_given_another_meaning_updates_its_orders(user):
    export = b"Date,Asset,Type,Text\n2020-01-05,PS-G-01,PM01,Change the oil\n"
    load(user, export)
    press(user, press(user, send(user, export), "read", {"PM01": "preventive"}), "load")
    assert [order.kind for order in study_of(user).work_orders] == ["preventive"]


def test_a_large_study_finds_its_modes_by_typing(user):
    with opened(user) as store, store.change("Another", "Added") as change:
        for number in range(MOST_OPTIONS):
            change.save("modes", FailureMode(id=f"X{number}", failure_mode="Far away"))
    load(user, STRAYS)
    page = user.get("/field/orders")
    assert "Far away" not in page.text
    assert values(settle(user, page, "tie", "1", "X 7"), "typed-1") == ["X 7"]
    settle(user, page, "tie", "1", "X7")
    assert study_of(user).work_orders[0].mode == "X7"


def test_the_pump_station_goes_round_the_loop(app_for, browse, visit):
    app = app_for("pump-station")
    page, user = browse(app, "facilitator"), visit(app, "facilitator")
    page.set_default_timeout(60_000)

    def follow(name, role="link", within=page):
        within.get_by_role(role, name=name).first.click()

    def sees(text):
        expect(page.locator("main")).to_contain_text(text, timeout=60_000)

    follow("Field data")
    follow("Upload work orders")
    page.get_by_label("File").set_input_files(ORDERS)
    follow("Read the file", "button")
    follow(re.compile(r"Load \d+ orders"), "button")
    follow("Review the orders")
    order = page.get_by_role("group", name="Order WO-1047")
    order.get_by_label("Failure mode").select_option("P02")
    follow("Tie to this mode", "button", order)
    sees("Tied the work order 'WO-1047' to 'P02'")

    follow("Unforeseen")
    follow("Add a failure mode")
    page.get_by_role("button", name="Save", exact=True).click()
    sees("Saved the failure mode")
    added = study_of(user).modes[-1]
    assert (added.asset, added.failure_codes) == ("pumps", ("PLU",))

    follow("Field data")
    follow("See what is contradicted")
    sees(re.compile(r"Decision\s*Scheduled discard every 3 years\s*Run to failure"))
    follow("Accept the changes to P07", "button")
    sees(re.compile(r"Decision now\s*Run to failure"))
    assert sum(life.mode == "P07" for life in study_of(user).lives) == 13
    follow("Unforeseen")
    sees("None found")


def test_the_end_of_the_records_holds_from_page_to_page_and_is_what_is_accepted(user):
    load(user, user.get("/orders/example.csv").data)
    edit(user, "modes", "P01", review_date=date(2025, 6, 1))
    summary = user.get("/field/?until=2025-01-19").text
    assert "work orders up to 2025-01-19" in summary
    assert "was due on 2025-06-01" in summary
    link = re.search(r'href="([^"]+)">See what is contradicted', summary)[1]
    page = user.get(html.unescape(link))
    action = re.search(r'action="(/field/accept[^"]*)"', page.text)[1]
    post(user, action, **{name: values(page, name)[0] for name in ("id", "revision", "day")})
    days = sum(life.age.hours() / 24 for life in study_of(user).lives if life.mode == "P07")
    start = next(asset.in_service for asset in study_of(user).assets if asset.in_service)
    assert days == (date(2025, 1, 19) - start).days


@pytest.mark.parametrize("name", ["", "assets", "decisions"])
@pytest.mark.parametrize(("day", "said"), [("soon", "not a date"), ("2999-01-01", "not come yet")])
def test_an_impossible_end_is_kept_for_mending_and_not_used(user, name, day, said):
    load(user, STRAYS)
    page = user.get(f"/field/{name}?until={day}")
    assert said in page.text
    assert values(page, "until") == [day]
    assert "taken to end" not in page.text
