"""A review of work orders as one self-contained page."""

from pathlib import Path

from rcm_expert import __version__
from rcm_expert.analysis.field.outcomes import Review
from rcm_expert.basics.files import write_text
from rcm_expert.report.field_review import wording as field_wording
from rcm_expert.report.life import charts as life_charts
from rcm_expert.report.templating import environment, stylesheet

_MOST_CHARTS = 20


def write_review_page(review: Review, title: str, folder: Path) -> Path:
    """Write `review.html` in the folder, and give its path."""
    modes = field_wording.gravest_first(review.modes)
    fits = [(m.id, m.fit) for m in modes if m.fit and m.lives_to_save][:_MOST_CHARTS]
    template = environment().get_template("field_review.html")
    page = template.render(
        title=title,
        review=review,
        modes=modes,
        charts={id: life_charts.probability_plot(fit) for id, fit in fits},
        words=field_wording,
        stylesheet=stylesheet(),
        version=__version__,
    )
    write_text(folder / "review.html", page)
    return folder / "review.html"
