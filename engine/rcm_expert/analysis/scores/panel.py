"""What lies behind a panel's weights, in words: who disagrees, and the rules."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from rcm_expert.basics.faults import counted, listed
from rcm_expert.fuzzy.mamdani import aggregate
from rcm_expert.fuzzy.rule_base import Rule, bands, every_rule, firing
from rcm_expert.fuzzy.sets import outline
from rcm_expert.fuzzy.system import FuzzySystem

_MOST_NAMED = 5  # experts in one phrase; more are counted
_MOST_IN_FULL = 10**9  # a larger count of rules is rounded


@dataclass(frozen=True, slots=True)
class FiredRule:
    sets: dict[str, str]  # by expert: the input set
    term: str
    strength: float
    text: str


@dataclass(frozen=True, slots=True)
class Reasoning:
    """How one criterion's ratings became its raw weight."""

    lowest: float
    highest: float
    disagreement: str | None  # who stands at each end, if the ends are far apart
    rules_fired: int
    rules: list[FiredRule]  # all that fired, or if they are many the strongest for each term
    aggregate: list[tuple[float, float]]  # the corners of the joined output set

    @property
    def heading(self) -> str:
        """What `rules` holds."""
        fired = f"{_many_rules(self.rules_fired)} fired"
        whole = len(self.rules) == self.rules_fired
        return fired if whole else f"{fired}; these are the strongest for each term"


@dataclass(frozen=True, slots=True)
class RuleBase:
    experts: int
    summary: str
    points: dict[str, int]  # by input set
    bands: list[dict[str, Any]]  # for each term: its `least` and `most` points, and an `example`
    rules: list[str] | None  # each in words, unless they are too many


def reasoning_for(
    system: FuzzySystem, ratings: Mapping[str, float], strengths: dict[str, float]
) -> Reasoning:
    """`ratings` are by expert, and `strengths` are what the rules concluded from them."""
    experts = list(ratings)
    fired = firing(system, list(ratings.values()), strengths)
    lowest, highest = min(ratings.values()), max(ratings.values())
    ends = (
        f"{end:g} from {_named([name for name in experts if ratings[name] == end])}"
        for end in (lowest, highest)
    )
    return Reasoning(
        lowest=lowest,
        highest=highest,
        disagreement=", against ".join(ends) if system.far_apart(lowest, highest) else None,
        rules_fired=fired.count,
        rules=[
            FiredRule(
                dict(zip(experts, rule.sets, strict=True)),
                rule.term,
                strength,
                _in_words(rule, experts),
            )
            for rule, strength in fired.strengths.items()
        ],
        aggregate=outline(aggregate(system, strengths)),
    )


def rule_base_for(system: FuzzySystem, experts: Sequence[str]) -> RuleBase:
    """The rule base of a panel with these members."""
    size, rules = len(experts), every_rule(system, len(experts))
    worth = ", ".join(f"{name} {points}" for name, points in system.points.items())
    return RuleBase(
        experts=size,
        summary=(
            f"A panel of {counted(size, 'expert')} has {_many_rules(len(system.inputs) ** size)}: "
            "one for each way of putting every expert in an input set. Each set is worth points "
            f"({worth}), and a rule's total decides what it concludes."
        ),
        points=system.points,
        bands=[
            {
                "term": band.example.term,
                "least": band.least,
                "most": band.most,
                "example": ", ".join(
                    f"{band.example.sets.count(name)} {name}"
                    for name in system.inputs
                    if name in band.example.sets
                ),
            }
            for band in bands(system, size)
        ],
        rules=None if rules is None else [_in_words(rule, experts) for rule in rules],
    )


def _in_words(rule: Rule, experts: Sequence[str]) -> str:
    by_set: dict[str, list[str]] = {}
    for expert, name in zip(experts, rule.sets, strict=True):
        by_set.setdefault(name, []).append(expert)
    conditions = ", and ".join(
        f"{_named(who)} {'rates' if len(who) == 1 else 'rate'} it {name}"
        for name, who in by_set.items()
    )
    return f"If {conditions}, then its weight is {rule.term}."


def _named(experts: list[str]) -> str:
    if len(experts) > _MOST_NAMED:
        return counted(len(experts), "expert")
    return " and ".join(filter(None, (listed(experts[:-1]), experts[-1])))


def _many_rules(count: int) -> str:
    if count <= _MOST_IN_FULL:
        return counted(count, "rule")
    return f"about {Decimal(count):.1e} rules".replace("e+", " × 10^")
