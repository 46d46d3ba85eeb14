from dataclasses import replace

from rcm_expert.study.model import FailureMode
from rcm_expert.study.store.store import Store


def approved(store):
    return [mode.id for mode in store.load().study.modes if mode.approval]


def test_each_fault_links_to_where_it_is_mended(app_for, visit):
    app = app_for("empty")
    facilitator = visit(app, "facilitator")
    assert 'href="/study/settings"' in facilitator.get("/audit/").text
    with Store.open(app.extensions["study"].path) as store, store.change("A", "Added") as change:
        for number in range(30):
            change.save("modes", FailureMode(id=f"a/#{number}", failure_mode="<b>Leaks"))
    page = facilitator.get("/audit/?page=2").text
    assert "/interview/mode?id=a%2F%2329" in page
    assert "Page 2 of 2, 30 in all" in page
    assert "<b>Leaks" not in page
    assert "/study/modes/edit?id=a%2F%230" in facilitator.get("/audit/?kind=no_effect").text
    assert facilitator.post("/audit/", id="a/#1", revision=2).status_code == 422


def test_decisions_are_approved_singly_then_all(app_for, visit):
    app = app_for()
    facilitator = visit(app, "facilitator")
    with Store.open(app.extensions["study"].path) as store:
        ids = [mode.id for mode in store.load().study.modes]
        assert "Approve all that are ready" in facilitator.get("/audit/?kind=unapproved").text
        facilitator.post("/audit/", id=ids[1], revision=store.revision())
        assert approved(store) == [ids[1]]
        facilitator.post("/audit/", revision=store.revision())
        assert approved(store) == ids


def test_what_changed_unseen_is_not_approved(app_for, visit):
    app = app_for()
    with Store.open(app.extensions["study"].path) as store:
        seen, mode = store.revision(), store.load().study.modes[0]
        with store.change("Another", "Edited") as change:
            change.save("modes", replace(mode, task="Another task"))
        for which in ({}, {"id": mode.id}):
            response = visit(app, "facilitator").post("/audit/", revision=seen, **which)
            assert response.status_code == 409
        assert approved(store) == []
