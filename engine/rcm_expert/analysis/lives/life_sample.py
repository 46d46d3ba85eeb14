"""A study's lives as a sample in one unit, with every impossible row named."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from rcm_expert.basics.durations import Duration
from rcm_expert.basics.faults import Fault, InputError, refuse
from rcm_expert.reliability.weibull.sample import Sample
from rcm_expert.study.model import Life

_SIZES = (1e-30, 1e30)  # no real age lies outside these, in any unit
_MOST_ITEMS = 1e12


def sample_of(lives: Sequence[Life], usage: Mapping[str, float] | None, unit: str) -> Sample:
    def amount(duration: Duration, life: Life) -> float:
        if duration.unit == unit:
            return duration.amount
        try:
            return duration.hours(usage) / Duration(1, unit).hours(usage)
        except ValueError as error:
            raise InputError(Fault(_place(life), str(error))) from None

    age = np.array([amount(life.age, life) for life in lives], dtype=float)
    entry = np.array([amount(life.entry, life) if life.entry else 0 for life in lives], dtype=float)
    since = np.array([amount(life.age_from, life) if life.age_from else np.nan for life in lives])
    failed = np.array([life.event != "suspension" for life in lives], dtype=bool)
    count = np.array([life.count for life in lives], dtype=float)
    checks = (
        (~((_SIZES[0] < age) & (age < _SIZES[1])), "Its age is too small or too large to be real."),
        (count > _MOST_ITEMS, "Its count is too large to be real."),
        (entry > age, "Its entry, the age when records began, is later than its age."),
        (failed & (entry == age), "It failed at its entry, so it was never seen working."),
        (since > age, "Its age_from is later than its age."),
        (~failed & (since > 0) & (since < age), "It has an age_from, but did not fail."),
    )
    refuse(fault for wrong, problem in checks for fault in _faults(lives, wrong, problem))
    survived = np.where(failed & ~np.isnan(since), np.maximum(since, entry), age)
    return Sample(age, failed, count, entry, survived)


def _faults(lives: Sequence[Life], wrong: np.ndarray, problem: str) -> Iterator[Fault]:
    for row in wrong.nonzero()[0].tolist():
        yield Fault(_place(lives[row]), problem, "Correct it, or take the row out.")


def _place(life: Life) -> str:
    return life.where or f"Life {life.id}"
