"""Laid-out panels as SVG, with presentation attributes only."""

from collections.abc import Iterator
from html import escape

from rcm_expert.inference.drawing.layout import (
    ITEM_GAP,
    ITEM_INDENT,
    MARGIN,
    PADDING,
    Box,
    Frame,
    Link,
    in_rows,
)
from rcm_expert.inference.drawing.lettering import Text, printable, wrap
from rcm_expert.inference.drawing.lighting import Lights
from rcm_expert.inference.drawing.wording import fact_name, value_name

_INK, _LINE, _LIT, _ASKING = "#17212b", "#66727f", "#0b57c2", "#a34a00"
_FONT = "Arial, Helvetica, Liberation Sans, sans-serif"
_LOOKS = {  # fill, outline, corner radius
    "question": ("#ffffff", _LINE, 3),
    "conclusion": ("#dff0e2", "#3c7a4a", 16),
    "choice": ("#dff0e2", "#3c7a4a", 10),
    "no": ("#e8ebee", _LINE, 16),
    "aside": ("#f7f8fa", "#9aa4ae", 16),
    "fault": ("#fde3e1", "#b3261e", 0),
}
_KEY = "Start at the top of panel 1 and follow the answers. Rounded boxes are conclusions."
_LIT_KEY = " Thick lines show the path taken, and ticks what it concluded."


def picture(frames: list[Frame], lights: Lights, room: int, *, whole: bool) -> str:
    """The frames in rows. The `whole` pack also gets its title and a key."""
    pack = lights.sheet.pack
    rows = list(in_rows(((frame, frame.width) for frame in frames), room))
    width = max(row[-1][1] + row[-1][0].width for row in rows)
    parts, top = [], 0
    for text in _header(lights, width, whole):
        parts.append(_text(text, 0, top))
        top += text.height + PADDING
    for row in rows:
        for frame, left in row:
            parts += _frame(frame, left, top, lights)
        top += max(frame.height for frame, _ in row) + MARGIN
    size = (width + 2 * PADDING, top - MARGIN + 2 * PADDING)
    name = escape(printable(f"Decision tree: {pack.title or pack.name}"))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {size[0]} {size[1]}" '
        f'width="{size[0]}" height="{size[1]}" role="img" aria-label="{name}" '
        f'font-family="{_FONT}" fill="{_INK}">\n'
        f'<rect width="{size[0]}" height="{size[1]}" fill="#ffffff"/>\n'
        f'<g transform="translate({PADDING} {PADDING})">\n' + "\n".join(parts) + "\n</g></svg>\n"
    )


def _header(lights: Lights, width: int, whole: bool) -> Iterator[Text]:
    """A question that cannot change the conclusion has no box to mark, so it is always named."""
    pack, facts = lights.sheet.pack, lights.facts
    if whole:
        yield wrap(pack.title or pack.name, width, 22, bold=True)
        yield wrap(_KEY + (_LIT_KEY if lights.outcome else ""), width, 14)
        for goal in filter(facts.__contains__, pack.goals):
            result = f"{fact_name(pack, goal)}: {value_name(pack, facts[goal])}"
            yield wrap(result, width, 16, bold=True)
    if lights.outcome and lights.outcome.next and (whole or not lights.asking):
        yield wrap(f"Open question: {pack.facts[lights.outcome.next].ask}", width, 16, bold=True)


def _frame(frame: Frame, x: int, y: int, lights: Lights) -> Iterator[str]:
    yield (
        f'<rect x="{x}" y="{y}" width="{frame.width}" height="{frame.height}" rx="8" '
        'fill="#f7f8fa" stroke="#d0d6dc"/>'
    )
    yield _text(frame.heading, x + MARGIN, y + MARGIN - 4)
    yield from _branch(frame.root, x + MARGIN, y + frame.top, lights)


def _branch(box: Box, x: int, y: int, lights: Lights) -> Iterator[str]:
    for link in sorted(box.links, key=lambda link: link.edge in lights.lit):
        yield _link(link, x, y, link.edge in lights.lit)
        yield from _branch(link.branch, x + link.branch_at[0], y + link.branch_at[1], lights)
    yield _box(box, x, y, lights)


