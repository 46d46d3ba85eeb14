"""From rules to decision trees, one for each concluded fact.

Branches that no answers can reach are left out, so they show no false gaps or conflicts.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Mapping
from typing import NamedTuple

from rcm_expert.inference.domains import domains
from rcm_expert.inference.drawing.nodes import Edge, End, Fork, Node, Values, too_large
from rcm_expert.inference.network import Network
from rcm_expert.inference.pack import Pack, Rule, Value

_MOST_STEPS = 400_000
_TESTS_A_STEP = 16
_DEEPEST = 100

Given = Mapping[str, Values]


class _Claim(NamedTuple):
    """One way for a rule to fire, with the conditions that are still untested."""

    place: int
    tests: tuple[tuple[str, Values], ...]


class Forest:
    """`trees` has the tree of each goal and concluded fact. Identical branches are one object."""

    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        self.network = Network(pack)
        self.domains = domains(pack)
        self.trees: dict[str, Node] = {}
        self._steps = 0
        self._sources: dict[str, set[str]] = {}
        concluded = [stage.name for stage in self.network.stages if stage.name in pack.facts]
        for name in pack.facts.keys() - concluded:
            if name in pack.goals or name not in pack.questions:
                self._plant(name, [])
        rules = defaultdict(list)
        for rule in pack.rules:
            for name in rule.concludes:
                rules[name].append(rule)
        for name in concluded:
            self._plant(name, rules[name])

    def _plant(self, name: str, rules: list[Rule]) -> None:
        """Test facts in asking order, or as the rules list them if that gives a smaller tree."""
        derived = {read for rule in rules for read in rule.reads} & self._sources.keys()
        linked = derived.union(*(self._sources[read] for read in derived))
        places = {fact: place for place, fact in enumerate(self.pack.facts)}
        orders: list[Callable[[list[str]], str]] = [
            lambda facts: min(facts, key=places.__getitem__),
            lambda facts: facts[0],
        ]
        trees = [_Tree(self, name, rules, linked, order).root for order in orders]
        self.trees[name] = min(trees, key=lambda root: len(forks(root)))
        if name not in self.pack.questions:
            self._sources[name] = linked.union(*(rule.reads for rule in rules))

    def spend(self, steps: int) -> None:
        self._steps += steps
        if self._steps > _MOST_STEPS:
            raise too_large(self.pack)

    def samples(self, name: str) -> tuple[Value | None, ...]:
        return self.domains[name] if name in self.pack.questions else (*self.domains[name], None)

    def possible(self, given: Given) -> bool:
        """Whether any answers give these values, found by walking the trees that conclude them."""
        stack = [(given, [(name, self.trees[name]) for name in given if name in self._sources])]
        while stack:
            self.spend(1)
            given, walks = stack.pop()
            if not walks:
                return True
            *others, (name, node) = walks
            if isinstance(node, Fork):
                stack += self._steps_down(given, others, name, node)
            elif isinstance(node, End):
                ends = {v if v is None else self.network.state(name, v) for v in node.values(name)}
                if values := given[name] & ends:
                    stack.append(({**given, name: values}, others))
        return False

    def _steps_down(
        self, given: Given, others: list[tuple[str, Node]], name: str, fork: Fork
    ) -> Iterator[tuple[Given, list[tuple[str, Node]]]]:
        if fork.fact in self._sources and fork.fact not in given:
            others = [*others, (fork.fact, self.trees[fork.fact])]
        for edge in fork.edges:
            if values := edge.values & given.get(fork.fact, edge.values):
                yield {**given, fork.fact: values}, [*others, (name, edge.to)]


class _Tree:
    """One fact's tree. `linked` are the facts whose values limit each other."""

    def __init__(
        self,
        forest: Forest,
        name: str,
        rules: list[Rule],
        linked: set[str],
        order: Callable[[list[str]], str],
    ) -> None:
        self._forest, self._rules, self._linked, self._order = forest, rules, linked, order
        self._verdicts = [rule.then.get(name, (rule.id,)) for rule in rules]
        self._grown: dict[Hashable, Node] = {}
        self._shared: dict[Hashable, Node] = {}
        self.root = self._grow(tuple(self._claims()), {}, 0)

    def _claims(self) -> Iterator[_Claim]:
        for place, rule in enumerate(self._rules):
            for extra in [option.when for option in rule.least.options] if rule.least else [{}]:
                tests: dict[str, Values] = {}
                for name, condition in (*rule.when.items(), *extra.items()):
                    domain = self._forest.domains[name]
                    self._forest.spend(len(domain) // _TESTS_A_STEP)
                    values: Values = frozenset(v for v in domain if condition.holds(v))
                    tests[name] = values & tests.get(name, values)
                yield _Claim(place, tuple(tests.items()))

    def _grow(self, claims: tuple[_Claim, ...], given: Given, depth: int) -> Node:
        if depth > _DEEPEST:
            raise too_large(self._forest.pack)
        fired = {self._verdicts[claim.place]: claim for claim in claims if not claim.tests}
        waiting = [claim for claim in claims if self._verdicts[claim.place] not in fired]
        if len(fired) > 1 or not waiting:
            end = End(tuple(self._rules[claim.place] for claim in fired.values()))
            same = tuple(fired.values() if len(fired) > 1 else fired)  # a conflict names its rules
            return self._shared.setdefault(same, end)
        claims = (*fired.values(), *waiting)
        key = (claims, frozenset(given.items()))
        if key not in self._grown:
            fact = self._order([name for claim in waiting for name, _ in claim.tests])
            branches = defaultdict(list)
            for value, left, known in self._split(claims, fact, given):
                branches[self._grow(left, known, depth + 1)].append(value)
            self._grown[key] = self._fork(fact, branches)
        return self._grown[key]

    def _split(
        self, claims: tuple[_Claim, ...], fact: str, given: Given
    ) -> Iterator[tuple[Value | None, tuple[_Claim, ...], Given]]:
        """Each value that the fact can take here, with the claims that it leaves standing."""
        for value in self._forest.samples(fact):
            self._forest.spend(len(claims))
            known = {**given, fact: frozenset([value])} if fact in self._linked else given
            if known is given or self._forest.possible(known):
                left = tuple(
                    _Claim(place, tuple(test for test in tests if test[0] != fact))
                    for place, tests in claims
                    if all(value in values for name, values in tests if name == fact)
                )
                yield value, left, known

    def _fork(self, fact: str, branches: Mapping[Node, list[Value | None]]) -> Node:
        if len(branches) <= 1:
            return next(iter(branches), End(()))
        if box := _choice_box(fact, list(branches)):
            return self._shared.setdefault((box.rules[0].id, box.otherwise, End), box)
        edges = tuple(Edge(frozenset(values), node) for node, values in branches.items())
        return self._shared.setdefault(
            (fact, *((e.values, e.to) for e in edges)), Fork(fact, edges)
        )


def _choice_box(fact: str, nodes: list[Node]) -> End | None:
    """One box in place of a fork that only asks whether an option of a choice is acceptable."""
    ends = [node for node in nodes if isinstance(node, End)]
    rule = next((end.chooser for end in ends if end.chooser), None)
    if len(ends) < len(nodes) or not rule or fact not in rule.reads or fact in rule.when:
        return None
    others = {other for end in ends if (other := end.otherwise if end.chooser is rule else end)}
    if len(others) != 1 or any(len(other.rules) > 1 or other.chooser for other in others):
        return None
    return End((rule,), others.pop())


def forks(root: Node) -> list[Fork]:
    """The distinct forks of a tree."""
    found: dict[Fork, None] = {}
    stack = [root]
    while stack:
        if isinstance(node := stack.pop(), Fork) and node not in found:
            found[node] = None
            stack += [edge.to for edge in node.edges]
    return list(found)
