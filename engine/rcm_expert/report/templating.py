"""The templates, their filters and the style sheet, for every page that the product makes."""

from collections.abc import Mapping
from functools import cache
from importlib.resources import files
from pathlib import Path

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from rcm_expert import __version__
from rcm_expert.basics.faults import counted, listed
from rcm_expert.basics.files import together, write_text
from rcm_expert.basics.values import format_gap
from rcm_expert.report import wording
from rcm_expert.report.charts.svg import svg_file
from rcm_expert.report.key_words import keys_as_words

FILTERS = {
    "availability": wording.availability,
    "counted": counted,
    "estimate": wording.estimate,
    "every": wording.every,
    "gap": format_gap,
    "label": wording.label,
    "listed": listed,
    "money": wording.money,
    "number": wording.number,
    "percent": wording.percent,
    "plain": keys_as_words,
    "score": wording.score,
    "years": wording.years,
}


@cache
def environment() -> Environment:
    """Every value is escaped, and a name that a template gets wrong is an error."""
    templates = Environment(
        loader=PackageLoader("rcm_expert.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    templates.filters.update(FILTERS)
    return templates


def stylesheet() -> Markup:
    return Markup((files("rcm_expert.report") / "static" / "style.css").read_text("utf-8"))


def render_page(template: str, **values: object) -> str:
    """A self-contained page, from a template that extends `standalone.html`."""
    page = environment().get_template(template)
    return page.render(values, stylesheet=stylesheet(), version=__version__)


def write_page(path: Path, page: str, charts: Mapping[str, Markup] | None = None) -> Path:
    """Write the page, and beside it each chart as an SVG file of that name: all or none."""
    with together():
        for name, chart in (charts or {}).items():
            if chart:
                write_text(path.with_name(f"{name}.svg"), svg_file(chart))
        write_text(path, page)
    return path
