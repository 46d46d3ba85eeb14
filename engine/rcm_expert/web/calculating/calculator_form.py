"""A calculator as a form: its fields from its function, and its faults beside them."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import PurePosixPath

from rcm_expert.basics.durations import HOURS_IN, RUNNING_HOURS
from rcm_expert.basics.faults import Fault, RcmError, refuse
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.reliability.calculator import Calculation, Calculator, Parameter
from rcm_expert.reliability.catalogue import CALCULATORS
from rcm_expert.reliability.quantities import TIME_POWER, show
from rcm_expert.reliability.reference import example_inputs
from rcm_expert.reliability.text_inputs import calculate
from rcm_expert.report.wording import label
from rcm_expert.web.editing.typed_figures import check_figures

UNITS = {"": "As typed"} | {
    unit: label(unit) for unit in (*HOURS_IN, RUNNING_HOURS, "cycles", "starts", "km", "miles")
}

_PURPOSES = {  # by the module that holds the calculator
    "inspection": "Inspections and tests",
    "protection": "Inspections and tests",
    "replacement": "When to replace",
    "life": "Life and availability",
    "integrity": "Risk and criticality",
    "criticality": "Risk and criticality",
    "economics": "Costs and benefits",
    "stock": "Spare parts",
}
_TITLES = {
    "failure-finding": "Failure-finding interval",
    "failure-finding-economic": "Cheapest failure-finding interval",
    "pfd": "Probability of failure on demand",
    "required-sil": "Required safety integrity level",
    "reorder-fast": "Reordering a fast mover",
    "reorder-slow": "Reordering a slow mover",
    "reorder-rotable": "Buying a repairable part",
}
_LIKE = {
    "time": "Such as 500 h or 18 months.",
    "rate": "Such as 2 per year.",
    "cost_rate": "Such as 60 per year.",
    "probability": "Such as 0.05 or 5%.",
}
_JOINED_WORDS = re.compile(r"(?<=[a-z])_(?=[a-z])")


@dataclass(slots=True)
class Answer:
    """`errors` are by field. Those under "" belong to no one field."""

    calculation: Calculation | None = None
    errors: dict[str, str] = field(default_factory=dict)


def by_purpose() -> dict[str, list[Calculator[...]]]:
    groups: dict[str, list[Calculator[...]]] = {purpose: [] for purpose in _PURPOSES.values()}
    for calculator in CALCULATORS.values():
        module = calculator.__module__.rpartition(".")[2]
        groups.setdefault(_PURPOSES.get(module, label(module)), []).append(calculator)
    return groups


def title(calculator: Calculator[...]) -> str:
    return _TITLES.get(calculator.name) or label(calculator.name.replace("-", " "))


def plain(text: str) -> str:
    """The library's words, without those that only make sense in a terminal."""
    text = text.replace("say with --unit", "choose under Unit").replace("--unit", "Unit")
    return _JOINED_WORDS.sub(" ", text.replace("`", ""))


def hint(parameter: Parameter) -> str:
    described = parameter.input
    if described.dimension in ("choice", "knowledge"):
        return ""
    parts = [f"{label(described.allowed())}.", _LIKE.get(described.dimension, "")]
    if parameter.is_list:
        parts.append("Give one on each line.")
    if parameter.default not in (None, ()):
        parts.append(f"If left empty: {show(parameter.default)}.")
    elif not parameter.required:
        parts.append("Can be left empty.")
    return " ".join(filter(None, parts))


def has_times(calculator: Calculator[...]) -> bool:
    return any(each.input.dimension in TIME_POWER for each in calculator.parameters.values())


def options(parameter: Parameter, knowledge: Knowledge) -> dict[str, str]:
    """What can be picked, the default first. Nothing for an input that is typed."""
    described = parameter.input
    names = list(described.choices)
    if resolve := described.resolve:
        for file in knowledge.names("knowledge_base"):
            name = PurePosixPath(file).stem
            try:
                resolve(name, knowledge)
            except (RcmError, ValueError):
                continue
            names.append(name)
    return {name: label(name) for name in (described.default_name, *names) if name}


def example_fields(calculator: Calculator[...]) -> dict[str, str]:
    pairs, unit = example_inputs(calculator)
    fields = {name: "\n".join(text for key, text in pairs if key == name) for name, _ in pairs}
    return fields | {"unit": unit or ""}


def answer(calculator: Calculator[...], fields: Mapping[str, str], knowledge: Knowledge) -> Answer:
    texts = [
        (name, line)
        for name in calculator.parameters
        for line in fields.get(name, "").splitlines()
        if line.strip()
    ]
    try:
        refuse(
            Fault(name, "Pick one from the list.")
            for name, text in texts
            if (parameter := calculator.parameters[name]).input.resolve
            and text not in options(parameter, knowledge)
        )
        check_figures(texts)
        return Answer(calculate(calculator, texts, fields.get("unit") or None, knowledge))
    except RcmError as error:
        return Answer(errors=_by_field(calculator, error))


def _by_field(calculator: Calculator[...], error: RcmError) -> dict[str, str]:
    errors: dict[str, str] = {}
    for fault in error.faults:
        named = [name for name in re.findall(r"\w+", fault.where) if name in calculator.parameters]
        for name in named or [""]:
            errors[name] = plain(f"{errors.get(name, '')} {fault.problem} {fault.mend}".strip())
    return errors
