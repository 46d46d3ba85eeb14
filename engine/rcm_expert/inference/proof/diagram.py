"""Sets of answer sets, held as a reduced, ordered decision diagram (Bryant's, many-valued).

A node tests one question, with one child for no answer and one for each answer. Equal sets are
one node, so thirty questions take thousands of nodes where a list would take 3^30 lines.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache
from itertools import repeat

from rcm_expert.inference.pack import Value

Cases = int
"""A set of answer sets, as the number of its node."""
NONE: Cases = 0
ALL: Cases = 1

_MOST_STEPS = 2_000_000
_STEPS_A_NODE = 5  # besides one for each child


class TooLargeError(Exception):
    """The diagram needs more work than is allowed."""


class Diagram:
    """`questions` has each one's possible answers. Their order decides the diagram's size."""

    def __init__(self, questions: Mapping[str, Sequence[Value]]) -> None:
        self.questions = questions
        self._names = list(questions)
        self._level_of = {name: level for level, name in enumerate(questions)}
        self._nodes: list[tuple[int, tuple[Cases, ...]]] = [(len(questions), ())] * 2
        self._numbers: dict[tuple[int, tuple[Cases, ...]], Cases] = {}
        self._joined: dict[tuple[Cases, Cases, Cases], Cases] = {}
        self._opposites = {NONE: ALL, ALL: NONE}
        self._steps = 0

    def answered(self, name: str, accepts: Callable[[Value], bool]) -> Cases:
        """The cases in which the question has an accepted answer."""
        children = (ALL if accepts(answer) else NONE for answer in self.questions[name])
        return self._node(self._level_of[name], (NONE, *children))

    def all_of(self, *sets: Cases) -> Cases:
        return self._join_all(NONE, sets)

    def any_of(self, *sets: Cases) -> Cases:
        return self._join_all(ALL, sets)

    def none_of(self, *sets: Cases) -> Cases:
        return self._opposite(self.any_of(*sets))

    def shortest(self, cases: Cases) -> dict[str, Value]:
        """A member of `cases`, which is not empty, with the fewest answers."""

        def lengths(node: Cases) -> list[float]:
            unanswered, *answered = map(length, self._nodes[node][1])
            return [unanswered, *(rest + 1 for rest in answered)]

        @cache
        def length(node: Cases) -> float:
            return min(lengths(node)) if node > ALL else 0 if node == ALL else float("inf")

        answers = {}
        while cases != ALL:
            level, children = self._nodes[cases]
            if place := lengths(cases).index(length(cases)):
                name = self._names[level]
                answers[name] = self.questions[name][place - 1]
            cases = children[place]
        return answers

    def _join_all(self, decisive: Cases, sets: Sequence[Cases]) -> Cases:
        """Joining by halves keeps the sets that are made on the way small."""
        if len(sets) < 2:
            return sets[0] if sets else self._opposite(decisive)
        half = len(sets) // 2
        first = self._join_all(decisive, sets[:half])
        return self._join(decisive, first, self._join_all(decisive, sets[half:]))

    def _join(self, decisive: Cases, one: Cases, other: Cases) -> Cases:
        """The intersection if `decisive` is `NONE`, and the union if it is `ALL`."""
        if one > other:
            one, other = other, one
        if one <= ALL or one == other:
            return one if one == decisive else other
        key = (decisive, one, other)
        if key not in self._joined:
            level = min(self._nodes[one][0], self._nodes[other][0])
            ones, others = self._children(one, level), self._children(other, level)
            children = tuple(map(self._join, repeat(decisive), ones, others))
            self._joined[key] = self._node(level, children)
        return self._joined[key]

    def _children(self, node: Cases, level: int) -> Iterable[Cases]:
        own_level, children = self._nodes[node]
        return children if own_level == level else repeat(node)

    def _opposite(self, node: Cases) -> Cases:
        if node not in self._opposites:
            level, children = self._nodes[node]
            self._opposites[node] = self._node(level, tuple(map(self._opposite, children)))
        return self._opposites[node]

    def _node(self, level: int, children: tuple[Cases, ...]) -> Cases:
        self._steps += _STEPS_A_NODE + len(children)
        if self._steps > _MOST_STEPS:
            raise TooLargeError
        if children.count(children[0]) == len(children):
            return children[0]
        node = (level, children)
        number = self._numbers.setdefault(node, len(self._nodes))
        if number == len(self._nodes):
            self._nodes.append(node)
        return number
