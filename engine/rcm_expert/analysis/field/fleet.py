"""A fleet of like units: each life, with the readings taken during it."""

from dataclasses import dataclass
from datetime import datetime

FAILURE, RENEWAL, SUSPENSION = ENDINGS = ("failure", "preventive_renewal", "suspension")
INSTALLED, INSPECTION = "installed", "inspection"


@dataclass(frozen=True, slots=True)
class Inspection:
    """One row. `readings` leaves out those that were blank."""

    where: str
    age: float
    date: datetime | None
    readings: dict[str, float]


@dataclass(frozen=True, slots=True)
class UnitLife:
    """A unit from new to its `ending`, which is empty while it runs. Inspections are by age."""

    unit: str
    inspections: tuple[Inspection, ...]
    ending: str

    @property
    def age(self) -> float:
        return self.inspections[-1].age


@dataclass(frozen=True, slots=True)
class Fleet:
    """`past` is what a model is fitted on. `running` has any newer readings too."""

    name: str
    age_unit: str  # empty if the file names none
    readings: tuple[str, ...]
    past: tuple[UnitLife, ...]
    running: tuple[UnitLife, ...]
