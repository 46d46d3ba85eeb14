"""A store's edits in plain words: which record, and each value before and after."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from rcm_expert.analysis.scores.sealed import is_secret, sealed_records
from rcm_expert.basics.faults import counted
from rcm_expert.exchange.questions import known_questions
from rcm_expert.inference.pack import in_words
from rcm_expert.report.wording import label, shorten
from rcm_expert.study.references import SECTIONS
from rcm_expert.study.store.log import Edit
from rcm_expert.study.store.rows import FILES, SETTINGS, defaults_of
from rcm_expert.web.live import Snapshot

NOUNS = {SETTINGS: "settings", **SECTIONS, FILES: "rule file"}
DONE = {"added": "Added", "changed": "Changed", "deleted": "Deleted"}
PROPOSED = {"added": "Add", "changed": "Change", "deleted": "Delete"}

_PLURALS = {"lives": "lives", SETTINGS: "settings"}
_NAMED_BY = {
    "assets": "name",
    "functions": "description",
    "functional_failures": "description",
    "modes": "failure_mode",
    "actions": "action",
    "spares": "part",
}
_FIELDS = {
    "rpn": "RPN",
    "bcr": "Benefit-to-cost ratio",
    "pf_interval": "P-F interval",
    "parked": "Answered “don't know”",
    "answer_notes": "Note",
    "ratings": "Rating",
    "weights": "Weight",
    "context": "Operating context",
}
_CHOICES = ("kind", "existing_policy", "override.policy")  # their values are keys, not users' text
_APPROVALS = ("approval", "portfolio_approval")


@dataclass
class Told:
    """One edit. Each of `values` is a name, what it was, and what it became."""

    edit: Edit
    title: str
    values: list[tuple[str, str, str]] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)


def field_name(name: str) -> str:
    return _FIELDS.get(name) or label(name).replace(" hse", " HSE").replace(" mtbf", " MTBF")


def plural(section: str) -> str:
    return _PLURALS.get(section, f"{NOUNS.get(section, 'record')}s")


def in_short(edits: Sequence[Edit], verbs: Mapping[str, str] = DONE) -> list[str]:
    """Such as `Added 3 failure modes`."""
    counts = Counter((edit.kind, edit.section) for edit in edits)
    return [
        f"{verbs[kind]} the settings"
        if section == SETTINGS
        else f"{verbs[kind]} {counted(count, NOUNS.get(section, 'record'), plural(section))}"
        for (kind, section), count in counts.items()
    ]


class Teller:
    """Tells edits in the words of the study's own questions. It never tells a sealed rating."""

    def __init__(self, snapshot: Snapshot, verbs: Mapping[str, str] = DONE) -> None:
        self.verbs = verbs
        self.questions = known_questions(snapshot.pack, snapshot.knowledge)
        self.sealed = sealed_records(snapshot.study)

    def __call__(self, edit: Edit) -> Told:
        data = edit.after or edit.before or {}
        name = shorten(str(data.get(_NAMED_BY.get(edit.section, ""), "")), 80)
        if edit.section == "votes":
            record = f"of {data.get('expert')} on {data.get('action')}"
        else:
            record = f"{edit.id} ({name})" if name and name != edit.id else edit.id
        noun = NOUNS.get(edit.section, "record")
        told = Told(edit, f"{self.verbs[edit.kind]} the {noun} {record}".strip())
        if is_secret(edit, self.sealed):
            told.remarks.append("Ratings given in secret are not shown here.")
        elif edit.section != FILES:
            told.values, told.remarks = list(self._values(edit)), list(_approvals(edit))
        return told

    def _values(self, edit: Edit) -> Iterator[tuple[str, str, str]]:
        defaults = defaults_of(edit.section) if edit.kind == "changed" else {}
        for name, sides in edit.differences().items():
            if name.partition(".")[0] not in ("id", *_APPROVALS):
                values = (defaults.get(name) if side is None else side for side in sides)
                before, after = (self._value(name, value) for value in values)
                yield self._name(name), before, after

    def _name(self, name: str) -> str:
        group, _, key = name.partition(".")
        if group in ("answers", "extra"):
            return self._question(key) if group == "answers" else key
        title = field_name(group)
        if group == "answer_notes":
            return f"{title}: {self._question(key)}"
        return f"{title}: {key.replace('_', ' ')}" if key else title

    def _question(self, name: str) -> str:
        return (self.questions[name].ask if name in self.questions else "") or label(name)

    def _value(self, name: str, value: Any) -> str:
        if isinstance(value, bool | int | float):
            return in_words(value)
        if isinstance(value, list | tuple):
            value = ", ".join(map(self._question if name == "parked" else str, value))
        text = shorten(str(value or ""), 400)
        return text.replace("_", " ") if name in _CHOICES or name.startswith("answers.") else text


def _approvals(edit: Edit) -> Iterator[str]:
    for name in _APPROVALS:
        before, after = ((side or {}).get(name) for side in (edit.before, edit.after))
        what = "The decision" if name == "approval" else "The portfolio"
        if after and after != before:
            yield f"{what} is approved by {after['by']}."
        elif before and not after and edit.after is not None:
            yield f"{what} is no longer approved."
