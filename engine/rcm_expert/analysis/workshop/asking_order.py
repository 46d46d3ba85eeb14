"""The order of one pack's questions. It follows from the answers alone, so it outlives a crash."""

from collections.abc import Collection, Mapping
from contextlib import suppress

from rcm_expert.basics.faults import CheckError
from rcm_expert.inference.domains import samples
from rcm_expert.inference.engine import decide
from rcm_expert.inference.outcome import Outcome
from rcm_expert.inference.pack import Pack, Value


def outcome_of(pack: Pack, answers: Mapping[str, Value]) -> Outcome | None:
    """What the pack makes of the answers that fit it. `None` if they meet a fault in the rules."""
    usable = {}
    for name, answer in answers.items():
        if name in pack.questions:
            with suppress(ValueError):  # another pack asked it in another way, so it is asked again
                usable[name] = pack.questions[name].parse(answer)
    try:
        return decide(pack, usable)
    except CheckError:
        return None


def next_name(pack: Pack, answers: Mapping[str, Value], parked: Collection[str]) -> str | None:
    """The question to ask now.

    Past one parked question it is the first that any answer to that one would lead to. Those
    trial answers conclude nothing. A second parked question in the way ends the asking.
    """
    name = _needed(pack, answers)
    if name is None or name not in parked:
        return name
    conditions = [rule.when[name] for rule in pack.rules if name in rule.when]
    trials = samples(pack.facts[name], conditions)
    beyond = {_needed(pack, {**answers, name: trial}) for trial in trials}
    if not beyond.isdisjoint(parked):
        return None
    return next(filter(beyond.__contains__, pack.questions), None)


def path(pack: Pack, answers: Mapping[str, Value], parked: Collection[str]) -> list[str]:
    """The questions that led to where the answers now stand, in the order of asking."""
    names: list[str] = []
    while True:
        so_far = {name: answers[name] for name in names if name in answers}
        name = next_name(pack, so_far, [each for each in names if each not in answers])
        if name is None or name in names or not (name in answers or name in parked):
            break
        names.append(name)
    if name != next_name(pack, answers, parked):  # answers from a worksheet can skip questions
        names += [each for each in pack.questions if each in answers and each not in names]
    return names


def _needed(pack: Pack, answers: Mapping[str, Value]) -> str | None:
    outcome = outcome_of(pack, answers)
    return outcome.next if outcome else None
