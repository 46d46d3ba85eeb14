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
        self._engine: Any = None
        self._fired: set[int] = set()

    def fire(self, met: Iterable[Hashable]) -> list[int]:
        """The places, in order, of the rules that fire."""
        with _LOCK:
            self._engine = self._engine or self._compile()
            self._fired.clear()
            self._engine.reset()
            self._engine.declare(self._pattern(met))
            self._engine.run()
            return sorted(self._fired)

    def _pattern(self, conditions: Iterable[Hashable]) -> Any:
        return _experta().Fact(**{self._fields[condition]: "met" for condition in conditions})

    def _compile(self) -> Any:
        rules = {f"rule_{place}": self._rule(place) for place in range(len(self._rules))}
        return type("Rules", (_experta().KnowledgeEngine,), rules)()

    def _rule(self, place: int) -> Any:
        def record(_engine: object) -> None:
            self._fired.add(place)

        return _experta().Rule(self._pattern(self._rules[place]))(record)
