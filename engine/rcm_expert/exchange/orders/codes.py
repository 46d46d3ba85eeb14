"""What kind of work an order's type code stands for. An unknown code is never guessed."""

import re
from collections.abc import Iterable, Mapping
from functools import cache
from typing import get_args

from rcm_expert.basics.faults import Fault, did_you_mean, quoted, refuse
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.exchange.tables.vocabulary import folded, words_of
from rcm_expert.study.model import WorkOrder
from rcm_expert.study.order_rules import FILE, OrderKind, order_rules

BLANK = "blank"
"""What the user calls the type of the orders that have none."""

BROKE_DOWN = " (breakdown)"
"""It follows the code of an order that is corrective only because it is marked as a breakdown."""

ORDER_KINDS: tuple[OrderKind, ...] = get_args(OrderKind)
_BY_NAME = {folded(kind): kind for kind in ORDER_KINDS}


class Codes:
    """`told` takes a code to a kind, and outranks the knowledge base."""

    def __init__(self, knowledge: Knowledge, told: Mapping[str, str]) -> None:
        refuse(
            Fault(
                "--type", f"{quoted(kind)} is not a kind of work.", did_you_mean(kind, ORDER_KINDS)
            )
            for kind in told.values()
            if folded(kind) not in _BY_NAME
        )
        rules = order_rules(knowledge)
        self._kinds = dict(_BY_NAME)
        refuse(
            Fault(knowledge.origin(FILE), f"{quoted(code)} stands under two kinds.", "Keep one.")
            for kind, codes in rules.types.items()
            for code in codes
            if self._kinds.setdefault(folded(code), kind) != kind
        )
        self._kinds |= {folded(code): _BY_NAME[folded(kind)] for code, kind in told.items()}
        self._cancelled = set(map(folded, rules.cancelled))
        self._not_done = set(map(folded, rules.not_done))
        self._done = set(map(folded, rules.done))
        self.kind_of = cache(self._kind_of)
        self.is_cancelled = cache(lambda status: not self._cancelled.isdisjoint(words_of(status)))
        self.is_not_done = cache(self._is_not_done)

    def _is_not_done(self, status: str) -> bool:
        words = {folded(status), *words_of(status)}
        return bool(words & self._not_done) and ("not" in words or not words & self._done)

    def _kind_of(self, code: str) -> OrderKind | None:
        """`PM01 - Corrective` is known if each of its parts is, and they agree."""
        if kind := self._kinds.get(folded(code) or BLANK):
            return kind
        parts = filter(None, map(folded, re.split(r" [-–] |[:(]", code)))
        kinds = set(map(self._kinds.get, parts))
        return kinds.pop() if len(kinds) == 1 else None


def kinds_in(orders: Iterable[WorkOrder]) -> dict[str, str]:
    """What each code has meant in a study's orders, where it has meant one thing."""
    meanings: dict[str, set[str]] = {}
    for order in orders:
        meanings.setdefault(order.order_type, set()).add(order.kind)
    return {code: kinds.pop() for code, kinds in meanings.items() if code and len(kinds) == 1}


def unknown_type(code: str) -> str:
    """Why an order with this code is set aside, and how to mend that."""
    problem = f"The type {quoted(code)} is not known." if code else "It has no type."
    word = code or BLANK
    entry = f"{word}=KIND" if re.fullmatch(r"[\w.-]+", word) else f'"{word}=KIND"'
    return f"{problem} Give --type {entry}, or list it in {FILE}."
