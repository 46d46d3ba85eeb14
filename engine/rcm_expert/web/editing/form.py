"""One record's form: what it shows, what was typed into it, and the record that results."""

import json
from dataclasses import replace
from typing import Any

from werkzeug.datastructures import MultiDict

from rcm_expert.basics.durations import Duration
from rcm_expert.basics.faults import quoted
from rcm_expert.basics.fields import fields_of
from rcm_expert.basics.values import is_unknown
from rcm_expert.study.store.rows import defaults_of, record_type
from rcm_expert.web.editing.checks import record_faults
from rcm_expert.web.editing.controls import Control, groups_for, tidy
from rcm_expert.web.editing.typed_figures import check_figure
from rcm_expert.web.live import Snapshot

_LARGEST = 1e30  # no real figure is larger, and sums and powers of one that is could overflow
_CONFLICT = (
    "Somebody else changed this while you were editing, so nothing was saved. The form now has "
    "their changes, with what you typed on top. Check it, then save again."
)


def blank_record(section: str) -> Any:
    model = record_type(section)
    return model(**{name: "" for name, field in fields_of(model).items() if field.required})


class Form:
    """Only what the user changed is read, so every other value survives a save exactly.

    The page carries the `version` and the texts that it `showed`, to tell their changes from
    those that somebody else has made since.
    """

    def __init__(self, now: Snapshot, section: str, record: Any, version: int) -> None:
        self.now, self.section, self.record, self.version = now, section, record, version
        self.groups = groups_for(now, section, record)
        self.controls = {c.name: c for group in self.groups for c in group.controls}
        self.saved = {name: control.text_in(record) for name, control in self.controls.items()}
        self.texts = dict(self.saved)
        self.errors: dict[str, str] = {}
        self.faults: list[str] = []
        self.is_stale = False

    @property
    def showed(self) -> str:
        return json.dumps(self.saved)

    def fill(self, sent: MultiDict[str, str]) -> None:
        showed = _showed(sent)
        for name in self.controls.keys() & sent.keys():
            text = "\n".join(dict.fromkeys(filter(None, map(tidy, sent.getlist(name)))))
            if text != showed.get(name):
                self.texts[name] = text

    def read(self, sent: MultiDict[str, str]) -> Any:
        """The edited record, or `None` once `errors` and `faults` say why there is none."""
        self.fill(sent)
        self.is_stale = self._clashes(sent)
        if self.is_stale:
            return None
        record, changed = self.record, []
        for name, control in self.controls.items():
            if self.texts[name] != self.saved[name] or (control.required and not self.version):
                try:
                    record = _with(record, name, self._value(control))
                    changed.append(name)
                except ValueError as error:
                    self.errors[name] = str(error)
        if not self.errors:
            for name, problem in record_faults(self.now, record, changed):
                if name in self.controls:
                    self.errors.setdefault(name, problem)
                else:
                    self.faults.append(problem)
        return None if self.errors or self.faults else record

    def _clashes(self, sent: MultiDict[str, str]) -> bool:
        if not self.version or sent.get("version", type=int) == self.version:
            return False
        showed = _showed(sent)
        theirs = [name for name, text in self.saved.items() if showed.get(name, text) != text]
        if showed and not theirs:  # what changed is not on this form
            return False
        self.faults.append(_CONFLICT)
        for name in theirs:
            if self.texts[name] != self.saved[name]:
                self.errors[name] = f"They changed this to {quoted(self.saved[name], 300)}."
        return True

    def _value(self, control: Control) -> Any:
        text = self.texts[control.name]
        is_figure = control.kind in ("number", "whole", "duration")
        if not text or (is_figure and is_unknown(text)):
            if control.required:
                raise ValueError("This is needed.")
            return defaults_of(self.section).get(control.name)
        if control.target:
            return self._picked(control, text.split("\n"))
        if is_figure:
            check_figure(control.name, text)
        value = control.parse(text)
        if control.options is not None and text not in control.options:
            raise ValueError(f"{quoted(text)} is not one of the choices. Pick one from the list.")
        if is_figure and abs(value.amount if isinstance(value, Duration) else value) > _LARGEST:
            raise ValueError(f"{quoted(text)} is too large to be real.")
        if isinstance(value, Duration):
            self._check_unit(value)
        return value

    def _picked(self, control: Control, ids: list[str]) -> Any:
        kept = self.saved[control.name].split("\n")
        for id in ids:
            if id not in kept and id not in self.now.by_id(control.target):
                raise ValueError(f"{quoted(id)} is not in the study. Pick one from the list.")
        return tuple(ids) if control.kind == "ids" else ids[0]

    def _check_unit(self, duration: Duration) -> None:
        try:
            duration.hours(self.now.study.settings.usage)
        except ValueError:
            raise ValueError(
                f"The study does not say how many {duration.unit} make a year. Give a time such "
                "as 6 months, or first add the usage rate under Context and settings."
            ) from None


def _showed(sent: MultiDict[str, str]) -> dict[str, Any]:
    texts = sent.get("showed", type=json.loads)
    return texts if isinstance(texts, dict) else {}


def _with(record: Any, name: str, value: Any) -> Any:
    field, _, key = name.partition(".")
    if key:
        entries = getattr(record, field) | {key: value}
        value = {each: entry for each, entry in entries.items() if entry is not None}
    return replace(record, **{field: value})