def _link(link: Link, x: int, y: int, lit: bool) -> str:
    points = [(x + right, y + down) for right, down in link.points]
    (_, before), (tip_x, tip_y) = points[-2:]
    half = 7 if lit else 4
    if before == tip_y:
        points[-1], head = (tip_x - 9, tip_y), f"l-10 {-half}v{2 * half}z"
    else:
        points[-1], head = (tip_x, tip_y - 9), f"l{-half} -10h{2 * half}z"
    colour = _LIT if lit else _LINE
    line = " ".join(f"{across},{down}" for across, down in points)
    return (
        f'<polyline points="{line}" fill="none" stroke="{colour}" '
        f'stroke-width="{4 if lit else 1.25}"/><path d="M{tip_x} {tip_y}{head}" fill="{colour}"/>'
        + _text(link.label, x + link.label_at[0], y + link.label_at[1])
    )


def _box(box: Box, x: int, y: int, lights: Lights) -> str:
    fill, outline, radius = _LOOKS[box.words.kind]
    state, stroke, badge = "", f'stroke="{outline}" stroke-width="1.25"', ""
    if box.node is lights.asking:
        state, fill, badge = ' class="asking"', "#fff1c7", _asking_badge(x + box.width, y)
        stroke = f'stroke="{_ASKING}" stroke-width="3.5" stroke-dasharray="8 4"'
    elif box.node in lights.lit:
        state, stroke = ' class="lit"', f'stroke="{_LIT}" stroke-width="3.5"'
        badge = (
            _tick(x + box.width - 2, y) if box.node in lights.concluded and not box.items else ""
        )
    tip = f"<title>{escape(printable(box.words.tip))}</title>" if box.words.tip else ""
    texts, top = "", y + PADDING
    for text in box.texts:
        centred = box.words.kind not in ("question", "choice")
        texts += _text(text, x + (box.width // 2 if centred else PADDING), top, centred)
        top += text.height
    texts += "".join(_items(box, x + PADDING, top, lights))
    return (
        f'<g{state}>{tip}<rect x="{x}" y="{y}" width="{box.width}" height="{box.height}" '
        f'rx="{radius}" fill="{fill}" {stroke}/>{texts}{badge}</g>'
    )


def _items(box: Box, x: int, top: int, lights: Lights) -> Iterator[str]:
    """The options of a choice, with a tick on the one that was taken."""
    taken = lights.option_taken(box.node)
    for row, (name, detail) in enumerate(box.items):
        top += ITEM_GAP
        if row == taken:
            yield _tick(x + 10, top + 9)
        else:
            yield f'<circle cx="{x + 10}" cy="{top + 9}" r="3"/>'
        yield _text(name, x + ITEM_INDENT, top) + _text(detail, x + ITEM_INDENT, top + name.height)
        top += name.height + detail.height


def _tick(x: int, y: int) -> str:
    return (
        f'<circle cx="{x}" cy="{y}" r="9" fill="{_LIT}"/>'
        f'<path d="M{x - 5} {y}l3.5 4l6 -8" fill="none" stroke="#ffffff" stroke-width="2"/>'
    )


def _asking_badge(right: int, y: int) -> str:
    return (
        f'<rect x="{right - 50}" y="{y - 11}" width="46" height="17" rx="8" fill="{_ASKING}"/>'
        f'<text x="{right - 27}" y="{y + 2}" font-size="12" font-weight="bold" fill="#ffffff" '
        'text-anchor="middle">Now</text>'
    )


def _text(text: Text, x: int, top: int, centred: bool = False) -> str:
    look = ' font-weight="bold"' * text.bold + ' text-anchor="middle"' * centred
    lines = " ".join(
        f'<tspan x="{x}" y="{top + text.size + row * text.leading - 1}">{escape(line)}</tspan>'
        for row, line in enumerate(text.lines)
    )
    return f'<text font-size="{text.size}"{look}>{lines}</text>'
