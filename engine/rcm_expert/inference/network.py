"""A pack compiled into stages, in the order in which forward chaining can settle them."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Mapping
from graphlib import CycleError, TopologicalSorter

from rcm_expert.basics.faults import CheckError, Fault
from rcm_expert.inference.domains import domains
from rcm_expert.inference.pack import Condition, Least, Pack, Rule, Value
from rcm_expert.inference.stages import Accepted, Branch, LeastStage, RuleStage, Span, State, Tests
from rcm_expert.inference.telling import Teller

Stage = RuleStage | LeastStage

_MOST_LISTED = 64


def weighing(rule: Rule) -> str:
    """The name of the stage that weighs a rule's options. No fact can have it."""
    return f"rule {rule.id}"


class Network:
    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        self._domains = domains(pack)
        self.unknown: dict[str, State] = {
            name: frozenset(self._domains[name] if fact.ask else ())
            for name, fact in pack.facts.items()
        }
        self.bands = {
            name: [float(start) for start in self._domains[name]]
            for name, fact in pack.facts.items()
            if fact.type == "number"
        }
        self.never = [(never, self._tests(never.when)) for never in pack.never]
        self.weighings = [weighing(rule) for rule in pack.rules if rule.least]
        self.tellers = {rule.id: Teller(rule) for rule in pack.rules}
        self.stages = self._in_order(self._stages())

    def state(self, name: str, value: Value) -> Value:
        """The value, or for a number the sample that stands for its band."""
        if starts := self.bands.get(name):
            return starts[bisect_right(starts, float(value)) - 1]
        return value

    def _tests(self, when: Mapping[str, Condition]) -> Tests:
        return tuple((name, self._accepted(name, condition)) for name, condition in when.items())

    def _accepted(self, name: str, condition: Condition) -> Accepted:
        if condition.values:
            return frozenset(condition.values)
        starts = self.bands[name]
        from_below = Condition(above=condition.above, at_least=condition.at_least)
        first = bisect_left(starts, True, key=from_below.holds)
        end = bisect_left(starts, True, first, key=lambda start: not condition.holds(start))
        return (
            Span(starts, first, end) if end - first > _MOST_LISTED else frozenset(starts[first:end])
        )

    def _stages(self) -> dict[str, Stage]:
        stages: dict[str, Stage] = {}
        branches: dict[str, list[Branch]] = defaultdict(list)
        for rule in self.pack.rules:
            if least := rule.least:
                tests = [self._tests(option.when) for option in least.options]
                stages[weighing(rule)] = LeastStage(weighing(rule), least, tests)
                branches[least.fact] += self._options(rule, least)
            for name in rule.then:
                branches[name].append(Branch(rule, self._tests(rule.when), rule.then))
        return stages | {n: RuleStage(n, branches[n]) for n in self.pack.facts if n in branches}

    def _options(self, rule: Rule, least: Least) -> list[Branch]:
        tests = self._tests(rule.when)
        return [
            Branch(rule, (*tests, (weighing(rule), frozenset([value]))), {least.fact: value})
            for value in (option.value for option in least.options)
        ]

    def _in_order(self, stages: dict[str, Stage]) -> list[Stage]:
        graph = {name: [n for n in stage.reads if n in stages] for name, stage in stages.items()}
        try:
            return [stages[name] for name in TopologicalSorter(graph).static_order()]
        except CycleError as error:
            raise CheckError(cycle_fault(self.pack, error.args[1])) from None


def cycle_fault(pack: Pack, names: list[str]) -> Fault:
    """`names` go once round the cycle, and end where they began."""
    facts = set(names)
    rules = [r for r in pack.rules if facts & {*r.reads} and facts & {*r.concludes}]
    ids = [rule.id for rule in rules]
    problem = f"Facts rest on each other in a cycle: {' -> '.join(names)}."
    mend = f"Change one of these rules: {', '.join(ids)}."
    return Fault(rules[0].where, problem, mend, "cycle", {"rules": ids})
