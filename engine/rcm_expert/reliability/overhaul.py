"""The table of overhaul priorities, as knowledge_base/overhaul.yaml gives it."""

from itertools import pairwise
from typing import Annotated

from pydantic import BaseModel, Field, field_validator

from rcm_expert.basics.fields import STRICT, Period
from rcm_expert.basics.knowledge import Knowledge

OVERHAUL_TABLE = "overhaul"


class Priority(BaseModel):
    model_config = STRICT

    priority: str
    mtbf_below: Period | None = None
    within: Period


class OverhaulTable(BaseModel):
    model_config = STRICT

    source: str = ""
    priorities: Annotated[list[Priority], Field(min_length=1)]
    name: str = OVERHAUL_TABLE

    @field_validator("priorities")
    @classmethod
    def _cover_every_mtbf(cls, rows: list[Priority]) -> list[Priority]:
        limits = [row.mtbf_below.hours() for row in rows if row.mtbf_below]
        if rows[-1].mtbf_below or len(limits) != len(rows) - 1:
            raise ValueError("Give `mtbf_below` to every priority but the last.")
        if any(later <= earlier for earlier, later in pairwise(limits)):
            raise ValueError("Each `mtbf_below` must be longer than the one above it.")
        if any(row.within.hours() > later.within.hours() for row, later in pairwise(rows)):
            raise ValueError("No `within` may be shorter than the one above it.")
        return rows

    def priority_at(self, mtbf_hours: float) -> Priority:
        rows = self.priorities
        return next(r for r in rows if not r.mtbf_below or mtbf_hours < r.mtbf_below.hours())


def load_overhaul_table(name: str, knowledge: Knowledge) -> OverhaulTable:
    return knowledge.load(f"knowledge_base/{name}.yaml", OverhaulTable)
