"""A pack's parts in words, and what differs between two packs."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from rcm_expert.inference.pack import Condition, Fact, Pack, Rule, in_words, pairs_in_words

Part = dict[str, str]
"""The keys of a fact, rule or other part of a pack, each in words."""


class Difference(NamedTuple):
    """`old` and `new` have only the keys that differ. One is `None` for a part that it lacks."""

    part: str
    id: str
    change: str  # added, removed or changed
    old: Part | None
    new: Part | None


def describe(pack: Pack) -> dict[str, dict[str, Part]]:
    """Each kind of part, then each part by its id."""
    return {
        "facts": {name: _fact(fact) for name, fact in pack.facts.items()},
        "rules": {rule.id: _rule(rule) for rule in pack.rules},
        "never": {
            never.id: _filled(when=_when(never.when), because=never.because, source=never.source)
            for never in pack.never
        },
        "examples": {
            case.name: _filled(given=pairs_in_words(case.given), expect=pairs_in_words(case.expect))
            for case in pack.examples
        },
        "labels": {value: {"label": words} for value, words in pack.labels.items()},
    }


def differences(old: Pack, new: Pack) -> list[Difference]:
    """What was added, removed or changed. The order of rules and of conditions means nothing."""
    before, after = describe(old), describe(new)
    before["pack"], after["pack"] = _whole(old, new), _whole(new, old)
    return [each for kind in after for each in _differences(kind, before[kind], after[kind])]


def _whole(pack: Pack, other: Pack) -> dict[str, Part]:
    order = [name for name in pack.questions if name in other.questions]
    return {"goals": {"facts": ", ".join(pack.goals)}, "asking order": {"facts": ", ".join(order)}}


def _differences(kind: str, old: dict[str, Part], new: dict[str, Part]) -> Iterator[Difference]:
    for name in old | new:
        before, after = old.get(name), new.get(name)
        if before is None or after is None:
            yield Difference(kind, name, "added" if before is None else "removed", before, after)
        elif keys := [key for key in before | after if before.get(key) != after.get(key)]:
            was, now = ({key: part.get(key, "") for key in keys} for part in (before, after))
            yield Difference(kind, name, "changed", was, now)


def _fact(fact: Fact) -> Part:
    values = f"a number {fact.bounds}" if fact.type == "number" else ", ".join(fact.choices)
    return _filled(
        ask=fact.ask,
        values=values or "yes, no",
        label=fact.label,
        help=fact.help,
        example=fact.example,
    )


def _rule(rule: Rule) -> Part:
    then = pairs_in_words(dict(sorted(rule.then.items())))
    if rule.least:
        then = f"{rule.least.fact} is the least of: " + "; ".join(
            f"{in_words(option.value)} by {option.by}"
            + (f" if {_when(option.when)}" if option.when else "")
            for option in rule.least.options
        )
    return _filled(when=_when(rule.when), then=then, because=rule.because, source=rule.source)


def _when(conditions: Mapping[str, Condition]) -> str:
    return ", and ".join(f"{name} is {conditions[name]}" for name in sorted(conditions))


def _filled(**keys: str) -> Part:
    return {key: " ".join(words.split()) for key, words in keys.items() if words}
