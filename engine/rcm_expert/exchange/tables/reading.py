"""One reading of files: what the user has settled, and what was understood of each table."""

from dataclasses import asdict, dataclass, field
from typing import Any

from rcm_expert.basics.faults import Fault


@dataclass(frozen=True)
class ColumnRead:
    """`meaning` is `None` for a column that the product does not know, and keeps as text."""

    letter: str
    header: str
    meaning: str | None


@dataclass
class TableRead:
    """What was understood of the rows under one header. `where` is the file, with its sheet."""

    where: str
    kind: str
    header_row: int
    rows: int
    columns: list[ColumnRead]
    choices: list[str]  # every meaning that a column of this table can be given
    doubtful: list[Fault] = field(default_factory=list)
    left_out: list[Fault] = field(default_factory=list)

    def to_json(self) -> dict[str, Any]:
        return {
            "where": self.where,
            "kind": self.kind,
            "header_row": self.header_row,
            "rows": self.rows,
            "columns": list(map(asdict, self.columns)),
            "doubtful": [{"where": one.where, "why": one.problem} for one in self.doubtful],
            "left_out": [{"where": one.where, "why": one.problem} for one in self.left_out],
        }


@dataclass
class Reading:
    """`mapping` takes a header or a column's letter to a column's name, or to `ignore`.

    Each reader adds to `tables`, for the caller to show. It adds to `unanswered` each cell that is
    filled in, as with `?`, and yet gives no answer: the record's `where`, and the question.
    """

    sheet: str | None = None
    mapping: dict[str, str] = field(default_factory=dict)
    tables: list[TableRead] = field(default_factory=list)
    unanswered: set[tuple[str, str]] = field(default_factory=set)

    def of_another_file(self) -> "Reading":
        """It reports to the same caller, but this one's sheet and mapping do not hold for it."""
        return Reading(tables=self.tables, unanswered=self.unanswered)
