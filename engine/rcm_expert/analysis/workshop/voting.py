"""A panel's voting: joining, sealed answers, revealing them, and the term that is agreed."""

import unicodedata
from collections.abc import Mapping
from dataclasses import replace

from rcm_expert.analysis.scores.criteria import Criterion, load_criteria, load_fuzzy_system
from rcm_expert.analysis.scores.scoring import estimate
from rcm_expert.analysis.scores.votes import with_term
from rcm_expert.basics import limits
from rcm_expert.basics.faults import Fault, InputError, quoted, refuse
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.basics.values import is_unknown
from rcm_expert.study.model import Action, Expert, Study, Vote
from rcm_expert.study.store.store import Store

ABSTAIN = "unknown"  # kept as an answer, so that abstaining differs from not having answered
LONGEST_NAME = 60


def criteria_in_words(knowledge: Knowledge) -> dict[str, Criterion]:
    """What experts vote on for each action."""
    criteria = load_criteria(knowledge).criteria
    return {name: each for name, each in criteria.items() if each.given_in == "words"}


def panel_names(study: Study) -> list[str]:
    """Everyone who has joined, rated or voted."""
    names = [*(expert.id for expert in study.experts), *(vote.expert for vote in study.votes)]
    return list(dict.fromkeys(names))


def name_on_panel(study: Study, typed: str) -> str | None:
    """The member whom a name means, whatever its case and spacing."""
    wanted = _tidy(typed).casefold()
    return next((name for name in panel_names(study) if _tidy(name).casefold() == wanted), None)


def answers_of(record: Expert | Vote | None, knowledge: Knowledge) -> dict[str, str]:
    """What someone has answered, by criterion and in the terms' own spelling."""
    name_for = load_criteria(knowledge).name_for
    given = record.ratings if record else {}
    return {name_for(name) or name: _spelled(text, knowledge) for name, text in given.items()}


def agreed_terms(action: Action, knowledge: Knowledge) -> dict[str, str]:
    """The terms that stand on an action, by criterion."""
    given = {name: estimate(action, name) for name in criteria_in_words(knowledge)}
    return {name: _spelled(str(text), knowledge) for name, text in given.items() if text}


def join(store: Store, study: Study, typed: str) -> str:
    """Add a new member, and give their name as it is kept."""
    name = _tidy(typed)
    if not name:
        raise _refusal("Type your name.")
    if len(name) > LONGEST_NAME:
        raise _refusal(f"Use at most {LONGEST_NAME} letters.")
    if taken := name_on_panel(study, name):
        raise _refusal(f"{quoted(taken)} is already on the panel.")
    if len(panel_names(study)) >= limits.EXPERTS:
        raise _refusal(f"The panel is full: it has {limits.EXPERTS} experts. Tell the facilitator.")
    with store.change(name, "Joined the panel") as change:
        change.save("experts", Expert(id=name), version=0)
    return name


def rate_criteria(
    store: Store, study: Study, name: str, given: Mapping[str, str], knowledge: Knowledge
) -> None:
    """Seal an expert's ratings. Giving the same ones again changes nothing."""
    expert = next((each for each in study.experts if each.id == name), Expert(id=name))
    before = answers_of(expert, knowledge)
    refuse(_faults(given, before, knowledge))
    if (ratings := {**before, **given}) != before:
        with store.change(name, "Rated the criteria") as change:
            change.save("experts", replace(expert, ratings=ratings, sealed=True))


def cast(store: Store, study: Study, vote: Vote, knowledge: Knowledge) -> None:
    """Seal a vote in place of that expert's earlier ones. The same vote again changes nothing."""
    refuse(_faults(vote.ratings, {}, knowledge))
    earlier = [v for v in study.votes if (v.expert, v.action) == (vote.expert, vote.action)]
    if earlier and answers_of(earlier[-1], knowledge) == vote.ratings:
        return
    with store.change(vote.expert, f"Voted on {quoted(vote.action)}") as change:
        for repeated in earlier[:-1]:
            change.delete("votes", repeated.id)
        kept = earlier[-1] if earlier else vote
        change.save("votes", replace(kept, ratings=vote.ratings, sealed=True))


def reveal_ratings(store: Store, study: Study, who: str) -> int:
    """Unseal the ratings of the criteria, and say how many experts' they were."""
    ids = [expert.id for expert in study.experts if expert.sealed]
    return _unseal(store, "experts", ids, who, "Revealed the ratings of the criteria")


def reveal_votes(store: Store, study: Study, who: str, action: str | None = None) -> int:
    """Unseal the votes on one action or on all, and say how many they were."""
    ids = [vote.id for vote in study.votes if vote.sealed and action in (None, vote.action)]
    subject = "every action" if action is None else quoted(action)
    return _unseal(store, "votes", ids, who, f"Revealed the votes on {subject}")


def agree(
    store: Store,
    holder: tuple[str, str],
    version: int,
    terms: Mapping[str, str],
    knowledge: Knowledge,
    who: str,
) -> None:
    """Write the agreed terms on the record with this section and id. An empty term clears one."""
    refuse(_faults({name: term for name, term in terms.items() if term}, {}, knowledge))
    with store.change(who, "Recorded the terms that the panel agreed") as change:
        record, _ = store.get(*holder)
        for criterion, term in terms.items():
            record = with_term(record, criterion, term)
        change.save(holder[0], record, version)


def remove(store: Store, study: Study, name: str, who: str) -> None:
    """Take a member off the panel, with their ratings and votes."""
    with store.change(who, f"Removed {quoted(name)} from the panel") as change:
        for vote in study.votes:
            if vote.expert == name:
                change.delete("votes", vote.id)
        if any(expert.id == name for expert in study.experts):
            change.delete("experts", name)


def _unseal(store: Store, section: str, ids: list[str], who: str, why: str) -> int:
    with store.change(who, why) as change:
        for id in ids:
            change.save(section, replace(store.get(section, id)[0], sealed=False))
    return len(ids)


def _faults(
    given: Mapping[str, str], before: Mapping[str, str], knowledge: Knowledge
) -> list[Fault]:
    """Each fault's `where` is its criterion."""
    terms = load_fuzzy_system(knowledge).terms
    return [
        Fault(criterion, "Choose one of the answers.")
        for criterion, answer in given.items()
        if answer not in (*terms, ABSTAIN, before.get(criterion))
    ]


def _spelled(text: str, knowledge: Knowledge) -> str:
    try:
        return ABSTAIN if is_unknown(text) else load_fuzzy_system(knowledge).term_for(text)
    except ValueError:  # a rating given as a number
        return text


def _tidy(name: str) -> str:
    """On one line, and without characters that cannot be seen."""
    spaced = " ".join(unicodedata.normalize("NFKC", name).split())
    return " ".join("".join(filter(str.isprintable, spaced)).split())


def _refusal(problem: str) -> InputError:
    return InputError(Fault("name", problem))
