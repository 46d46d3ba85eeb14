import json
import re
import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

import pytest
from waitress import create_server

from rcm_expert.analysis.pipeline import analyze
from rcm_expert.cli.app import run
from rcm_expert.study.model import Action, Expert
from rcm_expert.study.store.store import Store

CRITERIA = ("severity", "bcr", "satisfaction", "effort")
ONE = "/actions/one?id=X/1%23"


def stored(app):
    with Store.open(app.extensions["study"].path) as store:
        return store.load()


def save(app, section, *records):
    with Store.open(app.extensions["study"].path) as store, store.change("Test", "Set up") as edit:
        for record in records:
            edit.save(section, record)


def ratings(term):
    return {f"term-{name}": term for name in CRITERIA}


def version_in(page):
    return re.search(r'name="version" value="(\d+)"', page.text)[1]


@pytest.fixture
def app(app_for):
    made = app_for("empty")
    save(made, "actions", Action(id="X/1#", action="Fit a <guard>", cost=100, hours=2))
    return made


@pytest.fixture
def joined(app, visit):
    def phone(name, to=app):
        visitor = visit(to, "expert")
        assert "You are" in visitor.post("/expert/join", name=name).text
        return visitor

    return phone


def test_sealed_answers_are_neither_shown_nor_counted(app, visit, joined, capsys):
    facilitator, first, second = visit(app, "facilitator"), joined("Expert 1"), joined("Expert 2")
    assert analyze(stored(app)).weights is None
    assert "Saved" in first.post("/expert/", **ratings("very high")).text
    assert "Saved" in first.post(f"/expert{ONE}", **ratings("very high")).text
    for page in ("/panel/live", "/panel/criteria/live", "/panel/actions/live"):
        assert "very high" not in facilitator.get(page).text.lower()
    watching = facilitator.get("/panel/actions/one/live?id=X/1%23").text
    assert "<b>1 of 2</b> have answered: Expert 1." in watching
    assert "very high" not in watching.lower()
    assert " checked" not in second.get(f"/expert{ONE}").text
    assert "What the panel said" not in second.get("/expert/").text
    capsys.readouterr()
    run(["analyze", str(app.extensions["study"].path), "--json"])
    printed = capsys.readouterr().out
    assert "very high" not in printed
    assert "the ratings of 1 expert and 1 vote on actions" in str(json.loads(printed)["warnings"])


def test_revealing_shows_the_spread_and_a_second_vote_is_sealed_again(app, visit, joined):
    facilitator, first, second = visit(app, "facilitator"), joined("Expert 1"), joined("Expert 2")
    first.post(f"/expert{ONE}", **ratings("very high"))
    second.post(f"/expert{ONE}", **ratings("low") | {"term-effort": "unknown"})
    assert "Far apart" in facilitator.post("/panel/actions/reveal?id=X/1%23").text
    assert "The middle vote is low." in first.get(f"/expert{ONE}").text
    first.post(f"/expert{ONE}", **ratings("very high"))
    second.post(f"/expert{ONE}", **ratings("high"))
    assert [vote.sealed for vote in stored(app).study.votes] == [False, True]
    assert "Far apart" not in facilitator.post("/panel/actions/reveal").text
    action = analyze(stored(app)).candidates[0].action
    assert (action.satisfaction, action.effort) == ("high", "very high")


def test_revealed_ratings_give_weights(app, visit, joined):
    joined("Expert 1").post("/expert/", **ratings("high"))
    assert "I cannot say</b>" in joined("Expert 2").post("/expert/", **ratings("unknown")).text
    page = visit(app, "facilitator").post("/panel/criteria/reveal").text
    assert page.count("Weight 25") == 4
    assert analyze(stored(app)).weights.ratings["effort"] == {"Expert 1": 7}


def test_an_unanswered_question_saves_nothing_and_keeps_the_rest(app, joined):
    page = joined("Expert 1").post("/expert/", **{"term-bcr": "high", "term-effort": "huge"})
    assert page.status_code == 422
    assert "for: Severity, Customer satisfaction, Effort." in page.text
    assert 'value="high" checked' in page.text
    assert stored(app).study.experts[0].ratings == {}


def test_a_name_passes_to_another_phone_only_through_the_facilitator(app, visit, joined):
    old, new = joined("Expert 1"), visit(app, "expert")
    old.post("/expert/", **ratings("low"))
    assert new.post("/expert/join", name=" expert\u200b  1").status_code == 409
    assert new.post("/expert/join", name="Expert 1", back="Expert 1").status_code == 409
    visit(app, "facilitator").post("/panel/let-in", name="Expert 1")
    assert new.post("/expert/join", name="Expert 1").status_code == 409
    assert "<b>Low</b>" in new.post("/expert/join", name="Expert 1", back="Expert 1").text
    assert "not saved" in old.post("/expert/", **ratings("high")).text
    assert stored(app).study.experts[0].ratings["bcr"] == "low"


