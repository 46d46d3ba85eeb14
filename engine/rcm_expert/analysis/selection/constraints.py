"""What binds a portfolio: the limits, the ties between actions, and mandatory work."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from rcm_expert.analysis.scores.criteria import column_key
from rcm_expert.analysis.scores.scoring import all_named, estimate, place_of
from rcm_expert.basics.faults import CheckError, Fault, did_you_mean, quoted, refuse
from rcm_expert.basics.limits import ACTIONS
from rcm_expert.basics.values import format_number, parse_number
from rcm_expert.portfolio.problem import Problem
from rcm_expert.portfolio.ties import contradictions, reached
from rcm_expert.study.model import Action

_IDS_SUGGESTED_FOR = 50  # looking for a near id among thousands is slow
_DERIVED = "A-"  # how the id starts of an action that a decision brings about
_LARGEST = 1e100  # totals of anything larger could overflow


@dataclass(frozen=True, slots=True)
class Limits:
    """`None` is no limit. `other` limits further resources, by their column."""

    budget: float | None = None
    hours: float | None = None
    other: dict[str, float] = field(default_factory=dict)

    def by_column(self) -> dict[str, float]:
        given = {"cost": self.budget, "hours": self.hours, **self.other}
        return {column: limit for column, limit in given.items() if limit is not None}

    def changed(self, budget: float | None, hours: float | None) -> "Limits":
        """These limits, with whichever of the two is given in place of its own."""
        return Limits(
            self.budget if budget is None else budget,
            self.hours if hours is None else hours,
            self.other,
        )


def limit_name(column: str) -> str:
    return "the budget" if column == "cost" else f"the limit on {column}"


def check_constraints(actions: Sequence[Action], limits: Limits) -> None:
    """Refuse ids, ties and limits that make no sense, all at once."""
    if len(actions) > ACTIONS:
        problem = f"There are {len(actions):,} actions; the limit is {ACTIONS:,}."
        refuse([Fault("actions", problem, "Split them by plant or by system.")])
    tie_faults = list(_id_faults(actions)) or list(_contradictions(actions))
    refuse([*tie_faults, *_size_faults(actions), *_limit_faults(actions, limits)])


def check_ties_to_derived(actions: Sequence[Action]) -> None:
    """A derived action goes when its decision changes. That stops the portfolio, not the study."""
    ids = {action.id for action in actions}
    faults = [
        Fault(
            place_of(action),
            f"{quoted(action.id)} {tie} {quoted(other)}, and no action has that id. An action "
            "that follows from a decision is there only while that decision changes today's "
            "programme, and no other action covers its failure mode.",
            "Take out the tie, or tie it to another action.",
            kind="stale_tie",
        )
        for action, tie, other in _ties(actions)
        if other not in ids and other.startswith(_DERIVED)
    ]
    if faults:
        raise CheckError(*faults)


def mandatory_work(actions: Sequence[Action]) -> set[str]:
    """The ids of the mandatory actions, and of all that they require."""
    requires = {action.id: action.requires for action in actions}
    return reached((action.id for action in actions if action.mandatory), requires.__getitem__)


def use_of(action: Action, column: str) -> float:
    """How much of a resource an action is known to take, or `ValueError`."""
    amount = parse_number(estimate(action, column) or 0)
    if amount < 0:
        raise ValueError(f"{amount:g} is negative. Give zero or more.")
    if amount > _LARGEST:
        raise ValueError(f"{amount:g} is too large to add up. Correct it.")
    return amount


def check_mandatory_work_fits(
    problem: Problem, actions: Sequence[Action], work: str = "mandatory work"
) -> None:
    """Raise `CheckError` with the actions and the shortfall, for each limit that they break."""
    faults = []
    for column, shortfall in problem.shortfalls(problem.compulsory).items():
        uses = {e: o.uses[column] for e, o in problem.options.items() if e in problem.compulsory}
        ids = [each for each, amount in uses.items() if amount]
        name = limit_name(column)
        faults.append(
            Fault(
                "",
                f"The {work} ({all_named(actions, ids, most=50)}) "
                f"needs {_amount(sum(uses.values()))} and {name} is "
                f"{_amount(problem.limits[column])}: {_amount(shortfall)} short.",
                f"Raise {name}, or find a way to do that work with less.",
                kind="mandatory_over_limit",
                details={"actions": ids, "resource": column, "shortfall": shortfall},
            )
        )
    if faults:
        raise CheckError(*faults)


def _amount(number: float) -> str:
    return format_number(number, 10)


def _ties(actions: Sequence[Action]) -> Iterator[tuple[Action, str, str]]:
    for action in actions:
        yield from ((action, "requires", other) for other in action.requires)
        yield from ((action, "excludes", other) for other in action.excludes)


def _id_faults(actions: Sequence[Action]) -> Iterator[Fault]:
    by_id: dict[str, Action] = {}
    for action in actions:
        if action.id in by_id:
            problem = f"The id {quoted(action.id)} is already used ({place_of(by_id[action.id])})."
            yield Fault(place_of(action), problem, "Give each action its own id.")
        by_id.setdefault(action.id, action)
    unknown = [(action, tie, other) for action, tie, other in _ties(actions) if other not in by_id]
    for number, (action, tie, other) in enumerate(unknown):
        problem = f"{quoted(action.id)} {tie} {quoted(other)}, and no action has that id."
        mend = did_you_mean(other, by_id) if number < _IDS_SUGGESTED_FOR else "Correct the id."
        yield Fault(place_of(action), problem, mend)


def _contradictions(actions: Sequence[Action]) -> Iterator[Fault]:
    by_id = {action.id: action for action in actions}
    requires = {action.id: action.requires for action in actions}
    excludes = {action.id: action.excludes for action in actions}
    for stuck, one, other in contradictions(requires, excludes):
        needs = " and ".join(quoted(each) for each in (one, other) if each != stuck)
        cause = f"it requires {needs}, and {quoted(one)} excludes {quoted(other)}"
        problem = f"{quoted(stuck)} can never be done: "
        problem += f"{quoted(one)} excludes itself." if one == other else f"{cause}."
        yield Fault(place_of(by_id[stuck]), problem, "Take out one of these ties.")
    mandatory = mandatory_work(actions)
    for action in (each for each in actions if each.id in mandatory):
        for other in (each for each in action.excludes if each in mandatory):
            problem = f"{quoted(action.id)} excludes {quoted(other)}, yet both are mandatory work."
            yield Fault(place_of(action), problem, "Take out the tie, or make one optional.")


def _size_faults(actions: Sequence[Action]) -> Iterator[Fault]:
    for action in actions:
        amounts = {"cost": action.cost, "hours": action.hours, "score": action.score}
        for column, amount in amounts.items():
            if amount and abs(amount) > _LARGEST:
                problem = f"{column}: {amount:g} is too large to add up."
                yield Fault(place_of(action), problem, "Correct it.")


def _limit_faults(actions: Sequence[Action], limits: Limits) -> Iterator[Fault]:
    for column, limit in limits.by_column().items():
        if not limit >= 0:
            name = "budget" if column == "cost" else column
            yield Fault("limits", f"{name} is {limit:g}.", "Give zero or more.")
    for column in limits.other:
        estimated = [action for action in actions if estimate(action, column) is not None]
        if column_key(column) in ("cost", "hours"):
            problem = f"{quoted(column)} has a limit of its own."
            yield Fault("limits", problem, "Give it as the budget or the hours.")
        elif actions and not estimated:
            mend = did_you_mean(column, {name: 0 for each in actions for name in each.extra})
            problem = f"No action has an amount under {quoted(column)}."
            yield Fault("limits", problem, mend or "Add that column to the actions.")
        for action in estimated:
            try:
                use_of(action, column)
            except ValueError as error:
                yield Fault(place_of(action), f"{column}: {error}")
