"""Charts as inline SVG: drawn by matplotlib, with text kept as text, and the same on every run.

A chart is drawn at the width of a phone, so that it is readable there. Wider pages set two abreast.
"""

import html
import io
import re
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any

from markupsafe import Markup

if TYPE_CHECKING:
    from matplotlib.figure import Figure

INK = "#1c2733"
ACCENT = "#1d5c86"
GRID = "#d5dce3"
WIDTH = 320  # points

_STYLE: dict[Any, Any] = {
    "svg.fonttype": "none",
    "svg.hashsalt": "rcm",  # without a salt, ids are random
    "text.parse_math": False,  # a user's $ is a $
    "text.color": INK,
    "font.size": 10,
}
_NO_METADATA = {"Creator": None, "Date": None, "Format": None, "Type": None}
_DRAWING = threading.Lock()  # matplotlib's settings are shared by all threads
# Group ids would clash between charts, and the style sheet would apply to the whole page.
_NOT_FOR_INLINE = re.compile(
    r'(?<=<g) id="[^"]*"|<style.*?</style>|<metadata>.*?</metadata>', re.DOTALL
)
_ON_ITS_OWN = (
    '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" '
    'style="background: white" '
)
_STYLED_TAG = re.compile(r'(<[^<>]*?) style="([^"]*)"')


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
