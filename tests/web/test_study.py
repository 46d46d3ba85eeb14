import html
import re
from dataclasses import replace

import pytest

from rcm_expert.basics.durations import Duration
from rcm_expert.study.store.store import Store
from rcm_expert.web.editing.controls import groups_for
from rcm_expert.web.editing.form import blank_record
from rcm_expert.web.editing.kinds import KINDS

LISTS = ["/study/", "/study/plan", "/study/settings", *(f"/study/{name}/" for name in KINDS)]


def store_of(user):
    return Store.open(user.app.extensions["study"].path)


def study_of(user):
    with store_of(user) as store:
        return store.load().study


def hidden(page):
    found = re.findall(r'type="hidden" name="(version|showed|seen)" value="([^"]*)"', page.text)
    return {name: html.unescape(value) for name, value in found}


def edit(user, address, **fields):
    return user.post(address, **hidden(user.get(address)), **fields)


def error_at(page, name):
    assert page.status_code in (409, 422)
    return html.unescape(re.search(rf'id="about-{name}"><p[^>]*>([^<]*)', page.text)[1])


@pytest.fixture
def user(app_for, visit):
    """A facilitator whose study has one asset, function, functional failure and mode."""
    user = visit(app_for("empty"), "facilitator")
    user.post("/study/assets/new", name="Pump")
    user.post("/study/functions/new", description="To pump", asset="AS1")
    user.post("/study/functional_failures/new", description="No flow", function="F1")
    user.post("/study/modes/new", failure_mode="Seizes", functional_failure="FF1")
    return user


@pytest.mark.parametrize("case", ["empty", "pump-station"])
def test_every_page_opens(app_for, visit, case):
    user = visit(app_for(case), "facilitator")
    addresses = [*LISTS, "/equipment/", *(f"/study/{name}/new" for name in KINDS)]
    study = study_of(user)
    for name in KINDS:
        for record in getattr(study, name)[:1]:
            addresses += [f"/study/{name}/{verb}?id={record.id}" for verb in ("edit", "delete")]
    assert [each for each in addresses if user.get(each).status_code != 200] == []
    assert user.get("/study/votes/").status_code == 404


def test_every_field_has_its_words(user):
    with store_of(user) as store:
        now = user.app.extensions["study"].snapshot(store)
    for section in (*KINDS, "settings"):
        assert groups_for(now, section, blank_record(section))[-1].title != "Other details"


def test_a_save_leaves_alone_what_was_not_changed(user):
    before = replace(study_of(user).modes[0], answers={"evident": True}, failure_rate=1 / 3)
    with store_of(user) as store, store.change("Test", "Answered") as change:
        change.save("modes", before)
    edit(user, "/study/modes/edit?id=FM1", cause="Wear", failure_rate=repr(1 / 3))
    assert study_of(user).modes == [replace(before, cause="Wear")]


@pytest.mark.parametrize(
    ("address", "name", "text", "said"),
    [
        ("modes/edit?id=FM1", "interval", "5000 km", "how many km make a year"),
        ("modes/edit?id=FM1", "severity", "11", "at most 10"),
        ("modes/edit?id=FM1", "effort", "huge", "not one of the choices"),
        ("modes/edit?id=FM1", "asset", "nothing", "not in the study"),
        ("modes/edit?id=FM1", "failure_mode", "", "needed"),
        ("modes/edit?id=FM1", "multiple_mtbf", "10.000 years", "Write 10000, or else 10"),
        ("settings", "budget", "100.000", "ambiguous"),
        ("assets/edit?id=AS1", "parent", "AS1", "part of itself"),
        ("settings", "matrix", "other", "not one of the choices"),
    ],
)
def test_a_bad_value_is_refused_beside_its_field(user, address, name, text, said):
    before = study_of(user)
    page = edit(user, f"/study/{address}", **{name: text})
    assert said in error_at(page, name)
    assert f'value="{text}"' in page.text
    assert study_of(user) == before


def test_a_usage_rate_stays_while_it_is_needed(user):
    edit(user, "/study/settings", **{"usage.km": "20000"})
    edit(user, "/study/modes/edit?id=FM1", interval="5000 km")
    page = edit(user, "/study/settings", **{"usage.km": ""})
    assert error_at(page, "usage.km") == "It is still needed for failure mode FM1."


