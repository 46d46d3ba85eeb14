"""A study's decisions held against its work orders. Nothing here changes the study."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date

from rcm_expert.analysis.decisions.deciding import Decider
from rcm_expert.analysis.field.accepting import accept, match, unmatch
from rcm_expert.analysis.field.assumptions import compare_lives
from rcm_expert.analysis.field.criteria import criteria_of
from rcm_expert.analysis.field.due import due_for, explores_age
from rcm_expert.analysis.field.judging import Hearing
from rcm_expert.analysis.field.keywords import folded
from rcm_expert.analysis.field.lives import Experience, Historian, is_from_orders
from rcm_expert.analysis.field.matching import Matching, match_orders
from rcm_expert.analysis.field.outcomes import ModeReview, Review, Unforeseen
from rcm_expert.analysis.field.places import Places
from rcm_expert.analysis.field.proposals import policy_in_words, proposals_for
from rcm_expert.analysis.field.revising import Reviser, Revision
from rcm_expert.analysis.lives.life_data import Fit, fit_lives
from rcm_expert.analysis.results import Decision
from rcm_expert.basics.faults import CheckError, InputError, counted, listed, quoted
from rcm_expert.study.model import Life, WorkOrder
from rcm_expert.study.opened import OpenStudy

__all__ = ["ModeReview", "Review", "accept", "match", "review", "unmatch"]


def review(opened: OpenStudy, *, until: date | None = None, today: date | None = None) -> Review:
    """The records end on `until`, or else with the last order for an asset of the study.

    Dates come due by `until` if it is given, or else by `today`. Later orders are left out.
    Nothing is taken to have run past `today`, which would make its lives look longer.
    """
    today = today or date.today()
    due_by, end = until or today, min(until or today, today)
    everything, until = opened.study.work_orders, until and end
    orders = [order for order in everything if order.day <= end]
    places = Places(opened.study)
    matching = match_orders(opened.study, orders, places, criteria_of(opened.knowledge))
    last = matching.last_day()
    reviewer = _Reviewer(opened, matching, places, until or last or today)
    result = Review(
        until=until or last,
        modes=[reviewer.review(decision) for decision in reviewer.decisions],
        unmatched=matching.unmatched,
        unforeseen=_unforeseen(matching),
        routine=len(matching.routine),
        later=len(everything) - len(orders),
    )
    enough = reviewer.criteria.enough_failures
    for decision in reviewer.decisions:
        failed = reviewer.seen[decision.mode.id].failed_lives
        result.due += due_for(decision, failed, enough, due_by)
    if due_by > today:
        result.warnings.append(f"{due_by} has not come yet, so the records end today.")
    if not everything:
        result.warnings.append("The study has no work orders yet.")
    elif orders and not last:
        result.warnings.append("No order is for an asset of the study. Give the assets their tags.")
    if result.later:
        result.warnings.append(f"Left out, as after {end}: {counted(result.later, 'order')}.")
    if until and last and (until - last).days * 24 > reviewer.criteria.quiet_start.hours():
        result.warnings.append(f"The last order is of {last}. All is taken to have run since then.")
    return result


class _Reviewer:
    def __init__(self, opened: OpenStudy, matching: Matching, places: Places, until: date) -> None:
        study = opened.study
        self.opened = opened
        self.criteria = criteria_of(opened.knowledge)
        self.matching = matching
        self._decider = Decider(opened)
        self.decisions = [self._decider.decide(mode) for mode in study.modes]
        historian = Historian(self.matching, places, self.criteria, until)
        self.seen = {d.mode.id: historian.experience(d.mode, _is_hidden(d)) for d in self.decisions}

        self._own: dict[str, list[Life]] = defaultdict(list)
        self._saved: dict[str, list[Life]] = defaultdict(list)
        for life in study.lives:
            (self._saved if is_from_orders(life) else self._own)[life.mode].append(life)
        self._to_save = {id: self._lives_to_save(id, seen) for id, seen in self.seen.items()}
        lives = [life for id in self.seen for life in (*self._own[id], *self._to_save[id])]
        refitted = Decider(replace(opened, study=replace(study, lives=lives)))
        self._reviser = Reviser(refitted, self.criteria)

        self._may_be: dict[str, list[str]] = defaultdict(list)
        self._nearby: dict[str, list[str]] = defaultdict(list)
        for each in self.matching.unmatched:
            for id in each.candidates:
                self._may_be[id].append(each.order.id)
            if each.doubt == "no_mode" and each.order.kind in ("corrective", "condition_based"):
                for id in each.nearby:
                    self._nearby[id].append(each.order.id)

    def review(self, before: Decision) -> ModeReview:
        mode = before.mode
        id, seen = mode.id, self.seen[mode.id]
        orders = self.matching.matches.get(id, [])
        recognised = bool(mode.failure_codes or mode.keywords or orders)
        fit = self._fit([*self._own[id], *seen.lives]) if seen.failed_lives else None
        firm_fit = fit if seen.failed_lives >= self.criteria.enough_failures else None
        revision = self._reviser.revise(before, seen, firm_fit) if seen.hours else Revision(before)
        earlier = self._fit(self._own[id]) if self._own[id] and seen.lives else None
        if earlier and (comparison := compare_lives(earlier, seen, self.criteria)).worse:
            revision.objections.append(f"{comparison.because} Check that they still apply.")
        in_doubt = self._may_be[id] + (self._nearby[id] if before.hse else [])
        hearing = Hearing(
            before,
            revision,
            seen,
            firm_fit,
            _is_hidden(before),
            recognised,
            in_doubt,
            self.criteria,
        )
        verdict, reasons = hearing.verdict()
        waits = hearing.is_premature()
        after = before if waits else revision.after
        to_save = self._saved[id] if waits else self._to_save[id]
        if before.approved and (verdict == "contradicted" or after.mode != mode):
            after = replace(after, mode=replace(after.mode, approval=None), approved=False)
        found = ModeReview(
            before=before,
            after=after,
            verdict=verdict,
            reasons=reasons,
            policy_before=policy_in_words(before, self._decider),
            policy_after=policy_in_words(after, self._decider),
            orders=orders,
            lives=seen.lives if recognised else [],
            fit=fit,
            saved_lives=sorted(self._saved[id], key=lambda life: life.id),
            lives_to_save=sorted(to_save, key=lambda life: life.id),
        )
        found.changes = list(proposals_for(found, self.opened.pack))
        found.notes = list(self._notes(found)) if recognised else []
        return found

    def _lives_to_save(self, id: str, seen: Experience) -> list[Life]:
        """A few lives stay out of the study, where their rough fit would move its costs."""
        if not seen.hours:
            return self._saved[id]
        return seen.lives if seen.failed_lives >= self.criteria.enough_failures else []

    def _fit(self, lives: Sequence[Life]) -> Fit | None:
        try:
            return fit_lives(lives, self.opened.study.settings.usage, self.opened.knowledge)
        except (InputError, CheckError):
            return None

    def _notes(self, found: ModeReview) -> Iterator[str]:
        before, after = found.before, found.after
        yield from self.seen[found.id].notes
        if (nearby := self._nearby[found.id]) and not before.hse:
            yield f"Failures of its asset that fit no mode are not counted: {listed(nearby)}."
        if self._own[found.id] and found.lives_to_save != found.saved_lives:
            yield "The study has other lives for it. Check that they are not these same ones."
        if explores_age(before):
            needed, failed = self.criteria.enough_failures, self.seen[found.id].failed_lives
            yield f"Its age exploration needs {needed} failures, and has {failed}."
        if after.policy != before.policy and after.mode.task:
            yield f"Its task would still read {quoted(after.mode.task)}. Change or clear it."
        elif after.policy != before.policy and self._decider.words.is_scheduled(after.policy):
            yield "The new policy needs a task. Write one."
        if after.overridden and found.verdict == "contradicted":
            yield "Its override stands until someone clears it."
        yield from map(str, after.faults)


def _is_hidden(decision: Decision) -> bool:
    return decision.outcome.facts.get("evident") is False or decision.policy == "failure_finding"


def _unforeseen(matching: Matching) -> list[Unforeseen]:
    """Failures that a person has put outside the study, and those that fit none of its modes."""
    strays = (each.order for each in matching.unmatched if each.doubt == "no_mode")
    groups: dict[tuple[str, str, bool], list[WorkOrder]] = defaultdict(list)
    for order in (*matching.unforeseen, *strays):
        if order.unforeseen or (order.kind in ("corrective", "condition_based") and not order.mode):
            what = folded(order.failure_code or order.description)
            groups[folded(order.asset), what, order.unforeseen].append(order)
    found = [
        Unforeseen(
            orders[0].asset, orders[0].description or orders[0].failure_code, orders, confirmed
        )
        for (_, _, confirmed), orders in groups.items()
        if confirmed or orders[0].failure_code or len(orders) > 1
    ]
    return sorted(found, key=lambda group: (not group.confirmed, -len(group.orders)))
