"""One page of a long list."""

import math
from collections.abc import Sequence
from typing import Generic, TypeVar
from urllib.parse import urlencode

from flask import request

T = TypeVar("T")


class Page(Generic[T]):
    """The rows that the address's `page` asks for. `forms.pager` shows the way to the others."""

    def __init__(self, everything: Sequence[T], size: int = 50) -> None:
        self.total = len(everything)
        self.last = max(1, math.ceil(self.total / size))
        self.number = min(max(request.args.get("page", 1, type=int), 1), self.last)
        self.rows = everything[(self.number - 1) * size : self.number * size]

    def address(self, number: int) -> str:
        return "?" + urlencode({**request.args.to_dict(), "page": number})