def test_impossible_lives_and_ties_are_refused(user):
    page = user.post("/study/lives/new", mode="FM1", age="1 y", event="failure", entry="2 y")
    assert "later than its age" in error_at(page, "entry")
    user.post("/study/actions/new", action="Train")
    page = user.post("/study/actions/new", action="Tool", requires="AC1", excludes="AC1")
    assert "can never be done" in page.text
    assert [action.id for action in study_of(user).actions] == ["AC1"]


def test_two_editors_get_a_conflict_and_lose_nothing(user):
    address = "/study/modes/edit?id=FM1"
    opened = hidden(user.get(address))
    edit(user, address, cause="Theirs", trade="Fitter")
    page = user.post(address, **opened, cause="Mine", trade="")
    assert page.status_code == 409
    assert error_at(page, "cause") == "They changed this to 'Theirs'."
    assert "Mine</textarea>" in page.text
    assert 'value="Fitter"' in page.text
    assert study_of(user).modes[0].cause == "Theirs"


def test_deleting_names_what_depends_on_it(user):
    user.post("/study/actions/new", action="Train", modes="FM1")
    page = user.get("/study/assets/delete?id=AS1")
    assert "Delete it and 3 more" in page.text
    assert "Train" in page.text
    user.post("/study/assets/delete?id=AS1", **hidden(page))
    user.post("/study/assets/new", name="Fan")
    study = study_of(user)
    assert (study.modes, study.actions[0].modes, study.assets[0].id) == ([], (), "AS2")


def test_the_pages_open_when_the_analysis_fails(user):
    broken = replace(study_of(user).modes[0], existing_interval=Duration(5, "km"))
    with store_of(user) as store, store.change("Test", "Broke it") as change:
        change.save("modes", broken)
    for address in (*LISTS, "/study/modes/edit?id=FM1"):
        assert user.get(address).status_code == 200
    assert "Give the km a year under Context" in user.get("/study/modes/?status=broken").text


def test_a_derived_action_is_estimated_on_its_mode(user):
    answers = {"evident": True, "safety": True, "environment": False, "on_condition": True}
    mode = replace(study_of(user).modes[0], answers=answers)
    with store_of(user) as store, store.change("Test", "Answered") as change:
        change.save("modes", mode)
    page = user.get("/study/actions/?show=lacking")
    assert "Give its cost, hours" in page.text
    figures = {"action_cost": "900", "action_hours": "8", "bcr": "2", "severity": "9"}
    page = user.post("/study/modes/edit?id=FM1", **hidden(page), **figures, then="actions")
    assert "Every action has its figures" in page.text
    assert study_of(user).modes[0].action_cost == 900


def test_a_spare_keeps_its_answers_and_gets_advice(user):
    answers = {"answers.repairable": "no", "answers.demand_per_year": "40"}
    page = user.post("/study/spares/new", part="Filter", lead_time="2 weeks", **answers)
    assert "Fast-moving" in page.text
    assert study_of(user).spares[0].answers == {"repairable": False, "demand_per_year": 40}


def test_a_template_fills_a_list_that_can_be_searched(user):
    assert "needed" in error_at(user.post("/equipment/?kind=pump", name=" "), "name")
    page = user.post("/equipment/?kind=pump", name="Feed pump", tag="P-1")
    assert "Bearing seizes" in page.text
    assert ">Seizes<" not in page.text
    assert "1 of " in user.get("/study/modes/?q=feed+coupling+breaks&status=needs_answer").text
    assert "Nothing matches" in user.get("/study/modes/?hse=yes&sort=rpn").text
    assert user.get("/study/assets/find?q=p-1").json == [["P-1", "Feed pump (P-1)"]]


def test_from_an_empty_study_to_a_failure_mode_in_a_browser(app_for, browse):
    page = browse(app_for("empty"), "facilitator")
    page.goto("/study/")
    page.get_by_role("link", name="Add an asset").click()
    for label, text, button in (
        ("Name", "Pump", "Save and add a function"),
        ("Function", "To pump", "Save and add a functional failure"),
        ("Functional failure", "No flow", "Save and add a failure mode"),
        ("Failure mode", "Seizes", "Save and add another"),
    ):
        page.get_by_label(f"{label} (needed)").fill(text)
        page.get_by_role("button", name=button, exact=True).click()
    page.get_by_role("link", name="Failure modes").click()
    assert "Pump" in page.get_by_role("row", name="Seizes").inner_text()
