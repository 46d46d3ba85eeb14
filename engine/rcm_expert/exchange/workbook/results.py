"""The sheets and columns that are worked out. They are never read back."""

from collections.abc import Iterable, Sequence

from rcm_expert.analysis.planning.plan import plan_of
from rcm_expert.analysis.planning.spares import stock_of
from rcm_expert.analysis.results import Analysis
from rcm_expert.analysis.sensitivity.reasons import why_left_out
from rcm_expert.exchange.workbook.cells import Cell, plain_cell
from rcm_expert.exchange.workbook.layout import WORKED_OUT, Heading, Sheet, label
from rcm_expert.study.hierarchy import Hierarchy

_LETTERS = {
    "H": ("evident", "Is the failure evident? N means that it is hidden."),
    "S": ("safety", "Can it hurt someone?"),
    "E": ("environment", "Can it harm the environment?"),
    "O": ("operations", "Does it affect operations?"),
    "H1 S1 O1 N1": ("on_condition", "Does an on-condition task fit?"),
    "H2 S2 O2 N2": ("restoration", "Does scheduled restoration fit?"),
    "H3 S3 O3 N3": ("discard", "Does scheduled discard fit?"),
    "H4": ("failure_finding", "Does a failure-finding task fit?"),
    "H5": ("multiple_failure_hse", "Can the multiple failure harm people or the environment?"),
    "S4": ("combination", "Does a combination of tasks fit?"),
}
_PLAN = (
    *("Item", "Tag", "Trade", "Interval", "Needs stop", "Task", "Policy", "Failure modes"),
    *("Safety or environment", "Hours each time", "Hours a year", "Cost a year", "Spares", "Notes"),
)
_STOCK = (
    *("id", "part", "modes", "stock_model", "location", "hold_spare", "demand_per_year"),
    *("reorder_level", "quantity", "yearly_cost", "order_date"),
)


def result_sheets(analysis: Analysis) -> list[Sheet]:
    """Those that have anything to show."""
    sheets = (make(analysis) for make in (_decisions, _plan, _stock, _portfolio))
    return [sheet for sheet in sheets if sheet.rows]


def add_results(fmeca: Sheet, analysis: Analysis) -> None:
    """Put the hierarchy's words after each id, and the conclusions after the ratings."""
    hierarchy = Hierarchy(analysis.study)
    decisions = {decision.mode.id: decision for decision in analysis.decisions}
    after = [heading.text for heading in fmeca.headings].index("Detection") + 1
    fmeca.headings[after:after] = _marked("RPN", "Consequence", "Policy")
    fmeca.headings[1:1] = _marked("Item", "Function", "Functional failure")
    for mode, row in zip(analysis.study.modes, fmeca.rows, strict=True):
        decision = decisions[mode.id]
        function, failure = hierarchy.function_of(mode), hierarchy.failure_of(mode)
        row[after:after] = [
            mode.rpn,
            label(decision.consequence or ""),
            label(decision.policy or decision.status),
        ]
        row[1:1] = [decision.item, *(one.description if one else "" for one in (function, failure))]


def _marked(*names: str) -> list[Heading]:
    return [Heading(name + WORKED_OUT, "Changes in this column are not read.") for name in names]


def _sheet(title: str, headers: Iterable[str], rows: Iterable[Sequence[object]]) -> Sheet:
    cells = [list(map(_shown, row)) for row in rows]
    return Sheet(title + WORKED_OUT, [Heading(header) for header in headers], cells)


def _shown(value: object) -> Cell:
    if isinstance(value, float):
        return round(value, 2) if abs(value) >= 1 else float(f"{value:.3g}")
    return plain_cell(value)


def _decisions(analysis: Analysis) -> Sheet:
    hierarchy = Hierarchy(analysis.study)
    rows = []
    for decision in analysis.decisions:
        mode, facts = decision.mode, decision.outcome.facts
        above = (hierarchy.function_of(mode), hierarchy.failure_of(mode))
        letters = (facts.get(fact) for fact, _ in _LETTERS.values())
        rows.append(
            [
                *(decision.item, *(one.description if one else "" for one in above), mode.id),
                mode.failure_mode,
                *("Y" if fact is True else "N" if fact is False else None for fact in letters),
                *(label(decision.policy or decision.status), mode.task, decision.interval_hours),
                *(mode.trade, decision.approved, " ".join(decision.notes)),
            ]
        )
    last = ("Policy", "Proposed task", "Interval in hours", "Can be done by", "Approved", "Notes")
    sheet = _sheet("Decisions", ("Item", "F", "FF", "FM", "Failure mode", *_LETTERS, *last), rows)
    for heading in sheet.headings:
        heading.note = _LETTERS.get(heading.text, ("", ""))[1]
    return sheet


def _plan(analysis: Analysis) -> Sheet:
    plan = plan_of(analysis)
    tasks = [*(task for package in plan.packages for task in package.tasks), *plan.no_interval]
    rows = (
        [
            *(task.asset.name if task.asset else "", task.tag, task.trade),
            *(task.interval or "not set", task.needs_stop, task.text, label(task.policy or "")),
            *(task.modes, task.hse, task.labour_hours, task.yearly_hours, task.yearly_cost),
            *(task.spares, " ".join(task.notes)),
        ]
        for task in tasks
    )
    return _sheet("Plan", _PLAN, rows)


def _stock(analysis: Analysis) -> Sheet:
    stock = stock_of(analysis)
    parts = [part.to_json() for part in stock.parts] if stock else []
    rows = (
        [*(part[key] for key in _STOCK), " ".join(part["open_points"].values())] for part in parts
    )
    return _sheet("Stock", [*map(label, _STOCK), "Open points"], rows)


def _portfolio(analysis: Analysis) -> Sheet:
    rows: list[list[object]] = []
    if portfolio := analysis.portfolio:
        selected = set(portfolio.selected)
        for action in portfolio.candidates:
            funded, score = action.id in selected, portfolio.scores.get(action.id)
            why = "" if funded else why_left_out(portfolio, action.id)
            rows.append([action.id, action.action, funded, score, action.cost, action.hours, why])
    return _sheet(
        "Portfolio", ("Id", "Action", "Funded", "Score", "Cost", "Hours", "Why not"), rows
    )
