"""Tying work orders to failure modes. What is in doubt is listed for a person, never guessed."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Any, Literal

from rcm_expert.analysis.field.criteria import Criteria
from rcm_expert.analysis.field.keywords import Keywords, folded, words_in
from rcm_expert.analysis.field.places import Places
from rcm_expert.basics.faults import listed, quoted
from rcm_expert.study.model import Asset, FailureMode, Study, WorkOrder

Event = Literal["failure", "potential_failure", "suspension", "check"]
Doubt = Literal["asset", "no_mode", "several_modes", "work"]


@dataclass(frozen=True, slots=True)
class Match:
    order: WorkOrder
    asset: Asset | None
    event: Event
    by: str  # what tied it to the mode

    def to_json(self) -> dict[str, Any]:
        return order_json(self.order) | {"event": self.event, "by": self.by}


@dataclass(frozen=True, slots=True)
class Unmatched:
    order: WorkOrder
    doubt: Doubt
    why: str
    candidates: tuple[str, ...] = ()  # the modes whose codes or keywords it meets
    nearby: tuple[str, ...] = ()  # all modes at its asset

    def to_json(self) -> dict[str, Any]:
        doubt = {"doubt": self.doubt, "why": self.why, "candidates": list(self.candidates)}
        return order_json(self.order) | doubt


@dataclass(slots=True)
class Matching:
    """Each order is in one of the first four."""

    matches: dict[str, list[Match]] = field(default_factory=lambda: defaultdict(list))  # by mode
    unmatched: list[Unmatched] = field(default_factory=list)
    unforeseen: list[WorkOrder] = field(default_factory=list)  # as a person has found
    routine: list[WorkOrder] = field(default_factory=list)  # no failure, no renewal and no mode
    days: dict[str, set[date]] = field(default_factory=lambda: defaultdict(set))  # by asset id

    def last_day(self) -> date | None:
        """Of the orders that concern the study. Those of other assets say nothing of its own."""
        matched = (match.order.day for matches in self.matches.values() for match in matches)
        return max((*matched, *map(max, self.days.values())), default=None)


def order_json(order: WorkOrder) -> dict[str, Any]:
    names = ("id", "asset", "kind", "description", "failure_code")
    return {name: getattr(order, name) for name in names} | {"day": order.day.isoformat()}


def match_orders(
    study: Study, orders: Sequence[WorkOrder], places: Places, criteria: Criteria
) -> Matching:
    matcher = _Matcher(study, places, criteria, any(order.asset for order in orders))
    for order in orders:
        matcher.sort(order)
    return matcher.matching


class _Matcher:
    def __init__(self, study: Study, places: Places, criteria: Criteria, has_assets: bool) -> None:
        self.matching = Matching()
        self._places = places
        self._anywhere = not (has_assets and study.assets)  # the asset then tells nothing
        self._modes = {mode.id: mode for mode in study.modes}
        self._names = {mode.id: folded(mode.failure_mode) for mode in study.modes}
        self._codes = {mode.id: set(map(folded, mode.failure_codes)) for mode in study.modes}
        self._keywords = {mode.id: Keywords(mode.keywords) for mode in study.modes}
        self._cued: dict[str, set[str]] = defaultdict(set)  # the modes worth trying for each cue
        for id in self._modes:
            for cue in (self._names[id], *self._codes[id], *self._keywords[id].stems()):
                self._cued[cue].add(id)
        self._renewal = Keywords(criteria.renewal_words)
        self._check = Keywords(criteria.check_words)

    def sort(self, order: WorkOrder) -> None:
        assets = self._places.assets_called(order.asset)
        asset = assets[0] if len(assets) == 1 else None
        if asset or self._anywhere:
            self.matching.days[asset.id if asset else ""].add(order.day)
        if order.unforeseen:
            self.matching.unforeseen.append(order)
        elif mode := self._modes.get(order.mode):
            event = self._event(order, mode) or self._confirmed_event(order)
            self.matching.matches[mode.id].append(Match(order, asset, event, "a person"))
        elif order.mode:
            why = f"It was matched to {quoted(order.mode)}, which is no mode of the study."
            self.matching.unmatched.append(Unmatched(order, "no_mode", why))
        elif asset or self._anywhere:
            self._by_rules(order, asset)
        elif self._is_routine(order):
            self.matching.routine.append(order)
        else:
            fits = self._fits(order, [m for each in assets for m in self._places.modes_at(each)])
            self.matching.unmatched.append(
                Unmatched(order, "asset", _why_no_asset(order, assets), tuple(fits))
            )

    def _by_rules(self, order: WorkOrder, asset: Asset | None) -> None:
        modes = self._places.modes_at(asset) if asset else list(self._modes.values())
        fits = self._fits(order, modes)
        doubt: Doubt
        if len(fits) == 1:
            [(id, by)] = fits.items()
            if event := self._event(order, self._modes[id]):
                self.matching.matches[id].append(Match(order, asset, event, by))
                return
            doubt, why = "work", _why_unclear(order)
        elif self._is_routine(order) and not (fits and order.kind == "other"):
            self.matching.routine.append(order)
            return
        elif fits:
            reasons = (f"{id} by {by}" for id, by in fits.items())
            doubt, why = "several_modes", f"It fits several modes: {listed(reasons)}."
        else:
            doubt, why = "no_mode", "It meets no code or keyword of its asset's modes."
        nearby = tuple(mode.id for mode in modes)
        self.matching.unmatched.append(Unmatched(order, doubt, why, tuple(fits), nearby))

    def _fits(self, order: WorkOrder, modes: Sequence[FailureMode]) -> dict[str, str]:
        """The modes that it fits, and by what. Code and text narrow each other if they agree."""
        code, text = folded(order.failure_code), folded(order.description)
        words = words_in(order.description, order.cause)
        by_code, by_text = {}, {}
        stems = (word[:end] for word in words for end in range(1, len(word) + 1))
        cued = {id for cue in (code, text, *stems) for id in self._cued.get(cue, ())}
        for mode in [mode for mode in modes if mode.id in cued]:
            if code and (code in self._codes[mode.id] or code == self._names[mode.id]):
                by_code[mode.id] = f"the code {quoted(order.failure_code)}"
            if rule := self._keywords[mode.id].found_in(words):
                by_text[mode.id] = f"the keyword {quoted(rule)}"
            elif text and text == self._names[mode.id]:
                by_text[mode.id] = "its name"
        return {id: by for id, by in by_code.items() if id in by_text} or by_code | by_text

    def _event(self, order: WorkOrder, mode: FailureMode) -> Event | None:
        """What the order did to the item's life, if that is clear."""
        if order.kind == "corrective":
            return "failure"
        if order.kind == "other":
            return None
        renews, checks = self._work(order)
        used_spare = not set(map(folded, order.spares)).isdisjoint(map(folded, mode.spares))
        only_checks = checks and not (renews or used_spare)
        if order.kind == "condition_based":
            return "check" if only_checks and not order.failure_code else "potential_failure"
        if only_checks:
            return None if order.failure_code else "check"
        return "suspension" if used_spare or (renews and not checks) else None

    def _confirmed_event(self, order: WorkOrder) -> Event:
        """For an unclear order, once a person has said that it ends a life of the mode."""
        if order.kind == "other":
            return "failure"
        return "potential_failure" if order.failure_code else "suspension"

    def _is_routine(self, order: WorkOrder) -> bool:
        if order.kind == "corrective" or order.failure_code:
            return False
        renews, checks = self._work(order)
        return not renews and (checks or order.kind != "condition_based")

    def _work(self, order: WorkOrder) -> tuple[bool, bool]:
        """Whether its text speaks of renewing, and of checking."""
        words = words_in(order.description)
        return bool(self._renewal.found_in(words)), bool(self._check.found_in(words))


def _why_no_asset(order: WorkOrder, assets: Sequence[Asset]) -> str:
    if assets:
        return f"{len(assets)} assets of the study are called {quoted(order.asset)}."
    if order.asset:
        return f"No asset of the study has the tag, id or name {quoted(order.asset)}."
    return "It names no asset."


def _why_unclear(order: WorkOrder) -> str:
    if order.kind == "other":
        return "Its type does not say whether the item failed. Match it if it did."
    if order.failure_code:
        return "It was planned, yet has a failure code. Match it if it found the item failing."
    return "Its text does not say whether the item was renewed. Match it if it was."
