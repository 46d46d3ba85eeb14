from rcm_expert.study.model import Expert, FailureMode
from rcm_expert.study.store.store import Store


def save(store, section, record, why="Edited"):
    with store.change("Facilitator", why) as change:
        change.save(section, record)


def test_changes_are_told_filtered_and_undone(app_for, visit):
    app = app_for("empty")
    facilitator = visit(app, "facilitator")
    with Store.open(app.extensions["study"].path) as store:
        save(store, "modes", FailureMode(id="1", failure_mode="Leaks"))
        save(store, "modes", FailureMode(id="1", failure_mode="Leaks", answers={"evident": False}))
        save(store, "modes", FailureMode(id="2", failure_mode="Seizes"))
        page = facilitator.get("/history/?section=modes&id=1").text
        assert "Changed the failure mode 1 (Leaks)" in page
        assert '<td data-label="After">no</td>' in page
        assert "Seizes" not in page
        assert facilitator.post("/history/", number=2).status_code == 409
        assert "Undone by change 5" in facilitator.post("/history/", number=3).text
        assert store.get("modes", "1")[0].answers == {}
        assert facilitator.post("/history/", number=10**30).status_code == 404


def test_sealed_ratings_are_not_told_even_once_deleted(app_for, visit):
    app = app_for("empty")
    with Store.open(app.extensions["study"].path) as store:
        for rating in ("7.125", "3.375"):
            save(store, "experts", Expert(id="Expert 1", ratings={"bcr": rating}, sealed=True))
        with store.change("Facilitator", "Removed") as change:
            change.delete("experts", "Expert 1")
    for address in ("/history/", *(f"/history/change?number={n}" for n in (2, 3, 4))):
        page = visit(app, "facilitator").get(address).text
        assert "Expert 1" in page
        assert "7.125" not in page
        assert "3.375" not in page
