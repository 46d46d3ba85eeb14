"""A pack drawn as decision trees: one numbered panel for each fact that its rules conclude.

The SVG stands alone and has no styles, scripts or ids, so any page can hold it inline. Both
functions raise `InputError` for a pack too large to draw, and `CheckError` for one with a cycle.
"""

from functools import lru_cache

from rcm_expert.inference.drawing.layout import Frame, lay_out
from rcm_expert.inference.drawing.lighting import Lights
from rcm_expert.inference.drawing.panels import Sheet
from rcm_expert.inference.drawing.svg import picture
from rcm_expert.inference.outcome import Outcome
from rcm_expert.inference.pack import Pack

_PACKS_KEPT = 16
_FULL_WIDTH = 1260
_COMPACT_WIDTH = 840


def draw(pack: Pack, outcome: Outcome | None = None) -> str:
    """The whole pack. With an outcome, its path is lit and its open question is marked."""
    sheet = _sheet(pack)
    return picture(_frames(sheet), Lights(sheet, outcome), _FULL_WIDTH, whole=True)


def draw_current(pack: Pack, outcome: Outcome) -> str:
    """The panel with the open question or, if none is open, the panels that reach the goals.

    Branches that the answers have ruled out are left off.
    """
    sheet = _sheet(pack)
    lights = Lights(sheet, outcome)
    frames = [lay_out(sheet, panel, _COMPACT_WIDTH, lights.ruled_out) for panel in lights.current]
    return picture(frames, lights, _COMPACT_WIDTH, whole=False)


_sheet = lru_cache(_PACKS_KEPT)(Sheet)


@lru_cache(_PACKS_KEPT)
def _frames(sheet: Sheet) -> list[Frame]:
    return [lay_out(sheet, panel, _FULL_WIDTH) for panel in sheet.panels]
