"""A failure mode as it would be if the work orders were believed."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from rcm_expert.analysis.decisions.changes import is_longer
from rcm_expert.analysis.decisions.deciding import Decider
from rcm_expert.analysis.evidence.figures import hours_of
from rcm_expert.analysis.evidence.standards import standards
from rcm_expert.analysis.field.assumptions import Comparison, compare_checks, compare_figures
from rcm_expert.analysis.field.criteria import Criteria
from rcm_expert.analysis.field.lives import Experience
from rcm_expert.analysis.lives.life_data import Fit
from rcm_expert.analysis.results import Decision
from rcm_expert.analysis.workshop.asking_order import outcome_of
from rcm_expert.basics.durations import format_hours
from rcm_expert.basics.values import format_number
from rcm_expert.inference.pack import Value, in_words
from rcm_expert.study.model import FailureMode

_NOT_FROM_ORDERS = (  # these findings rest on the P-F interval, of which orders say nothing
    *("gives_warning", "time_to_act", "warns_in_time"),
    *("inspection_practical", "inspection_tolerable"),
)


@dataclass(slots=True)
class Revision:
    after: Decision  # its `mode` is the revised one
    figures: list[Comparison] = field(default_factory=list)
    checks: Comparison | None = None
    wears_out: bool | None = None  # by the lives alone
    objections: list[str] = field(default_factory=list)  # what the orders contradict


class Reviser:
    """`decider` knows the lives from the orders, for each mode that has enough of them."""

    def __init__(self, decider: Decider, criteria: Criteria) -> None:
        self._decider = decider
        self._criteria = criteria
        self._pack = decider.opened.pack
        self._usage = decider.opened.study.settings.usage
        self._standards = standards(decider.opened.knowledge)
        answers = self._standards.answers.items()
        self._open_to_orders = {
            name for topic, names in answers if topic not in _NOT_FROM_ORDERS for name in names
        }

    def revise(self, before: Decision, seen: Experience, fit: Fit | None) -> Revision:
        """`fit` is given only if there are enough failures to rely on it."""
        mode = before.mode
        revision = Revision(before, list(compare_figures(mode, seen, self._usage, self._criteria)))
        for comparison in revision.figures:
            mode = replace(mode, **comparison.revised)
            if comparison.worse:
                revision.objections.append(comparison.because)
        if fit:
            mode = self._refitted(revision, before.mode, mode, fit)
        elif mode != before.mode:
            mode = self._answers_corrected(revision, mode, before)
        if before.policy == "on_condition":
            revision.checks = compare_checks(before, seen, self._criteria)
            if revision.checks and revision.checks.worse:
                revision.objections.append(revision.checks.because)
                doubted = self._criteria.doubted_by_misses
                kept = {name: v for name, v in mode.answers.items() if name not in doubted}
                mode = replace(mode, answers=kept)
        revision.after = self._with_interval(revision, before, self._decider.decide(mode))
        return revision

    def _refitted(
        self, revision: Revision, given: FailureMode, mode: FailureMode, fit: Fit
    ) -> FailureMode:
        """The life that the team gave stays, unless the lives tell against it or an answer."""
        by_lives = replace(mode, shape=None, scale=None)
        findings = self._decider.decide(by_lives).findings
        for name in self._standards.answers.get("wears_out", ()):
            if name in findings and findings[name].value is not None:
                revision.wears_out = bool(findings[name].value)
        corrected = self._answers_corrected(revision, by_lives)
        gone = corrected != by_lives or mode.scale != given.scale
        if given.shape and not fit.shape_bounds[0] <= given.shape <= fit.shape_bounds[1]:
            said = f"The Weibull shape is given as {format_number(given.shape, 3)}"
            revision.objections.append(f"{said}, but the lives show {format_number(fit.shape, 3)}.")
            gone = True
        if given.scale and hours_of(given.scale, self._usage) < fit.scale_bounds[0]:
            gone = True
        return corrected if gone else mode

    def _answers_corrected(
        self, revision: Revision, mode: FailureMode, before: Decision | None = None
    ) -> FailureMode:
        """Without the answers that the data reverses. With `before`, only by what is new since."""
        decision = self._decider.decide(mode)
        data = {
            name: finding.value
            for name, finding in decision.findings.items()
            if finding.value is not None
            and name in self._open_to_orders
            and not (before and before.findings.get(name) == finding)
        }
        wrong: dict[str, Value] = {
            name: found
            for name, found in data.items()
            if name in decision.answers and not self._agree(decision.answers[name], found)
        }
        standing = {name: v for name, v in decision.answers.items() if name not in wrong}
        wrong |= dict(self._conclusions_reversed(standing, decision, data))
        for name, found in wrong.items():
            label = self._pack.facts[name].label or name
            because = f" {decision.findings[name].because}" if name in data else ""
            revision.objections.append(
                f"'{label}' is answered {in_words(decision.answers[name])}, "
                f"but the data says {in_words(found)}.{because}"
            )
        mode = replace(mode, answers={n: v for n, v in mode.answers.items() if n not in wrong})
        inherited = {n: wrong[n] for n in self._decider.answers_for(mode) if n in wrong}
        return replace(mode, answers=mode.answers | inherited)

    def _agree(self, answer: Value, found: bool | float) -> bool:
        if isinstance(found, bool) or isinstance(answer, str):
            return answer == found
        factor = self._standards.thresholds.cost_factor
        return found / factor <= answer <= found * factor

    def _conclusions_reversed(
        self, answers: Mapping[str, Value], decision: Decision, data: Mapping[str, Value]
    ) -> Iterator[tuple[str, Value]]:
        """Direct answers, such as that a discard fits, that the rules reverse only with `data`."""
        calculated = {name: v for name, v in decision.calculated.items() if name not in data}
        concluded = {name for rule in self._pack.rules for name in rule.concludes}
        for name in (name for name in answers if name in concluded):
            others = calculated | {other: v for other, v in answers.items() if other != name}
            outcome = outcome_of(self._pack, {**data, **others})
            found = outcome.facts.get(name) if outcome else None
            if found is None or found == answers[name]:
                continue
            if not ((without := outcome_of(self._pack, others)) and name in without.facts):
                yield name, found

    def _with_interval(self, revision: Revision, before: Decision, after: Decision) -> Decision:
        """The team's own interval goes if it was for another policy, or has become too long."""
        mode, computed = after.mode, after.computed_interval
        if not mode.interval or before.policy is None:
            return after
        if after.policy == before.policy:
            own, hours = after.interval_hours, computed.hours if computed else None
            slack = 1 if after.hse else self._criteria.interval_factor
            if computed == before.computed_interval or not (
                own and hours and is_longer(own, slack * hours)
            ):
                return after
            revision.objections.append(
                f"The team's interval of {mode.interval} is longer than the "
                f"{format_hours(hours)} that the data allows."
            )
        return self._decider.decide(replace(mode, interval=None))
