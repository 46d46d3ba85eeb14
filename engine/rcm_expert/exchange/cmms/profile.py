"""A CMMS profile: the tables that a site loads, and what goes in each of their fields."""

from collections.abc import Iterator
from pathlib import PurePosixPath
from typing import Annotated, Literal

from pydantic import AfterValidator, BaseModel, Field

from rcm_expert.basics.documents import Document
from rcm_expert.basics.durations import parse_unit
from rcm_expert.basics.faults import Fault, InputError, did_you_mean, quoted, refuse
from rcm_expert.basics.fields import STRICT, Count, YesNo
from rcm_expert.basics.knowledge import Knowledge

_FOLDER = "knowledge_base/cmms"
_TASK_VALUES = ("step", "task", "task_hours", "modes")

Value = Literal[
    "key",
    "description",
    "tag",
    "trade",
    "hours",
    "frequency",
    "unit",
    "calendar_frequency",
    "calendar_unit",
    "meter",
    "step",
    "task",
    "task_hours",
    "modes",
]
_Code = Annotated[str, Field(min_length=1)]
_Name = Annotated[str, Field(pattern=r"^\w[\w.-]*$")]
_CalendarUnit = Literal["hours", "days", "weeks", "months", "years"]


def _known_encoding(name: str) -> str:
    try:
        "".encode(name)
    except LookupError:
        raise ValueError(f"{quoted(name)} is not an encoding. Try utf-8 or cp1252.") from None
    return name


class Column(BaseModel):
    """A field holds a `value` of the plan or a `constant`; with neither it starts empty."""

    model_config = STRICT

    value: Value | None = None
    constant: str | None = None
    otherwise: str = ""  # written where the plan has no such value
    length: Count | None = None
    zeros: YesNo = False  # filled to its length with leading zeros
    long_text: str | None = None  # the field that takes the whole text when this one cannot


class Table(BaseModel):
    model_config = STRICT

    rows: Literal["packages", "tasks", "packages_with_trade", "packages_with_meter"]
    fields: Annotated[dict[_Name, Column], Field(min_length=1)]


class Meter(BaseModel):
    model_config = STRICT

    name: _Code
    unit: _Code


class Profile(BaseModel):
    """A file in `knowledge_base/cmms/`."""

    model_config = STRICT

    encoding: Annotated[str, AfterValidator(_known_encoding)] = "utf-8"
    separator: Literal[",", ";", "|", "\t"] = ","
    decimal_mark: Literal[".", ","] = "."
    key_prefix: Annotated[str, Field(pattern=r"^[A-Z][A-Z0-9]{0,3}$")] = "R"
    key_length: Annotated[Count, Field(ge=8, le=30)] = 8
    constants: dict[str, str | None] = {}
    trades: dict[str, _Code] = {}
    units: Annotated[dict[_CalendarUnit, _Code], Field(min_length=1)]
    meters: dict[Annotated[str, AfterValidator(parse_unit)], Meter] = {}
    tables: Annotated[dict[_Name, Table], Field(min_length=1)]


def profile_files(knowledge: Knowledge) -> dict[str, str]:
    return {PurePosixPath(file).stem.casefold(): file for file in knowledge.names(_FOLDER)}


def load_profile(name: str, knowledge: Knowledge) -> Profile:
    """The profile, or an `InputError` with all of its faults."""
    files = profile_files(knowledge)
    if name.casefold() not in files:
        problem = f"There is no CMMS profile {quoted(name)}."
        raise InputError(Fault("", problem, did_you_mean(name, files)))
    document = knowledge.document(files[name.casefold()])
    profile = document.validate(Profile)
    refuse(_faults(profile, document))
    return profile


def _faults(profile: Profile, document: Document) -> Iterator[Fault]:
    files = [name.casefold() for name in profile.tables]
    for name, table in profile.tables.items():
        if files.count(name.casefold()) > 1:
            problem = "Two tables would have the same file name."
            yield document.fault(("tables", name), problem, "Rename one.")
        for field, column in table.fields.items():
            for problem, mend in _column_problems(column, table, profile):
                yield document.fault(("tables", name, "fields", field), f"{field}: {problem}", mend)


def _column_problems(column: Column, table: Table, profile: Profile) -> Iterator[tuple[str, str]]:
    if column.value and column.constant:
        yield "It has both a value and a constant.", "Keep one."
    if column.value in _TASK_VALUES and table.rows != "tasks":
        yield f"Only a task has '{column.value}'.", "Use it in a table with `rows: tasks`."
    if column.constant and column.constant not in profile.constants:
        mend = did_you_mean(column.constant, profile.constants)
        yield f"{quoted(column.constant)} is not among the constants.", mend
    if column.value == "key" and column.length and column.length < profile.key_length:
        yield f"A key has {profile.key_length} characters.", "Correct length or key_length."
    fixed = profile.constants.get(column.constant or "") or column.otherwise
    if column.length and len(fixed) > column.length:
        yield f"{quoted(fixed)} is longer than {column.length} characters.", "Shorten it."
    if column.long_text:
        if column.value not in ("description", "task", "modes"):
            yield "An identifier or a number is never cut.", "Remove long_text."
        target = table.fields.get(column.long_text)
        shared = sum(other.long_text == column.long_text for other in table.fields.values()) > 1
        if target is None or target.model_fields_set or shared:
            mend = f"Give it a field of its own, as in `{column.long_text}: {{}}`."
            yield "Its long text has nowhere to go.", mend
