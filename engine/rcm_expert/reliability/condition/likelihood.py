"""Maximum likelihood for a Weibull baseline times exp(γ·readings).

The hazard is written t^(shape − 1)·exp(level + γ·z), in which the log-likelihood is concave. Ages
and readings are standardised first, so that no unit of measure can change the result.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from rcm_expert.reliability.condition.history import History
from rcm_expert.reliability.weibull.distribution import Floats

_MOST_STEPS = 60
_SETTLED = 1e-7  # a Newton step this short ends the search
_LEAST_SHAPE = 0.05
_PENALTY = 1 / 2.5**2  # a normal prior with sd 2.5 on the effect of one sd of a reading


@dataclass(frozen=True, eq=False)
class Spells:
    """A row for each stretch of a life over which the readings hold."""

    start: Floats
    end: Floats
    failed: NDArray[np.bool_]
    readings: Floats
    life: NDArray[np.intp]  # which history the row is from

    @classmethod
    def of(cls, histories: Sequence[History], names: Sequence[str]) -> "Spells":
        """A unit counts from the age at which all its readings are first known."""
        parts = []
        for number, history in enumerate(histories):
            ages, values = history.held(names)
            in_life = ages < history.end_age
            start = ages[in_life]
            end = np.append(start, history.end_age)[1:]
            failed = (end == history.end_age) & (history.ending == "failure")
            parts.append((start, end, failed, values[in_life], np.full(len(start), number)))
        return cls(*(np.concatenate(column) for column in zip(*parts, strict=True)))

    @property
    def failures(self) -> int:
        return int(self.failed.sum())

    @property
    def means(self) -> Floats:
        return np.asarray(np.average(self.readings, axis=0, weights=self.end - self.start))

    def without(self, column: int) -> "Spells":
        readings = np.delete(self.readings, column, axis=1)
        return Spells(self.start, self.end, self.failed, readings, self.life)


@dataclass(frozen=True, eq=False)
class Estimate:
    """In the units of the data. The scale holds at the mean readings."""

    shape: float
    log_scale: float
    shape_error: float | None
    coefficients: Floats
    errors: Floats
    log_likelihood: float  # less the penalty, if there is one
    settled: bool


class _Likelihood:
    """A function of (shape, level, γ…)."""

    def __init__(self, spells: Spells, penalised: NDArray[np.bool_]) -> None:
        self.span = float(spells.end.max())
        self.spread = spells.readings.std(axis=0)
        self.spread[self.spread == 0] = 1
        standard = (spells.readings - spells.means) / self.spread
        self.terms = np.column_stack([np.ones(len(standard)), standard])
        self.ages = np.array([spells.start, spells.end]) / self.span
        self.logs = np.log(np.where(self.ages > 0, self.ages, 1))
        self.at_failures = np.append(
            self.logs[1, spells.failed].sum(), self.terms[spells.failed].sum(axis=0)
        )
        self.penalty = np.append([0, 0], penalised * _PENALTY)

    def value(self, point: Floats) -> float:
        if point[0] < _LEAST_SHAPE:
            return -math.inf
        before, after = self.ages ** point[0]
        with np.errstate(over="ignore", invalid="ignore"):
            expected = np.exp(self.terms @ point[1:]) @ (after - before) / point[0]
        seen = self.at_failures @ point - self.at_failures[0]
        return float(seen - expected - self.penalty @ point**2 / 2)

    def slope_and_information(self, point: Floats) -> tuple[Floats, Floats]:
        shape, risk = point[0], np.exp(self.terms @ point[1:])
        powers = self.ages**shape
        # The baseline's integral over each spell, and its two derivatives by the shape.
        plain = np.diff(powers, axis=0)[0] / shape
        first = (np.diff(powers * self.logs, axis=0)[0] - plain) / shape
        second = (np.diff(powers * self.logs**2, axis=0)[0] - 2 * first) / shape
        information = np.diag(self.penalty)
        information[0, 0] = risk @ second
        information[0, 1:] = information[1:, 0] = (risk * first) @ self.terms
        information[1:, 1:] += (self.terms.T * (risk * plain)) @ self.terms
        expected = np.append(risk @ first, (risk * plain) @ self.terms)
        return self.at_failures - expected - self.penalty * point, information


def estimate(spells: Spells, penalised: NDArray[np.bool_], free_shape: bool = True) -> Estimate:
    """Newton's method, halving any step that goes downhill. A shape that is not free is 1."""
    likelihood = _Likelihood(spells, penalised)
    point = np.zeros(2 + len(penalised))
    point[:2] = 1, math.log(spells.failures * likelihood.span / (spells.end - spells.start).sum())
    free = slice(0 if free_shape else 1, None)
    value, settled = likelihood.value(point), False
    step, errors = np.zeros_like(point), np.zeros_like(point)
    for _ in range(_MOST_STEPS):
        slope, information = likelihood.slope_and_information(point)
        curvatures, axes = np.linalg.eigh(information[free, free])
        if curvatures[0] <= 1e-11 * curvatures[-1]:  # a ridge with no top
            break
        covariance = (axes / curvatures) @ axes.T
        step[free], errors[free] = covariance @ slope[free], np.sqrt(np.diag(covariance))
        settled = bool(np.abs(step).max() < _SETTLED)
        while not likelihood.value(point + step) >= value - 1e-9 * (1 + abs(value)):
            step /= 2
        point += step
        value = likelihood.value(point)
        if np.abs(step).max() < _SETTLED / 2 or settled:
            break
    shape = float(point[0])
    return Estimate(
        shape=shape,
        log_scale=math.log(likelihood.span) + (math.log(shape) - float(point[1])) / shape,
        shape_error=float(errors[0]) if free_shape else None,
        coefficients=point[2:] / likelihood.spread,
        errors=errors[2:] / likelihood.spread,
        log_likelihood=value - spells.failures * math.log(likelihood.span),
        settled=settled,
    )
