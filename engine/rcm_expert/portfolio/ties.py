"""Following `requires` and `excludes` from one id to the next."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping

Ties = Mapping[str, Iterable[str]]


def reached(start: Iterable[str], following: Callable[[str], Iterable[str]]) -> set[str]:
    """`start`, and everything that `following` leads to from it. Circles are allowed."""
    found = set(start)
    waiting = list(found)
    while waiting:
        new = set(following(waiting.pop())) - found
        found |= new
        waiting += new
    return found


def contradictions(requires: Ties, excludes: Ties) -> Iterator[tuple[str, str, str]]:
    """Each (id, one, other) where doing id takes both one and other, and one excludes other."""
    required_by: dict[str, list[str]] = defaultdict(list)
    for dependent, requirements in requires.items():
        for requirement in requirements:
            required_by[requirement].append(dependent)
    for one, others in excludes.items():
        for other in others:
            both = reached([one], required_by.__getitem__)
            both &= reached([other], required_by.__getitem__)
            if both:
                yield min(both & {one, other} or both), one, other
