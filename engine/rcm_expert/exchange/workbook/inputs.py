"""The sheets that hold what people have said. These are the ones that are read back."""

from collections.abc import Iterable, Mapping

from rcm_expert.basics.fields import RecordField
from rcm_expert.exchange.workbook.cells import Kind, as_cell
from rcm_expert.exchange.workbook.layout import Columns, Heading, Place, Sheet, title_of
from rcm_expert.inference.pack import Fact
from rcm_expert.study.model import Study
from rcm_expert.study.store.rows import SETTINGS, Data, as_data, defaults_of

_HINTS = {
    "duration": "A number with its unit, such as 6 months or 500 hours.",
    "ids": "Separate several with semicolons.",
    "date": "A date, written like 2026-03-31.",
}
_MODE_NOTES = {
    "id": "Leave it blank to have one made.",
    "asset": "The equipment: its name, or its id in Assets.",
    "function": "What the asset must do, such as: Deliver 80 m3/h.",
    "functional_failure": "How it falls short of that, such as: No flow.",
    "failure_mode": "The event that makes it fall short, such as: Bearing seizes.",
    "existing_task": "What is done about this failure today, if anything.",
    "existing_interval": "How often today's task is done.",
    "task": "What should be done about this failure, as the work order will say it.",
    "interval": "How often the task is to be done.",
    "trade": "Who does the task, such as: Fitter.",
    "duration": "How long the task takes each time.",
    "action_cost": "What it costs to bring the change in. It counts against the budget.",
    "action_hours": "The hours of work that it takes to bring the change in.",
    "bcr": "Benefit-to-cost ratio: 3 if the change saves three times what it costs.",
}
_RATINGS = tuple(map(str, range(1, 11)))


def settings_sheet(study: Study) -> Sheet:
    columns = Columns(SETTINGS, {})
    data = defaults_of(SETTINGS) | as_data(SETTINGS, study.settings)
    data = {name: list(v) if isinstance(v, tuple) else v for name, v in data.items()}
    given = as_data(SETTINGS, study.settings)
    rows = [
        [
            as_cell(columns.header_of(place)),
            as_cell(place.value_in(data), columns.kind_of(place))
            if place.field in given or data.get(place.field)
            else None,
        ]
        for place in places_in([data], columns)
    ]
    return Sheet(title_of(SETTINGS), [Heading("Setting"), Heading("Value")], rows)


def section_sheet(
    study: Study, section: str, questions: Mapping[str, Fact], offered: Iterable[Place] = ()
) -> Sheet:
    """A row for each record. The `offered` columns are there even if nothing fills them."""
    columns = Columns(section, questions)
    entries = [as_data(section, record) for record in getattr(study, section)]
    kinds = {place: columns.kind_of(place) for place in places_in(entries, columns, offered)}
    rows = [
        [
            None if (value := place.value_in(entry)) is None else as_cell(value, kind)
            for place, kind in kinds.items()
        ]
        for entry in entries
    ]
    headings = [_heading(str(as_cell(columns.header_of(p))), kind) for p, kind in kinds.items()]
    for place, heading in zip(kinds, headings, strict=True):
        if section == "modes" and place.field in _MODE_NOTES:
            heading.note = f"{_MODE_NOTES[place.field]} {heading.note}".strip()
    return Sheet(title_of(section), headings, rows)


def places_in(entries: list[Data], columns: Columns, offered: Iterable[Place] = ()) -> list[Place]:
    """Every field and every key in use. The questions follow the FMEA's own columns."""
    keyed = dict.fromkeys(offered)
    for group in columns.groups:
        keys = dict.fromkeys(key for entry in entries for key in entry.get(group) or ())
        keyed |= dict.fromkeys(Place(group, key) for key in keys)
    names = list(columns.fields)
    split = names.index("detection") + 1 if "detection" in names else len(names)
    return [
        *map(Place, names[:split]),
        *(place for place in keyed if place.field == "answers"),
        *map(Place, names[split:]),
        *(place for place in keyed if place.field != "answers"),
    ]


def _heading(text: str, kind: Kind) -> Heading:
    if kind is None:
        return Heading(text)
    if isinstance(kind, Fact):
        holds, note = str(kind.type), "\n\n".join(filter(None, (kind.ask, kind.help, kind.example)))
    else:
        holds, note = kind.kind, _HINTS.get(kind.kind, "")
    choices = ("yes", "no") if holds == "yes_no" else kind.choices
    if isinstance(kind, RecordField) and _is_rating(kind):
        choices, note = _RATINGS, "A rating from 1 (best) to 10 (worst)."
    return Heading(text, note, choices, holds in ("number", "whole"))


def _is_rating(field: RecordField) -> bool:
    return field.kind == "whole" and field.name in ("severity", "occurrence", "detection")
