"""Ids for rows that have none, or that share one."""

from collections.abc import Iterable
from hashlib import blake2s

from rcm_expert.basics.faults import Fault, quoted


def made_id(prefix: str, words: Iterable[str], digits: int = 8) -> str:
    """An id that depends only on `words`, so that it stays when rows are added or sorted."""
    digest = blake2s("\0".join(words).encode(errors="replace"), digest_size=digits // 2)
    return f"{prefix}-{digest.hexdigest().upper()}"


def made_unique(ids: list[str]) -> list[str]:
    """The ids, with `-2`, `-3` and so on after those that repeat."""
    taken = set(ids)
    if len(taken) == len(ids):
        return ids
    counts: dict[str, int] = {}
    unique = []
    for given in ids:
        free = given
        while given in counts and free in taken:
            counts[given] += 1
            free = f"{given}-{counts[given]}"
        counts.setdefault(given, 1)
        taken.add(free)
        unique.append(free)
    return unique


def repeated_ids(ids: list[str], where: list[str]) -> list[Fault]:
    """A fault for each row that has the id of a row above it."""
    first: dict[str, str] = {}
    faults = []
    for given, place in zip(ids, where, strict=True):
        if given and first.setdefault(given, place) != place:
            problem = f"{quoted(given)} is already used in {first[given].rpartition(', ')[2]}."
            faults.append(Fault(place, problem, "Give each row its own."))
    return faults