def test_a_removed_expert_loses_votes_and_seat(app, visit, joined):
    phone = joined("Expert 1")
    phone.post(f"/expert{ONE}", **ratings("low"))
    visit(app, "facilitator").post("/panel/remove", name="Expert 1")
    assert (stored(app).study.experts, stored(app).study.votes) == ([], [])
    joined("Expert 1")
    assert "Join the panel" in phone.get("/expert/actions").text


@pytest.mark.parametrize(
    ("name", "message"), [(" ", "Type your name"), ("x" * 61, "at most 60"), ("Late", "is full")]
)
def test_joining_is_refused(app, visit, name, message):
    save(app, "experts", *(Expert(id=f"Expert {n}") for n in range(200)))
    assert message in visit(app, "expert").post("/expert/join", name=name).text
    assert len(stored(app).study.experts) == 200


def test_a_stale_agreement_is_a_conflict_that_keeps_the_choice(app, visit):
    facilitator = visit(app, "facilitator")
    version = version_in(facilitator.get(f"/panel{ONE}"))
    facilitator.post(f"/panel{ONE}", version=version, **ratings("low"))
    stale = facilitator.post(f"/panel{ONE}", version=version, **ratings("high"))
    assert (stale.status_code, 'value="high" selected' in stale.text) == (409, True)
    assert stored(app).study.actions[0].effort == "low"


def test_a_derived_action_keeps_its_agreed_terms_on_its_mode(app_for, visit, joined):
    app = app_for("pump-station")
    save(app, "actions", *(replace(each, modes=()) for each in stored(app).study.actions))
    action = analyze(stored(app)).candidates[-1].action
    address, facilitator = f"/actions/one?id={action.id}", visit(app, "facilitator")
    assert "Saved" in joined("Newcomer", app).post(f"/expert{address}", **ratings("low")).text
    version = version_in(facilitator.get(f"/panel{address}"))
    facilitator.post(f"/panel{address}", version=version, **ratings("very low"))
    mode = next(each for each in stored(app).study.modes if each.id == action.modes[0])
    assert (mode.satisfaction, mode.effort) == ("very low", "very low")


def test_thirty_experts_voting_at_once_lose_nothing(app):
    terms = ["low", "medium", "high"] * 10
    server = create_server(app, host="127.0.0.1", port=0, threads=8)
    threading.Thread(target=server.run, daemon=True).start()
    site, together = f"http://127.0.0.1:{server.effective_port}", threading.Barrier(30, timeout=60)

    def phone(number):
        browser = build_opener(ProxyHandler({}), HTTPCookieProcessor())

        def send(page, address, **fields):
            csrf = re.search(r'name="csrf" content="([^"]+)"', page)[1]
            together.wait()
            form = urlencode({"csrf": csrf, **fields}).encode()
            return browser.open(site + address, form).read().decode()

        page = browser.open(f"{site}/join/{app.extensions['keys'].tokens['expert']}").read()
        page = send(page.decode(), "/expert/join", name=f"Expert {number}")
        assert "Saved" in send(page, f"/expert{ONE}", **ratings(terms[number]))

    with ThreadPoolExecutor(30) as pool:
        list(pool.map(phone, range(30)))
    server.trigger.pull_trigger(server.close)
    votes = {vote.expert: vote.ratings["effort"] for vote in stored(app).study.votes}
    assert votes == {f"Expert {n}": term for n, term in enumerate(terms)}


def test_a_vote_travels_from_a_phone_to_the_projector_and_back(app, browse):
    projector, phone = browse(app, "facilitator"), browse(app, "expert", 375)
    projector.goto("/panel/")
    projector.get_by_text("works only on this computer").wait_for()
    projector.goto(f"/panel{ONE}")
    phone.get_by_label("Your name").fill("Expert 1")
    phone.get_by_role("button", name="Join").click()
    phone.get_by_role("link", name="Actions").click()
    phone.get_by_role("link", name="Start voting").click()
    phone.get_by_label("Very high").first.check()
    phone.get_by_label("I cannot say").last.check()
    phone.get_by_role("button", name="Save my vote").click()
    projector.get_by_role("button", name="Reveal the votes").click()
    phone.get_by_text("The middle vote is very high.").wait_for()
