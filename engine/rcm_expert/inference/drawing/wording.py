"""The words on boxes and edges, all taken from the pack."""

import math
from itertools import groupby
from typing import Literal, NamedTuple

from rcm_expert.inference.drawing.nodes import Edge, End, Fork, Jump, Node
from rcm_expert.inference.drawing.panels import Panel, Sheet
from rcm_expert.inference.pack import Condition, Fact, Option, Pack, Rule, Value, in_words

Kind = Literal["question", "conclusion", "no", "choice", "aside", "fault"]


class Item(NamedTuple):
    """An option in a choosing rule's box."""

    name: str
    detail: str


class Words(NamedTuple):
    """A box's text, the small `notes` under it, and the `tip` that pointing at it shows."""

    kind: Kind
    text: str
    tip: str
    notes: tuple[str, ...] = ()
    items: tuple[Item, ...] = ()


def fact_name(pack: Pack, name: str) -> str:
    return pack.facts[name].label or _spaced(name)


def value_name(pack: Pack, value: Value) -> str:
    word = in_words(value)
    return pack.labels.get(word) or _spaced(word)


def _spaced(name: str) -> str:
    return name[:1].upper() + name[1:].replace("_", " ")


def heading(sheet: Sheet, panel: Panel) -> str:
    more = "" if sheet.first[panel.fact] is panel else " (continued)"
    name = _as_question(sheet.pack.facts[panel.fact], fact_name(sheet.pack, panel.fact))
    return f"{panel.number}. {name}{more}"


def _as_question(fact: Fact, text: str) -> str:
    return f"{text}?" if fact.type == "yes_no" and not text.endswith(("?", ".")) else text


def node_words(sheet: Sheet, panel: Panel, node: Node) -> Words:
    if isinstance(node, Fork):
        return _question(sheet, node.fact)
    if isinstance(node, Jump):
        return Words("aside", f"Go on in panel {sheet.at[node.to].number}", "")
    return _ending(sheet, panel.fact, node)


def _question(sheet: Sheet, name: str) -> Words:
    fact = sheet.pack.facts[name]
    text = _as_question(fact, fact.label or fact.ask or _spaced(name))
    notes = (f"See panel {sheet.first[name].number}",) if name in sheet.first else ()
    return Words("question", text, fact.ask, notes)


def _ending(sheet: Sheet, name: str, end: End) -> Words:
    pack = sheet.pack
    if end.chooser:
        return _choice(sheet, name, end, end.chooser)
    if len(end.rules) == 1:
        value = end.rules[0].then[name]
        text = f"So {in_words(value)}" if isinstance(value, bool) else value_name(pack, value)
        return Words("no" if value is False else "conclusion", text, "")
    if end.rules:
        claims = tuple(f"Rule {rule.id}: {_gives(pack, rule, name)}" for rule in end.rules)
        return Words("fault", "Conflict: rules disagree", "", claims)
    if name in pack.questions:
        return Words("aside", "Asked directly", pack.facts[name].ask)
    if name in pack.goals:
        return Words("fault", "Gap: no rule covers this", "")
    return Words("aside", "No rule applies", "")


def _gives(pack: Pack, rule: Rule, name: str) -> str:
    return "the least of its options" if rule.least else value_name(pack, rule.then[name])


def _choice(sheet: Sheet, name: str, end: End, rule: Rule) -> Words:
    items = [_option(sheet, option) for option in rule.least.options] if rule.least else []
    if end.otherwise:
        fallback = _ending(sheet, name, end.otherwise).text
        items.append(Item(fallback, "If none of these is acceptable."))
    text = "Of the acceptable options, take the one with the lowest figure:"
    return Words("choice", text, rule.because, items=tuple(items))


def _option(sheet: Sheet, option: Option) -> Item:
    tests = " and ".join(_test(sheet, name, condition) for name, condition in option.when.items())
    acceptable = f"If {tests}" if tests else "Always acceptable"
    detail = f"{acceptable}. Figure: {fact_name(sheet.pack, option.by)}."
    return Item(value_name(sheet.pack, option.value), detail)


def _test(sheet: Sheet, name: str, condition: Condition) -> str:
    text = f"“{fact_name(sheet.pack, name)}”"
    if condition != Condition((True,)) or sheet.pack.facts[name].type != "yes_no":
        values = " or ".join(value_name(sheet.pack, value) for value in condition.values)
        text += f" is {values or condition}"
    return f"{text} (panel {sheet.first[name].number})" if name in sheet.first else text


def edge_words(sheet: Sheet, fork: Fork, edge: Edge) -> list[str]:
    """The answers that take this edge, one to a line."""
    samples = sheet.forest.domains[fork.fact]
    if sheet.pack.facts[fork.fact].type == "number":
        words = _ranges([float(sample) for sample in samples], edge)
    else:
        words = [value_name(sheet.pack, value) for value in samples if value in edge.values]
    if None in edge.values:
        words.append("No rule applies")
    return [f"or {word}" if place else word for place, word in enumerate(words)]


def _ranges(starts: list[float], edge: Edge) -> list[str]:
    """Neighbouring bands, each given by its least number, joined into ranges."""
    ranges = []
    for taken, run in groupby(range(len(starts)), lambda place: starts[place] in edge.values):
        if taken:
            places = list(run)
            ranges.append(_range(starts, places[0], places[-1] + 1))
    return ranges


def _range(starts: list[float], first: int, after: int) -> str:
    def is_just_above(place: int) -> bool:
        return math.nextafter(starts[place - 1], math.inf) == starts[place]

    if after == first + 1 and after < len(starts) and is_just_above(after):
        return f"exactly {in_words(starts[first])}"
    limits = []
    if first:
        above = is_just_above(first)
        limits.append(("above", starts[first - 1]) if above else ("at least", starts[first]))
    if after < len(starts):
        at_most = is_just_above(after)
        limits.append(("at most", starts[after - 1]) if at_most else ("below", starts[after]))
    return " and ".join(f"{word} {in_words(at)}" for word, at in limits) or "any number"
