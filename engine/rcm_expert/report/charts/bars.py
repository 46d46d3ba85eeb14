"""A ranking as level bars."""

from collections.abc import Sequence
from dataclasses import dataclass

from markupsafe import Markup

from rcm_expert.report.charts.svg import ACCENT, drawing, inline_svg
from rcm_expert.report.wording import shorten

MOST_BARS = 10  # more belong in a table
_ROW_HEIGHT = 29
_LABEL_LENGTH = 56
_LONGEST_BAR = 0.7  # of the width; the rest is for the bar's caption


@dataclass(frozen=True, slots=True)
class Bar:
    label: str
    value: float
    caption: str  # the value in words, shown at the bar's end
    filled: bool = True


def bar_chart(bars: Sequence[Bar], description: str) -> Markup:
    """Level bars, each under its label. Empty if there are no bars."""
    if not bars:
        return Markup()
    longest = max(bar.value for bar in bars)
    with drawing(_ROW_HEIGHT * len(bars)) as figure:
        from matplotlib.patches import Rectangle

        row = 1 / len(bars)
        for place, bar in enumerate(bars):
            top = 1 - place * row
            length = bar.value / longest * _LONGEST_BAR if bar.value > 0 else 0
            fill = ACCENT if bar.filled else "white"
            corner = (0.003, top - 0.83 * row)
            figure.add_artist(Rectangle(corner, length, 0.3 * row, fc=fill, ec=ACCENT, lw=0.8))
            figure.text(0, top - 0.39 * row, shorten(bar.label, _LABEL_LENGTH))
            figure.text(length + 0.018, top - 0.8 * row, bar.caption, fontweight="bold", size=9)
        return inline_svg(figure, description)
