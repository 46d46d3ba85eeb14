"""The cases whose facts pass a test that is written in Python."""

from collections.abc import Callable, Iterator, Mapping

from rcm_expert.inference.pack import Value
from rcm_expert.inference.proof.diagram import ALL, NONE, Cases
from rcm_expert.inference.proof.sweep import Sweep

Settled = dict[str, Value | None]


def cases_where(sweep: Sweep, test: Callable[[Mapping[str, Value]], bool]) -> Cases:
    """The cases are split only on the facts that `test` looks up, in the order that it does."""
    sets = sweep.sets

    def search(settled: Settled, cases: Cases) -> Cases:
        if cases == NONE:
            return NONE
        facts = _Watched(settled)
        passes = test(facts)
        if not facts.unsettled:
            return cases if passes else NONE
        name = facts.unsettled[0]
        parts = [*sweep.values(name).items(), (None, sets.none_of(sweep.known(name)))]
        return sets.any_of(*(search(settled | {name: v}, sets.all_of(cases, c)) for v, c in parts))

    return search({}, ALL)


class _Watched(Mapping[str, Value]):
    """Facts that note each look-up of a name which is not yet settled as known or unknown."""

    def __init__(self, settled: Settled) -> None:
        self._settled = settled
        self._known = {name: value for name, value in settled.items() if value is not None}
        self.unsettled: list[str] = []

    def __getitem__(self, name: str) -> Value:
        if name not in self._settled:
            self.unsettled.append(name)
        return self._known[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._known)

    def __len__(self) -> int:
        return len(self._known)
