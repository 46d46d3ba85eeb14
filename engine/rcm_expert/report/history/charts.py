"""Charts of the assets' histories: the worst offenders, and how their failures have mounted."""

from collections.abc import Callable, Sequence

from markupsafe import Markup

from rcm_expert.analysis.field.assets import AssetHistory
from rcm_expert.basics.faults import counted
from rcm_expert.report.charts.bars import MOST_BARS, Bar, bar_chart
from rcm_expert.report.charts.svg import ACCENT, GRID, INK, drawing, inline_svg
from rcm_expert.report.wording import estimate, number, shorten

_LINES = ((ACCENT, "-"), (INK, "--"), ("#a8480b", "-"), (ACCENT, ":"), ("#5b6875", "-."))


def worst_offenders(histories: Sequence[AssetHistory]) -> Markup:
    """The assets with the most failures. Each chart here is empty if it has nothing to show."""
    return _worst(histories, "failures", lambda h: h.failures, lambda n: counted(int(n), "failure"))


def costliest(histories: Sequence[AssetHistory], currency: str = "") -> Markup:
    return _worst(histories, "cost", lambda h: h.cost, lambda cost: estimate(cost, currency))


def longest_down(histories: Sequence[AssetHistory]) -> Markup:
    return _worst(histories, "downtime", lambda h: h.downtime_hours, lambda h: f"{number(h, 3)} h")


def _worst(
    histories: Sequence[AssetHistory],
    noun: str,
    measure: Callable[[AssetHistory], float | None],
    caption: Callable[[float], str],
) -> Markup:
    values = [(history.asset, measure(history) or 0) for history in histories]
    values.sort(key=lambda pair: -pair[1])
    bars = [Bar(asset, value, caption(value)) for asset, value in values[:MOST_BARS] if value > 0]
    told = "; ".join(f"{bar.label}: {bar.caption}" for bar in bars)
    return bar_chart(bars, f"The assets with the most {noun}. {told}.")


def mounting_failures(histories: Sequence[AssetHistory]) -> Markup:
    """Failures so far against the date, for the first few assets."""
    shown = [history for history in histories if history.failures > 1][: len(_LINES)]
    if not shown:
        return Markup()
    with drawing(240) as figure:
        from matplotlib import dates, ticker

        figure.set_layout_engine("constrained")
        axes = figure.add_subplot()
        lines = []
        for history, (colour, style) in zip(shown, _LINES, strict=False):
            days = [history.exposure.start, *history.failure_days, history.exposure.end]
            counts = [*range(history.failures + 1), history.failures]
            places = dates.date2num(days)  # type: ignore[no-untyped-call]
            lines += axes.step(places, counts, where="post", color=colour, linestyle=style)
        years = dates.AutoDateLocator(minticks=2, maxticks=6)  # type: ignore[no-untyped-call]
        axes.xaxis.set_major_locator(years)
        axes.xaxis.set_major_formatter(dates.ConciseDateFormatter(years))  # type: ignore[no-untyped-call]
        axes.yaxis.set_major_locator(ticker.MaxNLocator(5, integer=True))
        axes.set_ylim(bottom=0)
        axes.grid(color=GRID)
        axes.spines[["top", "right"]].set_visible(False)
        axes.legend(lines, [shorten(h.asset, 24) for h in shown], frameon=False, loc="upper left")
        told = "; ".join(f"{history.asset}: {history.failures}" for history in shown)
        return inline_svg(figure, f"Failures so far, by date. {told}.")
