"""Where boxes and lines go. Endings stand right of their question, and further questions below.

Each branch has a rectangle to itself, so nothing overlaps and no lines cross.
"""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple, TypeVar

from rcm_expert.inference.drawing.lettering import Text, stack, wrap
from rcm_expert.inference.drawing.nodes import Edge, End, Fork, Node
from rcm_expert.inference.drawing.panels import Panel, Sheet
from rcm_expert.inference.drawing.wording import Words, edge_words, heading, node_words

PADDING = 8
MARGIN = 18
ITEM_INDENT = 26
ITEM_GAP = 5
_GAP = 14
_STEM = 26  # from a question's left side to the line that leaves it downwards
_ARROW = 16
_WIDTHS = {"question": 176, "choice": 520, "fault": 190}
_ENDING_WIDTHS = (68, 148)
_LABEL_WIDTH = 220

Point = tuple[int, int]
T = TypeVar("T")


class Link(NamedTuple):
    """An edge's line, its label and its branch, placed from the corner of their question."""

    edge: Edge
    points: list[Point]
    label: Text
    label_at: Point
    branch: "Box"
    branch_at: Point


@dataclass
class Box:
    """A node. `reach` and `depth` are the width and height of it with all its branches."""

    node: Node
    words: Words
    texts: list[Text]
    items: list[tuple[Text, Text]]
    width: int
    height: int
    reach: int
    depth: int
    links: list[Link] = field(default_factory=list)

    def attach(self, link: Link) -> None:
        self.links.append(link)
        self.reach = max(self.reach, link.branch_at[0] + link.branch.reach)
        self.depth = max(self.depth, link.branch_at[1] + link.branch.depth)


class Frame(NamedTuple):
    """A panel, laid out. `top` is the room for its heading."""

    panel: Panel
    heading: Text
    root: Box
    top: int
    width: int
    height: int


class _Branch(NamedTuple):
    edge: Edge
    label: Text
    box: Box


def lay_out(
    sheet: Sheet,
    panel: Panel,
    width: int,
    ruled_out: Collection[Edge] = (),
    folded: Collection[Node] = (),
) -> Frame:
    """Branches wrap to keep near `width`.

    Questions and choices behind `ruled_out` edges are left off. `folded` nodes lose their branches.
    """

    def place(node: Node) -> Box:
        words = node_words(sheet, panel, node)
        if isinstance(node, Fork) and node in folded:
            return _box(node, words._replace(notes=("… and so on",)))
        box = _box(node, words)
        if isinstance(node, Fork):
            ends, onward = [], []
            for edge in node.edges:
                label = edge_words(sheet, node, edge)
                if edge in ruled_out and _is_large(edge.to):
                    continue
                if not isinstance(edge.to, Fork):
                    ends.append(_Branch(edge, stack(label, _LABEL_WIDTH, 13), place(edge.to)))
                else:
                    text = stack(label, _WIDTHS["question"] - _STEM, 13)
                    onward.append(_Branch(edge, text, place(edge.to)))
            _put_beside(box, ends)
            _put_below(box, onward, width - 2 * MARGIN)
        return box

    root = place(panel.root)
    inside = max(root.reach, 260)
    title = wrap(heading(sheet, panel), inside, 16, bold=True)
    top = title.height + 2 * MARGIN
    return Frame(panel, title, root, top, inside + 2 * MARGIN, top + root.depth + MARGIN)


def _is_large(node: Node) -> bool:
    return isinstance(node, Fork) or (isinstance(node, End) and node.chooser is not None)


def _box(node: Node, words: Words) -> Box:
    narrow, wide = _ENDING_WIDTHS
    width = _WIDTHS.get(words.kind, wide)
    room = width - 2 * PADDING
    texts = [wrap(words.text, room, 14, bold=words.kind not in ("question", "aside", "choice"))]
    texts += [wrap(note, room, 12) for note in words.notes]
    room -= ITEM_INDENT
    items = [(wrap(i.name, room, 14, bold=True), wrap(i.detail, room, 12)) for i in words.items]
    if width == wide and texts[0].width <= narrow - 2 * PADDING:
        width = narrow
    height = sum(text.height for text in texts) + 2 * PADDING
    height += sum(ITEM_GAP + name.height + detail.height for name, detail in items)
    return Box(node, words, texts, items, width, height, width, height)


def _put_beside(box: Box, ends: list[_Branch]) -> None:
    bend = box.width + (_GAP if len(ends) > 1 else 0)
    left = bend + max((end.label.width for end in ends), default=0) + PADDING + _ARROW
    start = top = 0
    for edge, label, end in ends:
        level = top + max(17, label.height + 2)
        start = start or level
        box.height = max(box.height, start + PADDING)
        points = [(box.width, start), (bend, start), (bend, level), (left, level)]
        label_at = (bend + PADDING, level - label.height - 3)
        box.attach(Link(edge, points, label, label_at, end, (left, level - 17)))
        top = level - 17 + end.depth + _GAP
    box.depth = max(box.depth, box.height)


def _put_below(box: Box, onward: list[_Branch], room: int) -> None:
    rows = list(in_rows(((branch, branch.box.reach) for branch in onward), room))
    indent = _STEM if len(rows) > 1 else 0
    trunk = _STEM - indent // 2
    for row in rows:
        bus = box.depth + (_GAP if len(onward) > 1 else 0)
        top = bus + max(branch.label.height for branch, _ in row) + _ARROW + 4
        for (edge, label, branch), offset in row:
            x = indent + offset + _STEM
            points = [(trunk, box.height), (trunk, bus), (x, bus), (x, top)]
            label_at = (x + PADDING + 2, top - label.height - 12)
            box.attach(Link(edge, points, label, label_at, branch, (x - _STEM, top)))


def in_rows(items: Iterable[tuple[T, int]], room: int) -> Iterator[list[tuple[T, int]]]:
    """Items and their widths, in rows that fit the room, each with its distance from the left."""
    row: list[tuple[T, int]] = []
    left = 0
    for item, width in items:
        if row and left + width > room:
            yield row
            row, left = [], 0
        row.append((item, left))
        left += width + MARGIN
    if row:
        yield row
