"""The facilitator's home: how far the study has come, and the next thing to do."""

from datetime import date

from flask import render_template
from flask.typing import ResponseReturnValue

from rcm_expert.analysis.as_json import summary_of
from rcm_expert.analysis.audit import KINDS
from rcm_expert.web.context import now
from rcm_expert.web.jobs import Job
from rcm_expert.web.overview.mending import cause_link
from rcm_expert.web.overview.progress import progress_of
from rcm_expert.web.roles import FACILITATOR, Pages
from rcm_expert.web.words.plain_words import plainly

pages = Pages("overview", FACILITATOR)

_MOST_FAULTS = 10


@pages.get("/")
def show() -> ResponseReturnValue:
    snapshot = now()
    job = snapshot.once((progress_of, date.today()), lambda: Job(lambda _: progress_of(snapshot)))
    if not job.is_ready():
        return job.waiting_page("Looking through the study")
    progress = job.result()
    latest = progress.analysis or progress.decided
    faults = progress.stopped or (latest.faults if latest else [])
    return render_template(
        "overview/overview.html",
        progress=progress,
        summary=summary_of(progress.decided) if progress.decided else None,
        faults=[(fault, cause_link(fault, snapshot.study)) for fault in faults[:_MOST_FAULTS]],
        more_faults=len(faults[_MOST_FAULTS:]),
        warnings=list(dict.fromkeys(latest.warnings)) if latest else [],
        kinds=KINDS,
        plainly=plainly,
    )
