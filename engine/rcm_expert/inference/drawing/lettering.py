"""Text wrapped to a width. The reader's font is unknown, so letters are taken to be wide."""

import unicodedata
from functools import lru_cache
from typing import NamedTuple

_MOST_LINES = 12
_LEADING = 1.25
_BOLD_WIDENING = 1.07
_EMS = {
    **dict.fromkeys(map(chr, range(33, 127)), 0.6),
    **dict.fromkeys("ABCDEFGHIJKLNOPQRSTUVXYZ&w", 0.78),
    **dict.fromkeys(" ijl.,:;'!|", 0.3),
    **dict.fromkeys('frt-()/"“”•', 0.4),
    **dict.fromkeys("mMW@%", 1.02),
}


class Text(NamedTuple):
    lines: tuple[str, ...]
    size: int
    bold: bool
    width: int

    @property
    def leading(self) -> int:
        return round(self.size * _LEADING)

    @property
    def height(self) -> int:
        return len(self.lines) * self.leading


def printable(text: str) -> str:
    """The text on one line, without the control characters that XML forbids."""
    return "".join(filter(str.isprintable, " ".join(text.split())))


@lru_cache(8192)
def wrap(text: str, width: int, size: int, bold: bool = False) -> Text:
    """Lines no wider than `width`. A long word is broken, and a very long text is cut."""
    scale = size * (_BOLD_WIDENING if bold else 1)
    rest = printable(text)
    lines: list[str] = []
    while rest and len(lines) < _MOST_LINES:
        end = _break(rest, width / scale)
        lines.append(rest[:end].rstrip())
        rest = rest[end:].lstrip()
    if rest:
        lines[-1] = lines[-1][:-4] + "…"
    widest = max((sum(map(_ems, line)) for line in lines), default=0)
    return Text(tuple(lines), size, bold, round(widest * scale))


def stack(paragraphs: list[str], width: int, size: int) -> Text:
    """Several texts as one, each starting on a new line."""
    texts = [wrap(paragraph, width, size) for paragraph in paragraphs]
    lines = tuple(line for text in texts for line in text.lines)
    return Text(lines, size, False, max(text.width for text in texts))


def _break(text: str, room: float) -> int:
    for place, letter in enumerate(text):
        room -= _ems(letter)
        if room < 0:
            gap = max(text.rfind(" ", 0, place + 1), text.rfind("-", 0, place) + 1)
            return gap or max(place, 1)
    return len(text)


def _ems(letter: str) -> float:
    plain = unicodedata.normalize("NFD", letter)[0]
    return _EMS.get(plain) or (0.8 if letter.islower() else 1.25)
