"""The actions to vote on, and who has answered what so far."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from flask import abort, request

from rcm_expert.analysis.results import Candidate
from rcm_expert.analysis.selection.candidates import as_written
from rcm_expert.analysis.workshop.voting import panel_names
from rcm_expert.study.model import Expert, Vote
from rcm_expert.web import context
from rcm_expert.web.live import Snapshot
from rcm_expert.web.panel.room import room


@dataclass(slots=True)
class Member:
    name: str
    expert: Expert | None
    votes: dict[str, Vote] = field(default_factory=dict)  # by action

    @property
    def has_rated(self) -> bool:
        return bool(self.expert and self.expert.ratings)

    @property
    def is_sealed(self) -> bool:
        return bool(self.expert and self.expert.sealed)


class Board:
    """Made once for each revision, so that asking again costs little."""

    def __init__(self, now: Snapshot) -> None:
        self.now = now
        self.candidates = _candidates(now)
        experts = now.by_id("experts")
        self.members = {name: Member(name, experts.get(name)) for name in panel_names(now.study)}
        self.sealed_ratings = sum(expert.sealed for expert in now.study.experts)
        self.sealed_votes = sum(vote.sealed for vote in now.study.votes)
        self._votes: dict[str, list[Vote]] = {}
        for vote in now.study.votes:
            if vote.action in self.candidates:
                self._votes.setdefault(vote.action, []).append(vote)
                self.members[vote.expert].votes[vote.action] = vote

    def votes_on(self, action: str) -> list[Vote]:
        return self._votes.get(action, [])

    def sealed_on(self, action: str) -> int:
        return sum(vote.sealed for vote in self.votes_on(action))

    def asked_for(self) -> Candidate:
        """The action that the address names."""
        missing = "That action is not in the study any more. Choose another under Actions."
        return self.candidates.get(request.args.get("id", "")) or abort(404, missing)

    def following(self, action: str) -> list[str]:
        """The other actions, starting after this one and coming round."""
        ids = list(self.candidates)
        position = ids.index(action)
        return ids[position + 1 :] + ids[:position]

    def open_for(self, member: Member, among: Iterable[str]) -> str | None:
        """The first of these actions on which the member has not voted."""
        return next((id for id in among if id not in member.votes), None)

    def holder_of(self, candidate: Candidate) -> tuple[str, str]:
        """The section and id of the record that keeps an action's agreed terms."""
        action = candidate.action
        is_own = action.id in self.now.by_id("actions")
        return ("actions", action.id) if is_own else ("modes", action.modes[0])


def board() -> Board:
    now = context.now()
    return now.once(Board, lambda: Board(now))


def _candidates(now: Snapshot) -> dict[str, Candidate]:
    """A vote changes no decision, so it does not make the server decide every mode again."""
    basis = (now.knowledge, replace(now.study, experts=[], votes=[]))
    return room().kept("actions", basis, lambda: {c.action.id: c for c in as_written(now.decided)})
