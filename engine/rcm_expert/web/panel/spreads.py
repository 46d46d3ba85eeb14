"""The revealed answers as the room sees them. Nothing sealed gets past this module."""

from dataclasses import dataclass

from markupsafe import Markup

from rcm_expert.analysis.scores.criteria import load_criteria, load_fuzzy_system
from rcm_expert.analysis.scores.sealed import revealed_part
from rcm_expert.analysis.scores.votes import Tally, tally
from rcm_expert.analysis.scores.weighting import weigh_panel
from rcm_expert.analysis.workshop.voting import agreed_terms
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.report.charts.panel import set_chart
from rcm_expert.report.wording import label
from rcm_expert.study.model import Action, Expert
from rcm_expert.web.panel.board import Board
from rcm_expert.web.panel.room import room


@dataclass(frozen=True, slots=True)
class Weighed:
    """One criterion, as the panel rated it."""

    label: str
    voters: dict[str, list[str]]  # by answer, from least to most
    disagree: bool
    weight: float
    chart: Markup


@dataclass(frozen=True, slots=True)
class Voted:
    """One criterion of one action."""

    label: str
    voters: dict[str, list[str]]
    tally: Tally


def label_of(criterion: str, knowledge: Knowledge) -> str:
    known = load_criteria(knowledge).criteria.get(criterion)
    return (known.label if known else "") or label(criterion)


def weighed(board: Board) -> list[Weighed]:
    """The charts are drawn again only when the revealed ratings change."""
    experts, knowledge = revealed_part(board.now.study).experts, board.now.knowledge
    if not experts:
        return []
    return room().kept("weights", (knowledge, experts), lambda: _weighed(experts, knowledge))


def voted(board: Board, action: Action) -> list[Voted]:
    knowledge = board.now.knowledge

    def build() -> list[Voted]:
        return [
            Voted(label_of(one.criterion, knowledge), _voters(one), one)
            for one in tally(board.votes_on(action.id), [action], knowledge, [])
        ]

    return board.now.once((Voted, action.id), build)


def agreed(board: Board, action: Action) -> dict[str, str]:
    """The terms that the action already has, by the label of each criterion."""
    terms = agreed_terms(action, board.now.knowledge)
    return {label_of(name, board.now.knowledge): term for name, term in terms.items()}


def _voters(one: Tally) -> dict[str, list[str]]:
    return {term: [who for who, word in one.votes.items() if word == term] for term in one.counts}


def _weighed(experts: list[Expert], knowledge: Knowledge) -> list[Weighed]:
    weights, system = weigh_panel(experts, knowledge), load_fuzzy_system(knowledge)
    words = {term.rating: name for name, term in system.terms.items()}
    found = []
    for name, reasoning in weights.reasoning().items():
        given, text = weights.ratings[name], label_of(name, knowledge)
        voters = {
            words.get(rating, f"{rating:g} of {system.ratings.highest:g}"): [
                who for who in given if given[who] == rating
            ]
            for rating in sorted({*words, *given.values()})
        }
        chart = set_chart(system, reasoning.aggregate, weights.raw[name], text)
        disagree = reasoning.disagreement is not None
        found.append(Weighed(text, voters, disagree, weights.weights[name], chart))
    return found
