"""The guided interview: a question at a time, then the conclusion and its task."""

from collections import Counter
from collections.abc import Callable
from datetime import date
from typing import Any

from flask import abort, flash, redirect, render_template, request
from flask.typing import ResponseReturnValue

from rcm_expert.analysis.decisions.explaining import explain_mode
from rcm_expert.analysis.workshop.progress import STAGES, next_waiting, stage_of
from rcm_expert.analysis.workshop.questions import Question
from rcm_expert.analysis.workshop.similar import (
    answers_to_copy,
    copy_answers,
    mentions,
    similar_modes,
)
from rcm_expert.analysis.workshop.sitting import TASK_FIELDS, Saved, Sitting
from rcm_expert.basics.faults import Fault, InputError, RcmError, counted
from rcm_expert.study.store.store import ConflictError
from rcm_expert.web import context
from rcm_expert.web.editing.typed_figures import check_figures
from rcm_expert.web.interview import undoing
from rcm_expert.web.interview.mode_view import ModeView, address, agenda_for, screening
from rcm_expert.web.paging import Page
from rcm_expert.web.roles import FACILITATOR, Pages

pages = Pages("interview", FACILITATOR)

_FIELDS = ("answer", "policy", "reason", *TASK_FIELDS)  # a fault in one is shown beside it


@pages.get("/")
def index() -> str:
    now = context.now()
    agenda = agenda_for(now, screen=False)
    staged = now.once(stage_of, lambda: [(d, stage_of(agenda, d)) for d in now.decided.decisions])
    search, wanted = request.args.get("q", ""), request.args.get("stage", "")
    rows = [
        (decision, stage)
        for decision, stage in staged
        if wanted in ("", stage) and mentions(decision.mode, decision.item, search)
    ]
    return render_template(
        "interview/index.html",
        agenda=agenda,
        address=address,
        page=Page(rows),
        stages=STAGES,
        waiting=now.once(next_waiting, lambda: next_waiting(agenda, -1) is not None),
        first_open=next((decision.mode.id for decision, stage in staged if stage == "open"), None),
        counts=Counter(stage for _, stage in staged),
        settled=sum(decision.status in ("decided", "screened_out") for decision, _ in staged),
    )


@pages.get("/next")
def onward() -> ResponseReturnValue:
    view = _view() if "id" in request.args else None
    agenda = view.agenda if view else agenda_for(context.now(), screening())
    if found := next_waiting(agenda, view.place if view else -1):
        return redirect(address("mode", found.id))
    flash(f"No {'other ' if view else ''}failure mode has a question waiting.")
    return redirect(address("index"))


@pages.get("/mode")
def mode() -> str:
    return _mode_page(_view())


@pages.post("/answer")
def answer() -> ResponseReturnValue:
    def reply(sitting: Sitting) -> Saved | None:
        question, form = _asked(_view()), request.form
        note = form.get("note", question.note)
        if form.get("do") == "note":
            return sitting.note(question, note)
        if form.get("do") == "clear":
            return sitting.clear(question, note)
        text = "unknown" if form.get("do") == "park" else form.get("answer", "")
        if not text.strip():
            raise InputError(Fault("answer", "Give an answer first."))
        return sitting.answer(question, text, note)

    if request.form.get("do") == "note":
        return _attempt(reply, "The note is saved.", ask=request.args.get("ask"))
    return _attempt(reply)


@pages.post("/task")
def task() -> ResponseReturnValue:
    def save(sitting: Sitting) -> Saved | None:
        check_figures(_view().new_figures(request.form))
        return sitting.save_task(request.form)

    return _attempt(save, "The task is saved.")


@pages.post("/approve")
def approve() -> ResponseReturnValue:
    basis = request.form.get("basis", "")
    return _attempt(
        lambda sitting: sitting.approve(basis, date.today()), "The decision is approved."
    )


@pages.post("/override")
def override() -> ResponseReturnValue:
    def choose(sitting: Sitting) -> Saved:
        if not request.form.get("policy"):
            raise InputError(Fault("policy", "Choose a policy."))
        return sitting.override(request.form["policy"], request.form.get("reason", ""))

    return _attempt(choose, "The policy is overridden. Check that the task still fits it.")


