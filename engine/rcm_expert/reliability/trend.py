"""Whether a repairable item's failures are coming faster or slower."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal


@dataclass(frozen=True, slots=True)
class Trend:
    """`score` is `laplace` over `clustering`, and is standard normal where there is no trend.

    `shape` is Crow-AMSAA's: the rate goes as time to the power of `shape` − 1.
    """

    laplace: float
    clustering: float
    score: float
    p_value: float  # two-sided
    shape: float

    def direction(self, confidence: float) -> Literal["worsening", "improving", "none"]:
        if self.p_value >= 1 - confidence:
            return "none"
        return "worsening" if self.score > 0 else "improving"


def trend_test(times: Sequence[float], span: float) -> Trend:
    """Laplace's test of failures at `times`, in records that run from 0 to `span`.

    U = (mean time − span/2) / (span × √(1/12n)). Failures that come in bursts make U too large,
    so it is divided by the gaps' coefficient of variation where that is above 1 (Lewis and
    Robinson). The gaps' variance is taken from successive differences, which a trend hardly moves.
    """
    if not times or not all(0 < time < span for time in times):
        raise ValueError("A trend needs failures, each of them inside the span of the records.")
    count = len(times)
    laplace = (math.fsum(times) / count - span / 2) / (span / math.sqrt(12 * count))
    gaps = [later - earlier for earlier, later in pairwise(sorted(times))]
    clustering = 1.0
    if len(gaps) > 1:
        variance = math.fsum((b - a) ** 2 for a, b in pairwise(gaps)) / (2 * (len(gaps) - 1))
        clustering = max(1.0, math.sqrt(variance) / (span / (count + 1)))
    score = laplace / clustering
    shape = count / math.fsum(math.log(span / time) for time in times)
    return Trend(laplace, clustering, score, math.erfc(abs(score) / math.sqrt(2)), shape)
