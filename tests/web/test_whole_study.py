"""All three roles, in real browsers, take a made-up study from empty to an approved portfolio.

Only the first page of each role is opened by address: every other is reached from the one before.
"""

import re
import zipfile

from playwright.sync_api import expect

from rcm_expert.analysis.pipeline import analyze
from rcm_expert.analysis.selection.approval import approval_of
from rcm_expert.study.store.store import Store

PHONE = 375
PATIENCE_MS = 90_000  # reached only when something is wrong
VIBRATION, GUARD = "Measure the bearing's vibration", "Fit a spray guard"


class Person:
    """Acts by what the page says, and checks each page for sideways scrolling."""

    def __init__(self, page):
        self.page, self.main = page, page.locator("main")
        page.set_default_timeout(PATIENCE_MS)
        page.on("dialog", lambda dialog: dialog.accept())

    def sees(self, text):
        expect(self.main).to_contain_text(text, timeout=PATIENCE_MS)
        self.page.wait_for_function("() => document.documentElement.scrollWidth <= innerWidth")

    def opens(self, name):
        menu = self.page.get_by_role("navigation", name="Main")
        self._leaves_by(menu.get_by_role("link", name=name, exact=True))

    def follows(self, name):
        self._leaves_by(self.main.get_by_role("link", name=name).first)

    def presses(self, name):
        self._leaves_by(self.main.get_by_role("button", name=name, exact=True))

    def types(self, texts):
        for label, text in texts.items():
            self.main.get_by_role("textbox", name=re.compile(f"^{label}")).fill(text)

    def answers(self, keys):
        for key in keys:
            self.page.locator("html[data-ready=yes]").wait_for(state="attached")
            with self.page.expect_navigation():
                self.page.keyboard.press(key)

    def rates(self, *words):
        self.main.get_by_role("radio").first.wait_for()
        for question, word in zip(self.main.locator("fieldset").all(), words, strict=True):
            question.get_by_label(word, exact=True).check()

    def does_next(self, name):
        self.opens("Overview")
        self._leaves_by(self.main.locator(".next").get_by_role("link", name=name))

    def downloads(self, name):
        """A file that is slow, or has warnings, comes by way of a page of its own."""
        self.opens("Downloads")
        with self.page.expect_download() as download:
            with self.page.expect_response(re.compile("/downloads/file")) as response:
                self.main.get_by_role("link", name=f"Download: {name}").click()
            if response.value.status == 302:
                self.main.get_by_role("link", name="Download", exact=True).click()
        return download.value.path()

    def _leaves_by(self, control):
        control.wait_for()  # a waiting page may reload first
        with self.page.expect_navigation():
            control.click()


def describe(facilitator):
    facilitator.does_next("Describe the operating context")
    facilitator.types({"Title": "Feed water", "Operating context": "One pump.", "Currency": "EUR"})
    facilitator.presses("Save")
    facilitator.does_next("Add the first asset")
    facilitator.types({"Name": "Feed pump", "Tag": "P-101"})
    facilitator.presses("Save and add a function")
    facilitator.types({"Function": "To pump water", "Performance standard": "800 litres a minute"})
    facilitator.presses("Save and add a functional failure")
    facilitator.types({"Functional failure": "Pumps too little"})
    facilitator.presses("Save and add a failure mode")
    facilitator.types({"Failure mode": "Bearing seizes", "Effect": "The pump stops."})
    facilitator.presses("Save and add another")
    facilitator.types({"Failure mode": "Seal bursts", "Effect": "Hot water sprays the walkway."})
    facilitator.presses("Save")


