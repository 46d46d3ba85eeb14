"""A risk matrix, as a file in knowledge_base/matrices/ gives it, and the checks on that file."""

from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise
from typing import Annotated, Literal, get_args

from pydantic import BaseModel, Field

from rcm_expert.basics.documents import Document
from rcm_expert.basics.faults import Fault, InputError, did_you_mean, listed, quoted, refuse
from rcm_expert.basics.fields import STRICT, Positive, Whole
from rcm_expert.basics.knowledge import Knowledge

FOLDER = "knowledge_base/matrices"

RiskClass = Literal["very_low", "low", "medium", "high"]
RISK_CLASSES: tuple[RiskClass, ...] = get_args(RiskClass)  # the mildest first
SeverityColumn = Literal[
    "safety_class", "environment_class", "production_class", "quality_class", "cost_class"
]


class ConsequenceDimension(BaseModel):
    model_config = STRICT

    label: str
    columns: Annotated[list[SeverityColumn], Field(min_length=1)]
    harm_from: Whole | None = None  # the level from which people or the environment are hurt


class Frequency(BaseModel):
    model_config = STRICT

    level: Whole
    label: str
    up_to: Positive | None = None  # failures a year


class Severity(BaseModel):
    model_config = STRICT

    level: Whole
    label: str
    classes: list[RiskClass]  # one for each frequency
    means: dict[str, str] = {}  # by dimension


class Matrix(BaseModel):
    model_config = STRICT

    title: str
    source: str = ""
    dimensions: Annotated[dict[str, ConsequenceDimension], Field(min_length=1)]
    frequencies: Annotated[list[Frequency], Field(min_length=1)]
    severities: Annotated[list[Severity], Field(min_length=1)]
    name: str = ""  # its file's

    @cached_property
    def cells(self) -> dict[tuple[int, int], RiskClass]:
        """The class at each severity and frequency."""
        return {
            (row.level, column.level): risk
            for row in self.severities
            for column, risk in zip(self.frequencies, row.classes, strict=True)
        }

    @cached_property
    def levels(self) -> dict[str, list[int]]:
        """The levels of `severity` and of `frequency`, the lowest first."""
        return {
            "severity": sorted(row.level for row in self.severities),
            "frequency": [column.level for column in self.frequencies],
        }

    def problem_with(self, axis: str, level: int) -> str | None:
        """Why this is not a level of `severity` or of `frequency`, if it is not."""
        if level in self.levels[axis]:
            return None
        known = listed(self.levels[axis], most=20)
        return f"{level:g} is not a {axis} level of the {self.name} matrix. Use one of: {known}."

    def frequency_at(self, rate: float) -> int | None:
        """The level of so many failures a year, rounded up. `None` if the matrix has no rates."""
        for column in self.frequencies:
            if column.up_to is None:
                return None
            if rate <= column.up_to * (1 + 1e-9):
                break
        return column.level


def load_matrix(name: str, knowledge: Knowledge) -> Matrix:
    """The matrix of this name, or an `InputError` with all that is wrong with its file."""
    file = f"{FOLDER}/{name}.yaml"
    if not knowledge.has(file):
        names = (
            n.removeprefix(f"{FOLDER}/").removesuffix(".yaml") for n in knowledge.names(FOLDER)
        )
        problem = f"There is no risk matrix called {quoted(name)}."
        raise InputError(Fault("matrix", problem, did_you_mean(name, names)))
    return knowledge.once((file, Matrix), lambda: _checked(knowledge.document(file), name))


def _checked(document: Document, name: str) -> Matrix:
    matrix = document.validate(Matrix)
    matrix.name = name
    refuse([*_frequency_faults(matrix, document), *_severity_faults(matrix, document)])
    refuse(_falling_risks(matrix, document))
    return matrix


def _frequency_faults(matrix: Matrix, document: Document) -> Iterator[Fault]:
    for place, (rarer, column) in enumerate(pairwise(matrix.frequencies), start=1):
        at = ("frequencies", place)
        if column.level <= rarer.level or (column.up_to or 1e308) <= (rarer.up_to or 0):
            yield document.fault(at, "Levels and rates must rise.", "List the rarest first.")
        if (column.up_to is None) != (rarer.up_to is None):
            yield document.fault(at, "Only some levels have `up_to`.", "Give it to all or to none.")


def _severity_faults(matrix: Matrix, document: Document) -> Iterator[Fault]:
    seen = set()
    for place, row in enumerate(matrix.severities):
        at = ("severities", place)
        if row.level in seen:
            yield document.fault(at, f"Level {row.level} is given twice.", "Keep one.")
        seen.add(row.level)
        if len(row.classes) != len(matrix.frequencies):
            problem = f"There must be {len(matrix.frequencies)} classes, not {len(row.classes)}."
            yield document.fault((*at, "classes"), problem, "Give one for each frequency.")
        for key in row.means:
            if key not in matrix.dimensions:
                mend = did_you_mean(key, matrix.dimensions)
                yield document.fault((*at, "means"), f"{quoted(key)} is not a dimension.", mend)


def _falling_risks(matrix: Matrix, document: Document) -> Iterator[Fault]:
    """The worst dimension gives the worst class only if risk never falls along either axis."""
    milder: list[int] = []
    for place, row in sorted(enumerate(matrix.severities), key=lambda each: each[1].level):
        ranks = [RISK_CLASSES.index(risk) for risk in row.classes]
        if ranks != sorted(ranks) or any(a < b for a, b in zip(ranks, milder, strict=False)):
            problem = "A class here is lower than that of a rarer or a milder failure."
            mend = "Risk may not fall as frequency or severity rises."
            yield document.fault(("severities", place, "classes"), problem, mend)
        milder = ranks
