"""Work packages as the rows of a profile's tables."""

import re

from rcm_expert.analysis.planning.plan import Package, Total
from rcm_expert.basics.faults import quoted
from rcm_expert.basics.values import exact_number
from rcm_expert.exchange.cmms.frequency import Frequency
from rcm_expert.exchange.cmms.profile import Column, Profile, Table, Value

Values = dict[Value, str]

_STEP = 10  # leaves room for a planner to put a step in between
_BREAKS = re.compile(r"[\s\x00-\x1f\x7f-\x9f]+")
_FORMULA_STARTS = ("=", "+", "-", "@")


class LoadTables:
    """Each table's rows, header first, and a warning for all that had to change to fit."""

    def __init__(self, profile: Profile) -> None:
        self._profile = profile
        self._trades = {trade.casefold(): code for trade, code in profile.trades.items()}
        self.rows = {name: [list(table.fields)] for name, table in profile.tables.items()}
        self.warnings: list[str] = []

    def add(self, package: Package, key: str, frequency: Frequency) -> None:
        shared = self._package_values(package, key, frequency)
        sources: dict[str, list[Values]] = {
            "packages": [shared],
            "packages_with_trade": [shared] if package.trade else [],
            "packages_with_meter": [shared] if package.metered else [],
            "tasks": [shared | task for task in self._task_values(package)],
        }
        for name, table in self._profile.tables.items():
            self.rows[name] += [self._row(table, values) for values in sources[table.rows]]

    def _package_values(self, package: Package, key: str, frequency: Frequency) -> Values:
        hours = Total.of([task.labour_hours for task in package.tasks])
        if hours.unknown:
            self.warnings.append("Hours are left empty where a task has no duration.")
        item = package.asset.name if package.asset else ""
        words = (str(frequency.interval), "stopped" if package.needs_stop else "", item)
        amount = str(int(frequency.interval.amount))
        return {
            "key": key,
            "description": ", ".join(filter(None, words)),
            "tag": package.tag,
            "trade": self._trade(package.trade),
            "hours": self._number(None if hours.unknown else hours.known),
            "frequency": amount,
            "unit": frequency.unit,
            "calendar_frequency": "" if package.metered else amount,
            "calendar_unit": "" if package.metered else frequency.unit,
            "meter": frequency.meter,
        }

    def _task_values(self, package: Package) -> list[Values]:
        return [
            {
                "step": str(place * _STEP),
                "task": task.text,
                "task_hours": self._number(task.labour_hours),
                "modes": ", ".join(task.modes),
            }
            for place, task in enumerate(package.tasks, 1)
        ]

    def _trade(self, trade: str) -> str:
        if not trade:
            self.warnings.append("The trade is left empty where a task has none.")
        elif trade.casefold() not in self._trades:
            self.warnings.append(
                f"The trade {quoted(trade)} has no code among the site's codes, so its name is "
                "written. Give it with --trade TRADE=CODE."
            )
        return self._trades.get(trade.casefold(), trade)

    def _number(self, amount: float | None) -> str:
        if amount is None:
            return ""
        return exact_number(round(float(amount), 3)).replace(".", self._profile.decimal_mark)

    def _row(self, table: Table, values: Values) -> list[str]:
        cells = dict.fromkeys(table.fields, "")
        for field, column in table.fields.items():
            if text := self._text(field, column, values):
                cells |= self._fitted(field, column, text, values["key"])
        return list(cells.values())

    def _text(self, field: str, column: Column, values: Values) -> str:
        """On one line, and never something that a spreadsheet would run."""
        text = values[column.value] if column.value else ""
        if column.constant and not (text := self._profile.constants[column.constant] or ""):
            self.warnings.append(
                f"{field} is empty, because the site's codes have no `{column.constant}`. "
                f"Give it with --set {column.constant}=CODE."
            )
        text = _BREAKS.sub(" ", text or column.otherwise).strip()
        if text.startswith(_FORMULA_STARTS):
            self.warnings.append(
                f"{field}: {quoted(text)} was given a leading apostrophe, so that a spreadsheet "
                "does not take it for a formula. Remove it when loading."
            )
            return f"'{text}"
        return text

    def _fitted(self, field: str, column: Column, text: str, key: str) -> dict[str, str]:
        """Words are cut, and kept whole in the long text. Cut, an identifier would be another."""
        if column.length is None or len(text) <= column.length:
            return {field: text.zfill(column.length or 0) if column.zeros else text}
        too_long = f"{quoted(text)} is longer than the {column.length} characters of {field}"
        if column.long_text:
            self.warnings.append(f"{key}: {too_long}. The whole text is in {column.long_text}.")
            return {field: text[: column.length].rstrip(), column.long_text: text}
        self.warnings.append(f"{too_long}, which is left empty. Fill it in before loading.")
        return {}
