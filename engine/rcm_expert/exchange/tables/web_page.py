"""The tables of a web page or an Excel 2003 XML file, which many systems export as `.xls`."""

from html.parser import HTMLParser

from rcm_expert.basics import limits
from rcm_expert.basics.faults import Fault, InputError
from rcm_expert.exchange.tables.bounds import Tally, check_rows, check_spread
from rcm_expert.exchange.tables.grid import too_many_rows, visible
from rcm_expert.exchange.tables.sheet import FAR_COLUMN, Sheet


def page_sheet(text: str, name: str) -> Sheet:
    """All the rows of all its tables, in order."""
    parser = _Tables(name)
    try:
        parser.feed(text)
    except (AssertionError, ValueError):  # how the parser meets a broken `<![` or `&#`
        problem = "This web page or XML document is damaged."
        raise InputError(Fault(name, problem, "Save the table as XLSX or CSV.")) from None
    parser.end_cell()
    check_rows(name, parser.sheet.rows)
    return parser.sheet


class _Tables(HTMLParser):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.tally = Tally(name)
        self.sheet = Sheet()
        self.words: list[str] | None = None
        self.width = 1
        self.taken_until: dict[int, int] = {}  # by column, the last row of a merge from above

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in ("tr", "row"):
            self.end_cell()
            self._start_row()
        elif tag in ("td", "th", "cell") and self.sheet.rows:
            self.end_cell()
            sizes = {k: min(int(v[:9]), FAR_COLUMN) for k, v in attrs if v and v.isdecimal()}
            self._start_cell(sizes)
        elif tag in ("br", "p", "div"):
            self.handle_data(" ")
        elif tag == "comment":
            self.end_cell()

    def handle_endtag(self, tag: str) -> None:
        if tag in ("td", "th", "cell", "table"):
            self.end_cell()

    def handle_data(self, data: str) -> None:
        if self.words is not None:
            self.words.append(data)

    def _start_row(self) -> None:
        for cells in self.sheet.rows[-1:]:
            self.tally.add_row(cells, len(cells) - cells.count(""))
        if len(self.sheet.rows) == limits.SHEET_ROWS:
            raise too_many_rows(self.tally.name)
        self.sheet.rows.append([])

    def _start_cell(self, sizes: dict[str, int]) -> None:
        cells, row = self.sheet.rows[-1], len(self.sheet.rows) - 1
        check_spread(self.tally.name, 1, len(cells), 0)
        while self.taken_until.get(len(cells), -1) >= row or (
            len(cells) + 1 < sizes.get("ss:index", 0)
        ):
            cells.append("")
        self.words, self.width = [], sizes.get("colspan") or sizes.get("ss:mergeacross", 0) + 1
        bottom = row + (sizes.get("rowspan") or sizes.get("ss:mergedown", 0) + 1) - 1
        if bottom > row:
            self.sheet.merges.append((row, bottom, len(cells)))
            self.taken_until |= dict.fromkeys(range(len(cells), len(cells) + self.width), bottom)

    def end_cell(self) -> None:
        if self.words is not None:
            text = " ".join(visible("".join(self.words)).split())
            self.sheet.rows[-1] += [text, *[""] * (self.width - 1)]
        self.words = None
