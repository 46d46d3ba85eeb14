import html
import re

import pytest

from rcm_expert.study.model import FailureMode
from rcm_expert.study.store.store import Store

ID = "P/1 #a"
HARMLESS = {"evident": True, "safety": False, "environment": False, "operations": True}
CHECKED = {"evident": True, "safety": True, "on_condition": True}


class Room:
    """A facilitator who sends the forms of the page that is showing."""

    def __init__(self, app, visitor):
        self.app, self.visitor, self.path = app, visitor, app.extensions["study"].path

    def add(self, id=ID, name="Bearing seizes", **fields):
        with Store.open(self.path) as store, store.change("Expert 1", "Added") as change:
            change.save("modes", FailureMode(id=id, failure_mode=name, effect="Stops", **fields))

    def stored(self, id=ID):
        with Store.open(self.path) as store:
            return store.get("modes", id)[0]

    def open(self, more="", page="mode"):
        return self.visitor.get(f"/interview/{page}?id=P/1+%23a{more}")

    def send(self, page, to, /, **fields):
        form = re.search(
            rf'method="post" action="(/interview/{to}\?[^"]*)"(.*?)</form>', page.text, re.S
        )
        hidden = dict(re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', form[2]))
        return self.visitor.post(html.unescape(form[1]), **hidden | fields)


@pytest.fixture
def room(app_for, visit):
    app = app_for("empty")
    return Room(app, visit(app, "facilitator"))


def test_an_empty_study_says_where_to_start(room):
    assert "Add a failure mode" in room.visitor.get("/interview/next").text
    assert room.open().status_code == 404


def test_a_stale_answer_answers_nothing(room):
    room.add()
    first = room.open()
    assert "injure or kill" in room.send(first, "answer", answer="yes", note="Alarm").text
    again = room.send(first, "answer", answer="no", note="My words")
    assert again.status_code == 409
    assert "My words" in again.text
    assert room.stored().answers == {"evident": True}
    assert room.stored().answer_notes == {"evident": "Alarm"}


def test_dont_know_is_an_open_point_and_can_be_undone(room):
    room.add()
    page = room.send(room.open(), "answer", do="park")
    assert (room.stored().answers, room.stored().parked) == ({}, ("evident",))
    assert "Would the crew notice" in room.visitor.get("/interview/?stage=parked").text
    room.send(page, "undo")
    room.send(page, "undo")
    assert room.stored().parked == ()


def test_screening_can_set_a_mode_aside(room):
    room.add()
    page = room.open("&screen=1")
    for _ in range(4):
        page = room.send(page, "answer", answer="no")
    assert "No further analysis is needed" in page.text


def test_a_choice_is_kept_on_the_record_that_it_is_about(app_for, visit):
    app = app_for("pump-station")
    room = Room(app, visit(app, "facilitator"))
    room.add(functional_failure=room.stored("P01").functional_failure)
    page = room.open("&screen=1&ask=redundancy")
    assert 'value="partial" data-key="2"' in page.text
    assert room.send(page, "answer", answer="some").status_code == 422
    room.send(page, "answer", answer="partial")
    assert "<b>Partial</b>" in room.visitor.get("/interview/mode?id=P01").text
    assert room.stored().answers == {}
    assert room.send(page, "answer", answer="full").status_code == 409


def test_task_approval_and_a_changed_answer(room):
    room.add(answers=CHECKED)
    page = room.send(room.open(), "task", task="Listen", interval="soon", action_cost="-1")
    assert (page.status_code, page.text.count("aria-invalid")) == (422, 2)
    assert "Listen" in page.text
    page = room.send(
        page, "task", task="Listen", interval="2 weeks", trade="Fitter", action_cost="50"
    )
    assert (room.stored().interval.hours({}), room.stored().action_cost) == (336, 50)
    assert "Approved by" in room.send(page, "approve").text
    page = room.send(room.open("&ask=on_condition"), "answer", answer="no")
    assert "needs a new approval" in page.text
    assert room.stored().task == ""
    assert "Approved by" in room.send(page, "undo").text


def test_an_override_needs_a_reason_and_never_leaves_harm_to_run(room):
    room.add(answers=CHECKED)
    assert "forbidden" in room.open("&instead=run_to_failure").text
    assert "written reason" in room.send(room.open(), "override", policy="redesign", reason="").text
    page = room.send(room.open(), "override", policy="run_to_failure", reason="Cheap")
    assert (page.status_code, room.stored().override) == (422, None)
    page = room.send(page, "override", policy="redesign", reason="New guard")
    assert room.stored().override.reason == "New guard"
    room.send(page, "clear-override")
    assert room.stored().override is None


def test_copying_fills_gaps_only_and_is_undone_as_one(room):
    room.add(answers=CHECKED)
    room.add("2", "Motor bearing seizes")
    room.add("3", answers={"evident": True})
    room.add("4", answers=HARMLESS)
    room.add("5", "Paint fades")
    page = room.open(page="similar")
    assert re.findall(r'name="to" value="(\d)"( disabled)?', page.text) == [
        ("2", ""),
        ("3", ""),
        ("4", " disabled"),
    ]
    assert room.send(page, "similar", to=["2", "4"]).status_code == 422
    assert room.stored("2").answers == {}
    page = room.send(page, "similar", to=["2", "3"])
    assert room.stored("2").answers == room.stored("3").answers == CHECKED
    assert room.stored("2").answer_notes["safety"] == f"Copied from {ID}."
    room.send(page, "undo")
    assert (room.stored("2").answers, room.stored("3").answers) == ({}, {"evident": True})


def test_every_mode_of_a_worked_case_has_its_page(app_for, visit):
    facilitator = visit(app_for("pump-station"), "facilitator")
    links = re.findall(r'href="(/interview/mode[^"]+)"', facilitator.get("/interview/").text)
    pages = [facilitator.get(html.unescape(link)) for link in links]
    assert {page.status_code for page in pages} == {200}
    assert any("Calculated interval" in page.text for page in pages)


def test_single_keys_in_a_browser_and_a_double_press(room, browse):
    room.add()
    page = browse(room.app, "facilitator")
    page.goto("/interview/next")

    def press(key):
        page.wait_for_selector("html[data-ready=yes]")
        with page.expect_navigation():
            page.keyboard.press(key)

    page.wait_for_selector("html[data-ready=yes]")
    page.keyboard.type("tNoisy")
    page.keyboard.press("Escape")
    page.clock.install(time=0)
    page.clock.pause_at(60)
    press("y")
    page.keyboard.press("y")
    page.clock.resume()
    press("n")
    assert room.stored().answers == {"evident": True, "safety": False}
    assert room.stored().answer_notes == {"evident": "Noisy"}
    press("b")
    press("y")
    assert room.stored().answers == {"evident": True, "safety": True}


def test_a_cost_that_reads_two_ways_is_refused_unless_it_is_the_saved_one(room):
    room.add(answers=CHECKED, action_hours=1.125)
    page = room.send(room.open(), "task", task="Use 1.250 g", action_cost="4.000")
    assert "Write 4000, or else 4" in page.text
    assert room.stored().action_cost is None
    room.send(page, "task", task="Use 1.250 g", action_cost="4000", action_hours="1.125")
    assert (room.stored().action_cost, room.stored().action_hours) == (4000, 1.125)
