"""From a pack's files to a `Pack`, with every fault found at once."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, TypeVar

from rcm_expert.basics import limits
from rcm_expert.basics.documents import Document
from rcm_expert.basics.faults import Fault, InputError, quoted, refuse
from rcm_expert.basics.values import is_unknown
from rcm_expert.basics.yaml_text import Location
from rcm_expert.inference.domains import samples
from rcm_expert.inference.entries import ExampleEntry, FactEntry, FileEntry, NeverEntry, RuleEntry
from rcm_expert.inference.pack import Condition, Example, Fact, Least, Never, Option, Pack, Rule
from rcm_expert.inference.terms import Terms

T = TypeVar("T")
_NAME = re.compile(r"\w[\w-]*")


def read_pack(documents: Sequence[Document], texts: Mapping[str, str]) -> Pack:
    """The pack in the last of `documents`. Those before it are what it includes."""
    faults: list[Fault] = []
    facts: dict[str, Fact | None] = {}
    files = [Terms(document, facts, faults) for document in documents]
    headers = [file.entry(FileEntry, ()) for file in files]
    if not all(_part(file, "facts", dict) or h for file, h in zip(files, headers, strict=True)):
        refuse(faults)
    if sum(len(_part(file, "rules", list)) for file in files) > limits.RULES:
        problem = f"It has more rules than the limit of {limits.RULES:,}."
        raise InputError(Fault(documents[-1].name, problem, "Split it into smaller packs."))
    facts.update(_facts(files))
    rules = tuple(_rule(*found) for found in _entries(files, "rules", RuleEntry))
    never = tuple(_never(*found) for found in _entries(files, "never", NeverEntry))
    examples = tuple(_example(*found) for found in _entries(files, "examples", ExampleEntry))
    own = headers[-1] or FileEntry()
    if headers[-1]:
        _check_header(files[-1], own)
    if not faults:  # a rule that could not be read may be the one that gives a fact
        faults += _without_origin(files[-1], own, rules)
    refuse([*faults, *_repeated_ids(rules), *_repeated_ids(never)])
    return Pack(
        name=own.name,
        title=own.title or own.name,
        description=own.description,
        source=own.source,
        goals=tuple(dict.fromkeys(own.goals or ())),
        facts={name: fact for name, fact in facts.items() if fact},
        rules=rules,
        never=never,
        examples=examples,
        labels={k: words for h in headers if h for k, words in (h.labels or {}).items()},
        files=texts,
    )


def _part(file: Terms, key: str, kind: type[T]) -> T:
    """A part of the file, or an empty one if it is missing or of the wrong kind."""
    part = file.document.data.get(key) if isinstance(file.document.data, dict) else None
    return part if isinstance(part, kind) else kind()


def _entries(files: list[Terms], key: str, model: type[T]) -> Iterator[tuple[Terms, T, Location]]:
    for file in files:
        for index in range(len(_part(file, key, list))):
            if entry := file.entry(model, (key, index)):
                yield file, entry, (key, index)


def _facts(files: list[Terms]) -> dict[str, Fact | None]:
    """A fact that is listed again moves to its new place, and keeps the keys that are not given."""
    keys: dict[str, dict[str, Any]] = {}
    facts: dict[str, Fact | None] = {}
    for file in files:
        for name, given in _part(file, "facts", dict).items():
            facts.pop(name, None)
            facts[name] = None
            if entry := FactEntry() if given is None else file.entry(FactEntry, ("facts", name)):
                keys[name] = keys.get(name, {}) | entry.model_dump(exclude_unset=True)
                try:
                    facts[name] = _fact(name, FactEntry(**keys[name]))
                except ValueError as error:
                    file.fault(("facts", name), f"{name}: {error}")
    return facts


def _fact(name: str, entry: FactEntry) -> Fact:
    kind = entry.type or ("choice" if entry.choices else "yes_no")
    bounds = Condition((), entry.above, entry.at_least, entry.below, entry.at_most)
    fact = Fact(
        name, entry.ask, entry.help, entry.example, entry.label, kind, entry.choices, bounds
    )
    if not _NAME.fullmatch(name):
        raise ValueError("This cannot be a fact's name. Use letters, digits and underscores.")
    if (kind == "choice") != bool(entry.choices):
        raise ValueError("`choices` and `type: choice` go together. List choices, or drop one.")
    if len(set(entry.choices)) < len(entry.choices):
        raise ValueError("A choice is listed twice. Keep one of the two.")
    if entry.ask and (blank := [choice for choice in entry.choices if is_unknown(choice)]):
        raise ValueError(f"{quoted(blank[0])} reads as no answer. Give that choice another name.")
    if bounds.limits and kind != "number":
        raise ValueError("Only a number has limits. Add `type: number`.")
    if not samples(fact, []):
        raise ValueError(f"No number is {bounds}. Correct the limits.")
    return fact


def _rule(file: Terms, entry: RuleEntry, at: Location) -> Rule:
    parts = [bool(part) for part in (entry.then, entry.choose, entry.least)]
    if parts not in ([True, False, False], [False, True, True]):
        mend = "Give it either `then`, or both `choose` and `least`."
        file.fault(at, f"Rule {quoted(entry.id)} must say what it concludes.", mend)
    elif entry.then and not entry.when:
        file.fault(at, f"Rule {quoted(entry.id)} has no conditions.", "Give them under `when`.")
    return Rule(
        id=entry.id,
        when=file.conditions(entry.when, (*at, "when")),
        then=file.values(entry.then, (*at, "then")),
        because=entry.because,
        source=entry.source,
        least=_least(file, entry, at) if entry.choose else None,
        where=file.document.where(at),
    )


def _least(file: Terms, entry: RuleEntry, at: Location) -> Least:
    chosen = file.fact(entry.choose, (*at, "choose"))
    options = []
    for value, option in entry.least.items():
        here = (*at, "least", value)
        when = file.conditions(option.when, (*here, "when"))
        if (by := file.fact(option.by, (*here, "by"))) and by.type != "number":
            file.fault((*here, "by"), f"'{by.name}' is not a number.", "Give it `type: number`.")
        if chosen:
            with file.reading(chosen, here):
                options.append(Option(chosen.parse(value), when, option.by))
    return Least(entry.choose, tuple(options))


def _never(file: Terms, entry: NeverEntry, at: Location) -> Never:
    when = file.conditions(entry.when, (*at, "when"))
    return Never(entry.id, when, entry.because, entry.source, file.document.where(at))


def _example(file: Terms, entry: ExampleEntry, at: Location) -> Example:
    for name in entry.given:
        if (fact := file.facts.get(name)) and not fact.ask:
            problem = f"'{name}' is not a question."
            file.fault((*at, "given", name), problem, "Give the answers that lead to it.")
    given = file.values(entry.given, (*at, "given"))
    expect = file.values(entry.expect, (*at, "expect"))
    return Example(entry.name, given, expect, file.document.where(at))


def _check_header(file: Terms, header: FileEntry) -> None:
    for key in ("name", "goals"):
        if not getattr(header, key):
            file.fault((key,), f"'{key}' is missing.", "Add it.")
    for index, goal in enumerate(header.goals or ()):
        file.fact(goal, ("goals", index))


def _without_origin(file: Terms, header: FileEntry, rules: Sequence[Rule]) -> Iterator[Fault]:
    """Facts that are needed, but that nobody is asked for and no rule concludes."""
    concluded = {name for rule in rules for name in rule.concludes}
    needed = {name: rule.where for rule in reversed(rules) for name in rule.reads}
    needed |= dict.fromkeys(header.goals or (), file.document.where(("goals",)))
    for name, where in needed.items():
        if (fact := file.facts[name]) and not fact.ask and name not in concluded:
            mend = "Give it an `ask`, or a rule that concludes it."
            yield Fault(where, f"'{name}' can never be known.", mend)


def _repeated_ids(entries: Sequence[Rule | Never]) -> Iterator[Fault]:
    first: dict[str, Rule | Never] = {}
    for entry in entries:
        if first.setdefault(entry.id, entry) is not entry:
            problem = f"The id {quoted(entry.id)} is already used ({first[entry.id].where})."
            yield Fault(entry.where, problem, "Give each its own.")
