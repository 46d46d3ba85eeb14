"""A review of work orders as one self-contained page."""

from pathlib import Path

from rcm_expert.analysis.field.outcomes import Review
from rcm_expert.basics.steps import announce
from rcm_expert.report.field_review import wording as field_wording
from rcm_expert.report.life import charts as life_charts
from rcm_expert.report.templating import render_page, write_page

_MOST_CHARTS = 20


def write_review_page(review: Review, title: str, folder: Path) -> Path:
    """Write `review.html` in the folder, and give its path."""
    announce("Drawing the charts")
    modes = field_wording.gravest_first(review.modes)
    fits = [(m.id, m.fit) for m in modes if m.fit and m.lives_to_save][:_MOST_CHARTS]
    page = render_page(
        "field_review.html",
        title=title,
        review=review,
        modes=modes,
        charts={id: life_charts.probability_plot(fit) for id, fit in fits},
        words=field_wording,
    )
    return write_page(folder / "review.html", page)
