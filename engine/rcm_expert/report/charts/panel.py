"""Charts of a panel: where its ratings lie, and the fuzzy set behind each weight."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING

from markupsafe import Markup

from rcm_expert.fuzzy.system import FuzzySystem, RatingScale
from rcm_expert.report.charts.svg import ACCENT, INK, drawing, inline_svg
from rcm_expert.report.wording import shorten

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Point = tuple[float, float]

_FAINT = "#b4bfca"
_FILL = "#a9c8dd"
_MARGIN = 0.04  # of the width, on each side
_ROW_HEIGHT = 32  # points
_LABEL_LENGTH = 56
_SET_HEIGHT = 110  # points
_FLOOR, _CEILING = 0.16, 0.84  # of that height: where membership is 0 and 1
_TICKS = (0, 0.25, 0.5, 0.75, 1)


def spread_chart(ratings: Mapping[str, Iterable[float]], scale: RatingScale) -> Markup:
    """A line for each criterion, with a dot at each rating that says how many gave it."""
    rows = len(ratings) + 0.5
    span = scale.highest - scale.lowest
    with drawing(_ROW_HEIGHT * rows) as figure:
        for place, (name, given) in enumerate(ratings.items()):
            level = 1 - (place + 0.68) / rows
            counts = Counter(_across((rating - scale.lowest) / span) for rating in given)
            figure.text(0, level + 0.34 / rows, shorten(name, _LABEL_LENGTH))
            _line(figure, [(_across(0), level), (_across(1), level)], _FAINT, 0.8)
            _line(figure, [(min(counts), level), (max(counts), level)], ACCENT, 2.5)
            for x, count in counts.items():
                dot = {"boxstyle": "circle,pad=0.2", "fc": ACCENT, "lw": 0}
                figure.text(
                    x, level, str(count), ha="center", va="center", size=8, c="white", bbox=dot
                )
        steps = int(span) if span in range(1, 11) else 4
        for step in range(steps + 1):
            rating = scale.lowest + span * step / steps
            figure.text(_across(step / steps), 0.1 / rows, f"{rating:g}", ha="center", size=9)
        return inline_svg(figure, "How many experts gave each rating to each criterion")


def set_chart(
    system: FuzzySystem, aggregate: Sequence[Point], centroid: float, name: str
) -> Markup:
    """The aggregated set, filled, over the outline of every term, with its centroid marked."""
    with drawing(_SET_HEIGHT) as figure:
        from matplotlib.patches import Polygon

        shape = _placed([(0, 0), *aggregate, (1, 0)])
        figure.add_artist(Polygon(shape, fc=_FILL, lw=0))
        for term in system.terms.values():
            _line(figure, _placed(zip(term.set, (0, 1, 1, 0), strict=True)), _FAINT, 0.6)
        _line(figure, shape, ACCENT, 1.2)
        _line(figure, _placed([(centroid, 0), (centroid, 1.04)]), INK, 1.5)
        caption = f"centroid {centroid:.3f}"
        x = min(max(_across(centroid), 0.14), 0.86)  # so that the caption stays on the chart
        figure.text(x, _CEILING + 0.06, caption, ha="center", fontweight="bold", size=9)
        for tick in _TICKS:
            figure.text(_across(tick), 0.03, f"{tick:g}", ha="center", size=9)
        return inline_svg(figure, f"The aggregated fuzzy set of {name}, with its {caption}")


def _across(share: float) -> float:
    return _MARGIN + share * (1 - 2 * _MARGIN)


def _placed(points: Iterable[Point]) -> list[Point]:
    return [(_across(x), _FLOOR + degree * (_CEILING - _FLOOR)) for x, degree in points]


def _line(figure: "Figure", points: Sequence[Point], colour: str, width: float) -> None:
    from matplotlib.lines import Line2D

    xs, ys = zip(*points, strict=True)
    figure.add_artist(Line2D(xs, ys, color=colour, linewidth=width))
