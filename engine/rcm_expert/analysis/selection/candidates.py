"""The actions that compete for the budget: the study's own, and one for each uncovered change."""

from collections import Counter
from dataclasses import replace

from rcm_expert.analysis.decisions.changes import closes_hse_gap
from rcm_expert.analysis.results import Analysis, Candidate, Decision
from rcm_expert.analysis.scores.criteria import column_key, load_criteria
from rcm_expert.analysis.scores.scoring import benefit_to_cost
from rcm_expert.analysis.scores.votes import Tally, tally, with_term
from rcm_expert.analysis.vocabulary import Vocabulary, vocabulary
from rcm_expert.basics.fields import fields_of
from rcm_expert.inference.pack import Pack
from rcm_expert.study.model import Action


def list_candidates(analysis: Analysis) -> list[Candidate]:
    """The actions as they are scored: one with votes and no agreed term has their median."""
    candidates = as_written(analysis)
    _fill_benefits(candidates)
    if votes := analysis.study.votes:
        by_id = {candidate.action.id: candidate for candidate in candidates}
        actions = [candidate.action for candidate in candidates]
        for one in tally(votes, actions, analysis.knowledge, analysis.warnings):
            if one.provisional:
                candidate = by_id[one.action]
                candidate.action = with_term(candidate.action, one.criterion, one.median)
    return candidates


def tallies_of(analysis: Analysis) -> list[Tally]:
    """The votes on the study's actions, derived ones too."""
    if not analysis.study.votes:
        return []
    actions = [candidate.action for candidate in as_written(analysis)]
    return tally(analysis.study.votes, actions, analysis.knowledge, [])


def as_written(analysis: Analysis) -> list[Candidate]:
    """The actions before any vote. One that closes an HSE gap is mandatory, marked or not."""
    by_mode = {decision.mode.id: decision for decision in analysis.decisions}
    actions = analysis.study.actions
    candidates = [_own(action, tuple(by_mode[id] for id in action.modes)) for action in actions]
    covered = {id for action in actions for id in action.modes}
    taken = {action.id for action in actions}
    words = vocabulary(analysis.knowledge)
    criteria = load_criteria(analysis.knowledge).criteria
    site_criteria = {column_key(name) for name in criteria if name not in fields_of(Action)}
    for decision in analysis.decisions:
        if decision.change not in (None, "keep") and decision.mode.id not in covered:
            id = f"A-{decision.mode.id}"
            while id in taken:
                id += "+"
            taken.add(id)
            action = _derived(id, decision, analysis.pack, words)
            if site_criteria:
                cells = decision.mode.extra.items()
                action.extra = {
                    key: cell for key, cell in cells if column_key(key) in site_criteria
                }
            candidates.append(Candidate(action, (decision,), action.mandatory))
    return candidates


def _fill_benefits(candidates: list[Candidate]) -> None:
    """Work out a missing `bcr` as the yearly saving over the cost.

    Where two actions share a failure mode, the data cannot say which of them earns its saving.
    """
    claims = Counter(id for candidate in candidates for id in candidate.action.modes)
    for candidate in candidates:
        action = candidate.action
        if not action.cost or benefit_to_cost(action) is not None:
            continue
        if all(decision.change in (None, "keep") for decision in candidate.decisions):
            continue
        savings = [d.yearly_saving if claims[d.mode.id] == 1 else None for d in candidate.decisions]
        if None not in savings:
            candidate.action = replace(action, bcr=max(sum(filter(None, savings)), 0) / action.cost)


def _own(action: Action, decisions: tuple[Decision, ...]) -> Candidate:
    """With no severity of its own, an action takes the worst among its failure modes."""
    closes_gap = any(map(closes_hse_gap, decisions))
    worst = max((d.mode.severity for d in decisions if d.mode.severity), default=None)
    action = replace(
        action,
        mandatory=action.mandatory or closes_gap,
        severity=worst if action.severity is None else action.severity,
    )
    return Candidate(action, decisions, closes_gap)


def _derived(id: str, decision: Decision, pack: Pack, words: Vocabulary) -> Action:
    mode, change, policy = decision.mode, str(decision.change), str(decision.policy)
    if change == "delete":
        task = mode.existing_task or "today's task"
    else:
        task = mode.task or words.policy(policy, pack)
    subject = f"{decision.item}, {mode.failure_mode}" if decision.item else mode.failure_mode
    return Action(
        id=id,
        where=mode.where,
        action=f"{words.change(change)}: {task} ({subject})",
        category=words.category(change, policy),
        modes=(mode.id,),
        cost=mode.action_cost,
        hours=mode.action_hours,
        severity=mode.severity,
        bcr=mode.bcr,
        satisfaction=mode.satisfaction,
        effort=mode.effort,
        mandatory=closes_hse_gap(decision),
    )
