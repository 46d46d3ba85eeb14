"""A bounded cache for look-ups that every run makes."""

from collections.abc import Callable, Hashable
from typing import TypeVar

Key = TypeVar("Key", bound=Hashable)
Result = TypeVar("Result")


class Memory(dict[Key, Result]):
    """`memory[key]` is `work_out(key)`. When it is full it starts afresh. Threads may share it.

    Unlike `lru_cache` it keeps no order of use, so a look-up costs no more than a dict's.
    """

    def __init__(self, work_out: Callable[[Key], Result], most: int) -> None:
        self._work_out = work_out
        self._most = most

    def __missing__(self, key: Key) -> Result:
        result = self._work_out(key)
        if len(self) >= self._most:
            self.clear()
        self[key] = result
        return result
