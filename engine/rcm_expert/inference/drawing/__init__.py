"""A pack drawn as decision trees: one numbered panel for each fact that its rules conclude.

The SVG stands alone and has no styles, scripts or ids, so any page can hold it inline. Both
functions raise `InputError` for a pack too large to draw, and `CheckError` for one with a cycle.
"""

from functools import lru_cache

from rcm_expert.basics.faults import InputError
from rcm_expert.inference.drawing.layout import Frame, lay_out
from rcm_expert.inference.drawing.lighting import Lights
from rcm_expert.inference.drawing.nodes import Fork, too_large
from rcm_expert.inference.drawing.panels import Panel, Sheet
from rcm_expert.inference.drawing.svg import picture
from rcm_expert.inference.outcome import Outcome
from rcm_expert.inference.pack import Pack

_PACKS_KEPT = 16
_FULL_WIDTH = 1360
_COMPACT_WIDTH = 860
_COMPACT_HEIGHT = 640


def draw(pack: Pack, outcome: Outcome | None = None) -> str:
    """The whole pack. With an outcome, its path is lit and its open question is marked."""
    sheet = _sheet(pack)
    return picture(_frames(sheet), Lights(sheet, outcome), _FULL_WIDTH, whole=True)


def draw_current(pack: Pack, outcome: Outcome) -> str:
    """The panel with the open question or, if none is open, the panels that reach the goals.

    Branches that the answers have ruled out are left off, and so is what lies far ahead in a
    tall panel.
    """
    lights = Lights(_sheet(pack), outcome)
    frames = [_compact(panel, lights) for panel in lights.current]
    return picture(frames, lights, _COMPACT_WIDTH, whole=False)


def _compact(panel: Panel, lights: Lights) -> Frame:
    frame = lay_out(lights.sheet, panel, _COMPACT_WIDTH, lights.ruled_out)
    if frame.height <= _COMPACT_HEIGHT or not isinstance(lights.asking, Fork):
        return frame
    ahead = [edge.to for edge in lights.asking.edges]
    return lay_out(lights.sheet, panel, _COMPACT_WIDTH, lights.ruled_out, ahead)


def _sheet(pack: Pack) -> Sheet:
    if sheet := _sheet_if_drawable(pack):
        return sheet
    raise too_large(pack)


@lru_cache(_PACKS_KEPT)
def _sheet_if_drawable(pack: Pack) -> Sheet | None:
    """A refusal is remembered too, or an interview would wait for it at every question."""
    try:
        return Sheet(pack)
    except InputError:
        return None


@lru_cache(_PACKS_KEPT)
def _frames(sheet: Sheet) -> list[Frame]:
    return [lay_out(sheet, panel, _FULL_WIDTH) for panel in sheet.panels]
