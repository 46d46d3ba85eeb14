"""Output that survives an encoding with few characters, and a pipe that closes early."""

import codecs
import errno
import io
import unicodedata
from typing import Any, TextIO

_HANDLER = "rcm_plain_spelling"
_SPELLINGS = {
    **dict.fromkeys("−–—‐‑─━", "-"),
    **dict.fromkeys("‘’′", "'"),
    **dict.fromkeys("“”„«»〃", '"'),
    **dict.fromkeys("·•", "*"),
    **{"×": "x", "÷": "/", "⁄": "/", "±": "+/-", "≤": "<=", "≥": ">=", "≠": "!=", "≈": "~"},
    **{"→": "->", "←": "<-", "√": "sqrt", "∞": "infinity", "∫": "integral ", "Σ": "sum"},
    **{"°": "deg", "§": "section ", "€": "EUR", "£": "GBP", "✓": "yes", "✔": "yes", "│": "|"},
    **{"ß": "ss", "æ": "ae", "Æ": "AE", "œ": "oe", "Œ": "OE", "ø": "o", "Ø": "O"},
    **{"ł": "l", "Ł": "L", "đ": "d", "Đ": "D", "ı": "i", "λ": "lambda", "µ": "u"},
}


def hardy(stream: TextIO) -> TextIO:
    """A standard stream that writes `<=` for a `≤` that it lacks, and `?` as a last resort.

    Once its reader has gone it drops the text, so the command still ends with its true status.
    """
    if not isinstance(stream, io.TextIOWrapper):
        return stream
    codecs.register_error(_HANDLER, _replacement)
    stream.reconfigure(errors=_HANDLER)
    if stream.isatty() or stream.seekable():
        return stream
    pipe = io.BufferedWriter(_Pipe(stream.fileno(), "w", closefd=False))
    by_line = stream.line_buffering or stream.write_through
    return io.TextIOWrapper(pipe, stream.encoding, _HANDLER, line_buffering=by_line)


class _Pipe(io.FileIO):
    def write(self, content: Any, /) -> int:
        try:
            return super().write(content)
        except OSError as error:
            if error.errno not in (errno.EPIPE, errno.EINVAL):  # Windows gives the second
                raise
            return len(content)


def _replacement(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    text, start = error.object, error.start
    is_power = _is_raised(text[start]) and not (start and _is_raised(text[start - 1]))
    end = start + 1
    while is_power and end < len(text) and _is_raised(text[end]):
        end += 1
    spelt = "".join(map(_spelling, text[start:end]))
    if is_power:
        spelt = f"^{spelt}" if len(spelt) == 1 else f"^({spelt})"
    return spelt, end


def _is_raised(character: str) -> bool:
    return character not in "ºª™" and unicodedata.decomposition(character).startswith("<super>")


def _spelling(character: str) -> str:
    if character.isascii() or character in _SPELLINGS:
        return _SPELLINGS.get(character, character)
    if (parts := unicodedata.normalize("NFKD", character)) != character:
        return "".join(map(_spelling, parts))
    name = unicodedata.name(character, "")
    if name.startswith(("GREEK SMALL LETTER", "GREEK CAPITAL LETTER")):
        return name.split()[-1].lower() if character.islower() else name.split()[-1].title()
    return "" if unicodedata.combining(character) else "?"
