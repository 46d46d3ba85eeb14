"""The parts of a decision tree. Each equals only itself, so a set of them can mark a path."""

from dataclasses import dataclass

from rcm_expert.basics.faults import Fault, InputError
from rcm_expert.inference.pack import Pack, Rule, Value

Values = frozenset[Value | None]
"""Samples of a fact. `None` stands for a fact that no rule concludes."""


@dataclass(frozen=True, eq=False)
class End:
    """The rules that fire. None is a gap, and more than one is a conflict.

    `otherwise` is what happens when a choosing rule has no acceptable option.
    """

    rules: tuple[Rule, ...]
    otherwise: "End | None" = None

    @property
    def chooser(self) -> Rule | None:
        """The rule, if it is alone and chooses the least of several options."""
        return self.rules[0] if len(self.rules) == 1 and self.rules[0].least else None

    def values(self, fact: str) -> list[Value | None]:
        """What the fact can be here."""
        found: list[Value | None] = [] if self.rules else [None]
        for rule in self.rules:
            found += [o.value for o in rule.least.options] if rule.least else [rule.then[fact]]
        return found + (self.otherwise.values(fact) if self.otherwise else [])


@dataclass(frozen=True, eq=False)
class Jump:
    """The tree goes on in another panel, which starts at `to`."""

    to: "Node"


@dataclass(frozen=True, eq=False)
class Edge:
    values: Values
    to: "Node"


@dataclass(frozen=True, eq=False)
class Fork:
    fact: str
    edges: tuple[Edge, ...]


Node = End | Fork | Jump


def too_large(pack: Pack) -> InputError:
    problem = "It has too many branches to draw as a tree that anyone could read."
    mend = "Read it with 'rcm rules show', or split it into smaller packs and draw those."
    return InputError(Fault(f"Pack '{pack.name}'", problem, mend))
