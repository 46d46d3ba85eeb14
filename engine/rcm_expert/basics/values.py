"""Numbers and yes or no, as people write them.

Each parser raises `ValueError` with a sentence for the user; the caller adds the place.
"""

import math
import re
import unicodedata
from typing import Literal

from rcm_expert.basics.faults import as_text, quoted

DecimalMark = Literal[".", ","]
_MARKS: tuple[DecimalMark, ...] = (".", ",")

_YES = {"yes", "y", "true", "1", "x", "ja", "j", "oui", "si", "sí", "sim", "✓", "✔"}
_YES |= {"vrai", "wahr", "verdadero", "verdadeiro", "sann"}  # TRUE in local spreadsheets
_NO = {
    "no",
    "n",
    "false",
    "0",
    "nei",
    "nein",
    "non",
    "não",
    "nao",
    "faux",
    "falsch",
    "falso",
    "usann",
}
_UNKNOWN = {"", "?", "-", "–", "—", "unknown", "don't know", "dont know", "n/a", "tbd"}

_CURRENCY = r"(?:[A-Z]{0,2}[$€£¥₹]|kr\.?|NOK|SEK|DKK|EUR|USD|GBP|CHF|BRL|CAD|AUD|MXN)"
_NUMBER = re.compile(
    rf"(?P<sign>[-+]?)\s*(?:{_CURRENCY}\s*)?(?P<inner_sign>[-+]?)"
    r"(?P<digits>[\d.,](?:[\d.,]|[ '’](?=\d{3}(?!\d)))*)(?P<exponent>e[-+]?\d{1,3})?"
    rf"\s*(?P<percent>%)?(?:{_CURRENCY})?",
    re.IGNORECASE,
)
_FULL_WIDTH = {code + 0xFEE0: code for code in range(0x21, 0x7F)}  # East Asian keyboards
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_WHOLE_PART = re.compile(r"\d*|[1-9]\d{0,2}([ '’.,])(?:\d{2}\1)*\d{3}(?:\1\d{3})*")


def parse_number(value: object, decimal_mark: DecimalMark | None = None) -> float:
    """A finite number from `1e-5`, `3,8`, `5.340,00 €` or `90%`.

    With no `decimal_mark`, `1.234` has a decimal point and `1,234` is refused as ambiguous.
    """
    if isinstance(value, int | float) and not isinstance(value, bool):
        number = float(value)
    else:
        match = _NUMBER.fullmatch(_plain(value)) if len(as_text(value)) < 100 else None
        if not match or (match["sign"] and match["inner_sign"]):
            raise ValueError(f"{quoted(value)} is not a number.")
        digits = _with_decimal_point(match["digits"], decimal_mark, value)
        number = float(match["sign"] + match["inner_sign"] + digits + (match["exponent"] or ""))
        number /= 100 if match["percent"] else 1
    if not math.isfinite(number):
        raise ValueError(f"{quoted(value)} is not a finite number.")
    return number


def parse_typed_amount(text: str) -> float:
    """A sum typed by itself, where nothing shows whether `100.000` is a hundred or far more."""
    if reads_either_way(text):
        raise ValueError(f"{quoted(text)} is ambiguous. {_both_readings(text)}")
    return parse_number(text)


def _both_readings(text: str) -> str:
    """Advice whose two spellings cannot be misread in their turn."""
    short, long = (exact_number(parse_number(text.replace(",", "."), mark)) for mark in _MARKS)
    return f"Write {long}, or else {short + '0' * reads_either_way(short)}."


def decimal_mark_in(text: str) -> DecimalMark | None:
    """The decimal mark that this number can only have been written with, if it shows one."""
    match = _NUMBER.fullmatch(_plain(text)) if len(text) < 100 else None
    return _shown_mark(match["digits"]) if match else None


def reads_either_way(text: str) -> bool:
    """Whether the number is like `1,234` or `1.234`: a thousand apart, by who wrote it."""
    match = _NUMBER.fullmatch(_plain(text)) if len(text) < 100 else None
    return bool(match and not match["exponent"] and _EITHER_WAY.fullmatch(match["digits"]))


def _plain(value: object) -> str:
    text = as_text(value)
    if not text.isascii():
        text = text.translate(_FULL_WIDTH)
        text = re.sub("[\u00a0\u2009\u202f]", " ", text).replace("−", "-").replace("\u200b", "")
    text = text.strip().removesuffix(",-")
    return f"-{text[1:-1]}" if text.startswith("(") and text.endswith(")") else text


def _shown_mark(digits: str) -> DecimalMark | None:
    marks = [character for character in digits if character in ".,"]
    if not marks or _EITHER_WAY.fullmatch(digits):
        return None
    is_point = marks[-1] == "."
    if marks.count(marks[-1]) > 1:  # only thousands marks repeat
        is_point = not is_point
    return "." if is_point else ","


def _with_decimal_point(digits: str, mark: DecimalMark | None, value: object) -> str:
    mark = _shown_mark(digits) or mark
    if mark is None and "," in digits:
        raise ValueError(
            f"{quoted(value)} is ambiguous: the comma may mark decimals or thousands. "
            f"{_both_readings(digits)}"
        )
    whole, _, fraction = digits.partition(mark or ".")
    if not (whole or fraction) or not _WHOLE_PART.fullmatch(whole) or re.search(r"\D", fraction):
        raise ValueError(f"{quoted(value)} is not a number.")
    return re.sub(r"\D", "", whole) + "." + fraction


def is_unknown(value: object) -> bool:
    """Whether the value says that nobody knows yet."""
    return value is None or as_text(value).strip().casefold() in _UNKNOWN


def parse_yes_no(value: object) -> bool:
    """Yes or no in any of the languages read. Check `is_unknown` first: unknown is never no."""
    word = unicodedata.normalize("NFC", as_text(value)).strip().casefold().removesuffix(".0")
    if word in _YES or word in _NO:
        return word in _YES
    raise ValueError(f"{quoted(value)} is neither yes nor no. Write yes or no, or leave it blank.")


def format_number(number: float, figures: int = 4) -> str:
    """For people: thousands marked, whole digits kept, decimals cut to `figures` in all."""
    if abs(number) >= 1e15 or 0 < abs(number) < 1e-6:
        return f"{number:.{figures}g}"
    decimals = max(0, figures - 1 - math.floor(math.log10(abs(number)))) if number else 0
    text = f"{number + 0.0:,.{decimals}f}"
    return text.rstrip("0").rstrip(".") if decimals else text


def format_gap(share: float) -> str:
    """The most by which an answer can fall short of the best. It is rounded up, never to 0%."""
    return f"{format_number(max(math.ceil(round(share * 1e6, 6)), 1) / 1e4, 7)}%"


def exact_number(number: float) -> str:
    """For files: the shortest text that reads back as the same number."""
    return repr(float(number)).removesuffix(".0")
