"""The terms that a manager sets for a portfolio, and the study as it would be on other terms."""

import hashlib
from dataclasses import dataclass, replace
from typing import Self

from rcm_expert.analysis.results import Analysis
from rcm_expert.analysis.selection.budgeting import choose_portfolio
from rcm_expert.analysis.selection.constraints import Limits
from rcm_expert.analysis.selection.locks import Locks
from rcm_expert.basics.faults import InputError
from rcm_expert.study.model import Scenario, Settings


@dataclass(frozen=True, slots=True)
class Terms:
    """Unlike a scenario they stand alone: `None` is no limit, and no weights are the panel's."""

    budget: float | None
    hours: float | None
    lock_in: frozenset[str]
    lock_out: frozenset[str]
    weights: frozenset[tuple[str, float]]

    @classmethod
    def of(cls, settings: Settings, scenario: Scenario | None = None) -> Self:
        """The study's own terms, with whatever the scenario changes."""
        scenario = scenario or Scenario(id="")
        limits = Limits(settings.budget, settings.hours).changed(scenario.budget, scenario.hours)
        locks = Locks(settings.lock_in, settings.lock_out)
        locks = locks.changed(scenario.lock_in, scenario.lock_out)
        weights = frozenset((scenario.weights or settings.weights).items())
        locked_in, locked_out = frozenset(locks.lock_in), frozenset(locks.lock_out)
        return cls(limits.budget, limits.hours, locked_in, locked_out, weights)

    def locking(self, id: str, way: str) -> Self:
        """With an action locked `in` or `out`. Any other `way` takes its lock off."""
        return replace(
            self,
            lock_in=self.lock_in | {id} if way == "in" else self.lock_in - {id},
            lock_out=self.lock_out | {id} if way == "out" else self.lock_out - {id},
        )

    def as_scenario(self, name: str) -> Scenario:
        return Scenario(
            id=name,
            budget=self.budget,
            hours=self.hours,
            lock_in=tuple(sorted(self.lock_in)),
            lock_out=tuple(sorted(self.lock_out)),
            weights=dict(sorted(self.weights)),
        )

    def written_into(self, settings: Settings) -> Settings:
        own = self.as_scenario("")
        locked = replace(settings, lock_in=own.lock_in, lock_out=own.lock_out)
        return replace(locked, budget=own.budget, hours=own.hours, weights=own.weights)


def terms_version(settings: Settings) -> str:
    """It changes with the study's terms and their approval, and with no other setting."""
    held = (Terms.of(settings).as_scenario(""), settings.portfolio_approval)
    return hashlib.sha256(repr(held).encode()).hexdigest()[:16]


def on_terms(analysis: Analysis, terms: Terms) -> Analysis:
    """A copy with the portfolio chosen afresh. Its faults and warnings are that choice's alone."""
    tried = replace(
        analysis,
        study=replace(analysis.study, settings=terms.written_into(analysis.study.settings)),
        candidates=[replace(candidate) for candidate in analysis.candidates],
        portfolio=None,
        warnings=[],
        faults=[],
    )
    try:
        choose_portfolio(tried)
    except InputError as error:
        tried.faults += error.faults
    return tried
