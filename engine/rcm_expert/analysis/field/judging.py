"""Whether the orders support a decision, contradict it, or cannot tell, and why."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from rcm_expert.analysis.decisions.changes import is_longer
from rcm_expert.analysis.field.assumptions import seen_in_words
from rcm_expert.analysis.field.criteria import Criteria
from rcm_expert.analysis.field.lives import Experience
from rcm_expert.analysis.field.revising import Revision
from rcm_expert.analysis.lives.life_data import Fit
from rcm_expert.analysis.results import Decision
from rcm_expert.basics.durations import format_hours
from rcm_expert.basics.faults import listed
from rcm_expert.basics.values import format_number

FieldVerdict = Literal["supported", "contradicted", "undecided"]

_BY_AGE = ("restoration", "discard")


@dataclass(frozen=True, slots=True)
class Hearing:
    """All that bears on one decision."""

    before: Decision
    revision: Revision
    seen: Experience
    fit: Fit | None  # only if there are enough failures to rely on it
    hidden: bool
    recognised: bool  # whether its orders can be told from others
    in_doubt: list[str]  # unmatched orders that may be this mode's
    criteria: Criteria

    def verdict(self) -> tuple[FieldVerdict, list[str]]:
        """A contradiction needs only clear evidence. Support also needs the records to be whole."""
        if not self.recognised:
            return "undecided", ["It has no failure codes or keywords, and no order is tied to it."]
        if not self.seen.hours:
            return "undecided", ["The orders cover none of its asset's time in service."]
        shown = seen_in_words(self.seen)
        if self.is_premature():
            return "undecided", [shown, *self._gaps()]
        if objections := self._objections():
            return "contradicted", [shown, *objections]
        if doubt := next(self._doubts(), None):
            return "undecided", [shown, doubt]
        return "supported", [shown, *self._grounds()]

    def is_premature(self) -> bool:
        """With gaps in the records, only a contradiction that eases no maintenance counts."""
        before, after = self.before, self.revision.after
        old, new = before.interval_hours, after.interval_hours
        dropped = after.policy == "run_to_failure" and before.policy != after.policy
        eases = dropped or bool(old and new and is_longer(new, old))
        return any(self._gaps()) and (eases or not self._objections())

    def _gaps(self) -> Iterator[str]:
        """Why failures may be missing from the count."""
        if self.before.policy == "failure_finding" and not any(i.checks for i in self.seen.items):
            yield "No test is on record, and without tests a hidden failure stays unseen."
        if unplaced := self.seen.unplaced:
            yield f"These orders do not say which item they were for: {listed(unplaced)}."
        if self.in_doubt:
            yield f"First settle the orders that may be its own: {listed(self.in_doubt)}."

    def _objections(self) -> list[str]:
        return [*self.revision.objections, *self._departures()]

    def _departures(self) -> Iterator[str]:
        """How the decision would differ, where that matters."""
        before, after = self.before, self.revision.after
        if before.status != "decided":
            return
        old, new = before.interval_hours, after.interval_hours
        if after.status != "decided":
            yield "The rules no longer reach a policy."
        elif after.policy != before.policy:
            yield "The rules now reach another policy."
        elif after.policy in _BY_AGE and self.revision.wears_out is False:
            yield f"{self._shape()} They show no wear-out, so renewal by age prevents nothing."
        elif after.outcome.facts.get("policy") not in (
            before.outcome.facts["policy"],
            after.policy,
        ):
            yield "The rules now reach another policy, which the override hides."
        elif old and not new:
            yield "The data no longer gives an interval."
        elif old and new and self._moves(old, new) and before.mode.interval == after.mode.interval:
            yield f"Its interval would be {format_hours(new)}, not {format_hours(old)}."

    def _moves(self, old: float, new: float) -> bool:
        factor = self.criteria.interval_factor
        return new > factor * old or is_longer(old, new if self.before.hse else factor * new)

    def _doubts(self) -> Iterator[str]:
        before, seen = self.before, self.seen
        if before.status != "decided":
            settled = before.policy != self.revision.after.policy
            yield "The study has no decision to test." + " The data would settle one." * settled
        if before.hse and not self.hidden and seen.count("failure"):
            yield "It can hurt people or the environment, and it has happened. Look into why."
        yield from self._too_little()

    def _too_little(self) -> Iterator[str]:
        policy, revision = self.before.policy, self.revision
        figures, checks = revision.figures, revision.checks
        borne_out = bool(figures) and all(figure.borne_out for figure in figures)
        if policy == "on_condition":
            if not checks:
                yield "No failure has yet put checks at the decided interval to the test."
            elif not checks.borne_out:
                yield f"{checks.because} That is too few to tell."
        elif policy == "failure_finding":
            if not borne_out:
                yield " ".join([*(f.because for f in figures), "That is too little to tell."])
        elif policy not in (*_BY_AGE, "run_to_failure"):
            yield "Work orders cannot confirm this kind of policy."
        elif not self.fit:
            needed = self.criteria.enough_failures
            yield f"That is too little to tell: it takes {needed} failures at known ages."
        elif self.fit.fits_poorly:
            yield "One Weibull life fits them poorly. They may mix failure modes."
        elif policy in _BY_AGE and not self.fit.wears_out:
            yield f"{self._shape()} They neither show wear-out nor rule it out."
        elif policy == "run_to_failure" and self.fit.wears_out and not self._renewal_is_costed():
            yield f"{self._shape()} They show wear-out: ask again whether renewal would pay."

    def _renewal_is_costed(self) -> bool:
        return "discard_pays" in self.revision.after.findings

    def _grounds(self) -> Iterator[str]:
        if self.fit and self.before.policy in (*_BY_AGE, "run_to_failure"):
            yield self._shape()
        if self.revision.checks:
            yield self.revision.checks.because
        yield from (figure.because for figure in self.revision.figures)
        yield "The policy holds."

    def _shape(self) -> str:
        if not self.fit:
            return ""
        shape, lower, upper = (
            format_number(n, 3) for n in (self.fit.shape, *self.fit.shape_bounds)
        )
        return f"Its lives have a Weibull shape of {shape} ({lower} to {upper})."
