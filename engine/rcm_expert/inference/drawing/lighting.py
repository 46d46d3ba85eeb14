"""Which parts of the panels an outcome lights."""

from collections.abc import Iterator

from rcm_expert.inference.drawing.nodes import Edge, End, Fork, Jump, Node
from rcm_expert.inference.drawing.panels import Panel, Sheet
from rcm_expert.inference.outcome import Outcome
from rcm_expert.inference.pack import Value


class Lights:
    """`lit` is the path taken, and `asking` the node with the open question.

    `concluded` has the value at each end that was reached.
    `ruled_out` has the edges that the answers did not take; `current` the panels to show now.
    """

    def __init__(self, sheet: Sheet, outcome: Outcome | None) -> None:
        self.sheet = sheet
        self.outcome = outcome
        self.facts = outcome.facts if outcome else {}
        self.lit: set[Node | Edge] = set()
        self.concluded: dict[Node, Value] = {}
        self.ruled_out: set[Edge] = set()
        self.asking: Node | None = None
        self.visited: list[Panel] = []
        self.current: list[Panel] = []
        self._unconcluded: set[str] = set()
        if outcome:
            for goal in sheet.pack.goals:
                self._visit(sheet.first[goal])
            shown = {*sheet.pack.goals, *(() if outcome.status == "decided" else self._unconcluded)}
            self.current = [p for p in sheet.panels if p in self.visited and p.fact in shown]
            if outcome.next:
                self._mark(outcome.next)

    def option_taken(self, node: Node) -> int | None:
        """The place of the option that a choosing rule took. Past the last, none fitted."""
        if not (isinstance(node, End) and node in self.concluded and self.outcome):
            return None
        if not ((rule := node.chooser) and rule.least):
            return None
        value = self.concluded[node]
        fired = any(step.rule == rule.id for step in self.outcome.trace)
        if not fired and node.otherwise and value in node.otherwise.values(rule.least.fact):
            return len(rule.least.options)
        return [option.value for option in rule.least.options].index(value)

    def _visit(self, panel: Panel | None) -> None:
        if not panel or panel in self.visited:
            return
        self.visited.append(panel)
        node: Node | None = panel.root
        while isinstance(node, Fork):
            node = self._pass(node, panel)
        if isinstance(node, Jump):
            self.lit.add(node)
            self._visit(self.sheet.at[node.to])
        elif node:
            self._arrive(node, panel.fact)

    def _pass(self, fork: Fork, panel: Panel) -> Node | None:
        """Light the edge taken. A question that was skipped is passed without lighting it."""
        settled = panel.fact in self.facts
        if fork.fact in self.facts or not settled or fork.fact not in self.sheet.pack.questions:
            self._visit(self.sheet.first.get(fork.fact))
        if taken := self._taken(fork):
            self.lit.update((fork, taken))
            self.ruled_out.update(edge for edge in fork.edges if edge is not taken)
            return taken.to
        onward = (edge.to for edge in fork.edges if self._has_answer(edge.to, panel))
        return next(onward, None) if settled else None

    def _has_answer(self, start: Node, panel: Panel) -> bool:
        ahead = self._ahead(start, panel)
        return any(isinstance(node, Fork) and node.fact in self.facts for _, node, _ in ahead)

    def _arrive(self, end: End, fact: str) -> None:
        for name in _reads(end):
            self._visit(self.sheet.first.get(name))
        if not end.rules and fact not in self.sheet.pack.questions:
            self._unconcluded.add(fact)
        if fact not in self.facts or not end.rules:
            self.lit.add(end)
        elif self.facts[fact] in end.values(fact):
            self.lit.add(end)
            self.concluded[end] = self.facts[fact]

    def _taken(self, fork: Fork) -> Edge | None:
        value = self.facts.get(fork.fact)
        if value is not None:
            value = self.sheet.forest.network.state(fork.fact, value)
        elif fork.fact not in self._unconcluded:
            return None
        return next((edge for edge in fork.edges if value in edge.values), None)

    def _ahead(self, start: Node, panel: Panel) -> Iterator[tuple[int, Node, Panel]]:
        """The nodes that can still be reached, each after how many unanswered questions."""
        queue, seen = [(0, start, panel)], set()
        for unanswered, node, within in queue:
            yield unanswered, node, within
            if isinstance(node, Jump) and node.to not in seen:
                seen.add(node.to)
                queue.append((unanswered, node.to, self.sheet.at[node.to]))
            elif isinstance(node, Fork) and (taken := self._taken(node)):
                queue.append((unanswered, taken.to, within))
            elif isinstance(node, Fork):
                queue += [(unanswered + 1, edge.to, within) for edge in node.edges]

    def _mark(self, question: str) -> None:
        """Mark the question where it stands nearest to the answers given so far."""
        places = [
            (unanswered, first not in self.visited, node, panel)
            for name, first in self.sheet.first.items()
            if name not in self.facts
            for unanswered, node, panel in self._ahead(first.root, first)
            if question in _reads(node) or (name == question and isinstance(node, End))
        ]
        if places:
            _, _, self.asking, panel = min(places, key=lambda place: place[:2])
            self._visit(self.sheet.first[panel.fact])
            self.lit.discard(self.asking)
            self.current = [panel]


def _reads(node: Node) -> list[str]:
    if isinstance(node, Fork):
        return [node.fact]
    return node.chooser.reads if isinstance(node, End) and node.chooser else []
