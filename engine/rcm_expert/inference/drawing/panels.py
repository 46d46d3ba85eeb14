"""The trees of a pack as numbered panels. A large branch that recurs gets a panel of its own."""

from collections import Counter
from dataclasses import dataclass, replace

from rcm_expert.inference.drawing.growing import Forest, forks
from rcm_expert.inference.drawing.nodes import Edge, Fork, Jump, Node, too_large
from rcm_expert.inference.pack import Pack

_MOST_PANELS = 100
_MOST_BOXES = 1500
_MOST_FORKS_REPEATED = 3


@dataclass(frozen=True, eq=False)
class Panel:
    """A tree that concludes `fact`. No node is in it twice, so each can be lit by itself."""

    number: str
    fact: str
    root: Node


class Sheet:
    """`panels` has the goals first. `first` has each fact's first panel, `at` each root's."""

    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        self.forest = Forest(pack)
        self.panels: list[Panel] = []
        self.first: dict[str, Panel] = {}
        self._boxes = 0
        names = [n for n in dict.fromkeys([*pack.goals, *pack.facts]) if n in self.forest.trees]
        if len(names) > _MOST_PANELS:
            raise too_large(pack)
        for number, name in enumerate(names, 1):
            self._add(number, name, self.forest.trees[name])
        self.at = {panel.root: panel for panel in self.panels}

    def _add(self, number: int, name: str, tree: Node) -> None:
        uses = Counter(edge.to for fork in forks(tree) for edge in fork.edges)
        parts: dict[Node, Node] = {}
        self.first[name] = Panel(str(number), name, self._copy(tree, uses, parts))
        self.panels.append(self.first[name])
        for part, root in enumerate(reversed(parts.values()), 1):
            self.panels.append(Panel(f"{number}.{part}", name, root))

    def _copy(self, node: Node, uses: Counter[Node], parts: dict[Node, Node]) -> Node:
        self._boxes += 1
        if self._boxes > _MOST_BOXES:
            raise too_large(self.pack)
        if not isinstance(node, Fork):
            return replace(node)
        if node not in parts:
            edges = (Edge(edge.values, self._copy(edge.to, uses, parts)) for edge in node.edges)
            copy = Fork(node.fact, tuple(edges))
            if uses[node] < 2 or len(forks(copy)) <= _MOST_FORKS_REPEATED:
                return copy
            parts[node] = copy
        return Jump(parts[node])
