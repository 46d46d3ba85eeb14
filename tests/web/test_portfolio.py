import html
import re
from dataclasses import replace
from datetime import date

import pytest

from rcm_expert.analysis.selection.terms import Terms
from rcm_expert.study.model import Action, FailureMode
from rcm_expert.study.store.store import Store
from rcm_expert.web.funding import what_ifs

RICHER = "/portfolio/?budget=140000&hours=1560"


@pytest.fixture
def manager(app_for, visit):
    return visit(app_for(), "manager")


def words(response):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", "", response.text)).split())


def send(manager, page, action, **typed):
    """Send the page's first form whose address has `action` in it."""
    form = re.search(rf'action="([^"]*{re.escape(action)}[^"]*)"(.*?)</form>', page.text, re.S)
    hidden = dict(re.findall(r'type="hidden" name="(\w+)" value="([^"]*)"', form[2]))
    return manager.post(html.unescape(form[1]), **hidden | typed)


def follow(manager, page, label):
    address = re.search(rf'aria-label="{re.escape(label)}"\s+href="([^"#]+)', page.text)[1]
    return manager.get(html.unescape(address))


def store_of(manager):
    return Store.open(manager.app.extensions["study"].path)


def study_of(manager):
    with store_of(manager) as store:
        return store.load().study


def edit(manager, section, id, **changes):
    with store_of(manager) as store, store.change("Facilitator", "An edit") as change:
        record = replace(store.get(section, id)[0], **changes)
        change.settings(record) if section == "settings" else change.save(section, record)


def test_a_what_if_changes_the_study_only_when_it_is_saved(manager):
    assert "Fund 11 actions for 96,115" in words(manager.get("/portfolio/"))
    page = manager.get(RICHER)
    assert "Comes in: 11 Write self-check software" in words(page)
    assert study_of(manager).settings.budget == 100000
    edit(manager, "settings", "", title="Renamed")
    assert "what-if: nothing" not in words(send(manager, page, "/save"))
    settings = study_of(manager).settings
    assert (settings.budget, settings.title) == (140000, "Renamed")


def test_a_budget_changed_meanwhile_is_a_conflict(manager):
    page = manager.get(RICHER)
    edit(manager, "settings", "", budget=90000)
    refused = send(manager, page, "/save")
    assert (refused.status_code, study_of(manager).settings.budget) == (409, 90000)
    assert 'value="140000"' in refused.text


@pytest.mark.parametrize(
    ("query", "said"),
    [
        ("budget=lots", "'lots' is not a number."),
        ("hours=-1", "Give zero or more."),
        ("weight-effort=0", "Give at least one weight above zero."),
        ("weight-luck=1", "'luck' is not a criterion."),
        ("budget=10000", "needs 49,090 and the budget is 10,000: 39,090 short."),
        ("out=5", "' cannot be locked out, because it is mandatory work."),
        ("in=gone", "No action has the id 'gone'."),
    ],
)
def test_terms_that_cannot_hold_say_why_and_are_not_saved(manager, query, said):
    page = manager.get(f"/portfolio/?{query}")
    assert said in words(page)
    assert f'value="{query.partition("=")[2]}"' in page.text or "luck" in query
    assert manager.post(f"/portfolio/save?{query}", version="").status_code == 422


def test_questions_and_locks(manager):
    page = manager.get("/portfolio/")
    assert "Lock out: action 5" not in page.text
    assert "If you insist on it" in words(follow(manager, page, "Why not this one?: action 11"))
    assert "Without it you would lose" in words(
        follow(manager, page, "What if we drop it?: action 2")
    )
    locked = follow(manager, page, "Lock in: action 11")
    assert "Comes in: 11" in words(locked)
    assert "what-if: nothing" not in words(follow(manager, locked, "Unlock: action 11"))


def test_approval_shows_everywhere_until_the_work_changes(manager, rcm, tmp_path):
    path, today = manager.app.extensions["study"].path, date.today().isoformat()
    page = manager.get(RICHER)
    assert "Give your name" in words(send(manager, page, "/approve", approver=" "))
    assert f"Approved by Owner on {today}" in words(
        send(manager, page, "/approve", approver="Owner")
    )
    edit(manager, "actions", "15", cost=99999)  # it is not funded
    approval = rcm("analyze", path, "--json --out held").json["portfolio_approval"]
    assert approval == {"by": "Owner", "on": today, "holds": True}
    assert "<b>Approved</b> by Owner" in (tmp_path / "held/report.html").read_text("utf-8")
    edit(manager, "actions", "5", cost=2041)
    assert "Approval withdrawn" in words(manager.get("/portfolio/"))
    assert not rcm("analyze", path, "--json --out gone").json["portfolio_approval"]["holds"]
    assert "Approval withdrawn" in (tmp_path / "gone/report.html").read_text("utf-8")


def test_only_the_portfolio_on_screen_can_be_approved(manager):
    page = manager.get("/portfolio/")
    edit(manager, "actions", "5", cost=2041)
    refused = send(manager, page, "/approve", approver="Owner")
    assert (refused.status_code, study_of(manager).settings.portfolio_approval) == (409, None)
    assert "Approved by Owner" in words(send(manager, refused, "/approve", approver="Owner"))


