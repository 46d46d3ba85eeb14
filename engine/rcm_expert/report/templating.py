"""The templates, their filters and the style sheet, for every page that the product makes."""

from functools import cache
from importlib.resources import files

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from rcm_expert.basics.faults import counted, listed
from rcm_expert.report import wording

FILTERS = {
    "availability": wording.availability,
    "counted": counted,
    "estimate": wording.estimate,
    "every": wording.every,
    "label": wording.label,
    "listed": listed,
    "money": wording.money,
    "number": wording.number,
    "percent": wording.percent,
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
