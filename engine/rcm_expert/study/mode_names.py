"""Failure modes as people refer to them: by id, or by a name that only one of them has."""

import difflib
from collections import defaultdict
from collections.abc import Iterable

from rcm_expert.basics.faults import Fault, listed, quoted, refuse
from rcm_expert.study.hierarchy import Hierarchy
from rcm_expert.study.model import FailureMode, Study

_OFFERED = 20


def named_mode(mode: FailureMode) -> str:
    """Its id with its name, since the product may have made the id."""
    return f"{mode.id} {quoted(mode.failure_mode)}"


def find_mode(study: Study, text: str) -> FailureMode:
    return find_modes(study, [text])[0]


def find_modes(study: Study, texts: Iterable[str]) -> list[FailureMode]:
    """Each mode once, or an `InputError` for all that fit none or several. An id comes first."""
    by_id = {mode.id: mode for mode in study.modes}
    fits = {text: [by_id[text]] if text in by_id else _called(study, text) for text in texts}
    refuse(_fault(study, text, modes) for text, modes in fits.items() if len(modes) != 1)
    return list({mode.id: mode for [mode] in fits.values()}.values())


def _called(study: Study, name: str) -> list[FailureMode]:
    name = _plain(name)
    return [mode for mode in study.modes if name and _plain(mode.failure_mode) == name]


def _fault(study: Study, text: str, namesakes: list[FailureMode]) -> Fault:
    if namesakes:
        problem = f"{len(namesakes):,} failure modes have this name."
        return Fault(quoted(text), problem, f"Give the id of one: {_offer(study, namesakes)}.")
    if near := _near(study, _plain(text[:200])):
        mend = f"Did you mean {_offer(study, near)}?"
    elif study.modes:
        mend = f"Use one of: {_offer(study, study.modes)}."
    else:
        mend = "The study has none yet."
    return Fault(quoted(text), "No failure mode has this id or name.", mend)


def _near(study: Study, text: str) -> list[FailureMode]:
    """Those with the nearest id or name, or else with the text in their name."""
    known = defaultdict(list)
    for mode in study.modes:
        for key in {_plain(mode.id), _plain(mode.failure_mode)}:
            known[key].append(mode)
    if nearest := difflib.get_close_matches(text, known, n=1, cutoff=0.7):
        return known[nearest[0]]
    return [mode for mode in study.modes if text and text in _plain(mode.failure_mode)]


def _offer(study: Study, modes: list[FailureMode]) -> str:
    """With each one's asset and cause, which tell namesakes apart."""
    hierarchy = Hierarchy(study)

    def described(mode: FailureMode) -> str:
        details = ", ".join(map(quoted, filter(None, (hierarchy.item_of(mode), mode.cause))))
        return f"{named_mode(mode)} ({details})" if details else named_mode(mode)

    return listed(map(described, modes), _OFFERED)


def _plain(text: str) -> str:
    return " ".join(text.casefold().split())
