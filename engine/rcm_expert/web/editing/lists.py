"""The rows of the study's lists. Each list still opens when the analysis fails."""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from rcm_expert.analysis.planning.spares import spares_pack, stock_of
from rcm_expert.analysis.results import Candidate, Decision
from rcm_expert.analysis.scores.criteria import load_criteria
from rcm_expert.analysis.scores.scoring import missing_estimates
from rcm_expert.analysis.selection.candidates import list_candidates
from rcm_expert.basics.faults import InputError
from rcm_expert.basics.values import exact_number
from rcm_expert.report.sections.spares import Spares
from rcm_expert.study.model import FailureMode
from rcm_expert.web.editing.kinds import has_words, hierarchy_of, name_of, trail
from rcm_expert.web.live import Snapshot
from rcm_expert.web.words.plain_words import plainly

STATUSES = {
    "broken": "Needs mending",
    "refused": "Refused",
    "needs_answer": "Open",
    "decided": "Decided",
    "approved": "Approved",
    "screened_out": "Screened out",
}
_SEARCHED = ("tag", "standard", "cause", "effect", "task", "existing_task", "trade")
_ESTIMATES = ("cost", "hours", "bcr", "severity")
_ON_A_MODE = {"cost": "action_cost", "hours": "action_hours"}


@dataclass(frozen=True, slots=True)
class ModeRow:
    mode: FailureMode
    item: str
    decision: Decision | None
    problem: str = ""  # why there is no decision

    @property
    def status(self) -> str:
        if self.decision is None:
            return "broken"
        return "approved" if self.decision.approved else self.decision.status

    @property
    def policy(self) -> str | None:
        return self.decision.policy if self.decision else None

    @property
    def hse(self) -> bool:
        return bool(self.decision and self.decision.hse)


ORDERS: dict[str, tuple[str, Callable[[ModeRow], Any]]] = {
    "": ("As entered", lambda row: 0),
    "name": ("Failure mode", lambda row: row.mode.failure_mode.casefold()),
    "asset": ("Asset", lambda row: row.item.casefold()),
    "status": ("Open ones first", lambda row: list(STATUSES).index(row.status)),
    "severity": ("Highest severity", lambda row: -(row.mode.severity or 0)),
    "rpn": ("Highest RPN", lambda row: -(row.mode.rpn or 0)),
}


def found_in(now: Snapshot, section: str, search: str) -> list[Any]:
    """The records that hold every word, in their own text or in that of the levels above."""

    def text(record: Any) -> str:
        levels = [*trail(now, section, record), (section, record)]
        names = (f"{name_of(name, each)} {getattr(each, 'tag', '')}" for name, each in levels)
        return " ".join([record.id, *names, *(getattr(record, name, "") for name in _SEARCHED)])

    records: list[Any] = getattr(now.study, section)
    if not search.strip():
        return records
    texts = now.once((found_in, section), lambda: [text(record) for record in records])
    return [record for record, own in zip(records, texts, strict=True) if has_words(own, search)]


def mode_row(now: Snapshot, mode: FailureMode) -> ModeRow:
    def build() -> ModeRow:
        item = hierarchy_of(now).item_of(mode)
        try:
            return ModeRow(mode, item, now.decider.decide(mode))
        except InputError as error:
            problems = (plainly(replace(fault, where="")) for fault in error.faults)
            return ModeRow(mode, item, None, " ".join(problems))

    return now.once((mode_row, mode.id), build)


def modes_matching(now: Snapshot, asked: Mapping[str, str]) -> list[FailureMode]:
    """Modes are decided only if the filters or the order call for it."""
    modes = found_in(now, "modes", asked.get("q", ""))
    if asset := asked.get("asset", "").strip():
        tree = hierarchy_of(now)
        modes = [m for m in modes if any(a.id == asset for a in tree.path_of(tree.asset_of(m)))]
    status, policy, hse, order = (asked.get(k, "") for k in ("status", "policy", "hse", "sort"))
    if not (status or policy or hse or order):
        return modes
    rows = [
        row
        for row in (mode_row(now, mode) for mode in modes)
        if (status in ("", row.status) or (status, row.status) == ("decided", "approved"))
        and policy in ("", row.policy)
        and (row.hse or not hse)
    ]
    return [row.mode for row in sorted(rows, key=ORDERS.get(order, ORDERS[""])[1])]


@dataclass(frozen=True, slots=True)
class ActionRow:
    """`record` holds its estimate: the action itself, or the mode that it was derived from."""

    candidate: Candidate
    section: str
    record: Any
    missing: list[str]  # figures that the facilitator gives
    unrated: list[str]  # words that the experts give

    @property
    def fields(self) -> dict[str, str]:
        """The record's field for each figure of the estimate."""
        renamed = _ON_A_MODE if self.section == "modes" else {}
        return {name: renamed.get(name, name) for name in _ESTIMATES}

    @property
    def texts(self) -> dict[str, str]:
        values = {field: getattr(self.record, field) for field in self.fields.values()}
        return {field: "" if v is None else exact_number(v) for field, v in values.items()}

    @property
    def showed(self) -> str:
        return json.dumps(self.texts)


def action_rows(now: Snapshot) -> tuple[list[ActionRow], list[str]]:
    """Every action, or only the study's own with the reasons why."""

    def build() -> tuple[list[ActionRow], list[str]]:
        problems = []
        try:
            candidates = list_candidates(replace(now.decided, warnings=[]))
        except InputError as error:
            candidates = [Candidate(action) for action in now.study.actions]
            problems = [plainly(fault) for fault in error.faults]
        return [_action_row(now, candidate) for candidate in candidates], problems

    return now.once(action_rows, build)


def _action_row(now: Snapshot, candidate: Candidate) -> ActionRow:
    known, weights = load_criteria(now.knowledge), now.study.settings.weights
    wanted = [name for name, weight in weights.items() if weight] or list(known.criteria)
    missing: list[str] = []
    unrated: list[str] = []
    for name in missing_estimates(candidate.action, wanted, now.knowledge):
        criterion = known.criteria.get(name)
        in_words = criterion and criterion.given_in == "words"
        (unrated if in_words else missing).append(((criterion and criterion.label) or name).lower())
    if own := now.by_id("actions").get(candidate.action.id):
        return ActionRow(candidate, "actions", own, missing, unrated)
    return ActionRow(candidate, "modes", candidate.decisions[0].mode, missing, unrated)


def stock_advice(now: Snapshot) -> tuple[Spares | None, list[str]]:
    """The advice for every spare, or the reasons why there is none."""

    def build() -> tuple[Spares | None, list[str]]:
        try:
            stock = stock_of(now.decided)
        except InputError as error:
            return None, [plainly(fault) for fault in error.faults]
        return (Spares(stock, spares_pack(now.knowledge)) if stock else None), []

    return now.once(stock_advice, build)
