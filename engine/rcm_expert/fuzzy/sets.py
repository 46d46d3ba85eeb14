"""Trapezoidal fuzzy sets and their centroids, on scikit-fuzzy."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

Curve = NDArray[np.float64]
Corners = tuple[float, float, float, float]

OUTPUT_AXIS: Curve = np.linspace(0.0, 1.0, 1001)
"""The points at which output sets are sampled."""


def membership(points: Sequence[float] | Curve, corners: Corners) -> Curve:
    """How far each point belongs to the trapezoid, from 0 to 1."""
    import skfuzzy

    degrees: Curve = skfuzzy.trapmf(np.asarray(points, dtype=float), corners)
    return degrees


def outline(curve: Curve) -> list[tuple[float, float]]:
    """A curve over `OUTPUT_AXIS` as its ends and corners, with straight lines between them."""
    bends = np.flatnonzero(~np.isclose(np.diff(curve, 2), 0)) + 1
    return [(round(float(OUTPUT_AXIS[i]), 6), round(float(curve[i]), 6)) for i in (0, *bends, -1)]


def centroid(curve: Curve) -> float:
    """∫x·μ(x)dx / ∫μ(x)dx, for a curve over `OUTPUT_AXIS`."""
    import skfuzzy

    return float(skfuzzy.defuzz(OUTPUT_AXIS, curve, "centroid"))
