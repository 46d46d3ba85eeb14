"""Forward chaining for all sets of answers at once.

It follows `chaining.Run` stage by stage. Where a run has a value, this has the cases that give it.
"""

from collections import defaultdict
from collections.abc import Callable
from functools import cache

from rcm_expert.inference.network import Network
from rcm_expert.inference.pack import Value
from rcm_expert.inference.proof.answers import telling_answers
from rcm_expert.inference.proof.diagram import NONE, Cases, Diagram
from rcm_expert.inference.stages import Accepted, LeastStage, RuleStage, Tests

Ways = dict[Value, list[Cases]]
"""For each value of a fact, the cases of each way to it."""


class Sweep:
    def __init__(self, network: Network) -> None:
        self.network = network
        self.sets = Diagram(telling_answers(network.pack))
        self.fires: dict[str, Cases] = defaultdict(int)  # by rule
        self.chooses: dict[tuple[str, Value], Cases] = {}  # by rule and option
        self.conflict = NONE
        self._concluded: dict[str, Ways] = defaultdict(dict)
        self._possible: dict[str, Ways] = defaultdict(dict)
        self._needs_answer: dict[str, Cases] = defaultdict(int)
        self.known = cache(self._known)
        self._meets = cache(self._meets_test)
        for stage in network.stages:
            if isinstance(stage, RuleStage):
                self._apply(stage)
            else:
                self._weigh(stage)

    def has(self, name: str, accepts: Callable[[Value], bool]) -> Cases:
        """The cases in which the fact has an accepted value. A direct answer stands."""
        sets = self.sets
        concluded = self._any_way(self._concluded[name], accepts)
        if name not in sets.questions:
            return concluded
        unanswered = sets.none_of(sets.answered(name, lambda _: True))
        return sets.any_of(sets.answered(name, accepts), sets.all_of(unanswered, concluded))

    def values(self, name: str) -> dict[Value, Cases]:
        """The cases in which the fact has each of its values."""
        values = (*self.sets.questions.get(name, ()), *self._concluded[name])
        return {value: self.has(name, {value}.__contains__) for value in values}

    def holds(self, tests: Tests) -> Cases:
        return self.sets.all_of(*(self._meets(*test) for test in tests))

    def waits(self, name: str) -> Cases:
        """The cases in which the fact is unknown, and leads to a question."""
        unknown = self.sets.none_of(self.known(name))
        if name in self.sets.questions:
            return unknown
        return self.sets.all_of(unknown, self._needs_answer[name])

    def _known(self, name: str) -> Cases:
        return self.has(name, lambda _: True)

    def _meets_test(self, name: str, accepted: Accepted) -> Cases:
        return self.has(name, lambda value: self.network.state(name, value) in accepted)

    def _any_way(self, ways: Ways, accepts: Callable[[Value], bool]) -> Cases:
        return self.sets.any_of(*(way for value in filter(accepts, ways) for way in ways[value]))

    def _can_meet(self, name: str, accepted: Accepted) -> Cases:
        still_open = self.sets.none_of(self.known(name))
        if name not in self.sets.questions:  # a question can still get any answer
            possible = self._any_way(
                self._possible[name], lambda value: self.network.state(name, value) in accepted
            )
            still_open = self.sets.all_of(still_open, possible)
        return self.sets.any_of(self._meets(name, accepted), still_open)

    def _can_hold(self, tests: Tests) -> Cases:
        return self.sets.all_of(*(self._can_meet(*test) for test in tests))

    def _asks(self, standing: Cases, tests: Tests) -> Cases:
        return self.sets.all_of(standing, self.sets.any_of(*(self.waits(n) for n, _ in tests)))

    def _apply(self, stage: RuleStage) -> None:
        sets, name = self.sets, stage.name
        asking: list[Cases] = []
        for rule, tests, then in stage.branches:
            value, fires = then[name], self.holds(tests)
            self.fires[rule.id] = sets.any_of(self.fires[rule.id], fires)
            if rule.least:
                self.chooses[rule.id, value] = fires
            self._concluded[name].setdefault(value, []).append(fires)
            if name not in sets.questions:
                standing = self._can_hold(tests)
                self._possible[name].setdefault(value, []).append(standing)
                asking.append(self._asks(standing, tests))
        self._needs_answer[name] = sets.any_of(*asking)
        earlier = NONE
        for ways in self._concluded[name].values():
            given = sets.any_of(*ways)
            self.conflict = sets.any_of(self.conflict, sets.all_of(earlier, given))
            earlier = sets.any_of(earlier, given)

    def _weigh(self, stage: LeastStage) -> None:
        sets, name = self.sets, stage.name
        standing = [self._can_hold(tests) for _, tests in stage.options]
        acceptable = [self.holds(tests) for _, tests in stage.options]
        settled = sets.all_of(*map(sets.any_of, acceptable, map(sets.none_of, standing)))
        asking: list[Cases] = []
        for place, (option, tests) in enumerate(stage.options):
            rivals = {at: cases for at, cases in enumerate(acceptable) if at != place}
            beaten = (
                sets.any_of(sets.none_of(cases), self._beats(stage, place, at))
                for at, cases in rivals.items()
            )
            runs = sets.all_of(settled, acceptable[place])
            self._concluded[name].setdefault(option.value, []).append(sets.all_of(runs, *beaten))
            self._possible[name].setdefault(option.value, []).append(standing[place])
            asking += (
                self._asks(standing[place], tests),
                sets.all_of(runs, sets.any_of(*rivals.values()), self.waits(option.by)),
            )
        self._needs_answer[name] = sets.any_of(*asking)

    def _beats(self, stage: LeastStage, place: int, rival: int) -> Cases:
        """The cases in which an option's number is less than a rival's, or equal and first."""

        def rival_loses_to(own: Value) -> Cases:
            rank = (float(own), place)
            return self.has(stage.options[rival][0].by, lambda its: rank < (float(its), rival))

        numbers = self.values(stage.options[place][0].by).items()
        return self.sets.any_of(*(self.sets.all_of(c, rival_loses_to(n)) for n, c in numbers))
