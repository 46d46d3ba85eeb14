"""Charts as inline SVG: drawn by matplotlib, with text kept as text, and the same on every run.

A chart is drawn at the width of a phone, so that it is readable there. Wider pages set two abreast.
"""

import html
import io
import re
import threading
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from markupsafe import Markup

from rcm_expert.report.wording import shorten

if TYPE_CHECKING:
    from matplotlib.figure import Figure

INK = "#1c2733"
ACCENT = "#1d5c86"
GRID = "#d5dce3"
WIDTH = 320  # points
MOST_BARS = 10  # more belong in a table

_STYLE: dict[Any, Any] = {
    "svg.fonttype": "none",
    "svg.hashsalt": "rcm",  # without a salt, ids are random
    "text.parse_math": False,  # a user's $ is a $
    "text.color": INK,
    "font.size": 10,
}
_NO_METADATA = {"Creator": None, "Date": None, "Format": None, "Type": None}
_DRAWING = threading.Lock()  # matplotlib's settings are shared by all threads
_ROW_HEIGHT = 29
_LABEL_LENGTH = 56
_LONGEST_BAR = 0.7  # of the width; the rest is for the bar's caption
# Group ids would clash between charts, and the style sheet would apply to the whole page.
_NOT_FOR_INLINE = re.compile(
    r'(?<=<g) id="[^"]*"|<style.*?</style>|<metadata>.*?</metadata>', re.DOTALL
)
_ON_ITS_OWN = (
    '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" '
    'style="background: white" '
)
_STYLED_TAG = re.compile(r'(<[^<>]*?) style="([^"]*)"')


@dataclass(frozen=True, slots=True)
class Bar:
    label: str
    value: float
    caption: str  # the value in words, shown at the bar's end
    filled: bool = True


@contextmanager
def drawing(height: float) -> Iterator["Figure"]:
    """A figure in the house style, `height` points tall. Call `inline_svg` inside the block."""
    from matplotlib import rc_context, rcdefaults
    from matplotlib.figure import Figure

    with _DRAWING, rc_context(), warnings.catch_warnings():
        rcdefaults()  # a user's own matplotlibrc must not change the report
        warnings.filterwarnings("ignore", "Glyph|Matplotlib currently")  # the browser sets the text
        with rc_context(_STYLE):
            yield Figure(figsize=(WIDTH / 72, height / 72))


def inline_svg(figure: "Figure", description: str) -> Markup:
    """The figure as an element of a page. A screen reader speaks the `description`."""
    file = io.StringIO()
    figure.savefig(file, format="svg", transparent=True, metadata=_NO_METADATA)
    body = _NOT_FOR_INLINE.sub("", file.getvalue().partition("<svg")[2].partition(">")[2])
    body = _STYLED_TAG.sub(_with_attributes, body)
    width, height = figure.get_size_inches() * 72
    opening = Markup('<svg class="chart" role="img" aria-label="{}" viewBox="0 0 {:.0f} {:.0f}">')
    return opening.format(description, width, height) + Markup(body)


def svg_file(chart: Markup) -> str:
    """An inline chart as the text of a file of its own."""
    return str(chart).replace("<svg ", _ON_ITS_OWN, 1)


def _with_attributes(tag: re.Match[str]) -> str:
    """The tag with its style as attributes, since the web app's policy forbids inline styles."""
    declarations = (part.partition(":") for part in html.unescape(tag[2]).split(";"))
    style = {name.strip(): value.strip() for name, _, value in declarations if value}
    return tag[1] + "".join(f' {name}="{html.escape(value)}"' for name, value in style.items())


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
