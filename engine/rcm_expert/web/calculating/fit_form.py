"""The life fit as a form: lives that are pasted, uploaded or in the study, fitted and drawn."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory

from markupsafe import Markup

from rcm_expert.analysis.lives.life_costs import replacement_for
from rcm_expert.analysis.lives.life_data import Fit, Method, fit_lives
from rcm_expert.basics.faults import Fault, InputError, RcmError
from rcm_expert.basics.values import parse_typed_amount
from rcm_expert.exchange.readers.lives import read_lives_to_fit
from rcm_expert.reliability.calculation import Calculation
from rcm_expert.report.life import charts as life_charts
from rcm_expert.study.model import Life
from rcm_expert.study.opened import OpenStudy
from rcm_expert.web.calculating.calculator_form import UNITS, plain

METHODS: dict[Method, str] = {
    "mle": "Maximum likelihood",
    "rrx": "Rank regression on age",
    "rry": "Rank regression on the share failed",
}
SOURCES = {"pasted": "Paste them", "file": "Upload a file", "mode": "From a failure mode"}
EXAMPLE = "410 h, F\n620 h, F\n700 h, S\n790 h, F\n930 h, F\n1080 h, F\n1200 h, S\n1310 h, F"

_ERRORS_SHOWN = 10
_COSTS = ("preventive_cost", "failure_cost")
_EVENT_AT_END = re.compile(r"[ ,;]+(f|s|fail\w*|susp\w*|potential failure)$", re.IGNORECASE)
_ROW = re.compile(r"(?<=, row )\d+")
_FORM_WORDS = {
    "Use --method mle.": "Choose Maximum likelihood.",
    "give --unit": "choose a Unit",
    "Choose one with --mode.": "Give the lives of one of them.",
}


@dataclass(frozen=True, slots=True)
class Upload:
    name: str
    content: bytes


@dataclass(slots=True)
class Fitting:
    """A fit with its charts, or else the errors of each field."""

    errors: dict[str, list[str]] = field(default_factory=dict)
    fit: Fit | None = None
    replacement: Calculation | None = None
    charts: dict[str, Markup] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)

    def error(self, name: str) -> str:
        """A field's first errors, each on a line, and a count of the rest."""
        errors = self.errors.get(name, [])
        rest = [f"And {len(errors) - _ERRORS_SHOWN:,} more."] if errors[_ERRORS_SHOWN:] else []
        return "\n".join([*errors[:_ERRORS_SHOWN], *rest])


class Fitter:
    """Reads one sending of the form."""

    def __init__(self, fields: Mapping[str, str], upload: Upload | None, opened: OpenStudy) -> None:
        self.fields, self.upload, self.opened = fields, upload, opened
        self.source = source if (source := fields.get("source", "")) in SOURCES else "pasted"
        self._unit = unit if (unit := fields.get("unit")) and unit in UNITS else None
        self._name, self._rows_added = "Pasted lives", 0
        self._found = Fitting()

    def fitting(self) -> Fitting:
        found, costs = self._found, self._costs()
        method: Method = next((key for key in METHODS if key == self.fields.get("method")), "mle")
        with TemporaryDirectory() as folder:
            path = Path(folder) / "lives"
            try:
                lives, unit = self._lives(path)
                usage, knowledge = self.opened.study.settings.usage, self.opened.knowledge
                fit = fit_lives(lives, usage, knowledge, unit=unit, method=method)
                if not found.errors:
                    self._show(fit, replacement_for(fit, *costs) if costs else None)
            except RcmError as error:
                found.errors[self.source] = [self._reworded(str(f), path) for f in error.faults]
        found.warnings = [self._reworded(text, path) for text in dict.fromkeys(found.warnings)]
        return found

    def _show(self, fit: Fit, replacement: Calculation | None) -> None:
        found = self._found
        found.fit, found.replacement = fit, replacement
        found.warnings += fit.warnings
        found.charts["probability"] = life_charts.probability_plot(fit)
        found.charts["hazard"] = life_charts.hazard_chart(fit)
        if replacement:
            found.warnings += replacement.warnings
            found.charts["cost"] = life_charts.cost_chart(fit, replacement)

    def _costs(self) -> list[float]:
        texts = {name: self.fields.get(name, "").strip() for name in _COSTS}
        costs = []
        for name, text in texts.items() if any(texts.values()) else ():
            try:
                costs.append(_cost(text))
            except ValueError as error:
                self._found.errors[name] = [str(error)]
        return costs

    def _lives(self, path: Path) -> tuple[list[Life], str]:
        if self.source == "mode":
            mode = self.fields.get("mode")
            if not (lives := [life for life in self.opened.study.lives if life.mode == mode]):
                raise InputError(Fault("", "Pick a failure mode that has lives."))
            return lives, self._unit or Counter(x.age.unit for x in lives).most_common(1)[0][0]
        if self.source == "pasted":
            path.write_text(self._pasted_table(), encoding="utf-8")
        elif self.upload:
            self._name = self.upload.name
            path.write_bytes(self.upload.content)
        else:
            raise InputError(Fault("", "Choose a file."))
        return read_lives_to_fit(path, self.opened.knowledge, self._found.warnings, unit=self._unit)

    def _pasted_table(self) -> str:
        """Lines that start with an age, and so have no headers, are given some."""
        lines = [line.strip(" ") for line in self.fields.get("pasted", "").splitlines()]
        if not (first := next(filter(str.strip, lines), "")):
            raise InputError(Fault("", "Paste some lives, one on each line."))
        if not re.match(r"[-+.\d]", first):
            return "\n".join(lines)
        self._rows_added = 1
        rows = [_EVENT_AT_END.sub(r"\t\1", line) for line in lines]
        return "\n".join(["age\tevent" if any("\t" in row for row in rows) else "age", *rows])

    def _reworded(self, text: str, path: Path) -> str:
        text = _ROW.sub(lambda row: str(int(row[0]) - self._rows_added), text)
        for terminal, form in _FORM_WORDS.items():
            text = text.replace(terminal, form)
        return self._name.join(map(plain, text.split(str(path))))


def _cost(text: str) -> float:
    if not text:
        raise ValueError("The cheapest age needs both costs.")
    if (cost := parse_typed_amount(text)) <= 0:
        raise ValueError("Give a cost above 0.")
    return cost
