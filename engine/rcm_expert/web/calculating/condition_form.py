"""The condition form: uploaded readings and two costs, read and assessed."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import TemporaryDirectory

from markupsafe import Markup

from rcm_expert.analysis.field.condition import Condition, assess_condition
from rcm_expert.analysis.field.fleet import Fleet
from rcm_expert.basics.faults import RcmError
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.basics.values import parse_typed_amount
from rcm_expert.exchange.cases import case_path
from rcm_expert.exchange.readers.readings import read_fleet
from rcm_expert.report.condition.charts import decision_chart
from rcm_expert.web.calculating.calculator_form import UNITS
from rcm_expert.web.calculating.fit_form import Upload
from rcm_expert.web.files.uploads import safe_name
from rcm_expert.web.words.plain_words import plainly

COSTS = {
    "preventive_cost": "Cost of a planned replacement",
    "failure_cost": "Whole cost of a failure",
}
EXAMPLE_COSTS = {"preventive_cost": "1500", "failure_cost": "14000"}

_ERRORS_SHOWN = 10
_EXAMPLE_NAME = "made-up-pump-readings.csv"


@dataclass(frozen=True)
class Sent:
    """`files` may hold `readings` and `new`."""

    fields: Mapping[str, str]
    files: Mapping[str, Upload]


@dataclass
class Assessed:
    """A fleet's condition, or else the error of each field."""

    errors: dict[str, str] = field(default_factory=dict)
    found: Condition | None = None
    chart: Markup = field(default_factory=Markup)
    warnings: list[str] = field(default_factory=list)


def example() -> Upload:
    return Upload(_EXAMPLE_NAME, case_path("pump-station").with_name("readings.csv").read_bytes())


def assess(sent: Sent, knowledge: Knowledge) -> Assessed:
    errors: dict[str, str] = {}
    costs = _costs(sent.fields, errors)
    if "readings" not in sent.files:
        return Assessed(errors | {"readings": "Choose a file."})
    warnings: list[str] = []
    try:
        found = assess_condition(_fleet(sent, knowledge, warnings), knowledge, costs)
    except RcmError as error:
        new = sent.files.get("new")
        is_new = new and error.faults[0].where.startswith(_new_name(new))
        lines = [plainly(fault) for fault in error.faults[:_ERRORS_SHOWN]]
        lines += [f"And {len(rest):,} more."] if (rest := error.faults[_ERRORS_SHOWN:]) else []
        return Assessed(errors | {"new" if is_new else "readings": "\n".join(lines)})
    if errors:
        return Assessed(errors)
    everything = dict.fromkeys([*found.warnings, *map(plainly, warnings), *found.unit_warnings()])
    return Assessed({}, found, decision_chart(found), list(everything))


def _fleet(sent: Sent, knowledge: Knowledge, warnings: list[str]) -> Fleet:
    unit = unit if (unit := sent.fields.get("unit")) and unit in UNITS else None
    with TemporaryDirectory() as folder:
        paths = {key: Path(folder) / key for key in sent.files}
        for key, upload in sent.files.items():
            paths[key].write_bytes(upload.content)
        names = (safe_name(sent.files["readings"].name), _new_name(sent.files.get("new")))
        return read_fleet(
            paths["readings"], knowledge, warnings, unit=unit, new=paths.get("new"), names=names
        )


def _new_name(upload: Upload | None) -> str:
    return f"{safe_name(upload.name)} (later)" if upload else ""


def _costs(fields: Mapping[str, str], errors: dict[str, str]) -> tuple[float, float] | None:
    texts = {name: fields.get(name, "").strip() for name in COSTS}
    costs = []
    for name, text in texts.items() if any(texts.values()) else ():
        try:
            if not text:
                raise ValueError("Give both costs, or neither.")
            if (cost := parse_typed_amount(text)) <= 0:
                raise ValueError("Give a cost above 0.")
            costs.append(cost)
        except ValueError as error:
            errors[name] = str(error)
    return (costs[0], costs[1]) if len(costs) == len(COSTS) else None
