"""An action's score: the weighted sum of how it stands on each criterion."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from rcm_expert.analysis.scores.criteria import (
    Criterion,
    column_key,
    load_criteria,
    load_fuzzy_system,
)
from rcm_expert.basics.faults import Fault, listed, quoted, refuse
from rcm_expert.basics.fields import fields_of
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.basics.values import is_unknown, parse_number
from rcm_expert.reliability.economics import benefit
from rcm_expert.study.model import Action

_LONGEST_NAME = 120  # that of a derived action ends with its asset and failure mode


@dataclass(frozen=True, slots=True)
class Score:
    total: float
    shares: dict[str, float]  # by criterion; they add to the total, unless that was given outright


def missing_estimates(
    action: Action, criteria: Iterable[str], knowledge: Knowledge
) -> tuple[str, ...]:
    """The fields that an action lacks before it can compete on these criteria.

    A mandatory action does not compete, so it needs only its cost and hours. With no criteria,
    any other action needs a `score`.
    """
    needed = ["cost", "hours"]
    if not action.mandatory and action.score is None:
        known = load_criteria(knowledge)
        needed += [known.name_for(name) or name for name in criteria] or ["score"]
    return tuple(name for name in dict.fromkeys(needed) if estimate(action, name) is None)


def estimate(action: Action, column: str) -> object:
    """What an action has in a column, whether the product's or a site's. `None` if nothing."""
    if column == "bcr":
        return benefit_to_cost(action)
    if column in fields_of(Action):
        value = getattr(action, column)
    else:
        key = column_key(column)
        value = next((v for header, v in action.extra.items() if column_key(header) == key), None)
    return None if is_unknown(value) else value


def benefit_to_cost(action: Action) -> float | None:
    """As given, or else (failure cost × failures avoided + labour rate × hours saved) / cost.

    Either product may be left out, but half of one leaves the ratio unknown.
    """
    if action.bcr is not None or not action.cost:
        return action.bcr
    hours_saved = action.repair_hours_saved or action.maintenance_hours_saved
    if (action.failure_cost is None) != (action.failures_avoided is None):
        return None
    if (action.labour_rate if hours_saved else action.failure_cost) is None:
        return None
    ratio: float = benefit(
        investment=action.cost,
        failure_cost=action.failure_cost or 0,
        failures_avoided=action.failures_avoided or 0,
        labour_rate=action.labour_rate or 0,
        repair_hours_saved=action.repair_hours_saved or 0,
        maintenance_hours_saved=action.maintenance_hours_saved or 0,
    )["bcr"]
    return ratio


def score_actions(
    actions: Sequence[Action], weights: Mapping[str, float], knowledge: Knowledge
) -> dict[str, Score]:
    """Each action's score by id. `weights` are as `settle_weights` gives them."""
    weighted = [name for name, weight in weights.items() if weight]
    merits = merits_of([action for action in actions if action.score is None], weighted, knowledge)
    scores = {}
    for action in actions:
        shares = {name: weights[name] * merit for name, merit in merits.get(action.id, {}).items()}
        total = math.fsum(shares.values()) if action.score is None else action.score
        scores[action.id] = Score(total, shares)
    return scores


def merits_of(
    actions: Sequence[Action], criteria: Iterable[str], knowledge: Knowledge
) -> dict[str, dict[str, float]]:
    """By id and criterion, how each action stands among these actions before any weighting."""
    known = load_criteria(knowledge)
    merits: dict[str, dict[str, float]] = {action.id: {} for action in actions}
    faults = []
    for name in criteria:
        criterion = known.criteria[name]
        values = {}
        for action in actions:
            try:
                if (given := estimate(action, name)) is not None:
                    values[action.id] = _value(given, criterion, knowledge)
            except ValueError as error:
                faults.append(Fault(place_of(action), f"{name}: {error}"))
        scaled = _scaled(list(values.values()), criterion, known.range_floor) if values else []
        for action_id, merit in zip(values, scaled, strict=True):
            merits[action_id][name] = merit
    refuse(faults)
    return merits


def place_of(action: Action) -> str:
    """Where a message should point for this action."""
    return action.where or f"action {quoted(action.id)}"


def named(action: Action) -> str:
    """Its id with its name, since the product may have made the id."""
    return f"{action.id} {quoted(action.action, _LONGEST_NAME)}" if action.action else action.id


def all_named(actions: Iterable[Action], ids: Iterable[str], most: int = 10) -> str:
    """Those of the actions that have these ids, as a message lists them."""
    by_id = {action.id: action for action in actions}
    return listed((named(by_id[id]) for id in ids), most)


def _value(given: object, criterion: Criterion, knowledge: Knowledge) -> float:
    if criterion.given_in == "words":
        system = load_fuzzy_system(knowledge)
        term = system.term_for(str(given))
        value = system.centroids[system.mirrored(term) if criterion.better == "less" else term]
    else:
        value = parse_number(given)
    try:
        return math.exp(criterion.exponent * value) if criterion.exponent else value
    except OverflowError:
        raise ValueError(f"{quoted(given)} is too large for its exponent. Lower one.") from None


def _scaled(values: list[float], criterion: Criterion, floor: float) -> list[float]:
    """Words come here already mirrored; numbers where less is better are turned round here."""
    turn = criterion.better == "less" and criterion.given_in == "numbers"
    least, most = min(values), max(values)
    if criterion.scaling == "range":
        if least == most:
            return [1.0] * len(values)
        worst = most if turn else least
        return [floor + (1 - floor) * abs(value - worst) / (most - least) for value in values]
    if criterion.scaling == "largest":
        largest = most if most > 0 else -least or 1.0
        values = [value / largest for value in values]
    return [1 - value for value in values] if turn else values
