"""Values as a page shows them. Templates have these as filters."""

import math
import re
from typing import TYPE_CHECKING

from rcm_expert.basics.durations import Duration, format_hours
from rcm_expert.basics.faults import counted
from rcm_expert.basics.values import format_number

if TYPE_CHECKING:
    from rcm_expert.analysis.scores.criteria import Criterion

NOTHING = "–"

_BLANKS = re.compile(r"[\s\x00-\x1f\x7f-\x9f]+")


def number(value: float | None, figures: int = 4) -> str:
    return NOTHING if value is None else format_number(value, figures)


def money(amount: float | None, currency: str = "") -> str:
    """Whole amounts have no decimals, and others two."""
    if amount is None:
        return NOTHING
    return f"{amount:,.2f}".removesuffix(".00") + (f"\u00a0{currency}" if currency else "")


def estimate(amount: float, currency: str = "") -> str:
    """Money that was worked out, where small change would claim too much."""
    return money(round(amount, 2 if abs(amount) < 10 else 0) + 0.0, currency)


def years(length: float) -> str:
    """Roughly, as a payback is told."""
    if length < 1 / 12:
        return "under a month"
    return counted(round(12 * length), "month") if length < 2 else f"{number(length, 2)} years"


def availability(share: float) -> str:
    """With two figures of the time that is lost, so that 99.996% never reads as 100%."""
    decimals = 1 - math.floor(math.log10(100 * (1 - share))) if share < 1 else 0
    return f"{100 * share:.{min(max(decimals, 2), 6)}f}%"


def score(value: float | None) -> str:
    return NOTHING if value is None else f"{value:,.2f}"


def percent(share: float, figures: int = 3) -> str:
    return f"{format_number(100 * share, figures)}%"


def every(interval: Duration | float) -> str:
    """`every year` or `every 6 months`, from a duration as it was given or from hours."""
    length = str(interval) if isinstance(interval, Duration) else format_hours(interval)
    return f"every {length.removeprefix('1 ')}"


def label(name: str) -> str:
    """A name from a file, such as `non_operational`, as the start of a sentence."""
    words = name.replace("_", " ")
    return words[:1].upper() + words[1:]


def strength(criterion: "Criterion", name: str) -> str:
    """What it is to do well on a criterion: `severity`, but `low effort`."""
    words = (criterion.label or name).lower()
    return f"low {words}" if criterion.better == "less" else words


def shorten(text: str, length: int) -> str:
    """One line of at most `length` characters, ending in … if it was cut."""
    line = _BLANKS.sub(" ", text).strip()
    return line if len(line) <= length else line[: length - 1].rstrip() + "…"
