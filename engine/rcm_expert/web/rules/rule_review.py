"""What a change of rules would do, worked out for the facilitator to read before adopting it."""

import difflib
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice

from rcm_expert.analysis.decisions.comparing import (
    DecisionChange,
    Standing,
    changed_decisions,
    decisions_of,
)
from rcm_expert.analysis.decisions.pack_safety import check_packs
from rcm_expert.analysis.vocabulary import vocabulary
from rcm_expert.basics.faults import Fault, RcmError
from rcm_expert.basics.knowledge import Knowledge
from rcm_expert.inference.drawing.wording import value_name
from rcm_expert.inference.pack import Pack
from rcm_expert.report.wording import label
from rcm_expert.study.opened import OpenStudy
from rcm_expert.study.store.adopting import Proposal

_PLACE = re.compile(r"(.+), line (\d+)")
_ANSWERS = " These answers show it:"


@dataclass(frozen=True, slots=True)
class Finding:
    """A fault, with its line and the shortest answers that show it, as (question, answer)."""

    text: str
    file: str
    line: int | None
    answers: list[tuple[str, str]]


@dataclass(slots=True)
class Review:
    """`proposal` is there only if it can be adopted, and `changes` if they could be found."""

    findings: list[Finding] = field(default_factory=list)
    proposal: Proposal | None = None
    changes: list[DecisionChange] | None = None
    warnings: list[str] = field(default_factory=list)


def review(before: OpenStudy, knowledge: Knowledge, rules: str) -> Review:
    try:
        proposal = Proposal(before, knowledge, rules)
        found = [_finding(fault, proof.pack) for proof in proposal.proofs for fault in proof.faults]
        if found:
            return Review(found)
        if decides_policy(before.pack) and not decides_policy(proposal.after.pack):
            problem = "The pack would choose no policy. Keep 'policy' among its goals."
            return Review([_finding(Fault("", problem))])
        warnings = check_packs(rules, proposal.after.knowledge).warnings
        return Review([], proposal, _changes(proposal), warnings)
    except RcmError as error:
        return Review([_finding(fault) for fault in error.faults])


def decides_policy(pack: Pack) -> bool:
    """Whether failure modes can be decided with it. Others screen them, or stock spares."""
    return "policy" in pack.goals


def standing_in_words(standing: Standing, opened: OpenStudy) -> str:
    words, pack = vocabulary(opened.knowledge), opened.pack
    parts = [
        standing.consequence and words.consequence(standing.consequence, pack),
        standing.policy and words.policy(standing.policy, pack),
    ]
    if standing.next:
        fact = pack.facts.get(standing.next)
        parts.append(f"Needs an answer: {fact.ask if fact else label(standing.next)}")
    elif standing.status != "decided":
        parts.append(label(standing.status))
    return " · ".join(filter(None, parts))


def changed_lines(proposal: Proposal, name: str) -> Iterator[str]:
    """A file's lines that go (-) and come (+), with their neighbours."""
    old, new = (
        opened.knowledge.copies.get(name, "").splitlines()
        for opened in (proposal.before, proposal.after)
    )
    for line in islice(difflib.unified_diff(old, new, n=2, lineterm=""), 3, None):
        yield "…" if line.startswith("@@") else line


def _changes(proposal: Proposal) -> list[DecisionChange] | None:
    """A study that its present rules cannot decide may still move to rules that can."""
    try:
        return changed_decisions(proposal.before, proposal.after)
    except RcmError:
        decisions_of(proposal.after)
        return None


def _finding(fault: Fault, pack: Pack | None = None) -> Finding:
    text = f"{fault.problem} {fault.mend.partition(_ANSWERS)[0]}".strip()
    where, answers = fault.where, []
    if pack:
        given = fault.details["answers"].items()
        answers = [(pack.facts[name].ask, value_name(pack, value)) for name, value in given]
        involved = (rule.where for rule in pack.rules if rule.id in fault.details["rules"])
        where = where if _PLACE.match(where) else next(involved, where)
    place = _PLACE.match(where)
    return Finding(text, place[1] if place else where, int(place[2]) if place else None, answers)
