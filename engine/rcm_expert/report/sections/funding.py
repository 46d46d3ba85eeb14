"""What to fund and why, what must be done regardless, and what still needs an estimate."""

from dataclasses import dataclass

from markupsafe import Markup

from rcm_expert.analysis.results import Analysis, Candidate
from rcm_expert.analysis.scores.criteria import load_criteria
from rcm_expert.analysis.selection.approval import PortfolioApproval, approval_of
from rcm_expert.analysis.selection.funding import Portfolio
from rcm_expert.analysis.selection.sensitivity_results import Standing
from rcm_expert.analysis.sensitivity.examining import sensitivity_of
from rcm_expert.report.charts.bars import MOST_BARS, Bar, bar_chart
from rcm_expert.report.wording import money, percent, score, strength


@dataclass(frozen=True, slots=True)
class Row:
    candidate: Candidate
    mandatory: bool
    funded: bool
    locked: str  # "in" or "out", if the study overrules its score
    score: float | None
    missing: list[str]  # the estimates that it lacks, in words
    why: str


@dataclass(frozen=True, slots=True)
class Funding:
    portfolio: Portfolio | None
    approval: PortfolioApproval | None
    why_no_portfolio: str
    waiting: int  # failure modes that need an answer
    mandatory: list[Row]
    funded: list[Row]
    left_out: list[Row]  # with no portfolio: all that have their estimates
    unestimated: list[Row]
    standing: dict[str, Standing]
    score_chart: Markup
    cost_chart: Markup


def view(analysis: Analysis) -> Funding:
    rows = rows_by_merit(analysis)
    mandatory_first = sorted(rows, key=lambda row: not row.mandatory)
    funded = [row for row in mandatory_first if row.funded]
    sensitivity = sensitivity_of(analysis, in_full=False)
    return Funding(
        portfolio=analysis.portfolio,
        approval=approval_of(analysis),
        why_no_portfolio=analysis.why_no_portfolio,
        waiting=sum(decision.status == "needs_answer" for decision in analysis.decisions),
        mandatory=sorted((row for row in rows if row.mandatory), key=lambda row: row.funded),
        funded=funded,
        left_out=[row for row in mandatory_first if not (row.funded or row.missing)],
        unestimated=[row for row in mandatory_first if row.missing],
        standing=sensitivity.standing if sensitivity else {},
        score_chart=_score_chart([row for row in rows if row.score is not None]),
        cost_chart=_cost_chart(funded, analysis.study.settings.currency),
    )


def rows_by_merit(analysis: Analysis) -> list[Row]:
    return sorted(_rows(analysis), key=_merit, reverse=True)


def _merit(row: Row) -> tuple[float, float]:
    return row.score or 0, row.candidate.action.severity or 0


def _rows(analysis: Analysis) -> list[Row]:
    portfolio = analysis.portfolio
    selected = set(portfolio.selected if portfolio else ())
    bound = set(portfolio.mandatory if portfolio else ())
    criteria = load_criteria(analysis.knowledge).criteria
    words = {name: (each.label or name).lower() for name, each in criteria.items()}
    merits = {name: strength(each, name) for name, each in criteria.items()}
    settings = analysis.study.settings
    locks = dict.fromkeys(settings.lock_in, "in") | dict.fromkeys(settings.lock_out, "out")
    rows = []
    for candidate in analysis.candidates:
        id = candidate.action.id
        mandatory, funded = candidate.action.mandatory or id in bound, id in selected
        if mandatory:
            why = _why_mandatory(candidate)
        elif id in locks:
            why = f"The study locks it {locks[id]}, whatever its score."
        elif portfolio is None or id not in portfolio.scores:
            why = ""
        elif funded:
            why = _why_funded(portfolio.shares[id], merits)
        else:
            why = _why_left_out(candidate, portfolio, selected)
        total = portfolio.scores.get(id) if portfolio else None
        missing = [words.get(name, name) for name in candidate.missing]
        rows.append(Row(candidate, mandatory, funded, locks.get(id, ""), total, missing, why))
    return rows


def _why_mandatory(candidate: Candidate) -> str:
    if candidate.closes_hse_gap:
        return "Protects people or the environment."
    if candidate.action.mandatory:
        return "The study marks it as mandatory."
    return "Mandatory work requires it."


def _why_funded(shares: dict[str, float], merits: dict[str, str]) -> str:
    if not any(shares.values()):
        return "Part of the best set that fits."
    name = max(shares, key=shares.__getitem__)
    strength = merits.get(name, name)
    if min(shares.values()) < 0:
        return f"Scores most on {strength}."
    return f"{percent(shares[name] / sum(shares.values()), 2)} of its score is for {strength}."


def _why_left_out(candidate: Candidate, portfolio: Portfolio, selected: set[str]) -> str:
    """Only what can be read off the portfolio: nothing is solved again here."""
    action, limits = candidate.action, portfolio.limits
    if clash := [id for id in action.excludes if id in selected]:
        return f"Cannot go with {', '.join(clash)}."
    if lacks := [id for id in action.requires if id not in selected]:
        return f"Requires {', '.join(lacks)}, not funded."
    if portfolio.scores[action.id] <= 0:
        return "Adds nothing to the score."
    if limits.budget is not None and (over := _over(action.cost, portfolio.cost, limits.budget)):
        return f"Would overrun the budget by {money(over)}."
    if limits.hours is not None and (over := _over(action.hours, portfolio.hours, limits.hours)):
        return f"Would overrun the hours by {money(over)}."
    return "The best set found does not include it."


def _over(needed: float | None, used: float, limit: float) -> float:
    return max(0.0, (needed or 0) + used - limit)


def _name(row: Row) -> str:
    return f"{row.candidate.action.id} · {row.candidate.action.action}".removesuffix(" · ")


def _score_chart(rows: list[Row]) -> Markup:
    bars = [
        Bar(
            _name(row),
            row.score or 0,
            f"{score(row.score)} {'funded' if row.funded else 'left out'}",
            filled=row.funded,
        )
        for row in rows[:MOST_BARS]
    ]
    return bar_chart(bars, "The highest scores, and whether each action is funded")


def _cost_chart(funded: list[Row], currency: str) -> Markup:
    costs = [(_name(row), row.candidate.action.cost or 0) for row in funded]
    costs.sort(key=lambda pair: -pair[1])
    if len(costs) > MOST_BARS:
        rest = costs[MOST_BARS - 1 :]
        costs[MOST_BARS - 1 :] = [(f"The other {len(rest):,}", sum(cost for _, cost in rest))]
    bars = [Bar(name, cost, money(cost, currency)) for name, cost in costs]
    return bar_chart(bars, "The cost of each funded action")
