"""The study's rule packs: reading them, and checking and adopting a change to them."""

from dataclasses import dataclass

from flask import abort, flash, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue
from markupsafe import Markup

from rcm_expert.basics.faults import InputError, RcmError
from rcm_expert.inference.drawing import draw
from rcm_expert.inference.pack import Pack
from rcm_expert.study.store.adopting import own_files, rules_version, todays_files
from rcm_expert.study.store.store import ConflictError
from rcm_expert.web.context import now, store, who
from rcm_expert.web.files.shelf import Shelf
from rcm_expert.web.jobs import Job
from rcm_expert.web.paging import Page
from rcm_expert.web.roles import FACILITATOR, Pages
from rcm_expert.web.rules import pack_words, rule_review
from rcm_expert.web.rules.rule_review import Review, decides_policy

pages = Pages("rules", FACILITATOR)

_OVERTAKEN = "Somebody changed the rules in the meantime, so nothing was adopted."
_TEXT_KEPT = "Your text is kept below. Check it again to see how it differs from the rules now."


@dataclass(frozen=True, slots=True)
class Draft:
    """A change of rules that is under review. `file` and `text` are those of an edit."""

    title: str
    why: str  # for the log
    revision: int
    version: str
    job: Job[Review]
    file: str = ""
    text: str = ""


_drafts: Shelf[Draft] = Shelf()


@pages.get("/")
def index() -> str:
    return render_template("rules/index.html", packs=_packs(), decides_policy=decides_policy)


@pages.get("/pack")
def pack() -> str:
    name = request.args.get("id", "")
    found, part = _pack(name), request.args.get("part", "diagram")
    diagram, problems = Markup(), []
    if part == "diagram":
        try:
            diagram = Markup(draw(found))
        except RcmError as error:
            problems = [fault.problem for fault in error.faults]
    parts = {"questions": [*found.questions.values()], "rules": found.rules, "never": found.never}
    return render_template(
        "rules/pack.html",
        name=name,
        pack=found,
        part=part,
        page=Page[object](parts.get(part, ()), size=100),
        diagram=diagram,
        problems=problems,
        words=pack_words,
        decides_policy=decides_policy,
    )


@pages.get("/edit")
def edit() -> str:
    file = _editable(request.args.get("id", ""))
    return _editor(file, now().knowledge.text(file))


@pages.post("/edit")
def check_or_adopt_edit() -> ResponseReturnValue:
    """Only the very text that was checked is adopted. Any other is checked first."""
    file = _editable(request.args.get("id", ""))
    text = request.form.get("text", "").replace("\r\n", "\n")
    try:
        if request.form.get("version") != rules_version(now().opened):
            raise ConflictError
        if "adopt" in request.form:
            draft = _drafts.get(request.form["adopt"])
            if draft and (draft.file, draft.text) == (file, text):
                return _adopt(request.form["adopt"], draft)
            flash("This text had not been checked, so it is not adopted yet.", "caution")
    except ConflictError:
        return _editor(file, text, conflict=f"{_OVERTAKEN} {_TEXT_KEPT}"), 409
    return _start(f"Edit {file}", f"Edited the rules in {file}", file=file, text=text)


@pages.post("/switch")
def switch() -> ResponseReturnValue:
    name = request.form.get("id", "")
    title = _pack(name).title or name
    return _start(f"Switch to “{title}”", f"Switched to the rules “{title}”", rules=name)


@pages.post("/update")
def update() -> ResponseReturnValue:
    return _start("Move to this release's rules", "Moved to this release's rules", latest=True)


@pages.get("/review")
def review() -> ResponseReturnValue:
    key = request.args.get("draft", "")
    if not (draft := _drafts.get(key)):
        return _start_again("That check is no longer kept.")
    if not draft.job.is_ready():
        return draft.job.waiting_page("Proving the rules and comparing the decisions")
    found = draft.job.result()
    return render_template(
        "rules/edit.html" if draft.file else "rules/review.html",
        title=draft.title,
        key=key,
        file=draft.file,
        text=draft.text,
        version=draft.version,
        review=found,
        page=Page(found.changes or []),
        words=rule_review,
        used_by=_packs_with(draft.file),
    )


@pages.post("/adopt")
def adopt() -> ResponseReturnValue:
    key = request.form.get("adopt", "")
    if not (draft := _drafts.get(key)):
        return _start_again("That check is no longer kept, so nothing was adopted.")
    try:
        return _adopt(key, draft)
    except ConflictError:
        return _start_again(_OVERTAKEN)


def _start(
    title: str, why: str, *, rules: str = "", file: str = "", text: str = "", latest: bool = False
) -> ResponseReturnValue:
    snapshot = now()
    before, rules = snapshot.opened, rules or snapshot.study.settings.rules
    try:
        edits = {file: text} if file else {}
        knowledge = todays_files(store(), before) if latest else own_files(before, edits)
    except InputError as error:
        return _start_again(error.faults[0].problem)
    job: Job[Review] = Job(lambda _: rule_review.review(before, knowledge, rules))
    draft = Draft(title, why, snapshot.revision, rules_version(before), job, file, text)
    return redirect(url_for(".review", draft=_drafts.put(draft)))


def _adopt(key: str, draft: Draft) -> ResponseReturnValue:
    if not (proposal := draft.job.result().proposal):
        flash("Rules with faults cannot be adopted.", "danger")
        return redirect(url_for(".review", draft=key))
    proposal.adopt(store(), who(), draft.why, draft.revision)
    flash(f"{draft.why}. You can undo this in History.", "")
    return redirect(url_for(".index"))


def _start_again(problem: str) -> ResponseReturnValue:
    flash(f"{problem} These are the study's rules as they stand.", "caution")
    return redirect(url_for(".index"))


def _editor(file: str, text: str, conflict: str = "") -> str:
    return render_template(
        "rules/edit.html",
        title=f"Edit {file}",
        file=file,
        text=text,
        version=rules_version(now().opened),
        review=None,
        conflict=conflict,
        used_by=_packs_with(file),
    )


def _packs() -> dict[str, Pack]:
    return pack_words.readable_packs(now().opened)


def _pack(name: str) -> Pack:
    """By name alone, so that no address can name a file on the server."""
    return _packs().get(name) or abort(404, "The study has no such rule pack.")


def _packs_with(file: str) -> list[Pack]:
    return [each for each in _packs().values() if file in each.files]


def _editable(file: str) -> str:
    return file if _packs_with(file) else abort(404, "No pack of this study has such a file.")
