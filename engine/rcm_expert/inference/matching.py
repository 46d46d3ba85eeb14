"""Rules compiled to experta. No other module imports it."""

import collections
import collections.abc
import importlib
import logging
import threading
from collections.abc import Hashable, Iterable, Sequence
from functools import cache
from typing import Any

_LOCK = threading.Lock()  # an engine is mutable, and all engines share experta's caches
_RULES_AN_ENGINE = 100  # the time to build one grows with the square of its rules


@cache
def _experta() -> Any:
    """Import experta, and leave no mark of it on the rest of the program.

    Its `frozendict` needs `collections.Mapping`, which Python 3.10 removed, and it sets up logging.
    """
    handlers = list(logging.root.handlers)
    vars(collections)["Mapping"] = collections.abc.Mapping
    try:
        return importlib.import_module("experta")
    finally:
        del vars(collections)["Mapping"]
        logging.root.handlers[:] = handlers


class Matcher:
    """Says which rules fire, given the conditions that are met. Threads may share it.

    Each distinct condition is one field of one experta fact. So the network needs no joins, and
    experta, which takes `True` for `1`, never compares a user's values.
    """

    def __init__(self, rules: Sequence[Sequence[Hashable]]) -> None:
        conditions = dict.fromkeys(condition for rule in rules for condition in rule)
        self._fields = {condition: f"c{index}" for index, condition in enumerate(conditions)}
        self._rules = rules
        self._engines: list[Any] = []
        self._fired: set[int] = set()

    def fire(self, met: Iterable[Hashable]) -> list[int]:
        """The places, in order, of the rules that fire."""
        with _LOCK:
            starts = range(0, len(self._rules), _RULES_AN_ENGINE)
            self._engines = self._engines or list(map(self._compile, starts))
            self._fired.clear()
            conditions = list(met)
            for engine in self._engines:
                engine.reset()
                engine.declare(self._pattern(conditions))
                engine.run()
            return sorted(self._fired)

    def _pattern(self, conditions: Iterable[Hashable]) -> Any:
        return _experta().Fact(**{self._fields[condition]: "met" for condition in conditions})

    def _compile(self, start: int) -> Any:
        places = range(start, min(start + _RULES_AN_ENGINE, len(self._rules)))
        rules = {f"rule_{place}": self._rule(place) for place in places}
        return type("Rules", (_experta().KnowledgeEngine,), rules)()

    def _rule(self, place: int) -> Any:
        def record(_engine: object) -> None:
            self._fired.add(place)

        return _experta().Rule(self._pattern(self._rules[place]))(record)
