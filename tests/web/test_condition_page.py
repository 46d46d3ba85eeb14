import io

from rcm_expert.web.calculating.condition_form import example


def send(visitor, content, **fields):
    sent = visitor.post("/condition/", readings=(io.BytesIO(content), "mine.csv"), **fields)
    return visitor.get(sent.request.url)


def test_the_example_is_one_click_away(app_for, browse):
    page = browse(app_for("empty"), "facilitator", width=375)
    page.goto("/condition/")
    assert page.locator("nav [aria-current]").all_inner_texts() == [
        "Field data",
        "Condition readings",
    ]
    page.get_by_role("button", name="Try the made-up example").click()
    page.get_by_text("At equal readings, age is not shown to change").wait_for()
    page.get_by_role("link", name="P-105").click()
    page.get_by_text("It has reached the replacement line.").wait_for()
    assert page.locator("svg.chart").count() == 3
    assert page.evaluate("document.documentElement.scrollWidth") <= 375


def test_the_file_is_kept_while_the_costs_are_mended(app_for, visit):
    visitor = visit(app_for("empty"), "facilitator")
    content = example().content.replace(b"P-105", b"<i>P&5")
    wrong = send(visitor, content, preventive_cost="cheap", failure_cost="14000")
    assert "is not a number" in wrong.text
    assert 'value="cheap"' in wrong.text
    costs = {"preventive_cost": "1500", "failure_cost": "14000"}
    again = visitor.post("/condition/", run=wrong.request.args["run"], **costs)
    assert "Replace &lt;i&gt;P&amp;5" in (text := visitor.get(again.request.url).text)
    assert "<i>" not in text


def test_errors_name_the_users_file(app_for, visit):
    visitor = visit(app_for("empty"), "facilitator")
    assert "mine.csv, row 2" in send(visitor, b"unit,age,v\nA,soon,1\n").text
    assert "mine.csv: There is too little data" in send(visitor, b"unit,age,v\nA,5,1\n").text


def test_it_is_for_the_facilitator(app_for, visit):
    assert visit(app_for("empty"), "expert").get("/condition/").status_code == 403
