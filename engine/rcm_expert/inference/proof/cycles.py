"""Facts that rest on themselves."""

from collections.abc import Iterator

import networkx as nx

from rcm_expert.basics.faults import Fault
from rcm_expert.inference.network import cycle_fault
from rcm_expert.inference.pack import Pack


def cycles(pack: Pack) -> Iterator[Fault]:
    """One fault for each group of facts that rest on each other."""
    graph = nx.DiGraph()
    for rule in pack.rules:
        graph.add_edges_from((read, name) for read in rule.reads for name in rule.concludes)
    for group in nx.strongly_connected_components(graph):
        part = graph.subgraph(group)
        if part.number_of_edges():
            names = [name for name, _ in nx.find_cycle(part, min(group))]
            yield cycle_fault(pack, [*names, names[0]])
