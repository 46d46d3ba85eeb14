"""Ids for rows that have none, or that share one."""

from collections import Counter
from collections.abc import Iterable, Sequence
from hashlib import blake2s

from rcm_expert.basics.faults import Fault, quoted

_LETTERS = "ACDEFGHJKLMNPRSTVWXZ"  # none that is taken for a digit


def made_id(prefix: str, words: Iterable[str], digits: int = 8) -> str:
    """An id that depends only on `words`, so that it stays when rows are added or sorted."""
    digest = blake2s("\0".join(words).encode(errors="replace"), digest_size=digits // 2)
    return f"{prefix}-{digest.hexdigest().upper()}"


def short_id(prefix: str, words: Iterable[str]) -> str:
    """Like `made_id`, but easy to say: three letters and three digits, as in FM-KTR482."""
    rest, digits = divmod(int(made_id("", words)[1:], 16), 1000)
    base = len(_LETTERS)
    letters = "".join(_LETTERS[rest // base**place % base] for place in range(3))
    return f"{prefix}-{letters}{digits:03}"


def short_ids(prefix: str, keys: Sequence[tuple[str, ...]]) -> list[str]:
    """Different keys that would share a short id each get their long one."""
    short = {key: short_id(prefix, key) for key in keys}
    uses = Counter(short.values())
    return [short[key] if uses[short[key]] == 1 else made_id(prefix, key) for key in keys]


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
