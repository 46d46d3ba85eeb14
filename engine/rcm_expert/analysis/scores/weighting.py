"""From a panel's ratings, or from weights given outright, to weights that add to 1."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field
from typing import Any

from rcm_expert.analysis.scores.criteria import CRITERIA_FILE, load_criteria, load_fuzzy_system
from rcm_expert.analysis.scores.panel import Reasoning, reasoning_for
from rcm_expert.analysis.scores.scoring import estimate
from rcm_expert.basics import limits
from rcm_expert.basics.faults import Fault, InputError, counted, did_you_mean, quoted, refuse
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.basics.values import format_number, is_unknown
from rcm_expert.fuzzy.mamdani import infer
from rcm_expert.fuzzy.system import FuzzySystem
from rcm_expert.study.model import Action, Expert


@dataclass(slots=True)
class Weights:
    """Each mapping is by criterion."""

    raw: dict[str, float]  # the centroids
    weights: dict[str, float]  # the same, scaled to add to 1
    system: FuzzySystem = field(repr=False, compare=False)
    ratings: dict[str, dict[str, float]] = field(default_factory=dict)  # then by expert
    fired: dict[str, dict[str, float]] = field(default_factory=dict)  # then by term: its strength
    warnings: list[str] = field(default_factory=list)

    def reasoning(self) -> dict[str, Reasoning]:
        """Who disagrees, which rules fired, and the set that they make."""
        return {
            name: reasoning_for(self.system, given, self.fired[name])
            for name, given in self.ratings.items()
        }

    def to_json(self) -> dict[str, Any]:
        return {
            "raw": self.raw,
            "weights": self.weights,
            "ratings": self.ratings,
            "fired": self.fired,
            "reasoning": {name: asdict(each) for name, each in self.reasoning().items()},
            "warnings": self.warnings,
        }


def weigh_panel(
    experts: Sequence[Expert], knowledge: Knowledge, actions: Sequence[Action] | None = None
) -> Weights:
    """Weigh each criterion by the experts who rated it. Sealed ratings are left out.

    Given the `actions`, it warns of an unrated criterion only if one of them has a figure for it.
    """
    refuse(_panel_faults(experts))
    ratings = _ratings_by_criterion([each for each in experts if not each.sealed], knowledge)
    if not ratings:
        mend = "Give a row for each expert and a column for each criterion."
        raise InputError(Fault("ratings", "Nobody has rated any criterion.", mend))
    system = load_fuzzy_system(knowledge)
    inferences = {name: infer(system, list(given.values())) for name, given in ratings.items()}
    raw = {name: inference.centroid for name, inference in inferences.items()}
    return Weights(
        raw=raw,
        weights=_adding_to_one(raw),
        system=system,
        ratings=ratings,
        fired={name: inference.strengths for name, inference in inferences.items()},
        warnings=_panel_warnings(ratings, knowledge, actions),
    )


def settle_weights(
    weights: Mapping[str, float], knowledge: Knowledge, warnings: list[str]
) -> dict[str, float]:
    """The weights under their criteria's own names, checked and scaled to add to 1."""
    known = load_criteria(knowledge)
    settled: dict[str, float] = {}
    faults = []
    for text, weight in weights.items():
        name = known.name_for(text)
        if name is None:
            mend = f"{did_you_mean(text, known.criteria)} A new one goes in {CRITERIA_FILE}."
            faults.append(Fault("weights", f"{quoted(text)} is not a criterion.", mend))
        elif name in settled:
            faults.append(Fault("weights", f"{quoted(name)} is given twice.", "Keep one."))
        elif not 0 <= weight < math.inf:
            faults.append(Fault("weights", f"{name} is {weight:g}.", "Give zero or more."))
        else:
            settled[name] = weight
    refuse(faults)
    total = sum(settled.values())
    if not 0 < total < math.inf:
        raise InputError(Fault("weights", f"They add to {total:g}.", "Make them add to 1."))
    if not math.isclose(total, 1):
        warnings.append(f"The weights add to {format_number(total)}, so they were scaled to 1.")
    return _adding_to_one(settled)


def _adding_to_one(weights: Mapping[str, float]) -> dict[str, float]:
    total = math.fsum(weights.values())
    return {name: weight / total for name, weight in weights.items()}


def _panel_faults(experts: Sequence[Expert]) -> list[Fault]:
    if len(experts) > limits.EXPERTS:
        problem = f"There are {counted(len(experts), 'expert')}; the limit is {limits.EXPERTS}."
        return [Fault("ratings", problem, "Use a smaller panel.")]
    names = [expert.id for expert in experts]
    return [
        Fault(expert.where, f"{quoted(expert.id)} is on the panel twice.", "Keep one row each.")
        for position, expert in enumerate(experts)
        if expert.id in names[:position]
    ]


def _ratings_by_criterion(
    experts: Sequence[Expert], knowledge: Knowledge
) -> dict[str, dict[str, float]]:
    system, known = load_fuzzy_system(knowledge), load_criteria(knowledge)
    ratings: dict[str, dict[str, float]] = {name: {} for name in known.criteria}
    faults = []
    for expert in experts:
        for header, text in expert.ratings.items():
            if is_unknown(text):
                continue
            name = known.name_for(header) or header
            try:
                ratings.setdefault(name, {})[expert.id] = system.rating_for(text)
            except ValueError as error:
                faults.append(Fault(expert.where or quoted(expert.id), f"{header}: {error}"))
    refuse(faults)
    return {name: given for name, given in ratings.items() if given}


def _panel_warnings(
    rated: Mapping[str, object], knowledge: Knowledge, actions: Sequence[Action] | None
) -> list[str]:
    known = load_criteria(knowledge).criteria
    unrated = [
        f"Nobody rated {name}, so it has no weight."
        for name in known
        if name not in rated
        and (actions is None or any(estimate(action, name) is not None for action in actions))
    ]
    return unrated + [
        f"{quoted(name)} was weighed, but cannot score actions until it is in {CRITERIA_FILE}."
        for name in rated
        if name not in known
    ]