def test_open_danger_and_missing_estimates_must_be_acknowledged(manager):
    answers = {"evident": True, "safety": True}
    with store_of(manager) as store, store.change("Facilitator", "A new mode") as change:
        change.save("modes", FailureMode(id="N", failure_mode="Hose bursts", answers=answers))
    edit(manager, "actions", "5", cost=None)
    page = manager.get("/portfolio/")
    assert "1 undecided failure mode can hurt people" in words(page)
    assert "Needs cost, from the facilitator." in words(page)
    assert send(manager, page, "/approve", approver="Owner").status_code == 422
    assert "Approved by" in words(send(manager, page, "/approve", approver="Owner", aware="yes"))


def test_the_first_budget_can_be_set_in_an_empty_study(app_for, visit):
    manager = visit(app_for("empty"), "manager")
    assert "Nothing to fund yet" in words(manager.get("/portfolio/"))
    assert "No scenarios yet" in words(manager.get("/scenarios/"))
    send(manager, manager.get("/portfolio/?budget=5000&hours="), "/save")
    assert study_of(manager).settings.budget == 5000


def test_many_actions_wait_for_weights_and_a_budget_and_come_in_pages(app_for, visit):
    manager = visit(app_for("empty"), "manager")
    with store_of(manager) as store, store.change("Facilitator", "Actions") as change:
        for n in range(1, 71):
            action = Action(id=f"P/{n}#", action=f"<Job {n}>", cost=100, hours=1, bcr=n)
            change.save("actions", action)
    assert "Needs weights: the experts' ratings" in words(manager.get("/portfolio/"))
    assert "Set the first budget" in words(manager.get("/portfolio/?weight-bcr=1"))
    short = manager.get("/portfolio/?weight-bcr=1&budget=50&in=P/1%23")
    assert "?budget=100&amp;hours=&amp;in=P%2F1%23" in short.text  # the least that fits
    second = manager.get("/portfolio/?weight-bcr=1&budget=300&page=2")
    assert "<Job" not in second.text
    assert "Work it out" in words(second)
    assert "Page 2 of 2" in words(follow(manager, second, "Lock in: action P/1#"))
    found = words(manager.get("/portfolio/?weight-bcr=1&budget=300&find=job+70&chart=yes"))
    assert ("<Job 70>" in found, "<Job 69>" in found) == (True, False)
    assert "The next budgets that buy more" in found


def test_a_scenario_is_saved_compared_applied_and_deleted(manager):
    page = manager.get(f"{RICHER}&out=2&weight-severity=3&weight-bcr=1")
    send(manager, page, "/keep", name="More/less #1")
    compared = manager.get("/scenarios/")
    assert 'class="changed">No<small>locked' in compared.text
    assert send(manager, page, "/keep", name="More/less #1").status_code == 409
    send(manager, compared, "/apply?id=More")
    settings = study_of(manager).settings
    assert (settings.budget, settings.lock_out) == (140000, ("2",))
    assert settings.weights == {"severity": 3, "bcr": 1}
    assert send(manager, compared, "/apply?id=Equal").status_code == 409
    send(manager, compared, "/delete?id=More")
    assert len(study_of(manager).scenarios) == 4


def test_a_scenario_is_replaced_only_on_request(manager):
    asked = send(manager, manager.get(RICHER), "/keep", name="Equal weights")
    leave = re.search(r'name="replaces" value="([^"]+)"', asked.text)[1]
    assert send(manager, asked, "/keep", name="Benefit first", replaces=leave).status_code == 409
    send(manager, asked, "/keep", name="Equal weights", replaces=leave)
    assert study_of(manager).scenarios[0].budget == 140000


def test_a_scenario_that_would_not_be_what_was_shown_is_refused(manager):
    page = manager.get("/portfolio/?budget=&hours=1560")
    assert "cannot take one away" in words(send(manager, page, "/keep", name="No limit"))


def test_old_what_ifs_are_forgotten(manager):
    with store_of(manager) as store:
        snapshot = manager.app.extensions["study"].snapshot(store)
    terms = [replace(Terms.of(snapshot.study.settings), budget=budget) for budget in range(20)]
    first, *_, last = what_ifs.side_by_side(snapshot, *terms)
    assert what_ifs.what_if(snapshot, terms[-1]) is last
    assert what_ifs.what_if(snapshot, terms[0]) is not first


def test_the_portfolio_follows_the_typing_in_a_browser(app_for, browse):
    page = browse(app_for(), "manager")
    page.get_by_label("Budget").first.fill("much")
    page.get_by_text("'much' is not a number.").wait_for()
    page.get_by_label("Budget").first.fill("140000")
    page.get_by_text("Comes in: 11").wait_for()
    page.get_by_label("Your name").fill("Owner")
    page.get_by_label("Lock out: action 11", exact=True).click()
    page.get_by_text("Locked: 0 in, 1 out").wait_for()
    page.get_by_role("button", name="Approve").click()
    page.get_by_text("Approved by Owner").wait_for()
    assert page.get_by_label("Budget").first.input_value() == "140000"


def test_a_budget_that_reads_two_ways_is_refused_unless_it_is_the_studys_own(manager):
    assert "Write 140000, or else 140" in words(manager.get("/portfolio/?budget=140.000&hours="))
    with store_of(manager) as store, store.change("Facilitator", "Edited") as change:
        change.settings(replace(store.get("settings", "")[0], hours=999.125))
    assert "ambiguous" not in words(manager.get("/portfolio/"))


def test_the_budget_chart_calls_only_the_studys_own_terms_today(manager):
    assert ">Today</text>" in manager.get("/portfolio/").text
    assert ">What if</text>" in manager.get(RICHER).text