def interview(facilitator):
    facilitator.does_next("Start the interview")
    facilitator.follows("Start the interview")
    facilitator.answers("ynnyyyyyy")
    facilitator.sees("On-condition task")
    facilitator.types({"What exactly": VIBRATION, "Trade": "Mechanic", "Time that": "1 h"})
    facilitator.presses("Save the task")
    facilitator.follows("give the evidence")
    expect(facilitator.main.get_by_label("P-F interval")).to_be_focused(timeout=PATIENCE_MS)
    facilitator.types({"P-F interval": "2 months"})
    facilitator.presses("Save and interview this mode")
    facilitator.sees("Calculated interval: every month")

    facilitator.answers("myynnn")
    facilitator.sees("Consequence: Safety")
    facilitator.types({"What change": GUARD, "Trade": "Fitter", "Cost": "2500", "Hours": "16"})
    facilitator.presses("Save the task")
    facilitator.presses("Approve")
    facilitator.answers("m")
    facilitator.follows("See what is next")


def estimate(facilitator):
    facilitator.follows("Give the estimates")
    facilitator.types({"Cost": "4000", "Hours": "20", "Benefit": "2.5", "Severity": "6"})
    facilitator.presses("Save the estimate")
    facilitator.sees("Every action has its figures.")


def hold_the_panel(facilitator, experts):
    facilitator.does_next("Open the panel")
    for (name, expert), word in zip(experts.items(), ("Very high", "Low"), strict=True):
        expert.types({"Your name": name})
        expert.presses("Join")
        facilitator.sees(name)
        expert.rates(word, "High", "Medium", "Low")
        expert.presses("Save my ratings")
        expert.follows("Go on to the actions")
        for onward in ("Start voting", "Next action"):
            expert.follows(onward)
            expert.rates(word, "Low")
            expert.presses("Save my vote")
        expert.sees("You have voted on 2 of 2 actions.")

    facilitator.follows("Go to the criteria")
    facilitator.sees("2 of 2 have answered")
    assert "Very high" not in facilitator.main.inner_text()
    facilitator.presses("Reveal the ratings")
    facilitator.sees("Far apart")
    facilitator.follows("Go on to the actions")
    facilitator.presses("Reveal all votes")
    experts["Expert 2"].sees("Expert 1")
    for action in (VIBRATION, "Next action"):
        facilitator.follows(action)
        facilitator.main.get_by_label("Customer satisfaction").select_option(label="High")
        facilitator.main.get_by_label("Effort").select_option(label="Low")
        facilitator.presses("Save the agreed terms")


def fund(manager):
    manager.sees("Set the first budget")
    for budget, outcome in (
        ("1000", "1,500 short"),
        ("5000", "Fund 1 action for 2,500 EUR"),
        ("7000", "Fund 2 actions for 6,500 EUR"),
    ):
        manager.types({"Budget": budget})
        manager.sees(outcome)
    manager.types({"Your name": "Plant manager"})
    manager.presses("Approve")
    manager.sees("Approved by Plant manager")


def test_from_an_empty_study_to_an_approved_portfolio(app_for, browse):
    app = app_for("empty")
    facilitator = Person(browse(app, "facilitator"))
    describe(facilitator)
    interview(facilitator)
    estimate(facilitator)
    experts = {f"Expert {n}": Person(browse(app, "expert", PHONE)) for n in (1, 2)}
    hold_the_panel(facilitator, experts)
    facilitator.does_next("Approve the decisions")
    facilitator.presses("Approve all that are ready (1)")
    facilitator.sees("The audit finds no faults")

    manager = Person(browse(app, "manager"))
    fund(manager)
    report = manager.downloads("Report").read_text(encoding="utf-8")
    assert GUARD in report
    assert "Plant manager" in report
    with zipfile.ZipFile(manager.downloads("Workbook")) as workbook:
        assert any(GUARD.encode() in workbook.read(name) for name in workbook.namelist())
    with zipfile.ZipFile(manager.downloads("MAXIMO load files")) as files:
        assert any(b"P-101" in files.read(name) for name in files.namelist())

    facilitator.opens("Overview")
    facilitator.sees("The study is complete")
    with Store.open(app.extensions["study"].path) as store:
        analysis = analyze(store.load())
    decisions = [(each.policy, each.interval_hours, each.approved) for each in analysis.decisions]
    assert decisions == [("on_condition", 730, True), ("redesign", None, True)]
    assert approval_of(analysis).holds
