"""How far a study has come, step by step, and what to do next."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date

from rcm_expert.analysis.audit import audit
from rcm_expert.analysis.results import Analysis, Candidate
from rcm_expert.analysis.scores.criteria import load_criteria
from rcm_expert.analysis.scores.scoring import missing_estimates
from rcm_expert.analysis.scores.sealed import sealed_records
from rcm_expert.analysis.selection.approval import approval_of
from rcm_expert.analysis.selection.budgeting import weights_in_force
from rcm_expert.basics.faults import Fault, RcmError, counted, listed, quoted
from rcm_expert.study.model import Study
from rcm_expert.web.live import Snapshot
from rcm_expert.web.overview.mending import Link

_UPLOAD = Link("Upload a worksheet", "/upload/")
_TEMPLATE = Link("Start from an equipment template", "/equipment/")
_REPORT = Link("Download the report", "/downloads/")


@dataclass(frozen=True)
class Step:
    """`state` says how it stands, and `link` leads to the work."""

    title: str
    done: bool
    state: str
    link: Link
    others: tuple[Link, ...] = ()


FINISHED = Step("The study is complete", True, "Every step is done.", _REPORT)


@dataclass
class Progress:
    """What `stopped` the analysis leaves out the steps that need it."""

    steps: list[Step]
    decided: Analysis | None = None
    analysis: Analysis | None = None
    audit_counts: Counter[str] = field(default_factory=Counter)
    stopped: tuple[Fault, ...] = ()

    @property
    def next(self) -> Step:
        last = FINISHED
        if left := self.audit_counts.total():
            state = f"Every step is done, but the audit still finds {counted(left, 'fault')}."
            last = Step("Audit", False, state, Link("Open the audit", "/audit/"))
        return next((step for step in self.steps if not step.done), last)


def audit_of(snapshot: Snapshot) -> list[Fault]:
    return snapshot.once((audit, date.today()), lambda: audit(snapshot.decided))


def progress_of(snapshot: Snapshot) -> Progress:
    progress = Progress([_context(snapshot.study), _failure_modes(snapshot.study)])
    try:
        progress.decided = decided = snapshot.decided
        progress.audit_counts = faults = Counter(fault.kind for fault in audit_of(snapshot))
        interview = _interview(decided, faults)
        progress.steps += [interview, _intervals(faults, interview.done)]
        progress.analysis = analysis = snapshot.analysis
        progress.steps += [
            _estimates(analysis, interview.done),
            _panel(analysis, interview.done, bool(sealed_records(snapshot.study))),
            _approvals(analysis),
            _hand_over(analysis),
        ]
    except RcmError as error:
        progress.stopped = error.faults
    return progress


def _context(study: Study) -> Step:
    done = bool(study.settings.context.strip())
    state = "Say how and where the equipment is used. Every decision rests on that."
    link = Link("Describe the operating context", "/study/settings")
    others = () if study.modes else (_UPLOAD, _TEMPLATE)
    return Step("Operating context", done, "It is described." if done else state, link, others)


def _failure_modes(study: Study) -> Step:
    title = "Failure modes"
    if study.modes:
        state = f"{counted(len(study.modes), 'failure mode')} listed."
        return Step(title, True, state, Link("Open the study", "/study/modes/"))
    if not study.assets:
        state = "List the equipment, what it is for, and how it can fail."
        first_asset = Link("Add the first asset", "/study/assets/new")
        return Step(title, False, state, _UPLOAD, (_TEMPLATE, first_asset))
    if not study.functions:
        state = "Say what the equipment must do, and how well."
        link = Link("Add a function", "/study/functions/new")
    elif not study.functional_failures:
        state = "Say in which ways each function can be lost."
        link = Link("Add a functional failure", "/study/functional_failures/new")
    else:
        state = "Say what can cause each functional failure."
        link = Link("Add a failure mode", "/study/modes/new")
    return Step(title, False, state, link, (_UPLOAD, _TEMPLATE))


def _interview(decided: Analysis, faults: Counter[str]) -> Step:
    total = len(decided.decisions)
    waiting = sum(decision.status == "needs_answer" for decision in decided.decisions)
    if waiting:
        state = f"{waiting:,} of {counted(total, 'failure mode')} still to decide."
        verb = "Continue" if any(mode.answers for mode in decided.study.modes) else "Start"
        return Step("Interview", False, state, Link(f"{verb} the interview", "/interview/"))
    for kind in ("refused", "multiple_failure_not_assessed"):
        if faults[kind]:
            state = f"The audit finds {counted(faults[kind], 'gap')} in the decisions."
            link = Link("Mend the decisions", f"/audit/?kind={kind}")
            return Step("Interview", False, state, link)
    state = "No question is open." if total else "The team answers questions on each failure mode."
    return Step("Interview", bool(total), state, Link("Open the interview", "/interview/"))


def _intervals(faults: Counter[str], is_decided: bool) -> Step:
    link = Link("Set the intervals", "/audit/?kind=no_interval")
    if lacking := faults["no_interval"]:
        return Step("Intervals", False, f"{counted(lacking, 'task')} with no interval.", link)
    state = "No task lacks an interval." if is_decided else "Say how often each task is done."
    return Step("Intervals", is_decided, state, link)


def _estimates(analysis: Analysis, is_decided: bool) -> Step:
    lacking = list(_lacking(analysis, in_words=False))
    if not lacking:
        state = "No action lacks one." if is_decided else "Give each action its cost and hours."
        return Step("Estimates", is_decided, state, Link("Open the actions", "/study/actions/"))
    first, missing = lacking[0]
    needs = listed("benefit-to-cost ratio" if name == "bcr" else name for name in missing)
    name = quoted(first.action.action or first.action.id, 90)
    state = f"{counted(len(lacking), 'action')} to estimate. First, {name}: {needs}."
    link = Link("Give the estimates", "/study/actions/?show=lacking")
    return Step("Estimates", False, state, link)


def _lacking(analysis: Analysis, in_words: bool) -> Iterator[tuple[Candidate, list[str]]]:
    """The estimates that the panel gives in words, or else the others."""
    criteria, weights = load_criteria(analysis.knowledge).criteria, weights_in_force(analysis)
    worded = {name for name, criterion in criteria.items() if criterion.given_in == "words"}
    for candidate in analysis.candidates:
        missing = candidate.missing
        if not weights:  # until the panel has met, any criterion may come to count
            missing = missing_estimates(candidate.action, list(criteria), analysis.knowledge)
        if names := [name for name in missing if (name in worded) == in_words]:
            yield candidate, names


def _panel(analysis: Analysis, is_decided: bool, has_sealed: bool) -> Step:
    link = Link("Open the panel", "/panel/")
    unscored = any(candidate.action.score is None for candidate in analysis.candidates)
    if has_sealed:
        return Step("Expert panel", False, "Some ratings are waiting to be revealed.", link)
    if not weights_in_force(analysis) and (unscored or not is_decided):
        return Step("Expert panel", False, "The experts say how much each criterion counts.", link)
    if unrated := sum(1 for _ in _lacking(analysis, in_words=True)):
        state = f"{counted(unrated, 'action')} for the experts to rate."
        return Step("Expert panel", False, state, link)
    return Step("Expert panel", True, "No rating is missing.", link)


def _approvals(analysis: Analysis) -> Step:
    total, approved = len(analysis.decisions), sum(d.approved for d in analysis.decisions)
    state = f"{approved:,} of {counted(total, 'decision')} approved."
    link = Link("Approve the decisions", "/audit/?kind=unapproved")
    return Step(
        "Approvals", 0 < total == approved, state if total else "Sign for each decision.", link
    )


def _hand_over(analysis: Analysis) -> Step:
    title, link = "Manager's choice", Link("Hand over to the manager", "/links/")
    approval = approval_of(analysis)
    if (
        analysis.decisions
        and not analysis.candidates
        and all(d.approved for d in analysis.decisions)
    ):
        return Step(title, True, "There is nothing to fund.", link)
    if approval and approval.holds:
        return Step(title, True, f"{approval.by} approved the portfolio on {approval.on}.", link)
    state = "The manager sets the budget and approves what is funded."
    if approval:
        state = "The portfolio has changed since it was approved, so it needs approving again."
    return Step(title, False, state, link)
