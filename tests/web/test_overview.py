import re
import threading
from dataclasses import replace
from datetime import date

import pytest

from rcm_expert.analysis.pipeline import analyze
from rcm_expert.analysis.selection.approval import portfolio_basis
from rcm_expert.analysis.workshop.review import approve_modes
from rcm_expert.exchange.cases import case_path
from rcm_expert.exchange.importing import import_files
from rcm_expert.study.model import Action, Approval, Asset, Expert, FailureMode, Function
from rcm_expert.study.store.store import Store
from rcm_expert.web.jobs import Job
from rcm_expert.web.words.plain_words import plainly


def next_thing(visitor):
    (found,) = re.findall(r'class="button primary" href="([^"]+)"', visitor.get("/overview/").text)
    return found


def save(store, section, record):
    with store.change("Facilitator", "Edited") as change:
        change.save(section, record)


def set_up(store, **values):
    with store.change("Facilitator", "Edited") as change:
        change.settings(replace(store.get("settings", "")[0], **values))


def test_an_empty_study_is_led_to_its_interview(app_for, visit):
    app = app_for("empty")
    facilitator = visit(app, "facilitator")
    with Store.open(app.extensions["study"].path) as store:
        assert next_thing(facilitator) == "/study/settings"
        set_up(store, context="Runs all year.")
        assert next_thing(facilitator) == "/upload/"
        save(store, "assets", Asset(id="P1", name="Pump"))
        assert next_thing(facilitator) == "/study/functions/new"
        save(store, "modes", FailureMode(id="1", failure_mode="Seal leaks"))
        assert next_thing(facilitator) == "/interview/"


def test_a_decided_study_is_led_to_its_report(app_for, visit):
    app = app_for()
    facilitator = visit(app, "facilitator")
    with Store.open(app.extensions["study"].path) as store:
        save(store, "actions", Action(id="new", action="Fit a guard"))
        assert next_thing(facilitator) == "/study/actions/?show=lacking"
        save(store, "actions", Action(id="new", cost=1, hours=1, severity=5, bcr=2))
        assert next_thing(facilitator) == "/panel/"
        save(store, "actions", Action(id="new", cost=1, hours=1, score=1))
        save(store, "experts", Expert(id="Expert 9", ratings={"severity": "high"}, sealed=True))
        assert next_thing(facilitator) == "/panel/"
        store.undo(store.revision(), "Facilitator")
        assert next_thing(facilitator) == "/audit/?kind=unapproved"
        approve_modes(store, None, "Facilitator", date.today())
        assert next_thing(facilitator) == "/links/"
        basis = portfolio_basis(analyze(store.load()))
        set_up(store, portfolio_approval=Approval(by="Manager", on=date.today(), basis=basis))
        assert next_thing(facilitator) == "/downloads/"
        save(store, "functions", Function(id="new", description="To hold", asset="brake"))
        assert next_thing(facilitator) == "/audit/"
        set_up(store, budget=123456)
        assert next_thing(facilitator) == "/links/"


def test_it_opens_and_points_to_what_stops_the_analysis(app_for, visit):
    app = app_for()
    with Store.open(app.extensions["study"].path) as store:
        action = store.load().study.actions[0]
        save(store, "actions", replace(action, effort="enormous", mandatory=False))
    facilitator = visit(app, "facilitator")
    assert "enormous" in facilitator.get("/overview/").text
    assert next_thing(facilitator) == f"/study/actions/edit?id={action.id}"


def test_messages_lose_their_commands_and_keys_but_not_the_users_text():
    assert plainly("a_b.csv: pf_interval: 'x_y --z' is odd. Choose a sheet with --sheet.") == (
        "a_b.csv: pf interval: 'x_y --z' is odd."
    )
    assert plainly("It keeps its own. Change that with `rcm rules adopt`.") == "It keeps its own."


def test_a_waiting_page_moves_on_at_an_address_with_a_fragment(app_for, browse, monkeypatch):
    page, seen = browse(app_for("empty"), "facilitator"), threading.Event()
    page.goto("/history/")
    monkeypatch.setattr(Job, "is_ready", lambda _: seen.is_set())
    assert page.goto("/overview/#main").status == 202
    seen.set()
    page.get_by_text("The next thing to do").wait_for()


def test_an_open_question_comes_before_a_task_that_lacks_a_detail(app_for, visit):
    app = app_for("pump-station")
    facilitator = visit(app, "facilitator")
    assert "Add a failure mode to ask about" in facilitator.get("/interview/").text
    with Store.open(app.extensions["study"].path) as store:
        save(store, "modes", FailureMode(id="last", failure_mode="Seal leaks"))
    assert 'primary" href="/interview/mode?id=last"' in facilitator.get("/interview/").text


def test_a_question_is_named_once():
    assert plainly("'Wears out' (wears_out) is answered yes.") == "'Wears out' is answered yes."


def test_the_menu_takes_one_row_on_a_projector_and_two_on_a_phone(app_for, browse):
    app = app_for("empty")
    for width, rows in ((1280, 1), (375, 2)):
        links = browse(app, "facilitator", width).get_by_role("navigation", name="Main")
        assert len({link.bounding_box()["y"] for link in links.get_by_role("link").all()}) == rows


@pytest.mark.parametrize("case", ["hydraulic-brake", "pump-station"])
def test_a_cases_open_modes_lead_a_newcomer_to_a_question(app_for, visit, case):
    app = app_for(case)
    more = case_path(case).with_name("to-interview.yaml")
    imported = import_files([more], app.extensions["study"].path, "Facilitator")
    assert {edit.section for edit in imported.edits} == {"modes"}
    assert next_thing(visit(app, "facilitator")) == "/interview/"
