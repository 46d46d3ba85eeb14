"""Dates and times of day, as people and spreadsheets write them."""

import re
import unicodedata
from collections.abc import Iterable
from datetime import UTC, datetime, timedelta
from typing import Literal

from rcm_expert.basics.faults import as_text, quoted

DateOrder = Literal["day first", "month first"]

_MONTH_NAMES = (
    "january janvier enero janeiro januar janner",
    "february fevrier febrero fevereiro februar",
    "march mars marzo marco marz maerz mrz",
    "april avril abril",
    "may mai mayo maio",
    "june juin junio junho juni",
    "july juillet julio julho juli",
    "august aout agosto",
    "september septembre septiembre setiembre setembro",
    "october octobre octubre outubro oktober",
    "november novembre noviembre novembro",
    "december decembre diciembre dezembro dezember desember",
)
_TIME = re.compile(
    r"(?:t|,? (?:at |a |um |kl\.? )?)(\d\d?)[:h](\d\d)(?::(\d\d)(?:[.,]\d+)?)?"
    r" ?(?:([ap])\.? ?m\.?|uhr)? ?(z|utc|gmt|[-+]\d\d(?::?\d\d)?)?$"
)
_POINTED_TIME = re.compile(r"(?<=\d)[ -](\d\d?)\.(\d\d)\.(\d\d)(?=(?:\.\d+)?(?: [ap]m)?$)")
_NAMED_ZONE = re.compile(r"(?<=[\dm]) (?:[a-z]{1,2}[sd]t|[cew]et|brt|mes?z)$")
_YEAR_LAST = re.compile(r"[a-z]{3} ([a-z]{3} \d\d?) (\d\d:\d\d:\d\d(?: [a-z]{3,4})?) (\d{4})")
_FILLER = re.compile(r"(?<=\d)(?:st|nd|rd|th|er|o)\b|\b(?:de|del|of)\b|^[a-z-]+day\b")
_IN_FIGURES = re.compile(r"(\d\d?)([./-]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?![\d./-])")
_SERIAL = re.compile(r"[2-6]\d{4}(?:[.,]\d+)?")  # 1954 to 2091
_SERIAL_ZERO = datetime(1899, 12, 30)
_LONGEST_DAY = 14  # in figures, with no time
_FIRST_SHORT_YEAR = 69  # 69 is 1969, and 68 is 2068


def date_order(cells: Iterable[str]) -> DateOrder | None:
    """The order that a column's dates show. If they show both, or neither, there is none."""
    dates = [match for cell in cells if (match := _IN_FIGURES.match(cell.strip()))]
    day_first = any(int(match[1]) > 12 >= int(match[3]) for match in dates)
    month_first = any(int(match[3]) > 12 >= int(match[1]) for match in dates)
    if day_first == month_first:
        return None
    return "day first" if day_first else "month first"


def parse_moment(value: object, order: DateOrder | None = None) -> datetime:
    """A date with its time of day, or midnight. A time with an offset is given in UTC.

    With no `order`, `03/04/2026` is refused as ambiguous, and `03.04.2026` has the day first.
    """
    text = unicodedata.normalize("NFKD", " ".join(as_text(value)[:100].casefold().split()))
    text = "".join(character for character in text if not unicodedata.combining(character))
    if _SERIAL.fullmatch(text):
        return _SERIAL_ZERO + timedelta(seconds=round(float(text.replace(",", ".")) * 86400))
    if logged := _YEAR_LAST.fullmatch(text):
        text = logged.expand(r"\1 \3 \2")
    if len(text) > _LONGEST_DAY:
        text = _POINTED_TIME.sub(r" \1:\2:\3", text)
    if ":" in text:
        text = _NAMED_ZONE.sub("", text)
    clock = _TIME.search(text)
    readings = _readings(text[: clock.start()] if clock else text, order)
    try:
        first, *others = (_moment(*reading, clock) for reading in readings)
    except (ValueError, OverflowError):
        raise ValueError(f"{quoted(value)} is not a date. Write it like 2026-03-31.") from None
    if others:
        raise ValueError(
            f"{quoted(value)} is ambiguous: the day or the month may come first. "
            f"Write {first.date()} or {others[0].date()}."
        )
    return first


def _readings(text: str, order: DateOrder | None) -> list[tuple[str, int, int]]:
    """Each year, month and day that the text may mean."""
    if re.fullmatch(r"(?:19|20)\d{6}", text):
        return [(text[:4], int(text[4:6]), int(text[6:]))]
    parts = re.findall(r"[0-9]+|[a-z]+", _FILLER.sub(" ", text))
    numbers = [part for part in parts if part.isdigit()]
    if len(parts) != 3 or len(numbers) < 2:
        return []
    if len(numbers) == 2:
        day, year = numbers[::-1] if len(numbers[0]) == 4 else numbers
        return [(year, _month(next(filter(str.isalpha, parts))), int(day))]
    if len(parts[0]) == 4:
        return [(parts[0], int(parts[1]), int(parts[2]))]
    first, second, year = int(parts[0]), int(parts[1]), parts[2]
    order = order or ("day first" if "." in text else None)
    if first > 12 or first == second or (second <= 12 and order == "day first"):
        return [(year, second, first)]
    if second > 12 or order == "month first":
        return [(year, first, second)]
    return [(year, second, first), (year, first, second)]


def is_month(word: str) -> bool:
    """Whether it is a month's name, or the start of one."""
    letters = unicodedata.normalize("NFKD", word.casefold()).encode("ascii", "ignore").decode()
    start = letters.strip(" .")
    return len(start) >= 3 and any(f" {start}" in f" {names}" for names in _MONTH_NAMES)


def _month(word: str) -> int:
    """The one month whose name starts so, or else 0."""
    months = [n for n, names in enumerate(_MONTH_NAMES, 1) if f" {word}" in f" {names}"]
    return months[0] if len(months) == 1 and len(word) >= 3 else 0


def _moment(year: str, month: int, day: int, clock: re.Match[str] | None) -> datetime:
    if len(year) == 2:
        year = ("19" if int(year) >= _FIRST_SHORT_YEAR else "20") + year
    hour, minute, second, half, zone = clock.groups("") if clock else ("0", "00", "", "", "")
    hours = int(hour) % 12 + 12 * (half == "p") if half and int(hour) <= 12 else int(hour)
    offset = "z" if zone.isalpha() else zone
    text = f"{year}-{month:02}-{day:02}T{hours:02}:{minute}:{second or '00'}{offset.upper()}"
    moment = datetime.fromisoformat(text)
    return moment.astimezone(UTC).replace(tzinfo=None) if zone else moment