@pages.post("/clear-override")
def clear_override() -> ResponseReturnValue:
    done = "The rules' own conclusion holds again. Check that the task still fits it."
    return _attempt(Sitting.clear_override, done)


@pages.get("/similar")
def similar() -> str:
    return _similar_page(_view())


@pages.post("/similar")
def copy() -> ResponseReturnValue:
    ids = dict.fromkeys(request.form.getlist("to"))

    def to_ticked(sitting: Sitting) -> Saved | None:
        targets = [each for each in sitting.agenda.opened.study.modes if each.id in ids]
        if not targets or len(targets) < len(ids):
            raise InputError(Fault("", "Tick the failure modes that these answers hold for."))
        return sitting.copy_to(targets)

    done = f"The answers are copied to {counted(len(ids), 'failure mode')}."
    return _attempt(to_ticked, done, _similar_page)


@pages.post("/undo")
def undo() -> ResponseReturnValue:
    view = _view()
    last = undoing.latest(view.mode.id)
    if last and last.change == request.form.get("change", type=int):
        undoing.forget(last)
        try:
            context.store().undo(last.change, context.who())
            flash(f"Undone: {last.what}.")
        except ConflictError:
            flash(
                "That cannot be undone here, because it has changed since. See the history.",
                "caution",
            )
    return redirect(view.address(), 303)


def _view() -> ModeView:
    now = context.now()
    found = now.by_id("modes").get(request.args.get("id", ""))
    return ModeView(now, found or abort(404, "There is no such failure mode in the study."))


def _asked(view: ModeView) -> Question:
    """The question that the address names: an answer never goes to whichever comes next."""
    question = view.agenda.question(view.mode, request.args.get("ask", ""))
    return question or abort(404, "The rules in force do not ask that question.")


def _mode_page(view: ModeView, error: RcmError | None = None) -> str:
    question = _asked(view) if "ask" in request.args else view.waiting()
    if question:
        return _render("question", view, error, question=question)
    instead = request.args.get("instead", "")
    instead = instead if instead in view.policies() else ""
    explanation = explain_mode(view.now.opened, view.mode, instead or None)
    return _render("conclusion", view, error, explanation=explanation, instead=instead)


def _similar_page(view: ModeView, error: RcmError | None = None) -> str:
    decider = view.now.decider
    page = Page(similar_modes(decider, view.mode, request.args.get("q", "")))
    copies = [copy_answers(decider, view.mode, target) for target in page.rows]
    answers = answers_to_copy(decider, view.mode)
    return _render("similar", view, error, page=page, copies=copies, answers=answers)


def _render(name: str, view: ModeView, error: RcmError | None, **values: Any) -> str:
    faults = error.faults if error else ()
    beside = [fault for fault in faults if fault.where in _FIELDS and fault.where in request.form]
    return render_template(
        f"interview/{name}.html",
        view=view,
        undo=undoing.latest(view.mode.id),
        errors={fault.where: f"{fault.problem} {fault.mend}".strip() for fault in beside},
        faults=[f"{fault.problem} {fault.mend}" for fault in faults if fault not in beside],
        **values,
    )


def _attempt(
    change: Callable[[Sitting], Saved | None],
    done: str = "",
    again: Callable[[ModeView, RcmError], str] = _mode_page,
    ask: str | None = None,
) -> ResponseReturnValue:
    """Make the change and go on, or show the page again with what was typed."""
    view = _view()
    seen = min(request.form.get("seen", 0, type=int), view.now.revision)
    try:
        saved = change(Sitting(context.store(), context.who(), view.agenda, view.mode, seen))
    except RcmError as error:
        return again(_view(), error), 409 if isinstance(error, ConflictError) else 422
    if done:
        flash(done)
    if saved:
        undoing.remember(view.mode.id, saved)
        for remark in saved.remarks:
            flash(remark, "caution")
        if view.decision.approved and not _view().decision.approved:
            flash("The decision had been approved. It now needs a new approval.", "caution")
    return redirect(view.address(ask=ask), 303)
