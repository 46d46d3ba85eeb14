"""Lengths of time, in calendar units or in usage such as km or cycles."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass

from rcm_expert.basics.faults import as_text, did_you_mean, quoted
from rcm_expert.basics.values import DecimalMark, exact_number, format_number, parse_number

YEAR = 8760.0
HOURS_IN = {
    "seconds": 1 / 3600,
    "minutes": 1 / 60,
    "hours": 1.0,
    "days": 24.0,
    "weeks": 168.0,
    "months": 730.0,
    "years": YEAR,
}
RUNNING_HOURS = "running hours"

_SPELLINGS = {
    "seconds": "s sec secs second",
    "minutes": "min mins minute minuten minutos minutter",
    "hours": "h hr hrs hour heure heures hora horas std stunde stunden time timer",
    "days": "d day jour jours día días dia dias tag tage dag dager",
    "weeks": "w wk wks week semaine semaines semana semanas woche wochen uke uker",
    "months": "mo mos mon mth mths month mois mes mês meses monat monate mnd måned måneder",
    "years": "y yr yrs year an ans année années año años ano anos jahr jahre år",
    RUNNING_HOURS: "rh running_hour running_h operating_hours operating_hour run_hours",
    "cycles": "cycle",
    "starts": "start",
    "km": "kilometres kilometers",
    "miles": "mile mi",
    "tonnes": "tonne",
}
_UNITS = {
    spelling.replace("_", " "): unit
    for unit, spellings in _SPELLINGS.items()
    for spelling in (unit, *spellings.split())
}
_PHRASES = {
    "hourly": "1 h",
    "daily": "1 d",
    "weekly": "1 w",
    "fortnightly": "2 w",
    "monthly": "1 mo",
    "quarterly": "3 mo",
    "half-yearly": "6 mo",
    "semi-annually": "6 mo",
    "yearly": "1 y",
    "annual": "1 y",
}
_PHRASES |= {
    word: period
    for period, words in {
        "1 d": "quotidien journalier diario diário diaria diária täglich daglig",
        "1 w": "hebdomadaire semanal wöchentlich ukentlig",
        "1 mo": "mensuel mensuelle mensual mensal monatlich månedlig",
        "3 mo": "trimestriel trimestrielle trimestral vierteljährlich kvartalsvis",
        "6 mo": "semi-annual semiannual semestriel semestrielle semestral halbjährlich halvårlig",
        "1 y": "annually annuel annuelle anual jährlich årlig",
    }.items()
    for word in words.split()
}
_EVERY_SO_MANY = re.compile(r"(?<=\d)[ -]?(hour|dai|week|month|year)ly$")
_RATE = re.compile(
    r"(?:(?:failures?|f|1) ?)?(?:/|per)? ?"
    r"(?:(?P<million>million|10\^6|10⁶|1?e\+?0?6|10e6)|(?P<many>10+))? ?(?P<unit>[^\W\d]+)"
)
_MILLIONTHS = re.compile(r"^[x×*]? ?(?:10\^?-6|10⁻⁶|1?e-0?6) ?(?:/|per) ?")
_NAMED_RATES = {"fit": 1e9, "fits": 1e9, "fpmh": 1e6}  # the hours that each counts failures in
_HOURS_AND_MINUTES = re.compile(r"(\d{1,6}):([0-5]\d)(?::([0-5]\d))?(?: h| hours)?")
_AMOUNT_AND_UNIT = re.compile(r"(?:every )?(.*\d)?[ -]?([^\W\d][^\d]*?)?\.?")


@dataclass(frozen=True, slots=True)
class Duration:
    """An amount in the unit that it was given in, so that it is shown and saved as given."""

    amount: float
    unit: str = "hours"

    def hours(self, usage: Mapping[str, float] | None = None) -> float:
        """Calendar hours. `usage` gives the amount of each usage unit in a year."""
        if self.unit in HOURS_IN:
            return self.amount * HOURS_IN[self.unit]
        if rate := (usage or {}).get(self.unit):
            return self.amount / rate * YEAR
        if self.unit == RUNNING_HOURS:  # with no rate, the asset is taken to run all the time
            return self.amount
        raise ValueError(
            f"'{self}' needs a usage rate. "
            f"Give the study's {self.unit} in a year, as in `usage: {{{self.unit}: 20000}}`."
        )

    def __str__(self) -> str:
        return _with_unit(exact_number(self.amount), self.unit)


def parse_unit(text: str) -> str:
    """The standard name of a unit, or `ValueError`."""
    word = " ".join(text.casefold().replace("_", " ").split())
    if word not in _UNITS:
        raise ValueError(f"{quoted(text)} is not a unit. {did_you_mean(word, _SPELLINGS)}")
    return _UNITS[word]


def is_unit(text: str) -> bool:
    return " ".join(text.casefold().split()) in _UNITS


def periods_in_a_year(rate: str) -> float | None:
    """What makes a yearly rate of one in `1/h`, `per million hours` or `FIT`, if it is known."""
    text = " ".join(rate.casefold().split())
    text = _MILLIONTHS.sub("per million ", text)
    if text in _NAMED_RATES:
        return YEAR / _NAMED_RATES[text]
    match = _RATE.fullmatch(text)
    if not match or _UNITS.get(match["unit"]) not in HOURS_IN:
        return None
    many = 1e6 if match["million"] else float(match["many"] or 1)
    return YEAR / (many * HOURS_IN[_UNITS[match["unit"]]])


def parse_duration(
    value: object, default_unit: str | None = None, decimal_mark: DecimalMark | None = None
) -> Duration:
    """A duration from `18 months`, `2y` or `Monthly`. A bare number needs a `default_unit`."""
    if isinstance(value, Duration):
        return value
    text = " ".join(as_text(value).casefold().split())
    text = _EVERY_SO_MANY.sub(lambda period: f" {period[1].replace('dai', 'day')}", text)
    if clock := _HOURS_AND_MINUTES.fullmatch(text):
        return Duration(int(clock[1]) + int(clock[2]) / 60 + int(clock[3] or 0) / 3600)
    match = _AMOUNT_AND_UNIT.fullmatch(_PHRASES.get(text, text)) if len(text) < 100 else None
    if not match or not (match[1] or (match[2] and text.startswith("every "))):
        raise ValueError(f"{quoted(value)} is not a duration. Write it like '18 months'.")
    amount = parse_number(match[1], decimal_mark) if match[1] else 1.0
    if amount < 0:
        raise ValueError(f"{quoted(value)} is negative. A duration is zero or more.")
    unit = parse_unit(match[2]) if match[2] else default_unit
    if unit is None:
        raise ValueError(f"{quoted(value)} has no unit. Write it like '{text} h' or '{text} days'.")
    if math.isinf(amount * YEAR):
        raise ValueError(f"{quoted(value)} is too long to work with. Check its size and unit.")
    return Duration(amount, unit)


def format_hours(hours: float) -> str:
    """For people: in the largest unit that comes out whole, else in one that suits the size."""
    for unit in ("years", "months", "weeks", "days"):
        amount = hours / HOURS_IN[unit]
        if 1 <= round(amount) <= 60 and abs(amount - round(amount)) < 1e-9:
            return _with_unit(str(round(amount)), unit)
    units = ("years", "months", "days", "hours")
    unit = next((name for name in units if hours >= 2 * HOURS_IN[name]), "hours")
    return _with_unit(format_number(hours / HOURS_IN[unit], 3), unit)


def _with_unit(amount: str, unit: str) -> str:
    return f"{amount} {unit.removesuffix('s') if amount == '1' else unit}"
