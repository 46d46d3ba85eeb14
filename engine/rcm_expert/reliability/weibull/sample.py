"""Lives as arrays, all in one unit."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from rcm_expert.reliability.weibull.distribution import Floats


class NoFitError(ValueError):
    """These lives do not settle a Weibull distribution. The message says why."""


@dataclass(frozen=True, eq=False)
class Sample:
    """A row stands for `count` items, watched from `entry` and known to work up to `survived`.

    `survived` is below `age` only for a failure that happened somewhere between the two.
    """

    age: Floats
    failed: NDArray[np.bool_]
    count: Floats
    entry: Floats
    survived: Floats

    @property
    def failures(self) -> int:
        return int(self.count[self.failed].sum())

    @property
    def suspensions(self) -> int:
        return int(self.count[~self.failed].sum())

    @property
    def in_interval(self) -> NDArray[np.bool_]:
        return self.survived < self.age

    @property
    def exposure(self) -> float:
        """The time that all items together were seen to work."""
        return float(self.count @ (self.survived - self.entry))

    @property
    def can_be_ranked(self) -> bool:
        """Whether every item was watched from new, and every failure's age is known."""
        return not (self.entry.any() or self.in_interval.any())
