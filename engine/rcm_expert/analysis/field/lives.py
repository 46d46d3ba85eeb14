"""The lives that a failure mode's work orders end, and those that still run."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta
from itertools import pairwise
from typing import Literal

from rcm_expert.analysis.field.criteria import Criteria
from rcm_expert.analysis.field.keywords import folded
from rcm_expert.analysis.field.matching import Match, Matching
from rcm_expert.analysis.field.places import Places
from rcm_expert.basics.durations import HOURS_IN, Duration
from rcm_expert.basics.faults import listed
from rcm_expert.study.model import FailureMode, Life

LifeEvent = Literal["failure", "potential_failure", "suspension"]

_FROM_ORDERS = "field:"  # how the id of a life starts if a review made it
_GRAVITY = ("suspension", "potential_failure", "failure")
_DAY = HOURS_IN["days"]


@dataclass(frozen=True, slots=True)
class Ending:
    """One event on one item, however many orders were raised for it."""

    day: date
    event: LifeEvent
    order: str


@dataclass(slots=True)
class ItemRecord:
    """What happened to one item while it was watched."""

    hours: float
    endings: list[Ending]
    checks: list[date]


@dataclass(slots=True)
class Experience:
    """All that the orders say of one failure mode."""

    items: list[ItemRecord] = field(default_factory=list)
    lives: list[Life] = field(default_factory=list)
    unplaced: list[str] = field(default_factory=list)  # orders that do not say which item
    notes: list[str] = field(default_factory=list)

    @property
    def hours(self) -> float:
        """In service and on record, added over the items."""
        return sum(item.hours for item in self.items)

    @property
    def failures(self) -> int:
        """With potential failures, and whether or not the age is known."""
        return self.count("failure") + self.count("potential_failure")

    @property
    def failed_lives(self) -> int:
        return sum(life.event != "suspension" for life in self.lives)

    def count(self, event: str) -> int:
        return sum(ending.event == event for item in self.items for ending in item.endings)


def is_from_orders(life: Life) -> bool:
    return life.id.startswith(_FROM_ORDERS)


class Historian:
    """Turns matched orders into lives, up to the day on which the records end."""

    def __init__(self, matching: Matching, places: Places, criteria: Criteria, until: date) -> None:
        self._matching = matching
        self._places = places
        self._criteria = criteria
        self._until = until
        self._days_below: dict[str, set[date]] = defaultdict(set)
        for id, days in matching.days.items():
            for asset in places.hierarchy.path_of(places.hierarchy.assets.get(id)):
                self._days_below[asset.id] |= days

    def experience(self, mode: FailureMode, hidden: bool) -> Experience:
        found = Experience()
        matches = self._matching.matches.get(mode.id, [])
        if not (days := self._days_on_record(mode) | {match.order.day for match in matches}):
            return found
        starts = {item.id: self._places.in_service(item) for item in self._places.items_of(mode)}
        by_item: dict[str, list[Match]] = {id: [] for id in starts}
        for match in matches:
            if not starts:
                by_item.setdefault(folded(match.order.asset), []).append(match)
            elif item := self._places.item_at(mode, match.asset):
                by_item[item.id].append(match)
            elif match.event == "check":
                for own in by_item.values():
                    own.append(match)
            else:
                found.unplaced.append(match.order.id)
        for id, own in by_item.items():
            self._follow(found, mode, id, own, starts.get(id), days, hidden)
        found.notes = list(dict.fromkeys(found.notes))
        return found

    def _days_on_record(self, mode: FailureMode) -> set[date]:
        """An export may leave assets out, so a mode is watched only from its own asset's orders."""
        hierarchy, days = self._places.hierarchy, self._matching.days
        asset = hierarchy.asset_of(mode)
        above = (days.get(each.id, ()) for each in hierarchy.path_of(asset))
        return self._days_below[asset.id if asset else ""].union(days.get("", ()), *above)

    def _follow(
        self,
        found: Experience,
        mode: FailureMode,
        item: str,
        matches: Sequence[Match],
        in_service: date | None,
        days: Collection[date],
        hidden: bool,
    ) -> None:
        born = in_service if in_service and self._reach_back(days, in_service) else None
        if born is None:
            why = (
                f"The records start long after {in_service}"
                if in_service
                else "It has no in_service"
            )
            found.notes.append(f"{why}, so the first life is of unknown age and is left out.")
        watched = born or min(days)
        if watched > self._until:
            return
        if early := [m.order.id for m in matches if born and m.order.day <= born]:
            found.notes.append(f"Left out, as not after {born}, its in_service: {listed(early)}.")
        matches = [match for match in matches if not born or match.order.day > born]
        endings = self._endings(matches)
        checks = sorted({match.order.day for match in matches if match.event == "check"})
        counted = [ending for ending in endings if ending.day > watched]
        found.items.append(ItemRecord((self._until - watched).days * _DAY, counted, checks))
        for ending in (*endings, Ending(self._until, "suspension", f"running:{item}")):
            if born and ending.day > born:
                passed = [day for day in checks if born < day < self._event_start(ending)]
                unseen = hidden and ending.event == "failure" and passed
                life = Life(
                    id=f"{_FROM_ORDERS}{mode.id}:{ending.order}",
                    mode=mode.id,
                    age=_between(born, ending.day),
                    event=ending.event,
                    age_from=_between(born, passed[-1]) if unseen else None,
                )
                found.lives.append(life)
            born = ending.day

    def _reach_back(self, days: Collection[date], in_service: date) -> bool:
        """Whether a renewal since `in_service` would be among the orders."""
        longest = max(((b - a).days for a, b in pairwise(sorted(days))), default=0)
        quiet = max(self._criteria.quiet_start.hours() / _DAY, self._criteria.quiet_gaps * longest)
        return (min(days) - in_service).days <= quiet

    def _event_start(self, ending: Ending) -> date:
        """A check from this day on is the one that found the failure."""
        return ending.day - timedelta(hours=self._criteria.same_event.hours())

    def _endings(self, matches: Sequence[Match]) -> list[Ending]:
        """Of orders that are one event, the first gives the day and the gravest the kind."""
        endings: list[Ending] = []
        for match in sorted(matches, key=lambda match: (match.order.day, match.order.id)):
            if match.event == "check":
                continue
            ending = Ending(match.order.day, match.event, match.order.id)
            if endings and endings[-1].day >= self._event_start(ending):
                first = endings.pop()
                gravest = max(first.event, ending.event, key=_GRAVITY.index)
                ending = Ending(first.day, gravest, first.order)
            endings.append(ending)
        return endings


def _between(start: date, end: date) -> Duration:
    return Duration((end - start).days, "days")
