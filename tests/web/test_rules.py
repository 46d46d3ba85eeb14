import html
import re

import pytest

from rcm_expert.study.store.store import Store

FILE = "rules/ja1011.yaml"
EDIT = f"/rules/edit?id={FILE}"
CLASH = """
  - id: clash
    when: {evident: no}
    then: {consequence: safety}
    because: It disagrees.
  - id: hidden-consequence"""


@pytest.fixture
def user(app_for, visit):
    return visit(app_for(), "facilitator")


def stored(user):
    with Store.open(user.app.extensions["study"].path) as store:
        return store.load(history=True)


def value(page, name):
    return re.search(rf'name="{name}" value="([^"]+)"', page)[1]


def sent(user, address, **fields):
    response = user.post(address, **fields)
    return user.get(response.request.full_path) if response.status_code == 202 else response


def checked(user, old, new, file=FILE):
    """The page after a check of the edit, and the fields of its form."""
    address = f"/rules/edit?id={file}"
    text = stored(user).knowledge.text(file).replace(old, new, 1)
    fields = {"text": text, "version": value(user.get(address).text, "version")}
    return html.unescape(sent(user, address, **fields).text), fields


def test_a_pack_is_shown_in_words_and_as_a_diagram(user):
    assert "The classic RCM decision tree" in user.get("/rules/").text
    assert "Decision tree:" in user.get("/rules/pack?id=ja1011").text
    assert "Over the years, would" in user.get("/rules/pack?id=ja1011&part=questions").text
    assert "can hurt someone" in user.get("/rules/pack?id=ja1011&part=never").text
    assert "the least of" in user.get("/rules/pack?id=navair&part=rules").text


def test_an_edit_is_adopted_as_one_change_that_can_be_undone(user):
    before = stored(user)
    page, fields = checked(user, "The classic RCM", "Our own")
    assert "No decision would change" in page
    assert "Our own decision tree" in user.post(EDIT, adopt=value(page, "adopt"), **fields).text
    after = stored(user)
    assert len(after.history) == len(before.history) + 1
    with Store.open(user.app.extensions["study"].path) as store:
        store.undo(after.history[-1].id, "Facilitator")
    assert stored(user).knowledge.copies == before.knowledge.copies


def test_an_unsound_pack_shows_its_line_and_answers_and_is_not_adopted(user):
    page, fields = checked(user, "\n  - id: hidden-consequence", CLASH)
    assert "Answers that show it" in page
    assert "data-line=" in page
    assert "It disagrees." in page
    assert 'name="adopt"' not in page
    key = sent(user, EDIT, **fields).request.args["draft"]
    assert "faults cannot be adopted" in user.post(EDIT, adopt=key, **fields).text
    assert "clash" not in stored(user).knowledge.text(FILE)


def test_text_that_changed_after_its_check_is_not_adopted(user):
    page, fields = checked(user, "The classic RCM", "Our own")
    sent(user, EDIT, **fields | {"text": "rules: [", "adopt": value(page, "adopt")})
    assert stored(user).pack.title == "The classic RCM decision tree"


def test_an_include_reaches_only_the_studys_own_files(user, tmp_path):
    (tmp_path / "private.yaml").write_text("private_words: 1")
    for name in (tmp_path / "private.yaml", "../cases/pump-station/study", "../../private"):
        page, _ = checked(user, "[shared/tasks]", f"['{name}']")
        assert "to include" in page
        assert "private_words" not in page
    assert user.get(f"/rules/edit?id={tmp_path}/private.yaml").status_code == 404
    assert user.post("/rules/switch", id=f"{tmp_path}/private.yaml").status_code == 404


def test_an_edit_to_a_pack_that_is_not_in_use_is_proved_too(user):
    page, _ = checked(user, "goals: [significant]", "goals: [nothing]", "rules/significance.yaml")
    assert "cannot be adopted" in page


def test_a_switch_shows_the_decisions_and_overtakes_an_edit(user):
    page, fields = checked(user, "The classic RCM", "Our own")
    switch = sent(user, "/rules/switch", id="navair").text
    assert re.search(r"\d+ decisions? would change", switch)
    stale = sent(user, "/rules/switch", id="rausand-vatn").text
    user.post("/rules/adopt", adopt=value(switch, "adopt"))
    assert "in the meantime" in user.post("/rules/adopt", adopt=value(stale, "adopt")).text
    conflict = user.post(EDIT, adopt=value(page, "adopt"), **fields)
    assert conflict.status_code == 409
    assert "Our own decision tree" in conflict.text
    assert stored(user).study.settings.rules == "navair"


def test_moving_to_the_releases_rules_shows_the_edits_that_it_replaces(user):
    assert "already has these rules" in sent(user, "/rules/update").text
    page, fields = checked(user, "The classic RCM", "Our own")
    user.post(EDIT, adopt=value(page, "adopt"), **fields)
    page = sent(user, "/rules/update").text
    assert "-title: Our own decision tree" in page
    user.post("/rules/adopt", adopt=value(page, "adopt"))
    assert stored(user).pack.title == "The classic RCM decision tree"


def test_mending_a_fault_and_adopting_in_a_browser(app_for, browse):
    page = browse(app_for(), "facilitator")
    page.goto(EDIT)
    editor = page.get_by_label("Text of the rules")
    text = editor.input_value()
    editor.fill(text.replace("title:", "titel:", 1))
    page.get_by_role("button", name="Check the rules").click()
    page.get_by_role("link", name="Line 2").click()
    page.keyboard.insert_text("title: Our own tree")
    page.get_by_role("button", name="Check the rules").click()
    page.get_by_role("button", name="Adopt these rules").click()
    page.get_by_role("link", name="Our own tree").wait_for()
