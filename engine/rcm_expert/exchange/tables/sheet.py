"""A sheet's cells, with what its file says about them: merges, hidden rows and failed formulas."""

from dataclasses import dataclass, field

from rcm_expert.basics.faults import listed
from rcm_expert.exchange.tables.grid import Grid

FAR_ROWS = 10_000  # a gap after which a few last cells are strays
FAR_COLUMN = 702  # AAA
MOST_STRAYS = 20


@dataclass
class Sheet:
    """`merges` are top row, bottom row and column. `failed` and `strays` are cell addresses."""

    rows: list[list[str]] = field(default_factory=list)
    merges: list[tuple[int, int, int]] = field(default_factory=list)
    hidden: bool = False
    hidden_rows: list[int] = field(default_factory=list)
    failed: list[str] = field(default_factory=list)
    strays: list[str] = field(default_factory=list)

    def grid(self, name: str, warnings: list[str]) -> Grid:
        """A merged cell carries its value down, except into a row that holds nothing of its own."""
        for top, bottom, column in self.merges:
            value = "".join(self.rows[top][column : column + 1]) if top < len(self.rows) else ""
            for row in filter(any, self.rows[top + 1 : bottom + 1] if value else ()):
                row.extend([""] * (column + 1 - len(row)))
                row[column] = row[column] or value
        warnings += (f"{name}: {remark}" for remark in self._remarks())
        return Grid(name, self.rows)

    def _remarks(self) -> list[str]:
        hidden = [n + 1 for n in self.hidden_rows if n < len(self.rows) and any(self.rows[n])]
        remarks = []
        if self.hidden and any(map(any, self.rows)):
            remarks.append("This sheet is hidden, and was searched like the others.")
        if hidden:
            remarks.append(f"Hidden rows count like the others: {listed(hidden)}.")
        if self.failed:
            remarks.append(
                "Formulas with an error or with no saved result were read as empty: "
                f"{listed(self.failed)}. Mend them in a spreadsheet, and save again."
            )
        if self.strays:
            remarks.append(f"Cells far from all others were left out: {listed(self.strays)}.")
        return remarks
