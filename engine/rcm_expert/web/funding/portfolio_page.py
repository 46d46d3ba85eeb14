"""The portfolio page: the terms in the address, and all that follows from them."""

from dataclasses import replace
from typing import Any

from flask import render_template, request

from rcm_expert.analysis.selection.terms import Terms, terms_version
from rcm_expert.report.sections.funding import Row
from rcm_expert.web.context import who
from rcm_expert.web.funding import what_ifs
from rcm_expert.web.funding.terms_form import TermsForm, address_of
from rcm_expert.web.jobs import Job
from rcm_expert.web.live import Snapshot
from rcm_expert.web.paging import Page
from rcm_expert.web.roles import MANAGER

_CHARTED_UNASKED = 60  # actions; with more, the chart would hold up every what-if


class ActionPage(Page[Row]):
    """The actions that match the search. The way to other pages keeps the terms."""

    def __init__(self, shown: what_ifs.WhatIf) -> None:
        self.terms, self.find = shown.terms, request.args.get("find", "").strip()
        wanted = self.find.casefold()
        names = {id: f"{id} {row.candidate.action.action}" for id, row in shown.rows.items()}
        super().__init__([shown.rows[id] for id in names if wanted in names[id].casefold()])

    def address(self, number: int) -> str:
        return address_of(self.terms, find=self.find, page=number)


def portfolio_page(
    snapshot: Snapshot, form: TermsForm, status: int = 200, **mishaps: object
) -> tuple[str, int]:
    """`mishaps` say why a form was turned back: `errors` by field, `refused` and `taken`."""
    settings = snapshot.study.settings
    values: dict[str, Any] = {"shown": None, "errors": {}, "refused": (), "taken": "", **mishaps}
    values |= {"form": form, "currency": settings.currency, "version": terms_version(settings)}
    if form.errors:
        return render_template("portfolio/page.html", **values), 422
    job = what_ifs.job_for(snapshot, what_ifs.what_if, form.terms)
    if _keeps_us_waiting(job):
        return job.waiting_page("Choosing the portfolio")
    shown = job.result()
    values |= {"budgets": None, "answer": None}
    for name, (question, doing) in _questions(snapshot, shown).items():
        if _keeps_us_waiting(question):
            return question.waiting_page(doing)
        values[name] = question.result()
    page = ActionPage(shown)
    values |= {
        "shown": shown,
        "trying": form.terms != Terms.of(settings),
        "known_name": "" if who().casefold() == MANAGER else who(),
        "page": page,
        "place": {"find": page.find, "page": page.number if page.number > 1 else None},
        "address_of": address_of,
        "replace": replace,
    }
    return render_template("portfolio/page.html", **values), status


def _questions(snapshot: Snapshot, shown: what_ifs.WhatIf) -> dict[str, tuple[Job[Any], str]]:
    questions: dict[str, tuple[Job[Any], str]] = {}
    if id := request.args.get("why"):
        job = what_ifs.job_for(snapshot, what_ifs.answer, shown.terms, id)
        questions["answer"] = job, "Working out the answer"
    portfolio = shown.portfolio
    if portfolio and (len(portfolio.actions) <= _CHARTED_UNASKED or "chart" in request.args):
        chart = what_ifs.job_for(snapshot, what_ifs.budgets, shown.terms)
        questions["budgets"] = chart, "Working out what each budget buys"
    return questions


def _keeps_us_waiting(job: Job[Any]) -> bool:
    """A form that was turned back waits for its page: a reload would lose what was typed."""
    return request.method != "POST" and not job.is_ready()
