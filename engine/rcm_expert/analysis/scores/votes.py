"""Experts' words for each action: every vote, their spread, and the term that is used."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import asdict, dataclass, replace
from functools import cache
from typing import Any, TypeVar

from rcm_expert.analysis.scores.criteria import column_key, load_criteria, load_fuzzy_system
from rcm_expert.analysis.scores.scoring import estimate, place_of
from rcm_expert.basics.faults import Fault, InputError, did_you_mean, listed, quoted, refuse
from rcm_expert.basics.fields import fields_of
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.basics.values import is_unknown
from rcm_expert.study.model import Action, FailureMode, Vote

Rated = TypeVar("Rated", Action, FailureMode)  # a mode holds its derived action's terms
Ballots = dict[str, dict[str, dict[str, str]]]  # by action, criterion and expert: the term
_SUGGESTIONS = 20  # each one searches every id


@dataclass(frozen=True, slots=True)
class Tally:
    """The votes on one criterion of one action."""

    action: str
    criterion: str
    votes: dict[str, str]  # by expert
    counts: dict[str, int]  # by term, from least to most; terms with no vote are there too
    median: str  # of two middle terms, the one that favours the action less
    agreed: str | None
    disagree: bool  # whether the least and the most are far apart

    @property
    def term(self) -> str:
        """What the action is scored on."""
        return self.agreed or self.median

    @property
    def provisional(self) -> bool:
        return self.agreed is None

    def to_json(self) -> dict[str, Any]:
        return {**asdict(self), "term": self.term, "provisional": self.provisional}


def tally(
    votes: Sequence[Vote], actions: Iterable[Action], knowledge: Knowledge, warnings: list[str]
) -> list[Tally]:
    """A tally for each action and criterion with a vote. A term on an action is the agreed one.

    A vote for an unknown action is a warning, not an error: an action that comes from a decision
    goes away when the decision changes, and its votes are kept. Sealed votes are left out.
    """
    votes = [vote for vote in votes if not vote.sealed]
    by_id = {action.id: action for action in actions}
    ballots = read_ballots(votes, knowledge, warnings)
    warnings += _strays(votes, list(by_id))
    tallies = []
    faults: list[Fault] = []
    for id, action in by_id.items():
        for criterion, terms in ballots.get(id, {}).items():
            try:
                tallies.append(_count(action, criterion, terms, knowledge))
            except InputError as error:
                faults += error.faults
    refuse(faults)
    if waiting := [f"{one.action} ({one.criterion})" for one in tallies if one.provisional]:
        warnings.append(
            f"These terms are provisional, each the median of the votes: {listed(waiting)}. "
            "When the group agrees a term, write it on the action."
        )
    return tallies


def read_ballots(votes: Iterable[Vote], knowledge: Knowledge, warnings: list[str]) -> Ballots:
    """The votes in the terms' own spelling, or an `InputError` that names each unknown word."""
    known = load_criteria(knowledge)
    name_for, term_for = cache(known.name_for), cache(load_fuzzy_system(knowledge).term_for)
    ballots: Ballots = {}
    others: dict[str, None] = {}
    faults = []
    for vote in votes:
        for header, word in vote.ratings.items():
            name = name_for(header)
            if name is None or known.criteria[name].given_in != "words":
                others[quoted(header)] = None
            elif not is_unknown(word):
                terms = ballots.setdefault(vote.action, {}).setdefault(name, {})
                if vote.expert in terms:
                    warnings.append(_voted_twice(vote, name))
                try:
                    terms[vote.expert] = term_for(word)
                except ValueError as error:
                    faults.append(Fault(_place(vote), f"{header}: {error}"))
    refuse(faults)
    if others:
        warnings.append(f"Votes count only on criteria given in words, not on {listed(others)}.")
    return ballots


def with_term(record: Rated, criterion: str, term: str) -> Rated:
    """A copy of the record that has this term, whether the criterion is a site's own or not."""
    if criterion in fields_of(Action):
        change: dict[str, Any] = {criterion: term}
        return replace(record, **change)
    key = column_key(criterion)
    others = {header: cell for header, cell in record.extra.items() if column_key(header) != key}
    return replace(record, extra={**others, criterion: term})


def _count(action: Action, criterion: str, votes: dict[str, str], knowledge: Knowledge) -> Tally:
    system = load_fuzzy_system(knowledge)
    given = estimate(action, criterion)
    try:
        agreed = None if given is None else system.term_for(str(given))
    except ValueError as error:
        raise InputError(Fault(place_of(action), f"{criterion}: {error}")) from None
    less_is_better = load_criteria(knowledge).criteria[criterion].better == "less"
    worst_first = sorted(votes.values(), key=list(system.terms).index, reverse=less_is_better)
    counts = Counter(worst_first)
    ratings = [system.terms[term].rating for term in counts]
    return Tally(
        action=action.id,
        criterion=criterion,
        votes=votes,
        counts={term: counts[term] for term in system.terms},
        median=worst_first[(len(worst_first) - 1) // 2],
        agreed=agreed,
        disagree=system.far_apart(min(ratings), max(ratings)),
    )


def _strays(votes: Sequence[Vote], ids: list[str]) -> Iterator[str]:
    """A warning for each unknown action, at its first vote."""
    known = set(ids)
    first: dict[str, Vote] = {}
    for vote in votes:
        if vote.action not in known:
            first.setdefault(vote.action, vote)
    for number, (id, vote) in enumerate(first.items()):
        problem = f"There is no action with the id {quoted(id)}, so its votes are not counted."
        near = did_you_mean(id, ids) if number < _SUGGESTIONS else ""
        yield str(Fault(_place(vote), problem, near))


def _voted_twice(vote: Vote, criterion: str) -> str:
    return (
        f"{_place(vote)}: {quoted(vote.expert)} has already voted on {criterion} for "
        f"{quoted(vote.action)}. This later vote counts."
    )


def _place(vote: Vote) -> str:
    return vote.where or f"the vote of {quoted(vote.expert)} on {quoted(vote.action)}"
